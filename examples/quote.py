"""Play the quoting program: send a house with its files, and print the quote and the checks.

    python examples/quote.py [--url URL] [--house FILE] [--catalogue FILE] [--weather FILE]

It needs urllib3, and HEARTHCALC_API_KEY if the service has keys. It exits with 0 if every check
passes.
"""

import argparse
import os
import sys
import time
from pathlib import Path

import urllib3

SAMPLES = {"house": "house.json", "catalogue": "radiators.csv", "weather": "weather.csv"}


def answer(method: str, url: str, fields: dict | None = None) -> dict:
    headers = {"Prefer": "wait=30"}
    if key := os.environ.get("HEARTHCALC_API_KEY"):
        headers["Authorization"] = f"Bearer {key}"
    try:
        response = urllib3.request(method, url, fields=fields, headers=headers, timeout=60)
    except urllib3.exceptions.HTTPError:
        sys.exit(f"No answer from {url}. Is the service running?")
    body = response.json()
    if response.status >= 400:
        faults = [f"  {fault['pointer']}: {fault['detail']}" for fault in body.get("errors", [])]
        sys.exit("\n".join([body["detail"], *faults]))
    return body


def calculate(url: str, files: dict[str, Path]) -> dict:
    parts = {name: (path.name, path.read_bytes()) for name, path in files.items()}
    job = answer("POST", f"{url}/v1/calculations/installation", parts)
    while job["status"] in ("queued", "running"):  # a busy service may answer before it ends
        time.sleep(1)
        job = answer("GET", f"{url}/v1/jobs/{job['id']}")
    if job["status"] != "succeeded":
        sys.exit(job["error"]["detail"] if job["error"] else f"The job was {job['status']}.")
    return job["result"]


def money(amount: float | None) -> str:
    return "no price" if amount is None else f"{amount:,.2f}"


def print_quote(result: dict) -> None:
    bill, season = result["bill"], result["season"]
    print(f"Quote for a house of {result['heat_demand_kw']:.1f} kW")
    for line in bill["lines"]:
        name = f"{line['item']} {line['variant']}"
        print(f"  {name:<40}{line['quantity']:>7g} {line['unit']:<5}{money(line['amount']):>12}")
    print(f"  {'Total':<53}{money(bill['total']):>12} {bill['currency'] or ''}")
    if bill["total_after_tax"] is not None:
        print(f"\nWith {money(bill['tax'])} of tax: {money(bill['total_after_tax'])}")
    print(
        f"\nIn {season['duration_h'] / 24:.0f} days of this weather: {season['fuel_kg']:.0f} kg of "
        f"fuel, {season['loads_per_day']:.1f} loads a day, {season['unmet_h']} h short of heat"
    )
    print("\nChecks")
    for check in result["checks"]:
        verdict = "pass" if check["passed"] else "FAIL"
        figures = "{value:.1f} {unit} ({bound} {limit:.1f})".format(**check)
        print(f"  {verdict}  {check['code']:<28}{figures}")
    print("\nWarnings", *(warning["message"] for warning in result["warnings"]), sep="\n  ")


def main() -> int:
    parser = argparse.ArgumentParser(description="Quote for a house's wood heating.")
    parser.add_argument("--url", default="http://localhost:8000")
    for name, sample in SAMPLES.items():
        parser.add_argument(f"--{name}", type=Path, default=Path(__file__).with_name(sample))
    given = parser.parse_args()
    files = {"request": given.house, "catalogue": given.catalogue, "weather": given.weather}
    result = calculate(given.url.rstrip("/"), files)
    print_quote(result)
    return 0 if result["passed"] else 1


if __name__ == "__main__":
    sys.exit(main())
