"""Matches children against a content model, one at a time, by Antimirov's partial derivatives.

A state is the set of ways in which the content may go on, each a tuple of particles still to be
matched. Occurrences are counted down in place, so maxOccurs="99999" costs no more than "2".
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from .model import ComplexType, Element, Group, Particle, Schema, Wildcard

_MAX_CACHED_STEPS = 10_000
#: A group of more parts is split into so many smaller ones.
_WIDE = 64
_BRANCHING = 8


class _Body:
    """What a particle matches once: a leaf, or a group of terms. Its hash is worked out once."""

    __slots__ = ("_hash", "is_emptiable", "kind", "leaves", "min_children", "parts")

    def __init__(self, kind: str, leaves: range, parts: tuple[Remaining, ...] = ()) -> None:
        #: "leaf", or a kind of group.
        self.kind = kind
        #: The indexes of the leaves that are in it.
        self.leaves = leaves
        self.parts = parts
        self._hash = hash((leaves, parts))
        needed = [_min_children(part) for part in parts]
        self.min_children: int
        self.is_emptiable: bool
        if kind == "leaf":
            self.min_children, self.is_emptiable = 1, False
        elif kind == "choice":
            self.min_children = min(needed, default=0)
            self.is_emptiable = any(map(_is_emptiable, parts))
        else:
            self.min_children = sum(needed)
            self.is_emptiable = all(map(_is_emptiable, parts))

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, _Body):
            return False
        return (self.kind, self.leaves, self.parts) == (other.kind, other.leaves, other.parts)


class Remaining(NamedTuple):
    """A particle, with the occurrences that it has left."""

    body: _Body
    min: int
    max: int | None


#: The terms that are still to be matched, in order.
_Rest: TypeAlias = tuple[Remaining, ...]
State: TypeAlias = frozenset[_Rest]
#: The leaves to consider. None stands for all.
_Among: TypeAlias = list[int] | None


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
                self._interleaved = open_content.body.leaves.start
        self.start: State = frozenset({tuple(start)})
        self._declarations: dict[str, list[int]] = {}
        self._wildcards: dict[int, Wildcard] = {}
        for index, leaf in enumerate(self.leaves):
            if isinstance(leaf, Wildcard):
                self._wildcards[index] = leaf
            else:
                for element in schema.candidates(leaf):
                    self._declarations.setdefault(element.tag, []).append(index)
        self._steps: dict[tuple[State, str], Step | None] = {}

    def _term(self, particle: Particle) -> Remaining:
        first = len(self.leaves)
        if isinstance(particle, Group):
            parts = _nested(particle.kind, tuple(map(self._term, particle.particles)))
            body = _Body(particle.kind, range(first, len(self.leaves)), parts)
        else:
            self.leaves.append(particle)
            body = _Body("leaf", range(first, first + 1))
        return Remaining(body, particle.min, particle.max)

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
        return sorted({leaf for leaf, _ in self._transitions(state, None)})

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
        taken = self._transitions(state, self._declarations.get(tag, []))
        if not taken:
            admitting = [index for index, leaf in self._wildcards.items() if leaf.admits(tag)]
            taken = self._transitions(state, admitting)
        if not taken:
            return None
        first = min(leaf for leaf, _ in taken)
        # Open content matches only what the model itself does not.
        rests = [rest for leaf, rest in taken if leaf == first or leaf != self._interleaved]
        return Step(_without_subsumed(rests), first)

    def _transitions(self, state: State, among: _Among) -> list[tuple[int, _Rest]]:
        moves = [move for rest in state for move in _sequence_derivatives(rest, among)]
        if self._interleaved is not None and (among is None or self._interleaved in among):
            moves += [(self._interleaved, rest) for rest in state]
        return moves


def children_needed(state: State) -> int:
    """How many more children the content needs at the least."""
    return min(sum(map(_min_children, rest)) for rest in state)


@lru_cache(maxsize=1024)
def without_upper_bounds(state: State) -> State:
    """What states have in common that differ only in how many more children they can take."""
    return frozenset(map(_shape, state))


def repeated_step(before: State, after: State, times: int) -> State | None:
    """The state once the step from `before` to `after` has been taken so many more times.

    None unless that step only counts down an upper bound, which is not nearly reached by then.
    """
    if before == after:
        return after
    if len(after) != 1 or len(before) != 1:
        return None
    (old,), (new,) = before, after
    if _shape(old) != _shape(new):
        return None
    changed = [index for index, term in enumerate(new) if term != old[index]]
    term = new[changed[0]]
    left = (term.max or 0) - times
    if changed != [0] or old[0].max != (term.max or 0) + 1 or left < 2:
        return None
    return frozenset({(term._replace(max=left), *new[1:])})


def _shape(rest: _Rest) -> _Rest:
    return tuple(term._replace(max=term.max and 1) for term in rest)


def _min_children(term: Remaining) -> int:
    return term.min * term.body.min_children


def _is_emptiable(term: Remaining) -> bool:
    return term.min == 0 or term.body.is_emptiable


def _without_subsumed(rests: list[_Rest]) -> State:
    """Drops each way that another includes. Nested counts would multiply them with every child."""
    if len(rests) == 1:
        return frozenset(rests)
    by_shape: dict[_Rest, set[_Rest]] = {}
    for rest in rests:
        # Ways of one shape differ only in their finite upper bounds.
        by_shape.setdefault(_shape(rest), set()).add(rest)
    kept = []
    for similar in by_shape.values():
        for rest in similar:
            if not any(other is not rest and _subsumes(other, rest) for other in similar):
                kept.append(rest)
    return frozenset(kept)


def _subsumes(one: _Rest, other: _Rest) -> bool:
    return all((a.max or 0) >= (b.max or 0) for a, b in zip(one, other, strict=True))


def _sequence_derivatives(terms: _Rest, among: _Among) -> Iterator[tuple[int, _Rest]]:
    """Each leaf that can match the first child, with what is left to match after it."""
    for index, term in enumerate(terms):
        for leaf, rest in _derivatives(term, among):
            yield leaf, rest + terms[index + 1 :]
        if not _is_emptiable(term):
            return


def _derivatives(term: Remaining, among: _Among) -> Iterator[tuple[int, _Rest]]:
    body = term.body
    if among is not None and not any(map(body.leaves.__contains__, among)):
        return
    repeats: _Rest = ()
    if term.max != 1:
        max_left = None if term.max is None else term.max - 1
        repeats = (Remaining(body, max(term.min - 1, 0), max_left),)
    if body.kind == "leaf":
        yield body.leaves.start, repeats
    elif body.kind == "sequence":
        for leaf, rest in _sequence_derivatives(body.parts, among):
            yield leaf, rest + repeats
    else:
        for index, part in enumerate(body.parts):
            for leaf, rest in _derivatives(part, among):
                if body.kind == "all":
                    others = (*body.parts[:index], *rest, *body.parts[index + 1 :])
                    rest = (Remaining(_Body("all", body.leaves, others), 1, 1),)
                yield leaf, rest + repeats


def _nested(kind: str, parts: tuple[Remaining, ...]) -> tuple[Remaining, ...]:
    """Nests the parts of a wide group in groups of its kind, so that a step visits few of them."""
    if len(parts) <= _WIDE:
        return parts
    size = len(parts) // _BRANCHING + 1
    groups = []
    for start in range(0, len(parts), size):
        some = parts[start : start + size]
        leaves = range(some[0].body.leaves.start, some[-1].body.leaves.stop)
        groups.append(Remaining(_Body(kind, leaves, _nested(kind, some)), 1, 1))
    return tuple(groups)
