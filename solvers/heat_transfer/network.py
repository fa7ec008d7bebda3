"""A thermal network: nodes, and links that each pass heat by one law.

Temperatures are excesses over the room, which is node 0. Heat is in W, or in W/m throughout for a
slice of something long. `transient.solve_network` finds the temperatures.
"""

from typing import NamedTuple

import numpy as np

from solvers.heat_transfer.conduction import Span, potential_at
from solvers.heat_transfer.outside import Surface, outer_loss
from solvers.heat_transfer.vent import Vent, vent_heat
from solvers.numerics.columns import Array, record_type
from solvers.numerics.kernel import kernel
from solvers.numerics.routine import routine
from solvers.properties import gas
from solvers.properties.constants import STEFAN_BOLTZMANN
from solvers.properties.species import AIR

ROOM = 0
# The kinds of link. The last three join no second node.
CONDUCTION, RADIATION, CONVECTION, LINEAR, OUTSIDE, VENT, FILM, STORAGE, GAUGE = range(9)


class Air(NamedTuple):
    """The room."""

    temp: float  # K
    wind_speed: float  # m/s
    pressure: float  # Pa


class Convection(NamedTuple):
    """h = k · max(floor, factor · Ra^exponent), with the Rayleigh number on a length of 1 m."""

    floor: float  # 1/m
    factor: float  # 1/m
    exponent: float


class Link(NamedTuple):
    kind: int
    node: int
    other: int
    mutual: bool  # if not, `other` heats or cools `node` and feels nothing of it
    size: float  # multiplies the law
    # The law's own terms: those of a `Span`, a `Convection`, a `Surface` or a `Vent`.
    first: float
    second: float
    third: float


LINK = record_type(Link)


class Network(NamedTuple):
    links: Array  # of `Link`
    counts: Array  # of the nodes, and of the links asked for, which may be more than fit
    knots: Array  # of `Knot`


@routine
def blank_network(room: int, knots: Array) -> Network:
    """A network of the room alone, with space for this many links."""
    counts = np.zeros(2, np.int64)
    counts[0] = 1
    return Network(np.empty(room, LINK), counts, knots)


@kernel
def new_nodes(network: Network, count: int) -> int:
    """The first of so many new nodes, which are numbered in a row."""
    network.counts[0] += count
    return network.counts[0] - count


@kernel
def _add(network: Network, new: Link) -> None:
    if new.size == 0:
        return
    if network.counts[1] < len(network.links):
        link = network.links[network.counts[1]]
        link.kind, link.node, link.other, link.mutual = new.kind, new.node, new.other, new.mutual
        link.size, link.first, link.second, link.third = new.size, new.first, new.second, new.third
    network.counts[1] += 1


@kernel
def conduct_between(network: Network, node: int, other: int, shape: float, span: Span) -> None:
    """A solid, which passes `shape` m times the drop in ∫k dT of the curve at `span`."""
    first, last = float(span.first), float(span.last)
    _add(network, Link(CONDUCTION, node, other, True, shape, first, last, 0.0))


@kernel
def store_at(network: Network, node: int, mass: float, span: Span) -> None:
    """`mass` kg, whose heat capacity in J/kg·K is the curve at `span`."""
    _add(network, Link(STORAGE, node, ROOM, False, mass, float(span.first), float(span.last), 0.0))


@kernel
def radiate(network: Network, node: int, other: int, area: float, mutual: bool) -> None:
    """q = σ A (T⁴ − Tother⁴), with the exchange area A in m²."""
    _add(network, Link(RADIATION, node, other, mutual, area, 0.0, 0.0, 0.0))


@kernel
def convect(
    network: Network, node: int, other: int, area: float, law: Convection, mutual: bool
) -> None:
    """q = h A ΔT through air, over `area` m²."""
    _add(network, Link(CONVECTION, node, other, mutual, area, law.floor, law.factor, law.exponent))


@kernel
def tie(network: Network, node: int, other: int, conductance: float, mutual: bool) -> None:
    """A constant conductance, in W/K."""
    _add(network, Link(LINEAR, node, other, mutual, conductance, 0.0, 0.0, 0.0))


@kernel
def face_room(
    network: Network, node: int, area: float, width: float, height: float, emissivity: float
) -> None:
    """`area` m² that lose heat by `outer_loss`, as part of a `Surface` of this width and height."""
    _add(network, Link(OUTSIDE, node, ROOM, False, area, width, height, emissivity))


@kernel
def ventilate(network: Network, node: int, vent: Vent, part: float) -> None:
    """Air that the room renews. The node loses `part` times the `vent_heat` of a metre."""
    if vent.inertia < np.inf:
        size = part * vent.share
        _add(network, Link(VENT, node, ROOM, False, size, vent.inertia, vent.drag, vent.height))


@kernel
def face_gas(network: Network, node: int, area: float) -> None:
    """`area` m² that the hot gas heats."""
    _add(network, Link(FILM, node, ROOM, False, area, 0.0, 0.0, 0.0))


@kernel
def watch(network: Network, node: int, gauge: int) -> None:
    """Put a node on a gauge, which reads the hottest of its nodes."""
    _add(network, Link(GAUGE, node, ROOM, False, 1.0, float(gauge), 0.0, 0.0))


@kernel
def curve_at(link: Link, knots: Array, temp: float) -> tuple[float, float]:
    """The integral and the value of a solid's curve at `temp` K, times the link's size."""
    integral, value = potential_at(knots, Span(int(link.first), int(link.second)), temp)
    return link.size * integral, link.size * value


@kernel
def flow(link: Link, knots: Array, air: Air, near: float, far: float) -> tuple[float, float, float]:
    """The heat from a link's node to its other, at these excesses, and its two slopes.

    Both slopes are positive: the node's first, then minus the other's.
    """
    temp, other_temp, size = air.temp + near, air.temp + far, link.size
    if link.kind == CONDUCTION:
        high, near_slope = curve_at(link, knots, temp)
        low, far_slope = curve_at(link, knots, other_temp)
        return high - low, near_slope, far_slope
    if link.kind == RADIATION:
        grey = STEFAN_BOLTZMANN * size
        heat = grey * (temp + other_temp) * (temp**2 + other_temp**2) * (near - far)
        return heat, 4 * grey * temp**3, 4 * grey * other_temp**3
    if link.kind == CONVECTION:
        film_temp, stirred = (temp + other_temp) / 2, 0.0
        if link.second > 0:
            rayleigh = gas.air_rayleigh(near - far, 1.0, film_temp, air.pressure)
            stirred = link.second * rayleigh**link.third
        conductance = size * gas.conductivity(AIR, film_temp) * max(link.first, stirred)
        slope = conductance * (1 + link.third if stirred > link.first else 1.0)
        return conductance * (near - far), slope, slope
    if link.kind == OUTSIDE:
        width, height, emissivity = link.first, link.second, link.third
        surface = Surface(size, width, height, emissivity, air.temp, air.wind_speed, air.pressure)
        loss = outer_loss(surface, near)
        return loss.heat, loss.slope, 0.0
    if link.kind == VENT:
        vent = Vent(link.first, link.second, link.third, size)
        heat, slope = vent_heat(vent, air.temp, air.pressure, near)
        return heat, slope, 0.0
    return size * (near - far), size, size
