"""Searches a content model for the children that must be added before a tag, or before the end."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..xml.names import clark
from .automaton import Automaton, State, children_needed
from .model import Element, Schema, Wildcard

_MAX_SEARCHED_STATES = 500
#: How many occurrences of an element an omission is tried with, beyond its minOccurs.
_MAX_OMITTED_REPEATS = 8


class Insertion(NamedTuple):
    """A child to add: the state in which it is added, and its index in `Automaton.leaves`."""

    state: State
    leaf: int


class MissingChildren:
    """Searches the states of an automaton. It tries one tag for each leaf, its entry in `tags`."""

    def __init__(self, automaton: Automaton, tags: Sequence[str | None]) -> None:
        self.automaton = automaton
        self.tags = tags

    def moves(self, state: State) -> Iterator[tuple[int, State]]:
        """Each leaf that can be added next, and the state after it."""
        for leaf in self.automaton.expected(state):
            tag = self.tags[leaf]
            if tag and (step := self.automaton.step(state, tag)):
                yield leaf, step.state

    def before(self, start: State, tag: str) -> tuple[list[Insertion], State] | None:
        """The fewest insertions after which `tag` fits, and the state after it (breadth first)."""
        queue: deque[tuple[State, list[Insertion]]] = deque([(start, [])])
        seen = {start}
        while queue and len(seen) < _MAX_SEARCHED_STATES:
            state, path = queue.popleft()
            if step := self.automaton.step(state, tag):
                return path, step.state
            for leaf, reached in self.moves(state):
                # One more of an element that is already complete never opens the way.
                is_repeat = bool(path) and path[-1].leaf == leaf
                if is_repeat and children_needed(reached) >= children_needed(state):
                    continue
                if reached not in seen:
                    seen.add(reached)
                    queue.append((reached, [*path, Insertion(state, leaf)]))
        return None

    def before_end(self, state: State, limit: int) -> list[Insertion]:
        """The insertions that complete the content, chosen greedily. It stops past `limit`."""
        path: list[Insertion] = []
        while not self.automaton.can_end(state) and len(path) <= limit:
            moves = dict(self.moves(state))
            needed = {leaf: children_needed(reached) for leaf, reached in moves.items()}
            best = min(needed, key=needed.__getitem__, default=None)
            if best is None or needed[best] >= children_needed(state):
                break
            path.append(Insertion(state, best))
            state = moves[best]
        return path

    def after_omission(self, start: State) -> State:
        """The union of the states that any run of omitted children leads to."""
        union = set(start)
        queue = deque([start])
        repeats = Counter[int]()
        while queue:
            for leaf, reached in self.moves(queue.popleft()):
                max_repeats = self.automaton.leaves[leaf].min + _MAX_OMITTED_REPEATS
                if not reached <= union and repeats[leaf] < max_repeats:
                    repeats[leaf] += 1
                    union |= reached
                    queue.append(reached)
        return frozenset(union)


def matching_tag(schema: Schema, leaf: Element | Wildcard) -> str | None:
    """A tag that the leaf matches; None for an abstract element with no substitute."""
    if isinstance(leaf, Element):
        return next((candidate.tag for candidate in schema.candidates(leaf)), None)
    return clark(leaf.namespaces[0] if leaf.namespaces else "urn:any", "*")
