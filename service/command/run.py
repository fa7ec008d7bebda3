"""`hearthcalc example` and `hearthcalc run`: from a request in a file to its result."""

import json
import os
import re
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Event
from typing import Any, BinaryIO

import click
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn

from schemas.catalogue import CALCULATIONS
from schemas.fields import nearest
from schemas.studies import optimization, sweep
from service.command.client import Client, Document, ServiceError, is_final
from workers.settings import SettingsError, current_settings

ROUTES = {name: f"/v1/calculations/{name}" for name in CALCULATIONS} | {
    "sweep": "/v1/sweeps",
    "optimization": "/v1/optimizations",
}
EXAMPLES = {name: calculation.example for name, calculation in CALCULATIONS.items()} | {
    "sweep": sweep.EXAMPLE,
    "optimization": optimization.EXAMPLE,
}
LANGUAGES = ("en", "fr")
NAMES = "\n  ".join(["\b\nNAME is one of:", *ROUTES])  # \b keeps click from rewrapping


class Interrupted(click.ClickException):
    exit_code = 128 + signal.SIGINT


def _pace(job: Document) -> str:
    progress = job["progress"]
    if job["kind"] != "sweep":
        return ""
    rows = f"{progress['done']:,} of {progress['total']:,} rows"
    if "remaining_s" not in progress:
        return rows
    minutes, seconds = divmod(round(progress["remaining_s"]), 60)
    return f"{rows}, {minutes}:{seconds:02} left"


@contextmanager
def _progress_bar(status: str) -> Iterator[Callable[..., None]]:
    """Drawn on standard error, if that is a terminal. Yields what updates it."""
    console = Console(stderr=True)
    columns = (TextColumn("{task.description}"), BarColumn(None), TextColumn("{task.fields[pace]}"))
    with Progress(
        *columns, console=console, transient=True, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task(status, total=None, pace="")
        yield lambda **changes: bar.update(task, **changes)


def run(client: Client, name: str, body: bytes, stop: Event | None = None) -> Document:
    """The succeeded job. It is cancelled once `stop` is set."""
    with _explained(), _progress_bar("sending") as update:
        for job in client.follow(ROUTES[name], body):
            if stop and stop.is_set() and not is_final(job):
                client.request("POST", f"/v1/jobs/{job['id']}/cancel")
                raise Interrupted(f"The job {job['id']} is cancelled.")
            total = job["progress"]["total"] if job["kind"] == "sweep" else None
            done = job["progress"]["done"]
            update(description=job["status"], completed=done, total=total, pace=_pace(job))
    if job["status"] == "cancelled":
        raise click.ClickException("The job was cancelled.")
    if job["status"] == "failed":
        raise click.ClickException(f"{job['error']['code']}: {job['error']['detail']}")
    return job


def headline(result: Document) -> str:
    """A result's own numbers, its checks and its warnings, as a few lines of text."""
    lines = [
        f"  {name:<26}{value:.4g}" for name, value in result.items() if isinstance(value, float)
    ]
    for check in result["checks"]:
        verdict = "passed" if check["passed"] else "FAILED"
        limit = f"{check['bound']} {check['limit']:.4g} {check['unit']}"
        lines.append(f"  check {check['code']:<20}{verdict}: {check['value']:.4g}, {limit}")
    lines += [f"  warning: {warning['message']}" for warning in result["warnings"]]
    return "\n".join(lines)


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except (ServiceError, SettingsError) as error:
        raise click.ClickException(str(error)) from None


@contextmanager
def _first_ctrl_c() -> Iterator[Event]:
    """The first Ctrl-C only sets the event, so that it cannot lose the id of a job just sent."""
    pressed = Event()

    def press(*_: Any) -> None:
        pressed.set()
        signal.signal(signal.SIGINT, previous)

    previous = signal.signal(signal.SIGINT, press)
    try:
        yield pressed
    finally:
        signal.signal(signal.SIGINT, previous)


def _known_name(_context: click.Context, _parameter: click.Parameter, name: str) -> str:
    if name not in ROUTES:
        known = ", ".join(ROUTES)
        raise click.UsageError(f"No calculation '{name}'.{nearest(name, ROUTES)} Known: {known}.")
    return name


def _output_option(flag: str, extensions: tuple[str, ...], meaning: str) -> Callable:
    """A file to write. What is wrong with it is said before the job runs, not after."""

    def check(_context: click.Context, _parameter: click.Parameter, path: Path | None) -> Any:
        if path and path.suffix.lower() not in extensions:
            raise click.BadParameter(f"The file's name must end in {' or '.join(extensions)}.")
        if path and not (path.parent.is_dir() and os.access(path.parent, os.W_OK)):
            raise click.BadParameter(f"'{path.parent}' is not a folder that you can write in.")
        return path

    file = click.Path(dir_okay=False, path_type=Path)
    return click.option(flag, type=file, callback=check, help=meaning)


def _connect(url: str | None, api_key: str | None) -> Client:
    with _explained():
        settings = current_settings()
    key = (api_key or settings.api_key).strip()
    if not re.fullmatch(r"[!-~]*", key):
        raise click.UsageError("An API key has only ASCII characters, and no space.")
    return Client(url or settings.url, key)


def _save(client: Client, path: str, query: dict[str, str], target: Path) -> None:
    with _explained(), _progress_bar("saving"):
        client.download(path, query, target)
    click.echo(f"Saved {target}", err=True)


def _print(document: Document) -> None:
    # As bytes: JSON is UTF-8, whatever the console's code page.
    click.echo(json.dumps(document, indent=2, ensure_ascii=False).encode())


@click.command(name="example", epilog=NAMES)
@click.argument("name", callback=_known_name)
def example_command(name: str) -> None:
    """Print a request to start from."""
    _print(EXAMPLES[name])


@click.command(name="run", epilog=NAMES)
@click.argument("name", callback=_known_name)
@click.argument("file", type=click.File("rb"))
@_output_option("--report", (".html", ".htm"), "Save the design note, as .html.")
@click.option("--lang", type=click.Choice(LANGUAGES), help="The note's language.  [default: en]")
@click.option("--project", help="The name of the project or the customer, to head the note.")
@_output_option("--rows", (".csv", ".parquet"), "Save a sweep's table, as .csv or .parquet.")
@click.option("--url", help="The service.", show_default="HEARTHCALC_URL, or http://127.0.0.1:8000")
@click.option("--api-key", help="If the service needs one.", show_default="HEARTHCALC_API_KEY")
def run_command(
    name: str,
    file: BinaryIO,
    report: Path | None,
    lang: str | None,
    project: str | None,
    rows: Path | None,
    url: str | None,
    api_key: str | None,
) -> None:
    """Submit a request and print its result as JSON.

    FILE holds the request; - is standard input. Ctrl-C cancels the job.
    """
    note = {key: value for key, value in {"lang": lang, "project": project}.items() if value}
    if note and not report:
        raise click.UsageError(f"--{next(iter(note))} goes with --report.")
    if rows and name != "sweep":
        raise click.UsageError("--rows goes with `sweep`: only a sweep has rows.")
    client, body = _connect(url, api_key), file.read()
    with _first_ctrl_c() as pressed:
        job = run(client, name, body, pressed)
    _print(job["result"])
    if rows:
        _save(client, f"/v1/jobs/{job['id']}/rows", {"format": rows.suffix[1:].lower()}, rows)
    if report:
        _save(client, f"/v1/jobs/{job['id']}/report", note, report)


COMMANDS = (example_command, run_command)
