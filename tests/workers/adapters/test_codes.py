"""The codes that a study may name, against those in the adapters' source."""

import ast
import importlib
import inspect
import re
import textwrap
from types import ModuleType

import pytest

from schemas.catalogue import CALCULATIONS
from schemas.doubts import AMBIGUOUS_UNIT, doubting_methods
from schemas.fields import Group
from workers.outcome import Notice
from workers.solve import outcome_of

STUDIED = [name for name, calculation in CALCULATIONS.items() if calculation.columnar]
FAILURES = {"infeasible", "not-converged"}


def _named(node, names):
    match node:
        case ast.Name(name):
            return names.get(name)
        case ast.Attribute(holder, name) if isinstance(module := _named(holder, names), ModuleType):
            return vars(module).get(name)


def codes_reached(definition, seen):
    """Each code that is spelt out in a function or a class, or in those that it names."""
    seen.add(definition)
    names = vars(inspect.getmodule(definition))
    for node in ast.walk(ast.parse(textwrap.dedent(inspect.getsource(definition)))):
        match node:
            case ast.Call(ast.Name("Notice" | "Check" | "Doubt" as kind), [ast.Constant(code), *_]):
                yield kind, code
        named = _named(node, names)
        if isinstance(named, Notice):
            yield "Notice", named.code
        is_code = inspect.isfunction(named) or inspect.isclass(named)
        if is_code and named not in seen and named.__module__.startswith("workers.adapters"):
            yield from codes_reached(named, seen)


def doubted(schema):
    """The codes that a request's schema, or one within it, spells out in its `@doubt` methods."""
    for method in doubting_methods(type(schema)):
        yield from (code for kind, code in codes_reached(method, set()) if kind == "Doubt")
    for field in schema.fields.values():
        if isinstance(part := getattr(field, "inner", field), Group):
            yield from doubted(part.schema)


def spelt_out(name, kind):
    adapter = importlib.import_module(f"workers.adapters.{CALCULATIONS[name].module_name}")
    codes = {code for its, code in codes_reached(adapter.solve, set()) if its == kind}
    if kind == "Notice":
        codes |= {*doubted(CALCULATIONS[name].schema)}
    return codes - FAILURES - {AMBIGUOUS_UNIT}  # any calculation may give that, so none lists it


@pytest.mark.parametrize("name", STUDIED)
def test_the_listed_codes_are_the_adapters(name):
    advice = "Bring the codes in its CALCULATION into line with the adapter."
    assert set(CALCULATIONS[name].warnings) == spelt_out(name, "Notice"), advice
    if name != "pellet-quality":  # whose codes come from its specifications
        checks = {re.sub("^(nominal|low)-", "", code) for code in CALCULATIONS[name].checks}
        assert checks == spelt_out(name, "Check"), advice


@pytest.mark.parametrize("name", STUDIED)
def test_the_examples_give_only_listed_codes(name):
    calculation = CALCULATIONS[name]
    for body in (calculation.example, *calculation.more_examples):
        outcome = outcome_of(name, calculation.schema.load(body))
        assert {check.code for check in outcome.checks} <= set(CALCULATIONS[name].checks)
        assert {warning.code for warning in outcome.warnings} <= set(CALCULATIONS[name].warnings)


def test_a_house_lists_its_own_codes_and_those_that_it_keeps_of_its_parts():
    # It takes only the fire check from `chimney`, and words a hot casing as `not-checked`.
    dropped = {
        "condensation",
        "cool-surroundings",
        "declared-temperature",
        "hot-casing",
        "slow-fire",
        "hot-when-steady",
    }
    from_files = {"catalogue-note", "weather-note"}
    warnings = spelt_out("installation", "Notice") - dropped | from_files
    assert set(CALCULATIONS["installation"].warnings) == warnings
    checks = {
        re.sub("^(room-N|nominal|low)-", "", code) for code in CALCULATIONS["installation"].checks
    }
    assert checks == spelt_out("installation", "Check") - dropped
