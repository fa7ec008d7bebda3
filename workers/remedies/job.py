"""A single job: its result, and what to change for each check that fails."""

from collections.abc import Callable, Iterable
from functools import cache, partial

from schemas.calculation import Calculation
from schemas.catalogue import CALCULATIONS
from schemas.inputs import Data
from schemas.remedies import INFEASIBLE, declared_for, listed_as, remedies_of
from schemas.remedies.levers import Design, Lever, Levers
from workers.remedies.offers import offers
from workers.remedies.screen import screened
from workers.remedies.search import Search
from workers.remedies.sparing import search_sparingly
from workers.remedies.trials import Trial, Trials, trials_in
from workers.single import DesignError, result_of
from workers.solve import outcome_of

NO_RESULT = Trial({}, frozenset(), frozenset())


def _searched(
    calculation: Calculation, design: Design, before: Trial, codes: Iterable[str]
) -> Search:
    @cache  # so that checks which share a lever share its trials
    def made(levers: Levers, room: str) -> list[Lever]:
        seen = design.within(room, room=design[f"{room}.name"]) if room else design
        return [lever for lever in levers(seen) if lever]

    levers = {}
    for code in codes:
        listed, room = listed_as(code)
        declared = remedies_of(calculation).get(listed, ())
        if not isinstance(declared, str):
            levers[code] = [lever for each in declared for lever in made(each, room)]
    search = Search(Trials(calculation, design), before, levers)
    if INFEASIBLE in levers and (follows := declared_for(calculation, "follows_from_error")):
        search.matters = partial(follows, design)
    budget = declared_for(calculation, "budget")
    if budget is None or (most := budget(design.request)) is None:
        search.scan()
        return search
    if part_of := declared_for(calculation, "part_of"):
        search = screened(search, part_of(design))
    search_sparingly(search, most)
    return search


def _with_remedies(error: DesignError, calculation: Calculation, design: Design) -> DesignError:
    """Each remedy gives a result. In a house, checks of its other parts may then still fail."""
    search = _searched(calculation, design, NO_RESULT, [INFEASIBLE])
    remedies, sentences = offers(search, INFEASIBLE)["remedies"], []
    for remedy, option in zip(remedies, search.remedies(INFEASIBLE), strict=True):
        failed = ", ".join((search.trials.known[option] or NO_RESULT).failed)
        sentences.append(remedy["message"] + f" These checks then fail: {failed}." * bool(failed))
    if not remedies:
        return error
    detail = f"{error} To mend it: {' Or: '.join(sentences)}"
    return DesignError(INFEASIBLE, detail, {**design.result, "remedies": remedies})


def solve_job(name: str, request: Data, sent: Callable[[], Data | None]) -> Data:
    """The result of a completed request. Raises DesignError if it has none.

    `sent` gives the request as its caller sent it. It is asked only if a check fails.
    """
    calculation = CALCULATIONS[name]
    is_wanted = request.get("remedies", True)
    try:
        outcome = outcome_of(name, request)
        result = result_of(outcome, request)
    except DesignError as error:
        if is_wanted and error.error["code"] == INFEASIBLE and (body := sent()) is not None:
            design = Design(body, request, error.error["figures"])  # type: ignore[arg-type]
            raise _with_remedies(error, calculation, design) from None
        raise
    failed = {check["code"]: check for check in result["checks"] if not check["passed"]}
    if failed and is_wanted and (body := sent()) is not None:
        before = next(trials_in(outcome))
        assert before
        search = _searched(calculation, Design(body, request, result), before, failed)
        for code, check in failed.items():
            if code in search.levers:
                check |= offers(search, code)
            else:
                check |= {"remedies": [], "no_remedy": remedies_of(calculation)[listed_as(code)[0]]}
    return result
