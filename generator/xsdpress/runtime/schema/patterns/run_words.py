"""Says in words how many characters of which class a part of a pattern matches."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from math import inf
from typing import NamedTuple

from ...language import N_, Translator
from .characters import (
    WILDCARD,
    CharacterClass,
    CharacterGroup,
    CharacterRange,
    MultiCharacterEscape,
)

#: A range is its first and its last character.
DIGITS, _CAPITALS, _SMALL = "09", "AZ", "az"
#: Stands for `\s` among ranges.
WHITESPACE = "whitespace"
#: By the ranges of a class: one of it, and several.
_NAMES = {
    (DIGITS,): (N_("1 digit"), N_("{count} digits")),
    (_CAPITALS,): (N_("1 capital letter"), N_("{count} capital letters")),
    (_SMALL,): (N_("1 lower-case letter"), N_("{count} lower-case letters")),
    (_CAPITALS, _SMALL): (N_("1 letter"), N_("{count} letters")),
    (DIGITS, _CAPITALS): (N_("1 capital letter or digit"), N_("{count} capital letters or digits")),
    (DIGITS, _SMALL): (
        N_("1 lower-case letter or digit"),
        N_("{count} lower-case letters or digits"),
    ),
    (DIGITS, _CAPITALS, _SMALL): (N_("1 letter or digit"), N_("{count} letters or digits")),
    (DIGITS, "AF"): (N_("1 character ({set})"), N_("{count} hexadecimal digits in upper case")),
    (DIGITS, "af"): (N_("1 character ({set})"), N_("{count} hexadecimal digits in lower case")),
    (DIGITS, "AF", "af"): (N_("1 character ({set})"), N_("{count} hexadecimal digits")),
    (" ÿ",): (N_("1 character ({set})"), N_("{count} Latin-1 characters")),
    ("!ÿ",): (N_("1 character ({set})"), N_("{count} Latin-1 characters with no spaces")),
    (" ~",): (N_("1 character ({set})"), N_("{count} ASCII characters")),
    ("!~",): (N_("1 character ({set})"), N_("{count} ASCII characters with no spaces")),
}


class NoWords(Exception):
    """A part of the pattern has no plain description."""


class Run(NamedTuple):
    """Some characters of one class."""

    characters: CharacterClass
    least: int
    most: float


def ranges_of(characters: CharacterClass) -> tuple[str, ...]:
    """The ranges of a class that just lists some, in order. Otherwise none."""
    if isinstance(characters, CharacterRange):
        return (characters.first + characters.last,)
    if characters == MultiCharacterEscape("d", is_negated=False):
        return (DIGITS,)
    if characters == MultiCharacterEscape("s", is_negated=False):
        return (WHITESPACE,)
    if not isinstance(characters, CharacterGroup) or characters.is_negated or characters.subtracted:
        return ()
    members = [ranges_of(member) for member in characters.members]
    return tuple(sorted({one for member in members for one in member})) if all(members) else ()


def excluded_ranges(characters: CharacterClass) -> tuple[str, ...]:
    """The ranges of a class that has every character but those. Otherwise none."""
    if isinstance(characters, CharacterRange) or not characters.is_negated:
        return ()
    return ranges_of(replace(characters, is_negated=False))


def run_words(t: Translator, run: Run) -> str:
    if run.characters == WILDCARD and (run.least, run.most) == (1, inf):
        return t("some text")
    if run.most != 1:
        return several(t, run.characters, count_words(t, [(run.least, run.most)]))
    template, _, ranges = _templates(run.characters)
    return t(template, set=set_words(t, ranges))


def several(t: Translator, characters: CharacterClass, count: str) -> str:
    """Names the characters of a class after a count in words: `2 or 8 digits`."""
    _, template, ranges = _templates(characters)
    return t(template, count=count, set=set_words(t, ranges))


def _templates(characters: CharacterClass) -> tuple[str, str, tuple[str, ...]]:
    """The templates for one and for several characters of a class, and the ranges they list."""
    if characters == WILDCARD:
        return N_("any 1 character"), N_("{count} characters"), ()
    if ranges := ranges_of(characters):
        listed = N_("1 character ({set})"), N_("{count} characters ({set})")
        return *_NAMES.get(ranges, listed), ranges
    ranges = excluded_ranges(characters)
    if ranges in ((WHITESPACE,), ("  ",)):
        return N_("1 character but a space"), N_("{count} characters with no spaces"), ()
    if ranges:
        return N_("1 character (except {set})"), N_("{count} characters (except {set})"), ranges
    raise NoWords


def count_words(t: Translator, spans: Iterable[tuple[int, float]]) -> str:
    """Words the counts that some spans cover: `2 to 5`, `0 or 2`, `10, 17 or 20`."""
    merged: list[tuple[int, float]] = []
    for least, most in sorted(spans):
        if most < least:
            raise NoWords
        if merged and least <= merged[-1][1] + 1:
            merged[-1] = merged[-1][0], max(most, merged[-1][1])
        else:
            merged.append((least, most))
    return one_of(t, [words for span in merged for words in _span_words(t, *span)])


def _span_words(t: Translator, least: int, most: float) -> list[str]:
    if most == inf:
        return [t("{least} or more", least=least) if least else t("any number of")]
    if least == 0 and most > 1:
        return [t("up to {most}", most=int(most))]
    if most - least > 1:
        return [t("{least} to {most}", least=least, most=int(most))]
    return [str(count) for count in range(least, int(most) + 1)]


def one_of(t: Translator, options: list[str]) -> str:
    *others, last = options
    return t("{one} or {other}", one=", ".join(others), other=last) if others else last


def set_words(t: Translator, ranges: tuple[str, ...]) -> str:
    """Lists the members of a class, the ranges first: `0–9, A–F, "+" or space`."""
    spans, singles = [], []
    for ends in ranges:
        if ends in (WHITESPACE, "  "):
            singles.append(t("space"))
        elif ends[0] == ends[1]:
            singles.append(quoted(ends[0]))
        elif ends.isalnum():
            spans.append(f"{ends[0]}–{ends[1]}")
        else:
            spans.append(f"{quoted(ends[0])}–{quoted(ends[1])}")
    return one_of(t, spans + singles) if ranges else ""


def quoted(text: str) -> str:
    if not text.isprintable() or '"' in text:
        raise NoWords
    return f'"{text}"'
