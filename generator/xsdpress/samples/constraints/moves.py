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
#: So many elements of one name are worth changing, from each end.
_NAMESAKES = 3


class Move(NamedTuple):
    node: Draft
    #: Changes a copy of `node`, if it can.
    change: Callable[[Draft], object]

    def applied(self, holder: Draft) -> Draft:
        twin = holder.copy()
        self.change(twin.counterpart(self.node, holder))
        return twin


class Moves:
    """Only what the tests mention is changed, and never what the caller gave."""

    def __init__(self, editor: Editor, tests: Sequence[str]) -> None:
        self._editor = editor
        self._literals = literals(tests)
        joined = " ".join(tests)
        self._names = set(_NAME.findall(joined))
        self._any_name = bool(re.search(r"(^|[(/@\[,:])\s*\*|\b(node|text)\(|\(\s*\.\s*\)", joined))

    def mentions(self, tag: str) -> bool:
        return self._any_name or local_name(tag) in self._names

    def of(self, holder: Draft, operands: Sequence[str] = ()) -> list[Move]:
        """Values first and removals last, so that a complete sample loses as little as it can."""
        by_name: dict[str, list[Draft]] = {}
        for node in holder.walk():
            if node is not holder and self.mentions(node.tag):
                by_name.setdefault(node.tag, []).append(node)
        ends = (same[:_NAMESAKES] + same[_NAMESAKES:][-_NAMESAKES:] for same in by_name.values())
        nodes = [holder, *(node for same in ends for node in same)]
        cells = [
            (node, tag, slot)
            for node in nodes
            for tag, slot in node.slots()
            if not slot.pinned and (tag is None or self.mentions(tag))
        ]
        shifted = [
            str(Decimal(text) + step)
            for text in operands
            if _NUMBER.fullmatch(text)
            for step in (1, -1)
        ]
        shared = [*operands, *shifted, *self._literals]
        ranked = [
            (rank, Move(node, partial(_set, tag, text)))
            for node, tag, slot in cells
            for rank, text in enumerate(self._texts(node, slot, shared))
        ]
        moves = [move for _, move in sorted(ranked, key=lambda pair: pair[0])]
        moves += [move for node in nodes for move in self._additions(node)]
        for node, tag, _ in cells:
            if tag:
                moves.append(Move(node, partial(self._drop, tag)))
        nillable = [node for node in nodes[1:] if node.element and node.element.nillable]
        moves += [Move(node, self._toggle_nil) for node in nillable if not node.given]
        return moves + [Move(node, self._editor.remove) for node in nodes[1:]]

    def _texts(self, node: Draft, slot: ValueSlot, shared: list[str]) -> list[str]:
        assert slot.simple
        builder, simple = self._editor.builder, slot.simple
        options = [*shared, *islice(builder.filler.options(node, slot), 4)]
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
