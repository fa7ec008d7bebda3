"""The Flask app."""

from typing import Any

from flask import Flask

from service.routes import calculations, docs, health, jobs, studies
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
    api = app.extensions["api"] = Api(app)
    for routes in (calculations, studies, jobs, health):
        api.register_blueprint(routes.blueprint)
    app.register_blueprint(docs.blueprint)
    return app
