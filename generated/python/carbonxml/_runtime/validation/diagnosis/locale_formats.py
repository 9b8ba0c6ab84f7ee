"""Reads numbers and dates as people and spreadsheets write them. Each gives every reading."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal

_GROUPED = r"[1-9]\d{{0,2}}(?:{0}\d{{3}})+|[1-9]\d?(?:{0}\d\d)+{0}\d{{3}}"
_TIME = r"(?P<H>\d\d?)[:h](?P<M>\d\d)(?::(?P<S>\d\d(?:[.,]\d+)?))? ?(?P<zone>Z|[+-]\d\d:?\d\d)?"
_YEAR_FIRST = re.compile(r"(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)|(\d{4})(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(\d\d?)[-/. ](\d\d?)[-/. ](\d{4}|\d\d)")
_MONTH_NAMED = re.compile(
    r"(?:(\d\d?)(?:[-/. ]| de ))?([^\W\d]{3,9})\.?(?: (\d\d?),?)?(?:[-/. ]| de )(\d{4})"
)
_MONTHS = (
    *("jan", "feb fev", "mar", "apr abr", "may mai", "jun"),
    *("jul", "aug ago", "sep set", "oct out", "nov", "dec dez"),
)


def numbers(text: str) -> Iterator[str]:
    """Each reading of a number, as an xs:decimal. `1,234` has two."""
    found = re.fullmatch(r"([+-]?)([\d.,'’ ]*\d)(?:[eE]([+-]?\d{1,2}))?", text.replace("−", "-"))
    if not found:
        return
    sign, digits, exponent = found.groups()
    for point, separators in ((",", ". '’"), (".", ", '’")):
        whole, _, fraction = digits.partition(point)
        grouped = any(re.fullmatch(_GROUPED.format(re.escape(s)), whole) for s in separators)
        if (grouped or re.fullmatch(r"\d*", whole)) and re.fullmatch(r"\d*", fraction):
            plain = sign + (re.sub(r"\D", "", whole) or "0")
            if fraction:
                plain += f".{fraction}"
            if exponent:
                plain = format(Decimal(f"{plain}E{exponent}"), "f")
            yield plain


def dates(text: str) -> Iterator[str]:
    """Each reading of a date, time or month, in ISO 8601. Day first, then month first."""
    if clock := re.fullmatch(_TIME, text):
        yield _time(clock)
    elif month := re.fullmatch(r"(\d\d?)[-/.](\d{4})|(\d{4})[-/.](\d\d?)", text):
        yield f"{month[2] or month[3]}-{month[1] or month[4]:0>2}"
    elif both := re.fullmatch(rf"(.+?),?[ T]{_TIME}", text):
        for day in _days(both[1]):
            yield f"{day}T{_time(both)}"
            if not (both["H"] + both["M"] + (both["S"] or "")).strip("0.,"):
                yield day  # A spreadsheet's date, with the midnight that nobody typed.
    else:
        for day in _days(text):
            yield from (day, f"{day}T00:00:00")


def _time(found: re.Match[str]) -> str:
    zone = re.sub(r"(\d\d)(\d\d)", r"\1:\2", found["zone"] or "")
    return f"{found['H']:0>2}:{found['M']}:{(found['S'] or '00').replace(',', '.')}{zone}"


def _days(text: str) -> Iterator[str]:
    if found := _YEAR_FIRST.fullmatch(text):
        year, month, day = filter(None, found.groups())
        yield f"{year}-{month:0>2}-{day:0>2}"
    elif found := _YEAR_LAST.fullmatch(text):
        one, other, year = found.groups()
        if len(year) == 2:
            century = "20" if year < "69" else "19"  # As strptime reads %y.
            year = century + year
        yield f"{year}-{other:0>2}-{one:0>2}"
        yield f"{year}-{one:0>2}-{other:0>2}"
    elif found := _MONTH_NAMED.fullmatch(text):
        day = found[1] or found[3]
        for number, names in enumerate(_MONTHS, 1):
            if found[2][:3].lower() in names.split():
                yield f"{found[4]}-{number:02}" + (f"-{day:0>2}" if day else "")
