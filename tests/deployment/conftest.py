import os
import shutil
import tempfile
from pathlib import Path

import pytest

from tests.deployment.host import Host
from tests.deployment.image import build


@pytest.fixture(scope="session")
def scratch():
    """A folder that other users can enter, which pytest's own is not."""
    assert os.geteuid() == 0, "These tests start processes as other users, which takes root."
    assert shutil.which("redis-server"), "Install Debian's redis-server."
    before = os.umask(0o022)
    with tempfile.TemporaryDirectory(prefix="hearthcalc-deployment-") as folder:
        Path(folder).chmod(0o755)
        yield Path(folder)
    os.umask(before)


@pytest.fixture(scope="session")
def image(scratch):
    return build(scratch)


@pytest.fixture
def host(image, scratch):
    folder = Path(tempfile.mkdtemp(dir=scratch))
    folder.chmod(0o755)
    host = Host(image, folder)
    yield host
    host.close()
