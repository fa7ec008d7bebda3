"""The OpenAPI document only grows: no route, field, choice or type name of a release may go."""

import json
from pathlib import Path

import pytest

from service.app import create_app
from workers.settings import Settings

RECORDS = sorted(Path(__file__).parent.glob("*/openapi.json"))
COMBINATIONS = ("allOf", "anyOf", "oneOf")
AT_MOST = ("minimum", "minItems", "minLength", "minProperties")
AT_LEAST = ("maximum", "maxItems", "maxLength", "maxProperties")


@pytest.fixture(scope="module")
def today():
    document = (
        create_app(Settings(redis_url="redis://localhost")).test_client().get("/openapi.json").json
    )
    return {"paths": document["paths"], **document["components"]}


def forms(schema):
    """A schema as its alternatives, each of one type, however they are written."""
    rest = {key: value for key, value in schema.items() if key not in COMBINATIONS}
    if parts := [part for key in COMBINATIONS for part in schema.get(key, ())]:
        return [form for part in parts for form in forms(rest | part)]
    kinds = rest.get("type")
    return [rest | {"type": kind} for kind in (kinds if isinstance(kinds, list) else [kinds])]


def form_losses(then, now, where, is_sent):
    if lost := [
        choice for choice in then.get("enum", ()) if choice not in now.get("enum", [choice])
    ]:
        yield f"{where}: the choices {lost}"
    if then["type"] == "array" and "items" in then:
        yield from schema_losses(then["items"], now.get("items", then["items"]), where, is_sent)
    for name, field in then.get("properties", {}).items():
        if name not in now.get("properties", {}):
            yield f"{where}.{name}"
        else:
            yield from schema_losses(field, now["properties"][name], f"{where}.{name}", is_sent)
    before, after = set(then.get("required", ())), set(now.get("required", ()))
    if changed := after - before if is_sent else before - after:
        yield f"{where}: whether {changed} is required"
    for bound in (*AT_MOST, *AT_LEAST) if is_sent else ():
        sign = 1 if bound in AT_MOST else -1
        if bound in now and (bound not in then or sign * now[bound] > sign * then[bound]):
            yield f"{where}: a narrower {bound}"


def schema_losses(then, now, where, is_sent):
    for form in forms(then):
        kind = form.get("$ref", form["type"])
        found = [
            list(form_losses(form, other, where, is_sent))
            for other in forms(now)
            if other.get("$ref", other["type"]) == kind
        ]
        yield from min(found, key=len, default=[f"{where}: the type {kind}"])


def route_losses(then, now, where):
    if isinstance(then, dict):
        for key, inner in then.items():
            if key not in now:
                yield f"{where} {key}"
            elif key == "schema":
                yield from schema_losses(inner, now[key], where, "responses" not in where)
            else:
                yield from route_losses(inner, now[key], f"{where} {key}")
    elif where.endswith("parameters"):
        by_name = [{each["name"]: each for each in listed} for listed in (then, now)]
        yield from route_losses(*by_name, f"{where}:")
    elif then != now and not (isinstance(then, list) and all(item in now for item in then)):
        yield f"{where}: {then}"


def sent_types(record):
    """The names of the types that a request may hold."""
    bodies = [route.get("post", {}).get("requestBody") for route in record["paths"].values()]
    text, names = json.dumps(bodies), set()
    while new := {name for name in record["schemas"] if f'/{name}"' in text} - names:
        names |= new
        text = json.dumps([record["schemas"][name] for name in new])
    return names


@pytest.mark.parametrize("path", RECORDS, ids=lambda path: path.parent.name)
def test_nothing_released_has_gone(today, path):
    record = json.loads(path.read_text())
    sent = sent_types(record)
    losses = list(route_losses(record["paths"], today["paths"], ""))
    for name, schema in record["schemas"].items():
        losses += schema_losses(schema, today["schemas"].get(name, {}), name, name in sent)
    assert losses == []


@pytest.mark.parametrize(
    "now",
    [
        {"type": "number", "minimum": 1},
        {"type": ["number", "string"], "minimum": 2},
        {"type": ["number", "string"], "minimum": 1, "maximum": 9},
    ],
)
def test_the_comparison_sees_a_narrower_field(now):
    then = {"type": ["number", "string"], "minimum": 1}
    assert list(schema_losses(then, now, "field", is_sent=True))
    assert not list(schema_losses(now, then, "field", is_sent=True))
