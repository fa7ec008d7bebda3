"""The Celery worker as a process: how it starts, takes its tasks and shows that it is alive."""

__all__ = ["heartbeat", "tasks", "warm_up", "worker"]
