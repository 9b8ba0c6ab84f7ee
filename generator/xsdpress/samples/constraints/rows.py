"""The rows of values that an identity constraint selects: reading them, and adding to them."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from itertools import islice
from typing import NamedTuple, TypeAlias

from ...runtime.schema.identity_paths import IdentityPath, parse_paths
from ...runtime.schema.model import ANY_TYPE, Attribute, ComplexType, Identity, Schema, Type
from ...runtime.schema.values import value_key
from ..builder.draft import Draft, ValueSlot
from ..builder.editing import Editor
from ..builder.routes import Route, matching, reachable
from .selecting import Scope

Key: TypeAlias = tuple[Hashable, ...]


class Cell(NamedTuple):
    node: Draft
    #: None for an element with no simple value, as when it is nil.
    slot: ValueSlot | None


class KeyRow(NamedTuple):
    node: Draft
    #: All that each field selects; in a valid document, one at most.
    fields: list[list[Cell]]

    def slots(self) -> list[tuple[Draft, ValueSlot]]:
        """One for each field, or none at all when a field has no value."""
        found = [(cells[0].node, cells[0].slot) for cells in self.fields if cells and cells[0].slot]
        return found if len(found) == len(self.fields) else []

    def key(self, schema: Schema) -> Key:
        return tuple(value_key(schema, slot.simple, slot.text or "") for _, slot in self.slots())

    def is_pinned(self) -> bool:
        return all(slot.pinned for _, slot in self.slots())


def rows(scope: Scope, identity: Identity) -> list[KeyRow]:
    return [row_of(node, identity) for node in scope.selected(identity)]


def row_of(node: Draft, identity: Identity) -> KeyRow:
    return KeyRow(node, [list(dict.fromkeys(_cells(node, identity, f))) for f in identity.fields])


def _cells(start: Draft, identity: Identity, field: str) -> Iterator[Cell]:
    for path in parse_paths(field, identity.namespaces):
        for node in _follow(start, path):
            if path.attribute is None:
                yield Cell(node, node.value)
            else:
                attributes = node.attributes.items()
                yield from (Cell(node, s) for tag, s in attributes if path.attribute.matches(tag))


def _follow(start: Draft, path: IdentityPath) -> list[Draft]:
    return path.follow(start, lambda node: node.children)


def add_field(
    editor: Editor, start: Draft, identity: Identity, field: str, *, implied_only: bool = False
) -> bool:
    """`implied_only` is for an attribute with a default, which counts even when it is absent."""
    for path in parse_paths(field, identity.namespaces):
        nodes = _follow(start, path)
        if (not nodes or path.deep) and not implied_only and start.type:
            routes = matching(editor.builder.sizes, start.type, path)
            if path.attribute:
                routes = (r for r in routes if r and _attributes(r[-1].type, path))
            else:
                routes = (r for r in routes if r and _holds_value(editor, r[-1].type))
            if not any(_attributes(node.type, path) for node in nodes):
                added = (editor.extend(start, route, evict=True) for route in islice(routes, 8))
                nodes = list(islice(filter(None, added), 1))
                if nodes and not path.attribute:
                    return True
        for node in nodes:
            for one in _attributes(node.type, path):
                if not implied_only or (one.default, one.fixed) != (None, None):
                    return editor.add_attribute(node, one.tag)
    return False


def _holds_value(editor: Editor, found: Type) -> bool:
    return found.key == ANY_TYPE or editor.builder.schema.value_type(found.key) is not None


def _attributes(found: Type | None, path: IdentityPath) -> list[Attribute]:
    if not isinstance(found, ComplexType) or path.attribute is None:
        return []
    return [one for one in found.attributes if path.attribute.matches(one.tag)]


def add_row(
    editor: Editor, scope: Draft, name: str | None, *, evict: bool = False
) -> KeyRow | None:
    """A new element that the named constraint selects, with a value for each field."""
    for identity, route in islice(_routes(editor, scope, name), 12):
        # A constraint on `.` selects what is already there.
        if node := editor.extend(scope, route, evict=evict) if route else scope:
            for field, cells in zip(identity.fields, row_of(node, identity).fields, strict=True):
                if not cells:
                    add_field(editor, node, identity, field)
            if (row := row_of(node, identity)).slots():
                return row
            editor.remove(node)
    return None


def _routes(editor: Editor, scope: Draft, name: str | None) -> Iterator[tuple[Identity, Route]]:
    """The constraint may be declared on `scope` or further in."""
    assert scope.element and scope.type
    sizes = editor.builder.sizes
    for first in reachable(sizes, scope.type):
        element, found = first[-1] if first else (scope.element, scope.type)
        for identity in element.identities:
            if identity.name != name:
                continue
            for path in parse_paths(identity.selector, identity.namespaces):
                yield from ((identity, first + route) for route in matching(sizes, found, path))
