"""Real Chromium, on the pages of a real service."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.page.visit import Visit

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    """Debian's Chromium, or else the one that `playwright install chromium` fetches."""
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)


@pytest.fixture
def visit(browser, service):
    """Opens a page. The test fails on a script error, a breach of policy or an outside request."""
    visits = []

    def open_page(path, url=None, **device):
        visits.append(Visit(browser.new_context(**device), url or service.url, path))
        return visits[-1]

    yield open_page
    for one in visits:
        one.page.context.close()
    assert [complaint for one in visits for complaint in one.complaints] == []
