"""The headers that may come with a request that makes a job."""

import re

from flask import request
from urllib3.exceptions import LocationParseError
from urllib3.util import parse_url

from service.context import owner, settings
from service.problems import ProblemError
from workers.jobs.queue import Caller
from workers.settings import PREFIX, Settings

MAX_KEY, MAX_URL = 255, 2000

IDEMPOTENCY_KEY = {
    "name": "Idempotency-Key",
    "in": "header",
    "description": "A request that repeats this key gets the same job, while that is kept.",
    "schema": {"type": "string", "minLength": 1, "maxLength": MAX_KEY},
}
CALLBACK_URL = {
    "name": "Callback-Url",
    "in": "header",
    "description": "Gets a signed POST when the job ends. The operator must have listed its host.",
    "schema": {"type": "string", "maxLength": MAX_URL},
}


def is_listed(url: str, settings: Settings) -> bool:
    """Read by the parser that sends it, so that the host checked is the host called."""
    try:
        parts = parse_url(url)
    except LocationParseError:
        return False
    if parts.scheme not in ("http", "https") or parts.auth is not None:
        return False
    port = parts.port or {"http": 80, "https": 443}[parts.scheme]
    return not {parts.host, f"{parts.host}:{port}"}.isdisjoint(settings.callback_hosts)


def _refusal(code: str, header: str, detail: str) -> ProblemError:
    return ProblemError(422, code, detail, errors=[{"pointer": f"/{header}", "detail": detail}])


def caller() -> Caller:
    key, url = request.headers.get("Idempotency-Key"), request.headers.get("Callback-Url")
    if key is not None and not 1 <= len(key) <= MAX_KEY:
        detail = f"An Idempotency-Key has 1 to {MAX_KEY} characters."
        raise _refusal("invalid-request", "Idempotency-Key", detail)
    if url and not (
        re.fullmatch(rf"[!-\[\]-~]{{1,{MAX_URL}}}", url) and is_listed(url, settings())
    ):
        detail = (
            "A callback goes to an http or https URL with no user name, on a host that the "
            f"operator lists in {PREFIX}CALLBACK_HOSTS."
        )
        raise _refusal("callback-not-allowed", "Callback-Url", detail)
    return Caller(owner(), key or "", url or "", request.script_root)
