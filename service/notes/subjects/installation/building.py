"""The chapter on the heat loss of the rooms that are described by their elements."""

from collections.abc import Iterator

from schemas.inputs import Data
from schemas.parts.building import described_rooms
from service.notes.exhibits import Chapter, Exhibit
from service.notes.language import Language
from service.notes.subject import Mark
from service.notes.subjects import heat_loss
from service.notes.tables import Table


def chapter(result: Data, say: Language) -> Iterator[Exhibit]:
    if building := result.get("building"):
        yield Chapter(say("Design heat load"))
        inputs = {"rooms": described_rooms(result["inputs"]["rooms"])}
        yield from heat_loss.exhibits(building | {"inputs": inputs}, say)


def summaries(inputs: Data, mark: Mark, say: Language) -> Iterator[Table]:
    yield from heat_loss.age(inputs.get("building", {}), mark(("building", "year_built")), say)
    yield from heat_loss.element_inputs(inputs["rooms"], mark, say)
