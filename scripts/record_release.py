"""Record what a release promises, for tests/released to hold every later one to it.

Run it in a checkout of that release: `python path/to/record_release.py FOLDER`.
"""

import ast
import importlib
import inspect
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

PACKAGES = ("hearthcalc", "schemas", "service", "solvers", "workers")
Record = dict[str, Any]


def _assigned(body: list[ast.stmt]) -> Iterator[str]:
    """The names that a module or a class defines, as opposed to those that it imports."""
    for statement in body:
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            yield statement.name
        elif isinstance(statement, ast.Assign | ast.AnnAssign):
            targets = statement.targets if isinstance(statement, ast.Assign) else [statement.target]
            for node in (node for target in targets for node in ast.walk(target)):
                if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
                    yield node.id


def parameters(thing: Any) -> list[str] | None:
    """As in `a`, `b=`, `*rest`, `*c=` and `**more`: a star after the positional, = if optional."""
    thing = inspect.unwrap(getattr(thing, "py_func", thing))
    if not (inspect.isfunction(thing) or inspect.ismethod(thing) or inspect.isclass(thing)):
        return None
    try:
        declared = inspect.signature(thing).parameters.values()
    except ValueError:
        return None
    marks = {"VAR_POSITIONAL": "*{}...", "KEYWORD_ONLY": "*{}", "VAR_KEYWORD": "**{}..."}
    return [
        marks.get(each.kind.name, "{}").format(each.name) + "=" * (each.default is not each.empty)
        for each in declared
    ]


def _names_of(module: Any) -> Record:
    body = ast.parse(Path(module.__file__).read_text("utf-8")).body
    names = {name: parameters(getattr(module, name)) for name in _assigned(body)}
    for kind in (statement for statement in body if isinstance(statement, ast.ClassDef)):
        owner = getattr(module, kind.name)
        for member in _assigned(kind.body):
            if hasattr(owner, member):
                names[f"{kind.name}.{member}"] = parameters(getattr(owner, member))
    return {name: value for name, value in names.items() if "._" not in f".{name}"}


def python_names() -> Record:
    """By module, each name without an underscore, with its parameters if it takes any."""
    sources = sorted(path for package in PACKAGES for path in Path(package).rglob("*.py"))
    modules = [".".join(path.with_suffix("").parts).removesuffix(".__init__") for path in sources]
    return {name: _names_of(importlib.import_module(name)) for name in modules if "._" not in name}


def _without_prose(node: Any, *, holds_names: bool = False) -> Any:
    if isinstance(node, list):
        return [_without_prose(item) for item in node]
    if not isinstance(node, dict):
        return node
    return {
        key: _without_prose(value, holds_names=key == "properties" and not holds_names)
        for key, value in node.items()
        if holds_names or key not in ("description", "summary", "example", "examples", "title")
    }


def http_names() -> Record:
    """The OpenAPI document, without the words that are for people."""
    import yaml

    document = _without_prose(yaml.safe_load(Path("openapi.yaml").read_text("utf-8")))
    return {"paths": document["paths"], **document["components"]}


def _write(record: Record, target: Path) -> None:
    """A line for each entry of each part, so that a later record compares well with this one."""

    def lines(part: Record) -> str:
        return ",".join(f"\n  {json.dumps(k)}: {json.dumps(v)}" for k, v in part.items())

    parts = (f" {json.dumps(name)}: {{{lines(part)}}}" for name, part in record.items())
    target.write_text("{\n" + ",\n".join(parts) + "\n}\n", "utf-8")


if __name__ == "__main__":
    sys.path.insert(0, str(Path.cwd()))
    folder = Path(sys.argv[1])
    folder.mkdir(exist_ok=True)
    _write(python_names(), folder / "python.json")
    _write(http_names(), folder / "openapi.json")
