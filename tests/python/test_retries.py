"""`Client` through a proxy that spoils some exchanges with a real service."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

import hearthcalc
from schemas.studies import sweep
from tests.helpers import example


@contextmanager
def proxy(service, troubles):
    """Each exchange takes the next trouble: a status, `lose` the answer, `cut` it short, or none.

    Yields its URL and, for each POST that reached the service, its key and its job.
    """
    posts, coming = [], iter(troubles)

    class Handler(BaseHTTPRequestHandler):
        def relay(self):
            trouble = next(coming, None)
            body = self.rfile.read(int(self.headers.get("Content-Length", 0))) or None
            if isinstance(trouble, int):
                self.send_error(trouble)
                return
            headers = {k: v for k, v in self.headers.items() if k in ("Prefer", "Idempotency-Key")}
            answer = service.request(self.command, self.path, body, headers=headers)
            if body:
                posts.append((headers["Idempotency-Key"], answer.json()["id"]))
            if trouble != "lose":
                self.send_response(answer.status)
                self.send_header("Content-Length", str(len(answer.data)))
                self.end_headers()
                self.wfile.write(answer.data[:100] if trouble == "cut" else answer.data)

        do_GET = do_POST = relay  # noqa: N815

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}", posts
        finally:
            server.shutdown()


def test_refusals_and_lost_answers_make_one_job(service):
    with proxy(service, [429, "lose", 503, "cut"]) as (url, posts):
        result = hearthcalc.Client(url).calculate("combustion", example("combustion"))
    assert result == service.calculate("combustion", example("combustion"))["result"]
    assert len(posts) == 3
    assert len(set(posts)) == 1


def test_a_download_that_breaks_off_starts_again(service):
    client = hearthcalc.Client(service.url)
    job = client.run("sweep", sweep.EXAMPLE)
    with proxy(service, ["cut", 503]) as (url, _):
        assert hearthcalc.Client(url).rows(job).equals(client.rows(job))


def test_patience_ends(service):
    with proxy(service, [503] * 100) as (url, posts), pytest.raises(hearthcalc.UnavailableError):
        hearthcalc.Client(url, patience_s=0.3).calculate("combustion", example("combustion"))
    assert posts == []
