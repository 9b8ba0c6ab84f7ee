"""The texts that a simple type accepts, as a machine: all of them or more, or only such texts."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache
from typing import Literal, TypeAlias

from ...regex.automata import AllOf, AnyOf, Compared, Length, Normalised, TextAutomaton
from ...regex.pattern_automaton import Pattern, literal
from ...runtime.schema.model import Schema, SimpleType
from ...runtime.schema.phrases import INTEGER_RANGES

#: The things that a simple type asks of a text. `type` is what the built-in type asks.
Aspect: TypeAlias = Literal[
    "type", "codes", "length", "range", "digits", "pattern", "timezone", "assertion"
]
ASPECTS: tuple[Aspect, ...] = (
    *("type", "codes", "length", "range"),
    *("digits", "pattern", "timezone", "assertion"),
)
TEXTUAL = ("string", "anySimpleType", "anyURI")
#: For each bound, how a value may compare with it.
BOUNDS = {
    "min_inclusive": (0, 1),
    "min_exclusive": (1,),
    "max_inclusive": (-1, 0),
    "max_exclusive": (-1,),
}

_NAME = r"[\i-[:]][\c-[:]]*"
_DECIMAL = r"[+\-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)"
_EXACTLY = {
    **dict.fromkeys(("string", "normalizedString", "token"), r"[\s\S]*"),
    **dict.fromkeys(("anySimpleType", "anyAtomicType"), r"[\s\S]*"),
    **dict.fromkeys(("NCName", "ID", "IDREF"), _NAME),
    **dict.fromkeys(INTEGER_RANGES, r"[+\-]?[0-9]+"),
    **dict.fromkeys(("float", "double"), rf"{_DECIMAL}([eE][+\-]?[0-9]+)?|-?INF|NaN"),
    "language": "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*",
    "NMTOKEN": r"\c+",
    "Name": r"\i\c*",
    "decimal": _DECIMAL,
    "boolean": "true|false|1|0",
    "hexBinary": "([0-9a-fA-F]{2})*",
}
_YEAR, _MONTH, _DAY = "-?([1-9][0-9]*)?[0-9]{4}", "(0[1-9]|1[0-2])", "(0[1-9]|[12][0-9]|3[01])"
_TIME, _ZONE = r"[0-2][0-9]:[0-5][0-9]:[0-6][0-9](\.[0-9]+)?", r"(Z|[+\-][01][0-9]:[0-5][0-9])"
_AT_MOST = {
    "date": f"{_YEAR}-{_MONTH}-{_DAY}{_ZONE}?",
    "dateTime": f"{_YEAR}-{_MONTH}-{_DAY}T{_TIME}{_ZONE}?",
    "time": f"{_TIME}{_ZONE}?",
    "gYear": f"{_YEAR}{_ZONE}?",
    "gYearMonth": f"{_YEAR}-{_MONTH}{_ZONE}?",
    "gMonth": f"--{_MONTH}(--)?{_ZONE}?",
    "gMonthDay": f"--{_MONTH}-{_DAY}{_ZONE}?",
    "gDay": f"---{_DAY}{_ZONE}?",
    "duration": "-?P[0-9YMDTHS.]+",
    "QName": f"({_NAME}:)?{_NAME}",
}
_AT_LEAST = {"anyURI": "[A-Za-z0-9._~/-]*", "gYear": "[1-9][0-9]{3}"}


def lengths(simple: SimpleType) -> tuple[int, int | None]:
    facets = simple.facets
    if facets.length is not None:
        return facets.length, facets.length
    return facets.min_length or 0, facets.max_length


def demand(simple: SimpleType, aspect: Aspect) -> object:
    """What the type asks in one aspect, in a form to compare. False when it asks nothing."""
    facets = simple.facets
    match aspect:
        case "type":
            return simple.variety, simple.builtin
        case "codes":
            return frozenset(code.value for code in simple.codes)
        case "length":
            return lengths(simple) != (0, None) and lengths(simple)
        case "range":
            return {n: getattr(facets, n) for n in BOUNDS if getattr(facets, n) is not None}
        case "digits":
            digits = (facets.total_digits, facets.fraction_digits)
            return digits != (None, None) and digits
        case "pattern":
            return frozenset(map(frozenset, facets.patterns))
        case "timezone":
            return facets.explicit_timezone != "optional" and (facets.explicit_timezone or False)
    return frozenset(" ".join(assertion.test.split()) for assertion in facets.assertions)


def at_most(
    schema: Schema, simple: SimpleType, aspects: Iterable[Aspect] = ASPECTS
) -> TextAutomaton:
    """Accepts every text that the type does, and perhaps others."""
    if simple.members:
        return AnyOf(at_most(schema, schema.simple(key), aspects) for key in simple.members)
    parts = [part for aspect in aspects if (part := _exactly(simple, aspect))]
    if simple.primitive in _AT_MOST:
        parts.append(_pattern(_AT_MOST[simple.primitive]))
    return Normalised(simple.whitespace, AllOf(parts))


def at_least(
    schema: Schema, simple: SimpleType, aspects: Iterable[Aspect] = ASPECTS
) -> TextAutomaton:
    """Accepts only texts that meet those aspects of the type, but perhaps not all of them."""
    asked = [aspect for aspect in aspects if demand(simple, aspect)]
    if simple.members and asked == ["type"]:
        return AnyOf(at_least(schema, schema.simple(key)) for key in simple.members)
    parts = []
    for aspect in asked:
        part = None if simple.members else _exactly(simple, aspect)
        if aspect == "type" and simple.builtin in _AT_LEAST:
            part = _pattern(_AT_LEAST[simple.builtin])
        elif aspect == "type" and simple.item:
            part = AllOf([_pattern(r"\S+"), at_least(schema, schema.simple(simple.item))])
        elif aspect == "range" and simple.primitive in ("float", "double"):
            part = _rounded_range(simple)
        parts.append(part or AnyOf([]))
    return Normalised(simple.whitespace, AllOf(parts))


@lru_cache(maxsize=256)
def _pattern(expression: str) -> Pattern:
    return Pattern(expression)


def _exactly(simple: SimpleType, aspect: Aspect) -> TextAutomaton | None:
    """None where the aspect asks nothing, or is not known as a machine."""
    facets, is_decimal = simple.facets, simple.primitive == "decimal"
    if not demand(simple, aspect):
        return None
    if aspect == "pattern":
        try:
            return AllOf(AnyOf(map(_pattern, group)) for group in facets.patterns)
        except ValueError:
            return None
    if simple.variety != "atomic":
        return None
    if aspect == "type" and simple.builtin in _EXACTLY:
        limits = zip(INTEGER_RANGES.get(simple.builtin, ()), ((0, 1), (-1, 0)), strict=False)
        bounds = [Compared(Decimal(n), signs) for n, signs in limits if n is not None]
        return AllOf([_pattern(_EXACTLY[simple.builtin]), *bounds])
    if aspect == "codes" and simple.primitive in (*TEXTUAL, "decimal"):
        spell = _number if is_decimal else literal
        return _pattern("|".join(spell(code.value) for code in simple.codes))
    if aspect == "length" and simple.primitive in TEXTUAL:
        return Length(*lengths(simple))
    if aspect == "range" and is_decimal:
        return _range(simple)
    if aspect == "digits" and is_decimal:
        total, fraction = facets.total_digits, facets.fraction_digits
        parts = [] if fraction is None else [rf"[^.]*(\.[0-9]{{0,{fraction}}}0*)?"]
        if total is not None:
            shapes = (rf"[0-9]{{0,{n}}}(\.[0-9]{{0,{total - n}}}0*)?" for n in range(1, total + 1))
            whole = "|".join(shape.replace("[0-9]{0,", "[0-9]{", 1) for shape in shapes)
            parts.append(rf"[+\-]?0*((\.[0-9]{{0,{total}}}0*)?|{whole})")
        return AllOf(map(_pattern, parts))
    if aspect == "timezone":
        zoned = facets.explicit_timezone == "required"
        return _pattern(f".*{_ZONE}" if zoned else "[^Z+:]*|[^Z+]*:..:[0-9.]+")
    return None


def _range(simple: SimpleType) -> TextAutomaton:
    limits = ((getattr(simple.facets, name), signs) for name, signs in BOUNDS.items())
    return AllOf(Compared(Decimal(limit), signs) for limit, signs in limits if limit is not None)


def _rounded_range(simple: SimpleType) -> TextAutomaton | None:
    """Rounding keeps a decimal number within an inclusive bound, but can carry it onto one."""
    facets = simple.facets
    inclusive = (facets.min_inclusive or "0", facets.max_inclusive or "0")
    is_plain = all(Decimal(n).is_finite() and abs(Decimal(n).adjusted()) < 40 for n in inclusive)
    exclusive = facets.min_exclusive or facets.max_exclusive
    return _range(simple) if is_plain and not exclusive else None


def _number(text: str) -> str:
    number = Decimal(text)
    whole, _, fraction = f"{number.copy_abs():f}".partition(".")
    sign = "-" if number < 0 else r"\+?" if number else r"[+\-]?"
    fraction = fraction.rstrip("0")
    return rf"{sign}0*{whole.lstrip('0')}(\.{fraction}0*){'' if fraction else '?'}"
