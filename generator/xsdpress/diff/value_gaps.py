"""Decides whether one simple type accepts all that another does, and finds texts that show not."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal, localcontext
from itertools import chain, islice
from typing import TypeAlias

from ..runtime.components import Facets, Schema, SimpleType
from ..runtime.values import accepts, breaches
from .machines import Outcome, difference
from .spellings import ASPECTS, BOUNDS, TEXTUAL, Aspect, at_least, at_most, demand, lengths
from .texts import valid_texts

#: For each aspect of the other type that is not shown to be met, texts that break it, if known.
Gaps: TypeAlias = dict[Aspect, list[str]]

_FACETS: dict[Aspect, tuple[str, ...]] = {
    "length": ("length", "min_length", "max_length"),
    "range": tuple(BOUNDS),
    "digits": ("total_digits", "fraction_digits"),
    "pattern": ("patterns",),
    "timezone": ("explicit_timezone",),
}
_LONGEST = 200_000
_ODD = {
    "float": ("NaN", "INF", "-INF", "1E3"),
    "double": ("NaN", "INF", "-INF", "1E3"),
    "duration": ("P1Y", "P1D", "-P9999Y", "P9999Y"),
    "date": ("0001-01-01", "9999-12-31", "2030-06-15", "2030-06-15Z"),
    "dateTime": ("0001-01-01T00:00:00", "9999-12-31T23:59:59Z", "2030-06-15T12:00:00.5"),
    "time": ("00:00:00", "23:59:59", "12:00:00Z"),
    "gYear": ("0001", "9999"),
    "gYearMonth": ("0001-01", "9999-12"),
    "gMonth": ("--01", "--12"),
    "gMonthDay": ("--01-01", "--12-31"),
    "gDay": ("---01", "---31"),
}


class ValueGaps:
    """For one direction: `ours` accepts, and `theirs` may refuse."""

    def __init__(self, ours: Schema, theirs: Schema) -> None:
        self._ours, self._theirs = ours, theirs

    def between(self, one: SimpleType, other: SimpleType) -> Gaps:
        """Empty when every text of `one` is shown to be a text of `other`."""
        gaps: Gaps = {}
        for aspect in ASPECTS:
            if demand(other, aspect) and not self._is_met(one, other, aspect):
                part = _only(other, aspect)
                found = self._shown(one, part, self._likely(one, other, aspect), aspect)
                if not found:
                    outcome = self._search(one, other, aspect)
                    if outcome.included:
                        continue
                    example = [] if outcome.example is None else [outcome.example]
                    found = self._shown(one, part, example, aspect)
                gaps[aspect] = found
        return gaps

    def _shown(
        self, one: SimpleType, part: SimpleType, texts: Iterable[str], aspect: Aspect
    ) -> list[str]:
        def is_refused(text: str) -> bool:
            broken = breaches(self._theirs, part, text)
            return any(aspect == "type" or breach.facet != "type" for breach in broken)

        found = (text for text in texts if is_refused(text) and accepts(self._ours, one, text))
        return list(dict.fromkeys(islice(found, 3)))

    def _search(self, one: SimpleType, other: SimpleType, aspect: Aspect) -> Outcome:
        theirs = at_least(self._theirs, other, [aspect])
        # Counting up to a long maxLength is slow, and seldom what settles it.
        outcome = difference(at_most(self._ours, one, ("type", "pattern", "codes")), theirs)
        is_real = outcome.example is not None and accepts(self._ours, one, outcome.example)
        if outcome.included or is_real:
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
        if aspect == "type" or not self.reads_alike(one, other):
            return False
        ours, theirs = demand(one, aspect), demand(other, aspect)
        if ours == theirs:
            return aspect != "assertion" or one.builtin == other.builtin
        if isinstance(ours, frozenset) and isinstance(theirs, frozenset) and ours:
            if ours <= theirs if aspect == "codes" else theirs <= ours:
                return True
        if one.codes and aspect in ("codes", "length", "range", "digits"):
            part = _only(other, aspect)
            is_qname = one.primitive in ("QName", "NOTATION")
            return not is_qname and all(accepts(self._theirs, part, c.value) for c in one.codes)
        if aspect == "length":
            (least, most), (floor, ceiling) = lengths(one), lengths(other)
            return least >= floor and (ceiling is None or (most is not None and most <= ceiling))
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
            kept = demand(other, "codes") if aspect == "codes" else ()
            yield from (c.value for c in one.codes if c.value not in kept)  # type: ignore[operator]
        for member in map(self._ours.simple, one.members):
            yield from chain.from_iterable(self.between(member, other).values())
        if one.item:
            item = self._ours.simple(one.item)
            inner = self.between(item, self._theirs.simple(other.item)) if other.item else {}
            counts = {max(lengths(one)[0], 1), *_edges(other), 2}
            for text in (*chain.from_iterable(inner.values()), *valid_texts(self._ours, item, 2)):
                yield from (" ".join([text] * count) for count in sorted(counts))
        for member in map(self._theirs.simple, other.members):
            yield from chain.from_iterable(self.between(one, member).values())
        if aspect == "range":
            yield from _near_bounds(other)
            yield from _near_bounds(one)
        if aspect == "length":
            yield from _of_lengths(one, _edges(other))
        if aspect == "digits":
            total, fraction = other.facets.total_digits, other.facets.fraction_digits
            yield from [] if fraction is None else [f"{n}.{'0' * fraction}1" for n in "10"]
            yield from [] if total is None else ["1" + "0" * total]
        yield from valid_texts(self._ours, one, 6)
        yield from _ODD.get(one.primitive, ())


def _only(simple: SimpleType, aspect: Aspect) -> SimpleType:
    facets = {name: getattr(simple.facets, name) for name in _FACETS.get(aspect, ())}
    return replace(simple, facets=Facets(**facets), codes=simple.codes if aspect == "codes" else ())


def _edges(simple: SimpleType) -> list[int]:
    least, most = lengths(simple)
    return [n for n in (least - 1, -1 if most is None else most + 1) if 0 <= n <= _LONGEST]


def _of_lengths(simple: SimpleType, counts: list[int]) -> Iterator[str]:
    for count in counts:
        if simple.primitive == "base64Binary":
            yield "AAAA" * (count // 3) + ("", "AA==", "AAA=")[count % 3]
        elif simple.primitive in (*TEXTUAL, "hexBinary"):
            width = 2 if simple.primitive == "hexBinary" else 1
            yield from (letter * count * width for letter in "aA1")


def _near_bounds(simple: SimpleType) -> Iterator[str]:
    limits = [limit for name in BOUNDS if (limit := getattr(simple.facets, name)) is not None]
    is_number = simple.primitive in ("decimal", "float", "double")
    numbers = [n for n in map(Decimal, limits if is_number else ()) if abs(n.adjusted()) < 60]
    with localcontext(prec=200):
        steps = [*map(Decimal, ("0", "1", "-1", "0.1", "-0.1", "0.001", "-0.001"))]
        near = [f"{number + step:f}" for step in steps for number in numbers]
    yield from (*near, *limits)
    if simple.primitive in ("date", "dateTime", "gYear", "gYearMonth"):
        dated = (limit for limit in limits if limit[:4].isdigit())
        yield from (f"{int(d[:4]) + step:04}{d[4:]}" for d in dated for step in (-1, 1))
