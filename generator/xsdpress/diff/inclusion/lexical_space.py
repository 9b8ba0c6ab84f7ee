"""Approximates the texts that a simple type accepts with an automaton, from above or below."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from math import inf
from typing import Literal, TypeAlias, get_args

from ...regex.automata import (
    AllOf,
    AnyOf,
    DecimalBound,
    Length,
    Normalised,
    Pattern,
    TextAutomaton,
    significant_digits,
)
from ...runtime.schema.model import Facets, Schema, SimpleType
from ...runtime.schema.patterns.builtin import BUILTIN_PATTERNS, SUPERSET_PATTERNS, TIMEZONE
from ...runtime.schema.patterns.characters import PatternError
from ...runtime.schema.patterns.parser import escape
from ...runtime.schema.phrases import INTEGER_RANGES
from ...samples.values.texts import lengths

#: The things that a simple type asks of a text. `type` is what the built-in type asks.
Aspect: TypeAlias = Literal[
    "type", "codes", "length", "range", "digits", "pattern", "timezone", "assertion"
]
ASPECTS: tuple[Aspect, ...] = get_args(Aspect)
TEXTUAL = ("string", "anySimpleType", "anyURI")
#: For each bound, how a value may compare with it: below (-1), equal (0) or above (1).
BOUNDS = {
    "min_inclusive": (0, 1),
    "min_exclusive": (1,),
    "max_inclusive": (-1, 0),
    "max_exclusive": (-1,),
}

_ANY_TEXT_TYPES = ("string", "normalizedString", "token", "anySimpleType", "anyAtomicType")
_EXACT_PATTERNS = BUILTIN_PATTERNS | dict.fromkeys(_ANY_TEXT_TYPES, r"[\s\S]*")
#: Patterns that match only texts of a built-in type, but not all of them.
_SUBSET_PATTERNS = {"anyURI": "[A-Za-z0-9._~/-]*", "gYear": "[1-9][0-9]{3}"}
_TIMEZONE_PATTERNS = {"required": f".*{TIMEZONE}", "prohibited": "[^Z+:]*|[^Z+]*:..:[0-9.]+"}

_pattern = lru_cache(maxsize=256)(Pattern)


def requirement(simple: SimpleType, aspect: Aspect) -> object:
    """What the type asks in one aspect, in a form to compare. Falsy when it asks nothing."""
    facets = simple.facets
    digits = (facets.total_digits, facets.fraction_digits)
    match aspect:
        case "type":
            return simple.variety, simple.builtin
        case "codes":
            return frozenset(code.value for code in simple.codes)
        case "length" if lengths(simple) != (0, inf):
            return lengths(simple)
        case "range":
            return _bounds(facets)
        case "digits" if digits != (None, None):
            return digits
        case "pattern":
            return frozenset(map(frozenset, facets.patterns))
        case "timezone" if facets.explicit_timezone != "optional":
            return facets.explicit_timezone
        case "assertion":
            return frozenset(" ".join(assertion.test.split()) for assertion in facets.assertions)
    return None


def superset(
    schema: Schema, simple: SimpleType, aspects: Iterable[Aspect] = ASPECTS
) -> TextAutomaton:
    """Accepts every text that the type does, and perhaps others."""
    if simple.members:
        return AnyOf(superset(schema, schema.simple(key), aspects) for key in simple.members)
    parts = []
    for aspect in aspects:
        if requirement(simple, aspect) and (part := _exact(simple, aspect)):
            parts.append(part)
    if simple.primitive in SUPERSET_PATTERNS:
        parts.append(_pattern(SUPERSET_PATTERNS[simple.primitive]))
    return Normalised(simple.whitespace, AllOf(parts))


def subset(
    schema: Schema, simple: SimpleType, aspects: Iterable[Aspect] = ASPECTS
) -> TextAutomaton:
    """Accepts only texts that meet those aspects of the type, but perhaps not all of them."""
    asked = [aspect for aspect in aspects if requirement(simple, aspect)]
    if simple.members and asked == ["type"]:
        return AnyOf(subset(schema, schema.simple(key)) for key in simple.members)
    no_text = AnyOf([])
    parts = [_aspect_subset(schema, simple, aspect) or no_text for aspect in asked]
    return Normalised(simple.whitespace, AllOf(parts))


def _aspect_subset(schema: Schema, simple: SimpleType, aspect: Aspect) -> TextAutomaton | None:
    if aspect == "type" and simple.builtin in _SUBSET_PATTERNS:
        return _pattern(_SUBSET_PATTERNS[simple.builtin])
    if aspect == "type" and simple.item:
        return AllOf([_pattern(r"\S+"), subset(schema, schema.simple(simple.item))])
    if aspect == "range" and simple.primitive in ("float", "double"):
        return _float_range(simple.facets)
    if simple.members:
        return None
    return _exact(simple, aspect)


def _exact(simple: SimpleType, aspect: Aspect) -> TextAutomaton | None:
    """Accepts just the texts that meet an aspect that the type has. None if that is too hard."""
    facets = simple.facets
    if aspect == "pattern":
        with suppress(PatternError):
            return AllOf(AnyOf(map(_pattern, group)) for group in facets.patterns)
    if simple.variety != "atomic":
        return None
    if aspect == "type" and simple.builtin in _EXACT_PATTERNS:
        return _builtin(simple.builtin)
    if aspect == "timezone" and facets.explicit_timezone:
        return _pattern(_TIMEZONE_PATTERNS[facets.explicit_timezone])
    if simple.primitive == "decimal":
        return _decimal_aspect(simple, aspect)
    if aspect == "codes" and simple.primitive in TEXTUAL:
        return _pattern("|".join(escape(code.value) for code in simple.codes))
    if aspect == "length" and simple.primitive in TEXTUAL:
        return Length(*lengths(simple))
    return None


def _builtin(name: str) -> TextAutomaton:
    parts: list[TextAutomaton] = [_pattern(_EXACT_PATTERNS[name])]
    low, high = INTEGER_RANGES.get(name, (None, None))
    if low is not None:
        parts.append(DecimalBound(Decimal(low), BOUNDS["min_inclusive"]))
    if high is not None:
        parts.append(DecimalBound(Decimal(high), BOUNDS["max_inclusive"]))
    return AllOf(parts)


def _decimal_aspect(simple: SimpleType, aspect: Aspect) -> TextAutomaton | None:
    if aspect == "codes":
        return _pattern("|".join(_spellings(Decimal(code.value)) for code in simple.codes))
    if aspect == "range":
        return _range(simple.facets)
    if aspect == "digits":
        return _digits(simple.facets)
    return None


def _spellings(number: Decimal) -> str:
    """The pattern that matches every way of writing a decimal number."""
    whole, fraction = significant_digits(number)
    if number < 0:
        sign = "-"
    elif number > 0:
        sign = r"\+?"
    else:
        sign = r"[+\-]?"
    if fraction:
        return rf"{sign}0*{whole}\.{fraction}0*"
    return rf"{sign}0*{whole}(\.0*)?"


def _digits(facets: Facets) -> TextAutomaton:
    def decimals(count: int) -> str:
        return rf"(\.[0-9]{{0,{count}}}0*)?"

    parts = []
    if facets.fraction_digits is not None:
        parts.append(_pattern("[^.]*" + decimals(facets.fraction_digits)))
    if (total := facets.total_digits) is not None:
        shapes = [f"[0-9]{{{whole}}}{decimals(total - whole)}" for whole in range(total + 1)]
        parts.append(_pattern(rf"[+\-]?0*({'|'.join(shapes)})"))
    return AllOf(parts)


def _bounds(facets: Facets) -> dict[str, str]:
    return {name: getattr(facets, name) for name in BOUNDS if getattr(facets, name) is not None}


def _range(facets: Facets) -> TextAutomaton:
    bounds = _bounds(facets).items()
    return AllOf(DecimalBound(Decimal(bound), BOUNDS[name]) for name, bound in bounds)


def _float_range(facets: Facets) -> TextAutomaton | None:
    """Accepts decimal numbers that are sure to be within the bounds once rounded to a float."""
    if facets.min_exclusive or facets.max_exclusive:
        return None  # Rounding can carry a number onto a bound, though never across it.
    for bound in map(Decimal, _bounds(facets).values()):
        if not bound.is_finite() or abs(bound.adjusted()) >= 40:
            return None
    return _range(facets)
