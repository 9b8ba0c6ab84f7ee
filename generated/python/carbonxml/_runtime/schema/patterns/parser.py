"""Parses a pattern in the XSD dialect of regular expressions, by recursive descent."""

from __future__ import annotations

import re
from math import inf

from .characters import (
    WILDCARD,
    CharacterClass,
    CharacterGroup,
    CharacterRange,
    MultiCharacterEscape,
    PatternError,
    UnicodeProperty,
)
from .terms import Character, Choice, Repeat, Sequence, Term

_QUANTIFIERS = {"?": (0, 1), "*": (0, inf), "+": (1, inf)}
_QUANTITY = re.compile(r"\{(?P<min>\d+)(?P<comma>,(?P<max>\d*))?\}")
_CONTROL_ESCAPES = {"n": "\n", "r": "\r", "t": "\t"}


def parse(pattern: str) -> Term:
    """The syntax tree of a pattern. Raises `PatternError` if it cannot be read."""
    try:
        return _Parser(pattern).parse()
    except RecursionError as error:
        raise PatternError(pattern) from error


def escape(text: str) -> str:
    """The pattern that matches just `text`."""
    return re.sub(r"[\\|.?*+(){}\[\]^-]", r"\\\g<0>", text)


class _Parser:
    """Reads one pattern. The methods are named after the specification's grammar."""

    def __init__(self, pattern: str) -> None:
        self._pattern = pattern
        self._position = 0

    def parse(self) -> Term:
        term = self._branches()
        if self._position < len(self._pattern):
            raise PatternError(self._pattern)
        return term

    def _is_at(self, *prefixes: str) -> bool:
        return self._pattern.startswith(prefixes, self._position)

    def _take(self, prefix: str) -> bool:
        """Moves past `prefix` if it comes next, and says whether it did."""
        if not self._is_at(prefix):
            return False
        self._position += len(prefix)
        return True

    def _expect(self, prefix: str) -> None:
        if not self._take(prefix):
            raise PatternError(self._pattern)

    def _next(self) -> str:
        if self._position == len(self._pattern):
            raise PatternError(self._pattern)
        self._position += 1
        return self._pattern[self._position - 1]

    def _branches(self) -> Term:
        branches = [self._branch()]
        while self._take("|"):
            branches.append(self._branch())
        if len(branches) == 1:
            return branches[0]
        return Choice(branches)

    def _branch(self) -> Term:
        pieces = []
        while self._position < len(self._pattern) and not self._is_at("|", ")"):
            pieces.append(self._piece())
        if len(pieces) == 1:
            return pieces[0]
        return Sequence(pieces)

    def _piece(self) -> Term:
        """Reads an atom and its quantifier, if it has one."""
        atom = self._atom()
        if self._is_at(*_QUANTIFIERS):
            return Repeat(atom, *_QUANTIFIERS[self._next()])
        quantity = _QUANTITY.match(self._pattern, self._position)
        if not quantity:
            return atom
        self._position = quantity.end()
        min_count = int(quantity["min"])
        if not quantity["comma"]:
            return Repeat(atom, min_count, min_count)
        if not quantity["max"]:
            return Repeat(atom, min_count, inf)
        return Repeat(atom, min_count, int(quantity["max"]))

    def _atom(self) -> Term:
        if self._take("("):
            inner = self._branches()
            self._expect(")")
            return inner
        if self._take("."):
            return Character(WILDCARD)
        if self._take("["):
            return Character(self._group())
        return Character(self._character_or_escape())

    def _group(self) -> CharacterGroup:
        """Reads a class whose opening bracket has been read."""
        is_negated = self._take("^")
        members: list[CharacterClass] = []
        subtracted = None
        while not self._take("]"):
            if members and self._take("-["):
                subtracted = self._group()
            else:
                members += self._group_part()
        return CharacterGroup(tuple(members), is_negated, subtracted)

    def _group_part(self) -> list[CharacterClass]:
        """Reads a character, an escape or a range. A hyphen that makes no range is itself."""
        start = self._character_or_escape()
        if not isinstance(start, CharacterRange) or self._is_at("-[", "-]") or not self._take("-"):
            return [start]
        end = self._character_or_escape()
        if not isinstance(end, CharacterRange):
            return [start, CharacterRange("-", "-"), end]
        if end.last < start.first:
            raise PatternError(self._pattern)
        return [CharacterRange(start.first, end.last)]

    def _character_or_escape(self) -> CharacterClass:
        character = self._next()
        if character != "\\":
            return CharacterRange(character, character)
        letter = self._next()
        if letter in "sdwicSDWIC":
            return MultiCharacterEscape(letter.lower(), is_negated=letter.isupper())
        if letter in "pP":
            self._expect("{")
            name = ""
            while not self._take("}"):
                name += self._next()
            return UnicodeProperty(name, is_negated=letter.isupper())
        character = _CONTROL_ESCAPES.get(letter, letter)
        return CharacterRange(character, character)
