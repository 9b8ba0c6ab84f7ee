"""Reads and adds to the rows of an identity constraint: its selected elements and their keys."""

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
    """An element or an attribute that a field selects."""

    node: Draft
    #: None for an element with no simple value, as when it is nil.
    slot: ValueSlot | None


class KeyRow(NamedTuple):
    """An element that a selector selects, and what each field selects from there."""

    node: Draft
    #: All that each field selects; in a valid document, one at most.
    fields: list[list[Cell]]

    def slots(self) -> list[tuple[Draft, ValueSlot]]:
        """One for each field, or none at all when a field has no value."""
        slots = []
        for cells in self.fields:
            if not cells or cells[0].slot is None:
                return []
            slots.append((cells[0].node, cells[0].slot))
        return slots

    def key(self, schema: Schema) -> Key:
        return tuple(value_key(schema, slot.simple, slot.text or "") for _, slot in self.slots())

    def is_pinned(self) -> bool:
        return all(slot.pinned for _, slot in self.slots())


def rows(scope: Scope, identity: Identity) -> list[KeyRow]:
    return [_row_of(node, identity) for node in scope.selected(identity)]


def _row_of(node: Draft, identity: Identity) -> KeyRow:
    # Two branches of one field may select the same cell.
    fields = [list(dict.fromkeys(_cells(node, identity, field))) for field in identity.fields]
    return KeyRow(node, fields)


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
    """Adds an element or an attribute for the field to select. True if it could.

    With `implied_only` it adds only an attribute with a default, which counts even when absent.
    """
    for path in parse_paths(field, identity.namespaces):
        nodes = _follow(start, path)
        has_holder = any(_attributes(node.type, path) for node in nodes)
        if (path.deep or not nodes) and not has_holder and not implied_only:
            nodes = _add_element(editor, start, path)
            if nodes and not path.attribute:
                return True
        for node in nodes:
            for attribute in _attributes(node.type, path):
                if not implied_only or attribute.value_constraint is not None:
                    return editor.add_attribute(node, attribute.tag)
    return False


def _add_element(editor: Editor, start: Draft, path: IdentityPath) -> list[Draft]:
    """Adds an element at the end of the path that can hold its value. Gives that one, or none."""
    if start.type is None:
        return []
    routes = matching(editor.builder.sizes, start.type, path)
    if path.attribute:
        routes = (route for route in routes if route and _attributes(route[-1].type, path))
    else:
        routes = (route for route in routes if route and _holds_value(editor, route[-1].type))
    for route in islice(routes, 8):
        if added := editor.extend(start, route, evict=True):
            return [added]
    return []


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
        # A constraint on `.` has an empty route, and selects what is already there.
        node = editor.extend(scope, route, evict=evict) if route else scope
        if node is None:
            continue
        for field, cells in zip(identity.fields, _row_of(node, identity).fields, strict=True):
            if not cells:
                add_field(editor, node, identity, field)
        row = _row_of(node, identity)
        if row.slots():
            return row
        editor.remove(node)
    return None


def _routes(editor: Editor, scope: Draft, name: str | None) -> Iterator[tuple[Identity, Route]]:
    """The routes to what the named constraint selects. It may be declared inside `scope`."""
    assert scope.element and scope.type
    sizes = editor.builder.sizes
    for first in reachable(sizes, scope.type):
        element, found = first[-1] if first else (scope.element, scope.type)
        for identity in element.identities:
            if identity.name != name:
                continue
            for path in parse_paths(identity.selector, identity.namespaces):
                yield from ((identity, first + route) for route in matching(sizes, found, path))
