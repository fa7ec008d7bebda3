"""Requests made at random from the examples: sound ones, slips of the hand, and nonsense."""

import json
from collections.abc import Iterator, Sequence
from random import Random
from typing import Any, NamedTuple
from urllib.parse import urlencode

from service.command.run import EXAMPLES, ROUTES

ODD_VALUES = (
    *(None, True, 0, -1, 0.5, 1e-300, 1e308, 10**30, float("nan"), [], {}, [[]], [1, "a"]),
    *("", " ", "6 in", "1,5", "1.200 m", "20 °C", "12/12", "80 %", "1e999", "é\0", "x" * 300),
    *({"from": 1, "to": 2}, {"base64": "?"}, {"text": "a;b\n1;2"}),
)
ODD_HEADERS = {
    "Prefer": ("wait=0", "wait=-1", "wait=x", "respond-async"),
    "Content-Type": ("text/plain", "multipart/form-data", "multipart/form-data; boundary=x"),
    "Origin": ("https://shop.example", "null"),
    "Host": ("localhost", "shop.example", "[::1]"),
    "Callback-Url": ("nowhere",),
    "Accept-Language": ("fr", "*;q=x"),
}
QUERIES = {
    "limit": (1, 5, 0, "x"),
    "offset": (0, 100, -1, 10**20),
    "format": ("csv", "parquet", "json", "x"),
    "status": ("failed", "running", "x"),
    "before": (0, 2**53, "x"),
}
# The costly ones are sent less often.
WEIGHTS = [0.1 if name in ("installation", "sweep", "optimization") else 1 for name in EXAMPLES]
TEXTS = {name: json.dumps(example) for name, example in EXAMPLES.items()}


class Request(NamedTuple):
    method: str
    path: str
    body: bytes | None
    headers: dict[str, str]


def _places(value: Any) -> Iterator[tuple[Any, Any]]:
    if isinstance(value, dict | list):
        for key in list(value) if isinstance(value, dict) else range(min(len(value), 4)):
            yield value, key
            yield from _places(value[key])


def _body(random: Random, name: str) -> bytes:
    document = json.loads(TEXTS[name])
    for _ in range(random.randint(1, 3)):
        if not (places := list(_places(document))):
            break
        (holder, key), chance = random.choice(places), random.random()
        if chance < 0.4 and isinstance(holder[key], int | float):
            holder[key] *= random.choice((0.01, 0.5, 0.9, 1.1, 2, 100))
        elif chance < 0.6:
            del holder[key]
        else:
            holder[key] = json.loads(json.dumps(random.choice(ODD_VALUES)))
    body = json.dumps(document).encode()
    if random.random() < 0.05:
        cut = random.randrange(len(body))
        return body[:cut] + random.randbytes(2) + body[cut + random.randint(0, 9) :]
    return body


def generated(random: Random, job_ids: Sequence[str]) -> Request:
    headers = {"Content-Type": "application/json"}
    if random.random() < 0.1:
        name = random.choice(list(ODD_HEADERS))
        headers[name] = random.choice(ODD_HEADERS[name])
    if random.random() < 0.6:
        (name,) = random.choices(list(EXAMPLES), WEIGHTS)
        return Request("POST", ROUTES[name], _body(random, name), headers)
    job = f"/v1/jobs/{random.choice(job_ids) if job_ids and random.random() < 0.9 else '%00:x'}"
    calls = {
        ("GET", job): 40,
        ("GET", f"{job}/request"): 25,
        ("GET", f"{job}/rows"): 10,
        ("GET", f"{job}/report"): 0.2,
        ("POST", f"{job}/cancel"): 5,
        ("PUT", job): 2,
        ("GET", "/v1/jobs"): 5,
        ("GET", "/readyz"): 10,
        ("GET", "/metrics"): 0.5,
    }
    ((method, path),) = random.choices(list(calls), list(calls.values()))
    names = random.sample(list(QUERIES), random.choice((0, 0, 1, 2)))
    query = urlencode({name: random.choice(QUERIES[name]) for name in names})
    return Request(method, f"{path}?{query}", None, headers)
