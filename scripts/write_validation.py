"""Write docs/validation.md from the reference cases."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from statistics import fmean

from scripts.fit_wool import BARE
from scripts.reference import CASES, RIG, Reading, lookup, readings
from solvers.properties.materials import CHIMNEY_WOOL
from workers.solve import calculate

TARGET = Path(__file__).parents[1] / "docs" / "validation.md"

INTRODUCTION = """# Validation

`make validation` writes this page from the cases in `tests/cases`, which `make test` also runs.

## Against measurements

The chimney thesis (2011) fired a 203 mm insulated chimney, 4.9 m tall, at 500 to 1149 °C: four
times bare and twice in a plywood enclosure. An error is a share of the measured rise above the
room. Two constants are fitted, both in the wool's conductivity, which the thesis withholds:
k = {} + {} (t / 500 °C)² W/m·K, by `python -m scripts.fit_wool` on the bare tests. The
enclosed tests are predictions. Nothing else in the project is tuned to the rig.

Each gas reading is one thermocouple, where the model gives the bulk temperature. The two probes
differ by more than the heat lost between them allows, so no model of this kind can match both.
No other calculation has been compared with measurements.
"""


def _summary(name: str, group: list[Reading]) -> str:
    errors = [abs(reading.error) for reading in group]
    return f"| {name} | {len(errors)} | {100 * fmean(errors):.1f} % | {100 * max(errors):.1f} % |"


def _rig() -> Iterator[str]:
    every = list(readings(RIG))
    fitted = {case["name"] for case in BARE}
    yield "| Tests | Readings | Mean error | Worst |\n|---|--:|--:|--:|"
    yield _summary("Bare (fitted)", [reading for reading in every if reading.case in fitted])
    yield _summary("Enclosed (predicted)", [r for r in every if r.case not in fitted])
    yield _summary("**All**", every)
    yield "\n| Test | Reading | Measured, °C | Predicted, °C | Error |\n|---|---|--:|--:|--:|"
    for case, path, measured, predicted, error in every:
        yield f"| {case} | `{path}` | {measured:g} | {predicted:.0f} | {100 * error:+.0f} % |"


def _references() -> Iterator[str]:
    yield "\n## Against published and independent figures"
    cases = [case for case in CASES if "expect" in case and "measured" not in case]
    cases.sort(key=lambda case: case["calculation"])
    for calculation, group in groupby(cases, lambda case: case["calculation"]):
        yield f"\n### `{calculation}`\n\n| Case | Result | Ours | Accepted |\n|---|---|--:|--:|"
        for case in group:
            result, name = (
                calculate(calculation, case["request"]),
                f"{case['name']}. {case['source']}",
            )
            for path, band in case["expect"].items():
                ours = round(lookup(result, path), 3 if "balance" in path else 6) + 0.0
                yield f"| {name} | `{path}` | {ours:.5g} | {band['min']:.5g} to {band['max']:.5g} |"
                name = ""


def validation_text() -> str:
    return "\n".join([INTRODUCTION.format(*CHIMNEY_WOOL), *_rig(), *_references()]) + "\n"


if __name__ == "__main__":
    TARGET.write_text(validation_text(), "utf-8")
