"""Describes the facets of decimals and integers, both for JSON numbers and for their texts."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal

from ...schema.model import SimpleType
from ...schema.phrases import INTEGER_RANGES
from . import regexes
from .combining import JsonSchema, all_of

#: Numbers with no more digits than this keep their order when they are rounded to the type.
_EXACT_DIGITS = {"float": 6, "double": 15}


def number_keywords(simple: SimpleType) -> JsonSchema:
    """The bounds, for a value that is a JSON number."""
    facets = simple.facets
    least, most = INTEGER_RANGES.get(simple.builtin, (None, None))
    bounds = {
        "minimum": facets.min_inclusive or least,
        "exclusiveMinimum": facets.min_exclusive,
        "maximum": facets.max_inclusive or most,
        "exclusiveMaximum": facets.max_exclusive,
    }
    keywords: JsonSchema = {}
    for keyword, bound in bounds.items():
        if bound is not None and (number := json_number(Decimal(bound))) is not None:
            keywords[keyword] = number
    if facets.total_digits and facets.total_digits <= _EXACT_DIGITS["double"]:
        keywords.setdefault("exclusiveMinimum", -(10**facets.total_digits))
        keywords.setdefault("exclusiveMaximum", 10**facets.total_digits)
    return keywords


def json_number(number: Decimal) -> int | float | None:
    """The number, unless JSON readers would round it to another or it is not finite."""
    if not number.is_finite():
        return None
    if number == number.to_integral_value():
        return int(number)
    if Decimal(repr(float(number))) == number:
        return float(number)
    return None


def decimal_text_keywords(simple: SimpleType) -> JsonSchema:
    """The bounds and the limits on digits, for a decimal number that is a JSON string."""
    return all_of([*_digit_limits(simple), *_bounds(simple)])


def float_text_keywords(simple: SimpleType) -> JsonSchema:
    """The bounds of a float or double, for a short text with no exponent."""
    short = regexes.whole(rf"[+-]?(?:\.?[0-9]){{1,{_EXACT_DIGITS[simple.primitive]}}}")
    facets = simple.facets
    given = [facets.min_inclusive, facets.min_exclusive, facets.max_inclusive, facets.max_exclusive]
    if not any(given) or not all(re.match(short, bound) for bound in given if bound):
        return {}
    return {"if": {"pattern": short}, "then": all_of(_bounds(simple))}


def _digit_limits(simple: SimpleType) -> Iterator[JsonSchema]:
    facets = simple.facets
    if facets.fraction_digits is not None and simple.builtin not in INTEGER_RANGES:
        yield {"pattern": rf"^[^.]*(?:\.[0-9]{{0,{facets.fraction_digits}}}0*)?$"}
    if facets.total_digits is not None:
        yield {"pattern": rf"^[+-]?0*(?:\.?[0-9]){{0,{facets.total_digits}}}\.?0*$"}
        yield {"pattern": rf"^[+-]?0*[0-9]{{0,{facets.total_digits}}}(?:\.|$)"}


def _bounds(simple: SimpleType) -> Iterator[JsonSchema]:
    facets = simple.facets
    least, most = INTEGER_RANGES.get(simple.builtin, (None, None))
    if (bound := facets.min_inclusive or least) is not None:
        yield _within(Decimal(bound), is_minimum=True, is_inclusive=True)
    if facets.min_exclusive:
        yield _within(Decimal(facets.min_exclusive), is_minimum=True, is_inclusive=False)
    if (bound := facets.max_inclusive or most) is not None:
        yield _within(Decimal(bound), is_minimum=False, is_inclusive=True)
    if facets.max_exclusive:
        yield _within(Decimal(facets.max_exclusive), is_minimum=False, is_inclusive=False)


def _within(bound: Decimal, *, is_minimum: bool, is_inclusive: bool) -> JsonSchema:
    """Accepts the texts on the right side of a bound.

    It matches the numbers that are further from zero than the bound. Those are either the only
    ones allowed, as under a positive minimum, or the only ones refused.
    """
    is_negative = bound < 0 or (bound == 0 and is_minimum)
    sign = "-" if is_negative else r"\+?"
    further = [sign + regexes.greater_magnitude(bound)]
    are_allowed = is_minimum != is_negative
    if is_inclusive == are_allowed:
        further.append(regexes.equal_to(bound))
    matching = {"pattern": regexes.whole(*further)}
    if are_allowed:
        return matching
    return {"not": {"type": "string", **matching}}
