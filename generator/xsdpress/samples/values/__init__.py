"""Finds valid values of simple types."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import chain, count, islice

from ...runtime.schema.model import Facets, Schema, SimpleType
from ...runtime.schema.values import accepts, normalise
from ..prefixes import SamplePrefixes
from ..rng import Rng
from . import numbers, proposals, texts
from .assertions import holds, suggestions

#: A search ends after so many proposals in a row that are wrong or already known.
_PATIENCE = 600


class ValueFinder:
    """A QName has the prefixes of `prefixes`. Whether an IDREF resolves is the caller's affair."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.prefixes = SamplePrefixes(schema)
        self._verdicts: dict[tuple[str, str], bool] = {}
        self._streams: dict[tuple[str, str], tuple[list[str], Iterator[str]]] = {}
        self._extremes: dict[str, list[str]] = {}

    def accepts(self, simple: SimpleType, text: str) -> bool:
        key = (simple.key, text)
        if key not in self._verdicts:
            is_valid = accepts(self.schema, simple, text) and holds(self.schema, simple, text)
            self._verdicts[key] = is_valid
        return self._verdicts[key]

    @cached_property
    def has_ids(self) -> bool:
        """Whether any element or attribute is declared as an ID or a reference to one."""
        return not self.schema.used_builtins().isdisjoint(("ID", "IDREF"))

    def written(self, simple: SimpleType, text: str) -> str:
        """A code, default or fixed value of the model, as a document has it."""
        is_name = simple.primitive in ("QName", "NOTATION")
        return self.prefixes.qualified(text) if is_name else text

    def ordinary(self, simple: SimpleType, name: str = "value") -> Iterator[str]:
        """Distinct spellings, the most believable for a field called `name` first.

        Empty when none is found, and endless for many types.
        """
        key = (simple.key, "" if simple.codes else name)
        if key not in self._streams:
            self._streams[key] = ([], self._valid(simple, self._proposals(simple, name)))
        known, more = self._streams[key]
        for index in count():
            if index == len(known):
                known.extend(islice(more, 1))
            if index == len(known):
                return
            yield known[index]

    def extremes(self, simple: SimpleType) -> list[str]:
        """Every code; or the least and greatest, the shortest and longest, and the like."""
        if simple.key not in self._extremes:
            proposed: Iterable[str]
            if simple.codes:
                proposed = self.ordinary(simple)
            elif simple.item:
                low, high = texts.lengths(simple)
                item = self.schema.simple(simple.item)
                sizes = [int(size) for size in (low, high, low + 1) if size <= 200]
                proposed = [*(self._list(item, "item", n) for n in sizes), *self.extremes(item)]
            elif simple.members:
                proposed = chain(*(self.extremes(member) for member in self._members(simple)))
            else:
                proposed = proposals.extremes(simple)
            self._extremes[simple.key] = list(self._valid(simple, proposed))
        return self._extremes[simple.key]

    def drawn(self, simple: SimpleType, rng: Rng) -> str | None:
        """Any value, often an awkward one."""
        if (simple.codes or rng.happens(0.15)) and (extremes := self.extremes(simple)):
            return rng.pick(extremes)
        for _ in range(6):
            text: str | None
            if simple.item:
                low, high = texts.lengths(simple)
                size = rng.between(low, int(min(high, low + 3))) if low < 1000 else 0
                item = self.schema.simple(simple.item)
                text = " ".join(" ".join(self.drawn(item, rng) or "" for _ in range(size)).split())
            elif simple.members:
                text = self.drawn(rng.pick(self._members(simple)), rng)
            else:
                text = proposals.drawn(simple, rng)
            if text is not None and self._is_usable(simple, text):
                return text
        known = list(islice(self.ordinary(simple), 4))
        return rng.pick(known) if known else None

    def candidates(self, simple: SimpleType, seed: int = 0, variety: int = 20) -> list[str]:
        """A believable value, the extremes, then up to `variety` seeded others. All distinct."""
        rng = Rng(seed)
        drawn = (self.drawn(simple, rng) for _ in range(variety))
        found = (*islice(self.ordinary(simple), 1), *self.extremes(simple), *drawn)
        return [text for text in dict.fromkeys(found) if text is not None]

    def _is_usable(self, simple: SimpleType, text: str) -> bool:
        return (
            not _is_out_of_reach(simple)
            and self.accepts(simple, text)
            and normalise(simple, text) == text
        )

    def _valid(self, simple: SimpleType, proposed: Iterable[str]) -> Iterator[str]:
        seen: set[str] = set()
        wasted = 0
        for text in proposed:
            wasted += 1 + len(text) // 200
            if text not in seen and self._is_usable(simple, text):
                wasted = 0
                yield text
            elif wasted > _PATIENCE + len(simple.codes):
                return
            seen.add(text)

    def _proposals(self, simple: SimpleType, name: str) -> Iterator[str]:
        if simple.codes:
            codes = [self.written(simple, code.value) for code in simple.codes]
            yield from sorted(codes, key=lambda code: not code)
            if not simple.facets.patterns or any(self.accepts(simple, code) for code in codes):
                return
            if simple.primitive in numbers.PRIMITIVES:
                yield from chain(*map(numbers.respellings, codes[:5]))
        if simple.facets.assertions:
            yield from islice(self._by_variety(simple, name), 3)
            yield from suggestions(simple)
        yield from self._by_variety(simple, name)

    def _by_variety(self, simple: SimpleType, name: str) -> Iterator[str]:
        if simple.item:
            low, high = texts.lengths(simple)
            item = self.schema.simple(simple.item)
            usual = int(min(max(low, 2 - ("IDREF" in self.schema.builtins(item))), high))
            if low > texts.LONGEST:
                return
            sizes = (usual, *range(low, int(min(high, low + 8)) + 1))
            yield from (self._list(item, name, size) for size in sizes)
            streams = [(self._list(item, name, usual, skip) for skip in count(1))]
        elif simple.members:
            streams = [(text for text in self.ordinary(m, name)) for m in self._members(simple)]
        else:
            yield from proposals.ordinary(simple, name)
            return
        if simple.facets.patterns:
            as_text = replace(
                self.schema.simple("xs:token"), facets=Facets(patterns=simple.facets.patterns)
            )
            streams.append(text for text in proposals.ordinary(as_text, name))
        while batch := [text for stream in streams for text in islice(stream, 1)]:
            yield from batch

    def _members(self, simple: SimpleType) -> list[SimpleType]:
        return [self.schema.simple(key) for key in simple.members]

    def _list(self, item: SimpleType, name: str, size: int, skip: int = 0) -> str:
        found = list(islice(self.ordinary(item, name), min(size, 20) + skip + 1))
        items = [text for text in found if text and " " not in text]
        if not items:
            joined = [text.replace(" ", "-") for text in found]
            items = [text for text in (*joined, *self.extremes(item)) if text and " " not in text]
        return " ".join(items[(skip + i) % len(items)] for i in range(size if items else 0))


def _is_out_of_reach(simple: SimpleType) -> bool:
    """An ENTITY needs a DTD, and a NOTATION its declaration."""
    return simple.builtin == "ENTITY" or (simple.builtin == "NOTATION" and not simple.codes)
