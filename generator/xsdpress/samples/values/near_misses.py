"""Proposes values that are just outside a simple type."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from ...runtime.schema.model import SimpleType
from . import ValueFinder, datetimes, numbers, proposals, texts

_WRONG = ("not valid", "?", "x", "0", "-1", "1.5", "%%%")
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
    low, high = texts.lengths(simple)
    sizes = [int(size) for size in (high + 1, low - 1) if 0 <= size <= _LONGEST]
    if simple.item:
        items = valid.split() or ["1"]
        yield from (" ".join((items * size)[:size]) for size in sizes)
        misses = islice(near_misses(values, values.schema.simple(simple.item)), 12)
        yield from (" ".join([miss, *items[1:]]) for miss in misses)
    elif simple.primitive in numbers.PRIMITIVES:
        yield from numbers.beyond(simple)
        yield from islice(numbers.respellings(valid), 12 * bool(simple.facets.patterns))
    elif simple.primitive in datetimes.PRIMITIVES:
        yield from datetimes.near_bounds(simple)
        yield from (f"{valid}Z", valid.removesuffix("Z"))
    elif not simple.members:
        yield from (texts.sized(simple, valid, size) for size in sizes)
        for size in sizes if simple.facets.patterns else ():
            if (text := proposals.of_length(simple, size)) is not None:
                yield text
    if simple.codes:
        yield from ("UNLISTED", "X" * len(valid), "9" * len(valid))
    if simple.codes or (simple.facets.patterns and simple.primitive != "string"):
        facets = simple.facets if simple.codes else replace(simple.facets, patterns=())
        wider = replace(simple, key=f"{simple.key}#wider", codes=(), facets=facets)
        yield from islice(values.ordinary(wider), len(simple.codes) + 3)
        yield from values.extremes(wider)
    yield from (*_WRONG[:1], valid.swapcase(), f"{valid[:-1]}?", f"?{valid[1:]}", f"{valid}x")
    yield from (valid[:-1], *_WRONG, "")
    if simple.facets.assertions and simple.variety == "atomic":
        yield from islice(proposals.ordinary(simple, "value"), 20)
        yield from proposals.extremes(simple)
