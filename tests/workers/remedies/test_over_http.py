"""A worker gives the remedies that `hearthcalc.calculate` gives."""

import json

import jsonschema

import hearthcalc
from schemas.catalogue import CALCULATIONS
from schemas.defaults import defaults_in
from tests.helpers import check, example
from workers.jobs.store import to_json
from workers.process.tasks import run_calculation

NAME = "chimney-draught"
SHORT = example(NAME, {"chimney.0.length_m": "11.5 ft", "chimney.0.inner_diameter_mm": "6 in"})


def worked(store, job_id):
    run_calculation(store, job_id, "")
    return json.loads(store.get(job_id).result)


def test_a_job_has_them_bit_for_bit(client, store):
    result = worked(store, client.post(f"/v1/calculations/{NAME}", json=SHORT).json["id"])
    assert check(result, "low-draught")["remedies"]
    assert result == hearthcalc.calculate(NAME, SHORT)
    spec = client.get("/openapi.json").json
    jsonschema.validate(result, spec | {"$ref": "#/components/schemas/ChimneyDraughtResult"})


def test_so_has_a_job_that_was_queued_without_its_sent_request(store):
    request = CALCULATIONS[NAME].schema.load(SHORT)
    job = store.create("calculation", NAME, request, defaults=to_json(defaults_in(request, SHORT)))
    assert worked(store, job.id) == hearthcalc.calculate(NAME, SHORT)
