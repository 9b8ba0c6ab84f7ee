"""Maps the text of an atomic value to the value space of its primitive type."""

from __future__ import annotations

import operator
import re
from collections.abc import Hashable
from ctypes import c_float
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

_DAY = 86_400
#: The Gregorian calendar repeats every 400 years, which brings any year within reach of `date`.
_DAYS_IN_400_YEARS = 146_097

_WIDEST_ZONE = 14 * 3600
_COMPARISONS = {
    "minInclusive": operator.ge,
    "minExclusive": operator.gt,
    "maxInclusive": operator.le,
    "maxExclusive": operator.lt,
}

_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
_DECIMAL = r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)"
_FLOAT = rf"{_DECIMAL}([eE][+-]?[0-9]+)?|[+-]?INF"
_DURATION = (
    r"(?P<sign>-?)P((?P<years>\d+)Y)?((?P<months>\d+)M)?((?P<days>\d+)D)?"
    r"(T((?P<hours>\d+)H)?((?P<minutes>\d+)M)?((?P<seconds>[\d.]+)S)?)?"
)
_YEAR = r"(?P<year>-?\d{4,})"
_MONTH = r"(?P<month>\d\d)"
_DAY_OF_MONTH = r"(?P<day>\d\d)"
_TIME = r"(?P<hours>\d\d):(?P<minutes>\d\d):(?P<seconds>\d\d(\.\d+)?)"
_ZONE = r"(?P<zone>Z|[+-]\d\d:\d\d)?"
DATES_AND_TIMES = {
    "dateTime": f"{_YEAR}-{_MONTH}-{_DAY_OF_MONTH}T{_TIME}",
    "date": f"{_YEAR}-{_MONTH}-{_DAY_OF_MONTH}",
    "time": _TIME,
    "gYearMonth": f"{_YEAR}-{_MONTH}",
    "gYear": _YEAR,
    "gMonthDay": f"--{_MONTH}-{_DAY_OF_MONTH}",
    "gDay": f"---{_DAY_OF_MONTH}",
    "gMonth": f"--{_MONTH}",
}


def atomic_value(primitive: str, text: str) -> Hashable:
    """A hashable value that is equal for all spellings of it. `text` has normalised whitespace.

    Text that is not of the type stands for itself, and so does NaN, which thus equals NaN.
    """
    try:
        return _parse(primitive, text)
    except ValueError:
        return text


def is_within(primitive: str, text: str, facet: str, bound: str) -> bool:
    """Whether a date, a time or a floating-point number meets a bound such as `minInclusive`.

    NaN meets none. A time with no zone may be in any zone, and has to meet it in all of them.
    """
    value: Any = atomic_value(primitive, text)
    limit: Any = atomic_value(primitive, bound)
    if isinstance(value, str) or isinstance(limit, str):
        return text == bound and facet.endswith("Inclusive")
    meets = _COMPARISONS[facet]
    if primitive not in DATES_AND_TIMES:
        return bool(meets(value, limit))
    (seconds, has_zone), (limit_seconds, limit_has_zone) = value, limit
    if has_zone == limit_has_zone:
        return bool(meets(seconds, limit_seconds))
    return abs(seconds - limit_seconds) > _WIDEST_ZONE and bool(meets(seconds, limit_seconds))


def _parse(primitive: str, text: str) -> Hashable:
    if primitive == "boolean":
        return _BOOLEANS.get(text, text)
    if primitive == "decimal":
        return Decimal(_match(_DECIMAL, text)[0])
    if primitive == "double":
        return float(_match(_FLOAT, text)[0])
    if primitive == "float":
        return c_float(float(_match(_FLOAT, text)[0])).value
    if primitive == "hexBinary":
        return text.upper()
    if primitive == "base64Binary":
        return text.replace(" ", "")
    if primitive == "duration":
        return _duration(text)
    if primitive in DATES_AND_TIMES:
        return _instant(primitive, text)
    return text


def _match(pattern: str, text: str) -> re.Match[str]:
    match = re.fullmatch(pattern, text, re.ASCII)
    if match is None:
        raise ValueError(text)
    return match


def _clock_seconds(parts: dict[str, str]) -> Fraction:
    minutes = int(parts.get("hours", 0)) * 60 + int(parts.get("minutes", 0))
    return minutes * 60 + Fraction(parts.get("seconds", 0))


def _duration(text: str) -> tuple[int, Fraction]:
    """The months and the seconds."""
    match = _match(_DURATION, text)
    parts = match.groupdict("0")
    months = int(parts["years"]) * 12 + int(parts["months"])
    seconds = int(parts["days"]) * _DAY + _clock_seconds(parts)
    if match["sign"]:
        return -months, -seconds
    return months, seconds


def _instant(primitive: str, text: str) -> tuple[Fraction, bool]:
    """The seconds on the timeline, in UTC, and whether the value has a time zone."""
    parts = _match(DATES_AND_TIMES[primitive] + _ZONE, text).groupdict("")
    cycles, year = divmod(int(parts.get("year", 0)), 400)
    day = date(2000 + year, int(parts.get("month", 1)), int(parts.get("day", 1)))
    clock = _clock_seconds(parts)
    if primitive == "time":
        clock %= _DAY  # 24:00:00 is 00:00:00.
    seconds = (cycles * _DAYS_IN_400_YEARS + day.toordinal()) * _DAY + clock
    zone = parts["zone"]
    if zone not in ("", "Z"):
        sign = zone[0]
        seconds -= int(sign + zone[1:3]) * 3600 + int(sign + zone[4:]) * 60
    return seconds, bool(zone)
