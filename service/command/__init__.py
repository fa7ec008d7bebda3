"""The `hearthcalc` command: the roles that it runs, and its client."""

__all__ = ["api_server", "cli", "client", "run", "serve", "supervisor", "valkey"]
