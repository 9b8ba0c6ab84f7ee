"""The rows of values that an identity constraint selects, and when two of them are equal."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from decimal import Decimal
from typing import NamedTuple

from ..runtime.components import Identity, Schema, SimpleType
from ..runtime.values import member_for, normalise, tokens
from .draft import Draft, Slot
from .selecting import Scope, follow, paths


class Cell(NamedTuple):
    node: Draft
    #: None for an element with no simple value, as when it is nil.
    slot: Slot | None


class Row(NamedTuple):
    node: Draft
    #: All that each field selects; in a valid document, one at most.
    fields: list[list[Cell]]

    def slots(self) -> list[tuple[Draft, Slot]]:
        """One for each field, or none at all when a field has no value."""
        found = [(cells[0].node, cells[0].slot) for cells in self.fields if cells and cells[0].slot]
        return found if len(found) == len(self.fields) else []

    def key(self, schema: Schema) -> tuple[Hashable, ...]:
        return tuple(value_of(schema, slot.simple, slot.text or "") for _, slot in self.slots())


def rows(scope: Scope, identity: Identity) -> list[Row]:
    return [row_of(node, identity) for node in scope.selected(identity)]


def row_of(node: Draft, identity: Identity) -> Row:
    return Row(node, [list(dict.fromkeys(_cells(node, identity, f))) for f in identity.fields])


def _cells(start: Draft, identity: Identity, field: str) -> Iterator[Cell]:
    for path in paths(identity, field):
        for node in follow(start, path):
            if path.attribute is None:
                yield Cell(node, node.value)
            else:
                attributes = node.attributes.items()
                yield from (Cell(node, s) for tag, s in attributes if path.attribute.matches(tag))


def value_of(schema: Schema, simple: SimpleType | None, text: str) -> Hashable:
    """Equal for two spellings of one value."""
    member = simple and member_for(schema, simple, text)
    if member is None:
        return ("string", text)
    if member.item:
        return tuple(value_of(schema, schema.simple(member.item), t) for t in tokens(text))
    text, primitive = normalise(member, text), member.primitive
    if primitive == "decimal":
        return (primitive, Decimal(text))
    if primitive in ("float", "double"):
        return (primitive, f"{float(text) + 0:.{6 if primitive == 'float' else 16}e}")
    if primitive == "boolean":
        return (primitive, text in ("true", "1"))
    if primitive == "hexBinary":
        text = text.upper()
    return ("string" if primitive == "anySimpleType" else primitive, text)
