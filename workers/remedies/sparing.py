"""The search where each design is costly: it closes in on one lever's first option at a time."""

import math
from collections.abc import Callable

from schemas.remedies import INFEASIBLE
from schemas.remedies.levers import LAST_RESORT, SHORT_LEVER, Lever, Option
from workers.remedies.search import MOST_REMEDIES, Search

USUAL_SLOPE = 0.5  # a check's value moves about as the square root of an input
TRIALS_A_LEVER = 2  # at least; no further lever is begun with fewer left

Point = tuple[float, float]  # an option's stride, and its straightened margin


def _straightener(search: Search, code: str) -> Callable[[float], float]:
    """Turns a margin into the logarithm of value over limit, which is nearly linear in a stride."""
    check = search.trials.design.check(code)
    limit, sign = check["limit"], 1 if check["bound"] == "min" else -1
    if limit <= 0 or check["value"] <= 0:
        return lambda margin: margin / abs(search.before.margins[code]) * USUAL_SLOPE
    return lambda margin: sign * math.log(max(1 + sign * margin / limit, 1e-3))


def _root(one: Point, other: Point) -> float:
    """Where the line through two points comes to no margin. Infinite if it does not rise."""
    run, rise = other[0] - one[0], other[1] - one[1]
    return other[0] - other[1] * run / rise if run > 0 and rise > 0 else math.inf


def _is_too_little(search: Search, option: Option, code: str) -> bool:
    """Of a solved option. One that does harm or is refused counts as too much."""
    if code == INFEASIBLE:
        return not search.mends(option, code)
    margin, trial = search.margin(option, code), search.trials.known[option]
    return trial is not None and margin is not None and margin < 0 and not search.harms(trial)


def _aim(search: Search, code: str, short: list[Option], far: Option | None) -> float | None:
    """The stride at which the check should just pass. None if the margins do not tell."""
    straight = _straightener(search, code)
    points = [(0.0, straight(search.before.margins[code]))]
    points += [(option.stride, straight(search.margin(option, code) or 0)) for option in short]
    if far is None:
        return _root(*points[-2:]) if short else -points[0][1] / USUAL_SLOPE
    # A margin of exactly zero, as with no hours short of heat, hides how much there is to spare.
    margin = search.margin(far, code)
    return _root(points[-1], (far.stride, straight(margin))) if margin else None


def _next_option(search: Search, code: str, lever: Lever) -> Option | None:
    """None once the first option that works is known, or that there is none."""
    solved = [at for at, option in enumerate(lever) if option in search.trials.known]
    end = next((at for at in solved if not _is_too_little(search, lever[at], code)), len(lever))
    short = [at for at in solved if at < end]
    start = short[-1] + 1 if short else 0
    between, far = lever[start:end], lever[end] if end < len(lever) else None
    if not between:
        return None
    if len(lever) <= SHORT_LEVER:
        return between[0]
    aim = None if code == INFEASIBLE else _aim(search, code, [lever[at] for at in short], far)
    if aim is None:
        return between[len(between) // 2 if far else min(start, len(between) - 1)]
    likely = next((option for option in between if option.stride >= aim), None)
    if likely or far is None:
        return likely or between[-1]
    # Only the option that went too far would pass the check.
    is_settled = search.mends(far, code) or (search.margin(far, code) or 0) < 0
    return None if is_settled else between[-1]


def search_sparingly(search: Search, budget: int) -> None:
    """Each check gets one remedy, whatever that takes. More are sought while the budget lasts."""
    trials = search.trials

    def close_in(code: str, lever: Lever) -> None:
        while option := _next_option(search, code, lever):
            if trials.runs >= budget and search.remedies(code):
                return
            trials.run_one(option)

    waiting = {
        code: sorted(levers, key=lambda lever: lever[0].size >= LAST_RESORT)
        for code, levers in search.levers.items()
    }
    for code, levers in waiting.items():
        while levers and not search.remedies(code):
            close_in(code, levers.pop(0))
    while any(waiting.values()):
        for code, levers in waiting.items():
            if not levers:
                continue
            lever = levers.pop(0)
            is_affordable = trials.runs + min(len(lever), TRIALS_A_LEVER) <= budget
            is_wanted = lever[0].size < LAST_RESORT and len(search.remedies(code)) < MOST_REMEDIES
            if is_affordable and is_wanted:
                close_in(code, lever)
