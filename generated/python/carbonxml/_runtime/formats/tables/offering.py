"""Chooses the columns that a blank workbook offers: all of them, or as many as fit."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

from ...schema.model import Attribute, ComplexType
from .paths import Column, PathElement

#: The columns of each element that is offered.
Offer: TypeAlias = dict[PathElement, list[Column]]


#: A schema with more than this is too wide to offer it all.
_MOST_COLUMNS, _MOST_TABLES = 3000, 200
#: Paths can be exponentially many and have no column, so the search is bounded too.
_MOST_VISITS = 20_000


@dataclass
class _Room:
    """What a workbook still has room for, and how many more elements may be looked at."""

    columns: int = _MOST_COLUMNS
    tables: int = _MOST_TABLES
    visits: int = _MOST_VISITS

    def take(
        self,
        start: PathElement,
        wanted: Callable[[PathElement], bool],
        columns_of: Callable[[PathElement], list[Column]],
    ) -> Offer | None:
        """An element and the wanted ones inside it, short of recursion. None if they do not fit."""
        offer: Offer = {}
        columns, tables = self.columns, self.tables
        pending = [start]
        while pending:
            element = pending.pop()
            offer[element] = columns_of(element)
            columns -= len(offer[element])
            tables -= element.repeats
            self.visits -= len(element.children)
            if min(columns, tables, self.visits) < 0:
                return None
            children = reversed(element.children.values())
            pending += [one for one in children if wanted(one) and not one.is_recursive]
        self.columns, self.tables = columns, tables
        return offer


def whole_offer(root: PathElement) -> Offer | None:
    """Every field short of recursion, or None if they are too many."""
    return _Room().take(root, lambda element: True, _usual_columns)


def partial_offer(root: PathElement) -> Offer:
    """The required elements, and then optional sections breadth first, while there is room."""
    room = _Room()
    offer = room.take(root, _is_essential, _main_columns)
    if offer is None:
        return _Room().take(root, lambda one: one.is_required, _main_columns) or {}
    pending = deque(_sections_beside(offer))
    while pending and room.columns and room.visits > 0:
        section = pending.popleft()
        if section.is_recursive:
            continue
        if added := room.take(section, _is_essential, _main_columns):
            offer |= added
            pending += _sections_beside(added)
    return offer


def _sections_beside(offer: Offer) -> list[PathElement]:
    """The children that an offer leaves out."""
    return [child for one in offer for child in one.children.values() if child not in offer]


def _is_essential(element: PathElement) -> bool:
    """Whether it is required, a branch of a choice, or a single value."""
    return element.declaration.min > 0 or not (element.has_children or element.repeats)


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
