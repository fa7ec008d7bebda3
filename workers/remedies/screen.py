"""Solve a part of a costly design alone, as columns, to learn which options are worth a trial."""

from collections.abc import Sequence
from dataclasses import replace

from schemas.remedies.levers import Lever, Option, Part
from workers.remedies.search import Search
from workers.remedies.trials import Trial, Trials

KEPT_OPTIONS = 2  # of a lever: the whole design may refuse the first that suits its part


class _PartTrials(Trials):
    """Keeps only the verdicts that the whole design has too."""

    def __init__(self, part: Part, before: Trial) -> None:
        super().__init__(part.calculation, part.design)
        self._codes = before.margins.keys()

    def run(self, options: Sequence[Option]) -> None:
        super().run(options)
        for option in options:
            if trial := self.known[option]:
                margins = {
                    code: each for code, each in trial.margins.items() if code in self._codes
                }
                self.known[option] = Trial(margins, trial.warnings, frozenset())


def screened(search: Search, part: Part) -> Search:
    """The same search, with the part's levers cut down to the options that mend it alone.

    Of a lever that has none, the nearest miss stays, as already tried.
    """
    levers = {code: each for code, each in search.levers.items() if code in part.checks}
    if not levers:
        return search
    seen = {
        option: replace(
            option,
            changes={path.removeprefix(part.prefix): new for path, new in option.changes.items()},
        )
        for option in dict.fromkeys(o for each in levers.values() for lever in each for o in lever)
    }
    alone = Search(
        _PartTrials(part, search.before),
        search.before,
        {code: [[seen[o] for o in lever] for lever in each] for code, each in levers.items()},
    )
    alone.scan()
    search.trials.runs += alone.trials.runs
    mending = {o for o, own in seen.items() if any(alone.mends(own, code) for code in levers)}

    def shortened(code: str) -> list[Lever]:
        likely, missed, unknown = list[Lever](), list[Lever](), list[Lever]()
        misses = alone.near_misses(code)
        for lever in levers[code]:
            if options := [option for option in lever if alone.mends(seen[option], code)]:
                likely.append(options[:KEPT_OPTIONS])
            elif options := [option for option in lever if seen[option] in misses]:
                missed.append(options)
                if options[0] not in mending:
                    search.trials.known[options[0]] = alone.trials.known[seen[options[0]]]
            else:
                unknown.append(lever)
        return [*sorted(likely, key=lambda lever: lever[0].size), *unknown, *missed]

    return Search(
        search.trials, search.before, {**search.levers, **{c: shortened(c) for c in levers}}
    )
