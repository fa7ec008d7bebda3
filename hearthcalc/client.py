"""Calculations and studies on a service."""

import io
import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self
from urllib.parse import quote

from hearthcalc.connection import Connection
from hearthcalc.documents import STUDIES, Document, Files, blame_files, encoded
from hearthcalc.errors import DesignError, Error, InvalidRequest
from hearthcalc.progress import progress_bar
from hearthcalc.tables import with_summary

if TYPE_CHECKING:
    from pyarrow import Table


def route_of(name: str) -> str:
    return STUDIES.get(name) or f"/v1/calculations/{quote(name, safe='')}"


def succeeded(job: Document) -> Document:
    """A job that has ended, unless it has no result."""
    if job["status"] == "cancelled":
        raise Error("The job was cancelled.", "cancelled")
    if error := job["error"]:
        raise DesignError(error["detail"], error["code"], error.get("figures"))
    return job


def _path_of(job: Document | str) -> str:
    return f"/v1/jobs/{quote(job if isinstance(job, str) else job['id'], safe='')}"


class Client(Connection):
    """A service at `url`. While it is away or busy, each call asks again for up to `patience_s`.

    Where a method takes a `job`, give what `run` returned, or the job's id.
    """

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def calculate(
        self, name: str, request: Mapping[str, Any], files: Files | None = None
    ) -> Document:
        """The result of one calculation, such as `chimney`."""
        return self.run(name, request, files)["result"]

    def sweep(self, study: Mapping[str, Any], files: Files | None = None) -> "Table":
        """A row for each design of the study. `summary_of` gives the table's summary."""
        job = self.run("sweep", study, files)
        return with_summary(self.rows(job), job["result"])

    def optimize(self, study: Mapping[str, Any], files: Files | None = None) -> Document:
        """The best design within the study's limits."""
        return self.run("optimization", study, files)["result"]

    def run(self, name: str, request: Mapping[str, Any], files: Files | None = None) -> Document:
        """The whole job, once it has succeeded. Ctrl-C cancels it.

        `name` is a calculation, `sweep` or `optimization`.
        """
        job, is_study = None, name in STUDIES
        # A study's id is wanted at once, so that it can be cancelled.
        states = self.follow(route_of(name), encoded(name, request, files), 0 if is_study else 10)
        try:
            with progress_bar("sending", wanted=is_study) as show:
                for job in states:
                    show(job["status"], job["progress"] if name == "sweep" else None)
        except KeyboardInterrupt:
            if job:
                with suppress(Error):
                    self.cancel(job)
            raise
        except InvalidRequest as error:
            blame_files(error, files)
            raise
        except Error as error:
            if error.code == "not-found" and not job:
                detail = f"No calculation '{name}' at {self.url}. /v1/calculations lists them."
                raise InvalidRequest(detail, error.code) from None
            raise
        assert job is not None
        return succeeded(job)

    def cancel(self, job: Document | str) -> Document:
        return self.request("POST", f"{_path_of(job)}/cancel")

    def request_of(self, job: Document | str) -> Document:
        """The job's request as it was sent, with no default filled in: the thing to edit."""
        return json.loads(self._read(f"{_path_of(job)}/request", {}))

    def rows(self, job: Document | str) -> "Table":
        """The table of a sweep, in memory."""
        import pyarrow.parquet

        data = self._read(f"{_path_of(job)}/rows", {"format": "parquet"})
        return pyarrow.parquet.ParquetFile(pyarrow.BufferReader(data)).read()

    def save_rows(self, job: Document | str, path: str | os.PathLike[str]) -> None:
        """Stream the table of a sweep to a `.csv` or a `.parquet` file."""
        target = Path(path)
        self.download(f"{_path_of(job)}/rows", {"format": target.suffix[1:].lower()}, target)

    def note(self, job: Document | str, **options: str) -> str:
        """The design note, as HTML. The options are those of its route, such as `lang`."""
        if options.get("format", "html").strip().lower() == "pdf":
            raise InvalidRequest("A PDF is not text. Use `save_note`.", "invalid-request")
        return self._read(f"{_path_of(job)}/report", options).decode()

    def save_note(self, job: Document | str, path: str | os.PathLike[str], **options: str) -> None:
        """The design note, to a file: a PDF if its name ends in `.pdf`, and otherwise HTML."""
        target = Path(path)
        by_name = {"format": "pdf"} if target.suffix.lower() == ".pdf" else {}
        self.download(f"{_path_of(job)}/report", by_name | options, target)

    def _read(self, path: str, query: dict[str, str]) -> bytes:
        self._copy(path, query, file := io.BytesIO())
        return file.getvalue()
