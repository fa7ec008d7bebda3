"""A wall, as layers of named materials or of the caller's own."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from schemas.fields import Choice, Flag, Items, Quantity
from schemas.inputs import Data, Fault, Inputs, one_of, rule
from solvers.properties.materials import BRIGHT_STAINLESS, MATERIALS, METALS

MAX_LAYERS = 8
DEFAULT_EMISSIVITY = 0.9  # of most surfaces that are not bare metal


class ConductivityPoint(Inputs):
    temp_c = Quantity("Temperature.", -60, 2000, required=True, columnar=False)
    conductivity_w_mk = Quantity("Conductivity there.", 0.005, 450, required=True, columnar=False)


class Layer(Inputs):
    material = Choice("A named material. The other fields override it.", MATERIALS)
    thickness_mm = Quantity("Thickness.", 0.1, 1000, required=True)
    conductivity_w_mk = Quantity("A conductivity that is the same at any temperature.", 0.005, 450)
    conductivity_curve = Items(
        "Conductivity by rising temperature, linear between the points.", ConductivityPoint, 2, 40
    )
    emissivity = Quantity(
        "Of the layer's face, where one is exposed. By default the material's, or 0.9; a "
        "stainless casing is bright.",
        0.02,
        1,
    )
    combustible = Flag(
        "Whether it can burn. By default as the material does. A layer of your own counts as "
        "combustible only outside a metal casing."
    )

    combustible_if_unnamed = False

    def complete(self, data: Data) -> None:
        material = MATERIALS[data["material"]] if "material" in data else None
        data.setdefault("emissivity", material.emissivity if material else DEFAULT_EMISSIVITY)
        data.setdefault(
            "combustible", material.combustible if material else self.combustible_if_unnamed
        )

    @rule
    def conducts(self, data: Data) -> Iterator[Fault]:
        own = ("conductivity_w_mk", "conductivity_curve")
        yield from one_of(data, *own, required=False)
        unknown = not any(name in data for name in ("material", *own))
        message = "Give a material, conductivity_w_mk or conductivity_curve."
        yield Fault("material", unknown, message)

    @rule
    def curve_rises(self, data: Data) -> Iterator[Fault]:
        for index, (before, point) in enumerate(pairwise(data.get("conductivity_curve", [])), 1):
            yield Fault(
                f"conductivity_curve.{index}.temp_c",
                point["temp_c"] < before["temp_c"] + 0.01,
                "Must be above the point before it.",
            )


class EnclosureLayer(Layer):
    combustible = Flag("Whether it can burn. By default as the material does; else it can.")

    combustible_if_unnamed = True


class Wall(Items):
    """A duct's layers, with the defaults that depend on a layer's place."""

    def __init__(self, meaning: str, layer: type[Layer] = Layer, *, required: bool = False) -> None:
        super().__init__(meaning, layer, 1, MAX_LAYERS, required=required)

    def _deserialize(self, value: Any, attr: str | None, data: Any, **kwargs: Any) -> list:
        layers, is_cased = super()._deserialize(value, attr, data, **kwargs), False
        for layer in layers[1:]:
            # Such as loft insulation packed against the flue.
            if is_cased and "material" not in layer and not layer.get("air_gap"):
                layer.setdefault("combustible", True)
            is_cased = is_cased or layer.get("material") in METALS
        # The material's own is that of an oxidised liner, which would flatter a casing.
        if len(layers) > 1 and layers[-1].get("material") == "stainless-304":
            layers[-1].setdefault("emissivity", BRIGHT_STAINLESS)
        return layers


def outer_diameter_mm(inner_diameter_mm: float, wall: list[Data]) -> float:
    return inner_diameter_mm + 2 * sum(layer["thickness_mm"] for layer in wall)
