"""The note of `burner`."""

from service.notes.subject import Subject

SUBJECT = Subject(
    title="Gas burner",
    headline=("power_w", "heat_input_kw", "meter_s_per_ft3", "excess_air_pct"),
    method=(
        "The power is the metered flow, corrected for pressure and temperature, times the heating "
        "value. The air and the flue gas follow from the mass of gas burnt.",
    ),
    limits=("The gas is ideal and dry. Natural gas counts as methane.",),
)
