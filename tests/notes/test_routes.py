"""The addresses of a note and of its plots."""

from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import pytest

from tests.helpers import example
from tests.notes.desk import Desk
from tests.notes.reader import read


@pytest.mark.parametrize(
    ("query", "accepted", "expected"),
    [
        ({}, "", "en"),
        ({}, "fr-CA", "fr"),
        ({}, "de, en;q=0.5, fr;q=0.8", "fr"),
        ({}, "fr;q=0, de", "en"),
        ({"lang": "en"}, "fr", "en"),
        ({"lang": "fr"}, "en", "fr"),
    ],
)
def test_the_language_is_the_one_asked_for(desk, query, accepted, expected):
    job_id = desk.calculate("burner", example("burner"))
    response = desk.get(job_id, headers={"Accept-Language": accepted}, **query)
    assert response.headers["Content-Language"] == expected
    assert {"en": "Design note", "fr": "Note de calcul"}[expected] in response.text


def test_an_unknown_language_is_refused(desk):
    problem = desk.get(desk.calculate("burner", example("burner")), lang="de").json
    assert (problem["status"], problem["errors"][0]["pointer"]) == (422, "/lang")


@pytest.mark.parametrize("kind", ["calculation", "sweep"])
def test_each_plot_has_its_own_address(desk, kind):
    request = example("chimney")
    if kind == "sweep":
        study = {"vary": {"altitude_m": [0, 900]}, "outputs": ["sections.1.hot_spot_temp_c"]}
        job_id = desk.sweep({"calculation": "chimney", "base": request} | study)
    else:
        job_id = desk.calculate("chimney", request)
    note = desk.note(job_id)
    assert note.plot_names
    for name in note.plot_names:
        plot = desk.get(job_id, f"plots/{name}.svg")
        assert plot.mimetype == "image/svg+xml"
        assert ElementTree.fromstring(plot.text).tag == "{http://www.w3.org/2000/svg}svg"
        assert read(plot.text).text == note.by_id(f"plot-{name}").all("svg")[0].text
    problem = desk.get(job_id, "plots/other.svg").json
    assert (problem["status"], ", ".join(note.plot_names) in problem["detail"]) == (404, True)


@pytest.mark.parametrize("part", ["report", "plots/day.svg"])
def test_only_a_job_that_succeeded_has_a_note(desk, part):
    job_id = desk.submit("calculations/buffer-tank", example("buffer-tank"))
    queued = desk.get(job_id, part)
    desk.queue.store.cancel(job_id)
    cancelled = desk.get(job_id, part)
    failed = desk.get(
        desk.calculate("buffer-tank", example("buffer-tank", {"heat_demand_kw": 90})), part
    )
    for response, why in (
        (queued, "queued"),
        (cancelled, "cancelled"),
        (failed, "nothing to store"),
    ):
        assert (response.status_code, response.json["code"]) == (409, "no-report")
        assert why in response.json["detail"]
        assert ("Retry-After" in response.headers) == (response is queued)


def test_another_keys_job_is_not_found(redis_url):
    desk = Desk(redis_url, api_keys=("first-key", "second-key"))
    desk.client.environ_base["HTTP_AUTHORIZATION"] = "Bearer first-key"
    job_id = desk.calculate("buffer-tank", example("buffer-tank"))
    for part in ("report", "plots/day.svg"):
        assert desk.get(job_id, part).status_code == 200
        assert desk.get(job_id, part, {"Authorization": "Bearer second-key"}).status_code == 404


def test_plots_drawn_at_once_equal_those_drawn_alone(service):
    """On gunicorn's threads, which share matplotlib's global settings."""
    job_id = service.calculate("chimney", example("chimney"))["id"]
    plots = ["height.svg?lang=en", "wall.svg?lang=fr"]

    def fetch(plot):
        response = service.request("GET", f"/v1/jobs/{job_id}/plots/{plot}")
        assert response.status == 200
        return response.data

    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(fetch, plots * 4))
    assert together == [*map(fetch, plots)] * 4
