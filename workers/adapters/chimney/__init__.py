"""`chimney`: request to solver to result."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from schemas.calculations.chimney import wall_of
from schemas.inputs import Data
from schemas.parts.wall import outer_diameter_mm
from solvers.chimney.published import solve_published_chimney
from solvers.chimney.temperatures import Chimney, Flue, Point, solve_chimney
from solvers.heat_transfer.cavity import HEIGHT_RATIO_RANGE, RAYLEIGH_RANGE, WIDTH_RATIO_RANGE
from solvers.heat_transfer.duct import Enclosure, Section, layers_of
from workers.adapters.chimney import combustibles
from workers.adapters.chimney import published as chimney_published
from workers.adapters.parts import ducts, firing
from workers.outcome import Maybe, Notice, Outcome, Table, Wanted, not_converged
from workers.si import converted, figures, from_si, si

__all__ = ["ENCLOSURE_FIELDS", "METAL", "solve"]

ENCLOSURE_FIELDS = ("enclosure_inner_temp_c", "enclosure_outer_temp_c")
# Above this conductivity, in W/m·K, a layer is a metal, whose exact value changes nothing.
METAL = 5.0


def _casing(section: Data, request: Data) -> Any:
    return outer_diameter_mm(request["inner_diameter_mm"], wall_of(section, request)) / 1e3


def _section(section: Data, request: Data) -> Section:
    ambient = request["ambient"] | section.get("ambient", {})
    enclosure = None
    if shaft := section.get("enclosure"):
        width = si(shaft, "inner_width_mm")
        if "clearance_mm" in shaft:
            width = _casing(section, request) + 2 * si(shaft, "clearance_mm")
        enclosure = Enclosure(width, ducts.wall_layers(shaft["wall"]))
    return Section(
        si(section, "length_m"),
        ducts.wall_layers(wall_of(section, request)),
        si(ambient, "air_temp_c"),
        si(ambient, "wind_speed_m_s"),
        enclosure,
    )


def _flue(request: Data) -> Flue:
    gas = request["flue_gas"]
    return Flue(
        firing.firing_of(gas),
        si(gas, "inlet_temp_c"),
        si(request, "inner_diameter_mm"),
        si(gas, "mass_flow_kg_s"),
        si(gas, "heat_input_kw"),
        si(gas, "fuel_rate_kg_h"),
        si(request, "altitude_m"),
        request["refinement"],
    )


def _section_values(
    sections: Sequence[Section], casings: Sequence[Any], result: Chimney
) -> Iterator[Data]:
    columns = figures(
        result.sections,
        *("inlet_temp_c", "outlet_temp_c", "gas_temp_c", "liner_temp_c", "casing_temp_c"),
        *("max_liner_temp_c", "max_casing_temp_c", *ENCLOSURE_FIELDS, "hot_spot_temp_c"),
        "heat_loss_w",
    )
    faces, first = figures(result.layers, "inner_temp_c", "outer_temp_c"), 0
    for index, (section, casing) in enumerate(zip(sections, casings, strict=True)):
        values = {name: column[:, index] for name, column in columns.items()}
        values |= converted(outer_diameter_mm=casing)
        if section.enclosure:
            values |= converted(clearance_mm=(section.enclosure.inner_width - casing) / 2)
        else:
            values |= dict.fromkeys((*ENCLOSURE_FIELDS, "clearance_mm"))
        if not combustibles.is_guarded(section):
            values["hot_spot_temp_c"] = None
        end = first + len(layers_of(section))
        yield values | {"layers": Table({name: face[:, first:end] for name, face in faces.items()})}
        first = end


def _points(points: Point, sections: Sequence[Section]) -> Table:
    columns = figures(
        points,
        *("height_m", "gas_temp_c", "liner_temp_c", "casing_temp_c", *ENCLOSURE_FIELDS),
        "heat_flux_w_m",
    )
    is_enclosed = np.array([section.enclosure is not None for section in sections])
    enclosed = is_enclosed.take(np.asarray(points.section, int), mode="clip")
    return Table(columns | {name: Maybe(columns[name], enclosed) for name in ENCLOSURE_FIELDS})


def _cavity_validity(index: int, section: Section, casing: Any, rayleigh: Any) -> Iterator[Notice]:
    if section.enclosure is None:
        return
    for ratio, value, (low, high) in (
        ("H/D", section.length / casing, HEIGHT_RATIO_RANGE),
        ("W/D", section.enclosure.inner_width / casing, WIDTH_RATIO_RANGE),
        ("Ra", rayleigh, RAYLEIGH_RANGE),
    ):
        yield Notice(
            "outside-validity",
            (value < low) | (value > high),
            "In the enclosure of sections[{section}], {ratio} is {value:.3g}. Its correlation "
            "holds from {low:g} to {high:g}.",
            {"section": index, "ratio": ratio, "value": value, "low": low, "high": high},
        )


def _curve_validity(sections: Sequence[Section], result: Chimney) -> Iterator[Notice]:
    layers = [
        (index, number, layer.conductivity)
        for index, section in enumerate(sections)
        for number, layer in enumerate(layers_of(section))
    ]
    hot_faces: Any = result.layers.inner_temp
    for column, (index, number, curve) in enumerate(layers):
        if isinstance(curve, tuple) and len(curve) > 1 and curve[-1][1] < METAL:
            known = from_si("known_c", curve[-1][0])
            hot = from_si("temp_c", hot_faces[:, column])
            yield Notice(
                "outside-validity",
                hot > known,
                "Layer {layer} of sections[{section}] reaches {temp_c:.0f} °C, but its "
                "conductivity is known only to {known_c:.0f} °C. It is extended in a straight "
                "line, which may understate the heat that gets through.",
                {"layer": number, "section": index, "temp_c": hot, "known_c": known},
            )


def solve(request: Data, wanted: Wanted) -> Outcome:
    sections = [_section(section, request) for section in request["sections"]]
    casings = [_casing(section, request) for section in request["sections"]]
    probes = request.get("probes_m", []) if wanted("probes") else []
    flue, own = _flue(request), Outcome({})
    if request["method"] == "published":
        fitted = request["published"]["inner_convection"] == "fitted"
        result, lumps = solve_published_chimney(flue, sections, fitted, probes, wanted("profile"))
        own = chimney_published.describe(sections, lumps, fitted)
    else:
        result = solve_chimney(flue, sections, probes, profile=wanted("profile"))
    totals = result.totals
    values = {
        **figures(totals, "outlet_temp_c", "heat_loss_w", "height_m", "mass_flow_kg_s"),
        **figures(totals, "heat_input_kw", "air_ratio", "dew_point_c", "min_liner_temp_c"),
        **figures(totals, "inlet_velocity_m_s", "inlet_reynolds"),
        "sections": list(_section_values(sections, casings, result)),
        "probes": _points(result.probes, sections),
        "profile": _points(result.profile, sections),
        **own.values,
        **ducts.convergence(totals),
    }
    checks, warnings = combustibles.assess(sections, result.sections, request["combustibles_limit"])
    dry, condensation = ducts.dry_wall(totals.min_liner_temp, totals.dew_point)
    warnings += [condensation, *firing.fuel_slips(request["flue_gas"]["fuel"])]
    warnings += [*ducts.flow_validity(totals), *_curve_validity(sections, result)]
    rayleigh: Any = result.sections.cavity_rayleigh
    for index, section in enumerate(sections):
        warnings += _cavity_validity(index, section, casings[index], rayleigh[:, index])
    failures = [firing.too_much_co2(totals), not_converged(totals.converged)]
    return Outcome(values, [*checks, dry], [*own.warnings, *warnings], failures)
