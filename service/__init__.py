"""The HTTP API and the `hearthcalc` command."""

__all__ = [
    "access",
    "app",
    "callbacks",
    "command",
    "context",
    "cors",
    "downloads",
    "headers",
    "job_view",
    "metrics",
    "notes",
    "parsing",
    "problems",
    "rate",
    "request_log",
    "routes",
    "spec",
    "uploads",
    "waiting",
]
