"""Exact arithmetic on stated figures, and how much of a difference their rounding explains."""

from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, ROUND_HALF_UP, Context, Decimal, InvalidOperation

#: Sums and products are never rounded here, whatever the caller's own context says. Never use it
#: for `/`: a quotient such as 1/3 has no end.
EXACT = Context(
    prec=MAX_PREC,
    rounding=ROUND_HALF_UP,
    Emin=MIN_EMIN,
    Emax=MAX_EMAX,
    capitals=1,
    clamp=0,
    flags=[],
    traps=[InvalidOperation],
)
ZERO = Decimal(0)

_PLACES = 6  # The most that the schema allows.
_LAST_PLACE = Decimal("0.000001")
_LARGEST_SHARE = Decimal("0.05")
_ALWAYS_ALLOWED = Decimal("0.005")
_LONGEST_SHOWN = 60


def places(figure: Decimal) -> int:
    """How many decimal places the figure is written with."""
    return len(format(figure, "f").partition(".")[2])


def slack(figure: Decimal) -> Decimal:
    """How far from the figure its value may have been before rounding.

    That is half of the last written place. But `2` and `0` are more often exact than rounded, and
    half a unit would hide a gross error, so a figure with under two decimals gets at most 5% of
    itself, or 0.005 if that is more.
    """
    written = places(figure)
    half = EXACT.scaleb(5, -written - 1)
    if written >= 2:
        return half
    return min(half, max(_ALWAYS_ALLOWED, EXACT.multiply(figure, _LARGEST_SHARE)))


def distance(one: Decimal, other: Decimal) -> Decimal:
    return EXACT.subtract(one, other).copy_abs()


def quotient(dividend: Decimal, divisor: Decimal) -> Decimal:
    """Cut one place beyond the schema's, which is all that rounding half up looks at."""
    digits = EXACT.divide_int(EXACT.scaleb(dividend, _PLACES + 1), divisor)
    return EXACT.scaleb(digits, -_PLACES - 1)


def rounded(value: Decimal, at_least: int = 2) -> Decimal:
    """As a document can state it: six decimals at most, and no needless zeros past `at_least`."""
    short = EXACT.normalize(EXACT.quantize(value, _LAST_PLACE))
    kept = min(_PLACES, max(at_least, places(short)))
    return EXACT.quantize(short, EXACT.scaleb(1, -kept))


def shown(value: Decimal | int | str) -> str:
    """For a message: on one line and short, since the schema limits no length."""
    text = " ".join(value.split()) if isinstance(value, str) else format(Decimal(value), "f")
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:40]}…{text[-15:]}"
