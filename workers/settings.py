"""Every `HEARTHCALC_*` setting, read and checked here and nowhere else."""

import os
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


def _setting(default: Any, read: Callable[[str], Any]) -> Any:
    return field(default=default, metadata={"read": read}, repr=False)


@dataclass(frozen=True)
class Settings:
    # Where things are
    redis_url: str = _setting("", _url("redis", "rediss", "unix"))
    results_url: str = _setting("", _folder_or_bucket)
    url: str = _setting("http://127.0.0.1:8000", _url("http", "https"))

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
