"""A note in the order in which it is read: the blocks that the HTML and the PDF both set."""

from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, datetime
from typing import NamedTuple

from service.notes.exhibits import Chapter, Drawing, Exhibit, Headline
from service.notes.language import Language
from service.notes.note import Note
from service.notes.plots import Plot
from service.notes.tables import Table
from service.notes.verdict import CheckLine, Verdict
from workers.jobs.record import Job

MOST_NAME_LINES = 5

Plotter = Callable[[Plot], str]  # gives a plot's SVG


class Names(NamedTuple):
    """What heads a note. An address may follow a name, on further lines."""

    project: str = ""
    installer: str = ""
    customer: str = ""


class Notice(NamedTuple):
    """The warnings that have one code."""

    level: str
    label: str
    texts: list[str]


class Failure(NamedTuple):
    label: str
    figures: str
    remedies: list[str]


class Checks(NamedTuple):
    headings: list[str]
    lines: list[CheckLine]
    met: str
    not_met: str


class Paragraph(NamedTuple):
    text: str
    is_aside: bool = False


class Bullets(NamedTuple):
    items: list[str]


Block = (
    Verdict | Notice | Failure | Checks | Paragraph | Bullets | Headline | Chapter | Drawing | Table
)


class Section(NamedTuple):
    name: str  # its id in the HTML
    title: str
    blocks: list[Block]


class Sheet(NamedTuple):
    lang: str
    kind: str
    title: str
    project: str
    parties: list[tuple[str, str]]  # role and name
    stamp: list[str]
    footer: str
    sections: list[Section]


def _tidied(name: str) -> str:
    printable = ("".join(c if c >= " " else " " for c in line) for line in name.splitlines())
    lines = [" ".join(line.split()) for line in printable if line.strip()]
    last = ", ".join(lines[MOST_NAME_LINES - 1 :])
    return "\n".join([*lines[: MOST_NAME_LINES - 1], last]).strip()


def headed(
    kind: str, sections: Iterable[Section], note: Note, job: Job, names: Names, say: Language
) -> Sheet:
    """These sections under the note's heading, less the empty ones."""
    solved = datetime.fromtimestamp((job.finished_at or job.created_at) / 1e6, UTC)
    project, installer, customer = map(_tidied, names)
    parties = ((say("Customer"), customer), (say("Installer"), installer))
    return Sheet(
        say.code,
        kind,
        note.title,
        project.replace("\n", ", "),
        [(role, name) for role, name in parties if name],
        [say.date(solved.date()), f"{say('Reference')} {job.id[:8]}"],
        f"hearthcalc {note.solver_version} · {job.id}",
        [section for section in sections if section.blocks],
    )


def notices(level: str, lines: Iterable[tuple[str, str]]) -> list[Notice]:
    texts: dict[str, list[str]] = {}
    for label, text in lines:
        texts.setdefault(label, []).append(text)
    return [Notice(level, label, list(dict.fromkeys(said))) for label, said in texts.items()]


def failures(note: Note, say: Language) -> list[Failure]:
    def failure(check: CheckLine) -> Failure:
        bound, _, limit = check.limit.partition(" ")
        figures = say("{value}, where the most allowed is {limit}.", value=check.value, limit=limit)
        if bound == "≥":
            figures = say(
                "{value}, where the least needed is {limit}.", value=check.value, limit=limit
            )
        return Failure(check.label, figures, list(check.advice))

    return [failure(check) for check in note.checks if not check.passed]


def checks_table(lines: list[CheckLine], say: Language) -> list[Block]:
    headings = [
        say("Check, its basis, and the source of its limit"),
        say("Value"),
        say("Limit"),
        say("Outcome"),
    ]
    return [Checks(headings, lines, say("Met"), say("Not met"))] if lines else []


def drawn(exhibits: Iterable[Exhibit], plotter: Plotter) -> list[Block]:
    return [
        Drawing(each.name, each.title, plotter(each), each.remark)
        if isinstance(each, Plot)
        else each
        for each in exhibits
        if not isinstance(each, Plot) or each.is_in_note
    ]


def disclaimer(say: Language) -> str:
    return say(
        "This note predicts and compares; it certifies nothing. The regulations in force and the "
        "makers' instructions prevail."
    )


def _inputs(note: Note, say: Language) -> Iterator[Block]:
    if any(c.mark == "default" for table in note.inputs for row in table.rows for c in row.cells):
        text = say("* Default value: it was not given.")
        if note.checks and note.to_confirm is None:
            text += " " + say("Which of these move a check has not been worked out yet.")
        yield Paragraph(text, is_aside=True)
    yield from note.inputs


def _software(note: Note, job: Job, say: Language) -> Iterator[Block]:
    yield Paragraph(
        say(
            "Calculated by hearthcalc {version}, under the reference {job}.",
            version=note.solver_version,
            job=job.id,
        )
    )
    if note.numerics:
        yield Table("", note.numerics)


def full_sheet(note: Note, job: Job, names: Names, plotter: Plotter, say: Language) -> Sheet:
    """What calls for action comes first, so that it is on the first page."""
    to_confirm = [note.to_confirm] if note.to_confirm and note.to_confirm.rows else []
    limits = Bullets([*note.limits, disclaimer(say)])
    sections = (
        Section("verdict", "", [note.verdict]),
        Section("dangers", say("Dangers"), [*notices("danger", note.dangers)]),
        Section("failures", say("Checks that are not met"), [*failures(note, say)]),
        Section("warnings", say("Warnings"), [*notices("warning", note.warnings)]),
        Section("confirm", say("To confirm before ordering"), [*to_confirm]),
        Section("checks", say("Checks"), checks_table(note.checks, say)),
        Section("remarks", say("For information"), [*notices("info", note.remarks)]),
        Section("results", say("Results"), drawn(note.results, plotter)),
        Section("inputs", say("Inputs"), list(_inputs(note, say))),
        Section("method", say("Method and limits"), [*map(Paragraph, note.method), limits]),
        Section("solver", "", list(_software(note, job, say))),
    )
    return headed(say("Design note"), sections, note, job, names, say)
