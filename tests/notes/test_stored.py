"""Jobs as release 1.0 stored them still get every kind of note."""

import json

import pytest

from tests.harness import ROOT
from tests.notes.reader import pages_of
from tests.notes.test_notes import assert_is_sound
from workers.jobs.store import job_key

RECORDS = json.loads((ROOT / "tests/released/d85d77a/jobs.json").read_text("utf-8"))


def restored(desk, name):
    record = RECORDS[name]
    desk.queue.store.redis.hset(job_key(record["id"]), mapping=record)
    return record["id"]


@pytest.mark.parametrize("name", RECORDS)
def test_a_stored_job_has_its_note_and_its_summary(desk, name):
    job_id = desk.find_decisive(restored(desk, name))
    assert "not been worked out" not in assert_is_sound(desk, job_id).text
    assert len(pages_of(desk.get(job_id, format="pdf", view="summary").data)) <= 2


def test_its_fire_risk_is_a_danger_and_its_old_sentences_are_translated(desk):
    note = desk.note(restored(desk, "failing-house"), lang="fr")
    assert "Risque d’incendie" in note.by_id("dangers").text
    assert not {"the", "is", "was", "and"} & set(note.by_id("warnings").text.split())
    assert "× Non satisfait" in note.by_id("plot-elevation").text
