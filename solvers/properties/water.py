"""Heating water. Plain data, with no compiled code: the schemas read it."""

from solvers.properties.constants import ZERO_CELSIUS

# The trade's 1163 Wh/m³·K, in J/m³·K: a cubic metre stands for a tonne of water.
WATER_HEAT_CAPACITY = 1163 * 3600.0
# Above any heating circuit, pressurised or not. No solver looks further.
MAX_WATER_TEMP_C = 150.0
MAX_WATER_TEMP = ZERO_CELSIUS + MAX_WATER_TEMP_C
# The usual top of a buffer tank, and so of the water that a wood boiler supplies.
USUAL_MAX_WATER_TEMP_C = 95.0
