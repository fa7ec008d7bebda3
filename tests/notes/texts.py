"""Every English text that a note can show, found in the schemas and in the code."""

import ast
import keyword
import re
from importlib.resources import files
from itertools import product

from marshmallow import fields

from schemas.catalogue import CALCULATIONS
from schemas.files.sent import CatalogueColumns
from schemas.labels import label_of, label_of_choice
from schemas.parts.fire_limits import LIMITS
from schemas.quantities.reading import Reason
from schemas.units import UNITS
from service.notes.language import ITEMS
from service.notes.note import ENVELOPE
from service.notes.subject import subject_of
from service.notes.verdict import CHECKS, SCOPES
from solvers.fuel.pellet_limits import SPECIFICATIONS
from tests.harness import ROOT
from tests.workers.remedies.sentences import remedy_sentences
from workers.adapters.parts.flue_rules.declarations import BY_DECLARATION


def _of_field(path, field, skipped):
    yield label_of(path.rpartition(".")[2])
    while isinstance(field, fields.List):
        field = field.inner
    for holder in (field, *field.validators):
        yield from map(label_of_choice, getattr(holder, "choices", ()))
    if isinstance(field, fields.Nested):
        yield from _of_schema(field.schema, skipped, f"{path}.")


def _of_schema(schema, skipped, prefix=""):
    for name, field in schema.fields.items():
        if prefix + name not in skipped:
            yield from _of_field(prefix + name, field, skipped)


def _of_calculations():
    for calculation in CALCULATIONS.values():
        subject = subject_of(calculation)
        yield from (subject.title, *subject.method, *subject.published, *subject.limits)
        yield from _of_schema(calculation.schema, subject.summed_up)
        yield from _of_schema(calculation.result_schema, ENVELOPE)


def _of_notes():
    """The texts given to `say`, and the names given to its methods."""
    yield from (*ITEMS.values(), *CHECKS.values(), *SCOPES.values())
    template = (files("service.notes") / "templates/note.html").read_text()
    yield from re.findall(r'say\("(.*?)"[,)]', template)
    yield from (unit.symbol for unit in UNITS.values() if re.search("day|year", unit.symbol))
    yield from map(label_of, ("value", "limit", "margin"))  # of a check, in a study
    yield from map(label_of_choice, ("invalid", "empty-output"))  # of a sweep
    yield from map(label_of, CatalogueColumns().fields)  # in the notes on a file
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
    names = re.findall(r"[a-z_]\w+", ast.unparse(expression).lower())
    return [name for name in names if not keyword.iskeyword(name)][-1]


def _codes(node, scope):
    """As `_templates`, with each value of a name filled in."""
    if not isinstance(node, ast.JoinedStr):
        return _templates(node, scope)
    parts = (_templates(p if isinstance(p, ast.Constant) else p.value, scope) for p in node.values)
    return map("".join, product(*parts))


def _assignments(tree, outer):
    scope = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.Assign):
            pairs = [(node.targets[0], node.value)]
            if isinstance(node.targets[0], ast.Tuple) and isinstance(node.value, ast.Tuple):
                pairs = zip(node.targets[0].elts, node.value.elts, strict=False)
            for target, value in pairs:
                scope.setdefault(ast.unparse(target), []).append(value)
        match node:
            case ast.comprehension(
                ast.Tuple([key, value]), ast.Call(ast.Attribute(holder, "items"))
            ):
                for table in outer.get(ast.unparse(holder), ()):
                    if isinstance(table, ast.Dict):
                        scope |= {ast.unparse(key): table.keys, ast.unparse(value): table.values}
    return scope


def _of_workers():
    """The code and the message of each `Notice` or `Doubt`, and those of each `Check`."""
    yield from map(str, Reason)
    for path in (*(ROOT / "workers").rglob("*.py"), *(ROOT / "schemas").rglob("*.py")):
        tree = ast.parse(path.read_text())
        module = _assignments(
            ast.Module([n for n in tree.body if isinstance(n, ast.Assign)], []), {}
        )
        for block in tree.body:
            scope = module | _assignments(block, module)
            for node in ast.walk(block):
                match node:
                    case ast.Call(ast.Name("Notice" | "Doubt"), [code, _, text, *_]):
                        yield from map(label_of_choice, _codes(code, scope))
                        yield from _templates(text, scope)
                    case ast.Call(ast.Name("Check"), [code, *_, text]):
                        if isinstance(code, ast.Constant):
                            yield CHECKS.get(code.value) or label_of_choice(code.value)
                        yield from _templates(text, scope)
                    case ast.Call(ast.Name("Rule"), [_, text, *_]):
                        yield from _templates(text, scope)
                    case ast.Dict(
                        [ast.Constant("code"), ast.Constant("message"), *_], [_, text, *_]
                    ):
                        yield from _templates(text, scope)


def _sentences(node):
    """Those that are neither a docstring nor a refusal."""
    match node:
        case ast.Raise() | ast.Expr(ast.Constant()) | ast.Assign([ast.Name("message")]):
            return
        case ast.Constant(str()) | ast.JoinedStr():
            text = next(_templates(node, {}))
            if text.endswith((".", ". {reason}")) and " " in text:
                yield text
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _sentences(child)


def _with_distinct_figures(template):
    """Two figures with one name, or with none, are numbered."""
    seen = []

    def named(figure):
        seen.append(name := figure[1] or "figure")
        return "{" + name + (str(seen.count(name)) if seen.count(name) > 1 else "")

    return re.sub(r"\{(\w*)", named, template)


def _of_files():
    """What the functions that read a file add to its `notes`."""
    for path in (ROOT / "schemas/files").glob("*.py"):
        for node in ast.parse(path.read_text()).body:
            if isinstance(node, ast.FunctionDef) and re.search(
                r"notes(\.| \+=)", ast.unparse(node)
            ):
                yield from map(_with_distinct_figures, _sentences(node))


def english_texts():
    sources = [each.source for each in (*LIMITS.values(), *SPECIFICATIONS.values())]
    sources.append(BY_DECLARATION)
    found = [*_of_notes(), *_of_calculations(), *_of_workers(), *_of_files(), *sources]
    return [text for text in dict.fromkeys([*found, *remedy_sentences()]) if text]
