"""What a typed value was taken to mean, and the reasons to doubt it."""

from enum import StrEnum
from typing import NamedTuple


class Reason(StrEnum):
    """Why a text may mean something else. Each ends the message of an `ambiguous-unit` warning."""

    AIR_PERCENT = "If it is the excess air that an analyser shows, send it as excess_air_pct."
    BARE_DEGREES = "The degrees were taken as Celsius. Write °C or °F."
    FRACTION = "The stroke was taken as a division. If that is not meant, send one plain number."
    GALLON = "A US gallon was taken, and an imperial one is 20 % more. Write US gal or UK gal."
    GRADIAN = "A grad was taken as 0.9°. Write ° or gon."
    HORSEPOWER = "Horsepower has several sizes, and 746 W was taken. Send the power in kW."
    HUMIDITY = "It was taken as a share of the air's mass, and not as a relative humidity."
    MBTU = "MBtu is a thousand Btu to some, and a million to others. Write kBtu or MMBtu."
    MILLI = "A small m means milli, but mega is likelier in heating. Write MJ or MWh, or J or Wh."
    NOMINAL_SIZE = "DN names a pipe by its bore, and its outside is larger. Send the true size."
    NORMAL_VOLUME = "It was taken as plain cubic metres, with no correction from 0 °C."
    PITCH = "It was taken as a rise over a run. If that is not meant, send degrees."
    POINT = "Its point could mark thousands or decimals. Write it with no mark for thousands."
    R_VALUE = "The R-value was taken in US units. For a metric one, write m²·K/W."
    RARE_UNIT = "This is not a usual unit in heating. Check the value, or send it in another unit."
    TON = "A US ton of 907 kg was taken. Write t for 1000 kg."


class Reading(NamedTuple):
    value: float  # in the field's unit
    doubt: Reason | None = None
    currency: str = ""  # of a price that names one


def rounded(value: float) -> float:
    """Twelve digits drop the noise of a conversion: 140 °F is 60 °C exactly."""
    return float(f"{value:.12g}")
