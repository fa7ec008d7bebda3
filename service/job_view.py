"""A job as an HTTP answer, after any wait that the caller asked for."""

import json
import re
import time
from contextlib import suppress
from datetime import UTC, datetime, timedelta

from flask import Response, g, has_request_context, request
from redis import RedisError

from schemas.defaults import defaults_in
from schemas.inputs import Data
from service.context import job_queue, owner, settings, waiting_room
from service.headers import caller
from service.problems import ProblemError
from service.sent import to_keep
from workers.jobs.record import Job

_EPOCH = datetime.fromtimestamp(0, UTC)
_WAIT = re.compile(r'(?:^|,)\s*wait\s*=\s*"?(\d{1,9})"?\s*(?:[,;]|$)', re.IGNORECASE)

PREFER = {
    "name": "Prefer",
    "in": "header",
    "description": "`wait=N` answers when the job ends, for N seconds at most (RFC 7240).",
    "schema": {"type": "string"},
    "example": "wait=30",
}


def job_path(job_id: str) -> str:
    return f"{request.script_root if has_request_context() else ''}/v1/jobs/{job_id}"


def found(job: Job | None) -> Job:
    """The job, if it is the caller's. Another key's job is as good as absent."""
    if job is None or job.owner != owner():
        raise ProblemError(404, "not-found", "No job has this id. It may have expired.")
    g.job_id = job.id
    return job


def _moment(microseconds: int | None) -> str | None:
    if microseconds is None:
        return None
    moment = _EPOCH + timedelta(microseconds=microseconds)
    return moment.isoformat(timespec="microseconds").replace("+00:00", "Z")


def _progress(job: Job) -> Data:
    progress: Data = {"done": job.done, "total": job.total}
    if job.status == "running" and job.done and job.started_at:
        elapsed = max(time.time() - job.started_at / 1e6, 0)
        progress["remaining_s"] = round(elapsed * (job.total - job.done) / job.done, 1)
    return progress


def summary(job: Job, path_prefix: str = "") -> Data:
    """Within a request, the links have that request's prefix without being told."""
    links = {"self": path_prefix + job_path(job.id)}
    links["request"] = f"{links['self']}/request"
    if not job.is_final:
        links["cancel"] = f"{links['self']}/cancel"
    if job.status == "succeeded":
        links["report"] = f"{links['self']}/report"
    if job.kind == "sweep" and job.status == "succeeded":
        links["rows"] = f"{links['self']}/rows"
    return {
        "id": job.id,
        "kind": job.kind,
        "calculation": job.calculation,
        "status": job.status,
        "progress": _progress(job),
        "created_at": _moment(job.created_at),
        "started_at": _moment(job.started_at),
        "finished_at": _moment(job.finished_at),
        "expires_at": _moment(job.expires_at),
        "error": json.loads(job.error) if job.error else None,
        "links": links,
    }


def preferred_wait() -> int:
    asked = _WAIT.search(request.headers.get("Prefer", ""))
    return min(int(asked[1]), settings().max_wait_s) if asked else 0


def _after_waiting(job: Job, headers: dict[str, str]) -> Job:
    """A wait is only a preference: with too many waiting already, the answer comes at once."""
    if wait := preferred_wait():
        latest, has_waited = (job, True) if job.is_final else waiting_room().wait(job, wait)
        job = found(latest)
        if has_waited:
            headers["Preference-Applied"] = f"wait={wait}"
    return job


def _response(job: Job, headers: dict[str, str], unfinished_status: int) -> Response:
    if not job.is_final:
        headers["Retry-After"] = "1"
    # The result is stored as JSON already. Splicing it in saves reading and writing it again.
    body = f'{json.dumps(summary(job))[:-1]}, "result": {job.result or "null"}}}\n'
    status = 200 if job.is_final else unfinished_status
    return Response(body, status, headers | {"Vary": "Prefer"}, mimetype="application/json")


def answer(job: Job) -> Response:
    """Answer with the job, once it ends if the caller prefers to wait."""
    headers: dict[str, str] = {}
    return _response(_after_waiting(job, headers), headers, 200)


def submitted(kind: str, calculation: str, body: Data) -> Response:
    """Make a job of a valid request, and answer the POST."""
    sender = caller()
    g.is_counted = True
    # A study keeps its base as it was sent, so its note can find the defaults by itself.
    defaults = defaults_in(body, g.sent) if kind == "calculation" else []
    kept = to_keep(kind, calculation, g.sent)
    job = job_queue().submit(kind, calculation, body, sender, defaults, kept)
    g.job_id, headers = job.id, {"Location": job_path(job.id)}
    # The job is accepted, whatever befalls the wait. An error would have the caller send it twice.
    with suppress(RedisError):
        job = _after_waiting(job, headers)
    return _response(job, headers, 202)
