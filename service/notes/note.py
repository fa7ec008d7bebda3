"""The content of a note, and how a calculation's result fills it."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field

from schemas.calculation import Calculation
from schemas.inputs import Data, Path
from schemas.studies.paths import field_at, value_at
from service.notes.language import Language
from service.notes.plots import Plot
from service.notes.series import series_plots
from service.notes.subject import Subject, subject_of
from service.notes.tables import Layout, Leaf, Row, Table, is_series
from service.notes.verdict import CheckLine, Verdict, check_lines, verdict_of, warning_lines

ENVELOPE = ("checks", "warnings", "inputs", "solver_version")
NUMERICS = ("convergence", "energy_balance_error_pct")


@dataclass
class Note:
    title: str
    verdict: Verdict
    solver_version: str
    checks: list[CheckLine] = field(default_factory=list)
    headline: list[Row] = field(default_factory=list)
    findings: list[Table] = field(default_factory=list)  # results that go before the plots
    plots: list[Plot] = field(default_factory=list)
    plots_remark: str = ""
    results: list[Table] = field(default_factory=list)
    inputs: list[Table] = field(default_factory=list)
    warnings: list[tuple[str, str]] = field(default_factory=list)
    method: list[str] = field(default_factory=list)
    limits: list[str] = field(default_factory=list)
    numerics: list[Row] = field(default_factory=list)


def keys_of(path: str) -> Path:
    return tuple(int(key) if key.isdecimal() else key for key in path.split("."))


def marker(defaults: Collection[str], varied: Collection[str] = ()) -> Callable[[Path], str]:
    """Marks the values at these dotted paths, and all that lies within them."""
    marks = dict.fromkeys(map(keys_of, defaults), "default")
    marks |= dict.fromkeys(map(keys_of, varied), "varied")

    def mark(path: Path) -> str:
        found = {marks.get(path[:depth]) for depth in range(1, len(path) + 1)}
        return "varied" if "varied" in found else "default" if "default" in found else ""

    return mark


def _headline(calculation: Calculation, result: Data, say: Language) -> Iterator[Row]:
    for path in subject_of(calculation).headline:
        if (value := value_at(result, path)) is not None:
            leaf = Leaf(keys_of(path), field_at(calculation.result_schema, path), value)
            yield Row(say.label(leaf.name), [Layout(say).cell(leaf)], say(leaf.unit))


def _plots(subject: Subject, result: Data, say: Language) -> list[Plot]:
    shown = (*subject.plotted, *subject.omitted)
    rest = {name: value for name, value in result.items() if name not in shown}
    return [*subject.plots(result, say), *series_plots(rest, say)]


def _unconfirmed(result: Data, say: Language) -> Iterator[str]:
    if any("unconfirmed" in check["source"] for check in result["checks"]):
        yield say("A limit marked as unconfirmed was not read in its original source.")


def calculation_note(
    calculation: Calculation, result: Data, defaults: Collection[str], say: Language
) -> Note:
    subject, schema = subject_of(calculation), calculation.result_schema
    series = [name for name, value in result.items() if is_series(value)]
    omitted = (*ENVELOPE, *NUMERICS, *subject.omitted, *series)
    layout = Layout(say, omitted=omitted, precise=subject.precise)
    numerics = Layout(say).tables(schema, {name: result.get(name) for name in NUMERICS})
    return Note(
        say(subject.title),
        verdict_of(result, say),
        result["solver_version"],
        checks=check_lines(result, say),
        headline=list(_headline(calculation, result, say)),
        findings=list(subject.findings(result, say)),
        plots=_plots(subject, result, say),
        results=layout.tables(schema, result, say("Overall figures")),
        inputs=Layout(say, True, marker(defaults)).tables(
            calculation.schema, result["inputs"], say("General")
        ),
        warnings=warning_lines(result, say),
        method=[say(text) for text in subject.method or (calculation.summary,)],
        limits=[*map(say, subject.limits), *_unconfirmed(result, say)],
        numerics=[row for table in numerics for row in table.rows],
    )
