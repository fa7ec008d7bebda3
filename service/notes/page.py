"""A note as one file of HTML, which loads nothing and runs nothing."""

from datetime import UTC, datetime

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from service.notes.language import Language
from service.notes.note import Note
from service.notes.plots import svg_of
from workers.jobs.record import Job

# The page repeats this, so that it still holds in a saved copy. Heat maps are images within SVG.
CONTENT_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; "
    "form-action 'none'"
)
_TEMPLATES = Environment(
    loader=PackageLoader("service.notes"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def page_of(note: Note, job: Job, project: str, say: Language) -> str:
    solved = datetime.fromtimestamp((job.finished_at or job.created_at) / 1e6, UTC)
    marks = {cell.mark for table in note.inputs for row in table.rows for cell in row.cells}
    return _TEMPLATES.get_template("note.html").render(
        note=note,
        exhibits=[(type(exhibit).__name__, exhibit) for exhibit in note.results],
        svg_of=lambda plot: Markup(svg_of(plot, say)),  # matplotlib has escaped its text
        has_defaults="default" in marks,
        job_id=job.id,
        day=say.date(solved.date()),
        project=project,
        policy=CONTENT_POLICY,
        say=say,
    )
