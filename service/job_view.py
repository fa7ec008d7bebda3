"""A job as an HTTP answer, after any wait that the caller asked for."""

import json
import re
import time
from datetime import UTC, datetime, timedelta

from flask import Response, request

from schemas.inputs import Data
from service.context import job_queue, owner, settings
from service.problems import ProblemError
from workers.job import Job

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
    return f"{request.script_root}/v1/jobs/{job_id}"


def found(job: Job | None) -> Job:
    """The job, if it is the caller's. Another key's job is as good as absent."""
    if job is None or job.owner != owner():
        raise ProblemError(404, "not-found", "No job has this id. It may have expired.")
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


def summary(job: Job) -> Data:
    links = {"self": job_path(job.id)}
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


def answer(job: Job, *, unfinished_status: int = 200) -> Response:
    """Answer with the job, once it ends if the caller prefers to wait."""
    headers = {}
    if wait := preferred_wait():
        headers["Preference-Applied"] = f"wait={wait}"
        if not job.is_final:
            job = found(job_queue().store.wait(job.id, wait))
    if not job.is_final:
        headers["Retry-After"] = "1"
    # The result is stored as JSON already. Splicing it in saves reading and writing it again.
    body = f'{json.dumps(summary(job))[:-1]}, "result": {job.result or "null"}}}\n'
    status = 200 if job.is_final else unfinished_status
    return Response(body, status, headers, mimetype="application/json")


def submitted(kind: str, calculation: str, body: Data) -> Response:
    """Make a job of a valid request, and answer the POST."""
    job = job_queue().submit(kind, calculation, body, owner())
    response = answer(job, unfinished_status=202)
    response.headers["Location"] = job_path(job.id)
    return response
