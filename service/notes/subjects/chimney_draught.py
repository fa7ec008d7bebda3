"""The note of `chimney-draught`."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from schemas.inputs import Data
from service.notes.language import Language
from service.notes.plots import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, Plot, legend
from service.notes.subject import Subject
from service.notes.verdict import SCOPES

Parts = list[tuple[str, float, str]]  # label, pascals and colour


def balance_of(load: Data, wind_pa: float, say: Language) -> tuple[Parts, Parts]:
    """What drives the gas in the warm run, and what holds it back. They differ by the margin."""
    connector = load["warm"].get("connector") or {"buoyancy_pa": 0.0, "loss_pa": 0.0}
    upstream = load["connector_draught_pa"] + load["air_supply_loss_pa"]
    appliance = load["required_draught_pa"] - upstream
    signed = [
        (say("Buoyancy in the chimney"), load["buoyancy_pa"], RED),
        (say("Buoyancy in the connector"), connector["buoyancy_pa"], ORANGE),
        (say("Appliance"), -appliance, BLUE),
        (say("Air supply"), -load["air_supply_loss_pa"], "#8fb8d6"),
        (say("Losses in the connector"), -connector["loss_pa"], GREEN),
        (say("Losses in the chimney"), -load["chimney_loss_pa"], PURPLE),
        (say("Wind"), -wind_pa, GREY),
    ]
    # A part changes side with its sign: a fan drives the gas, and a cold flue holds it back.
    return (
        [(label, value, colour) for label, value, colour in signed if value > 1e-9],
        [(label, -value, colour) for label, value, colour in signed if value < -1e-9],
    )


def _draw_balance(flue: Data, say: Language, figure: Any) -> None:
    loads = {name: load for name, load in flue["loads"].items() if load}
    panels = figure.subplots(len(loads), sharex=True, squeeze=False)[:, 0]
    for axes, (name, load) in zip(panels, loads.items(), strict=True):
        for place, parts in enumerate(balance_of(load, flue["wind_pressure_pa"], say)):
            total = 0.0
            for label, value, colour in parts:
                axes.barh(place, value, 0.7, total, color=colour, edgecolor="white", label=label)
                total += value
            text = say.with_unit(say.number(total, 1), "Pa")
            axes.annotate(text, (total, place), (4, 0), textcoords="offset points", va="center")
        axes.set_yticks([0, 1], [say("Available"), say("Needed")])
        axes.set_title(say(SCOPES[name]), loc="left", color=INK)
        axes.set_ylim(1.5, -0.5)
        axes.grid(visible=False, axis="y")
    panels[-1].set_xlim(0, 1.08 * panels[-1].get_xlim()[1])
    panels[-1].set_xlabel(say.heading(say.label("pressure_pa"), "Pa"))
    legend(figure)


def draught_plot(flue: Data, say: Language) -> Plot:
    title = say("Buoyancy against the losses, in mild weather")
    height = 1.1 + 0.95 * sum(map(bool, flue["loads"].values()))
    return Plot("draught", title, partial(_draw_balance, flue, say), height)


def plots(result: Data, say: Language) -> Iterator[Plot]:
    yield draught_plot(result, say)


DRAUGHT_METHOD = (
    "The flue is checked by the method of EN 13384-1, at each output. In mild weather, with safety "
    "factors, its buoyancy must overcome its losses. In cold weather, its wall at the outlet must "
    "stay above the dew point, or above freezing in a flue made to run wet."
)
DRAUGHT_LIMIT = (
    "The method follows secondary sources: the text of EN 13384-1 itself was not consulted."
)

SUBJECT = Subject(
    title="Chimney draught",
    headline=(
        "loads.nominal.draught_pa",
        "loads.nominal.required_draught_pa",
        "loads.nominal.outlet_wall_temp_c",
        "smallest_diameter_mm",
    ),
    exhibits=plots,
    omitted=("passed", "loads.*.margins", "loads.*.cold", "loads.*.warm"),
    method=(DRAUGHT_METHOD,),
    limits=(
        DRAUGHT_LIMIT,
        "There is one appliance, with no draught regulator and no heat of condensation.",
        "The distance to combustibles is not checked here.",
    ),
)
