"""A caller's request and files, as the JSON that the service takes."""

import json
import os
from base64 import b64encode
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from hearthcalc.errors import InvalidRequest

Document = dict[str, Any]
Files = Mapping[str, str | os.PathLike[str]]  # by the request's field, such as `weather`

STUDIES = {"sweep": "/v1/sweeps", "optimization": "/v1/optimizations"}


def _refusal(pointer: str, detail: str) -> InvalidRequest:
    errors = [{"pointer": pointer, "detail": detail}]
    return InvalidRequest("The request has 1 fault.", "invalid-request", errors=errors)


def _plain(value: Any, pointer: str) -> Any:
    """In JSON's own types. Numbers and lists may come from numpy or pandas."""
    if isinstance(value, Mapping):
        return {key: _plain(item, f"{pointer}/{key}") for key, item in value.items()}
    if isinstance(value, list | tuple | range):
        return [_plain(item, f"{pointer}/{index}") for index, item in enumerate(value)]
    if isinstance(value, str | int | float | None):
        return value
    if isinstance(value, os.PathLike):
        return _file(value, pointer)
    if hasattr(value, "tolist"):
        return _plain(value.tolist(), pointer)
    raise _refusal(pointer, f"JSON cannot hold a value of the type {type(value).__name__}.")


def _file(path: str | os.PathLike[str], pointer: str) -> Document:
    try:
        return {"base64": b64encode(Path(path).expanduser().read_bytes()).decode()}
    except OSError as error:
        raise _refusal(pointer, f"Cannot read {path}: {error.strerror}.") from None


def encoded(name: str, request: Mapping[str, Any], files: Files | None = None) -> bytes:
    """A study's files go into its `base`. The options of a file stay in the request's field."""
    document, pointer = _plain(request, ""), "/base" if name in STUDIES else ""
    for field, path in (files or {}).items():
        design = document.setdefault("base", {}) if pointer else document
        options = design.setdefault(field, {}) if isinstance(design, dict) else None
        if not isinstance(options, dict) or {"base64", "text"} & options.keys():
            raise _refusal(f"{pointer}/{field}", "This is given in the request, and as a file too.")
        options |= _file(path, f"{pointer}/{field}")
    return json.dumps(document).encode()


def blame_files(error: InvalidRequest, files: Files | None) -> None:
    """Move a file's faults from its `base64`, which the caller never wrote, to its field."""
    for fault in error.errors:
        if fault["pointer"].endswith(tuple(f"/{field}/base64" for field in files or ())):
            fault["pointer"] = fault["pointer"].removesuffix("/base64")
