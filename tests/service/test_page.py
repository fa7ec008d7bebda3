"""What the page is served with. tests/page drives it in a browser."""

import re

import pytest

from service.app import create_app
from workers.settings import Settings


@pytest.mark.parametrize("path", ["/", "/docs"])
def test_a_page_and_its_assets_need_no_key(redis_url, path):
    client = create_app(Settings(redis_url=redis_url, api_keys=("a-key",))).test_client()
    addresses = re.findall(r'(?:src|href)="([^"]*)"', client.get(path).text)
    assert addresses
    for address in addresses:
        assert re.match("/[^/]", address)
        with client.get(address) as response:
            assert response.status_code == 200, address


def test_the_page_allows_nothing_inline_or_from_elsewhere(client):
    policy = client.get("/").headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'")
    sources = {source for directive in policy.split(";") for source in directive.split()[1:]}
    assert sources == {"'none'", "'self'"}
