"""Which values of a completed request the caller did not give."""

from typing import Any


def defaults_in(completed: Any, sent: Any, prefix: str = "") -> list[str]:
    """Their dotted paths. An object that was left out is named, and not its fields."""
    paths = []
    if isinstance(completed, dict) and isinstance(sent, dict):
        for name, value in completed.items():
            if name not in sent:
                paths.append(prefix + name)
            elif isinstance(value, dict | list):
                paths += defaults_in(value, sent[name], f"{prefix}{name}.")
    elif isinstance(completed, list) and isinstance(sent, list):
        for index, (item, given) in enumerate(zip(completed, sent, strict=False)):
            if isinstance(item, dict):
                paths += defaults_in(item, given, f"{prefix}{index}.")
    return paths
