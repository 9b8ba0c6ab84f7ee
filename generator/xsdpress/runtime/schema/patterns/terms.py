"""The syntax tree of an XSD pattern. Terms are compared by identity, so they hash fast."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from .characters import CharacterClass


class Term:
    """A pattern, or a part of one."""

    #: The lengths of its shortest and its longest match. The longest may be infinite.
    min_length: float
    max_length: float
    parts: tuple[Term, ...] = ()

    def character_classes(self) -> Iterator[CharacterClass]:
        """The class of each `Character` in the term, from left to right."""
        for part in self.parts:
            yield from part.character_classes()


class Character(Term):
    """Matches one character of a class."""

    def __init__(self, characters: CharacterClass) -> None:
        self.characters = characters
        self.min_length = self.max_length = 1

    def character_classes(self) -> Iterator[CharacterClass]:
        yield self.characters


class Sequence(Term):
    """Matches each of its parts in turn."""

    def __init__(self, parts: Iterable[Term]) -> None:
        self.parts = tuple(parts)
        self.min_length = sum(part.min_length for part in self.parts)
        self.max_length = sum(part.max_length for part in self.parts)


class Choice(Term):
    """Matches any one of its parts."""

    def __init__(self, parts: Iterable[Term]) -> None:
        self.parts = tuple(parts)
        self.min_length = min(part.min_length for part in self.parts)
        self.max_length = max(part.max_length for part in self.parts)


class Repeat(Term):
    """Matches its body from `min_count` to `max_count` times."""

    def __init__(self, body: Term, min_count: int, max_count: float) -> None:
        if body.min_length == 0:
            min_count = 0  # Empty matches make up any count.
        self.body = body
        self.parts = (body,)
        self.min_count = min_count
        self.max_count = max_count
        self.min_length, self.max_length = self.lengths_after(0)

    def lengths_after(self, count: int) -> tuple[float, float]:
        """The shortest and the longest match that is left after `count` repetitions."""
        if self.max_count == count or self.body.max_length == 0:
            return 0, 0  # Zero times infinity would not be a number.
        required = max(self.min_count - count, 0)
        return required * self.body.min_length, (self.max_count - count) * self.body.max_length
