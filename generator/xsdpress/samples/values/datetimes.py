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
_MONTH = 31 * _DAY
_YEAR = 366 * _DAY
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
    """A pattern for the texts of the type's primitive."""
    if simple.primitive == "duration":
        return _DURATION
    groups = {letter: f"({pattern})" for letter, pattern in _PARTS.items()}
    return _fill(simple.primitive, groups) + f"({_ZONE})?"


def _fill(primitive: str, parts: dict[str, str]) -> str:
    """The primitive's form, with each of its letters replaced by that part."""
    return "".join(parts.get(letter, letter) for letter in _FORMS[primitive][0])


def _spell(primitive: str, seconds: int) -> str:
    """The text, with no time zone, of the moment that many seconds after the epoch."""
    cycles, rest = divmod(seconds, _CYCLE)
    moment = _EPOCH + timedelta(seconds=rest)
    year = moment.year + 400 * cycles
    parts = dict(zip("MDhms", (f"{n:02}" for n in moment.timetuple()[1:6]), strict=True))
    sign = "-" if year < 0 else ""
    parts["Y"] = f"{sign}{abs(year):04}"
    return _fill(primitive, parts)


def _seconds(primitive: str, text: str) -> int:
    """The seconds from the epoch to the moment in `text`, ignoring its time zone."""
    letters = [c for c in _FORMS[primitive][0] if c in _PARTS]
    parts = dict(zip(letters, map(int, re.findall("[0-9]+", text)), strict=False))
    if "Y" in parts and text.startswith("-"):
        parts["Y"] = -parts["Y"]
    cycles, year = divmod(parts.get("Y", 2000) - 2000, 400)
    days = (datetime(2000 + year, parts.get("M", 1), 1) - _EPOCH).days + parts.get("D", 1) - 1
    clock = parts.get("h", 0) * 3600 + parts.get("m", 0) * 60 + parts.get("s", 0)
    return cycles * _CYCLE + days * _DAY + clock


def _zones(simple: SimpleType) -> list[str]:
    """The time zones to write, with "" for none.

    They follow the bounds, as validators disagree on comparing values with and without a zone.
    """
    if simple.facets.explicit_timezone == "prohibited":
        return [""]
    zones = [_zone_of(bound) for bound in bounds(simple)] or ["", "Z", "+01:00", "-03:00", "+05:30"]
    if simple.facets.explicit_timezone == "required" or simple.builtin == "dateTimeStamp":
        zones = [zone for zone in zones if zone] or ["Z"]
    return list(dict.fromkeys(zones))


def _zone_of(text: str) -> str:
    if zone := re.search(f"({_ZONE})$", text):
        return zone[0]
    return ""


def _spell_duration(months: int, seconds: int) -> str:
    sign = "-" if months < 0 or seconds < 0 else ""
    years, months = divmod(abs(months), 12)
    days, seconds = divmod(abs(seconds), _DAY)
    hours, seconds = divmod(seconds, 3600)
    minutes, seconds = divmod(seconds, 60)
    date = _with_units(Y=years, M=months, D=days)
    if time := _with_units(H=hours, M=minutes, S=seconds):
        return f"{sign}P{date}T{time}"
    return f"{sign}P{date or '0D'}"


def _with_units(**amounts: int) -> str:
    return "".join(f"{amount}{unit}" for unit, amount in amounts.items() if amount)


def _parse_duration(text: str) -> tuple[int, int]:
    """The months and the whole seconds of a duration."""
    match = re.match(_DURATION, text)
    assert match, text
    amounts = [int(amount or 0) for amount in match.group(3, 5, 7, 10, 12, 14)]
    years, months, days, hours, minutes, seconds = amounts
    months += years * 12
    seconds += days * _DAY + hours * 3600 + minutes * 60
    if text.startswith("-"):
        return -months, -seconds
    return months, seconds


def near_bounds(simple: SimpleType) -> Iterator[str]:
    """Each bound, and values on both sides of it."""
    for bound in bounds(simple):
        yield bound
        if simple.primitive == "duration":
            months, seconds = _parse_duration(bound)
            for shift in (1, -1):
                yield _spell_duration(months, seconds + shift)
                yield _spell_duration(months + shift, seconds)
                yield _spell_duration(months, seconds + shift * _DAY)
            continue
        start = _seconds(simple.primitive, bound)
        zone = _zones(simple)[0]
        for step in (1, _DAY, _MONTH, _YEAR):
            yield from (_spell(simple.primitive, start + s) + zone for s in (step, -step))
        if simple.primitive in ("time", "dateTime"):
            yield f"{_spell(simple.primitive, start)}.5{zone}"


def ordinary(simple: SimpleType, days_later: int) -> Iterator[str]:
    """An everyday value and those that follow it, and likewise inwards from each bound."""
    for index in count():
        if simple.primitive == "duration":
            yield from (_spell_duration(0, (30 + index) * _DAY), _spell_duration(index + 1, 0))
            for months, seconds in map(_parse_duration, bounds(simple)):
                for shift in (index, -index):
                    yield _spell_duration(months, seconds + shift * 3600)
                    yield _spell_duration(months + shift, seconds)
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


def random_value(simple: SimpleType, rng: Rng) -> str:
    if simple.primitive == "duration":
        months, seconds = _parse_duration(rng.pick(bounds(simple) or ["P0D"]))
        extra_months = rng.between(-3, 30)
        if rng.happens(0.5):
            months += extra_months
        extra_seconds = rng.between(-_DAY, _MONTH)
        if rng.happens(0.6):
            seconds += extra_seconds
        return _spell_duration(months, seconds)
    ends = [_seconds(simple.primitive, bound) for bound in bounds(simple)] or [_ORDINARY]
    margin = 30 * _YEAR if len(ends) == 1 else 0
    text = _spell(simple.primitive, rng.between(min(ends) - margin, max(ends) + margin))
    if simple.primitive in ("time", "dateTime") and rng.happens(0.25):
        text += rng.pick((".5", ".125", ".000", ".123456"))
    return text + rng.pick(_zones(simple))
