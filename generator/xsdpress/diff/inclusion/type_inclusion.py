"""Decides whether one simple type accepts all that another does, and finds counterexamples."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from math import inf
from typing import TypeAlias

from ...regex.automata import SearchResult, difference
from ...runtime.schema.model import Facets, Schema, SimpleType
from ...runtime.schema.phrases import INTEGER_RANGES
from ...runtime.schema.values import accepts, facet_violations
from ...samples import near_misses
from ...samples.values import ValueFinder
from ...samples.values.texts import LONGEST, lengths
from .lexical_space import ASPECTS, BOUNDS, TEXTUAL, Aspect, requirement, subset, superset

#: For each aspect of the other type that is not shown to be met, texts that break it, if known.
Gaps: TypeAlias = dict[Aspect, list[str]]

_FACETS: dict[Aspect, tuple[str, ...]] = {
    "length": ("length", "min_length", "max_length"),
    "range": tuple(BOUNDS),
    "digits": ("total_digits", "fraction_digits"),
    "pattern": ("patterns",),
    "timezone": ("explicit_timezone",),
}


class TypeInclusion:
    """Compares the simple types of two schemas in one direction.

    In every method, `one` is a type of our schema and `other` a type of theirs.
    """

    def __init__(self, ours: ValueFinder, theirs: ValueFinder) -> None:
        self._our_values = ours
        self._their_values = theirs
        self._ours = ours.schema
        self._theirs = theirs.schema

    def between(self, one: SimpleType, other: SimpleType) -> Gaps:
        """The aspects of `other` that a text of `one` may break. Empty when none can."""
        gaps: Gaps = {}
        for aspect in ASPECTS:
            if not requirement(other, aspect) or self._is_met(one, other, aspect):
                continue
            found = self._counterexamples(one, other, aspect, self._candidates(one, other, aspect))
            if not found:
                outcome = self._search(one, other, aspect)
                if outcome.included:
                    continue
                if outcome.example is not None:
                    found = self._counterexamples(one, other, aspect, [outcome.example])
            gaps[aspect] = found
        return gaps

    def reads_alike(self, one: SimpleType, other: SimpleType) -> bool:
        """Whether a text that both accept has the same value in both."""
        if one.members or other.members:
            ours = _members(self._ours, one)
            theirs = _members(self._theirs, other)
            return len(ours) == len(theirs) and all(map(self._is_same_member, ours, theirs))
        if one.item and other.item:
            return self.reads_alike(self._ours.simple(one.item), self._theirs.simple(other.item))
        return (
            one.variety == other.variety
            and one.primitive == other.primitive
            and one.whitespace == other.whitespace
        )

    def _is_same_member(self, one: SimpleType, other: SimpleType) -> bool:
        if not self.reads_alike(one, other):
            return False
        return all(requirement(one, aspect) == requirement(other, aspect) for aspect in ASPECTS)

    def _is_met(self, one: SimpleType, other: SimpleType, aspect: Aspect) -> bool:
        """Whether the declarations alone prove that every text of `one` meets the aspect."""
        if aspect == "type" and self._meets_type(one, other):
            return True
        if one.members:
            return self._union_meets(one, other, aspect)
        if aspect == "type":
            return False
        if other.item and not one.item:
            # To a list type, an atomic value is a list of one item.
            low, high = lengths(other)
            return aspect == "length" and low <= 1 <= high
        if aspect == "length" and _is_text(one) and _is_text(other) and _fits_length(one, other):
            return True
        return self.reads_alike(one, other) and self._facets_imply(one, other, aspect)

    def _union_meets(self, union: SimpleType, other: SimpleType, aspect: Aspect) -> bool:
        if other.members and aspect != "type":
            is_same = requirement(union, aspect) == requirement(other, aspect)
            return is_same and self.reads_alike(union, other)
        members = _members(self._ours, union)
        return all(aspect not in self.between(member, other) for member in members)

    def _meets_type(self, one: SimpleType, other: SimpleType) -> bool:
        """Whether `one` meets the built-in type, the item type or some member of `other`."""
        if other.members:
            ours = _members(self._ours, one) or [one]
            return all(self._fits_a_member(member, other) for member in ours)
        if one.item and other.item:
            return not self.between(self._ours.simple(one.item), self._theirs.simple(other.item))
        return not other.item and _fits_builtin(one, other)

    def _fits_a_member(self, one: SimpleType, union: SimpleType) -> bool:
        # An equal member is the quickest to prove, so it goes first.
        members = sorted(_members(self._theirs, union), key=lambda member: member != one)
        return any(not self.between(one, member) for member in members)

    def _facets_imply(self, one: SimpleType, other: SimpleType, aspect: Aspect) -> bool:
        """Whether the facets of `one` are as strict in the aspect. The types must read alike."""
        ours = requirement(one, aspect)
        theirs = requirement(other, aspect)
        if ours == theirs:
            # What an assertion means depends on the type of its $value.
            return aspect != "assertion" or one.builtin == other.builtin
        if isinstance(ours, frozenset) and isinstance(theirs, frozenset):
            if aspect != "codes":
                return theirs <= ours  # Each further pattern or assertion only takes texts away.
            if ours and ours <= theirs:
                return True
        if one.codes and aspect in ("codes", "length", "range", "digits"):
            return self._accepts_enumeration(one, _only(other, aspect))
        if aspect == "length":
            return _fits_length(one, other)
        if aspect == "digits":
            return _fits_digits(one, other)
        if aspect == "range":
            return all(self._meets_bound(one, other, name) for name in BOUNDS)
        return False

    def _accepts_enumeration(self, one: SimpleType, other: SimpleType) -> bool:
        if one.primitive in ("QName", "NOTATION"):
            return False  # Such a value cannot be checked without its document's prefixes.
        return all(accepts(self._theirs, other, code.value) for code in one.codes)

    def _meets_bound(self, one: SimpleType, other: SimpleType, name: str) -> bool:
        """Whether a bound of `one` is within the bound `name` of `other`, if it has that."""
        their_bound = getattr(other.facets, name)
        if their_bound is None:
            return True
        end = name.partition("_")[0]
        inclusive, exclusive = f"{end}_inclusive", f"{end}_exclusive"
        # An exclusive bound of ours may equal theirs, whichever kind theirs is.
        for our_name, facet in ((inclusive, name), (exclusive, inclusive)):
            our_bound = getattr(one.facets, our_name)
            bounded = replace(other, codes=(), facets=Facets(**{facet: their_bound}))
            if our_bound is not None and accepts(self._theirs, bounded, our_bound):
                return True
        return False

    def _search(self, one: SimpleType, other: SimpleType, aspect: Aspect) -> SearchResult:
        """Compares the two types as automata."""
        theirs = subset(self._theirs, other, [aspect])
        # Counting up to a long maxLength is slow, and seldom what settles it.
        outcome = difference(superset(self._ours, one, ("type", "pattern", "codes")), theirs)
        if outcome.example is None or accepts(self._ours, one, outcome.example):
            return outcome
        return difference(superset(self._ours, one), theirs)

    def _counterexamples(
        self, one: SimpleType, other: SimpleType, aspect: Aspect, texts: Iterable[str]
    ) -> list[str]:
        """Up to two of `texts` that `one` accepts and that break the aspect of `other`."""
        one_aspect = _only(other, aspect)

        def is_refused(text: str) -> bool:
            if aspect == "assertion":
                meets_facets = accepts(self._theirs, other, text)
                return meets_facets and not self._their_values.accepts(other, text)
            violations = facet_violations(self._theirs, one_aspect, text)
            return any(aspect == "type" or violation.facet != "type" for violation in violations)

        found = (text for text in texts if is_refused(text) and self._our_values.accepts(one, text))
        return list(dict.fromkeys(islice(found, 2)))

    def _candidates(self, one: SimpleType, other: SimpleType, aspect: Aspect) -> Iterator[str]:
        """Texts at the edges of both types: they make better examples than the shortest ones."""
        their_codes = {code.value for code in other.codes}
        for code in one.codes:
            if aspect != "codes" or code.value not in their_codes:
                yield self._our_values.written(one, code.value)
        yield from self._candidates_from_parts(one, other)
        if aspect == "length" and _is_text(one):
            yield from ("x" * length for length in _lengths_just_outside(other))
        if aspect in ("length", "range", "digits"):
            yield from islice(near_misses(self._their_values, other), 12)
        yield from islice(self._our_values.ordinary(one), 3)
        yield from sorted(self._our_values.candidates(one, variety=8), key=len)
        yield from islice(near_misses(self._their_values, other), 40)
        if aspect == "length" and one.whitespace != other.whitespace:
            padded_lengths = (*_lengths_just_outside(other), lengths(one)[0])
            for text in ("", *islice(self._our_values.ordinary(one), 1)):
                yield from map(text.ljust, padded_lengths)

    def _candidates_from_parts(self, one: SimpleType, other: SimpleType) -> Iterator[str]:
        """The counterexamples of the types' members and items."""
        for member in _members(self._ours, one):
            yield from _texts_of(self.between(member, other))
        if one.item:
            item = self._ours.simple(one.item)
            items = []
            if other.item:
                items += _texts_of(self.between(item, self._theirs.simple(other.item)))
            items += islice(self._our_values.ordinary(item), 2)
            counts = sorted({max(lengths(one)[0], 1), *_lengths_just_outside(other), 2})
            for text in items:
                yield from (" ".join([text] * count) for count in counts)
        for member in _members(self._theirs, other):
            yield from _texts_of(self.between(one, member))


def _members(schema: Schema, simple: SimpleType) -> list[SimpleType]:
    return [schema.simple(key) for key in simple.members]


def _texts_of(gaps: Gaps) -> list[str]:
    return [text for texts in gaps.values() for text in texts]


def _only(simple: SimpleType, aspect: Aspect) -> SimpleType:
    """The type without the facets of any other aspect."""
    if aspect == "codes":
        return replace(simple, facets=Facets())
    facets = {name: getattr(simple.facets, name) for name in _FACETS.get(aspect, ())}
    return replace(simple, facets=Facets(**facets), codes=())


def _is_text(simple: SimpleType) -> bool:
    return simple.variety == "atomic" and simple.primitive in TEXTUAL


def _fits_builtin(one: SimpleType, other: SimpleType) -> bool:
    if one.builtin in INTEGER_RANGES and other.builtin in INTEGER_RANGES:
        our_low, our_high = INTEGER_RANGES[one.builtin]
        their_low, their_high = INTEGER_RANGES[other.builtin]
        fits_low = their_low is None or (our_low is not None and our_low >= their_low)
        fits_high = their_high is None or (our_high is not None and our_high <= their_high)
        return fits_low and fits_high
    if other.builtin in ("string", "anySimpleType", "anyAtomicType"):
        return True
    if {one.primitive, other.primitive} <= {"float", "double"}:
        return True
    return one.variety == "atomic" and other.builtin in (one.builtin, one.primitive)


def _fits_length(one: SimpleType, other: SimpleType) -> bool:
    our_low, our_high = lengths(one)
    their_low, their_high = lengths(other)
    # Collapsing whitespace can only shorten a text, but by any amount.
    if one.whitespace == "collapse" and other.whitespace != "collapse":
        our_high = inf
    if other.whitespace == "collapse" and one.whitespace != "collapse":
        our_low = 0
    return their_low <= our_low and our_high <= their_high


def _fits_digits(one: SimpleType, other: SimpleType) -> bool:
    our_total, our_fraction = _max_digits(one)
    their_total, their_fraction = _max_digits(other)
    return our_total <= their_total and our_fraction <= their_fraction


def _max_digits(simple: SimpleType) -> tuple[float, float]:
    """The most digits in all, and the most after the point."""
    total = simple.facets.total_digits or inf
    if simple.builtin in INTEGER_RANGES:
        return total, 0
    if simple.facets.fraction_digits is None:
        return total, total
    return total, min(total, simple.facets.fraction_digits)


def _lengths_just_outside(simple: SimpleType) -> list[int]:
    low, high = lengths(simple)
    return [int(length) for length in (low - 1, high + 1) if 0 <= length <= LONGEST]
