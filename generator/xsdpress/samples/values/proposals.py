"""Proposes values for an atomic type. Many are wrong: the caller checks each."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count, islice

from ...regex.matching_texts import TextGenerator, generator_for
from ...runtime.schema.model import SimpleType
from ..rng import Rng
from . import datetimes, guesses, numbers, texts

_BOOLEANS = ("true", "false", "1", "0")
_NAMES = ("xs:string", "xs:decimal", "xs:date")


def ordinary(simple: SimpleType, name: str) -> Iterator[str]:
    """Believable values first. May never end."""
    plain = _unpatterned(simple, name)
    if not simple.facets.patterns:
        yield from plain
        return
    first = list(islice(plain, 3))
    yield from first[:1] if simple.primitive == "string" else first
    is_number = simple.primitive in numbers.PRIMITIVES
    if is_number:
        for text in (*first[:1], *islice(numbers.extremes(simple), 4)):
            yield from islice(numbers.respellings(text), 0, 100 if numbers.bounds(simple) else 10)
    low, high = texts.characters(simple)
    patterns, rng, misses = _patterns(simple), Rng(0), 0
    if simple.primitive == "string":
        # Half a sentence squeezed through a pattern reads worse than a plain run of characters.
        run = patterns.like("ABC456", low, high) or ""
        if not run[:1].isalpha():
            yield from guesses.in_digits(name)
        yield run
    else:
        yield from filter(None, (patterns.like(hint, low, high) for hint in first))
    for index in count():
        found = patterns.draw(rng, rng.between(1, 8 + index // 50), low, high)
        misses += found is None
        if misses > 3 + index // 10:
            return
        yield found or ""
        for text in islice(plain, 1):
            yield rng.pick(list(numbers.respellings(text))) if is_number and index % 2 else text


def _unpatterned(simple: SimpleType, name: str) -> Iterator[str]:
    if simple.primitive in numbers.PRIMITIVES:
        yield from numbers.ordinary(simple, guesses.number(simple, name))
    elif simple.primitive in datetimes.PRIMITIVES:
        yield from datetimes.ordinary(simple, guesses.days_later(name))
    elif simple.primitive == "boolean":
        yield from _BOOLEANS
    elif simple.primitive == "QName":
        yield from _NAMES
        yield from (f"xs:name{number}" for number in count(1))
    else:
        low, high = texts.lengths(simple)
        options = guesses.texts(simple, name)
        fitting = [text for text in options[:-1] if low <= len(text) <= high]
        fallback = "ABC456" if high < 7 and simple.primitive == "string" else options[-1]
        yield from texts.ordinary(simple, next(iter(fitting), fallback))


def extremes(simple: SimpleType) -> Iterator[str]:
    if simple.primitive in numbers.PRIMITIVES:
        yield from numbers.extremes(simple)
    elif simple.primitive in datetimes.PRIMITIVES:
        yield from datetimes.extremes(simple)
    elif simple.primitive == "boolean":
        yield from _BOOLEANS
    elif simple.primitive != "QName":
        yield from texts.extremes(simple, guesses.texts(simple, "text")[-1])
    if simple.facets.patterns:
        low, high = texts.characters(simple)
        longest = int(min(high, _patterns(simple).max_length, 300))
        for size in (low, longest):
            if (found := _patterns(simple).like("1" * size, low, high)) is not None:
                yield found


def of_length(simple: SimpleType, size: int) -> str | None:
    """A text that matches the patterns, whatever the facets of length say."""
    return _patterns(simple).like("", size, size)


def drawn(simple: SimpleType, rng: Rng) -> str | None:
    if simple.facets.patterns and rng.happens(0.8):
        low, high = texts.characters(simple)
        size = rng.between(0, rng.pick((4, 12, 30)))
        return _patterns(simple).draw(rng, size, low, high)
    if simple.primitive in numbers.PRIMITIVES:
        return numbers.drawn(simple, rng)
    if simple.primitive in datetimes.PRIMITIVES:
        return datetimes.drawn(simple, rng)
    if simple.primitive in ("boolean", "QName"):
        return rng.pick(_BOOLEANS if simple.primitive == "boolean" else _NAMES)
    return texts.drawn(simple, rng)


def _patterns(simple: SimpleType) -> TextGenerator:
    if simple.primitive in numbers.PRIMITIVES:
        lexical = numbers.lexical(simple)
    elif simple.primitive in datetimes.PRIMITIVES:
        lexical = datetimes.lexical(simple)
    else:
        lexical = texts.lexical(simple)
    return generator_for((*simple.facets.patterns, (lexical,)))
