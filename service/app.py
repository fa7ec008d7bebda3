"""The Flask app."""

import pkgutil
from importlib import import_module
from typing import Any

import flask_smorest
from flask import Flask

from service import routes
from service.access import require_keys
from service.cors import allow_origins
from service.rate import limit_rate
from service.request_log import log_requests
from service.spec import Api
from service.waiting import WaitingRoom
from workers.jobs.queue import JobQueue
from workers.settings import Settings


def create_app(settings: Settings) -> Flask:
    """Connects to nothing yet: the API starts, and says that it is not ready, without Redis."""
    app = Flask("service")
    app.config["MAX_CONTENT_LENGTH"] = settings.max_body_bytes
    provider: Any = app.json
    provider.sort_keys = False
    queue = JobQueue(settings)
    room = WaitingRoom(queue.store, settings.max_waiters)
    app.extensions |= {"settings": settings, "job_queue": queue, "waiting_room": room}
    # A request meets these in order, and its response in reverse.
    log_requests(app)
    allow_origins(app, settings.cors_origins)
    require_keys(app, settings.api_keys)
    if settings.rate_limit:
        limit_rate(app)
    api = app.extensions["api"] = Api(app)
    for module in pkgutil.iter_modules(routes.__path__):
        blueprint = import_module(f"{routes.__name__}.{module.name}").blueprint
        is_documented = isinstance(blueprint, flask_smorest.Blueprint)
        (api if is_documented else app).register_blueprint(blueprint)
    return app
