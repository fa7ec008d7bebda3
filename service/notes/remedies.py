"""A failed check's remedies, in a reader's language."""

from schemas.inputs import Data
from schemas.remedies.wording import lead_of
from service.notes.language import Language
from service.notes.messages import place_of, reworded
from service.notes.tables import JOINT


def remedy_text(remedy: Data, say: Language) -> str:
    """One of a check's `remedies`, or of its `tried`. A check's `no_remedy` needs only `say`."""
    figures = remedy["figures"]
    if "steps" in figures:
        return " ".join(remedy_text(step, say) for step in figures["steps"])
    text = reworded(remedy["message"].removeprefix(lead_of(figures)), say)
    if "room" in figures:
        return f"{figures['room']}{JOINT}{text}"
    if "part" in figures:
        return f"{place_of(figures['part'], say).capitalize()}{JOINT}{text}"
    return text
