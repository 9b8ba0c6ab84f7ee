"""Gives the linear matcher of a pattern, shared by all who check values against it."""

from __future__ import annotations

import threading
from functools import lru_cache

from .automaton import PatternAutomaton, State
from .characters import PatternError, code_points
from .parser import parse
from .terms import Term

_MAX_CACHED_STEPS = 20_000


class PatternMatcher:
    """Runs an automaton as a deterministic one, made as it goes. Threads may share it."""

    def __init__(self, term: Term) -> None:
        self._automaton = PatternAutomaton(term)
        self._steps: dict[tuple[State, str], State] = {}
        self._lock = threading.Lock()

    def matches(self, text: str) -> bool:
        """Whether the whole of `text` matches."""
        state = self._automaton.start
        steps = self._steps
        for character in text:
            state = steps.get((state, character)) or self._step(state, character)
            if not state:
                return False
        return self._automaton.accepts(state)

    def _step(self, state: State, character: str) -> State:
        with self._lock:
            if len(self._steps) > _MAX_CACHED_STEPS:
                self._steps.clear()
            following = self._steps[state, character] = self._automaton.step(state, character)
        return following


@lru_cache(maxsize=1024)
def matcher_for(pattern: str) -> PatternMatcher | None:
    """None if the pattern cannot be read, or names a Unicode block that is not known here."""
    try:
        term = parse(pattern)
        for characters in term.character_classes():
            code_points(characters)
    except PatternError:
        return None
    return PatternMatcher(term)
