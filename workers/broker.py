"""The connections to Redis: ours, and Celery's, which only carries messages."""

from typing import NamedTuple
from urllib.parse import parse_qs, urlsplit

from celery import Celery
from redis import Redis
from redis.backoff import NoBackoff
from redis.retry import Retry

JOBS_QUEUE, SWEEPS_QUEUE = "jobs", "sweeps"


class Task(NamedTuple):
    name: str
    queue: str


RUN_CALCULATION = Task("hearthcalc.run_calculation", JOBS_QUEUE)
PLAN_SWEEP = Task("hearthcalc.plan_sweep", JOBS_QUEUE)
RUN_CHUNK = Task("hearthcalc.run_chunk", SWEEPS_QUEUE)
RUN_OPTIMIZATION = Task("hearthcalc.run_optimization", SWEEPS_QUEUE)
TIDY = Task("hearthcalc.tidy", JOBS_QUEUE)

SOCKET_TIMEOUT_S = 2.0
# Each must stay below the next, or a message that is still in hand is delivered again.
SOFT_LIMIT_S, HARD_LIMIT_S, VISIBILITY_TIMEOUT_S = 30, 40, 120


def connect(redis_url: str) -> Redis:
    return Redis.from_url(
        redis_url,
        socket_timeout=SOCKET_TIMEOUT_S,
        socket_connect_timeout=SOCKET_TIMEOUT_S,
        retry=Retry(NoBackoff(), 0),
    )


def broker_url(redis_url: str) -> str:
    """The same server as Celery spells it. The two libraries differ on unix sockets."""
    parts = urlsplit(redis_url)
    if parts.scheme == "unix":
        database = parse_qs(parts.query).get("db", ["0"])[0]
        return f"redis+socket://{parts.netloc}{parts.path}?virtual_host={database}"
    if parts.scheme == "rediss" and "ssl_cert_reqs" not in parts.query:
        # redis-py checks the certificate by default. Celery does not unless told to.
        return f"{redis_url}{'&' if parts.query else '?'}ssl_cert_reqs=required"
    return redis_url


def celery_app(redis_url: str) -> Celery:
    app = Celery("hearthcalc", broker=broker_url(redis_url), set_as_current=False)
    app.conf.update(
        # Our own record holds state and results: no backend, no revoke, no remote control.
        task_ignore_result=True,
        worker_enable_remote_control=False,
        task_default_queue=JOBS_QUEUE,
        # A message leaves the queue only once its work is recorded.
        task_acks_late=True,
        task_reject_on_worker_lost=True,
        worker_prefetch_multiplier=1,
        worker_cancel_long_running_tasks_on_connection_loss=True,
        task_soft_time_limit=SOFT_LIMIT_S,
        task_time_limit=HARD_LIMIT_S,
        # Workers wait for Redis for ever. A publisher gives up at once, so the API can say so.
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
        task_publish_retry=False,
        broker_transport_options={
            "visibility_timeout": VISIBILITY_TIMEOUT_S,
            "socket_timeout": SOCKET_TIMEOUT_S,
            "socket_connect_timeout": SOCKET_TIMEOUT_S,
            "max_retries": 0,
        },
    )
    return app
