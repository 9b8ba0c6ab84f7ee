"""Finds valid values of simple types."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import count, cycle, islice

from ...project.real_values import RealValues
from ...runtime.schema.model import Facets, Schema, SimpleType
from ...runtime.schema.values import accepts, normalise
from ...runtime.xml.prefixes import PrefixTable
from ..rng import Rng
from . import numbers, proposals, texts
from .assertions import holds, suggestions

#: A search ends after so many proposals in a row that are wrong or already known.
_MAX_FAILURES = 600


class ValueFinder:
    """Finds valid values of a schema's simple types, by checking proposals, and remembers them.

    A QName uses the prefixes of `prefixes`. Whether an IDREF resolves is not checked.
    """

    def __init__(self, schema: Schema, real: RealValues | None = None) -> None:
        self.schema = schema
        self.real = real or RealValues()
        self.prefixes = PrefixTable(schema.prefixes)
        self._verdicts: dict[tuple[str, str], bool] = {}
        self._streams: dict[tuple[str, str], tuple[list[str], Iterator[str]]] = {}
        self._extremes: dict[str, list[str]] = {}

    def accepts(self, simple: SimpleType, text: str) -> bool:
        """Whether `text` meets the type's facets and assertions."""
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
        """An enumeration, default or fixed value of the model, as a document writes it."""
        if simple.primitive in ("QName", "NOTATION"):
            return self.prefixes.qualified(text)
        return text

    def ordinary(self, simple: SimpleType, name: str = "value") -> Iterator[str]:
        """Distinct spellings, the most believable for a field called `name` first.

        Empty when none is found, and endless for many types.
        """
        key = (simple.key, "" if simple.codes else name)
        if key not in self._streams:
            self._streams[key] = ([], self._valid(simple, self._ordinary_proposals(simple, name)))
        known, more = self._streams[key]
        for index in count():
            if index == len(known):
                known.extend(islice(more, 1))
            if index == len(known):
                return
            yield known[index]

    def extremes(self, simple: SimpleType) -> list[str]:
        """Every enumeration value, or else the least and greatest, or shortest and longest."""
        if simple.key not in self._extremes:
            self._extremes[simple.key] = list(self._valid(simple, self._extreme_proposals(simple)))
        return self._extremes[simple.key]

    def random_value(self, simple: SimpleType, rng: Rng) -> str | None:
        """A random value, often an awkward one. None when none is found."""
        if (simple.codes or rng.happens(0.15)) and (extremes := self.extremes(simple)):
            return rng.pick(extremes)
        for _ in range(6):
            text = self._random_proposal(simple, rng)
            if text is not None and self._is_usable(simple, text):
                return text
        if known := list(islice(self.ordinary(simple), 4)):
            return rng.pick(known)
        return None

    def candidates(self, simple: SimpleType, seed: int = 0, variety: int = 20) -> list[str]:
        """A believable value, the extremes, then up to `variety` seeded others. All distinct."""
        rng = Rng(seed)
        random_values = (self.random_value(simple, rng) for _ in range(variety))
        found = (*islice(self.ordinary(simple), 1), *self.extremes(simple), *random_values)
        return [text for text in dict.fromkeys(found) if text is not None]

    def _is_usable(self, simple: SimpleType, text: str) -> bool:
        return (
            not _needs_declaration(simple)
            and self.accepts(simple, text)
            and normalise(simple, text) == text
        )

    def _valid(self, simple: SimpleType, proposed: Iterable[str]) -> Iterator[str]:
        """The distinct valid proposals, until too many in a row fail. Long ones count for more."""
        seen: set[str] = set()
        failures = 0
        for text in proposed:
            failures += 1 + len(text) // 200
            if text not in seen and self._is_usable(simple, text):
                failures = 0
                yield text
            elif failures > _MAX_FAILURES + len(simple.codes):
                return
            seen.add(text)

    def _extreme_proposals(self, simple: SimpleType) -> Iterable[str]:
        if simple.codes:
            return self.ordinary(simple)
        if simple.item:
            low, high = texts.lengths(simple)
            item = self.schema.simple(simple.item)
            sizes = [int(size) for size in (low, high, low + 1) if size <= 200]
            return [self._list(item, "item", size) for size in sizes] + self.extremes(item)
        if simple.members:
            return [text for member in self._members(simple) for text in self.extremes(member)]
        return proposals.extremes(simple)

    def _random_proposal(self, simple: SimpleType, rng: Rng) -> str | None:
        if simple.item:
            low, high = texts.lengths(simple)
            if low >= 1000:
                return ""
            item = self.schema.simple(simple.item)
            size = rng.between(low, int(min(high, low + 3)))
            items = [self.random_value(item, rng) or "" for _ in range(size)]
            return " ".join(" ".join(items).split())
        if simple.members:
            return self.random_value(rng.pick(self._members(simple)), rng)
        return proposals.random_value(simple, rng)

    def _ordinary_proposals(self, simple: SimpleType, name: str) -> Iterator[str]:
        if simple.codes:
            codes = [self.written(simple, code.value) for code in simple.codes]
            yield from sorted(codes, key=lambda code: code == "")
            if not simple.facets.patterns or any(self.accepts(simple, code) for code in codes):
                return
            # The patterns want the enumeration values spelled in another way.
            if simple.primitive in numbers.PRIMITIVES:
                for code in codes[:5]:
                    yield from numbers.respellings(code)
        if simple.facets.assertions:
            yield from islice(self._by_variety(simple, name), 3)
            yield from suggestions(simple)
        yield from self._by_variety(simple, name)

    def _by_variety(self, simple: SimpleType, name: str) -> Iterator[str]:
        """Believable proposals for a list, a union or an atomic type."""
        streams: list[Iterator[str]]
        if simple.item:
            low, high = texts.lengths(simple)
            if low > texts.LONGEST:
                return
            item = self.schema.simple(simple.item)
            wanted_size = 1 if "IDREF" in self.schema.builtins(item) else 2
            usual_size = int(min(max(low, wanted_size), high))
            for size in (usual_size, *range(low, int(min(high, low + 8)) + 1)):
                yield self._list(item, name, size)
            streams = [(self._list(item, name, usual_size, skip) for skip in count(1))]
        elif simple.members:
            streams = [self.ordinary(member, name) for member in self._members(simple)]
        else:
            yield from proposals.ordinary(simple, name, self.schema.language)
            return
        if simple.facets.patterns:
            token = self.schema.simple("xs:token")
            patterned_token = replace(token, facets=Facets(patterns=simple.facets.patterns))
            streams.append(proposals.ordinary(patterned_token, name, self.schema.language))
        # One from each stream in turn, since some never end.
        while batch := [text for stream in streams for text in islice(stream, 1)]:
            yield from batch

    def _members(self, simple: SimpleType) -> list[SimpleType]:
        return [self.schema.simple(key) for key in simple.members]

    def _list(self, item: SimpleType, name: str, size: int, skip: int = 0) -> str:
        """A list of `size` items, which start after the first `skip` values of the item type."""
        found = list(islice(self.ordinary(item, name), min(size, 20) + skip + 1))
        items = [text for text in found if text and " " not in text]
        if not items:
            joined = [text.replace(" ", "-") for text in found]
            items = [text for text in (*joined, *self.extremes(item)) if text and " " not in text]
        return " ".join(islice(cycle(items), skip, skip + size))


def _needs_declaration(simple: SimpleType) -> bool:
    """An ENTITY needs a DTD, and a NOTATION its declaration."""
    return simple.builtin == "ENTITY" or (simple.builtin == "NOTATION" and not simple.codes)
