"""The HTTP client behind `hearthcalc run`."""

import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import urllib3

Document = dict[str, Any]

POLL_S = 0.5
PATIENCE_S = 60  # a service that restarts within this time still has the job
PIECE_BYTES = 1 << 20


class ServiceError(Exception):
    """The service refused, or could not be reached. The text is for people."""


class UnavailableError(ServiceError):
    """Asking again may work."""


def _refusal(problem: Document) -> ServiceError:
    lines = [problem["detail"]]
    lines += [f"  {e['pointer'] or '/'}: {e['detail']}" for e in problem.get("errors", [])]
    if problem["status"] == 401:
        lines.append("Here, pass --api-key or set HEARTHCALC_API_KEY.")
    return (UnavailableError if problem["status"] in (429, 503) else ServiceError)("\n".join(lines))


def is_final(job: Document) -> bool:
    return job["status"] not in ("queued", "running")


class Client:
    def __init__(self, url: str, api_key: str = "") -> None:
        self._credentials = {"Authorization": f"Bearer {api_key}"} if api_key else {}
        self.url = url.rstrip("/")
        self._pool = urllib3.PoolManager(retries=False, timeout=urllib3.Timeout(connect=5, read=60))

    def _send(self, method: str, path: str, wait: int = 0, **options: Any) -> Any:
        headers = {"Content-Type": "application/json", "Prefer": f"wait={wait}"} | self._credentials
        try:
            response = self._pool.request(method, self.url + path, headers=headers, **options)
        except urllib3.exceptions.HTTPError:
            message = f"No service answers at {self.url}. Start `hearthcalc serve`, or pass --url."
            raise UnavailableError(message) from None
        if response.status < 300:
            return response
        with suppress(ValueError, LookupError, TypeError):
            raise _refusal(response.json())
        raise self._stranger(response.status)

    def _stranger(self, status: int) -> ServiceError:
        """Another program at that address, or a proxy whose service is away."""
        kind = UnavailableError if status in (502, 503, 504) else ServiceError
        return kind(f"{self.url} answered {status}, not as hearthcalc.")

    def request(self, method: str, path: str, body: bytes | None = None, wait: int = 0) -> Document:
        """A job, or the answer of a probe."""
        response = self._send(method, path, wait, body=body)
        with suppress(ValueError, TypeError):
            if "status" in (document := response.json()):
                return document
        raise self._stranger(response.status)

    def is_ready(self) -> bool:
        return self.request("GET", "/readyz")["status"] == "ok"

    def follow(self, path: str, body: bytes) -> Iterator[Document]:
        """Submit a request, and yield its job at once, then about once a second until it ends."""
        job = self.request("POST", path, body)
        yield job
        heard_at = time.monotonic()
        while not is_final(job):
            asked_at = time.monotonic()
            try:
                job = self.request("GET", f"/v1/jobs/{job['id']}", wait=1)
                heard_at = time.monotonic()
            except UnavailableError as error:
                if time.monotonic() - heard_at > PATIENCE_S:
                    raise ServiceError(f"{error}\nThe job {job['id']} may still run.") from None
            yield job
            if not is_final(job):  # a busy service answers without waiting
                time.sleep(max(asked_at + POLL_S - time.monotonic(), 0))

    def download(self, path: str, query: dict[str, str], target: Path) -> None:
        """Stream to a file, which appears only once it is whole."""
        response = self._send("GET", path, fields=query, preload_content=False)
        partial = target.with_name(f"{target.name}.part")
        try:
            with partial.open("wb") as file:
                file.writelines(response.stream(PIECE_BYTES))
            partial.replace(target)
        except urllib3.exceptions.HTTPError:
            raise ServiceError(f"The download of {self.url}{path} broke off.") from None
        except OSError as error:
            message = f"Cannot write {target}: {error.strerror}. It is at {self.url}{path}."
            raise ServiceError(message) from None
        finally:
            response.close()
            with suppress(OSError):
                partial.unlink()
