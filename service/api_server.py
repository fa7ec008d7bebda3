"""The API under gunicorn."""

import gc

from flask import Flask
from gunicorn.app.base import BaseApplication

from service.app import create_app
from workers.settings import Settings

# Callers who wait each hold a thread, asleep on a socket.
THREADS = 64


class ApiServer(BaseApplication):
    def __init__(self, settings: Settings, bind: str, processes: int) -> None:
        self.settings = settings
        self.options = {
            "bind": bind,
            "workers": processes,
            "worker_class": "gthread",
            "threads": THREADS,
            "preload_app": True,
            "keepalive": 75,
            "graceful_timeout": 10,
            "loglevel": "warning",
            "control_socket_disable": True,
        }
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Flask:
        app = create_app(self.settings)
        gc.freeze()
        return app
