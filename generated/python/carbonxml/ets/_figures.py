"""Exact arithmetic on figures that were rounded before they were written down."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache, reduce
from typing import NamedTuple, cast

# Nothing here divides, so no result is ever rounded, whatever the caller's own context is.
_EXACT = Context(MAX_PREC, ROUND_HALF_UP, MIN_EMIN, MAX_EMAX, capitals=1, clamp=0, traps=[])
_NONE = Decimal(0)

# Rounding alone would let `1` stand for anything from 0.5 to 1.5, and a product with it.
_AMOUNT_CAP = Decimal("0.05")
_FACTOR_CAP = Decimal("0.01")
_SHARE_CAP = Decimal("0.005")


class Figure(NamedTuple):
    """A number, and how far from it the unrounded number may lie."""

    value: Decimal
    margin: Decimal = _NONE

    def plus(self, other: Figure) -> Figure:
        return Figure(_EXACT.add(self.value, other.value), _EXACT.add(self.margin, other.margin))

    def minus(self, other: Figure) -> Figure:
        return self.plus(Figure(other.value.copy_negate(), other.margin))

    def times(self, other: Figure) -> Figure:
        largest = _EXACT.add(other.value.copy_abs(), other.margin)
        margin = _EXACT.add(
            _EXACT.multiply(self.value.copy_abs(), other.margin),
            _EXACT.multiply(self.margin, largest),
        )
        return Figure(_EXACT.multiply(self.value, other.value), margin)

    def exceeds(self, other: Figure) -> bool:
        """Larger, by more than rounding explains."""
        gap = self.minus(other)
        return gap.value > gap.margin

    def differs(self, other: Figure) -> bool:
        gap = self.minus(other)
        return gap.value.copy_abs() > gap.margin

    def shown(self, beside: Decimal = _NONE) -> str:
        """To three more decimals than the stated figure that it is set beside."""
        rounded = _EXACT.quantize(self.value, Decimal((0, (1,), _exponent(beside) - 3)))
        return format(_EXACT.normalize(_EXACT.plus(rounded)), "f")


def exact(value: int | str | Decimal) -> Figure:
    """A count or a constant."""
    return Figure(Decimal(value))


ZERO = exact(0)
ONE = exact(1)
PERCENT = exact("0.01")
THOUSANDTH = exact("0.001")
THOUSAND = exact(1000)


def rounded(value: Decimal) -> Figure:
    """A result or a term of a sum: within half a unit of its last digit."""
    return Figure(value, _half_unit(value))


def rounds_to(stated: Decimal, computed: Decimal) -> bool:
    """True only of figures that agree whatever the margins of the inputs are."""
    return _EXACT.subtract(stated, computed).copy_abs() <= _half_unit(stated)


def product(values: Iterable[Decimal]) -> Decimal:
    return reduce(_EXACT.multiply, values)


def remainder(fraction: Decimal) -> Decimal:
    return _EXACT.subtract(1, fraction)


def amount(value: Decimal) -> Figure:
    """A measured quantity that is multiplied: as rounded, but within 5%."""
    return _capped(value, _AMOUNT_CAP)


def factor(value: Decimal) -> Figure:
    """A rate or a factor: as rounded, but within 1%."""
    return _capped(value, _FACTOR_CAP)


def estimate(value: Decimal) -> Figure:
    """A forecast, whose trailing zeros say nothing of its precision: within 5%."""
    return Figure(value, _EXACT.multiply(value.copy_abs(), _AMOUNT_CAP))


def share(value: Decimal, scale: Figure) -> Figure:
    """As a fraction, within half a percentage point. None and all are exact."""
    fraction = rounded(value).times(scale)
    return Figure(
        fraction.value, _NONE if fraction.value in (0, 1) else min(fraction.margin, _SHARE_CAP)
    )


def percentage(value: Decimal | None) -> Figure:
    return ZERO if value is None else share(value, PERCENT)


def total(terms: Iterable[Figure]) -> Figure:
    values, margins = zip(ZERO, *terms, strict=True)
    return Figure(reduce(_EXACT.add, values), reduce(_EXACT.add, margins))


def _capped(value: Decimal, cap: Decimal) -> Figure:
    return Figure(value, min(_half_unit(value), _EXACT.multiply(value.copy_abs(), cap)))


def _half_unit(value: Decimal) -> Decimal:
    # A zero has the exponent of its last place as its magnitude. This is quicker than as_tuple.
    return _half_of_ten_to(_EXACT.subtract(value, value).adjusted())


@lru_cache(maxsize=64)
def _half_of_ten_to(exponent: int) -> Decimal:
    return Decimal((0, (5,), exponent - 1))


def _exponent(value: Decimal) -> int:
    # xs:decimal has no NaN or infinity, whose exponents are letters.
    return cast(int, value.as_tuple().exponent)
