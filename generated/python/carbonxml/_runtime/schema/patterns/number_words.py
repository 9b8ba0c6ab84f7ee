"""Recognises the patterns that spell out a range of numbers, or a number with decimal places."""

from __future__ import annotations

import re
from itertools import product
from math import prod
from typing import TypeAlias

from ...language import Translator
from .run_words import WHITESPACE, NoWords, count_words, ranges_of
from .terms import Character, Choice, Repeat, Term

#: One way to match a pattern: the characters that each position can have.
_Shape: TypeAlias = tuple[str, ...]
_MOST_SHAPES, _MOST_NUMBERS, _LONGEST = 400, 2000, 40
_SYMBOLS = {"0": "0", ".": ".", "123456789": "N", "0123456789": "D"}


def number_words(t: Translator, term: Term) -> str | None:
    """Describes a term that matches just such numbers, and all of them. Otherwise None."""
    if term.max_length > _LONGEST or term.min_length == 0:
        return None
    try:
        shapes = _shapes(term)
    except NoWords:
        return None
    return _range(t, shapes) or _decimal(t, shapes)


def _shapes(term: Term) -> set[_Shape]:
    if isinstance(term, Character):
        return {(_digits_or_point(term),)}
    parts = [_shapes(part) for part in term.parts]
    if isinstance(term, Choice):
        return set().union(*parts)
    if not isinstance(term, Repeat):
        return _concatenated(parts)
    if term.max_count > _LONGEST:
        raise NoWords
    counts = range(term.min_count, int(term.max_count) + 1)
    return set().union(*(_concatenated(parts * count) for count in counts))


def _digits_or_point(term: Character) -> str:
    ranges = ranges_of(term.characters)
    if ranges == ("..",):
        return "."
    if not ranges or WHITESPACE in ranges or not all("0" <= end <= "9" for end in "".join(ranges)):
        raise NoWords
    return "".join(one for one in "0123456789" if any(ends[0] <= one <= ends[1] for ends in ranges))


def _concatenated(parts: list[set[_Shape]]) -> set[_Shape]:
    if prod(map(len, parts)) > _MOST_SHAPES:
        raise NoWords
    return {sum(shapes, ()) for shapes in product(*parts)}


def _range(t: Translator, shapes: set[_Shape]) -> str | None:
    """Recognises consecutive whole numbers, either all as wide or with no leading zeros."""
    if sum(prod(map(len, shape)) for shape in shapes) > _MOST_NUMBERS:
        return None
    texts = {"".join(digits) for shape in shapes for digits in product(*shape)}
    if len(texts) < 3 or not all(map(str.isdigit, texts)):
        return None
    low, high = min(texts, key=int), max(texts, key=int)
    if len(texts) != int(high) - int(low) + 1:
        return None
    if all(len(text) == 1 for text in texts):
        return t("a digit from {low} to {high}", low=low, high=high)
    if all(len(text) == len(high) for text in texts):
        return t("a number from {low} to {high}", low=low, high=high)
    if all(text == str(int(text)) for text in texts):
        return t("a number from {low} to {high} with no leading zeros", low=low, high=high)
    return None


def _decimal(t: Translator, shapes: set[_Shape]) -> str | None:
    """Recognises numbers from 0 up to some length, all with the same choice of decimal places."""
    lengths = set()
    for shape in shapes:
        symbols = "".join(_SYMBOLS.get(position, "?") for position in shape)
        found = re.fullmatch(r"(?:0|(ND*))(?:\.(D+))?", symbols)
        if not found:
            return None
        lengths.add((len(found[1] or ""), len(found[2] or "")))
    longest = max(before for before, _ in lengths)
    places = {after for _, after in lengths}
    if not longest or places == {0} or lengths != set(product(range(longest + 1), places)):
        return None
    digits = t("1 digit")
    if longest > 1:
        digits = t("{count} digits", count=count_words(t, [(1, longest)]))
    return t(
        "a number with no sign or leading zeros, {digits} before the point and {places} after it",
        digits=digits,
        places=count_words(t, [(count, count) for count in places]),
    )
