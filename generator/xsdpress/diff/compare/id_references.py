"""IDs and IDREFs, by which the type of one value bears on whether another is valid."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property

from ...runtime.schema.model import ComplexType, Schema, SimpleType
from ...samples.values import ValueFinder
from ..witness.values import valid_texts
from .state import Place, SuspectedBreak, WitnessSpec
from .value_changes import parts


class IdReferenceChanges:
    def __init__(self, values: tuple[ValueFinder, ValueFinder]) -> None:
        self._values = values
        self._schemas = [one.schema for one in values]

    def roles(self, side: int, simple: SimpleType) -> set[str]:
        inner = (self.roles(side, part) for part in parts(self._schemas[side], simple))
        return ({simple.builtin} & {"ID", "IDREF", "ENTITY"}).union(*inner)

    @cached_property
    def are_used(self) -> list[bool]:
        """For each side, whether anything is an IDREF."""
        return [
            any("IDREF" in self.roles(side, simple) for simple in _value_types(schema))
            for side, schema in enumerate(self._schemas)
        ]

    def doubts(
        self,
        side: int,
        types: tuple[SimpleType, SimpleType],
        place: Place,
        sketch: Callable[[str], WitnessSpec],
    ) -> Iterator[SuspectedBreak]:
        ours, theirs = self.roles(side, types[side]), self.roles(1 - side, types[1 - side])
        if types[0].members or types[1].members:
            # Which member reads a text can change with any edit.
            gained, lost = theirs, ours
        else:
            gained, lost = theirs - ours, ours - theirs

        def sketches() -> list[WitnessSpec]:
            return [*map(sketch, ("unknown", *valid_texts(self._values[side], types[side], 2)))]

        if gained - {"ID"}:
            yield SuspectedBreak(place, sketches, "IDREF|ENTITY")
        if "ID" in gained:
            yield SuspectedBreak(place, sketches, "ID", needs_duplicate=True)
        if "ID" in lost and self.are_used[1 - side]:
            yield SuspectedBreak(place, list, "IDREF")


def _value_types(schema: Schema) -> Iterator[SimpleType]:
    fields = [*schema.elements.values(), *schema.attributes.values()]
    for found in schema.types.values():
        if isinstance(found, ComplexType):
            fields += [*found.elements(), *found.attributes]
            yield from [schema.simple(found.value)] if found.value else []
    yield from filter(None, (schema.value_type(field.type) for field in fields))
