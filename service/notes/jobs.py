"""The note of a job of any kind."""

from collections.abc import Callable, Sequence

from schemas.catalogue import CALCULATIONS
from schemas.inputs import Data
from service.notes.confirm import table_to_confirm
from service.notes.language import Language
from service.notes.note import Note, calculation_note
from service.notes.sweep_rows import Tables, excerpt_of
from workers.jobs.record import Job


def _bare_note(
    job: Job, result: Data, defaults: Callable[[], Sequence[str]], tables: Tables, say: Language
) -> Note:
    if job.kind == "calculation":
        return calculation_note(CALCULATIONS[job.calculation], result, list(defaults()), say)
    from service.notes import studies  # brings the workers' code for studies, which few calls need

    if job.kind == "optimization":
        return studies.optimization_note(result, say)
    return studies.sweep_note(result, excerpt_of(tables, job.id, result), say)


def note_of(
    job: Job,
    result: Data,
    defaults: Callable[[], Sequence[str]],
    tables: Tables,
    say: Language,
    decisive: Sequence[Data] | None = None,
) -> Note:
    """`decisive` holds the defaults that move a check, if they are known.

    Raises OSError if a sweep's rows cannot be read.
    """
    note = _bare_note(job, result, defaults, tables, say)
    if decisive is not None:
        design = result.get("design") or result
        note.to_confirm = table_to_confirm(CALCULATIONS[job.calculation], design, decisive, say)
    return note
