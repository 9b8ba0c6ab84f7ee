"""Decides whether one simple type accepts all that another does, and finds texts that show not."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from math import inf
from typing import TypeAlias

from ...regex.automata import SearchResult, difference
from ...runtime.schema.model import Facets, SimpleType
from ...runtime.schema.phrases import INTEGER_RANGES
from ...runtime.schema.values import accepts, facet_violations
from ...samples import near_misses
from ...samples.values import ValueFinder
from ..witness.values import valid_texts
from .lexical_space import ASPECTS, BOUNDS, TEXTUAL, Aspect, at_least, at_most, demand, lengths

#: For each aspect of the other type that is not shown to be met, texts that break it, if known.
Gaps: TypeAlias = dict[Aspect, list[str]]

_FACETS: dict[Aspect, tuple[str, ...]] = {
    "length": ("length", "min_length", "max_length"),
    "range": tuple(BOUNDS),
    "digits": ("total_digits", "fraction_digits"),
    "pattern": ("patterns",),
    "timezone": ("explicit_timezone",),
}
_LONGEST = 1_000_000


class TypeInclusion:
    """For one direction: `ours` accepts, and `theirs` may refuse."""

    def __init__(self, ours: ValueFinder, theirs: ValueFinder) -> None:
        self._values, self._other_values = ours, theirs
        self._ours, self._theirs = ours.schema, theirs.schema

    def between(self, one: SimpleType, other: SimpleType) -> Gaps:
        """Empty when every text of `one` is shown to be a text of `other`."""
        gaps: Gaps = {}
        for aspect in ASPECTS:
            if demand(other, aspect) and not self._is_met(one, other, aspect):
                found = self._shown(one, other, aspect, self._likely(one, other, aspect))
                if not found:
                    outcome = self._search(one, other, aspect)
                    if outcome.included:
                        continue
                    example = [] if outcome.example is None else [outcome.example]
                    found = self._shown(one, other, aspect, example)
                gaps[aspect] = found
        return gaps

    def _shown(
        self, one: SimpleType, other: SimpleType, aspect: Aspect, texts: Iterable[str]
    ) -> list[str]:
        part = _only(other, aspect)

        def is_refused(text: str) -> bool:
            if aspect == "assertion":
                is_sound = accepts(self._theirs, other, text)
                return is_sound and not self._other_values.accepts(other, text)
            broken = facet_violations(self._theirs, part, text)
            return any(aspect == "type" or breach.facet != "type" for breach in broken)

        found = (text for text in texts if is_refused(text) and self._values.accepts(one, text))
        return list(dict.fromkeys(islice(found, 2)))

    def _search(self, one: SimpleType, other: SimpleType, aspect: Aspect) -> SearchResult:
        theirs = at_least(self._theirs, other, [aspect])
        # Counting up to a long maxLength is slow, and seldom what settles it.
        outcome = difference(at_most(self._ours, one, ("type", "pattern", "codes")), theirs)
        is_real = outcome.example is not None and accepts(self._ours, one, outcome.example)
        if outcome.example is None or is_real:
            return outcome
        return difference(at_most(self._ours, one), theirs)

    def _is_met(self, one: SimpleType, other: SimpleType, aspect: Aspect) -> bool:
        """The proofs that need no search."""
        if aspect == "type" and self._is_within(one, other):
            return True
        if one.members:
            members = map(self._ours.simple, one.members)
            if other.members and aspect != "type":
                return demand(one, aspect) == demand(other, aspect) and self.reads_alike(one, other)
            return all(aspect not in self.between(member, other) for member in members)
        if other.item and not one.item:
            least, most = lengths(other)
            return aspect == "length" and least <= 1 and most != 0
        if aspect == "length" and _is_text(one) and _is_text(other) and _fits_length(one, other):
            return True
        if aspect == "type" or not self.reads_alike(one, other):
            return False
        ours, theirs = demand(one, aspect), demand(other, aspect)
        if ours == theirs:
            return aspect != "assertion" or one.builtin == other.builtin
        fewer, more = (ours, theirs) if aspect == "codes" else (theirs, ours)
        if isinstance(fewer, frozenset) and isinstance(more, frozenset) and fewer and fewer <= more:
            return True
        if one.codes and aspect in ("codes", "length", "range", "digits"):
            part = _only(other, aspect)
            is_qname = one.primitive in ("QName", "NOTATION")
            return not is_qname and all(accepts(self._theirs, part, c.value) for c in one.codes)
        if aspect == "length":
            return _fits_length(one, other)
        if aspect == "digits":
            pairs = zip(_digits(one), _digits(other), strict=True)
            return all(own <= limit for own, limit in pairs)
        return aspect == "range" and all(self._is_bounded(one, other, name) for name in BOUNDS)

    def _is_within(self, one: SimpleType, other: SimpleType) -> bool:
        """Whether `one` meets the built-in type, the item type or some member of `other`."""
        if other.members:
            members = [*map(self._theirs.simple, other.members)]
            ours = [*map(self._ours.simple, one.members)] or [one]
            return all(
                any(not self.between(own, m) for m in sorted(members, key=lambda m: m != own))
                for own in ours
            )
        if one.item and other.item:
            return not self.between(self._ours.simple(one.item), self._theirs.simple(other.item))
        if other.item:
            return False
        if one.builtin in INTEGER_RANGES and other.builtin in INTEGER_RANGES:
            (least, most), (floor, ceiling) = _integers(one), _integers(other)
            return floor <= least and most <= ceiling
        is_same = one.variety == "atomic" and other.builtin in (one.builtin, one.primitive)
        is_float = {one.primitive, other.primitive} <= {"float", "double"}
        is_any = other.builtin in ("string", "anySimpleType", "anyAtomicType")
        return (
            is_any
            or is_float
            or (is_same and one.primitive != "string")
            or (one.builtin == other.builtin and one.variety == "atomic")
        )

    def reads_alike(self, one: SimpleType, other: SimpleType) -> bool:
        """Whether a text that both accept has the same value in both."""
        if one.members or other.members:
            pairs = zip(one.members, other.members, strict=False)
            return len(one.members) == len(other.members) and all(
                self.reads_alike(a := self._ours.simple(x), b := self._theirs.simple(y))
                and all(demand(a, aspect) == demand(b, aspect) for aspect in ASPECTS)
                for x, y in pairs
            )
        if one.item and other.item:
            return self.reads_alike(self._ours.simple(one.item), self._theirs.simple(other.item))
        return (one.variety, one.primitive, one.whitespace) == (
            other.variety,
            other.primitive,
            other.whitespace,
        )

    def _is_bounded(self, one: SimpleType, other: SimpleType, name: str) -> bool:
        limit = getattr(other.facets, name)
        if limit is None:
            return True
        end = name.partition("_")[0]
        for own_name in (f"{end}_inclusive", f"{end}_exclusive"):
            if (own := getattr(one.facets, own_name)) is not None:
                # An open bound of ours may equal theirs.
                asked = f"{end}_inclusive" if own_name.endswith("exclusive") else name
                bound = replace(other, codes=(), facets=Facets(**{asked: limit}))
                if accepts(self._theirs, bound, own):
                    return True
        return False

    def _likely(self, one: SimpleType, other: SimpleType, aspect: Aspect) -> Iterator[str]:
        """Texts at the edges of both types: they make better examples than the shortest ones."""
        if one.codes:
            kept = {code.value for code in other.codes if aspect == "codes"}
            yield from (
                self._values.written(one, c.value) for c in one.codes if c.value not in kept
            )
        for member in map(self._ours.simple, one.members):
            yield from chain.from_iterable(self.between(member, other).values())
        if one.item:
            item = self._ours.simple(one.item)
            inner = self.between(item, self._theirs.simple(other.item)) if other.item else {}
            counts = {max(lengths(one)[0], 1), *_edges(other), 2}
            for text in (*chain.from_iterable(inner.values()), *valid_texts(self._values, item, 2)):
                yield from (" ".join([text] * count) for count in sorted(counts))
        for member in map(self._theirs.simple, other.members):
            yield from chain.from_iterable(self.between(one, member).values())
        if aspect == "length" and _is_text(one):
            yield from ("x" * count for count in _edges(other))
        if aspect in ("length", "range", "digits"):
            yield from islice(near_misses(self._other_values, other), 12)
        yield from valid_texts(self._values, one, 3)
        yield from sorted(self._values.candidates(one, variety=8), key=len)
        yield from islice(near_misses(self._other_values, other), 40)
        if aspect == "length" and one.whitespace != other.whitespace:
            for text in ("", *valid_texts(self._values, one, 1)):
                yield from (text.ljust(count) for count in (*_edges(other), lengths(one)[0]))


def _only(simple: SimpleType, aspect: Aspect) -> SimpleType:
    facets = {name: getattr(simple.facets, name) for name in _FACETS.get(aspect, ())}
    return replace(simple, facets=Facets(**facets), codes=simple.codes if aspect == "codes" else ())


def _is_text(simple: SimpleType) -> bool:
    return simple.variety == "atomic" and simple.primitive in TEXTUAL


def _fits_length(one: SimpleType, other: SimpleType) -> bool:
    least, most = lengths(one)
    # Collapsing blank space can only shorten a text, but by any amount.
    if one.whitespace == "collapse" != other.whitespace:
        most = None
    if other.whitespace == "collapse" != one.whitespace:
        least = 0
    floor, ceiling = lengths(other)
    return least >= floor and (ceiling is None or (most is not None and most <= ceiling))


def _digits(simple: SimpleType) -> tuple[float, float]:
    """The most in all, and the most after the point."""
    total, fraction = simple.facets.total_digits or inf, simple.facets.fraction_digits
    if simple.builtin in INTEGER_RANGES:
        return total, 0
    return total, total if fraction is None else min(total, fraction)


def _integers(simple: SimpleType) -> tuple[float, float]:
    least, most = INTEGER_RANGES[simple.builtin]
    return -inf if least is None else least, inf if most is None else most


def _edges(simple: SimpleType) -> list[int]:
    least, most = lengths(simple)
    return [n for n in (least - 1, -1 if most is None else most + 1) if 0 <= n <= _LONGEST]
