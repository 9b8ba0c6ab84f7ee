"""Chooses the values in a witness."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice

from ...runtime.schema.model import Attribute, Element, Field, SimpleType, Type
from ...runtime.schema.values import accepts
from ...samples.builder.draft import Draft, ValueSlot
from ...samples.values import ValueFinder
from ..compare.xpaths import XPaths
from ..inclusion.content_models import as_complex

_FIRST_ID = "id1"


def valid_texts(
    values: ValueFinder, simple: SimpleType, count: int, name: str = "value"
) -> list[str]:
    return list(islice(values.ordinary(simple, name), count))


class WitnessValues:
    """Chooses the text values of a witness, keeping its keys distinct and its IDREFs resolved."""

    def __init__(self, ours: ValueFinder, theirs: ValueFinder, xpaths: XPaths) -> None:
        self._ours = ours
        self._theirs = theirs
        self._xpaths = xpaths
        self._known: dict[tuple[str, str], list[str]] = {}
        self.restart()

    def restart(self) -> None:
        """Begins a new document."""
        self._uses: Counter[str] = Counter()
        self._id_count = 0
        self._has_idref = False
        self._unused_id_attributes: list[tuple[Draft, str]] = []

    @property
    def unique_count(self) -> int:
        """How many values were chosen that a copy of their element could not repeat."""
        return self._uses.total()

    def fill(self, node: Draft, theirs: Element | None, their_type: Type | None) -> None:
        """Chooses the values of one element, which the other schema declares as `theirs`."""
        assert node.type
        their_fields: dict[str | None, Field] = {}
        if theirs and their_type:
            their_fields = {one.tag: one for one in as_complex(their_type).attributes}
            their_fields[None] = replace(theirs, type=their_type.key)
        for tag, slot in node.slots():
            if slot.simple is None:
                continue
            if slot.text is None:
                kind = Attribute if tag else Element
                field = slot.declaration or kind(key="", tag=tag or node.tag, type=slot.simple.key)
                slot.text = self._text(field, slot.simple, their_fields.get(tag))
            slot.text = self._ours.written(slot.simple, slot.text)
        for attribute in as_complex(node.type).attributes:
            is_id = self._builtin(self._ours.schema.simple(attribute.type)) == "ID"
            if is_id and attribute.tag not in node.attributes:
                self._unused_id_attributes.append((node, attribute.tag))

    def resolve_idrefs(self) -> None:
        """Gives the IDREFs an ID to refer to, if the document has none."""
        if self._has_idref and not self._id_count and self._unused_id_attributes:
            node, tag = self._unused_id_attributes[0]
            node.attributes[tag] = ValueSlot(_FIRST_ID)

    def _text(self, ours: Field, simple: SimpleType, theirs: Field | None) -> str:
        if ours.fixed is not None:
            return ours.fixed
        builtin = self._builtin(simple)
        if builtin == "IDREF" and accepts(self._ours.schema, simple, _FIRST_ID):
            self._has_idref = True
            return _FIRST_ID
        next_id = f"id{self._id_count + 1}"
        if builtin == "ID" and accepts(self._ours.schema, simple, next_id):
            self._uses["ID"] += 1
            self._id_count += 1
            return next_id
        step = f"@{ours.tag}" if isinstance(ours, Attribute) else ours.tag
        index = 0
        if builtin == "ID" or self._xpaths.is_key(step):
            counter = builtin if builtin in ("ID", "IDREF") else step
            index = self._uses[counter]
            self._uses[counter] += 1
        options = self._options(ours, simple, theirs, index + 1)
        return options[index % len(options)] if options else ""

    def _builtin(self, simple: SimpleType) -> str:
        """The built-in type of the value, or of the items of a list."""
        if simple.item:
            return self._ours.schema.simple(simple.item).builtin
        return simple.builtin

    def _options(
        self, ours: Field, simple: SimpleType, theirs: Field | None, count: int
    ) -> list[str]:
        """At least `count` valid texts if it can, first those that the other schema accepts too."""
        key = (ours.key + simple.key, theirs.key + theirs.type if theirs else "")
        # Each search finds about twice what is needed, and the next starts when that is used up.
        if key not in self._known or len(self._known[key]) == count - 1 > 0:
            shared = self._shared_texts(ours, simple, theirs, 2 * count + 2)
            found = dict.fromkeys(islice(shared, 2 * count - 1))
            if len(found) < count:
                found |= dict.fromkeys(valid_texts(self._ours, simple, 2 * count, ours.name))
            self._known[key] = list(found)
        return self._known[key]

    def _shared_texts(
        self, ours: Field, simple: SimpleType, theirs: Field | None, count: int
    ) -> Iterator[str]:
        """Texts that both schemas accept, trying `count` from each."""
        other = self._theirs.schema.value_type(theirs.type) if theirs else None
        sources: list[Iterable[str]] = []
        if theirs and theirs.fixed is not None:
            sources.append([theirs.fixed])
        sources.append(example.value for example in ours.examples if not example.path)
        sources.append(islice(self._ours.ordinary(simple, ours.name), count))
        if other:
            sources.append(islice(self._theirs.ordinary(other, ours.name), count))
        for text in chain(*sources):
            is_ours = accepts(self._ours.schema, simple, text)
            if is_ours and (other is None or accepts(self._theirs.schema, other, text)):
                yield text
