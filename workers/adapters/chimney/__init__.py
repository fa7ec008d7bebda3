"""`chimney`: request to solver to result."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from schemas.calculations.chimney import wall_of
from schemas.inputs import Data
from schemas.parts.fire_limits import steady_limit
from schemas.parts.surroundings import casing_size_mm, clearance_mm
from solvers.chimney.equivalents import equivalent_of
from solvers.chimney.peaks import Peaks, solve_peaks
from solvers.chimney.published import solve_published_chimney
from solvers.chimney.sites import METAL
from solvers.chimney.temperatures import Chimney, Point, SectionResult, bore_of, solve_chimney
from solvers.heat_transfer.duct import Section, layers_of
from workers.adapters.chimney import cautions, combustibles, design, finishes, rules
from workers.adapters.chimney import published as chimney_published
from workers.adapters.parts import ducts, firing
from workers.outcome import Maybe, Notice, Outcome, Table, Wanted, not_converged
from workers.si import converted, figures

__all__ = ["ENCLOSURE_FIELDS", "METAL", "solve"]

ENCLOSURE_FIELDS = ("enclosure_inner_temp_c", "enclosure_outer_temp_c")


def _section_values(
    request: Data, marched: Sequence[Section], result: Chimney, peak_times: Any
) -> Iterator[Data]:
    columns = figures(
        result.sections,
        *("inlet_temp_c", "outlet_temp_c", "gas_temp_c", "liner_temp_c", "casing_temp_c"),
        *("max_liner_temp_c", "max_casing_temp_c", *ENCLOSURE_FIELDS, "hot_spot_temp_c"),
        "heat_loss_w",
    )
    faces, first = figures(result.layers, "inner_temp_c", "outer_temp_c"), 0
    for index, (given, section) in enumerate(zip(request["sections"], marched, strict=True)):
        values = {name: column[:, index] for name, column in columns.items()}
        casing = casing_size_mm(request, wall_of(given, request))
        values["outer_diameter_mm"] = np.maximum(*casing)
        values["clearance_mm"] = clearance_mm(given, casing)
        if "enclosure" not in given:
            values |= dict.fromkeys(ENCLOSURE_FIELDS)
        if not combustibles.is_guarded(section):
            values["hot_spot_temp_c"] = None
        if "fire" in request:
            values |= converted(peak_time_min=peak_times[:, index])
        elif section.crossing:
            # The march's floor is a rough one, and must not contradict the network's.
            for name in ("liner_temp_c", "casing_temp_c"):
                values[name] = np.minimum(values[name], values[f"max_{name}"])
        count = len(layers_of(section))
        end = first + (len(section.wall) if section.crossing else count)
        yield values | {"layers": Table({name: face[:, first:end] for name, face in faces.items()})}
        first += count


def _points(points: Point, sections: Sequence[Section]) -> Table:
    columns = figures(
        points,
        *("height_m", "gas_temp_c", "liner_temp_c", "casing_temp_c", *ENCLOSURE_FIELDS),
        "heat_flux_w_m",
    )
    is_enclosed = np.array([section.enclosure is not None for section in sections])
    enclosed = is_enclosed.take(np.asarray(points.section, int), mode="clip")
    return Table(columns | {name: Maybe(columns[name], enclosed) for name in ENCLOSURE_FIELDS})


def _details(request: Data, sections: Sequence[Section], peaks: Peaks) -> Iterator[tuple[str, Any]]:
    """What the note draws."""
    if "fire" in request:
        names = ("time_min", "liner_temp_c", "casing_temp_c", "hot_spot_temp_c")
        columns, history = figures(peaks.history, *names), []
        for index, section in enumerate(sections):
            points = {name: column[:, index] for name, column in columns.items()}
            points["hot_spot_temp_c"] = Maybe(
                points["hot_spot_temp_c"],
                np.full(points["time_min"].shape, combustibles.is_guarded(section)),
            )
            history.append({"points": Table(points)})
        yield "history", history
    if peaks.fields:
        yield "crossings", [
            {"section": index} | figures(field, "radii_mm", "heights_mm", "temps_c")
            for index, field in peaks.fields.items()
        ]  # fmt: skip


def _with_peaks(steady: Chimney, peaks: Any) -> Chimney:
    names = ("max_liner_temp", "max_casing_temp", "hot_spot_temp")
    sections: SectionResult = steady.sections._replace(**{n: getattr(peaks, n) for n in names})
    return steady._replace(sections=sections)


def _hot_when_steady(
    request: Data, sections: Sequence[Section], steady: Chimney, passes: Any
) -> Notice:
    """A flue that stands a short fire may still overheat in a long one."""
    limit = steady_limit(request["combustibles_limit"])
    in_use = {name: value for name, value in request.items() if name != "fire"}
    peaks = solve_peaks(design.flue_of(request), sections, (), False, steady).sections
    labels = rules.evidence_in(
        in_use | {"combustibles_limit": limit}, sections, steady, peaks.hot_spot_temp
    )
    (check,), _ = combustibles.assess(sections, _with_peaks(steady, peaks).sections, limit, labels)
    return Notice(
        "hot-when-steady",
        passes & (check.value > check.limit),
        "Combustibles pass the timed fire, but reach {temp_c:.0f} °C in the steady flue gas, over "
        "the limit of {limit_c:.0f} °C in operation.",
        {"temp_c": check.value, "limit_c": check.limit},
        level="danger",
    )


def solve(request: Data, wanted: Wanted) -> Outcome:
    sections = [design.section_of(section, request) for section in request["sections"]]
    probes = request.get("probes_m", []) if wanted("probes") else []
    flue, own = design.flue_of(request), Outcome({})
    margin = request["flue_gas"].get("fire_margin_k")
    hot_flue = flue if margin is None else flue._replace(inlet_temp=flue.inlet_temp + margin)
    if request["method"] == "published":
        fitted = request["published"]["inner_convection"] == "fitted"
        by_thesis = partial(solve_published_chimney, sections=sections, fitted=fitted)
        steady, lumps = by_thesis(flue, probes=probes, profile=wanted("profile"))
        own = chimney_published.describe(sections, lumps, fitted)
        hot = steady if margin is None else by_thesis(hot_flue, profile=False)[0]
    else:
        steady = solve_chimney(flue, sections, probes, profile=wanted("profile"))
        hot = steady if margin is None else solve_chimney(hot_flue, sections, profile=False)
    is_drawn = wanted("history") or wanted("crossings")
    peaks = solve_peaks(hot_flue, sections, design.stages_in(request), is_drawn, hot)
    peaks = finishes.with_worse_hot_spots(peaks, request, hot_flue)
    result, totals = _with_peaks(steady, peaks.sections), steady.totals
    marched = [equivalent_of(section, bore_of(flue)) for section in sections]
    values = {
        **figures(totals, "outlet_temp_c", "heat_loss_w", "height_m", "mass_flow_kg_s"),
        **figures(totals, "heat_input_kw", "air_ratio", "dew_point_c", "min_liner_temp_c"),
        **figures(totals, "inlet_velocity_m_s", "inlet_reynolds"),
        "sections": list(_section_values(request, marched, result, peaks.sections.peak_time)),
        "probes": _points(result.probes, sections),
        "profile": _points(result.profile, sections),
        **dict(_details(request, sections, peaks)),
        **own.values,
        **ducts.convergence(totals),
    }

    limit, hot_faces = request["combustibles_limit"], cautions.hottest_faces(peaks.hottest)
    labels = rules.evidence_in(request, sections, hot, peaks.sections.hot_spot_temp)
    checks, warnings = combustibles.assess(sections, result.sections, limit, labels)
    warnings += [warning for evidence in labels.values() for warning in evidence.warnings]
    warnings += cautions.mild_fire(request, checks[0].passed if checks else False, peaks.hottest[0])
    if "fire" in request and checks:
        warnings.append(_hot_when_steady(request, sections, steady, checks[0].passed))
    unknown = combustibles.unknown_layers(request, marched, hot_faces)
    for index, temp in unknown.values["sections"].items():
        values["sections"][index]["unknown_layer_temp_c"] = temp
    ruled = rules.check_rules(request, values["heat_input_kw"])
    dry, condensation = ducts.dry_wall(totals.min_liner_temp, totals.dew_point)
    warnings += [*unknown.warnings, condensation, *firing.fuel_slips(request["flue_gas"]["fuel"])]
    warnings += [*ducts.flow_validity(totals), *cautions.curve_validity(marched, hot_faces)]
    warnings += cautions.cavity_validity(marched, bore_of(flue), steady)
    warnings += [*cautions.heat_storage(request), cautions.unmeasured(request)]
    failures = [firing.too_much_co2(totals), not_converged(totals.converged)]
    failures.append(not_converged(peaks.converged))
    checks += [*unknown.checks, dry, *ruled.checks]
    return Outcome(values, checks, [*own.warnings, *warnings, *ruled.warnings], failures)
