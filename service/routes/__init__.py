"""The routes, one blueprint a module."""

__all__ = ["calculations", "docs", "health", "jobs", "page", "report", "studies"]
