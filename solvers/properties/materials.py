"""The named wall materials. Plain data, with no compiled code: the schemas read it."""

from typing import NamedTuple

from solvers.properties.constants import ZERO_CELSIUS

# Points of (temperature in K, conductivity in W/m·K), by rising temperature.
Curve = tuple[tuple[float, float], ...]


class Material(NamedTuple):
    conductivity: Curve  # W/m·K against K
    emissivity: float
    combustible: bool
    source: str


def _curve(by_celsius: dict[int, float]) -> Curve:
    return tuple((temp + ZERO_CELSIUS, value) for temp, value in by_celsius.items())


def constant(conductivity: float) -> Curve:
    """A curve with the same conductivity, in W/m·K, at every temperature."""
    return _curve({20: conductivity})


def wool_curve(cold: float, growth: float) -> Curve:
    """k = cold + growth · (t / 500 °C)² in W/m·K, sampled from 0 to 1200 °C."""
    return _curve({temp: cold + growth * (temp / 500) ** 2 for temp in range(0, 1201, 50)})


# The only constants in the project that are fitted to the rig: see scripts/fit_wool.py.
CHIMNEY_WOOL = (0.0372, 0.0801)

_THESIS = "chimney thesis (2011)"
_STAINLESS_304 = {27: 14.9, 127: 16.6, 327: 19.8, 527: 22.6, 727: 25.4, 927: 28.0, 1227: 31.7}
_GALVALUME = {20: 46.0, 100: 52.0, 200: 58.0, 400: 68.0, 600: 70.0}
_ROCK_WOOL = {10: 0.033, 50: 0.037, 200: 0.060}
_CERAMIC_BLANKET = {200: 0.05, 400: 0.08, 600: 0.13, 800: 0.19, 1000: 0.27}
_FIRECLAY = {400: 1.05, 600: 1.10, 800: 1.15, 1000: 1.18, 1200: 1.22}

BRIGHT_STAINLESS = 0.2  # its emissivity
METALS = ("stainless-304", "stainless-430", "galvalume", "black-steel")

MATERIALS = {
    "stainless-304": Material(
        _curve(_STAINLESS_304), 0.8, False, f"{_THESIS}; emissivity once oxidised, unconfirmed"
    ),
    "stainless-430": Material(constant(26.0), BRIGHT_STAINLESS, False, f"{_THESIS}; bright"),
    "galvalume": Material(_curve(_GALVALUME), 0.102, False, _THESIS),
    "black-steel": Material(constant(50.0), 0.89, False, f"EN 12524; paint: {_THESIS}"),
    "chimney-wool": Material(wool_curve(*CHIMNEY_WOOL), 0.9, False, "fitted to the bare rig"),
    "rock-wool": Material(_curve(_ROCK_WOOL), 0.9, False, "TIASA handbook, 120 kg/m³"),
    "ceramic-blanket": Material(_curve(_CERAMIC_BLANKET), 0.9, False, "maker's sheet, 128 kg/m³"),
    "fireclay": Material(_curve(_FIRECLAY), 0.9, False, "VDI Heat Atlas, 2150 kg/m³"),
    "brick": Material(constant(0.895), 0.9, False, "ASHRAE, fired clay, 1920 kg/m³"),
    "concrete": Material(constant(1.35), 0.9, False, "EN 12524, 2000 kg/m³"),
    # Its paper faces burn.
    "plasterboard": Material(constant(0.25), 0.9, True, "EN 12524"),
    "plywood": Material(constant(0.12), 0.833, True, f"{_THESIS}; handbook conductivity"),
    "timber": Material(constant(0.13), 0.9, True, "EN 12524, 500 kg/m³"),
}
