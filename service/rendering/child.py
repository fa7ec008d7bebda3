"""The rendering process. It answers on the socket that it is given, and ends when that closes."""

import gc
import os
import signal
import sys
import traceback
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

# As the workers of sweeps: where they share a machine, the API and short jobs go first.
NICENESS = 5


def _warm_up() -> None:
    """Load the libraries, the fonts and the templates before a caller waits for them."""
    from schemas.catalogue import CALCULATIONS
    from service.notes.document import FORMATS, Edition, document_of
    from service.notes.language import LOCALES, Language
    from service.notes.messages import template_of
    from service.notes.note import Note
    from service.notes.plots import Plot, svg_of
    from service.notes.subject import subject_of
    from service.notes.verdict import Verdict
    from workers.jobs.record import Job

    for calculation in CALCULATIONS.values():
        subject_of(calculation)
    template_of("")
    say, *_ = map(Language, LOCALES)
    plot = Plot("", "", lambda figure: figure.subplots().plot([0, 1]))
    note, svg = Note("", Verdict("neutral", ""), "", results=[plot]), svg_of(plot, say)
    job = Job("", "calculation", "", "succeeded", 1, 1, 0)
    for each in FORMATS:
        document_of(note, job, Edition(format=each), lambda _plot: svg)
    gc.freeze()


def serve(parent: Connection) -> None:
    from redis import RedisError

    from service.rendering.renderer import GoneError, NoSuchPlotError, Renderer
    from workers.jobs.queue import JobQueue

    renderer = Renderer(JobQueue(parent.recv()))
    _warm_up()
    while True:
        method, arguments = parent.recv()
        answer: Any
        try:
            answer = getattr(renderer, method)(*arguments)
        except (GoneError, NoSuchPlotError, RedisError) as expected:
            answer = expected
        except OSError as error:
            answer = OSError(str(error))
        except Exception:  # the API logs it, under the request's id
            answer = RuntimeError(f"Could not draw:\n{traceback.format_exc()}")
        parent.send(answer)


if __name__ == "__main__":
    os.nice(NICENESS)
    # These reach a whole group of processes, and the API may yet have a note to finish.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, signal.SIG_IGN)
    with suppress(EOFError, ConnectionError):
        serve(Connection(int(sys.argv[1])))
