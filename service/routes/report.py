"""A job's design note, and each of its plots."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from flask import Response, current_app, request

from schemas.fields import Choice, Text
from schemas.inputs import Data, Inputs
from service.context import job_queue
from service.job_view import found
from service.notes.document import FORMATS, VIEWS, Edition
from service.notes.language import LOCALES
from service.notes.page import CONTENT_POLICY
from service.notes.sheet import Names
from service.parsing import Blueprint
from service.problems import ProblemError
from service.rendering.notes import Notes
from service.rendering.process import BusyError
from service.rendering.renderer import GoneError, NoSuchPlotError
from service.spec import problems
from workers.jobs.record import Job

blueprint = Blueprint("notes", __name__, url_prefix="/v1/jobs/<job_id>")

HTML, PDF, SVG = "text/html", "application/pdf", "image/svg+xml"


@blueprint.record_once
def _add_notes(state: Any) -> None:
    state.app.extensions["notes"] = Notes(state.app.extensions["job_queue"])


class PlotQuery(Inputs):
    lang = Choice("The language. By default as `Accept-Language` asks, or else English.", LOCALES)


class ReportQuery(PlotQuery):
    format = Choice("A page that loads nothing, or a PDF on A4.", FORMATS, default="html")
    view = Choice(
        "Everything, or the customer's summary on two pages at most.", VIEWS, default="full"
    )
    project = Text("The name of the project, to head the note.")
    installer = Text("The installer's name. An address may follow, on further lines.")
    customer = Text("The customer's name. An address may follow, on further lines.")


def _responses(meaning: str, *media_types: str) -> Data:
    content = {
        each: {"schema": {"type": "string"} | ({"format": "binary"} if each == PDF else {})}
        for each in media_types
    }
    return {"200": {"description": meaning, "content": content}} | problems(404, 409, 422, 503)


def _language(query: Data) -> str:
    """The first that the caller accepts, whatever its region: fr-CA reads French."""
    accepted = (tag[:2].lower() for tag, quality in request.accept_languages if quality)
    return query.get("lang") or next((code for code in accepted if code in LOCALES), "en")


def _succeeded(job_id: str) -> Job:
    job = found(job_queue().store.get(job_id))
    if not job.is_final:
        detail = f"The job is still {job.status}. Its note comes when it has succeeded."
        raise ProblemError(409, "no-report", detail, {"Retry-After": "1"})
    if job.status != "succeeded":
        why = f"failed: {json.loads(job.error)['detail']}" if job.error else "was cancelled."
        raise ProblemError(409, "no-report", f"There is no design to report, as the job {why}")
    return job


@contextmanager
def _notes() -> Iterator[Notes]:
    try:
        yield current_app.extensions["notes"]
    except GoneError:
        found(None)
    except NoSuchPlotError as error:
        names = ", ".join(error.args)
        detail = f"This job's plots are: {names}." if names else "This job has no plot."
        raise ProblemError(404, "not-found", detail) from None
    except BusyError:
        detail = "The note cannot be drawn just now. Ask again in a moment."
        raise ProblemError(503, "notes-busy", detail, {"Retry-After": "2"}) from None
    except OSError as error:
        detail = "The rows cannot be read. The API and the workers must share their storage."
        raise ProblemError(503, "storage-unavailable", detail, {"Retry-After": "5"}) from error


def _document(body: bytes, media_type: str, file_name: str, lang: str) -> Response:
    headers = {
        "Content-Disposition": f'inline; filename="{file_name}"',
        "Content-Language": lang,
        "Vary": "Accept-Language",
        "X-Content-Type-Options": "nosniff",
    }
    if media_type != PDF:  # some browsers would hold their own viewer to it
        headers["Content-Security-Policy"] = CONTENT_POLICY
    return Response(body, headers=headers, mimetype=media_type)


@blueprint.get("/report")
@blueprint.arguments(ReportQuery, location="query")
@blueprint.doc(operationId="get_report", responses=_responses("One file, for A4", HTML, PDF))
def get_report(query: Data, job_id: str) -> Response:
    """Read the design note of a job that has succeeded"""
    job, names = _succeeded(job_id), Names(*(query.get(name, "") for name in Names._fields))
    edition = Edition(_language(query), query["format"], query["view"], names)
    with _notes() as notes:
        body = notes.document(job, edition)
    stem = f"{job.calculation}-{job.id[:8]}{'-summary' * (edition.view == 'summary')}"
    media_type = PDF if edition.format == "pdf" else HTML
    return _document(body, media_type, f"{stem}.{edition.format}", edition.lang)


@blueprint.get("/plots/<name>.svg")
@blueprint.arguments(PlotQuery, location="query")
@blueprint.doc(operationId="get_plot", responses=_responses("The plot", SVG))
def get_plot(query: Data, job_id: str, name: str) -> Response:
    """Read one plot of that note

    An unknown name is answered with the names that this job has.
    """
    job, lang = _succeeded(job_id), _language(query)
    with _notes() as notes:
        return _document(notes.plot(job, lang, name), SVG, f"{name}.svg", lang)
