import pytest

from schemas.labels import label_of, label_of_choice


@pytest.mark.parametrize(
    ("name", "label"),
    [
        ("max_liner_temp_c", "Maximum liner temperature"),
        ("fuel_rate_kg_h", "Fuel rate"),
        ("air_ratio", "Air ratio"),
        ("co2_dry_pct", "CO₂ in the dry gas"),
        ("c", "Carbon"),
    ],
)
def test_a_label_is_the_name_spelt_out_without_its_unit(name, label):
    assert label_of(name) == label


def test_a_choice_reads_as_words():
    assert label_of_choice("black-steel") == "Black steel"
    assert label_of_choice("stainless-304") == "Stainless steel 304"
