"""The HTTP client behind `hearthcalc run`."""

from collections.abc import Iterator
from typing import Any

import urllib3

Document = dict[str, Any]


class ServiceError(Exception):
    """The service refused, or could not be reached. The text is for people."""


def _explain(problem: Document) -> str:
    faults = [f"  {e['pointer'] or '/'}: {e['detail']}" for e in problem.get("errors", [])]
    return "\n".join([problem["detail"], *faults])


class Client:
    def __init__(self, url: str, api_key: str = "") -> None:
        self._credentials = {"Authorization": f"Bearer {api_key}"} if api_key else {}
        self.url = url.rstrip("/")
        self._pool = urllib3.PoolManager(retries=False, timeout=urllib3.Timeout(connect=5, read=30))

    def request(self, method: str, path: str, body: bytes | None = None, wait: int = 0) -> Document:
        headers = {"Content-Type": "application/json", "Prefer": f"wait={wait}"} | self._credentials
        try:
            response = self._pool.request(method, self.url + path, body=body, headers=headers)
        except urllib3.exceptions.HTTPError:
            message = f"No service answers at {self.url}. Start `hearthcalc serve`, or pass --url."
            raise ServiceError(message) from None
        try:
            document = response.json()
            if response.status >= 400:
                raise ServiceError(_explain(document))
        except (ValueError, LookupError, TypeError):
            raise ServiceError(
                f"{self.url} answered {response.status}, not as hearthcalc."
            ) from None
        return document

    def is_ready(self) -> bool:
        return self.request("GET", "/readyz")["status"] == "ok"

    def follow(self, path: str, body: bytes) -> Iterator[Document]:
        """Submit a request, and yield its job about once a second until it ends."""
        job = self.request("POST", path, body, wait=1)
        yield job
        while job["status"] in ("queued", "running"):
            job = self.request("GET", f"/v1/jobs/{job['id']}", wait=1)
            yield job
