"""What a search says when no design keeps the limits."""

from schemas.inputs import Data
from workers.single import DesignError
from workers.studies.limits import excess
from workers.studies.search import UNSOLVED, Search
from workers.studies.summary import why_not


def _near_miss(search: Search) -> tuple[str, Data]:
    """A yes or no with no margin behind it misses by as much everywhere, so nothing is nearest."""
    row, missed, without_margin = search.best_row, Data(), []
    for path, limit in search.limits.items():
        if excess(limit, row[path]):
            guides = search.best_guides[path]
            broken = {p: row[p] for p, band in guides.items() if p in row and excess(band, row[p])}
            missed |= broken or {path: row[path]}
            without_margin += [path] * (isinstance(limit, bool) and not guides)
    where = ", ".join(f"{path} = {row[path]}" for path in search.best_values)
    misses = ", ".join(
        f"{path} = {str(value).lower() if isinstance(value, bool) else format(value, '.4g')}"
        for path, value in missed.items()
    )
    if without_margin:
        detail = f"There is no margin on {', '.join(without_margin)} to tell which is nearest. One"
        figures = {"example": search.best_values, "missed": missed}
    else:
        detail, figures = "The nearest", {"nearest": search.best_values, "missed": missed}
    return f"No design keeps every limit. {detail}, at {where}, has {misses}.", figures


def infeasible(search: Search) -> DesignError:
    study, values = search.study, search.best_values
    figures = {"example": values}
    if search.best_score < UNSOLVED:
        detail, figures = _near_miss(search)
    elif search.best_row["status"] != "ok":
        detail = f"No design in these ranges can be solved. For one: {why_not(study, values)}"
    else:
        needed = dict.fromkeys([*(path for path, _ in search.goals), *search.limits])
        absent = ", ".join(path for path in needed if search.best_row[path] is None)
        detail = f"No design has a value for {absent}. Check that it applies to this design."
    effort = {"outputs": search.best_outputs(), "evaluations": search.evaluations}
    return DesignError("infeasible", detail, figures | effort)
