"""Finds the cheapest edits that make a list of children fit a content model, by beam search."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Literal, NamedTuple

from ...schema.automaton import Automaton, State, children_needed
from ...schema.missing_children import Insertion, MissingChildren, matching_tag
from ...schema.model import Schema

# A known name is likelier to lack its neighbour than to be in the way itself.
_RENAME_COST = 8
_INSERT_COST = 10
_DROP_COST = 15
_BEAM_WIDTH = 12
_LONG_RUN = 20


class Repair(NamedTuple):
    """One edit to a list of children."""

    kind: Literal["drop", "rename", "insert"]
    #: The child that is dropped or renamed, or before which something is inserted.
    position: int
    #: The new tag of a renamed child.
    tag: str = ""
    #: The leaves of the automaton of which one is to be inserted.
    leaves: tuple[int, ...] = ()


class _Alignment(NamedTuple):
    """One way to repair the children so far."""

    cost: int
    repairs: tuple[Repair, ...]
    last_matched: bool = False

    def inserting(self, position: int, choices: list[tuple[int, ...]]) -> _Alignment:
        added = (Repair("insert", position, leaves=leaves) for leaves in choices)
        return _Alignment(self.cost + _INSERT_COST * len(choices), (*self.repairs, *added))


class Aligner:
    """Repairs lists of children. `intended` gives the known tags that a tag is or may stand for."""

    def __init__(
        self, schema: Schema, automaton: Automaton, intended: Callable[[str], list[str]]
    ) -> None:
        self._automaton = automaton
        self._intended = intended
        tags = [matching_tag(schema, leaf) for leaf in automaton.leaves]
        self._missing = MissingChildren(automaton, tags)
        self._routes: dict[tuple[State, str], tuple[list[tuple[int, ...]], State] | None] = {}

    def repairs(
        self, tags: Sequence[str], limit: int, omissions: Collection[int] = ()
    ) -> tuple[Repair, ...]:
        """Gives up after `limit` repairs. Any children may be left out at the `omissions`."""
        beam = {self._automaton.start: _Alignment(0, ())}
        run_length = 0
        for position, tag in enumerate(tags):
            if position and tags[position - 1] != tag:
                run_length = 0
            run_length += 1
            ranked = self._advance(beam, position, tag, run_length > 1, position in omissions)
            best = ranked[0][1]
            if len(best.repairs) > limit:
                return best.repairs
            max_cost = best.cost + 60 * _INSERT_COST
            if run_length > _LONG_RUN and position > _LONG_RUN:
                # Far into a run of one name, an alignment that is behind will not catch up.
                max_cost = best.cost + 2 * _DROP_COST
            beam = {state: one for state, one in ranked if one.cost <= max_cost}
        complete = []
        for state, alignment in beam.items():
            if len(tags) not in omissions:
                path = self._missing.before_end(state, limit)
                alignment = alignment.inserting(len(tags), self._choices(path))
            complete.append(alignment)
        return min(complete, key=lambda alignment: alignment.cost).repairs

    def _advance(
        self, beam: dict[State, _Alignment], position: int, tag: str, in_run: bool, omitted: bool
    ) -> list[tuple[State, _Alignment]]:
        """The best alignments after one more child, the cheapest first."""
        cheapest: dict[State, _Alignment] = {}
        for state, alignment in beam.items():
            if omitted:
                state = self._missing.after_omission(state)
            for reached, longer in self._extend(state, alignment, position, tag, in_run):
                if reached not in cheapest or longer.cost < cheapest[reached].cost:
                    cheapest[reached] = longer
        return sorted(cheapest.items(), key=lambda pair: pair[1].cost)[:_BEAM_WIDTH]

    def _extend(
        self, state: State, alignment: _Alignment, position: int, tag: str, in_run: bool
    ) -> Iterator[tuple[State, _Alignment]]:
        """Each way to treat one child: keep it, drop it, or rename it and insert before it."""
        step = self._automaton.step(state, tag)
        if step:
            yield step.state, _Alignment(alignment.cost, alignment.repairs, True)
            if in_run and alignment.last_matched:
                return
        # To drop a child that fits costs one more, so of two that conflict the later one goes.
        cost = alignment.cost + _DROP_COST + bool(step)
        yield state, _Alignment(cost, (*alignment.repairs, Repair("drop", position)))
        if step:
            return
        for rank, intended in enumerate(self._intended(tag)):
            if route := self._route(state, intended):
                choices, reached = route
                cost, repairs, _ = alignment.inserting(position, choices)
                if intended != tag:
                    cost += _RENAME_COST + rank
                    repairs += (Repair("rename", position, intended),)
                yield reached, _Alignment(cost, repairs, True)

    def _route(self, start: State, tag: str) -> tuple[list[tuple[int, ...]], State] | None:
        """What to insert so that `tag` fits, and the state after it."""
        if (start, tag) not in self._routes:
            self._routes[start, tag] = None
            if found := self._missing.before(start, tag):
                path, reached = found
                self._routes[start, tag] = (self._choices(path), reached)
        return self._routes[start, tag]

    def _choices(self, path: list[Insertion]) -> list[tuple[int, ...]]:
        """For each insertion, its leaf and the others that would do as well."""
        inserted = {insertion.leaf for insertion in path}
        choices = []
        for state, leaf in path:
            moves = dict(self._missing.moves(state))
            needed = children_needed(moves[leaf])
            makes_progress = needed < children_needed(state)
            leaves = [leaf]
            for other, reached in moves.items():
                if other in inserted:
                    continue
                if reached == moves[leaf] or (
                    makes_progress and children_needed(reached) <= needed
                ):
                    leaves.append(other)
            choices.append(tuple(sorted(leaves)))
        return choices
