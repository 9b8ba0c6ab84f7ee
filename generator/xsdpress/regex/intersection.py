"""Intersects automata in full, so that a search for a common text never meets a dead end.

Each pattern of a chain of restrictions can be easy to match and all of them together hard. The
product of two automata is worked out, the states from which nothing is accepted are dropped, and
equivalent states are merged before the next automaton joins.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Hashable
from functools import cached_property
from math import inf
from typing import TypeAlias

from ..runtime.schema.patterns.terms import Character, Repeat, Term
from .mask_automata import Mask, MaskAutomaton

#: The moves of each state, by its number.
_Table: TypeAlias = list[list[tuple[Mask, int]]]

_MAX_STATES = 20_000


class TableAutomaton:
    """A mask automaton with all its states numbered. Every move can end in an accepted text."""

    start = 0

    def __init__(self, table: _Table, accepting: list[int]) -> None:
        self._accepting = accepting
        self._shortest = _shortest_endings(table, accepting)
        self._table = [[move for move in row if self._shortest[move[1]] < inf] for row in table]
        self._longest = _longest_endings(self._table)

    def moves(self, state: int) -> list[tuple[Mask, int]]:
        return self._table[state]

    def lengths(self, state: int) -> tuple[float, float]:
        return self._shortest[state], self._longest[state]

    @cached_property
    def minimal(self) -> TableAutomaton:
        """The equivalent automaton with the fewest states, by Moore's partition refinement."""
        blocks = _numbered([self.lengths(state) for state in range(len(self._table))])
        while True:
            rows = [_moves_between(blocks, moves) for moves in self._table]
            finer = _numbered(list(zip(blocks, map(frozenset, rows), strict=True)))
            if finer == blocks:
                break
            blocks = finer
        table = list(dict(zip(blocks, rows, strict=True)).values())
        return TableAutomaton(table, sorted({blocks[state] for state in self._accepting}))


def _sources(table: _Table) -> list[list[int]]:
    """For each state, where each of the moves into it comes from."""
    sources: list[list[int]] = [[] for _ in table]
    for state, moves in enumerate(table):
        for _, target in moves:
            sources[target].append(state)
    return sources


def _shortest_endings(table: _Table, accepting: list[int]) -> list[float]:
    """Searches breadth first, backwards from the accepting states."""
    sources = _sources(table)
    shortest = [inf] * len(sources)
    for state in accepting:
        shortest[state] = 0
    queue = deque(accepting)
    while queue:
        state = queue.popleft()
        for source in sources[state]:
            if shortest[source] == inf:
                shortest[source] = shortest[state] + 1
                queue.append(source)
    return shortest


def _longest_endings(table: _Table) -> list[float]:
    """Settles the states in reverse topological order. Those that reach a cycle stay infinite."""
    sources = _sources(table)
    longest = [inf] * len(table)
    unsettled = [len(moves) for moves in table]
    ready = [state for state, moves in enumerate(table) if not moves]
    for state in ready:
        longest[state] = max((longest[target] + 1 for _, target in table[state]), default=0)
        for source in sources[state]:
            unsettled[source] -= 1
            if not unsettled[source]:
                ready.append(source)
    return longest


def _numbered(keys: list[Hashable]) -> list[int]:
    """Gives equal keys the same number, counting from 0 in order of first appearance."""
    numbers: dict[Hashable, int] = {}
    return [numbers.setdefault(key, len(numbers)) for key in keys]


def _moves_between(blocks: list[int], moves: list[tuple[Mask, int]]) -> list[tuple[Mask, int]]:
    """Joins the moves that lead into the same block."""
    masks: dict[int, Mask] = {}
    for mask, target in moves:
        masks[blocks[target]] = masks.get(blocks[target], 0) | mask
    return [(mask, block) for block, mask in masks.items()]


def intersection(one: MaskAutomaton, other: MaskAutomaton) -> TableAutomaton | None:
    """Accepts the texts that both accept. None if that takes too many states."""
    pairs = [(one.start, other.start)]
    numbers = {pairs[0]: 0}
    table: _Table = []
    accepting = []
    for number, (ours, theirs) in enumerate(pairs):
        if len(pairs) > _MAX_STATES:
            return None
        if one.lengths(ours)[0] == 0 and other.lengths(theirs)[0] == 0:
            accepting.append(number)
        row = []
        their_moves = other.moves(theirs)
        for our_mask, our_target in one.moves(ours):
            for their_mask, their_target in their_moves:
                if mask := our_mask & their_mask:
                    pair = (our_target, their_target)
                    if pair not in numbers:
                        numbers[pair] = len(pairs)
                        pairs.append(pair)
                    row.append((mask, numbers[pair]))
        table.append(row)
    return TableAutomaton(table, accepting)


def share_equal_parts(term: Term, known: dict[object, Term]) -> Term:
    """Makes equal parts of a term one object, in place, so that they lead to the same states.

    Eighty alternatives that end in `.+` would otherwise end in eighty different states.
    """
    term.parts = tuple(share_equal_parts(part, known) for part in term.parts)
    details: Hashable = None
    if isinstance(term, Character):
        details = term.characters
    elif isinstance(term, Repeat):
        term.body = term.parts[0]
        details = (term.min_count, term.max_count)
    return known.setdefault((type(term), term.parts, details), term)
