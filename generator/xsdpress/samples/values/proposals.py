"""Proposes values for an atomic type. Many are wrong: the caller checks each."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count, islice

from ...regex.matching_texts import (
    TextGenerator,
    generator_for,
    intersecting_generator_for,
    needs_intersecting,
)
from ...runtime.language import INTERFACE_LANGUAGE
from ...runtime.schema.model import SimpleType
from ...runtime.schema.patterns.builtin import BUILTIN_PATTERNS
from ..rng import Rng
from . import datetimes, guesses, numbers, texts

_BOOLEANS = ("true", "false", "1", "0")
_QNAMES = ("xs:string", "xs:decimal", "xs:date")


def ordinary(simple: SimpleType, name: str, language: str = INTERFACE_LANGUAGE) -> Iterator[str]:
    """Believable values first. May never end."""
    unpatterned = _unpatterned(simple, name, language)
    if simple.facets.patterns:
        yield from _fitted_to_patterns(simple, name, list(islice(unpatterned, 3)))
        yield from _random_matches(simple, _generator(simple), unpatterned)
        # The search has given up, which it can do because of the lengths alone.
        yield from _random_matches(simple, _intersecting_generator(simple), unpatterned)
    else:
        yield from unpatterned


def _fitted_to_patterns(simple: SimpleType, name: str, believable: list[str]) -> Iterator[str]:
    """The believable values as they are, then changed as little as the patterns allow."""
    low, high = texts.character_lengths(simple)
    if simple.primitive == "string":
        yield from believable[:1]
        # Half a sentence squeezed through a pattern reads worse than a plain run of characters.
        run = _generator(simple).like("ABC456", low, high) or ""
        if not run[:1].isalpha():
            yield from guesses.in_digits(name)
        yield run
        return
    yield from believable
    if simple.primitive in numbers.PRIMITIVES:
        spellings = 100 if numbers.bounds(simple) else 10
        for text in (*believable[:1], *islice(numbers.extremes(simple), 4)):
            yield from islice(numbers.respellings(text), spellings)
    for hint in believable:
        if match := _generator(simple).like(hint, low, high):
            yield match


def _random_matches(
    simple: SimpleType, generator: TextGenerator, unpatterned: Iterator[str]
) -> Iterator[str]:
    """Random matches of the patterns, in turn with values that meet the other facets."""
    low, high = texts.character_lengths(simple)
    rng = Rng(0)
    failures = 0
    for index in count():
        match = generator.draw(rng, rng.between(1, 8 + index // 50), low, high)
        if match is None:
            failures += 1
        if failures > 3 + index // 10:
            return
        yield match or ""
        text = next(unpatterned, None)
        if text is None:
            continue
        if simple.primitive in numbers.PRIMITIVES and index % 2 == 1:
            text = rng.pick(list(numbers.respellings(text)))
        yield text


def _unpatterned(simple: SimpleType, name: str, language: str) -> Iterator[str]:
    """Believable values, with no regard to the type's patterns."""
    if simple.primitive in numbers.PRIMITIVES:
        yield from numbers.ordinary(simple, guesses.number(simple, name))
    elif simple.primitive in datetimes.PRIMITIVES:
        yield from datetimes.ordinary(simple, guesses.days_later(name))
    elif simple.primitive == "boolean":
        yield from _BOOLEANS
    elif simple.primitive == "QName":
        yield from _QNAMES
        yield from (f"xs:name{number}" for number in count(1))
    else:
        yield from texts.ordinary(simple, _best_guess(simple, name, language))


def _best_guess(simple: SimpleType, name: str, language: str) -> str:
    low, high = texts.lengths(simple)
    *options, fallback = guesses.texts(simple, name, language)
    for text in options:
        if low <= len(text) <= high:
            return text
    if high < 7 and simple.primitive == "string":
        return "ABC456"
    return fallback


def extremes(simple: SimpleType) -> Iterator[str]:
    """The least and greatest values, or the shortest and longest."""
    if simple.primitive in numbers.PRIMITIVES:
        yield from numbers.extremes(simple)
    elif simple.primitive in datetimes.PRIMITIVES:
        yield from datetimes.extremes(simple)
    elif simple.primitive == "boolean":
        yield from _BOOLEANS
    elif simple.primitive != "QName":
        yield from texts.extremes(simple, guesses.texts(simple, "text")[-1])
    if simple.facets.patterns:
        low, high = texts.character_lengths(simple)
        longest = int(min(high, _generator(simple).max_length, 300))
        for size in (low, longest):
            if (found := _generator(simple).like("1" * size, low, high)) is not None:
                yield found


def of_length(simple: SimpleType, size: int) -> str | None:
    """A text that matches the patterns, whatever the facets of length say."""
    return _generator(simple).like("", size, size)


def random_value(simple: SimpleType, rng: Rng) -> str | None:
    if simple.facets.patterns and rng.happens(0.8):
        low, high = texts.character_lengths(simple)
        size = rng.between(0, rng.pick((4, 12, 30)))
        return _generator(simple).draw(rng, size, low, high)
    if simple.primitive in numbers.PRIMITIVES:
        return numbers.random_value(simple, rng)
    if simple.primitive in datetimes.PRIMITIVES:
        return datetimes.random_value(simple, rng)
    if simple.primitive == "boolean":
        return rng.pick(_BOOLEANS)
    if simple.primitive == "QName":
        return rng.pick(_QNAMES)
    return texts.random_value(simple, rng)


def _generator(simple: SimpleType) -> TextGenerator:
    """Generates texts that match the type's patterns and the form of its built-in type."""
    patterns = simple.facets.patterns
    if needs_intersecting(patterns):
        return _intersecting_generator(simple)
    return generator_for((*patterns, (_lexical(simple),)))


def _intersecting_generator(simple: SimpleType) -> TextGenerator:
    return intersecting_generator_for(((_lexical(simple),), *simple.facets.patterns))


def _lexical(simple: SimpleType) -> str:
    """A pattern for the form of the built-in type."""
    if simple.primitive in numbers.PRIMITIVES:
        return BUILTIN_PATTERNS[simple.builtin]
    if simple.primitive in datetimes.PRIMITIVES:
        return datetimes.lexical(simple)
    return texts.lexical(simple)
