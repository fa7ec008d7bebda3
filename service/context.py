"""What the running app holds, for its routes."""

from flask import current_app

from workers.settings import Settings
from workers.submit import JobQueue


def settings() -> Settings:
    return current_app.extensions["settings"]


def job_queue() -> JobQueue:
    return current_app.extensions["job_queue"]
