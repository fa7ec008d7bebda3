"""Celery, held to our own Redis whatever its environment says."""

from typing import Any

from celery import Celery
from celery.loaders.app import AppLoader
from kombu.transport import redis as kombu_redis

from workers.jobs.server import server_at

LABEL = "hearthcalc"  # stands for the broker's address, which is in the transport's options


class Channel(kombu_redis.Channel):
    """Kombu reads a URL in its own way, and knows few of its options. It is given our pools."""

    def _get_pool(self, asynchronous: bool = False) -> Any:
        server = server_at(self.connection.client.transport_options["redis_url"])
        return server.pool(self._watched) if asynchronous else server.pool()

    def _watched(self, base: type) -> type:
        """As in kombu's own pools, the event loop is told of a socket that it must forget."""
        channel = self

        class Connection(base):
            def disconnect(self, *args: Any, **options: Any) -> None:
                super().disconnect(*args, **options)
                if channel._registered:
                    channel._on_connection_disconnect(self)

        return Connection


class Transport(kombu_redis.Transport):
    Channel = Channel


class _Loader(AppLoader):
    def read_configuration(self, env: str = "") -> None:
        """Another application's CELERY_CONFIG_MODULE is not for us."""


class SealedCelery(Celery):
    """Celery lets CELERY_BROKER_URL, CELERY_RESULT_BACKEND and others overrule its settings."""

    backend_cls = "disabled"

    def __init__(self, name: str) -> None:
        super().__init__(name, loader=_Loader, fixups=[], set_as_current=False)
        self.conf.broker_transport = f"{__name__}:Transport"

    def connection_for_read(self, url: str | None = None, **options: Any) -> Any:
        return super().connection_for_read(LABEL, **options)

    def connection_for_write(self, url: str | None = None, **options: Any) -> Any:
        return super().connection_for_write(LABEL, **options)
