"""Finds changes to IDs and IDREFs, where one value's type decides whether another is valid."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property

from ...runtime.schema.model import SimpleType
from ...samples.values import ValueFinder
from ..witness.values import valid_texts
from .state import Place, SuspectedBreak, WitnessSpec


class IdReferenceChanges:
    """Suspects a break where a value becomes, or stops being, an ID, IDREF or ENTITY."""

    def __init__(self, values: tuple[ValueFinder, ValueFinder]) -> None:
        self._values = values
        self._schemas = [one.schema for one in values]

    def roles(self, side: int, simple: SimpleType) -> set[str]:
        """Which of ID, IDREF and ENTITY a value of the type can be, or contain."""
        return {"ID", "IDREF", "ENTITY"} & self._schemas[side].builtins(simple)

    @cached_property
    def are_used(self) -> list[bool]:
        """For each side, whether anything is an IDREF."""
        return ["IDREF" in schema.used_builtins() for schema in self._schemas]

    def suspected_breaks(
        self,
        side: int,
        types: tuple[SimpleType, SimpleType],
        place: Place,
        spec_with: Callable[[str], WitnessSpec],
    ) -> Iterator[SuspectedBreak]:
        """How a document of `side` may fail on the other side, where the field's role differs."""
        ours = self.roles(side, types[side])
        theirs = self.roles(1 - side, types[1 - side])
        if types[0].members or types[1].members:
            # Which member reads a text can change with any edit.
            gained, lost = theirs, ours
        else:
            gained, lost = theirs - ours, ours - theirs

        def specs() -> list[WitnessSpec]:
            texts = ["unknown", *valid_texts(self._values[side], types[side], 2)]
            return [spec_with(text) for text in texts]

        if gained - {"ID"}:
            yield SuspectedBreak(place, specs, "IDREF|ENTITY")
        if "ID" in gained:
            yield SuspectedBreak(place, specs, "ID", needs_duplicate=True)
        if "ID" in lost and self.are_used[1 - side]:
            yield SuspectedBreak(place, list, "IDREF")
