"""The build of a duct, section by section, and its layout as tables that a kernel can read."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from solvers.heat_transfer.conduction import Span, knot_table
from solvers.numerics.columns import Array, record_lists
from solvers.properties.materials import Curve, Material, constant


class Layer(NamedTuple):
    thickness: float  # m
    conductivity: Curve | float  # W/m·K
    emissivity: float  # of whichever of its faces is exposed
    combustible: bool = False

    @classmethod
    def of(cls, material: Material, thickness: float) -> "Layer":
        return cls(thickness, material.conductivity, material.emissivity, material.combustible)


class Enclosure(NamedTuple):
    """A sealed square shaft, its layers listed from the inside."""

    inner_width: float  # m
    wall: Sequence[Layer]


class Section(NamedTuple):
    """A length of duct of one build, its layers listed from the liner."""

    length: float  # m
    wall: Sequence[Layer]
    ambient_temp: float  # K
    wind_speed: float = 0.0  # m/s
    enclosure: Enclosure | None = None
    boost: float = 1.0  # factor on forced convection inside, from an insert


class LayerRecord(NamedTuple):
    thickness: float  # m
    conductivity: float  # multiplies the curve, to give W/m·K
    span: Span
    emissivity: float
    # The kernel's own notes.
    resistance: float = math.nan  # times the heat in W/m, gives the rise of the curve's ∫k dT
    inner_excess: float = math.nan  # K, of its inner face, in the latest balance
    inner_slope: float = math.nan  # K/K, of that excess against the outer surface's
    inlet_excess: float = math.nan  # K, of its inner face, at the section's inlet


class SectionRecord(NamedTuple):
    length: float  # m
    ambient_temp: float  # K
    wind_speed: float  # m/s
    boost: float  # factor on forced convection inside
    inner_width: float  # m, of the enclosure, 0 if bare
    # Indexes into the row of layers: the wall's, then the enclosure's.
    start: int  # the liner
    wall_end: int  # one past the casing
    end: int  # one past the section's last layer
    guarded: int  # the layer whose inner face is checked for fire; `end` for the outer surface


class Layout(NamedTuple):
    sections: Array  # of `SectionRecord`, by row and section
    layers: Array  # of `LayerRecord`, by row and layer
    knots: Array  # of `Knot`, shared by all rows


def layers_of(section: Section) -> list[Layer]:
    """All the section's layers, from the liner outward."""
    return [*section.wall, *(section.enclosure.wall if section.enclosure else ())]


def guarded_layer(section: Section) -> int:
    """The index of the first layer that can burn, or the number of layers if none can."""
    layers = layers_of(section)
    return next((index for index, layer in enumerate(layers) if layer.combustible), len(layers))


def lay_out(sections: Sequence[Section], rows: int) -> Layout:
    """The sections as tables of records, for `rows` designs."""
    section_records, layers = [], list[Layer]()
    for section in sections:
        start = len(layers)
        layers += layers_of(section)
        section_records.append(
            SectionRecord(
                section.length,
                section.ambient_temp,
                section.wind_speed,
                section.boost,
                section.enclosure.inner_width if section.enclosure else 0.0,
                start,
                wall_end=start + len(section.wall),
                end=len(layers),
                guarded=start + guarded_layer(section),
            )
        )
    # A conductivity that is a number, or a column of them, scales a flat curve.
    curves, scales = zip(
        *(
            (k, 1.0) if isinstance(k, tuple) else (constant(1.0), k)
            for k in (layer.conductivity for layer in layers)
        ),
        strict=True,
    )
    knots, spans = knot_table(curves)
    layer_records = [
        LayerRecord(layer.thickness, scale, span, layer.emissivity)
        for layer, scale, span in zip(layers, scales, spans, strict=True)
    ]
    return Layout(
        record_lists(SectionRecord, section_records, rows),
        record_lists(LayerRecord, layer_records, rows),
        knots,
    )
