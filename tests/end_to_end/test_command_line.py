"""`hearthcalc example` and `hearthcalc run`, against a real service."""

import json
import os
import pty
import re
import select
import signal
import subprocess

import pandas as pd
import pytest
from click.testing import CliRunner

from schemas.studies import sweep
from service.command.cli import main
from service.command.run import EXAMPLES
from tests.harness import HEARTHCALC, ROOT, environment, until
from tests.helpers import example

EXAMPLE_ROWS = 41 * 3


@pytest.fixture
def run(service):
    def invoke(name, request, *options):
        body = request if isinstance(request, bytes) else json.dumps(request)
        arguments = ["run", name, "-", "--url", service.url, *map(str, options)]
        return CliRunner().invoke(main, arguments, input=body)

    return invoke


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_printed_example_runs(run, name):
    printed = CliRunner().invoke(main, ["example", name]).stdout_bytes
    done = run(name, printed)
    assert done.exit_code == 0, done.output
    assert "solver_version" in json.loads(done.stdout)


@pytest.mark.parametrize("name", ["chimney", "sweep", "optimization"])
def test_a_local_run_prints_and_saves_what_the_service_does(run, tmp_path, name):
    def saved(side):
        rows = ["--rows", tmp_path / f"{side}.csv"] * (name == "sweep")
        return ["--report", tmp_path / f"{side}.html", "--lang", "fr", *rows]

    def words(side):
        page = (tmp_path / f"{side}.html").read_text("utf-8")
        return re.findall(r"<t[dh][^>]*>.*?</t[dh]>", page)

    arguments = ["run", name, "-", "--local", *map(str, saved("here"))]
    here = CliRunner().invoke(main, arguments, input=json.dumps(EXAMPLES[name]))
    assert here.stdout == run(name, EXAMPLES[name], *saved("there")).stdout != ""
    assert words("here") == words("there") != []
    assert len({path.read_bytes() for path in tmp_path.glob("*.csv")}) == (name == "sweep")


@pytest.mark.parametrize(("body", "reason"), [("{", "is not JSON"), ("{}", "/flue_gas: ")])
def test_a_local_run_explains_a_refusal(body, reason):
    refused = CliRunner().invoke(main, ["run", "chimney", "-", "--local"], input=body)
    assert refused.exit_code == 1
    assert reason in refused.stderr


def test_a_misspelt_name_gets_the_nearest():
    assert "Did you mean 'chimney'?" in CliRunner().invoke(main, ["example", "chimny"]).stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_request_saved_on_windows_gives_the_same_result(run, encoding):
    request = example("chimney", {"flue_gas.inlet_temp_c": "752 °F"})
    saved = json.dumps(request, indent=2, ensure_ascii=False).replace("\n", "\r\n").encode(encoding)
    assert run("chimney", saved).stdout == run("chimney", example("chimney")).stdout != ""


def test_the_note_is_saved_in_the_language_asked_for(run, tmp_path):
    note = tmp_path / "note.html"
    options = ["--report", note, "--lang", "fr", "--project", "Grange & étable"]
    assert run("chimney", example("chimney"), *options).exit_code == 0
    assert 'lang="fr"' in note.read_text("utf-8")
    assert "Grange &amp; étable" in note.read_text("utf-8")


@pytest.mark.parametrize(("name", "read"), [("a.CSV", pd.read_csv), ("a.parquet", pd.read_parquet)])
def test_rows_are_saved_as_their_extension_says(run, tmp_path, name, read):
    result = json.loads(run("sweep", sweep.EXAMPLE, "--rows", tmp_path / name).stdout)
    table = read(tmp_path / name)
    assert list(table.columns) == result["columns"]
    assert list(table["index"]) == list(range(EXAMPLE_ROWS))
    assert [path.name for path in tmp_path.iterdir()] == [name]


@pytest.mark.parametrize(
    ("name", "options", "reason"),
    [
        ("sweep", ["--rows", "rows.xlsx"], "must end in .csv or .parquet"),
        ("chimney", ["--rows", "rows.csv"], "only a sweep has rows"),
        ("chimney", ["--report", "note.doc"], "must end in .pdf"),
        ("chimney", ["--report", "absent/note.html"], "'absent' is not a folder"),
        ("chimney", ["--lang", "fr"], "goes with --report"),
        ("chimney", ["--local"], "--url has no use with --local"),
        ("chimney", ["--api-key", "clé"], "only ASCII"),
    ],
)
def test_wrong_options_are_refused_as_usage(run, name, options, reason):
    refused = run(name, EXAMPLES[name], *options)
    assert refused.exit_code == 2
    assert reason in refused.stderr


def test_a_refused_request_leaves_an_older_file_alone(run, tmp_path):
    note = tmp_path / "note.html"
    note.write_text("older")
    assert run("chimney", {}, "--report", note).exit_code == 1
    assert note.read_text() == "older"


def test_a_terminal_shows_the_time_left_and_ctrl_c_cancels(service, tmp_path):
    vary = {"wall.1.thickness_mm": {"from": 20, "to": 60, "count": 20_000_000}}
    request = tmp_path / "sweep.json"
    request.write_text(json.dumps(sweep.EXAMPLE | {"vary": vary}))
    screen, terminal = pty.openpty()
    command = [*HEARTHCALC, "run", "sweep", request, "--url", service.url]
    variables = environment() | {"TERM": "xterm", "COLUMNS": "80"}
    drawn = bytearray()

    def shows(pattern):
        while select.select([screen], [], [], 0)[0]:
            drawn.extend(os.read(screen, 65536))
        return re.search(pattern, drawn.decode(errors="replace"))

    with subprocess.Popen(command, stderr=terminal, cwd=ROOT, env=variables) as process:
        try:
            until(lambda: shows(r"━.* [\d,]+ of 20,000,000 rows, \d+:\d\d left"), 60)
        finally:
            process.send_signal(signal.SIGINT)
        job_id = until(lambda: shows(r"The job (\S+) is cancelled"))[1]
    os.close(screen)
    os.close(terminal)
    assert process.returncode == 130
    assert service.request("GET", f"/v1/jobs/{job_id}").json()["status"] == "cancelled"


def test_request_prints_what_was_sent(service):
    sent = example("chimney", {"inner_diameter_mm": "6 in"})
    job_id = service.calculate("chimney", sent)["id"]
    printed = CliRunner().invoke(main, ["request", job_id, "--url", service.url])
    assert json.loads(printed.stdout) == sent
    unknown = CliRunner().invoke(main, ["request", "0", "--url", service.url])
    assert (unknown.exit_code, "No job has this id" in unknown.stderr) == (1, True)
