"""Automata over the small alphabet that generated texts use. Sets of characters are bit masks."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Any, Protocol, TypeAlias

from ..runtime.schema.patterns.automaton import PatternAutomaton, State
from ..runtime.schema.patterns.characters import CharacterClass
from ..runtime.schema.patterns.terms import Term
from .characters import safely_matches

#: A set of characters, with one bit for each character of the alphabet.
Mask: TypeAlias = int


class Alphabet:
    """Converts between characters and masks. The lowest bit is the most ordinary character."""

    def __init__(self, characters: Iterable[str]) -> None:
        self._characters = list(characters)
        self.everything: Mask = (1 << len(self._characters)) - 1
        self._masks: dict[CharacterClass, Mask] = {}
        self._members: dict[Mask, str] = {}

    def mask_of(self, characters: CharacterClass) -> Mask:
        if characters not in self._masks:
            self._masks[characters] = sum(
                1 << bit
                for bit, character in enumerate(self._characters)
                if safely_matches(characters, character)
            )
        return self._masks[characters]

    def members_of(self, mask: Mask) -> str:
        if mask not in self._members:
            members = (one for bit, one in enumerate(self._characters) if mask >> bit & 1)
            self._members[mask] = "".join(members)
        return self._members[mask]


class MaskAutomaton(Protocol):
    """A deterministic automaton whose moves are labelled with masks."""

    @property
    def start(self) -> Hashable: ...

    def moves(self, state: Any) -> list[tuple[Mask, Any]]:
        """Disjoint sets of characters that can come next, each with the state that it leads to."""

    def lengths(self, state: Any) -> tuple[float, float]:
        """The lengths of the shortest and the longest ending that is accepted."""


class TermAutomaton:
    """The mask automaton of a pattern, built by subset construction as far as it is explored."""

    def __init__(self, term: Term, alphabet: Alphabet) -> None:
        self._automaton = PatternAutomaton(term)
        self._alphabet = alphabet
        self._transitions: dict[int, list[tuple[Mask, int]]] = {}
        self._moves: dict[State, list[tuple[Mask, State]]] = {}
        self._lengths: dict[State, tuple[float, float]] = {}
        self.start = self._automaton.start

    def moves(self, state: State) -> list[tuple[Mask, State]]:
        if state not in self._moves:
            self._moves[state] = self._partition(state)
        return self._moves[state]

    def lengths(self, state: State) -> tuple[float, float]:
        if state not in self._lengths:
            automaton = self._automaton
            self._lengths[state] = automaton.min_length(state), automaton.max_length(state)
        return self._lengths[state]

    def _partition(self, state: State) -> list[tuple[Mask, State]]:
        targets_by_mask: dict[Mask, set[int]] = {}
        for number in state:
            if number not in self._transitions:
                self._transitions[number] = [
                    (self._alphabet.mask_of(characters), target)
                    for characters, target in self._automaton.transitions(number)
                ]
            for mask, target in self._transitions[number]:
                targets_by_mask.setdefault(mask, set()).add(target)
        parts: list[tuple[Mask, State]] = [(~0, frozenset())]
        for mask, targets in targets_by_mask.items():
            inside = [(part & mask, known | targets) for part, known in parts if part & mask]
            outside = [(part & ~mask, known) for part, known in parts if part & ~mask]
            parts = inside + outside
        return [(mask, target) for mask, target in parts if target]
