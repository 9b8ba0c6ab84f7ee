"""The character classes of XSD patterns, and the code points that each one matches."""

from __future__ import annotations

import sys
import unicodedata
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import groupby
from typing import TypeAlias

#: A set of code points, as the sorted edges of half-open ranges: (48, 58) is the ten digits.
CodePoints: TypeAlias = tuple[int, ...]

_END = sys.maxunicode + 1
#: The planes from here on are for ideographs, tags and private use.
_END_OF_SCRIPTS = 0x20000
# The ends of the ranges in XML's NameStartChar, and of those that NameChar adds.
_NAME_START = (
    "::AZ__az\xc0\xd6\xd8\xf6\xf8\u02ff\u0370\u037d\u037f\u1fff\u200c\u200d\u2070\u218f"
    "\u2c00\u2fef\u3001\ud7ff\uf900\ufdcf\ufdf0\ufffd\U00010000\U000effff"
)
_NAME_REST = "-.09\xb7\xb7\u0300\u036f\u203f\u2040"
_ESCAPE_RANGES = {"s": "\t\n\r\r  ", "i": _NAME_START, "c": _NAME_START + _NAME_REST}


class PatternError(ValueError):
    """A pattern is malformed, or names a Unicode category or block that is not known."""


@dataclass(frozen=True, slots=True)
class CharacterRange:
    """A range such as `a-z`. A single character is a range from itself to itself."""

    first: str
    last: str


@dataclass(frozen=True, slots=True)
class MultiCharacterEscape:
    r"""`\s`, `\d`, `\w`, `\i` or `\c`. A negated one is written with the capital letter."""

    letter: str
    is_negated: bool


@dataclass(frozen=True, slots=True)
class UnicodeProperty:
    r"""A category such as `\p{Lu}` or a block such as `\p{IsGreek}`. `\P` negates it."""

    name: str
    is_negated: bool


@dataclass(frozen=True, slots=True)
class CharacterGroup:
    """A class in brackets: `[members]`, `[^members]` or `[members-[subtracted]]`."""

    members: tuple[CharacterClass, ...]
    is_negated: bool = False
    subtracted: CharacterGroup | None = None


CharacterClass: TypeAlias = CharacterRange | MultiCharacterEscape | UnicodeProperty | CharacterGroup

#: What `.` matches.
WILDCARD = CharacterGroup((CharacterRange("\n", "\n"), CharacterRange("\r", "\r")), is_negated=True)


def contains(points: CodePoints, character: str) -> bool:
    return bisect_right(points, ord(character)) % 2 == 1


@lru_cache(maxsize=4096)
def code_points(characters: CharacterClass) -> CodePoints:
    """What a class matches, by the XSD specification and this Python's version of Unicode."""
    if isinstance(characters, CharacterRange):
        return ord(characters.first), ord(characters.last) + 1
    if isinstance(characters, MultiCharacterEscape):
        points = _escape_points(characters.letter)
    elif isinstance(characters, CharacterGroup):
        points = _union(map(code_points, characters.members))
    elif characters.name.startswith("Is"):
        points = block_points(characters.name)
    else:
        points = _category_points(characters.name)
    if characters.is_negated:
        points = _complement(points)
    if isinstance(characters, CharacterGroup) and characters.subtracted:
        points = _complement(_union([_complement(points), code_points(characters.subtracted)]))
    return points


@cache
def block_points(name: str) -> CodePoints:
    """The code points of a Unicode block such as `IsGreek`."""
    try:
        # Python has no table of blocks, and a package for XSD 1.0 may lack elementpath.
        from elementpath.regex import unicode_block

        block = unicode_block(name.removeprefix("Is"))
    except (ImportError, KeyError) as error:
        raise PatternError(name) from error
    ranges: list[CodePoints] = []
    for part in block.codepoints:
        if isinstance(part, int):
            ranges.append((part, part + 1))
        else:
            ranges.append(part)
    return _union(ranges)


def _escape_points(letter: str) -> CodePoints:
    if letter == "d":
        return _category_points("Nd")
    if letter == "w":
        return _complement(_union(map(_category_points, "PZC")))
    ends = _ESCAPE_RANGES[letter]
    pairs = zip(ends[::2], ends[1::2], strict=True)
    return _union((ord(first), ord(last) + 1) for first, last in pairs)


def _category_points(name: str) -> CodePoints:
    if name == "Nd":  # That of \d. Looking through all of Unicode takes ten times as long.
        digits = filter(str.isdecimal, map(chr, range(_END_OF_SCRIPTS)))
        return _union((ord(digit), ord(digit) + 1) for digit in digits)
    points = _union(run for category, run in _category_runs() if category.startswith(name))
    if not points:
        raise PatternError(name)
    return points


@cache
def _category_runs() -> list[tuple[str, CodePoints]]:
    """All of Unicode, cut into runs of code points that have the same category."""
    runs: list[tuple[str, CodePoints]] = []
    start = 0
    for category, run in groupby(map(unicodedata.category, map(chr, range(_END)))):
        end = start + sum(1 for _ in run)
        runs.append((category, (start, end)))
        start = end
    return runs


def _union(sets: Iterable[CodePoints]) -> CodePoints:
    ranges: list[tuple[int, int]] = []
    for points in sets:
        ranges += zip(points[::2], points[1::2], strict=True)
    edges: list[int] = []
    for start, end in sorted(ranges):
        if edges and start <= edges[-1]:
            edges[-1] = max(edges[-1], end)
        else:
            edges += [start, end]
    return tuple(edges)


def _complement(points: CodePoints) -> CodePoints:
    return tuple(sorted({0, _END}.symmetric_difference(points)))
