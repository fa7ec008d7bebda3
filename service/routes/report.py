"""A job's design note, and each of its plots."""

import json

from flask import Response, request

from schemas.fields import Choice, Text
from schemas.inputs import Data, Inputs
from service.context import job_queue
from service.job_view import found
from service.notes.jobs import note_of
from service.notes.language import LOCALES, Language
from service.notes.note import Note
from service.notes.page import CONTENT_POLICY, page_of
from service.notes.plots import svg_of
from service.parsing import Blueprint
from service.problems import ProblemError
from service.spec import problems
from workers.jobs.record import Job

blueprint = Blueprint("notes", __name__, url_prefix="/v1/jobs/<job_id>")

HTML, SVG = "text/html", "image/svg+xml"


class PlotQuery(Inputs):
    lang = Choice("The language. By default as `Accept-Language` asks, or else English.", LOCALES)


class ReportQuery(PlotQuery):
    project = Text("The name of the project or the customer, to head the note.")


def _responses(media_type: str, meaning: str) -> Data:
    content = {media_type: {"schema": {"type": "string"}}}
    return {"200": {"description": meaning, "content": content}} | problems(404, 409, 422, 503)


def _language(query: Data) -> Language:
    """The first that the caller accepts, whatever its region: fr-CA reads French."""
    accepted = (tag[:2].lower() for tag, quality in request.accept_languages if quality)
    return Language(query.get("lang") or next((c for c in accepted if c in LOCALES), "en"))


def _succeeded(job_id: str) -> Job:
    job = found(job_queue().store.get(job_id))
    if not job.is_final:
        detail = f"The job is still {job.status}. Its note comes when it has succeeded."
        raise ProblemError(409, "no-report", detail, {"Retry-After": "1"})
    if job.status != "succeeded":
        why = f"failed: {json.loads(job.error)['detail']}" if job.error else "was cancelled."
        raise ProblemError(409, "no-report", f"There is no design to report, as the job {why}")
    return job


def _note(job: Job, say: Language) -> Note:
    queue, result = job_queue(), json.loads(job.result or "")
    try:
        return note_of(job, result, lambda: queue.store.defaults(job.id), queue.storage, say)
    except OSError as error:
        detail = "The rows cannot be read. The API and the workers must share their storage."
        raise ProblemError(503, "storage-unavailable", detail, {"Retry-After": "5"}) from error


def _document(body: str, media_type: str, file_name: str, say: Language) -> Response:
    headers = {
        "Content-Disposition": f'inline; filename="{file_name}"',
        "Content-Language": say.code,
        "Content-Security-Policy": CONTENT_POLICY,
        "Vary": "Accept-Language",
        "X-Content-Type-Options": "nosniff",
    }
    return Response(body, headers=headers, mimetype=media_type)


@blueprint.get("/report")
@blueprint.arguments(ReportQuery, location="query")
@blueprint.doc(operationId="get_report", responses=_responses(HTML, "One file, to print on A4"))
def get_report(query: Data, job_id: str) -> Response:
    """Read the design note of a job that has succeeded"""
    job, say = _succeeded(job_id), _language(query)
    page = page_of(_note(job, say), job, query.get("project", "").strip(), say)
    return _document(page, HTML, f"{job.calculation}-{job.id[:8]}.html", say)


@blueprint.get("/plots/<name>.svg")
@blueprint.arguments(PlotQuery, location="query")
@blueprint.doc(operationId="get_plot", responses=_responses(SVG, "The plot"))
def get_plot(query: Data, job_id: str, name: str) -> Response:
    """Read one plot of that note

    An unknown name is answered with the names that this job has.
    """
    job, say = _succeeded(job_id), _language(query)
    plots = {plot.name: plot for plot in _note(job, say).plots}
    if name not in plots:
        detail = f"This job's plots are: {', '.join(plots)}." if plots else "This job has no plot."
        raise ProblemError(404, "not-found", detail)
    return _document(svg_of(plots[name], say), SVG, f"{name}.svg", say)
