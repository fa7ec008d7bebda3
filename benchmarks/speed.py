"""Measure hearthcalc beside its baselines, in one run: `python -m benchmarks.speed`. Linux only."""

import json
import multiprocessing
import re
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median, quantiles

import urllib3

from benchmarks import baseline, designs
from benchmarks.house import ten_room_house
from benchmarks.plain_stack import plain_stack
from tests.harness import Service

MILLION = 1_000_000
REPEATS, CALLS = 5, 400


def timed(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


@contextmanager
def serving(workers: int) -> Iterator[Service]:
    with tempfile.TemporaryDirectory() as folder, Service(folder, "--workers", str(workers)) as up:
        yield up


def sweep_seconds(service: Service, body: dict, *, download: bool = False) -> float:
    """From the POST to `succeeded`."""
    start = time.perf_counter()
    job = service.request("POST", "/v1/sweeps", body, wait=60).json()
    while job["status"] in ("queued", "running"):
        job = service.request("GET", job["links"]["self"], wait=60).json()
    seconds = time.perf_counter() - start
    assert list(job["result"]["counts"]) == ["ok"], job
    for kind in ("parquet", "csv") if download else ():
        address = f"{service.url}{job['links']['rows']}?format={kind}"
        stream = service.http.request("GET", address, preload_content=False).stream()
        assert sum(map(len, stream)) > job["result"]["rows"]
    service.request("DELETE", job["links"]["self"])
    return seconds


def usual_sweep_seconds(service: Service, body: dict) -> float:
    return median(sweep_seconds(service, body) for _ in range(REPEATS))


def kernel_seconds(cores: int) -> float:
    designs.bare_kernel(1000)
    with multiprocessing.get_context("fork").Pool(cores) as pool:
        shares = [MILLION // cores] * cores
        return median(timed(lambda: pool.map(designs.bare_kernel, shares)) for _ in range(REPEATS))


def time_and_memory(rows: int) -> tuple[float, dict[str, int]]:
    """One sweep and its downloads on a new service: its time, and each role's peak in MB."""
    with serving(2) as service:
        sweep_seconds(service, designs.chimneys(MILLION // 5))  # a first sweep is slower
        seconds = sweep_seconds(service, designs.chimneys(rows), download=True)
        peaks: dict[str, int] = {}
        for process in service.descendants():
            role = next((w for w in ("api", "jobs", "sweeps") if w in process.cmdline()), "valkey")
            status = Path(f"/proc/{process.pid}/status").read_text()
            peak = int(re.findall(r"VmHWM:\s*(\d+)", status)[0]) // 1024
            peaks[role] = max(peak, peaks.get(role, 0))
    return seconds, peaks


def caller(url: str, request: dict) -> Callable[[], None]:
    http, body = urllib3.PoolManager(timeout=60), json.dumps(request)
    headers = {"Content-Type": "application/json", "Prefer": "wait=30"}

    def call() -> None:
        assert http.request("POST", url, body=body, headers=headers).status == 200

    return call


def latencies(*calls: Callable[[], None], count: int = CALLS) -> list[list[float]]:
    """Each call's times in ms. They take turns, so that all meet the same machine."""
    rounds = [[1e3 * timed(call) for call in calls] for _ in range(count + 20)]
    return [list(times) for times in zip(*rounds[20:], strict=True)]


def slow_end(times: list[float]) -> float:
    return quantiles(times, n=20)[-1]


def row(measure: str, figures: str, ratio: str = "", target: str = "") -> None:
    print(f"| {measure} | {figures} | {ratio} | {target} |", flush=True)


def report_throughput() -> None:
    script = median(baseline.seconds_per_design() for _ in range(3)) * MILLION
    kernel = kernel_seconds(2)
    with serving(1) as service:
        one = usual_sweep_seconds(service, designs.chimneys(MILLION))
    with serving(2) as service:
        two = usual_sweep_seconds(service, designs.chimneys(MILLION))
        row(
            "A million bare chimneys on two workers, against the script",
            f"{two:.2f} s; {script:.0f} s",
            f"{script / two:.0f}× faster",
            "≥ 400",
        )
        row(
            "That sweep against the bare solver on two cores",
            f"{two:.2f} s; {kernel:.2f} s",
            f"{100 * kernel / two:.0f} %",
            "≥ 75 %",
        )
        row("Two workers against one", f"{two:.2f} s; {one:.2f} s", f"{one / two:.2f}×", "≥ 1.7")
        for name, body in {
            "A million enclosed chimneys": designs.chimneys(MILLION, designs.ENCLOSED),
            "100,000 tubes, each solved for its fuel rate": designs.tubes(100_000),
            "A million emitters at a given supply": designs.emitters(MILLION),
        }.items():
            row(name, f"{usual_sweep_seconds(service, body):.2f} s")


def report_scaling() -> None:
    (short, small), (long, large) = time_and_memory(MILLION), time_and_memory(10 * MILLION)
    row(
        "Ten million rows against one: time",
        f"{long:.1f} s; {short:.2f} s",
        f"{long / short:.1f}×",
        "≤ 11",
    )
    role = max(large, key=lambda role: large[role] / small[role])
    figures = f"{large[role]} MB; {small[role]} MB ({role})"
    row(
        "The same: peak memory of the process that grows most",
        figures,
        f"{large[role] / small[role]:.2f}×",
        "≤ 1.2",
    )


def report_latency() -> None:
    with serving(2) as service, plain_stack() as plain:
        chimney = caller(f"{service.url}/v1/calculations/chimney", designs.BARE)
        empty, idle = latencies(caller(plain, designs.BARE), chimney)
        figures = f"{median(idle):.1f} ms; {median(empty):.1f} ms"
        row(
            "One chimney against an empty task, median",
            figures,
            f"{median(idle) / median(empty):.2f}×",
            "≤ 1.5",
        )

        (idle,) = latencies(chimney)
        sweep = service.request("POST", "/v1/sweeps", designs.chimneys(20 * MILLION), wait=1).json()
        (busy,) = latencies(chimney)
        assert service.request("POST", sweep["links"]["cancel"]).json()["status"] == "cancelled"
        figures = f"{slow_end(busy):.1f} ms; {slow_end(idle):.1f} ms"
        row(
            "That call during a sweep against idle, 95th percentile",
            figures,
            f"{slow_end(busy) / slow_end(idle):.2f}×",
            "≤ 3",
        )


def report_house() -> None:
    with serving(2) as service:
        route = f"{service.url}/v1/calculations"
        houses = {
            "weather and catalogue as lists": ten_room_house(),
            "an EPW and a CSV file": ten_room_house(files=True),
        }
        (chimney,) = latencies(caller(f"{route}/chimney", designs.BARE))
        for name, body in houses.items():
            (house,) = latencies(caller(f"{route}/installation", body), count=CALLS // 8)
            row(
                f"A ten-room house and its year against one chimney: {name}",
                f"{median(house):.0f} ms; {median(chimney):.1f} ms",
                f"{median(house) / median(chimney):.1f}×",
                "≤ 20",
            )


def main() -> None:
    print("| Measure | Figures | Ratio | Target |\n|---|---|---|---|")
    report_throughput()
    report_scaling()
    report_latency()
    report_house()


if __name__ == "__main__":
    main()
