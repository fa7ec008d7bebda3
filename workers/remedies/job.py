"""A single job: its result, and what to change for each check that fails."""

from collections.abc import Callable, Iterable
from functools import cache

from schemas.calculation import Calculation
from schemas.catalogue import CALCULATIONS
from schemas.inputs import Data
from schemas.remedies import INFEASIBLE, budget_of, listed_as, remedies_of
from schemas.remedies.levers import Design, Lever, Levers
from workers.remedies.offers import offers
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
    if (budget := budget_of(calculation, design.request)) is None:
        search.scan()
    else:
        search_sparingly(search, budget)
    return search


def _with_remedies(error: DesignError, calculation: Calculation, design: Design) -> DesignError:
    """Each remedy gives a result in which every check passes."""
    search = _searched(calculation, design, NO_RESULT, [INFEASIBLE])
    remedies = offers(search, INFEASIBLE)["remedies"]
    if not remedies:
        return error
    detail = " Or: ".join(remedy["message"] for remedy in remedies)
    figures = {**error.error["figures"], "remedies": remedies}  # type: ignore[dict-item]
    return DesignError(INFEASIBLE, f"{error} To mend it: {detail}", figures)


def solve_job(name: str, request: Data, sent: Callable[[], Data | None]) -> Data:
    """The result of a completed request. Raises DesignError if it has none.

    `sent` gives the request as its caller sent it. It is asked only if a check fails.
    """
    calculation = CALCULATIONS[name]
    is_wanted = request.get("remedies", True) and name != "installation"
    outcome = outcome_of(name, request)
    try:
        result = result_of(outcome, request)
    except DesignError as error:
        if is_wanted and error.error["code"] == INFEASIBLE and (body := sent()) is not None:
            raise _with_remedies(error, calculation, Design(body, request, {})) from None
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
