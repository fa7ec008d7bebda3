"""The limits of a container, from files laid out as Linux lays them out."""

import os

import pytest

from workers import cores

GIB = 2**30
V2 = "30 23 0:26 {} /sys/fs/cgroup rw,nosuid shared:4 - cgroup2 cgroup2 rw,nsdelegate\n"
V1 = "31 25 0:27 /docker/a /sys/fs/cgroup/{0} ro,nosuid - cgroup cgroup rw,{0}\n"
LAYOUTS = {
    "version 2, in its own namespace": (
        "0::/\n",
        V2.format("/"),
        {"cpu.max": "250000 100000", "memory.max": 4 * GIB, "memory.high": "max"},
    ),
    "version 2, limited from above": (
        "0::/pods/one\n",
        V2.format("/"),
        {
            "pods/cpu.max": "150000 50000",
            "pods/memory.max": 4 * GIB,
            "pods/one/cpu.max": "max 100000",
            "pods/one/memory.max": 8 * GIB,
        },
    ),
    "version 1, under Docker": (
        "5:cpuset:/other\n4:cpu,cpuacct:/docker/a\n3:memory:/docker/a\n0::/\n",
        V1.format("cpu,cpuacct") + V1.format("memory"),
        {
            "cpu,cpuacct/cpu.cfs_quota_us": 300000,
            "cpu,cpuacct/cpu.cfs_period_us": 100000,
            "memory/memory.limit_in_bytes": 4 * GIB,
        },
    ),
}


@pytest.fixture
def host(tmp_path, monkeypatch):
    """Of 64 cores and 256 GiB."""
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(64), raising=False)
    monkeypatch.setattr(os, "cpu_count", lambda: 64)
    monkeypatch.setattr(os, "sysconf", {"SC_PAGE_SIZE": GIB, "SC_PHYS_PAGES": 256}.get)

    def lay_out(memberships, mounts, limits):
        files = {"proc/self/cgroup": memberships, "proc/self/mountinfo": mounts}
        files |= {f"sys/fs/cgroup/{name}": f"{text}\n" for name, text in limits.items()}
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text)
        return tmp_path

    return lay_out


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_tightest_limit_counts(host, layout):
    root = host(*LAYOUTS[layout])
    assert (cores.usable_cores(root), cores.usable_memory(root)) == (3, 4 * GIB)


def test_with_no_limit_the_machine_counts(host, tmp_path):
    unlimited = {"cpu,cpuacct/cpu.cfs_quota_us": -1, "memory/memory.limit_in_bytes": 2**63 - 4096}
    memberships, mounts, limits = LAYOUTS["version 1, under Docker"]
    for root in (tmp_path / "no cgroups", host(memberships, mounts, limits | unlimited)):
        assert (cores.processes_for_serve(root), cores.usable_memory(root)) == (64, 256 * GIB)


@pytest.mark.parametrize(("memory", "alone", "in_serve"), [(GIB // 8, 1, 1), (4 * GIB, 41, 6)])
def test_processes_fit_the_memory_too(host, memory, alone, in_serve):
    root = host("0::/\n", V2.format("/"), {"memory.max": memory})
    assert (cores.processes_for_worker(root), cores.processes_for_serve(root)) == (alone, in_serve)
