"""Steps through a pattern one character at a time, by Antimirov's partial derivatives.

Every way of matching is followed at once, so the time is linear in the length of the text.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import inf
from typing import TypeAlias

from .characters import CharacterClass, code_points, contains
from .terms import Character, Choice, Repeat, Sequence, Term

#: What is left to match: terms in turn, each with the repetitions of it that are already done.
_Remainder: TypeAlias = tuple[tuple[Term, int], ...]
#: The numbers of the remainders that a text can lead to. Empty when no ending can match.
State: TypeAlias = frozenset[int]


class PatternAutomaton:
    """A nondeterministic automaton for one pattern, built only as far as it is explored."""

    def __init__(self, term: Term) -> None:
        # Remainders are numbered, since a number hashes much faster than nested tuples.
        self._numbers: dict[_Remainder, int] = {}
        self._remainders: list[_Remainder] = []
        self._min_lengths: list[float] = []
        self._max_lengths: list[float] = []
        self._transitions: dict[int, list[tuple[CharacterClass, int]]] = {}
        self._steps: dict[tuple[int, str], State] = {}
        self.start: State = frozenset({self._number(((term, 0),))})

    def matches(self, text: str) -> bool:
        """Whether the whole of `text` matches."""
        state = self.start
        for character in text:
            state = self.step(state, character)
            if not state:
                return False
        return self.accepts(state)

    def step(self, state: State, character: str) -> State:
        """The state after one more character."""
        following: set[int] = set()
        for number in state:
            targets = self._steps.get((number, character))
            if targets is None:
                targets = self._steps[number, character] = frozenset(
                    target
                    for characters, target in self.transitions(number)
                    if contains(code_points(characters), character)
                )
            following |= targets
        return frozenset(following)

    def accepts(self, state: State) -> bool:
        """Whether the text may end here."""
        return self.min_length(state) == 0

    def min_length(self, state: State) -> float:
        """The fewest further characters that complete a match."""
        return min((self._min_lengths[number] for number in state), default=inf)

    def max_length(self, state: State) -> float:
        """The most further characters that a match can have."""
        return max((self._max_lengths[number] for number in state), default=0)

    def transitions(self, number: int) -> list[tuple[CharacterClass, int]]:
        """Each class that can come next in one member of a state, and the member it leads to."""
        if number not in self._transitions:
            self._transitions[number] = [
                (characters, self._number(remainder))
                for characters, remainder in _derivatives(self._remainders[number])
            ]
        return self._transitions[number]

    def _number(self, remainder: _Remainder) -> int:
        if remainder not in self._numbers:
            self._numbers[remainder] = len(self._remainders)
            self._remainders.append(remainder)
            lengths = [_lengths(term, count) for term, count in remainder]
            self._min_lengths.append(sum(shortest for shortest, _ in lengths))
            self._max_lengths.append(sum(longest for _, longest in lengths))
        return self._numbers[remainder]


def _lengths(term: Term, count: int) -> tuple[float, float]:
    if isinstance(term, Repeat):
        return term.lengths_after(count)
    return term.min_length, term.max_length


def _derivatives(remainder: _Remainder) -> Iterator[tuple[CharacterClass, _Remainder]]:
    """Each class that can match the next character, and what is left after that character."""
    for index, (term, count) in enumerate(remainder):
        for characters, rest_of_term in _term_derivatives(term, count):
            yield characters, rest_of_term + remainder[index + 1 :]
        min_length, _ = _lengths(term, count)
        if min_length > 0:
            return


def _term_derivatives(term: Term, count: int) -> Iterator[tuple[CharacterClass, _Remainder]]:
    if isinstance(term, Character):
        yield term.characters, ()
    elif isinstance(term, Sequence):
        yield from _derivatives(tuple((part, 0) for part in term.parts))
    elif isinstance(term, Choice):
        for part in term.parts:
            yield from _term_derivatives(part, 0)
    elif isinstance(term, Repeat) and count < term.max_count:
        repetitions_left = _after_repetition(term, count + 1)
        for characters, rest_of_body in _term_derivatives(term.body, 0):
            yield characters, rest_of_body + repetitions_left


def _after_repetition(repeat: Repeat, count: int) -> _Remainder:
    if count == repeat.max_count:
        return ()
    if repeat.max_count == inf:
        # With no upper limit, counting beyond the lower one would only make new states.
        count = min(count, repeat.min_count)
    return ((repeat, count),)
