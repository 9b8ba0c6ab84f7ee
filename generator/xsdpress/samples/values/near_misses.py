"""Proposes values that are just outside a simple type."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from ...runtime.schema.model import Facets, SimpleType
from . import ValueFinder, datetimes, numbers, proposals, texts

_WRONG = ("?", "x", "0", "-1", "1.5", "%%%")
_LONGEST = 20_000


def near_misses(values: ValueFinder, simple: SimpleType) -> Iterator[str]:
    """Distinct values that the type refuses. The likeliest to break one facet alone come first."""
    seen = set()
    for text in _proposals(values, simple):
        if text not in seen and not values.accepts(simple, text):
            yield text
        seen.add(text)


def _proposals(values: ValueFinder, simple: SimpleType) -> Iterator[str]:
    valid = next(values.ordinary(simple), "")
    yield from _beyond_limits(values, simple, valid)
    if simple.codes:
        yield from ("UNLISTED", "X" * len(valid), "9" * len(valid))
        yield from _of_wider_type(values, simple, simple.facets)
    elif simple.facets.patterns and simple.primitive != "string":
        yield from _of_wider_type(values, simple, replace(simple.facets, patterns=()))
    yield from ("not valid", valid.swapcase(), f"{valid[:-1]}?", f"?{valid[1:]}", f"{valid}x")
    yield from (valid[:-1], *_WRONG, "")
    if simple.facets.assertions and simple.variety == "atomic":
        yield from islice(proposals.ordinary(simple, "value"), 20)
        yield from proposals.extremes(simple)


def _beyond_limits(values: ValueFinder, simple: SimpleType, valid: str) -> Iterator[str]:
    """Values like `valid` that are just past a length, a bound or a count of digits."""
    low, high = texts.lengths(simple)
    sizes = [int(size) for size in (high + 1, low - 1) if 0 <= size <= _LONGEST]
    if simple.item:
        items = valid.split() or ["1"]
        for size in sizes:
            yield " ".join((items * size)[:size])
        for miss in islice(near_misses(values, values.schema.simple(simple.item)), 12):
            yield " ".join([miss, *items[1:]])
    elif simple.primitive in numbers.PRIMITIVES:
        yield from numbers.beyond(simple)
        if simple.facets.patterns:
            yield from islice(numbers.respellings(valid), 12)
    elif simple.primitive in datetimes.PRIMITIVES:
        yield from datetimes.near_bounds(simple)
        yield from (f"{valid}Z", valid.removesuffix("Z"))
    elif not simple.members:
        yield from _of_lengths(simple, valid, sizes)


def _of_lengths(simple: SimpleType, valid: str, sizes: list[int]) -> Iterator[str]:
    """`valid` cut or lengthened to each size, then matches of the patterns of each size."""
    for size in sizes:
        yield texts.sized(simple, valid, size)
    if simple.facets.patterns:
        for size in sizes:
            if (text := proposals.of_length(simple, size)) is not None:
                yield text


def _of_wider_type(values: ValueFinder, simple: SimpleType, facets: Facets) -> Iterator[str]:
    """Values that the type would have with just those facets, and no enumeration."""
    wider = replace(simple, key=f"{simple.key}#wider", codes=(), facets=facets)
    yield from islice(values.ordinary(wider), len(simple.codes) + 3)
    yield from values.extremes(wider)
