"""A stored warning or source, reworded for a note's reader.

A result holds its messages filled in, in English. The catalogue holds their templates, so a message
finds its template by matching it. The reader never saw the request, so a field's name becomes its
label, and items count from 1.
"""

import re
from functools import cache
from string import Formatter

from schemas.calculations.installation.prices import BILL_ITEMS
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
_VERBATIM = ("column", "factor", "heading", "name", "room")  # figures that hold a caller's text
_FIELD_LISTS = ("names", "path")  # figures that name fields
_SHORTEST_TEMPLATE = 8  # in letters; a shorter one, if no sentence, would match by chance


@cache
def _templates() -> list[tuple[re.Pattern, str]]:
    """Every template with figures, the most specific first: by its opening, then by its length."""
    found = []
    for template in catalogue("fr"):
        parts = list(Formatter().parse(template))
        words = "".join(literal for literal, *_ in parts)
        is_telling = sum(map(str.isalpha, words)) >= _SHORTEST_TEMPLATE or words.endswith(".")
        if words != template and is_telling:
            pattern = "".join(
                re.escape(literal) + (f"({_NUMBER if spec else '.*?'})" if name else "")
                for literal, name, spec, _ in parts
            )
            found.append(
                ((-len(parts[0][0]), -len(words)), re.compile(pattern, re.DOTALL), template)
            )
    return [(pattern, text) for _, pattern, text in sorted(found, key=lambda item: item[0])]


def template_of(message: str) -> tuple[str, dict[str, str]] | None:
    """The message's template and its figures as they were written, if the catalogue has it."""
    if message in catalogue("fr"):
        return message, {}
    for pattern, template in _templates():
        if match := pattern.fullmatch(message):
            names = [name for _, name, *_ in Formatter().parse(template) if name]
            return template, dict(zip(names, match.groups(), strict=True))
    return None


def bill_item(item: str, variant: str, say: Language) -> str:
    """A line of a bill. Its variant is a choice, a size or a caller's text."""
    if item == "extra":
        return variant
    if item in ("appliance", "circuit"):
        variant = say.choice(variant)
    elif item == "flue-fitting" and " " in variant:
        fitting, _, bore = variant.partition(" ")
        variant = f"{say.choice(fitting)}, {_size(bore, say)}"
    name = say.choice(item)
    return say("{label}: {value}", label=name, value=_size(variant, say)) if variant else name


def _size(text: str, say: Language) -> str:
    if text.endswith(" mm oval"):
        return f"{_size(text.removesuffix(' oval'), say)} {say.choice('oval').lower()}"
    if re.fullmatch(r"[\d.]+( x [\d.]+)? (mm|W|L|bar|°C|m³/h)", text):
        return re.sub(r"[\d.]+", lambda n: say.number(float(n[0])), text).replace("x", "×")
    return text


def _bill_items(written: str, say: Language) -> str:
    known = "|".join([*BILL_ITEMS, "extra"])
    lines = re.split(rf", (?=(?:{known})(?: |,|$)|…$)", written)
    parts = (line.partition(" ") for line in lines)
    named = (item if item == "…" else bill_item(item, variant, say) for item, _, variant in parts)
    return say("; ").join(named)


def _in_a_file(name: str, written: str, say: Language) -> str | None:
    """The figures that the notes on a file are made of: its sheets, rows and columns."""
    if sheet := re.fullmatch(r"Sheet ('.*?')[:,] (.*)", written, re.DOTALL):
        return say("Sheet {name} – {rest}", name=sheet[1], rest=_figure(name, sheet[2], say))
    if rows := re.fullmatch(r"[Rr]ow(s?) ([\d, ]+?)( and \d+ more)?", written):
        numbers = rows[2] + "…" * bool(rows[3])
        return say("rows {list}", list=numbers) if rows[1] else say("row {list}", list=numbers)
    if name == "guessed":
        columns = re.findall(r"(\w+) from ('.*?')(?:, (?=\w+ from ')|$)", written, re.DOTALL)
        return ", ".join(f"{heading} ({say.label(role).lower()})" for role, heading in columns)
    return None


def _figure(name: str, written: str, say: Language) -> str:
    if name in _VERBATIM:
        return written
    if name in _FIELD_LISTS:
        return say("; ").join(say.label(path.rpartition(".")[2]) for path in written.split(", "))
    if name == "material":
        return say.choice(written).lower()
    if name == "items":
        return _bill_items(written, say)
    if re.fullmatch(rf"({'|'.join(NAMED_LISTS)})\.\d+", written):
        return place_of(written, say)
    if not re.fullmatch(_NUMBER, written):
        return _in_a_file(name, written, say) or reworded(written, say)
    if name in _INDEXES:
        return str(int(written) + 1)
    if "e" in written:
        return say.number(float(written))
    return typeset(float(written), len(written.partition(".")[2]), say.point)


def place_of(path: str, say: Language) -> str:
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
            text = _figure(name, written[name], say)
        else:
            text = place_of(token[0].format(**written), say)
        return text if token.start() or name in _VERBATIM else text[:1].upper() + text[1:]

    return _TOKEN.sub(worded, say(template))
