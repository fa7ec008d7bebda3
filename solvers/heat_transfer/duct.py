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
    density: float = math.nan  # kg/m³
    heat_capacity: Curve | float = math.nan  # J/kg·K
    air_gap: bool = False  # closed, between two solid layers; only its thickness then counts

    @classmethod
    def of(cls, material: Material, thickness: float) -> "Layer":
        return cls(
            thickness,
            material.conductivity,
            material.emissivity,
            material.combustible,
            material.density,
            material.heat_capacity,
        )


class Enclosure(NamedTuple):
    """A shaft, its layers listed from the inside. By default it is square, centred and sealed."""

    inner_width: float  # m; 0 packs the layers against the casing
    wall: Sequence[Layer]
    inner_depth: float | None = None  # m
    least_clearance: float | None = None  # m, from the casing to the nearest wall
    opening: float | None = None  # m², of its vents: see `vent.opening_of`


class Shield(NamedTuple):
    """A screen before a wall, its layers listed from the duct's side."""

    gap: float  # m, behind it
    wall: Sequence[Layer]
    ventilated: bool


class Nearby(NamedTuple):
    """An open wall beside the duct, its layers listed from the duct's side."""

    clearance: float  # m, from the casing to the wall, through any shield
    wall: Sequence[Layer]
    position: str = "wall"  # or "corner", or "ceiling" over a level duct
    shield: Shield | None = None


class Crossing(NamedTuple):
    """A floor or a roof, as deep as the section is long. The layers' thicknesses are not read."""

    clearance: float  # m, from the casing to the structure
    structure: Layer
    fill: Layer | None = None  # of the clearance; by default air, closed by a plate at each end
    opening: float | None = None  # m², of the vents in those plates


class Section(NamedTuple):
    """A length of duct of one build, its layers listed from the liner."""

    length: float  # m
    wall: Sequence[Layer]
    ambient_temp: float  # K
    wind_speed: float = 0.0  # m/s
    enclosure: Enclosure | None = None
    boost: float = 1.0  # factor on forced convection inside, from an insert
    nearby: Nearby | None = None  # in place of an enclosure
    crossing: Crossing | None = None  # likewise


class LayerRecord(NamedTuple):
    thickness: float  # m
    conductivity: float  # multiplies the curve, to give W/m·K; 0 in an air gap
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
    opening: float = 0.0  # m², of the enclosure's vents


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


def scaled_curve(value: Curve | float) -> tuple[Curve, float]:
    """A curve and a factor on it. A number, or a column of them, scales a flat curve."""
    return (value, 1.0) if isinstance(value, tuple) else (constant(1.0), value)


def lay_out(sections: Sequence[Section], rows: int) -> Layout:
    """The sections as tables of records, for `rows` designs."""
    section_records, layers = [], list[Layer]()
    for section in sections:
        start = len(layers)
        layers += layers_of(section)
        opening = section.enclosure.opening if section.enclosure else None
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
                opening=0.0 if opening is None else opening,
            )
        )
    conductivities = (0.0 if layer.air_gap else layer.conductivity for layer in layers)
    curves, scales = zip(*map(scaled_curve, conductivities), strict=True)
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
