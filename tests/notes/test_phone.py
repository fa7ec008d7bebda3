"""A note on a phone, in real Chromium."""

import shutil

import pytest
from playwright.sync_api import sync_playwright

from tests.helpers import example
from tests.notes.houses import REAL_FLUE

pytestmark = pytest.mark.slow

OFF_THE_SCREEN = """() => [...document.querySelectorAll('td, th, dd, h1, p, li')]
    .filter(each => each.getBoundingClientRect().right > 390).map(each => each.textContent)"""


def test_no_text_is_off_a_screen_of_390_px(desk):
    jobs = [
        desk.calculate("installation", example("installation", REAL_FLUE)),
        desk.calculate("chimney", example("chimney")),
        desk.calculate("chimney-draught", example("chimney-draught")),
    ]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 390, "height": 844})
        for job_id in map(desk.find_decisive, jobs):
            for view in ("full", "summary"):
                page.set_content(desk.get(job_id, lang="fr", view=view).text)
                assert page.evaluate(OFF_THE_SCREEN) == []
                assert page.evaluate("document.documentElement.scrollWidth") == 390
