"""A job's request as its caller sent it, which is the thing to edit.

A result's `inputs` are not: they hold defaults that were derived from other fields, and those stay
as they are when the other fields change.
"""

from contextlib import suppress

from marshmallow import Schema, ValidationError

from schemas.catalogue import CALCULATIONS
from schemas.defaults import as_sent
from schemas.doubts import without_doubts
from schemas.inputs import Data
from schemas.studies.study import varied_paths
from service.uploads import file_fields
from workers.jobs.record import Job
from workers.jobs.store import JobStore


def _files_in(schema: Schema, sent: Data) -> list[str]:
    return [
        name
        for name in file_fields(schema)
        if isinstance(sent.get(name), dict) and {"base64", "text"} & sent[name].keys()
    ]


def to_keep(kind: str, calculation: str, sent: Data) -> Data:
    """What to store. A null, which no request has, stands for a part of the completed request."""
    is_study = kind != "calculation"
    repeated = ["base"] if is_study else _files_in(CALCULATIONS[calculation].schema, sent)
    return sent | dict.fromkeys(repeated)


def _parse_files(study: Data, varied: list[str]) -> None:
    """A study keeps its files unread. One stays so if the study varies how it is read."""
    schema, base = CALCULATIONS[study["calculation"]].schema, study["base"]
    for name in _files_in(schema, base):
        if not any(path.partition(".")[0] == name for path in varied):
            with suppress(ValidationError):
                base[name] = without_doubts(schema.fields[name].deserialize(base[name]))


def request_of(job: Job, store: JobStore) -> Data | None:
    """None if the job has gone. That of a job from 1.0 is rebuilt from its completed request."""
    completed, kept, defaults = store.requests(job.id)
    sent = as_sent(completed, kept, defaults)
    if completed and sent and job.kind != "calculation":
        _parse_files(sent, varied_paths(completed))
    return sent
