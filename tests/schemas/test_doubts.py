"""A doubt on a request reaches the result, whichever way the request is solved."""

import pytest

import hearthcalc
from schemas.catalogue import CALCULATIONS
from schemas.defaults import defaults_in
from schemas.doubts import doubts_on
from schemas.studies.sweep import SweepRequest
from service.notes.language import Language
from service.notes.verdict import warning_lines
from tests.helpers import example, faults, warning_codes
from workers.process.tasks import run_calculation

LOGS = {"fuel": {"preset": "logs"}}
DOUBTED = LOGS | {"air_ratio": "150 %"}
FUELS = {
    "combustion": "fuel",
    "buffer-tank": "fuel",
    "chimney": "flue_gas.fuel",
    "chimney-draught": "fuel",
    "installation": "fuel",
    "radiant-tube": "fuel",
}


def burnt(request):
    return hearthcalc.calculate("combustion", request)


def doubted(result):
    found = (each["figures"] for each in result["warnings"] if each["code"] == "ambiguous-unit")
    return [(figures["path"], figures["value"]) for figures in found]


def swept(**members):
    study = {"calculation": "combustion", "base": LOGS, "outputs": ["flame_temp_c"]} | members
    return hearthcalc.summary_of(hearthcalc.sweep(study))


def test_the_warning_gives_the_reading_and_the_inputs_can_be_sent_again():
    result = burnt(DOUBTED)
    assert doubted(result) == [("air_ratio", 1.5)]
    assert result["inputs"].keys() <= CALCULATIONS["combustion"].schema.fields.keys()
    assert burnt(result["inputs"]) == result | {"warnings": []}


def test_a_doubt_outlasts_the_job_store(client, store):
    job = client.post("/v1/calculations/combustion", json=DOUBTED).json
    run_calculation(store, job["id"], "")
    assert client.get(f"/v1/jobs/{job['id']}").json["result"] == burnt(DOUBTED)


def test_a_note_words_the_doubt_in_french():
    result = burnt(DOUBTED | {"air_temp_c": "20°"})
    (_, ratio), (_, temp) = warning_lines(result, Language("fr"))
    assert "'150 %' a été lue comme le nombre 1,5. S’il s’agit" in ratio
    assert "comme 20 °C. Les degrés" in temp


def test_a_note_lists_dangers_first_and_information_last():
    levels = [{"level": "info"}, {}, {"level": "danger"}]
    warnings = [{"code": "x", "message": str(at), **level} for at, level in enumerate(levels)]
    assert [text for _, text in warning_lines({"warnings": warnings}, Language("en"))] == [*"210"]


def test_a_completed_request_keeps_its_doubts_apart():
    schema = CALCULATIONS["combustion"].schema
    request = schema.load(DOUBTED)
    assert all(path.partition(".")[0] in schema.fields for path in defaults_in(request, DOUBTED))
    assert schema.load(request) == schema.load(LOGS | {"air_ratio": 1.5})


@pytest.mark.parametrize(
    "members",
    [
        {"base": DOUBTED, "vary": {"exit_temp_c": [200, 300]}},
        {"vary": {"air_ratio": ["150 %", 2]}},
        {"vary": {"air_ratio": {"from": "150 %", "to": 2, "count": 2}}},
        {"cases": [{"air_ratio": "150 %"}, {"air_ratio": "150 %", "exit_temp_c": 300}]},
        {"vary": {"air_ratio": [1.2, 2]}, "limits": {"air_ratio": {"max": "150 %"}}},
    ],
)
def test_a_sweep_tells_of_a_doubt_once(members):
    summary = swept(**members)
    assert doubted(summary) == [("air_ratio", 1.5)]
    assert summary["inputs"].keys() <= SweepRequest().fields.keys()


def test_a_case_too_large_to_read_is_only_an_invalid_row():
    summary = swept(cases=[{"air_ratio": "1e999 %"}, {"air_ratio": 2}])
    assert (summary["counts"], summary["warnings"]) == ({"invalid": 1, "ok": 1}, [])


def test_a_value_that_the_sweep_replaces_is_not_doubted():
    assert not swept(base=DOUBTED, vary={"air_ratio": [2, 3]})["warnings"]


def test_an_optimization_tells_of_the_doubts_in_its_base_and_its_ranges():
    vary = {"exit_temp_c": ["200°", 300]}
    study = {"calculation": "combustion", "base": DOUBTED, "vary": vary}
    result = hearthcalc.optimize(study | {"maximize": "efficiency_pct"})
    assert sorted(doubted(result)) == [("air_ratio", 1.5), ("exit_temp_c", 200)]


def test_a_schemas_own_doubt_goes_by_row():
    summary = swept(base={"fuel": {"preset": "pellets"}}, vary={"fuel.moisture_pct": [8, 20, 30]})
    assert summary["warning_counts"] == {"preset-overridden": 2}


def test_excess_air_is_the_ratio_less_one():
    by_excess, by_ratio = burnt(LOGS | {"excess_air_pct": 150}), burnt(LOGS | {"air_ratio": 2.5})
    assert by_excess | {"inputs": None} == by_ratio | {"inputs": None}
    assert "/excess_air_pct" in faults("combustion", DOUBTED | {"excess_air_pct": 50})
    assert warning_codes(burnt(LOGS | {"excess_air_pct": 1.5})) >= {"ambiguous-unit"}


@pytest.mark.parametrize("first", ["logs", "pellets", "methane", "propane"])
@pytest.mark.parametrize("second", ["logs", "pellets", "methane", "propane"])
def test_a_preset_changed_in_the_inputs_is_warned_of(first, second):
    fuel = burnt({"fuel": {"preset": first}})["inputs"]["fuel"] | {"preset": second}
    assert ("preset-overridden" in warning_codes(burnt({"fuel": fuel}))) == (first != second)


@pytest.mark.parametrize(("name", "path"), FUELS.items())
def test_every_calculation_doubts_its_fuel(name, path):
    fuel = {"preset": "logs", "dry_analysis_pct": {"c": 75, "h": 25}}
    schema = CALCULATIONS[name].schema
    request = schema.load(example(name, {path: fuel}))
    assert "preset-overridden" in {each.code for each in doubts_on(schema, request) if each.when}


def test_a_measured_wood_is_still_its_preset_but_a_stale_heating_value_is_not():
    bark = {"preset": "chips", "dry_analysis_pct": {"c": 53, "h": 5.8, "ash": 4}}
    assert not burnt({"fuel": bark})["warnings"]
    assert warning_codes(burnt({"fuel": bark | {"dry_lhv_kj_kg": 17_000}})) == {"heating-value"}


def priced(*prices, **members):
    items = [{"item": item, "price": p} for item, p in zip(("tank", "pipe"), prices, strict=False)]
    return example("installation", {"prices": {"items": items, **members}})


def test_a_bill_takes_the_currency_of_its_prices():
    prices = CALCULATIONS["installation"].schema.load(priced("£900", "12 GBP"))["prices"]
    assert prices["currency"] == "£"


@pytest.mark.parametrize(
    ("house", "pointer"),
    [
        (priced("$900", currency="EUR"), "/prices/items/0/price"),
        (priced("900 €", "£12"), "/prices/items/1/price"),
        (priced(900, currency="€", fuel_per_tonne="385 CHF/t"), "/prices/fuel_per_tonne"),
        (
            priced("$9") | {"catalogue": {"text": "Name;W;Prix €\nA;900;80"}},
            "/prices/items/0/price",
        ),
    ],
)
def test_a_second_currency_is_refused(house, pointer):
    assert list(faults("installation", house)) == [pointer]


@pytest.mark.parametrize(
    "members",
    [{"vary": {"prices.items.0.price": ["$900"]}}, {"cases": [{"prices.items.0.price": "$900"}]}],
)
def test_a_sweep_refuses_a_second_currency(members):
    with pytest.raises(hearthcalc.InvalidRequest) as refusal:
        swept(calculation="installation", base=priced("9 €"), outputs=["bill.total"], **members)
    assert "other prices are in €" in refusal.value.errors[0]["detail"]
