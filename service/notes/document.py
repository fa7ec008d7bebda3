"""A note as the file that was asked for: HTML or PDF, in full or as a summary."""

from typing import NamedTuple

from service.notes.language import Language
from service.notes.note import Note
from service.notes.page import html_of
from service.notes.pdf import page_count, pdf_of
from service.notes.sheet import Names, Plotter, Sheet, full_sheet
from service.notes.summary import LENGTHS, MOST_PAGES, summary_sheet
from workers.jobs.record import Job

FORMATS, VIEWS = ("html", "pdf"), ("full", "summary")


class Edition(NamedTuple):
    lang: str = "en"
    format: str = "html"
    view: str = "full"
    names: Names = Names()


def _summary(note: Note, job: Job, names: Names, plotter: Plotter, say: Language) -> Sheet:
    """The fullest that fits. The PDF decides, so that the HTML says the same."""
    for length in LENGTHS:
        sheet = summary_sheet(note, job, names, plotter, say, length)
        if page_count(sheet) <= MOST_PAGES:
            break
    return sheet


def document_of(note: Note, job: Job, edition: Edition, plotter: Plotter) -> bytes:
    lay_out = _summary if edition.view == "summary" else full_sheet
    sheet = lay_out(note, job, edition.names, plotter, Language(edition.lang))
    return pdf_of(sheet) if edition.format == "pdf" else html_of(sheet).encode()
