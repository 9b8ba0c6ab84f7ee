"""Follows a content model one child at a time.

A state is the set of ways in which the content may go on, each a tuple of particles still to be
matched. Occurrences are counted down in place, so maxOccurs="99999" costs no more than "2".
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from .model import ComplexType, Element, Group, Particle, Schema, Wildcard


class _Term(NamedTuple):
    kind: str  # "leaf", or a kind of group
    leaf: int
    parts: tuple[_Term, ...]
    min: int
    max: int | None


_Rest: TypeAlias = tuple[_Term, ...]
State: TypeAlias = frozenset[_Rest]


class Step(NamedTuple):
    state: State
    #: An index into `Automaton.leaves`.
    leaf: int


class Automaton:
    def __init__(self, schema: Schema, complex_type: ComplexType) -> None:
        #: The elements and wildcards in the order of the schema, open content last.
        self.leaves: list[Element | Wildcard] = []
        start = [self._term(complex_type.content)] if complex_type.content else []
        self._interleaved: int | None = None
        if complex_type.open_content:
            opened = self._term(complex_type.open_content)
            if complex_type.open_mode == "suffix":
                start.append(opened)
            else:
                self._interleaved = opened.leaf
        self.start: State = frozenset({tuple(start)})
        self._tags = [
            {c.tag for c in schema.candidates(leaf)} if isinstance(leaf, Element) else None
            for leaf in self.leaves
        ]
        self._steps: dict[tuple[State, str], Step | None] = {}

    def _term(self, particle: Particle) -> _Term:
        if isinstance(particle, Group):
            parts = tuple(map(self._term, particle.particles))
            return _Term(particle.kind, -1, parts, particle.min, particle.max)
        self.leaves.append(particle)
        return _Term("leaf", len(self.leaves) - 1, (), particle.min, particle.max)

    def accepts(self, tags: Iterable[str]) -> bool:
        state = self.start
        for tag in tags:
            if (step := self.step(state, tag)) is None:
                return False
            state = step.state
        return self.can_end(state)

    def can_end(self, state: State) -> bool:
        return any(all(map(_emptiable, rest)) for rest in state)

    def expected(self, state: State) -> list[int]:
        """The leaves that may come next, in the order of the schema."""
        leaves = {leaf for rest in state for leaf, _ in _moves(rest)}
        return sorted(leaves if self._interleaved is None else {*leaves, self._interleaved})

    def step(self, state: State, tag: str) -> Step | None:
        """None when `tag` cannot come next. A declaration wins over a wildcard."""
        key = (state, tag)
        if (known := self._steps.get(key, False)) is not False:
            return known  # type: ignore[return-value]
        moves = [move for rest in state for move in _moves(rest)]
        if self._interleaved is not None:
            moves += [(self._interleaved, rest) for rest in state]
        taken = [(leaf, rest) for leaf, rest in moves if tag in (self._tags[leaf] or ())] or [
            (leaf, rest)
            for leaf, rest in moves
            if isinstance(wildcard := self.leaves[leaf], Wildcard) and wildcard.admits(tag)
        ]
        found = None
        if taken:
            first = min(leaf for leaf, _ in taken)
            kept = [rest for leaf, rest in taken if leaf == first or leaf != self._interleaved]
            found = Step(_roomiest(kept), first)
        if len(self._steps) > 10_000:
            self._steps = {}
        self._steps[key] = found
        return found


def _roomiest(rests: list[_Rest]) -> State:
    """Drops each way that another includes. Nested counts would multiply them with every child."""
    if len(rests) == 1:
        return frozenset(rests)
    alike: dict[_Rest, set[_Rest]] = {}
    for rest in rests:
        shape = tuple(term._replace(max=term.max and 1) for term in rest)
        alike.setdefault(shape, set()).add(rest)
    return frozenset(
        rest
        for rivals in alike.values()
        for rest in rivals
        if not any(
            other is not rest
            and all((a.max or 0) >= (b.max or 0) for a, b in zip(other, rest, strict=True))
            for other in rivals
        )
    )


def _emptiable(term: _Term) -> bool:
    if term.min == 0 or term.kind == "leaf":
        return term.min == 0
    return (any if term.kind == "choice" else all)(map(_emptiable, term.parts))


def _moves(rest: _Rest) -> Iterator[tuple[int, _Rest]]:
    for index, term in enumerate(rest):
        for leaf, remainder in _first(term):
            yield leaf, remainder + rest[index + 1 :]
        if not _emptiable(term):
            return


def _first(term: _Term) -> Iterator[tuple[int, _Rest]]:
    again: _Rest = ()
    if term.max != 1:
        again = (term._replace(min=max(term.min - 1, 0), max=term.max and term.max - 1),)
    if term.kind == "leaf":
        yield term.leaf, again
    elif term.kind == "sequence":
        yield from ((leaf, rest + again) for leaf, rest in _moves(term.parts))
    else:
        for index, part in enumerate(term.parts):
            for leaf, rest in _first(part):
                if term.kind == "all":
                    others = (*term.parts[:index], *rest, *term.parts[index + 1 :])
                    rest = (_Term("all", -1, others, 1, 1),)
                yield leaf, rest + again
