"""Small changes to an element that may change what its assertions say of it."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial
from itertools import islice
from typing import NamedTuple

from ...runtime.schema.model import ComplexType
from ...runtime.xml.names import local_name
from ..builder.draft import Draft, ValueSlot
from ..builder.editing import Editor
from ..errors import NoSample
from ..values.assertions import literals

_NAME = re.compile(r"[^\W\d][\w.-]*")
_NUMBER = re.compile(r"-?[0-9]{1,18}(\.[0-9]{1,9})?")
#: What in an XPath can read an element without naming it: `*`, `node()`, `text()` or `(.)`.
_ANY_NAME = re.compile(r"(^|[(/@\[,:])\s*\*|\b(node|text)\(|\(\s*\.\s*\)")
#: Of the elements with one name, so many are changed at the start and so many at the end.
_PER_END = 3


class Move(NamedTuple):
    """One change to one element."""

    node: Draft
    #: Changes a copy of `node`, if it can.
    change: Callable[[Draft], object]

    def applied(self, holder: Draft) -> Draft:
        """A copy of `holder`, which contains the element, with the change made."""
        twin = holder.copy()
        self.change(twin.counterpart(self.node, holder))
        return twin


class Moves:
    """Lists the changes to try: only to what the tests mention, never to what the caller gave."""

    def __init__(self, editor: Editor, tests: Sequence[str]) -> None:
        self._editor = editor
        self._literals = literals(tests)
        joined = " ".join(tests)
        self._names = set(_NAME.findall(joined))
        self._any_name = bool(_ANY_NAME.search(joined))

    def mentions(self, tag: str) -> bool:
        return self._any_name or local_name(tag) in self._names

    def of(self, holder: Draft, operands: Sequence[str] = ()) -> list[Move]:
        """The changes to `holder` and inside it. `operands` are more values to try.

        Values come first and removals last, so that a complete sample loses as little as it can.
        """
        descendants = self._mentioned_descendants(holder)
        nodes = [holder, *descendants]
        cells = []
        for node in nodes:
            for tag, slot in node.slots():
                if not slot.pinned and (tag is None or self.mentions(tag)):
                    cells.append((node, tag, slot))
        moves = self._value_changes(cells, operands)
        for node in nodes:
            moves += self._additions(node)
        moves += [Move(node, partial(self._drop, tag)) for node, tag, _ in cells if tag]
        for node in descendants:
            if node.element and node.element.nillable and not node.given:
                moves.append(Move(node, self._toggle_nil))
        return moves + [Move(node, self._editor.remove) for node in descendants]

    def _mentioned_descendants(self, holder: Draft) -> list[Draft]:
        by_tag: dict[str, list[Draft]] = {}
        for node in holder.walk():
            if node is not holder and self.mentions(node.tag):
                by_tag.setdefault(node.tag, []).append(node)
        chosen = []
        for nodes in by_tag.values():
            first, rest = nodes[:_PER_END], nodes[_PER_END:]
            chosen += first + rest[-_PER_END:]
        return chosen

    def _value_changes(
        self, cells: list[tuple[Draft, str | None, ValueSlot]], operands: Sequence[str]
    ) -> list[Move]:
        """The likeliest new value of each cell, then the second likeliest of each, and so on."""
        shared = list(operands)
        for text in filter(_NUMBER.fullmatch, operands):
            shared += [str(Decimal(text) + 1), str(Decimal(text) - 1)]
        shared += self._literals
        ranked = []
        for node, tag, slot in cells:
            for rank, text in enumerate(self._texts(node, slot, shared)):
                ranked.append((rank, Move(node, partial(_set, tag, text))))
        ranked.sort(key=lambda pair: pair[0])
        return [move for _, move in ranked]

    def _texts(self, node: Draft, slot: ValueSlot, shared: list[str]) -> list[str]:
        assert slot.simple
        builder = self._editor.builder
        simple = slot.simple
        options = [*shared, *islice(builder.chooser.options(node, slot), 4)]
        options += builder.values.extremes(simple)[:6]
        usable = (t for t in dict.fromkeys(options) if builder.values.accepts(simple, t))
        return [text for text in islice(usable, 24) if text != slot.text]

    def _additions(self, node: Draft) -> Iterator[Move]:
        if not isinstance(node.type, ComplexType):
            return
        for attribute in node.type.attributes:
            if self.mentions(attribute.tag) and attribute.tag not in node.attributes:
                yield Move(node, partial(self._editor.add_attribute, tag=attribute.tag))
        for hop in self._editor.builder.sizes.hops(node.type):
            if self.mentions(hop.element.tag):
                yield Move(node, partial(self._editor.extend, route=(hop,), evict=True))

    def _toggle_nil(self, node: Draft) -> None:
        if node.element and node.element.fixed is None:
            other = Draft(node.tag, node.element, node.type, [], node.attributes, nil=not node.nil)
            with suppress(NoSample):
                self._editor.builder.grow(other)
                node.become(other)

    def _drop(self, tag: str, node: Draft) -> None:
        self._editor.remove_attribute(node, node.attributes[tag])


def _set(tag: str | None, text: str, node: Draft) -> None:
    dict(node.slots())[tag].set(text)
