"""Fields that mean the same in several requests."""

from schemas.fields import Quantity


def altitude() -> Quantity:
    return Quantity("Height of the site above sea level.", -400, 5000, default=0)


def refinement() -> Quantity:
    meaning = "Divides the size of the march's cells. 2 halves them, to show that a result holds."
    return Quantity(meaning, 1, 4, default=1)


def heat_input() -> Quantity:
    meaning = "Firing rate on the lower heating value: the appliance's output over its efficiency."
    return Quantity(meaning, 0.2, 5000)


def fuel_rate(meaning: str = "Firing rate, as fuel burnt.") -> Quantity:
    return Quantity(meaning, 0.05, 1000)
