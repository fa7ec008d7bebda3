"""A new process whose first requests come at once, as those of a restarted API do."""

import json
import subprocess
import sys

import hearthcalc
from tests.harness import ROOT, environment
from tests.helpers import example

AT_ONCE = """
import json, sys, threading
from concurrent.futures import ThreadPoolExecutor
import hearthcalc

def solve(request):
    together.wait()
    return hearthcalc.calculate("chimney", request)

requests = json.load(sys.stdin)
together = threading.Barrier(len(requests))
with ThreadPoolExecutor(len(requests)) as pool:
    json.dump(list(pool.map(solve, requests)), sys.stdout)
"""


def test_first_requests_with_units_get_the_results_that_each_gets_alone():
    bores = ["6 in", "15 cm", "0.15 m", "0.5 ft", '7"', "1.8 dm"]
    requests = [example("chimney") | {"inner_diameter_mm": bore} for bore in bores]
    done = subprocess.run(
        [sys.executable, "-c", AT_ONCE],
        input=json.dumps(requests),
        cwd=ROOT,
        env=environment(),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout) == [hearthcalc.calculate("chimney", one) for one in requests]
