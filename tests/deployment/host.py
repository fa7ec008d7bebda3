"""Containers as local processes: their own command, environment and user, and nothing of ours.

Only places change. Folders move into the scratch folder, and every address to a free port on
loopback. Debian's Redis stands for the Valkey image.
"""

import os
import re
import signal
import socket
import subprocess
from contextlib import suppress
from dataclasses import dataclass, field

import urllib3

from tests.deployment.image import SYSTEM_PATH, moved
from tests.harness import until

API_PORT, REDIS_PORT = 8000, 6379
TEST_ENV = {
    # numba then prints each kernel that it loads or saves.
    "NUMBA_DEBUG_CACHE": "1",
    # The S3 client must not look for a cloud's metadata service.
    "AWS_EC2_METADATA_DISABLED": "true",
}


@dataclass
class Container:
    role: str
    user: str = ""  # uid:gid; by default the image's
    command: list = field(default_factory=list)  # by default the image's ENTRYPOINT
    args: list = field(default_factory=list)
    env: dict = field(default_factory=dict)
    volume: str = ""  # the name of what is mounted at /data
    probes: list = field(default_factory=list)  # each a command, or a path to GET
    grace_s: int = 10


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Process:
    def __init__(self, host, container):
        self.host, self.container, self.popen = host, container, None
        self.uid, self.gid = map(int, (container.user or host.image.user).split(":"))
        assert self.uid != 0
        name = f"{container.role}-{len(host.processes)}"
        self.log = host.folder / f"{name}.log"
        self.tmp = self._owned(f"{name}-tmp")
        self.folders = {"/opt": host.image.path("/opt"), "/tmp": self.tmp}
        # With no volume, it is as on a read-only root.
        self.folders["/data"] = self._owned(container.volume) if container.volume else "/dev/null"
        base = {"PATH": SYSTEM_PATH} if container.role == "valkey" else host.image.env
        env = base | container.env | TEST_ENV | {"TMPDIR": "/tmp"}
        self.env = {name: self._local(value) for name, value in env.items()}
        self.port = host.redis_port if container.role == "valkey" else free_port()

    def _owned(self, name):
        folder = self.host.folder / name
        folder.mkdir(exist_ok=True)
        os.chown(folder, self.uid, self.gid)
        return folder

    def _local(self, text):
        text = re.sub(rf"[\w.-]+:{REDIS_PORT}\b", f"127.0.0.1:{self.host.redis_port}", text)
        return moved(text.replace("0.0.0.0", "127.0.0.1"), self.folders)

    def spawn(self, command, **options):
        def local(word):
            word = re.sub(rf"\b({API_PORT}|{REDIS_PORT})\b", str(self.port), word)
            return self._local(re.sub(r"\bvalkey-(server|cli)\b", r"redis-\1", word))

        words = [local(word) for word in command]
        if words[0] == "redis-server":
            words += ["--bind", "127.0.0.1", "--port", str(self.port)]
        identity = {"user": self.uid, "group": self.gid, "extra_groups": []}
        return subprocess.Popen(words, env=self.env, cwd="/", **identity, **options)

    def start(self):
        image, container = self.host.image, self.container
        command = container.command or image.entrypoint
        args = container.args or ([] if container.command else image.cmd)
        with self.log.open("a") as log:
            self.popen = self.spawn(
                [*command, *args], stdout=log, stderr=log, start_new_session=True
            )

    def passes(self, probe):
        if isinstance(probe, list):
            return self.spawn(probe, stderr=subprocess.DEVNULL).wait(30) == 0
        with suppress(urllib3.exceptions.HTTPError):
            return self.request("GET", probe).status == 200
        return False

    def is_healthy(self):
        assert self.popen.poll() is None, self.log.read_text()
        return all(map(self.passes, self.container.probes))

    def request(self, method, path, **options):
        url = f"http://127.0.0.1:{self.port}{path}"
        return urllib3.request(method, url, retries=False, timeout=90, **options)

    def stop(self):
        """As a kubelet does: SIGTERM to the first process only. Returns its exit code."""
        self.popen.terminate()
        return self.popen.wait(self.container.grace_s)


class Host:
    def __init__(self, image, folder):
        self.image, self.folder = image, folder
        self.redis_port = free_port()
        self.processes = []

    def add(self, container):
        """A process that is not yet started."""
        self.processes.append(Process(self, container))
        return self.processes[-1]

    def run(self, containers):
        """Start them all at once, in no helpful order, and wait for their probes to pass."""
        started = [self.add(container) for container in containers]
        for process in started:
            process.start()
        for process in started:
            until(process.is_healthy, 300)
        return started

    def all(self, role):
        return [process for process in self.processes if process.container.role == role]

    def close(self):
        """End what still runs, and print the logs, which pytest shows if the test failed."""
        for process in reversed(self.processes):
            if process.popen:
                if process.popen.poll() is None:
                    os.killpg(process.popen.pid, signal.SIGKILL)
                    process.popen.wait()
                log = re.sub(r"\[cache\].* loaded .*\n", "", process.log.read_text())
                print(f"--- {process.log.name}\n{log[-3000:]}")
