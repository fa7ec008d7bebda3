"""The note of `radiant-tube`."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from schemas.inputs import Data
from service.notes.language import Language
from service.notes.plots import (
    BLUE,
    GREY,
    INK,
    LIMIT,
    ORANGE,
    RED,
    Plot,
    column,
    curves,
    legend,
    level,
)
from service.notes.subject import Subject


def _draw_profile(result: Data, say: Language, figure: Any) -> None:
    axes, limits = figure.subplots(), {check["code"]: check["limit"] for check in result["checks"]}
    lines = {
        "gas_temp_c": (say("Flue gas"), RED),
        "inner_wall_temp_c": (say("Tube wall"), ORANGE),
    }
    curves(axes, result["profile"], "position_m", lines)
    for value, label, colour in (
        (limits.get("wall-temperature"), say("Limit of the metal"), LIMIT),
        (limits.get("tar"), say("Tar settles"), GREY),
        (result["dew_point_c"], say.label("dew_point_c"), BLUE),
    ):
        if value is not None:
            level(axes, value, "°C", label, colour, say)
    axes.set_xlabel(say.heading(say("Distance from the inlet"), "m"))
    axes.set_ylabel(say.heading(say.label("temp_c"), "°C"))
    axes.margins(x=0)
    legend(figure)


def _draw_map(result: Data, plane: str, say: Language, figure: Any) -> None:
    axes, plan, inputs = figure.subplots(), result["irradiance_map"], result["inputs"]
    grid = (plan["x_m"], plan["y_m"], np.array(plan[f"{plane}_w_m2"]))
    bands = axes.contourf(*grid, levels=10, cmap="YlOrRd")
    figure.colorbar(bands, label=say.heading(say.label("irradiance"), "W/m²"), aspect=14)
    limit = inputs["limits"]["max_irradiance_w_m2"]
    if plane == "head" and grid[2].min() < limit < grid[2].max():
        axes.contour(*grid, [limit], colors=BLUE, linestyles="--", linewidths=1.2)
        label = say("{label}: {value}", label=say("Limit"), value=say.result(limit, "W/m²"))
        axes.plot([], [], "--", color=BLUE, linewidth=1.2, label=label)
    for tube in plan["tubes"]:
        xs, ys = column(tube["path"], "x_m"), column(tube["path"], "y_m")
        axes.plot(xs, ys, color=INK, linewidth=2.5, label=say.label("tube"))
        axes.plot(xs[0], ys[0], "s", color=INK, markersize=7, label=say("Firebox"))
    peak = result["irradiance"][plane]
    value = say.result(peak["peak_w_m2"], "W/m²")
    label = say("{label}: {value}", label=say.label("peak_w_m2"), value=value)
    style = {"color": "white", "markeredgecolor": INK, "markersize": 6}
    axes.plot(peak["peak_x_m"], peak["peak_y_m"], "o", label=label, **style)
    room = inputs["building"]
    axes.set(xlim=(0, room["length_m"]), ylim=(0, room["width_m"]), aspect="equal")
    axes.set_xlabel(say.heading(say.label("length_m"), "m"))
    axes.set_ylabel(say.heading(say.label("width_m"), "m"))
    axes.grid(visible=False)
    axes.spines[:].set_visible(True)
    legend(figure, 4)


def plots(result: Data, say: Language) -> Iterator[Plot]:
    if result.get("profile"):
        title = say("Temperatures along the tube")
        yield Plot("profile", title, partial(_draw_profile, result, say))
    if result.get("irradiance_map"):
        room = result["inputs"]["building"]
        height = min(max(5.5 * room["width_m"] / room["length_m"], 1), 3) + 0.8
        for name, plane, title in (
            ("irradiance", "head", say("Irradiance at head height, over the floor plan")),
            ("floor-irradiance", "floor", say("Irradiance on the floor")),
        ):
            yield Plot(name, title, partial(_draw_map, result, plane, say), height)


SUBJECT = Subject(
    title="Radiant tube",
    headline=("output_w", "fuel_rate_kg_h", "efficiency_pct", "exit_temp_c"),
    exhibits=plots,
    omitted=("profile", "irradiance_map"),
    method=(
        "The flue gas is followed along the tube. It heats the wall by convection and radiation, "
        "and the wall radiates to the room and warms its air. The irradiance adds up what each "
        "length of tube and its reflector send to each point.",
        "A clearance is the distance from the tube at which a surface that can burn just stays at "
        "its limit. The surface receives the beam, or what the reflector's back radiates, and a "
        "ceiling also receives the rising air. It loses no heat through its back.",
    ),
    published=(
        "This is the procedure of Căldare (2010), slips included. The whole tube has one mean gas "
        "temperature and one mean radiant temperature. Unless it is given, the exit temperature "
        "moves by steps of 5 K until the inner and outer fluxes agree within 5 %. There is no "
        "profile and no irradiance.",
    ),
    limits=(
        "The wall's temperature is the mean around the tube: its top runs hotter than its bottom.",
        "Soot, and flames that reach into the tube, are not modelled.",
        "The clearances have met no measurement, and leave out the firebox and the flue. Keep the "
        "maker's clearances where they are larger.",
        "The model was not compared with measurements on a wood-fired tube.",
    ),
)
