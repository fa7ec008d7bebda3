"""A note is drawn once, by a process that may die, and is kept within a budget."""

import os
from concurrent.futures import ThreadPoolExecutor

import pytest

from service.rendering import cache
from tests.helpers import example
from workers.jobs.store import job_key


@pytest.fixture
def drawn(desk, monkeypatch):
    """The methods that the rendering process is asked for."""
    calls, call = [], desk.notes.process.call
    monkeypatch.setattr(
        desk.notes.process, "call", lambda name, *rest: calls.append(name) or call(name, *rest)
    )
    return calls


@pytest.fixture
def job_id(desk):
    return desk.calculate("buffer-tank", example("buffer-tank"))


def test_callers_at_one_time_and_later_share_one_drawing(desk, drawn, job_id):
    def fetch(_):
        return desk.client.application.test_client().get(f"/v1/jobs/{job_id}/report").data

    with ThreadPoolExecutor(6) as pool:
        assert len({*pool.map(fetch, range(6)), fetch(6)}) == 1
    assert drawn.count("document") == 1


def test_another_name_is_another_note(desk, job_id):
    assert "Moulin" in desk.note(job_id, customer="Moulin").text
    assert "Moulin" not in desk.note(job_id, customer="Grange").text


def test_a_process_that_died_is_replaced(desk, job_id):
    desk.note(job_id)
    desk.notes.process.child.kill()
    desk.notes.process.child.wait()
    assert "Note de calcul" in desk.note(job_id, lang="fr").text


def test_the_oldest_drawing_makes_room_and_none_outlives_its_job(desk, job_id):
    store, bodies = desk.queue.store, {name: os.urandom(1000) for name in "abc"}
    for name, body in bodies.items():
        cache.keep(store, job_id, name, body, budget=2500)
    assert [cache.kept(store, job_id, name) for name in bodies] == [None, bodies["b"], bodies["c"]]
    store.delete(job_id)
    cache.keep(store, job_id, "late", b"drawn after the job went")
    assert not store.redis.exists(job_key(job_id))
