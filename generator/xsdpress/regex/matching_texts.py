"""Finds texts of a given length that match several patterns at once.

All the patterns are followed together, a character at a time, going back at a dead end.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from ..samples.rng import Rng
from .characters import ALPHABET, is_xml
from .parser import RegexReader, Term, choice, times

#: What remains to be matched: terms, each with the number of times that it already has been.
_Rest: TypeAlias = tuple[tuple[Term, int], ...]
#: For each group of patterns, the ways in which it may go on.
_State: TypeAlias = tuple[frozenset[_Rest], ...]
_DEAD_ENDS = 2000
_LONGEST = 50_000


class _Move(NamedTuple):
    characters: str
    state: _State
    shortest: float
    longest: float


#: Orders the moves and picks a character of each, given the text so far.
_Steer: TypeAlias = Callable[[list[str], Sequence[_Move]], list[tuple[str, _Move]]]


class Patterns:
    def __init__(self, groups: tuple[tuple[str, ...], ...]) -> None:
        reader = RegexReader()
        terms = [choice([reader.read(pattern) for pattern in group]) for group in groups]
        self._alphabet = [c for c in dict.fromkeys((*ALPHABET, *reader.named)) if c and is_xml(c)]
        self._start: _State = tuple(frozenset({((term, 0),)}) for term in terms)
        self.shortest = int(max(term.shortest for term in terms))
        self.longest = min(term.longest for term in terms)
        self._masks: dict[Term, int] = {}
        self._spelled: dict[int, str] = {}
        self._moves: dict[_State, list[_Move]] = {}

    def like(self, hint: str, low: int, high: float) -> str | None:
        """A match that keeps as near to `hint` as it can."""

        def steer(text: list[str], moves: Sequence[_Move]) -> list[tuple[str, _Move]]:
            at = len(text)
            wanted = hint[at : at + 1]
            liked = f"{wanted}{wanted.swapcase()}{ALPHABET[at % 26]}{(at + 1) % 10}"
            liked += ALPHABET[at % 26].lower()
            picks = [
                (next((c for c in liked if c in m.characters), m.characters[0]), m) for m in moves
            ]
            return sorted(picks, key=lambda pick: (liked + pick[0]).index(pick[0]))

        return self._search(len(hint), low, high, steer)

    def draw(self, rng: Rng, length: int, low: int, high: float) -> str | None:
        """Any match, of about `length` characters."""
        reach = rng.pick((10, 62, 62, 95, 1000))

        def steer(_: list[str], moves: Sequence[_Move]) -> list[tuple[str, _Move]]:
            return [(rng.pick(move.characters[:reach]), move) for move in rng.shuffled(moves)]

        return self._search(length, low, high, steer)

    def _search(self, length: int, low: int, high: float, steer: _Steer) -> str | None:
        if self.shortest > high or self.longest < low or max(self.shortest, low) > _LONGEST:
            return None
        length = int(min(max(length, low), high))
        text: list[str] = []
        dead: set[tuple[_State, int]] = set()

        def options(state: _State, may_end: bool) -> Iterator[tuple[str, _Move] | None]:
            """None stands for ending the text here."""
            size = len(text) + 1
            may_end = may_end and size > low
            if may_end and size > length:
                yield None
            fitting = [
                move
                for move in self._moves_from(state)
                if size + move.shortest <= high and size + move.longest >= low
            ]
            picks = steer(text, fitting)
            if size > length:
                picks.sort(key=lambda pick: pick[1].shortest)
            yield from (pick for pick in picks if (pick[1].state, size) not in dead)
            if may_end:
                yield None

        trail = [(self._start, options(self._start, self.shortest == 0))]
        while trail and len(dead) < _DEAD_ENDS and len(text) < length + self.shortest + 500:
            for option in trail[-1][1]:
                if option is None:
                    return "".join(text)
                text.append(option[0])
                trail.append((option[1].state, options(option[1].state, option[1].shortest == 0)))
                break
            else:
                dead.add((trail.pop()[0], len(text)))
                del text[-1:]
        return None

    def _moves_from(self, state: _State) -> list[_Move]:
        if state not in self._moves:
            # Sets of characters are bits of an integer, split until each leads to one state.
            parts: list[tuple[int, _State]] = [((1 << len(self._alphabet)) - 1, ())]
            for rests in state:
                split = self._split(rests)
                parts = [
                    (mask & other, (*before, after))
                    for mask, before in parts
                    for other, after in split
                    if mask & other
                ]
            parts.sort(key=lambda part: part[0] & -part[0])
            self._moves[state] = [
                _Move(self._spell(mask), after, *_lengths(after)) for mask, after in parts
            ]
        return self._moves[state]

    def _split(self, rests: frozenset[_Rest]) -> list[tuple[int, frozenset[_Rest]]]:
        by_mask: dict[int, set[_Rest]] = {}
        for rest in rests:
            for term, after in _steps(rest):
                by_mask.setdefault(self._mask(term), set()).add(after)
        parts: list[tuple[int, frozenset[_Rest]]] = [(-1, frozenset())]
        for mask, afters in by_mask.items():
            inside = [(part & mask, known | afters) for part, known in parts if part & mask]
            parts = inside + [(part & ~mask, known) for part, known in parts if part & ~mask]
        return [part for part in parts if part[1]]

    def _mask(self, term: Term) -> int:
        if term not in self._masks:
            self._masks[term] = sum(1 << i for i, c in enumerate(self._alphabet) if term.test(c))
        return self._masks[term]

    def _spell(self, mask: int) -> str:
        if mask not in self._spelled:
            self._spelled[mask] = "".join(c for i, c in enumerate(self._alphabet) if mask >> i & 1)
        return self._spelled[mask]


@lru_cache(maxsize=256)
def patterns_for(groups: tuple[tuple[str, ...], ...]) -> Patterns:
    return Patterns(groups)


def _shortest(term: Term, done: int) -> float:
    return times(max(term.least - done, 0), term.parts[0].shortest) if done else term.shortest


def _longest(term: Term, done: int) -> float:
    return times(term.most - done, term.parts[0].longest) if done else term.longest


def _lengths(state: _State) -> tuple[float, float]:
    shortest = max(min(sum(_shortest(*i) for i in rest) for rest in rests) for rests in state)
    longest = min(max(sum(_longest(*i) for i in rest) for rest in rests) for rests in state)
    return shortest, longest


def _steps(rest: _Rest) -> Iterator[tuple[Term, _Rest]]:
    """Each term that may match the next character, and what remains after it."""
    for index, (term, done) in enumerate(rest):
        after = rest[index + 1 :]
        if term.kind == "character":
            yield term, after
        elif term.kind == "sequence":
            inner = _steps(tuple((part, 0) for part in term.parts))
            yield from ((first, more + after) for first, more in inner)
        elif done < term.most:
            if term.kind == "repeat" and done + 1 < term.most:
                # With no upper limit, counting beyond the lower one would only make new states.
                count = min(done + 1, term.least) if term.most == float("inf") else done + 1
                after = ((term, count), *after)
            for part in term.parts:
                yield from ((first, more + after) for first, more in _steps(((part, 0),)))
        if _shortest(term, done):
            return
