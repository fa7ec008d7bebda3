"""Every error as an RFC 9457 problem, whoever raises it."""

from http import HTTPStatus
from typing import Any

from flask import Flask, Response, g, jsonify, request
from marshmallow import ValidationError
from redis import OutOfMemoryError
from werkzeug.exceptions import HTTPException, MethodNotAllowed

from schemas.inputs import listed_errors
from workers.jobs.queue import UNAVAILABLE, RefusedError
from workers.jobs.record import LaterFormatError

MEDIA_TYPE = "application/problem+json"
MAX_ERRORS = 200
# Spelt out, because Python renames some statuses between versions.
_GENERIC = {
    400: ("bad-request", "The request could not be read."),
    404: ("not-found", "There is nothing at this address. /docs lists the routes."),
    405: ("method-not-allowed", "This address does not take that method. See the Allow header."),
    413: ("body-too-large", "The body is larger than this service takes."),
    500: ("internal-error", "The service met an unexpected error. Its log has the cause."),
}


class ProblemError(Exception):
    def __init__(
        self, status: int, code: str, detail: str, headers: dict | None = None, **members: Any
    ) -> None:
        super().__init__(detail)
        self.status, self.code, self.detail = status, code, detail
        self.headers, self.members = headers or {}, members

    def response(self) -> Response:
        response = jsonify(
            type="about:blank",
            title=HTTPStatus(self.status).phrase,
            status=self.status,
            code=self.code,
            detail=self.detail,
            **self.members,
        )
        response.status_code, response.mimetype = self.status, MEDIA_TYPE
        response.headers.update(self.headers)
        return response


def invalid_request(messages: Any) -> ProblemError:
    errors = listed_errors(messages)
    detail = f"The request has {len(errors)} fault{'s' * (len(errors) > 1)}. Nothing was queued."
    return ProblemError(422, "invalid-request", detail, errors=errors[:MAX_ERRORS])


def _from_http(error: HTTPException) -> Response:
    status = error.code or 500
    code, detail = _GENERIC.get(status, (error.name.lower().replace(" ", "-"), error.description))
    if status == 413:
        detail = f"The body is larger than the limit of {request.max_content_length} bytes."
    allowed = error.valid_methods if isinstance(error, MethodNotAllowed) else None
    headers = {"Allow": ", ".join(sorted(allowed))} if allowed else {}
    return ProblemError(status, code, detail or error.name, headers).response()


def _unavailable(error: Exception) -> Response:
    g.cause = f"{type(error).__name__}: {error}"  # for the log only
    # MISCONF is Redis's word for a disk that it cannot write to.
    if isinstance(error, OutOfMemoryError) or "MISCONF" in str(error):
        detail = "The job store is full. Finished jobs can still be read."
        return ProblemError(503, "storage-full", detail, {"Retry-After": "30"}).response()
    detail = "The job store cannot be reached. Try again shortly."
    if isinstance(error, LaterFormatError):
        detail = f"{error} Try again once the upgrade is complete."
    return ProblemError(503, "unavailable", detail, {"Retry-After": "2"}).response()


def refusal(error: RefusedError) -> Response:
    if error.retry_s is None:
        pointer = "/vary" if error.code == "sweep-too-large" else "/Idempotency-Key"
        errors = [{"pointer": pointer, "detail": error.detail}]
        problem = ProblemError(422, error.code, error.detail, errors=errors, figures=error.figures)
    else:
        retry = {"Retry-After": str(error.retry_s)}
        problem = ProblemError(429, error.code, error.detail, retry, figures=error.figures)
    return problem.response()


def register_handlers(app: Flask) -> None:
    app.register_error_handler(ProblemError, ProblemError.response)
    app.register_error_handler(ValidationError, lambda e: invalid_request(e.messages).response())
    app.register_error_handler(RefusedError, refusal)
    app.register_error_handler(HTTPException, _from_http)
    for kind in (*UNAVAILABLE, LaterFormatError):
        app.register_error_handler(kind, _unavailable)
