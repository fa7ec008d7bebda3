"""Small things that many tests share."""

import copy
import math
import os
from pathlib import Path

import pytest
from marshmallow import ValidationError, fields

from schemas.catalogue import CALCULATIONS
from schemas.inputs import listed_errors
from scripts.reference import lookup


def example(name, changes=None):
    """A calculation's example with values set at dotted paths. None removes a field."""
    request = copy.deepcopy(CALCULATIONS[name].example)
    for path, value in (changes or {}).items():
        *parents, last = path.split(".")
        holder = request
        for key in parents:
            holder = holder[int(key)] if isinstance(holder, list) else holder.setdefault(key, {})
        key = int(last) if isinstance(holder, list) else last
        if value is None:
            del holder[key]
        else:
            holder[key] = value
    return request


def sample_file(name):
    """Another's file, which the project cannot hold. The test is skipped without it."""
    if "SAMPLE_FILES" not in os.environ:
        pytest.skip("SAMPLE_FILES names no folder of real files.")
    return Path(os.environ["SAMPLE_FILES"], name).read_bytes()


def faults(name, request):
    """The details of a refused request, by pointer."""
    with pytest.raises(ValidationError) as refusal:
        CALCULATIONS[name].schema.load(request)
    return {error["pointer"]: error["detail"] for error in listed_errors(refusal.value.messages)}


def warning_codes(result):
    return {warning["code"] for warning in result["warnings"]}


def check(result, code):
    (found,) = (check for check in result["checks"] if check["code"] == code)
    return found


def anywhere_in(random, field):
    """A value that a `Quantity` admits: often a bound, else spread evenly over its decades."""
    if random.random() < 0.1:
        return random.choice([field.low, field.high])
    if field.low > 0:
        return math.exp(random.uniform(math.log(field.low), math.log(field.high)))
    return random.uniform(field.low, field.high)


def draw(random, schema, *names):
    return {name: anywhere_in(random, schema._declared_fields[name]) for name in names}


def assert_meets(case, result):
    for path, band in case["expect"].items():
        assert band["min"] <= lookup(result, path) <= band["max"], path
    assert set(case.get("warns", [])) <= warning_codes(result)


def inputs_in(field, value, path=()):
    """Each path that holds a value, with its field. The ends of a long list stand for the rest."""
    if isinstance(value, list):
        for at in (0, len(value) - 1) if len(value) > 4 else range(len(value)):
            yield from inputs_in(getattr(field, "inner", None), value[at], (*path, at))
    elif isinstance(value, dict):
        known = field.schema.fields if isinstance(field, fields.Nested) else {}
        for name, item in value.items():
            yield from inputs_in(known.get(name), item, (*path, name))
    else:
        yield ".".join(map(str, path)), field, value
