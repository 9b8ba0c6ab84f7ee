"""Finds the fewest repairs that make a list of children fit a content model."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Literal, NamedTuple

from ...schema.automaton import Automaton, State
from ...schema.model import Element, Schema, Wildcard
from ...xml.names import clark

# Costs. A known name is likelier to want its neighbour than to be in the way itself.
_RENAME, _INSERT, _DROP = 8, 10, 15
_BEAM = 12
_SEARCHED = 400


class Repair(NamedTuple):
    kind: Literal["drop", "rename", "insert"]
    #: The child that is dropped or renamed, or before which something is inserted.
    position: int
    #: The new tag of a renamed child.
    tag: str = ""
    #: The leaves of the automaton of which one is to be inserted.
    leaves: tuple[int, ...] = ()


class _Trail(NamedTuple):
    """One reading of the children so far."""

    cost: int
    repairs: tuple[Repair, ...]
    last_matched: bool = False


class _Route(NamedTuple):
    state: State
    inserted: tuple[tuple[int, ...], ...]


class Aligner:
    def __init__(self, schema: Schema, automaton: Automaton) -> None:
        self.automaton = automaton
        #: A tag that each leaf takes; None for an abstract element with no substitute.
        self.probes = [_probe(schema, leaf) for leaf in automaton.leaves]
        self._routes: dict[tuple[State, str], _Route | None] = {}

    def repairs(
        self, tags: Sequence[str], meant: Callable[[str], list[str]], most: int
    ) -> tuple[Repair, ...]:
        """`meant` gives the known tags that a tag is, or may stand for. Gives up after `most`."""
        trails = {self.automaton.start: _Trail(0, ())}
        for position, tag in enumerate(tags):
            in_run = position > 0 and tags[position - 1] == tag
            found: dict[State, _Trail] = {}
            for state, trail in trails.items():
                for reached, longer in self._ways(state, trail, position, tag, meant(tag), in_run):
                    if reached not in found or longer.cost < found[reached].cost:
                        found[reached] = longer
            ranked = sorted(found.items(), key=lambda pair: pair[1].cost)[:_BEAM]
            best = ranked[0][1]
            if len(best.repairs) > most:
                return best.repairs
            # Far into a run of one name, a reading that has fallen behind will not catch up.
            settled = position > 20 and len({*tags[position - 20 : position + 1]}) == 1
            margin = 2 * _DROP if settled and in_run else 60 * _INSERT
            trails = {state: trail for state, trail in ranked if trail.cost <= best.cost + margin}
        ends = (
            _inserting(trail, len(tags), self._ending(state, most))
            for state, trail in trails.items()
        )
        return min(ends, key=lambda trail: trail.cost).repairs

    def _ways(
        self, state: State, trail: _Trail, position: int, tag: str, meant: list[str], in_run: bool
    ) -> Iterator[tuple[State, _Trail]]:
        step = self.automaton.step(state, tag)
        if step:
            yield step.state, _Trail(trail.cost, trail.repairs, True)
        if not (step and in_run and trail.last_matched):
            # Of two that cannot both stay, the later one goes.
            cost = trail.cost + _DROP + bool(step)
            yield state, _Trail(cost, (*trail.repairs, Repair("drop", position)))
        for rank, other in enumerate(() if step else meant):
            if route := self._route(state, other):
                cost, repairs, _ = _inserting(trail, position, route.inserted)
                if other != tag:
                    cost += _RENAME + rank
                    repairs += (Repair("rename", position, other),)
                yield route.state, _Trail(cost, repairs, True)

    def _moves(self, state: State) -> Iterator[tuple[int, State]]:
        for leaf in self.automaton.expected(state):
            probe = self.probes[leaf]
            if probe and (step := self.automaton.step(state, probe)):
                yield leaf, step.state

    def _route(self, start: State, tag: str) -> _Route | None:
        """The fewest insertions after which `tag` fits, and the state after it."""
        if (start, tag) not in self._routes:
            self._routes[start, tag] = self._search(start, tag)
        return self._routes[start, tag]

    def _search(self, start: State, tag: str) -> _Route | None:
        pending: deque[tuple[State, list[tuple[State, int]]]] = deque([(start, [])])
        seen = {start}
        while pending and len(seen) < _SEARCHED:
            state, path = pending.popleft()
            if step := self.automaton.step(state, tag):
                return _Route(step.state, self._with_alternatives(path))
            for leaf, reached in self._moves(state):
                # One more of an element that is already complete never opens the way.
                again = bool(path) and path[-1][1] == leaf and _lack(reached) >= _lack(state)
                if reached not in seen and not again:
                    seen.add(reached)
                    pending.append((reached, [*path, (state, leaf)]))
        return None

    def _ending(self, state: State, most: int) -> tuple[tuple[int, ...], ...]:
        path: list[tuple[State, int]] = []
        while not self.automaton.can_end(state) and len(path) <= most:
            move = min(self._moves(state), key=lambda move: _lack(move[1]), default=None)
            if move is None or _lack(move[1]) >= _lack(state):
                break
            path.append((state, move[0]))
            state = move[1]
        return self._with_alternatives(path)

    def _with_alternatives(self, path: list[tuple[State, int]]) -> tuple[tuple[int, ...], ...]:
        taken = {leaf for _, leaf in path}
        found = []
        for state, leaf in path:
            moves = dict(self._moves(state))
            others = [
                other
                for other, reached in moves.items()
                if other not in taken
                and (reached == moves[leaf] or _lack(reached) <= _lack(moves[leaf]) < _lack(state))
            ]
            found.append(tuple(sorted([leaf, *others])))
        return tuple(found)


def _inserting(trail: _Trail, position: int, inserted: tuple[tuple[int, ...], ...]) -> _Trail:
    added = (Repair("insert", position, leaves=leaves) for leaves in inserted)
    return _Trail(trail.cost + _INSERT * len(inserted), (*trail.repairs, *added))


def _lack(state: State) -> int:
    """How many more children the content needs at the least."""
    return min(sum(map(_least, rest)) for rest in state)


def _least(term: Any) -> int:
    if term.min == 0 or term.kind == "leaf":
        return int(term.min)
    counts = [*map(_least, term.parts)]
    return int(term.min) * (min(counts, default=0) if term.kind == "choice" else sum(counts))


def _probe(schema: Schema, leaf: Element | Wildcard) -> str | None:
    if isinstance(leaf, Element):
        return next((candidate.tag for candidate in schema.candidates(leaf)), None)
    return clark(leaf.namespaces[0] if leaf.namespaces else "urn:any", "*")
