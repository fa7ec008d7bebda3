"""A note as one file of HTML, which loads nothing and runs nothing."""

from functools import partial

from jinja2 import Environment, PackageLoader, StrictUndefined

from service.notes.language import Language
from service.notes.note import Note
from service.notes.plots import svg_of
from service.notes.sheet import Names, Sheet, full_sheet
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


def html_of(sheet: Sheet) -> str:
    return _TEMPLATES.get_template("note.html").render(
        sheet=sheet, policy=CONTENT_POLICY, kind_of=lambda block: type(block).__name__
    )


def page_of(note: Note, job: Job, project: str, say: Language) -> str:
    """The full note, with its plots drawn here and now."""
    return html_of(full_sheet(note, job, Names(project), partial(svg_of, say=say), say))
