"""What mends a house: its rooms, its plant and its flue."""

from schemas.inputs import Data
from schemas.remedies import INFEASIBLE
from schemas.remedies.installation import draught, fire, plant, rooms
from schemas.remedies.installation.draught import part_of
from schemas.remedies.levers import Declared, Design

__all__ = ["REMEDIES", "budget", "follows_from_error", "part_of"]


def budget(_request: Data) -> int:
    """A variant costs about half of the job, as it shares the steps that it does not touch."""
    return 8


def follows_from_error(house: Design, code: str) -> bool:
    """Whether a remedy for a house with no result must pass this check.

    The others are about other parts of the house, and get their own remedies once it has a result.
    """
    return code.startswith((*rooms.unheated_checks(house), *plant.stopped_checks(house)))


REMEDIES: dict[str, Declared] = {
    **rooms.REMEDIES,
    **plant.REMEDIES,
    **draught.REMEDIES,
    **fire.REMEDIES,
    INFEASIBLE: (rooms.heated_after_all, plant.working_after_all),
}
