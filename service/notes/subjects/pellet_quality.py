"""The note of `pellet-quality`."""

from service.notes.subject import Subject

SUBJECT = Subject(
    title="Pellet quality",
    headline=("lhv_kj_kg", "moisture_pct", "fuel_mass_kg", "storage_volume_m3"),
    omitted=("not_measured",),  # a warning lists them
    method=("Each measurement is compared with its limit. What was not measured is not judged.",),
    limits=("ENplus also limits metals, the raw material and the share of long pellets.",),
)
