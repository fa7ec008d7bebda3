"""Heating water. Plain data, with no compiled code: the schemas read it."""

from typing import Any

from solvers.properties.constants import ZERO_CELSIUS

# The trade's 1163 Wh/m³·K, in J/m³·K: a cubic metre stands for a tonne of water.
WATER_HEAT_CAPACITY = 1163 * 3600.0
# Above any heating circuit, pressurised or not. No solver looks further.
MAX_WATER_TEMP_C = 150.0
MAX_WATER_TEMP = ZERO_CELSIUS + MAX_WATER_TEMP_C
# The usual top of a buffer tank, and so of the water that a wood boiler supplies.
USUAL_MAX_WATER_TEMP_C = 95.0
_KELL = (-280.54253e-12, 105.56302e-9, -46.170461e-6, -7.9870401e-3, 16.945176, 999.83952)


def water_density(temp: Any) -> Any:
    """Density of liquid water in kg/m³, at a temperature in K or a column of them.

    A quintic in °C over a line, from 0 to 150 °C. Kell (1975), equation 16.
    """
    celsius, numerator = temp - ZERO_CELSIUS, 0.0
    for coefficient in _KELL:
        numerator = numerator * celsius + coefficient
    return numerator / (1 + 16.879850e-3 * celsius)
