"""`hearthcalc run --local`: a job solved in this process, with its rows and its note."""

import time
import uuid
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from hearthcalc import Error, InvalidRequest, engine
from hearthcalc.documents import STUDIES
from schemas.defaults import defaults_in
from service.downloads import as_csv, as_parquet
from service.parsing import read_json
from service.problems import ProblemError
from workers.jobs.record import Job

PART_ROWS = 65_536


def _write(pieces: Iterable[bytes], target: Path) -> None:
    """The file appears only once it is whole."""
    draft = target.with_name(f"{target.name}.part")
    try:
        with draft.open("wb") as file:
            file.writelines(pieces)
        draft.replace(target)
    except OSError as error:
        raise Error(f"Cannot write {target}: {error.strerror}.", "cannot-write") from None
    finally:
        draft.unlink(missing_ok=True)


class LocalJob:
    def __init__(self, name: str, body: bytes) -> None:
        try:
            self._sent = read_json(body, "request")
        except ProblemError as problem:
            raise InvalidRequest(problem.detail, problem.code) from None
        self.result, self._rows = engine.run(name, self._sent)
        kind = name if name in STUDIES else "calculation"
        calculation = self._sent["calculation"] if name in STUDIES else name
        now = int(time.time() * 1e6)
        self._job = Job(str(uuid.uuid4()), kind, calculation, "succeeded", 1, 1, now)

    def layout(self, job_id: str) -> tuple[int, int]:
        return PART_ROWS, len(self._rows)

    def tables(self, job_id: str, start: int = 0, stop: int | None = None) -> Iterator[Any]:
        stop = len(self._rows) if stop is None else min(stop, len(self._rows))
        for first in range(start, stop, PART_ROWS):
            yield self._rows.slice(first, min(PART_ROWS, stop - first))

    def save_rows(self, target: Path) -> None:
        encode = as_csv if target.suffix.lower() == ".csv" else as_parquet
        _write(encode(self.tables(self._job.id)), target)

    def save_note(self, target: Path, lang: str = "en", project: str = "") -> None:
        from service.notes.jobs import note_of  # matplotlib is slow to load
        from service.notes.language import Language
        from service.notes.page import page_of

        say = Language(lang)
        note = note_of(
            self._job,
            self.result,
            lambda: defaults_in(self.result["inputs"], self._sent),
            self,
            say,
        )
        _write([page_of(note, self._job, project.strip(), say).encode()], target)
