"""Every English text that a note can show, found in the schemas and in the code."""

import ast
import re
from importlib.resources import files

from marshmallow import fields

from schemas.catalogue import CALCULATIONS
from schemas.labels import label_of, label_of_choice
from schemas.parts.fire_limits import LIMITS
from schemas.units import UNITS
from service.notes.language import ITEMS
from service.notes.subject import subject_of
from service.notes.verdict import CHECKS, SCOPES
from solvers.pellet_limits import SPECIFICATIONS
from tests.harness import ROOT


def _of_field(name, field):
    yield label_of(name)
    while isinstance(field, fields.List):
        field = field.inner
    for holder in (field, *field.validators):
        yield from map(label_of_choice, getattr(holder, "choices", ()))
    if isinstance(field, fields.Nested):
        yield from _of_schema(field.schema)


def _of_schema(schema):
    for name, field in schema.fields.items():
        if name not in ("checks", "warnings", "solver_version"):
            yield from _of_field(name, field)


def _of_calculations():
    for calculation in CALCULATIONS.values():
        subject = subject_of(calculation)
        yield from (subject.title, *(subject.method or [calculation.summary]), *subject.limits)
        yield from _of_schema(calculation.schema)
        yield from _of_schema(calculation.result_schema)


def _of_notes():
    """The texts given to `say`, and the names given to its methods."""
    yield from (*ITEMS.values(), *CHECKS.values(), *SCOPES.values())
    template = (files("service.notes") / "templates/note.html").read_text()
    yield from re.findall(r'say\("(.*?)"[,)]', template)
    yield from (unit.symbol for unit in UNITS.values() if re.search("day|year", unit.symbol))
    yield from map(label_of, ("value", "limit", "margin"))  # of a check, in a study
    yield from map(label_of_choice, ("invalid", "empty-output"))  # of a sweep
    wordings = {"say": str, "label": label_of, "choice": label_of_choice}
    for path in (ROOT / "service/notes").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            match node:
                case ast.Call(ast.Name(name) | ast.Attribute(_, name), [ast.Constant(text), *_]):
                    if name in wordings:
                        yield wordings[name](text)


def _templates(node, scope):
    """The texts that an expression can stand for, following the names assigned in its module."""
    match node:
        case ast.Constant(str(text)):
            yield text
        case ast.JoinedStr(parts):
            yield "".join(
                part.value if isinstance(part, ast.Constant) else f"{{{_name_in(part.value)}}}"
                for part in parts
            )
            for part in parts:
                yield from _templates(getattr(part, "value", None), scope)
        case ast.IfExp():
            yield from _templates(node.body, scope)
            yield from _templates(node.orelse, scope)
        case ast.Subscript(holder):
            yield from _templates(holder, scope)
        case ast.Dict(_, values) | ast.Tuple(values):
            for value in values:
                yield from _templates(value, scope)
        case ast.Name(name):
            for value in scope.get(name, ()):
                yield from _templates(value, scope | {name: ()})


def _name_in(expression):
    return re.findall(r"[a-z_]\w*", ast.unparse(expression))[-1]


def _assignments(tree):
    scope = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.Assign):
            pairs = [(node.targets[0], node.value)]
            if isinstance(node.targets[0], ast.Tuple) and isinstance(node.value, ast.Tuple):
                pairs = zip(node.targets[0].elts, node.value.elts, strict=False)
            for target, value in pairs:
                scope.setdefault(ast.unparse(target), []).append(value)
    return scope


def _of_workers():
    """The code and the message of each `Notice`, and the code and the source of each `Check`."""
    for path in (ROOT / "workers").rglob("*.py"):
        tree = ast.parse(path.read_text())
        module = _assignments(ast.Module([n for n in tree.body if isinstance(n, ast.Assign)], []))
        for block in tree.body:
            scope = module | _assignments(block)
            for node in ast.walk(block):
                match node:
                    case ast.Call(ast.Name("Notice"), [code, _, text, *_]):
                        yield from map(label_of_choice, _templates(code, scope))
                        yield from _templates(text, scope)
                    case ast.Call(ast.Name("Check"), [code, *_, text]):
                        if isinstance(code, ast.Constant):
                            yield CHECKS.get(code.value) or label_of_choice(code.value)
                        yield from _templates(text, scope)
                    case ast.Dict(
                        [ast.Constant("code"), ast.Constant("message"), *_], [_, text, *_]
                    ):
                        yield from _templates(text, scope)


def english_texts():
    sources = [each.source for each in (*LIMITS.values(), *SPECIFICATIONS.values())]
    return list(dict.fromkeys([*_of_notes(), *_of_calculations(), *_of_workers(), *sources]))
