"""A stored warning or source, reworded for a note's reader.

A result holds its messages filled in, in English. The catalogue holds their templates, so a message
finds its template by matching it. The reader never saw the request, so a field's name becomes its
label, and items count from 1.
"""

import re
from functools import cache
from string import Formatter

from service.notes.digits import typeset
from service.notes.language import NAMED_LISTS, Language, catalogue

_NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]\d+)?"
_NAME = r"(?:\{\w+\}|\b[a-z][a-z0-9_]+)"
# In a template: a path such as sections[{section}] or limits.tar_temp_c, a figure, or a field.
_TOKEN = re.compile(
    rf"(?P<path>{_NAME}(?:\.{_NAME}|\[\{{\w+\}}\])+)"
    r"|\{(?P<figure>\w+)[^}]*\}"
    r"|\b[a-z][a-z0-9]*(?:_[a-z0-9]+)+"
)
_INDEXES = ("layer",)  # figures that count from 0 outside brackets
_VERBATIM = ("column", "factor", "name", "room")  # figures that hold a caller's text
_FIELD_LISTS = ("names", "path")  # figures that name fields
_SHORTEST_TEMPLATE = 8  # in letters; a shorter one would match by chance


@cache
def _templates() -> list[tuple[re.Pattern, str]]:
    """Every template with figures, the most specific first."""
    found = []
    for template in catalogue("fr"):
        parts = list(Formatter().parse(template))
        words = "".join(literal for literal, *_ in parts)
        if words != template and sum(map(str.isalpha, words)) >= _SHORTEST_TEMPLATE:
            pattern = "".join(
                re.escape(literal) + (f"({_NUMBER if spec else '.*?'})" if name else "")
                for literal, name, spec, _ in parts
            )
            found.append((len(words), re.compile(pattern, re.DOTALL), template))
    return [(pattern, text) for _, pattern, text in sorted(found, key=lambda item: -item[0])]


def template_of(message: str) -> tuple[str, dict[str, str]] | None:
    """The message's template and its figures as they were written, if the catalogue has it."""
    if message in catalogue("fr"):
        return message, {}
    for pattern, template in _templates():
        if match := pattern.fullmatch(message):
            names = [name for _, name, *_ in Formatter().parse(template) if name]
            return template, dict(zip(names, match.groups(), strict=True))
    return None


def _figure(name: str, written: str, say: Language) -> str:
    if name in _VERBATIM:
        return written
    if name in _FIELD_LISTS:
        return say("; ").join(say.label(path.rpartition(".")[2]) for path in written.split(", "))
    if not re.fullmatch(_NUMBER, written):
        return reworded(written, say)
    if name in _INDEXES:
        return str(int(written) + 1)
    if "e" in written:
        return say.number(float(written))
    return typeset(float(written), len(written.partition(".")[2]), say.point)


def _place(path: str, say: Language) -> str:
    *_, holder, last = ["", *re.findall(r"\w+", path)]
    if not last.isdecimal():
        return say("“{label}”", label=say.label(last))
    item = say.item(holder, int(last)).lower()
    return f"{item} ({say.label(holder).lower()})" if holder in NAMED_LISTS else item


def reworded(message: str, say: Language) -> str:
    found = template_of(message)
    if found is None:
        return message
    template, written = found

    def worded(token: re.Match) -> str:
        if name := token["figure"]:
            return _figure(name, written[name], say)
        place = _place(token[0].format(**written), say)
        return place if token.start() else place[0].upper() + place[1:]

    return _TOKEN.sub(worded, say(template))
