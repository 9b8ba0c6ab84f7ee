"""Matches children against a content model, one at a time, by Antimirov's partial derivatives.

A state is the set of ways in which the content may go on, each a tuple of particles still to be
matched. Occurrences are counted down in place, so maxOccurs="99999" costs no more than "2".
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from .model import ComplexType, Element, Group, Particle, Schema, Wildcard

_MAX_CACHED_STEPS = 10_000


class _Term(NamedTuple):
    """A particle, with the occurrences that it has left. It is quick to hash."""

    kind: str  # "leaf", or a kind of group
    leaf: int
    parts: tuple[_Term, ...]
    min: int
    max: int | None


#: The terms that are still to be matched, in order.
_Rest: TypeAlias = tuple[_Term, ...]
State: TypeAlias = frozenset[_Rest]


class Step(NamedTuple):
    """The state after a child, and the particle that matched it."""

    state: State
    #: An index into `Automaton.leaves`.
    leaf: int


class Automaton:
    """The content model of a complex type, as an automaton whose states are made on demand."""

    def __init__(self, schema: Schema, complex_type: ComplexType) -> None:
        #: The elements and wildcards in the order of the schema, open content last.
        self.leaves: list[Element | Wildcard] = []
        start = []
        if complex_type.content:
            start.append(self._term(complex_type.content))
        self._interleaved: int | None = None
        if complex_type.open_content:
            open_content = self._term(complex_type.open_content)
            if complex_type.open_mode == "suffix":
                start.append(open_content)
            else:
                self._interleaved = open_content.leaf
        self.start: State = frozenset({tuple(start)})
        self._declared_tags: dict[int, set[str]] = {}
        for index, leaf in enumerate(self.leaves):
            if isinstance(leaf, Element):
                self._declared_tags[index] = {element.tag for element in schema.candidates(leaf)}
        self._steps: dict[tuple[State, str], Step | None] = {}

    def _term(self, particle: Particle) -> _Term:
        if isinstance(particle, Group):
            parts = tuple(map(self._term, particle.particles))
            return _Term(particle.kind, -1, parts, particle.min, particle.max)
        self.leaves.append(particle)
        return _Term("leaf", len(self.leaves) - 1, (), particle.min, particle.max)

    def accepts(self, tags: Iterable[str]) -> bool:
        state = self.after(tags, self.start)
        return state is not None and self.can_end(state)

    def after(self, tags: Iterable[str], state: State) -> State | None:
        """The state that these children lead to; None if one of them does not fit."""
        for tag in tags:
            step = self.step(state, tag)
            if step is None:
                return None
            state = step.state
        return state

    def can_end(self, state: State) -> bool:
        return any(all(map(_is_emptiable, rest)) for rest in state)

    def expected(self, state: State) -> list[int]:
        """The leaves that may come next, in the order of the schema."""
        return sorted({leaf for leaf, _ in self._transitions(state)})

    def step(self, state: State, tag: str) -> Step | None:
        """Matches one child; None when it cannot come next. A declaration wins over a wildcard."""
        try:
            return self._steps[state, tag]
        except KeyError:
            if len(self._steps) > _MAX_CACHED_STEPS:
                self._steps = {}
            step = self._steps[state, tag] = self._compute_step(state, tag)
            return step

    def _compute_step(self, state: State, tag: str) -> Step | None:
        moves = self._transitions(state)
        taken = [(leaf, rest) for leaf, rest in moves if tag in self._declared_tags.get(leaf, ())]
        if not taken:
            taken = [(leaf, rest) for leaf, rest in moves if self._wildcard_admits(leaf, tag)]
        if not taken:
            return None
        first = min(leaf for leaf, _ in taken)
        # Open content matches only what the model itself does not.
        rests = [rest for leaf, rest in taken if leaf == first or leaf != self._interleaved]
        return Step(_without_subsumed(rests), first)

    def _transitions(self, state: State) -> list[tuple[int, _Rest]]:
        moves = [move for rest in state for move in _sequence_derivatives(rest)]
        if self._interleaved is not None:
            moves += [(self._interleaved, rest) for rest in state]
        return moves

    def _wildcard_admits(self, index: int, tag: str) -> bool:
        leaf = self.leaves[index]
        return isinstance(leaf, Wildcard) and leaf.admits(tag)


def children_needed(state: State) -> int:
    """How many more children the content needs at the least."""
    return min(sum(map(_min_children, rest)) for rest in state)


def _min_children(term: _Term) -> int:
    if term.min == 0 or term.kind == "leaf":
        return term.min
    if term.kind == "choice":
        return term.min * min(map(_min_children, term.parts), default=0)
    return term.min * sum(map(_min_children, term.parts))


def _is_emptiable(term: _Term) -> bool:
    if term.min == 0 or term.kind == "leaf":
        return term.min == 0
    if term.kind == "choice":
        return any(map(_is_emptiable, term.parts))
    return all(map(_is_emptiable, term.parts))


def _without_subsumed(rests: list[_Rest]) -> State:
    """Drops each way that another includes. Nested counts would multiply them with every child."""
    if len(rests) == 1:
        return frozenset(rests)
    by_shape: dict[_Rest, set[_Rest]] = {}
    for rest in rests:
        # Ways of one shape differ only in their finite upper bounds.
        shape = tuple(term._replace(max=term.max and 1) for term in rest)
        by_shape.setdefault(shape, set()).add(rest)
    kept = []
    for similar in by_shape.values():
        for rest in similar:
            if not any(other is not rest and _subsumes(other, rest) for other in similar):
                kept.append(rest)
    return frozenset(kept)


def _subsumes(one: _Rest, other: _Rest) -> bool:
    return all((a.max or 0) >= (b.max or 0) for a, b in zip(one, other, strict=True))


def _sequence_derivatives(terms: _Rest) -> Iterator[tuple[int, _Rest]]:
    """Each leaf that can match the first child, with what is left to match after it."""
    for index, term in enumerate(terms):
        for leaf, rest in _derivatives(term):
            yield leaf, rest + terms[index + 1 :]
        if not _is_emptiable(term):
            return


def _derivatives(term: _Term) -> Iterator[tuple[int, _Rest]]:
    repeats: _Rest = ()
    if term.max != 1:
        max_left = None if term.max is None else term.max - 1
        repeats = (term._replace(min=max(term.min - 1, 0), max=max_left),)
    if term.kind == "leaf":
        yield term.leaf, repeats
    elif term.kind == "sequence":
        for leaf, rest in _sequence_derivatives(term.parts):
            yield leaf, rest + repeats
    else:
        for index, part in enumerate(term.parts):
            for leaf, rest in _derivatives(part):
                if term.kind == "all":
                    others = (*term.parts[:index], *rest, *term.parts[index + 1 :])
                    rest = (_Term("all", -1, others, 1, 1),)
                yield leaf, rest + repeats
