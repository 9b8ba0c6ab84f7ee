"""Chooses the columns that a blank workbook offers: all of them, or as many as fit."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from typing import NamedTuple, TypeAlias

from ...schema.model import Attribute, ComplexType
from .paths import Column, PathElement

#: The columns of each element that is offered.
Offer: TypeAlias = dict[PathElement, list[Column]]


class OfferSize(NamedTuple):
    """A number of columns and of tables."""

    columns: int
    tables: int


#: A schema with more than this is too wide to offer it all.
_LARGEST = OfferSize(3000, 200)


def whole_offer(root: PathElement) -> Offer | None:
    """Every field short of recursion, or None if they are too many."""
    return _offer(root, lambda element: True, _usual_columns, _LARGEST)


def partial_offer(root: PathElement) -> Offer:
    """The required elements, and then optional sections breadth first, while there is room."""
    offer = _offer(root, _is_essential, _main_columns, _LARGEST)
    if offer is None:
        return _offer(root, lambda one: one.is_required, _main_columns, _LARGEST) or {}
    room = _room_after(offer, _LARGEST)
    pending = deque(_sections_beside(offer))
    while pending and room.columns:
        added = _offer(pending.popleft(), _is_essential, _main_columns, room)
        if added is not None:
            offer |= added
            room = _room_after(added, room)
            pending += _sections_beside(added)
    return offer


def _sections_beside(offer: Offer) -> list[PathElement]:
    """The children that an offer leaves out, short of recursion."""
    children = (child for element in offer for child in element.children.values())
    return [child for child in children if child not in offer and not child.is_recursive]


def _room_after(offer: Offer, room: OfferSize) -> OfferSize:
    columns = sum(map(len, offer.values()))
    return OfferSize(room.columns - columns, room.tables - sum(one.repeats for one in offer))


def _offer(
    start: PathElement,
    wanted: Callable[[PathElement], bool],
    columns_of: Callable[[PathElement], list[Column]],
    most: OfferSize,
) -> Offer | None:
    """An element and the wanted ones inside it, short of recursion. None if they are too many."""
    offer: Offer = {}
    columns = tables = 0
    pending = [start]
    while pending:
        element = pending.pop()
        offer[element] = columns_of(element)
        columns += len(offer[element])
        tables += element.repeats
        if max(columns, len(offer) // 2) > most.columns or tables > most.tables:
            return None
        children = reversed(element.children.values())
        pending += [one for one in children if not one.is_recursive and wanted(one)]
    return offer


def _is_essential(element: PathElement) -> bool:
    """Whether it is required, a branch of a choice, or a single value."""
    return element.declaration.min > 0 or not (element.children or element.repeats)


def _usual_columns(element: PathElement) -> list[Column]:
    attributes = [column for column in element.attributes.values() if not _is_constant(column)]
    is_flag = not (element.children or attributes) and (element.repeats or not element.is_required)
    columns = []
    if element.has_text or is_flag or element.declaration.nillable:
        columns.append(element.value)
    columns += attributes
    if type_choices(element):
        columns.append(element.xsi_type)
    if element.parent and element.tag in element.parent.interleaved_tags:
        columns.append(element.position)
    return columns


def _main_columns(element: PathElement) -> list[Column]:
    """The usual columns. A value keeps its first attribute, often its unit, and required ones."""
    columns = _usual_columns(element)
    if not element.has_text:
        return columns
    details = list(element.attributes.values())[1:]
    return [one for one in columns if one not in details or _is_required_attribute(one)]


def _is_required_attribute(column: Column) -> bool:
    return isinstance(column.field, Attribute) and column.field.required


def _is_constant(column: Column) -> bool:
    return column.field is not None and column.field.fixed is not None


def type_choices(element: PathElement) -> list[ComplexType]:
    """The types that xsi:type can choose between; empty where there is no choice to make."""
    declared = element.types[0]
    choices = [one for one in element.complex_types if one.name and not one.abstract]
    if not isinstance(declared, ComplexType) or not declared.derived:
        return []
    return [] if choices == [declared] else choices


def types_having(element: PathElement) -> list[str]:
    """The keys of its parent's type choices that have an element, unless all of them do."""
    choices = type_choices(element.parent) if element.parent else []
    having = [one.key for one in choices if element.tag in element.resolver.children(one)]
    return having if len(having) < len(choices) else []
