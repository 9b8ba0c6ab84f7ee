"""Proposes numbers within the bounds and digits of a type."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from itertools import islice
from math import ceil, floor, isfinite
from typing import NamedTuple

from ...runtime.schema.model import SimpleType
from ...runtime.schema.phrases import INTEGER_RANGES
from ..rng import Rng

PRIMITIVES = ("decimal", "float", "double")
#: The digits of the largest number that is proposed where there is no bound.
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
        sign = "-" if units < 0 else ""
        return f"{sign}{digits[:point]}.{digits[point:]}".rstrip(".")


def bounds(simple: SimpleType) -> list[str]:
    facets = simple.facets
    given = (facets.min_inclusive, facets.min_exclusive, facets.max_inclusive, facets.max_exclusive)
    return [bound for bound in given if bound is not None]


def _scaled(scale: int, *limits: str | int | None) -> list[Fraction]:
    """The limits in units of a decimal place, without any that is absent, infinite or vast."""
    given = [Decimal(limit) for limit in limits if limit is not None]
    usable = [number for number in given if number.is_finite() and abs(number.adjusted()) < 400]
    return [Fraction(number) * 10**scale for number in usable]


def _grid(simple: SimpleType, scale: int) -> _Grid:
    facets = simple.facets
    least, most = INTEGER_RANGES.get(simple.builtin, (None, None))
    lows = [ceil(units) for units in _scaled(scale, least, facets.min_inclusive)]
    lows += [floor(units) + 1 for units in _scaled(scale, facets.min_exclusive)]
    highs = [floor(units) for units in _scaled(scale, most, facets.max_inclusive)]
    highs += [ceil(units) - 1 for units in _scaled(scale, facets.max_exclusive)]
    if facets.total_digits:
        all_nines = 10 ** min(facets.total_digits, 400) - 1
        highs.append(all_nines)
        lows.append(-all_nines)
    far = max([10**_OPEN_DIGITS - 1, *(10 * abs(units) for units in lows + highs)])
    return _Grid(scale, max(lows, default=-far), min(highs, default=far))


def _grids(simple: SimpleType) -> list[_Grid]:
    """The grids that hold a valid number, the coarsest first."""
    max_scale = min(_max_decimals(simple), simple.facets.total_digits or 60, 60)
    grids = [_grid(simple, scale) for scale in range(max_scale + 1)]
    return [grid for grid in grids if grid.low <= grid.high]


def _max_decimals(simple: SimpleType) -> int:
    """As many as the type allows. With no limit, six, or enough to get between the bounds."""
    if simple.builtin in INTEGER_RANGES:
        return 0
    if simple.facets.fraction_digits is not None:
        return simple.facets.fraction_digits
    exponents = [Decimal(bound).as_tuple().exponent for bound in bounds(simple)]
    return max([6, *(1 - exponent for exponent in exponents if isinstance(exponent, int))])


def ordinary(simple: SimpleType, guess: str) -> Iterator[str]:
    """The guess or something as modest, then the numbers that follow it."""
    decimals = len(guess.partition(".")[2])
    if floating := list(_floating(simple)):
        yield guess
        yield from floating
    for grid in sorted(_grids(simple), key=lambda grid: abs(grid.scale - decimals)):
        start = floor(Fraction(guess) * 10**grid.scale)
        inward = min((grid.high - grid.low) // 2, 5 * 10**grid.scale)
        if start < grid.low:
            start = grid.low + inward
        elif start > grid.high:
            start = grid.high - inward
        size = grid.high - grid.low + 1
        for step in range(size):
            yield grid.spell(grid.low + (start - grid.low + step) % size)
    yield from bounds(simple)


def _floating(simple: SimpleType) -> Iterator[str]:
    """Floats near bounds so large or small that a step in the last decimal changes nothing."""
    if simple.primitive == "decimal":
        return
    ends = [float(bound) for bound in bounds(simple)]
    if any(end and not 1e-6 < abs(end) < 1e6 for end in ends):
        near = [sum(end / len(ends) for end in ends)]
        near += [end * factor for end in ends for factor in (1.5, 0.5, 1.0001, 0.9999)]
        yield from (f"{number:.6G}" for number in near if isfinite(number))
        yield from bounds(simple)


def extremes(simple: SimpleType) -> Iterator[str]:
    """The ends of the finest and the coarsest grid, numbers near zero, and special floats."""
    grids = _grids(simple)
    for grid in grids[-1:] + grids[:1]:
        near = (grid.low, grid.high, 0, 1, -1, grid.low + 1, grid.high - 1)
        yield from (grid.spell(units) for units in near if grid.low <= units <= grid.high)
    yield from bounds(simple)
    if simple.primitive != "decimal":
        yield from (text for text in _FLOATS if text != "NaN" or not bounds(simple))


def random_value(simple: SimpleType, rng: Rng) -> str:
    grids = _grids(simple)
    if not grids:
        return "0"
    grid = rng.pick(grids)
    reach = 10 ** rng.between(1, 9)
    centre = min(max(0, grid.low), grid.high)
    text = grid.spell(rng.between(max(grid.low, centre - reach), min(grid.high, centre + reach)))
    if rng.happens(0.08):
        return rng.pick(list(respellings(text)))
    return text


def respellings(text: str) -> Iterator[str]:
    """The same number as a pattern may want it: with a sign, leading zeros or more decimals."""
    whole, _, fraction = text.removeprefix("-").partition(".")
    fraction = fraction.rstrip("0")
    for zeros in range(10):
        for decimals in range(len(fraction), len(fraction) + 5):
            spelled = f"{'0' * zeros}{whole}.{fraction.ljust(decimals, '0')}".rstrip(".")
            if text.startswith("-"):
                yield f"-{spelled}"
            else:
                yield spelled
                yield f"+{spelled}"


def beyond(simple: SimpleType) -> Iterator[str]:
    """Numbers just outside the bounds and the digits."""
    spellings = 60 if simple.facets.patterns else 1
    for grid in _grids(simple):
        for units in (grid.low - 1, grid.high + 1):
            yield from islice(respellings(grid.spell(units)), spellings)
    yield from _floating(simple)
    facets = simple.facets
    inside = next(ordinary(simple, "1"), "1").partition(".")[0]
    for whole in (inside, "0"):
        if facets.fraction_digits is not None:
            yield f"{whole}.{'1' * (facets.fraction_digits + 1)}"
        if facets.total_digits:
            yield f"{whole}.{'1' * (facets.total_digits + 1 - len(whole.lstrip('-0')))}"
