"""What a search found, as a result shows it."""

from typing import Any

from schemas.inputs import Data
from schemas.remedies.levers import Design, Option
from schemas.remedies.wording import NOTHING_TO_TRY, NOTHING_WORKS, lead_of
from schemas.studies.paths import value_at, with_values
from workers.remedies.search import Search


def _changes(option: Option, design: Design) -> Data:
    """No path lies within another, and none repeats the value that the design has."""
    changes = option.changes
    outermost = [path for path in changes if not any(path.startswith(f"{p}.") for p in changes)]
    if len(outermost) < len(changes):
        changed = with_values(design.sent, changes)
        changes = {path: value_at(changed, path) for path in outermost}
    return {
        path: value
        for path, value in changes.items()
        if not design.gives(path) or value != design[path]
    }


def _short(figure: Any) -> Any:
    """A value that came from another unit has more digits than anyone needs."""
    return float(f"{figure:.5g}") if isinstance(figure, float) else figure


def _sentence(option: Option) -> Data:
    if option.steps:
        steps = [_sentence(step) for step in option.steps]
        return {"message": " ".join(step["message"] for step in steps), "figures": {"steps": steps}}
    figures = {name: _short(figure) for name, figure in option.figures.items()}
    return {"message": lead_of(figures) + option.message.format(**figures), "figures": figures}


def worded(option: Option, design: Design) -> Data:
    return {"changes": _changes(option, design), **_sentence(option)}


def _offer(search: Search, option: Option) -> Data:
    trial, before = search.trials.known[option], search.before
    assert trial
    mended = [code for code in before.failed if trial.margins.get(code, -1) >= 0]
    new = sorted(trial.warnings - before.warnings)
    return worded(option, search.trials.design) | {"mends": mended, "new_warnings": new}


def _miss(search: Search, option: Option) -> Data:
    trial = search.trials.known[option]
    assert trial
    return _offer(search, option) | {"breaks": search.harms(trial)}


def offers(search: Search, code: str) -> Data:
    """The members that a failed check gains."""
    if found := search.remedies(code):
        return {"remedies": [_offer(search, option) for option in found]}
    tried = [_miss(search, option) for option in search.near_misses(code)]
    return {"remedies": [], "no_remedy": NOTHING_WORKS if tried else NOTHING_TO_TRY, "tried": tried}
