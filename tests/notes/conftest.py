import pytest

from tests.notes.desk import Desk


@pytest.fixture
def desk(redis_url):
    return Desk(redis_url)
