"""Finds texts of a given length that match several patterns at once.

It is a depth-first search of the product of the patterns' automata, a character at a time. Where
that gets lost, the automata are intersected in full first.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import lru_cache
from math import inf
from string import ascii_uppercase
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from ..runtime.schema.patterns.characters import CharacterClass
from ..runtime.schema.patterns.parser import parse
from ..runtime.schema.patterns.terms import Choice
from .characters import alphabet_for
from .intersection import TableAutomaton, intersection, share_equal_parts
from .mask_automata import Alphabet, Mask, MaskAutomaton, TermAutomaton

if TYPE_CHECKING:
    from ..samples.rng import Rng

#: A text must match at least one pattern of every group.
Groups: TypeAlias = tuple[tuple[str, ...], ...]
#: The state of each automaton.
_States: TypeAlias = tuple[Hashable, ...]

_MAX_DEAD_ENDS = 2000
_MAX_LENGTH = 50_000
#: How far a text may outgrow the length that was asked for while it looks for an ending.
_MAX_OVERRUN = 500


class _Move(NamedTuple):
    """The characters that lead to the same states, and how much text can follow them."""

    characters: str
    states: _States
    min_length: float
    max_length: float


#: A move, with the one of its characters that is to be written.
_Step: TypeAlias = tuple[str, _Move]
#: Given a position in the text, puts the moves in the order to try and picks their characters.
_Strategy: TypeAlias = Callable[[int, list[_Move]], list[_Step]]


class TextGenerator:
    """Generates texts that all of some automata accept.

    Its methods return a text of `low` to `high` characters, or None when they find none.
    """

    def __init__(self, automata: Sequence[MaskAutomaton], alphabet: Alphabet) -> None:
        self._automata = automata
        self._alphabet = alphabet
        self._start = tuple(automaton.start for automaton in self._automata)
        self.min_length, self.max_length = self._lengths(self._start)
        self._moves: dict[_States, list[_Move]] = {}

    def like(self, hint: str, low: int, high: float) -> str | None:
        """A match that keeps as near to `hint` as it can."""

        def follow_hint(position: int, moves: list[_Move]) -> list[_Step]:
            wanted = hint[position : position + 1]
            letter = ascii_uppercase[position % 26]
            preferred = f"{wanted}{wanted.swapcase()}{letter}{(position + 1) % 10}{letter.lower()}"
            steps = []
            for move in moves:
                available = (one for one in preferred if one in move.characters)
                steps.append((next(available, move.characters[0]), move))
            # A character that is not among the preferred ones comes after them all.
            return sorted(steps, key=lambda step: (preferred + step[0]).index(step[0]))

        return self._search(len(hint), low, high, follow_hint)

    def draw(self, rng: Rng, length: int, low: int, high: float) -> str | None:
        """A random match of about `length` characters."""
        # The alphabet starts with its most ordinary characters, and most texts keep to those.
        choices = rng.pick((10, 62, 62, 95, 1000))

        def at_random(_position: int, moves: list[_Move]) -> list[_Step]:
            return [(rng.pick(move.characters[:choices]), move) for move in rng.shuffled(moves)]

        return self._search(length, low, high, at_random)

    def _search(self, length: int, low: int, high: float, strategy: _Strategy) -> str | None:
        if self.min_length > min(high, _MAX_LENGTH) or low > min(self.max_length, _MAX_LENGTH):
            return None
        length = int(min(max(length, low), high))
        text: list[str] = []
        dead_ends: set[tuple[_States, int]] = set()

        def options(states: _States, is_match: bool) -> Iterator[_Step | None]:
            """What to try after the text so far, the best first. None stands for ending it."""
            size = len(text)
            may_end = is_match and size >= low
            if may_end and size >= length:
                yield None
            steps = strategy(size, self._moves_within(states, low - size, high - size))
            if size >= length:
                steps.sort(key=lambda step: step[1].min_length)
            for character, move in steps:
                if (move.states, size + 1) not in dead_ends:
                    yield character, move
            if may_end:
                yield None

        stack = [(self._start, options(self._start, self.min_length == 0))]
        length_limit = length + self.min_length + _MAX_OVERRUN
        while stack and len(dead_ends) < _MAX_DEAD_ENDS and len(text) < length_limit:
            states, untried = stack[-1]
            try:
                step = next(untried)
            except StopIteration:
                dead_ends.add((states, len(text)))
                stack.pop()
                del text[-1:]
                continue
            if step is None:
                return "".join(text)
            character, move = step
            text.append(character)
            stack.append((move.states, options(move.states, move.min_length == 0)))
        return None

    def _moves_within(self, states: _States, low: int, high: float) -> list[_Move]:
        """The moves that can begin an ending of `low` to `high` characters."""
        if states not in self._moves:
            self._moves[states] = self._all_moves(states)
        moves = self._moves[states]
        return [move for move in moves if move.min_length < high and move.max_length + 1 >= low]

    def _all_moves(self, states: _States) -> list[_Move]:
        """Splits the alphabet until each part leads to one state of every automaton."""
        parts: list[tuple[Mask, _States]] = [(self._alphabet.everything, ())]
        for automaton, state in zip(self._automata, states, strict=True):
            partition = automaton.moves(state)
            parts = [
                (mask & own_mask, (*targets, target))
                for mask, targets in parts
                for own_mask, target in partition
                if mask & own_mask
            ]
        # The lowest bit of a mask is its most ordinary character.
        parts.sort(key=lambda part: part[0] & -part[0])
        return [
            _Move(self._alphabet.members_of(mask), targets, *self._lengths(targets))
            for mask, targets in parts
        ]

    def _lengths(self, states: _States) -> tuple[float, float]:
        """Bounds on the length of an ending that every automaton accepts."""
        pairs = zip(self._automata, states, strict=True)
        lows, highs = zip(*(automaton.lengths(state) for automaton, state in pairs), strict=True)
        return max(lows), min(highs)


@lru_cache(maxsize=256)
def generator_for(groups: Groups) -> TextGenerator:
    """A generator that explores the patterns as it goes. It is quick to start, but can get lost."""
    alphabet = _alphabet(groups)
    automata = [TermAutomaton(Choice(map(parse, group)), alphabet) for group in groups]
    return TextGenerator(automata, alphabet)


@lru_cache(maxsize=256)
def intersecting_generator_for(groups: Groups) -> TextGenerator:
    """A generator that knows which texts can be completed. Give the inherited groups first."""
    alphabet = _alphabet(groups)
    return TextGenerator(_intersected(groups, alphabet), alphabet)


@lru_cache(maxsize=1024)
def needs_intersecting(groups: Groups) -> bool:
    """Whether a search that explores as it goes gets lost in the groups, or in the first few."""
    if len(groups) > 1 and needs_intersecting(groups[:-1]):
        return True
    return len(groups) > 1 and generator_for(groups).like("", 0, inf) is None


@lru_cache(maxsize=256)
def _intersected(groups: Groups, alphabet: Alphabet) -> tuple[MaskAutomaton, ...]:
    """The intersection of the groups, then each group that would have made it too large."""
    added = TermAutomaton(share_equal_parts(Choice(map(parse, groups[-1])), {}), alphabet)
    if len(groups) == 1:
        return (added,)
    inherited, *apart = _intersected(groups[:-1], alphabet)
    if isinstance(inherited, TableAutomaton):
        inherited = inherited.minimal
    if product := intersection(inherited, added):
        return (product, *apart)
    return (inherited, *apart, added)


def _alphabet(groups: Groups) -> Alphabet:
    classes = [one for group in groups for one in _character_classes(group)]
    return _shared_alphabet("".join(alphabet_for(dict.fromkeys(classes))))


@lru_cache(maxsize=256)
def _character_classes(group: tuple[str, ...]) -> tuple[CharacterClass, ...]:
    return tuple(dict.fromkeys(Choice(map(parse, group)).character_classes()))


#: Most patterns have the same alphabet, and so share its masks and their intersections.
_shared_alphabet = lru_cache(maxsize=256)(Alphabet)
