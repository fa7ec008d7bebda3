"""Every `HEARTHCALC_*` setting, read and checked here and nowhere else."""

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

PREFIX = "HEARTHCALC_"


class SettingsError(Exception):
    pass


def _whole(low: int, high: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not text.isdecimal() or not low <= int(text) <= high:
            raise ValueError(f"expected a whole number from {low} to {high}, not '{text}'")
        return int(text)

    return read


def _url(*schemes: str) -> Callable[[str], str]:
    def read(text: str) -> str:
        # The message leaves the value out: it may hold a password.
        if urlsplit(text).scheme not in schemes:
            raise ValueError(
                f"expected a URL that starts with {', '.join(s + '://' for s in schemes)}"
            )
        return text

    return read


def _folder_or_bucket(text: str) -> str:
    return _url("s3", "file")(text) if "://" in text else str(Path(text).expanduser().resolve())


def _flag(text: str) -> bool:
    if text.lower() not in ("true", "false", "1", "0"):
        raise ValueError(f"expected true or false, not '{text}'")
    return text.lower() in ("true", "1")


def _each(read: Callable[[str], str]) -> Callable[[str], tuple[str, ...]]:
    def read_all(text: str) -> tuple[str, ...]:
        if not (items := text.replace(",", " ").split()):
            raise ValueError("expected at least one item")
        return tuple(map(read, items))

    return read_all


def _keys(text: str) -> tuple[str, ...]:
    # A key is never cut at a space, which would make each of its words a key.
    keys = tuple(filter(None, map(str.strip, re.split(r"[,\n]", text))))
    if not keys or not all(re.fullmatch(r"[!-~]+", key) for key in keys):
        raise ValueError("expected keys between commas, each of ASCII characters and no space")
    return keys


def _origin(text: str) -> str:
    if not re.fullmatch(r"\*|https?://[\w.:\[\]-]+/?", text):
        raise ValueError(f"expected an origin such as https://example.com, not '{text}'")
    return text.rstrip("/").lower()


def _setting(default: Any, read: Callable[[str], Any]) -> Any:
    return field(default=default, metadata={"read": read}, repr=False)


@dataclass(frozen=True)
class Settings:
    # Where things are
    redis_url: str = _setting("", _url("redis", "rediss", "unix"))
    results_url: str = _setting("", _folder_or_bucket)
    url: str = _setting("http://127.0.0.1:8000", _url("http", "https"))
    api_key: str = _setting("", str)  # the one that `hearthcalc run` sends

    # Who may call
    api_keys: tuple[str, ...] = _setting((), _keys)
    allow_unauthenticated: bool = _setting(False, _flag)
    cors_origins: tuple[str, ...] = _setting((), _each(_origin))

    # Jobs
    job_ttl_s: int = _setting(7 * 86_400, _whole(1, 366 * 86_400))
    max_sweep_rows: int = _setting(20_000_000, _whole(1, 10**9))
    results_budget_mb: int = _setting(0, _whole(1, 10**9))  # by default, as the storage suits

    # The API
    max_wait_s: int = _setting(60, _whole(0, 600))
    max_body_bytes: int = _setting(8_000_000, _whole(1000, 10**9))

    @classmethod
    def read(cls, environment: Mapping[str, str]) -> "Settings":
        values, faults = {}, []
        for setting in fields(cls):
            name = PREFIX + setting.name.upper()
            if text := environment.get(name, "").strip():
                try:
                    values[setting.name] = setting.metadata["read"](text)
                except ValueError as error:
                    faults.append(f"{name}: {error}")
        if faults:
            raise SettingsError("\n".join(faults))
        return cls(**values)

    def require_redis(self) -> str:
        if not self.redis_url:
            raise SettingsError(
                f"{PREFIX}REDIS_URL is not set. Point it at a Redis or Valkey server, or run "
                "`hearthcalc serve`, which brings its own."
            )
        return self.redis_url


@cache
def current_settings() -> Settings:
    return Settings.read(os.environ)
