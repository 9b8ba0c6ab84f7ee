"""Proposes numbers within the bounds and digits of a type."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from math import ceil, floor, isfinite
from typing import NamedTuple

from ...runtime.schema.model import SimpleType
from ..rng import Rng

PRIMITIVES = ("decimal", "float", "double")
#: The built-in integer types, with their own bounds.
INTEGERS: dict[str, tuple[int | None, int | None]] = {
    "integer": (None, None),
    "nonNegativeInteger": (0, None),
    "positiveInteger": (1, None),
    "nonPositiveInteger": (None, 0),
    "negativeInteger": (None, -1),
    "long": (-(2**63), 2**63 - 1),
    "int": (-(2**31), 2**31 - 1),
    "short": (-(2**15), 2**15 - 1),
    "byte": (-128, 127),
    "unsignedLong": (0, 2**64 - 1),
    "unsignedInt": (0, 2**32 - 1),
    "unsignedShort": (0, 2**16 - 1),
    "unsignedByte": (0, 255),
}
_OPEN_DIGITS = 18
_FLOATS = ("INF", "-INF", "NaN", "1.5E3", "-2.5e-7", "1E10", "-0", "3.0E38")


class _Grid(NamedTuple):
    """The valid numbers that have `scale` decimals, counted in units of the last decimal."""

    scale: int
    low: int
    high: int

    def spell(self, units: int) -> str:
        digits = str(abs(units)).zfill(self.scale + 1)
        point = len(digits) - self.scale
        return f"{'-' * (units < 0)}{digits[:point]}.{digits[point:]}".rstrip(".")


def lexical(simple: SimpleType) -> str:
    if simple.builtin in INTEGERS:
        return r"[+\-]?[0-9]+"
    decimal = r"[+\-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)"
    return decimal if simple.primitive == "decimal" else rf"{decimal}([eE][+\-]?[0-9]+)?|-?INF|NaN"


def bounds(simple: SimpleType) -> list[str]:
    facets = simple.facets
    given = (facets.min_inclusive, facets.min_exclusive, facets.max_inclusive, facets.max_exclusive)
    return [bound for bound in given if bound is not None]


def _scaled(bound: str | int | None, scale: int) -> Fraction | None:
    number = Decimal("NaN" if bound is None else bound)
    is_usable = number.is_finite() and abs(number.adjusted()) < 400
    return Fraction(number) * 10**scale if is_usable else None


def _grid(simple: SimpleType, scale: int) -> _Grid | None:
    facets = simple.facets
    least, most = INTEGERS.get(simple.builtin, (None, None))
    lows = [ceil(n) for b in (least, facets.min_inclusive) if (n := _scaled(b, scale)) is not None]
    highs = [floor(n) for b in (most, facets.max_inclusive) if (n := _scaled(b, scale)) is not None]
    if (above := _scaled(facets.min_exclusive, scale)) is not None:
        lows.append(floor(above) + 1)
    if (below := _scaled(facets.max_exclusive, scale)) is not None:
        highs.append(ceil(below) - 1)
    if facets.total_digits:
        highs.append(10 ** min(facets.total_digits, 400) - 1)
        lows.append(-highs[-1])
    far = max([10**_OPEN_DIGITS - 1, *(10 * abs(n) for n in lows + highs)])
    grid = _Grid(scale, max(lows, default=-far), min(highs, default=far))
    return grid if grid.low <= grid.high else None


def _grids(simple: SimpleType) -> list[_Grid]:
    """Coarsest first. Never more decimals than it takes to get between the bounds."""
    facets = simple.facets
    fine = [-int(e) + 1 for b in bounds(simple) if isinstance(e := Decimal(b).as_tuple()[2], int)]
    finest = 0 if simple.builtin in INTEGERS else facets.fraction_digits
    if finest is None:
        finest = max([6, *fine])
    finest = min(finest, facets.total_digits or finest, 60)
    return [grid for scale in range(finest + 1) if (grid := _grid(simple, scale))]


def ordinary(simple: SimpleType, guess: str) -> Iterator[str]:
    """The guess or something as modest, then the numbers that follow it."""
    guess = guess if re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", guess) else "12"
    decimals = len(guess.partition(".")[2])
    if simple.primitive != "decimal" and (floating := list(_floating(simple))):
        yield guess
        yield from floating
    for grid in sorted(_grids(simple), key=lambda grid: abs(grid.scale - decimals)):
        start = floor(Fraction(guess) * 10**grid.scale)
        if not grid.low <= start <= grid.high:
            inward = min((grid.high - grid.low) // 2, 5 * 10**grid.scale)
            start = grid.low + inward if start < grid.low else grid.high - inward
        size = grid.high - grid.low + 1
        for step in range(size):
            yield grid.spell(grid.low + (start - grid.low + step) % size)
    yield from bounds(simple)


def _floating(simple: SimpleType) -> Iterator[str]:
    """For bounds so large, small or close that a step in the last decimal is no step at all."""
    ends = [float(bound) for bound in bounds(simple)]
    if any(end and not 1e-6 < abs(end) < 1e6 for end in ends):
        near = [sum(end / len(ends) for end in ends)]
        near += [end * factor for end in ends for factor in (1.5, 0.5, 1.0001, 0.9999)]
        yield from (f"{number:.6G}" for number in near if isfinite(number))
        yield from bounds(simple)


def extremes(simple: SimpleType) -> Iterator[str]:
    grids = _grids(simple)
    for grid in grids[-1:] + grids[:1]:
        near = (grid.low, grid.high, 0, 1, -1, grid.low + 1, grid.high - 1)
        yield from (grid.spell(units) for units in near if grid.low <= units <= grid.high)
    yield from bounds(simple)
    if simple.primitive != "decimal":
        yield from (text for text in _FLOATS if text != "NaN" or not bounds(simple))


def drawn(simple: SimpleType, rng: Rng) -> str:
    grids = _grids(simple)
    if not grids:
        return "0"
    grid = rng.pick(grids)
    reach = 10 ** rng.between(1, 9)
    centre = min(max(0, grid.low), grid.high)
    text = grid.spell(rng.between(max(grid.low, centre - reach), min(grid.high, centre + reach)))
    return rng.pick(list(respellings(text))) if rng.happens(0.08) else text


def respellings(text: str) -> Iterator[str]:
    """The same number as a pattern may want it: with a sign, leading zeros or more decimals."""
    sign, digits = ("-", text[1:]) if text.startswith("-") else ("", text)
    whole, _, fraction = digits.partition(".")
    fraction = fraction.rstrip("0")
    for zeros in range(10):
        for decimals in range(len(fraction), len(fraction) + 5):
            spelled = f"{'0' * zeros}{whole}.{fraction.ljust(decimals, '0')}".rstrip(".")
            yield sign + spelled
            if not sign:
                yield f"+{spelled}"


def beyond(simple: SimpleType) -> Iterator[str]:
    """Numbers just outside the bounds and the digits."""
    for grid in _grids(simple):
        for units in (grid.low - 1, grid.high + 1):
            yield from islice(respellings(grid.spell(units)), 60 if simple.facets.patterns else 1)
    yield from _floating(simple) if simple.primitive != "decimal" else ()
    facets, inside = simple.facets, next(ordinary(simple, "1"), "1").partition(".")[0]
    for whole in (inside, "0"):
        if facets.fraction_digits is not None:
            yield f"{whole}.{'1' * (facets.fraction_digits + 1)}"
        if facets.total_digits:
            yield f"{whole}.{'1' * (facets.total_digits + 1 - len(whole.lstrip('-0')))}"
