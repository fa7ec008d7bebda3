import re

import pandas as pd
import pytest
from playwright.sync_api import expect

from schemas.catalogue import CALCULATIONS
from tests.page.visit import PHONE

pytestmark = pytest.mark.slow

THICKNESS = "wall.1.thickness_mm"


@pytest.mark.parametrize("name", [name for name, one in CALCULATIONS.items() if one.sweepable])
def test_the_sweep_that_is_proposed_runs(visit, name):
    here = visit(f"/#{name}", **PHONE)
    here.page.get_by_text("Sweep", exact=True).click()
    given = here.page.locator("optgroup").first.locator("option")
    here.vary(given.filter(has_text="(").first.get_attribute("value"))
    here.run()
    expect(here.note).to_be_visible()
    result = here.job()["result"]
    assert result["counts"]["ok"] > 0
    assert any(span.get("min") is not None for span in result["ranges"].values())
    assert not here.overflows()


def test_a_range_and_a_choice_make_a_table(visit):
    here = visit("/#chimney")
    here.vary(THICKNESS, From="1 in", To="2 in", Values=3)
    here.vary("flue_gas.fuel.moisture_basis", "And vary")
    here.page.get_by_role("checkbox", name="Heat loss (W)").uncheck()
    here.page.locator("#study").get_by_text("Section 2", exact=True).click()
    here.page.get_by_role("checkbox", name="Hot spot temperature").check()
    expect(here.page.get_by_text("6 designs")).to_be_visible()
    here.run()
    table = pd.read_parquet(here.download("Table (Parquet)"))
    assert list(table[THICKNESS]) == pytest.approx([25.4, 25.4, 38.1, 38.1, 50.8, 50.8])
    assert table["sections.1.hot_spot_temp_c"].notna().all()
    assert "heat_loss_w" not in table
    assert list(pd.read_csv(here.download("Table (CSV)")).columns) == list(table.columns)
    assert here.run_curl()["result"] == here.job()["result"]


def test_what_varies_follows_its_field_when_the_list_changes(visit):
    here = visit("/#chimney")
    here.vary(THICKNESS)
    here.press("Remove: Layer 1")
    assert list(here.run()["vary"]) == ["wall.0.thickness_mm"]
    here.press("Remove: Layer 1")
    here.press("Run the sweep")
    chooser = here.page.get_by_label("Vary", exact=True)
    expect(chooser).to_be_focused()
    expect(chooser).to_have_accessible_description("Choose a field to vary.")


def test_errors_stand_beside_the_range_or_the_design(visit):
    here = visit("/#chimney")
    here.vary(THICKNESS, To="thick")
    here.run()
    expect(here.page.get_by_label("To (mm)")).to_have_attribute("aria-invalid", "true")
    here.page.get_by_label("To (mm)").fill("50")
    here.design.get_by_label("Inner diameter").fill("")
    here.run()
    expect(here.design.get_by_label("Inner diameter")).to_have_attribute("aria-invalid", "true")


def test_a_long_sweep_shows_its_progress_and_is_cancelled(visit, service):
    here = visit("/#chimney")
    here.vary(THICKNESS, Values=20_000_000)
    here.start()
    expect(here.page.get_by_text(re.compile(r"of 20,000,000 designs, .* left"))).to_be_visible()
    assert 0 < here.page.get_by_role("progressbar").evaluate("bar => bar.value") < 1
    here.press("Cancel")
    expect(here.page.get_by_role("heading", name="Cancelled")).to_be_visible()
    assert service.request("GET", "/v1/jobs").json()["jobs"][0]["status"] == "cancelled"
