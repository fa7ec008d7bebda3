"""The hot spots of a chimney in which a layer has kept the finish of another material."""

from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.parts.wall import own_emissivity
from solvers.chimney.peaks import Peaks, solve_peaks
from solvers.chimney.published import solve_published_chimney
from solvers.chimney.temperatures import Flue
from workers.adapters.chimney import design


def _with_own_finishes(part: Any) -> Any:
    """The very same object if nothing in it changes."""
    if not isinstance(part, dict | list):
        return part
    if isinstance(part, dict) and "material" in part:
        own = own_emissivity(part)
        return part | {"emissivity": own} if np.any(own != part["emissivity"]) else part
    members = part if isinstance(part, dict) else dict(enumerate(part))
    changed = {key: _with_own_finishes(member) for key, member in members.items()}
    if all(changed[key] is member for key, member in members.items()):
        return part
    return changed if isinstance(part, dict) else [*changed.values()]


def with_worse_hot_spots(peaks: Peaks, request: Data, flue: Flue) -> Peaks:
    """Each is the hotter of that with the finishes as given, and that with the materials' own."""
    if (other := _with_own_finishes(request)) is request:
        return peaks
    sections, marched = [design.section_of(each, other) for each in other["sections"]], None
    if request["method"] == "published":
        fitted = request["published"]["inner_convection"] == "fitted"
        marched, _ = solve_published_chimney(flue, sections=sections, fitted=fitted, profile=False)
    rival = solve_peaks(flue, sections, design.stages_in(other), False, marched)
    hot_spots: Any = np.maximum(peaks.sections.hot_spot_temp, rival.sections.hot_spot_temp)
    return peaks._replace(
        sections=peaks.sections._replace(hot_spot_temp=hot_spots),
        converged=np.minimum(peaks.converged, rival.converged),
    )
