"""Proposes dates, times and durations near the bounds of a type."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import count

from ...runtime.schema.model import SimpleType
from ..rng import Rng
from .numbers import bounds

_DAY = 86_400
_MONTH, _YEAR = 31 * _DAY, 366 * _DAY
# The calendar repeats every 400 years, which brings any year within reach of `datetime`.
_CYCLE = 146_097 * _DAY
_EPOCH = datetime(2000, 1, 1)
_ORDINARY = int((datetime(2025, 3, 14, 9, 30) - _EPOCH).total_seconds())
#: The form of each primitive, and the seconds from one value to the next.
_FORMS = {
    "dateTime": ("Y-M-DTh:m:s", _DAY),
    "date": ("Y-M-D", _DAY),
    "time": ("h:m:s", 60),
    "gYearMonth": ("Y-M", _MONTH),
    "gYear": ("Y", _YEAR),
    "gMonthDay": ("--M-D", _DAY),
    "gDay": ("---D", _DAY),
    "gMonth": ("--M", _MONTH),
}
_PARTS = {
    "Y": "-?[0-9]{4,}",
    "M": "0[1-9]|1[0-2]",
    "D": "0[1-9]|[12][0-9]|3[01]",
    "h": "[01][0-9]|2[0-3]",
    "m": "[0-5][0-9]",
    "s": r"[0-5][0-9](\.[0-9]+)?",
}
_ZONE = r"Z|[+\-](0[0-9]|1[0-3]):[0-5][0-9]|[+\-]14:00"
_DURATION = (
    r"(-?)P(([0-9]+)Y)?(([0-9]+)M)?(([0-9]+)D)?(T(([0-9]+)H)?(([0-9]+)M)?(([0-9]+)(\.[0-9]+)?S)?)?"
)
PRIMITIVES = (*_FORMS, "duration")


def lexical(simple: SimpleType) -> str:
    if simple.primitive == "duration":
        return _DURATION
    form = _FORMS[simple.primitive][0]
    return "".join(f"({_PARTS[c]})" if c in _PARTS else c for c in form) + f"({_ZONE})?"


def _spell(primitive: str, seconds: int) -> str:
    cycles, rest = divmod(seconds, _CYCLE)
    moment = _EPOCH + timedelta(seconds=rest)
    year = moment.year + 400 * cycles
    parts = dict(zip("MDhms", (f"{n:02}" for n in moment.timetuple()[1:6]), strict=True))
    parts["Y"] = f"{'-' * (year < 0)}{abs(year):04}"
    return "".join(parts.get(c, c) for c in _FORMS[primitive][0])


def _seconds(primitive: str, text: str) -> int:
    letters = [c for c in _FORMS[primitive][0] if c in _PARTS]
    parts = dict(zip(letters, map(int, re.findall("[0-9]+", text)), strict=False))
    sign = -1 if "Y" in parts and text.startswith("-") else 1
    cycles, year = divmod(sign * parts.get("Y", 2000) - 2000, 400)
    days = (datetime(2000 + year, parts.get("M", 1), 1) - _EPOCH).days + parts.get("D", 1) - 1
    clock = parts.get("h", 0) * 3600 + parts.get("m", 0) * 60 + parts.get("s", 0)
    return cycles * _CYCLE + days * _DAY + clock


def _zones(simple: SimpleType) -> list[str]:
    """Validators disagree on comparing a zoned value with one that is not, so follow the bounds."""
    required = simple.facets.explicit_timezone == "required" or simple.builtin == "dateTimeStamp"
    if simple.facets.explicit_timezone == "prohibited":
        return [""]
    found = [m[0] if (m := re.search(f"({_ZONE})$", bound)) else "" for bound in bounds(simple)]
    zones = dict.fromkeys(found or ("", "Z", "+01:00", "-03:00", "+05:30"))
    return [zone for zone in zones if zone or not required] or ["Z"]


def _duration(months: int, seconds: int) -> str:
    sign, months, seconds = "-" * (months < 0 or seconds < 0), abs(months), abs(seconds)
    day = zip((months // 12, months % 12, seconds // _DAY), "YMD", strict=True)
    clock = zip((seconds % _DAY // 3600, seconds % 3600 // 60, seconds % 60), "HMS", strict=True)
    text = "T".join("".join(f"{n}{unit}" for n, unit in part if n) for part in (day, clock))
    return f"{sign}P{text.rstrip('T') or '0D'}"


def _span(text: str) -> tuple[int, int]:
    found = re.match(_DURATION, text)
    assert found, text
    years, months, days, hours, minutes, seconds = (
        int(found[i] or 0) for i in (3, 5, 7, 10, 12, 14)
    )
    sign = -1 if found[1] else 1
    return sign * (years * 12 + months), sign * (
        days * _DAY + hours * 3600 + minutes * 60 + seconds
    )


def near_bounds(simple: SimpleType) -> Iterator[str]:
    """Each bound, and values on both sides of it."""
    for bound in bounds(simple):
        yield bound
        if simple.primitive == "duration":
            months, seconds = _span(bound)
            for shift in (1, -1):
                yield _duration(months, seconds + shift)
                yield _duration(months + shift, seconds)
                yield _duration(months, seconds + shift * _DAY)
            continue
        start, zone = _seconds(simple.primitive, bound), _zones(simple)[0]
        for step in (1, _DAY, _MONTH, _YEAR):
            yield from (_spell(simple.primitive, start + s) + zone for s in (step, -step))
        if simple.primitive in ("time", "dateTime"):
            yield f"{_spell(simple.primitive, start)}.5{zone}"


def ordinary(simple: SimpleType, days_later: int) -> Iterator[str]:
    """An everyday value and those that follow it, and likewise inwards from each bound."""
    for index in count():
        if simple.primitive == "duration":
            yield from (_duration(0, (30 + index) * _DAY), _duration(index + 1, 0))
            for months, seconds in map(_span, bounds(simple)):
                for shift in (index, -index):
                    yield _duration(months, seconds + shift * 3600)
                    yield _duration(months + shift, seconds)
        else:
            step = _FORMS[simple.primitive][1] * index
            moments = [_ORDINARY + days_later * _DAY + step]
            for bound in bounds(simple):
                moments += (_seconds(simple.primitive, bound) + s for s in (step, -step))
            yield from (_spell(simple.primitive, moment) + _zones(simple)[0] for moment in moments)
        if index == 1:
            yield from extremes(simple)


def extremes(simple: SimpleType) -> Iterator[str]:
    yield from near_bounds(simple)
    if simple.primitive == "duration":
        yield from ("P0D", "PT0S", "P0M", "-P1D", "-P1M", "PT1.5S", "PT36H", "P1Y2M3DT4H5M6S")
        return
    for text in ("2024-02-29T00:00:00", "0001-01-02T00:00:00", "9999-12-30T23:59:59"):
        spelled = _spell(simple.primitive, _seconds("dateTime", text))
        yield from (spelled + zone for zone in _zones(simple)[:3])


def drawn(simple: SimpleType, rng: Rng) -> str:
    if simple.primitive == "duration":
        months, seconds = _span(rng.pick(bounds(simple) or ["P0D"]))
        months += rng.between(-3, 30) * rng.happens(0.5)
        return _duration(months, seconds + rng.between(-_DAY, _MONTH) * rng.happens(0.6))
    ends = [_seconds(simple.primitive, bound) for bound in bounds(simple)] or [_ORDINARY]
    margin = 30 * _YEAR if len(ends) == 1 else 0
    text = _spell(simple.primitive, rng.between(min(ends) - margin, max(ends) + margin))
    if simple.primitive in ("time", "dateTime") and rng.happens(0.25):
        text += rng.pick((".5", ".125", ".000", ".123456"))
    return text + rng.pick(_zones(simple))
