import pytest

from tests.notes.desk import Desk


@pytest.fixture(scope="session")
def _desk(_valkey_url):
    return Desk(_valkey_url)


@pytest.fixture
def desk(_desk, redis_url):
    """One app for every test, on a Valkey that is emptied for each."""
    return _desk
