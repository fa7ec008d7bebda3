"""Every English text that the page can show, found in its scripts, the schemas and the code."""

import ast
import re

from service.page.starts import templates_in
from service.page.steps import STEPS
from service.page.words import Vocabulary, said_by_scripts
from tests.harness import ROOT
from tests.notes.texts import _assignments, _templates, _with_distinct_figures

# Where each kind of refusal takes its message, among its arguments.
MESSAGE_AT = {
    "Fault": 2,
    "ValidationError": 0,
    "PathError": 0,
    "ValueError": 0,
    "refusal": 0,
    "DesignError": 1,
    "ProblemError": 2,
}
# These refuse what a person types. Those of a file's content stay in English.
REFUSING = (
    "schemas/*.py",
    "schemas/calculations/**/*.py",
    "schemas/parts/*.py",
    "schemas/quantities/*.py",
    "schemas/studies/*.py",
    "service/job_view.py",
    "workers/studies/*.py",
)
# These are put together from parts, so their sentences are in no one place of the code.
COMPOSED = (
    "Must be between {low} and {high}.",
    "Must be between {low} and {high}, not {value}.",
    'If that is in kelvin, send "{value} K".',
    "A value in another unit can be sent as a text, with that unit after it.",
    "Did you mean '{word}'?",
    "At most {max} characters.",
    "Leave out, not null.",
    "No design keeps every limit.",
    "The nearest, at {where}, has {misses}.",
)


def _of_page():
    yield from said_by_scripts()
    for path in (*(ROOT / "service/page").glob("*.py"), ROOT / "service/templates/page.html"):
        yield from re.findall(r'\bsay\(\s*"(.*?)"\s*[,)]', path.read_text("utf-8"))
    for step in (step for steps in STEPS.values() for step in steps):
        yield from (step.title, step.hint)
    names = []
    templates_in(names.append)
    yield from names


def _refusals():
    for path in sorted(path for pattern in REFUSING for path in ROOT.glob(pattern)):
        tree = ast.parse(path.read_text("utf-8"))
        assigned = ast.Module([n for n in tree.body if isinstance(n, ast.Assign)], [])
        module = _assignments(assigned, {})
        for block in tree.body:
            scope = module | _assignments(block, module)
            for node in ast.walk(block):
                match node:
                    case ast.Call(ast.Name(name), given) if name in MESSAGE_AT:
                        message = next(iter(given[MESSAGE_AT[name] :]), None)
                        for text in _templates(message, scope):
                            yield _with_distinct_figures(text)
                    case ast.keyword("hint", hint):
                        yield from _templates(hint, scope)


def english_texts(document):
    known = Vocabulary.of(document)
    sentences = (text for text in _refusals() if re.search(r"[a-z] .*[.?:]( ?\{\w+\})?$", text))
    found = [*_of_page(), *known.texts(), *sentences, *COMPOSED]
    return list(dict.fromkeys(filter(None, found)))
