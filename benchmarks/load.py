"""Many clients at once against a service of its own: `python -m benchmarks.load`.

Half of the clients wait for each job, and half poll for it. Every tenth also sends small sweeps.
It fails if any request does, or if a job that was accepted is missing or did not succeed.
"""

import argparse
import itertools
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

import numpy as np
import urllib3

from schemas.catalogue import CALCULATIONS
from schemas.studies.sweep import EXAMPLE
from tests.harness import Service

POLL_S, PATIENCE_S = 0.1, 120


@dataclass
class Tally:
    accepted: set[str] = field(default_factory=set)
    seconds: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)


def _call(service: Service, method: str, path: str, body: object = None, wait: int = 0) -> dict:
    response = service.request(method, path, body, wait)
    if response.status not in (200, 202):
        raise RuntimeError(f"{response.status} {response.data[:200]!r}")
    return response.json()


def _client(service: Service, number: int, deadline: float, tally: Tally) -> None:
    wait = 30 if number % 2 else 0
    for turn in itertools.count():
        if (began := time.monotonic()) > deadline:
            return
        path, body = "/v1/calculations/chimney", CALCULATIONS["chimney"].example
        if number % 10 == 0 and turn % 10 == 0:
            path, body = "/v1/sweeps", EXAMPLE
        try:
            job = _call(service, "POST", path, body, wait)
            tally.accepted.add(job["id"])
            while not job["finished_at"] and time.monotonic() < began + PATIENCE_S:
                time.sleep(POLL_S)
                job = _call(service, "GET", job["links"]["self"], wait=wait)
            tally.seconds.append(time.monotonic() - began)
        except (RuntimeError, urllib3.exceptions.HTTPError) as error:
            tally.errors.append(str(error))


def _succeeded(service: Service) -> set[str]:
    ids, path = set(), "/v1/jobs?status=succeeded&limit=200"
    while path:
        page = _call(service, "GET", path)
        ids, path = ids | {job["id"] for job in page["jobs"]}, page["next"]
    return ids


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--clients", type=int, default=50)
    parser.add_argument("--seconds", type=float, default=60)
    options, tally = parser.parse_args(), Tally()
    with tempfile.TemporaryDirectory() as folder, Service(folder) as service:
        service.http = urllib3.PoolManager(retries=False, timeout=90, maxsize=options.clients)
        deadline = time.monotonic() + options.seconds
        with ThreadPoolExecutor(options.clients) as pool:
            list(pool.map(lambda n: _client(service, n, deadline, tally), range(options.clients)))
        lost = tally.accepted - _succeeded(service)
    jobs = len(tally.accepted)
    median, slow = np.percentile(tally.seconds or [np.nan], [50, 99]) * 1000
    print(f"{options.clients} clients for {options.seconds:g} s: {jobs:,} jobs")
    print(f"{jobs / options.seconds:.0f} a second; median {median:.0f} ms, 99% in {slow:.0f} ms")
    print(f"{len(tally.errors)} errors, {len(lost)} jobs lost or failed")
    for error, count in Counter(tally.errors).most_common(5):
        print(f"  {count} of: {error}")
    return int(bool(tally.errors or lost))


if __name__ == "__main__":
    sys.exit(main())
