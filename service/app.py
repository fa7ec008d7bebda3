"""The Flask app."""

import pkgutil
from importlib import import_module
from typing import Any

import flask_smorest
from flask import Flask

from service import routes
from service.access import require_keys
from service.cors import allow_origins
from service.spec import Api
from workers.settings import Settings
from workers.submit import JobQueue


def create_app(settings: Settings) -> Flask:
    """Connects to nothing yet: the API starts, and says that it is not ready, without Redis."""
    app = Flask("service")
    app.config["MAX_CONTENT_LENGTH"] = settings.max_body_bytes
    provider: Any = app.json
    provider.sort_keys = False
    app.extensions |= {"settings": settings, "job_queue": JobQueue(settings)}
    require_keys(app, settings.api_keys)
    allow_origins(app, settings.cors_origins)
    api = app.extensions["api"] = Api(app)
    for module in pkgutil.iter_modules(routes.__path__):
        blueprint = import_module(f"{routes.__name__}.{module.name}").blueprint
        is_documented = isinstance(blueprint, flask_smorest.Blueprint)
        (api if is_documented else app).register_blueprint(blueprint)
    return app
