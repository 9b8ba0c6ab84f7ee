"""Checks decimals and integers of over 24 digits, which older versions of libxml2 refuse."""

from __future__ import annotations

import operator
import re
from decimal import Decimal
from functools import cache

from lxml import etree

from ..xml.names import XS
from .phrases import INTEGER_RANGES

#: Finds every number that may have over 24 digits.
LONG_NUMBER = re.compile(r"[0-9.]{25,}")
_DECIMAL = re.compile(r"[+-]?(?=\.?[0-9])(?P<whole>[0-9]*)(?P<point>\.(?P<fraction>[0-9]*))?")
_BOUNDS = {
    "minInclusive": operator.ge,
    "minExclusive": operator.gt,
    "maxInclusive": operator.le,
    "maxExclusive": operator.lt,
}


@cache
def libxml2_reads_long_numbers() -> bool:
    schema = f'<schema xmlns="{XS}"><element name="v" type="decimal"/></schema>'
    probe = etree.XMLSchema(etree.fromstring(schema))
    return probe.validate(etree.fromstring(f"<v>{'1' * 40}.{'1' * 40}</v>"))


def involves_long_number(builtin: str, texts: tuple[str, ...]) -> bool:
    """Whether the type is a decimal or an integer, and one of the texts is a long number."""
    is_decimal = builtin == "decimal" or builtin in INTEGER_RANGES
    return is_decimal and any(map(LONG_NUMBER.search, texts))


def number_holds(builtin: str, facet: str, limit: str, text: str) -> bool:
    """Whether `text` is of the built-in type, and within a bound or a number of digits."""
    number = _DECIMAL.fullmatch(text)
    if number is None or (number["point"] and builtin != "decimal"):
        return False
    value = Decimal(text)
    low, high = INTEGER_RANGES.get(builtin, (None, None))
    if (low is not None and value < low) or (high is not None and value > high):
        return False
    if facet in _BOUNDS:
        return bool(_BOUNDS[facet](value, Decimal(limit)))
    fraction_digits = len((number["fraction"] or "").rstrip("0"))
    if facet == "fractionDigits":
        return fraction_digits <= int(limit)
    if facet == "totalDigits":
        return len(number["whole"].lstrip("0")) + fraction_digits <= int(limit)
    return True
