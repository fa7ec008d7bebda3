"""The named fuels. Plain data and arithmetic, with no compiled code: the schemas read it."""

from typing import NamedTuple

from solvers.properties.constants import LATENT_HEAT


class Analysis(NamedTuple):
    """Mass fractions of the dry fuel. Ash is the rest."""

    c: float  # kg/kg, carbon
    h: float  # kg/kg, hydrogen
    o: float = 0.0  # kg/kg, oxygen
    n: float = 0.0  # kg/kg, nitrogen
    s: float = 0.0  # kg/kg, sulphur


class Fuel(NamedTuple):
    analysis: Analysis
    dry_lhv: float  # J/kg of dry fuel
    moisture: float  # share of the wet mass


class Preset(NamedTuple):
    fuel: Fuel
    air_ratio: float  # air supplied over air needed, a usual value
    is_wood: bool


# Căldare (2010), table 2.
WOOD = Analysis(c=0.496, h=0.06, o=0.43, n=0.002)
WOOD_DRY_LHV = 18.779e6

# The gases' heating values follow from the enthalpies of formation in GRI-Mech 3.0.
PRESETS = {
    "pellets": Preset(Fuel(WOOD, WOOD_DRY_LHV, 0.08), air_ratio=1.5, is_wood=True),
    "logs": Preset(Fuel(WOOD, WOOD_DRY_LHV, 0.20), air_ratio=2.0, is_wood=True),
    "chips": Preset(Fuel(WOOD, WOOD_DRY_LHV, 0.30), air_ratio=1.8, is_wood=True),
    "methane": Preset(Fuel(Analysis(0.74868, 0.25132), 50.025e6, 0.0), 1.2, is_wood=False),
    "propane": Preset(Fuel(Analysis(0.81713, 0.18287), 46.352e6, 0.0), 1.2, is_wood=False),
}

# Kilograms of water from burning a kilogram of hydrogen.
WATER_PER_HYDROGEN = 18.015 / 2.016


def wet_basis(dry_basis: float) -> float:
    """Moisture as a share of the wet mass, from its share of the dry mass."""
    return dry_basis / (1 + dry_basis)


def wet_lhv(dry_lhv: float, moisture: float) -> float:
    """Lower heating value as fired, J/kg: dry LHV · (1 − w) − 2.443e6 w, with w on a wet basis."""
    return dry_lhv * (1 - moisture) - LATENT_HEAT * moisture


def dry_lhv_from(lhv: float, moisture: float) -> float:
    """The inverse of `wet_lhv`."""
    return (lhv + LATENT_HEAT * moisture) / (1 - moisture)


def moisture_from(lhv: float, dry_lhv: float) -> float:
    """The moisture at which `wet_lhv` gives this value."""
    return (dry_lhv - lhv) / (dry_lhv + LATENT_HEAT)


def channiwala_parikh(dry: Analysis) -> float:
    """Dry lower heating value in J/kg, estimated from the analysis.

    HHV = 34.91 C + 117.83 H + 10.05 S − 10.34 O − 1.51 N − 2.11 ash in MJ/kg, from mass fractions.

    The higher value of Channiwala and Parikh (2002), less the latent heat of the water formed.
    """
    ash = 1 - dry.c - dry.h - dry.o - dry.n - dry.s
    higher = 34.91 * dry.c + 117.83 * dry.h + 10.05 * dry.s - 10.34 * dry.o - 1.51 * dry.n
    return (higher - 2.11 * ash) * 1e6 - LATENT_HEAT * WATER_PER_HYDROGEN * dry.h
