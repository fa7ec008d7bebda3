"""Every public name of each release still imports from where it did, and takes the same calls."""

import importlib
import json
import subprocess
import sys
from functools import reduce
from pathlib import Path

import pytest

from scripts.record_release import parameters
from solvers.aliases import MOVED
from tests.harness import ROOT

MODULES = [
    pytest.param(module, names, id=f"{record.parent.name}:{module}")
    for record in sorted(Path(__file__).parent.glob("*/python.json"))
    for module, names in json.loads(record.read_text()).items()
]


def takes_the_same_calls(then, now):
    """Each old parameter keeps its name, its place and its default. New ones are optional."""
    bare = [name.rstrip("=") for name in now]
    for place, name in enumerate(then):
        if name.rstrip("=") not in bare:
            return False
        found = bare.index(name.rstrip("="))
        if (name[0] != "*" and found != place) or (name[-1] == "=" and now[found][-1] != "="):
            return False
    kept = {name.rstrip("=") for name in then}
    return all(name.endswith(("=", "...")) for name in now if name not in kept)


@pytest.mark.parametrize(("module", "names"), MODULES)
def test_a_released_module_keeps_its_names(module, names):
    loaded = importlib.import_module(module)
    for name, then in names.items():
        now = parameters(reduce(getattr, name.split("."), loaded))
        assert then is None or takes_the_same_calls(then, now), f"{name}: {then} became {now}"


@pytest.mark.parametrize(
    ("now", "holds"),
    [
        (["a", "b=", "c="], True),
        (["a=", "b=", "*c="], True),
        (["a", "b"], False),
        (["a"], False),
        (["a", "c=", "b="], False),
        (["a", "b=", "*c"], False),
    ],
)
def test_the_comparison_tells_an_addition_from_a_break(now, holds):
    assert takes_the_same_calls(["a", "b="], now) is holds


@pytest.mark.parametrize(("old", "new"), MOVED.items())
def test_an_old_path_is_the_very_module(old, new):
    assert importlib.import_module(old) is importlib.import_module(new)


def test_the_api_loads_no_numba():
    code = "import sys, service.app, service.command.run; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0


def test_each_package_says_what_it_holds():
    for package in ("hearthcalc", "schemas", "service", "solvers", "workers"):
        for source in (ROOT / package).rglob("__init__.py"):
            module = importlib.import_module(".".join(source.parent.relative_to(ROOT).parts))
            assert module.__doc__, source
            for name in module.__all__:
                assert hasattr(module, name) or importlib.import_module(f"{module.__name__}.{name}")
