"""Usual figures for buildings. Plain data, with no compiled code: the schemas read it."""

from typing import NamedTuple

from solvers.properties.materials import MATERIALS, constant

# W/m·K, beside the materials of flues. EN 12524, and ASHRAE where marked.
_BUILDING_MATERIALS = {
    "aerated-concrete": 0.20,  # ASHRAE
    "carpet": 0.06,
    "ceramic-tiles": 1.3,
    "expanded-polystyrene": 0.036,  # ASHRAE
    "fibreboard": 0.07,  # 250 kg/m³
    "granite": 2.8,
    "limestone": 1.7,  # hard
    "plaster": 0.57,  # 1300 kg/m³
    "polyurethane-foam": 0.026,  # ASHRAE, 40 kg/m³
    "reinforced-concrete": 2.3,
    "render": 1.0,
    "sandstone": 2.3,
    "strand-board": 0.13,
    "thatch": 0.07,  # ASHRAE
}
CONDUCTIVITIES = {name: constant(value) for name, value in _BUILDING_MATERIALS.items()} | {
    name: material.conductivity for name, material in MATERIALS.items()
}

# The way that heat crosses each kind of element.
HEAT_FLOWS = {
    "wall": "sideways",
    "window": "sideways",
    "door": "sideways",
    "roof": "up",
    "ceiling": "up",
    "floor": "down",
}

# The share of the indoor-to-outdoor difference across the wall of an unheated space.
# EN 12831-1, table B.2.
TEMP_FACTORS = {
    "one-outside-wall": 0.4,
    "two-outside-walls": 0.5,
    "two-outside-walls-and-door": 0.6,
    "three-outside-walls": 0.8,
    "closed-cellar": 0.5,
    "cellar-with-openings": 0.8,
    "crawl-space": 0.8,
    "loft": 0.9,
}


class ByAge(NamedTuple):
    last_years: tuple[int, ...]  # of each period but the latest
    values: tuple[float, ...]  # one a period


_FRANCE = (1974, 1977, 1982, 1988, 2000, 2005, 2012)
_ENGLAND = (1966, 1975, 1982, 1990, 1995, 2002, 2006, 2011)

# W/m²·K as built. France: 3CL-DPE 2021, zone H1, not heated by electricity. England: RdSAP 10.
# The French flat roof and the English floor are unconfirmed.
U_VALUES_BY_AGE = {
    "france": {
        "wall": ByAge(_FRANCE, (2.5, 1.0, 1.0, 0.8, 0.5, 0.4, 0.36, 0.23)),
        "ceiling": ByAge(_FRANCE, (2.5, 0.5, 0.5, 0.3, 0.25, 0.23, 0.2, 0.14)),
        "roof": ByAge(_FRANCE, (2.5, 0.75, 0.75, 0.55, 0.4, 0.3, 0.27, 0.14)),
        "floor": ByAge(_FRANCE, (2.0, 0.9, 0.9, 0.8, 0.5, 0.3, 0.27, 0.23)),
    },
    "england": {
        "wall": ByAge(_ENGLAND, (1.5, 1.5, 1.0, 0.6, 0.6, 0.45, 0.35, 0.3, 0.28)),
        "filled-cavity": ByAge(_ENGLAND, (0.7, 0.7, 0.4, 0.35, 0.35, 0.45, 0.35, 0.3, 0.28)),
        "ceiling": ByAge(_ENGLAND, (0.4, 0.4, 0.4, 0.4, 0.3, 0.26, 0.16, 0.16, 0.16)),
        "roof": ByAge(_ENGLAND, (2.3, 1.5, 0.68, 0.4, 0.35, 0.35, 0.25, 0.25, 0.18)),
        "floor": ByAge(_ENGLAND, (1.2, 1.2, 1.2, 1.2, 0.51, 0.51, 0.25, 0.25, 0.22)),
    },
}


class Construction(NamedTuple):
    kinds: tuple[str, ...]  # of element; the first is the usual one
    u_value: float | None  # W/m²·K; None if it goes by age


# RdSAP 10. The two newer glazings and the door are unconfirmed.
_GLAZED = ("window", "door", "roof")
CONSTRUCTIONS = {
    "solid-brick": Construction(("wall",), 1.7),
    "filled-cavity": Construction(("wall",), None),
    "uninsulated-loft": Construction(("ceiling",), 2.3),
    "single-glazing": Construction(_GLAZED, 4.8),
    "double-glazing": Construction(_GLAZED, 2.8),
    "double-glazing-2002": Construction(_GLAZED, 2.0),
    "double-glazing-2022": Construction(_GLAZED, 1.4),
    "uninsulated-door": Construction(("door",), 3.0),
}

# The French trade's G, in W/m³·K, as a stove retailer publishes it (feuavolonte.fr).
VOLUME_LOSS_BY_AGE = ByAge(
    (1974, 1982, 1990, 2000, 2005, 2012), (1.5, 1.3, 1.15, 1.05, 0.95, 0.8, 0.5)
)
