"""`hearthcalc run`: submit a request, show its progress, and hand back its result."""

import json
from typing import BinaryIO

import click
from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn

from schemas.catalogue import CALCULATIONS
from schemas.fields import nearest
from service.client import Client, Document, ServiceError
from workers.settings import SettingsError, current_settings

ROUTES = {name: f"/v1/calculations/{name}" for name in CALCULATIONS} | {
    "sweep": "/v1/sweeps",
    "optimization": "/v1/optimizations",
}


def route_of(name: str) -> str:
    if name not in ROUTES:
        known = ", ".join(ROUTES)
        raise click.UsageError(f"No calculation '{name}'.{nearest(name, ROUTES)} Known: {known}.")
    return ROUTES[name]


def run(client: Client, name: str, body: bytes) -> Document:
    """The succeeded job. Progress goes to standard error, if that is a terminal."""
    console = Console(stderr=True)
    columns = (TextColumn("{task.description}"), BarColumn(), MofNCompleteColumn())
    with Progress(
        *columns, console=console, transient=True, disable=not console.is_terminal
    ) as bar:
        task = bar.add_task("sending", total=None)
        try:
            for job in client.follow(route_of(name), body):
                done, total = job["progress"]["done"], job["progress"]["total"]
                left = job["progress"].get("remaining_s")
                status = job["status"] if left is None else f"{left:.0f} s left"
                bar.update(task, description=status, completed=done, total=total)
        except ServiceError as error:
            raise click.ClickException(str(error)) from None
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


@click.command(name="run")
@click.argument("name")
@click.argument("file", type=click.File("rb"))
@click.option("--url", help="The service.", show_default="HEARTHCALC_URL, or http://127.0.0.1:8000")
@click.option("--api-key", help="If the service needs one.", show_default="HEARTHCALC_API_KEY")
def run_command(name: str, file: BinaryIO, url: str | None, api_key: str | None) -> None:
    """Submit the request in FILE (- for standard input) and print its result as JSON.

    NAME is a calculation, or `sweep`, or `optimization`.
    """
    try:
        settings = current_settings()
    except SettingsError as error:
        raise click.ClickException(str(error)) from None
    job = run(Client(url or settings.url, api_key or settings.api_key), name, file.read())
    click.echo(json.dumps(job["result"], indent=2, ensure_ascii=False))


COMMANDS = (run_command,)
