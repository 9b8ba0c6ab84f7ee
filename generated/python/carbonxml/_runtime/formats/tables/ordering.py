"""Puts the children of an element in order, where the schema allows more than one."""

from __future__ import annotations

from collections import deque
from typing import TypeAlias

from ...schema.automaton import Automaton
from ...schema.model import ComplexType, Schema
from .paths import PathElement, TypeContent
from .rows import Row

#: A child, and the row that holds its cells.
Occurrence: TypeAlias = tuple[PathElement, Row]


class ChildOrder:
    """Orders children by their position cells, or else so that the content model accepts them."""

    def __init__(self, schema: Schema) -> None:
        self._schema = schema
        self._automata: dict[str, Automaton] = {}

    def of(self, content: TypeContent, children: list[Occurrence]) -> list[Occurrence]:
        """`children` come in the order of the schema, which stays if nothing says otherwise."""
        if any(child.position in row.values for child, row in children):
            return _by_position(children)
        if not isinstance(content.type, ComplexType):
            return children
        if content.type.key not in self._automata:
            self._automata[content.type.key] = Automaton(self._schema, content.type)
        automaton = self._automata[content.type.key]
        if automaton.accepts(child.tag for child, _ in children):
            return children
        for first in range(len({child for child, _ in children})):
            if ordered := _in_turns(automaton, children, first):
                return ordered
        return children


def _by_position(children: list[Occurrence]) -> list[Occurrence]:
    """One with no position stays after the one that it follows."""
    positions = []
    position = 0
    for child, row in children:
        given = row.values.get(child.position, "")
        if given.isdecimal():
            position = int(given)
        positions.append(position)
    return [children[index] for index in sorted(range(len(children)), key=positions.__getitem__)]


def _in_turns(automaton: Automaton, children: list[Occurrence], first: int) -> list[Occurrence]:
    """Takes one child of each name in turn, as (a, b)* needs. Empty if that does not fit."""
    by_element: dict[PathElement, deque[Occurrence]] = {}
    for occurrence in children:
        by_element.setdefault(occurrence[0], deque()).append(occurrence)
    queues = deque(by_element.values())
    queues.rotate(-first)
    ordered = []
    state = automaton.start
    passed_over = 0
    while passed_over < len(queues):
        queue = queues.popleft()
        passed_over += 1
        if step := automaton.step(state, queue[0][0].tag):
            state = step.state
            ordered.append(queue.popleft())
            passed_over = 0
        if queue:
            queues.append(queue)
    return ordered if not queues and automaton.can_end(state) else []
