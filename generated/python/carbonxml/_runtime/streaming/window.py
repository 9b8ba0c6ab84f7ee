"""Defines a window: the part of a large document that is in memory at one time."""

from __future__ import annotations

import re
from functools import cached_property

from lxml import etree

from ..findings import Finding
from ..schema.type_resolver import TypeResolver
from ..schema_module import SchemaModule
from ..validation.bundle import ValidatorError
from ..validation.diagnosis.positions import Positions
from ..xml.parsing import Node, Parsed
from ..xml.start_tags import StartTags, with_newlines
from .skeleton import Place

_ORDINAL = etree.XPath("count(preceding::*) + count(ancestor::*)")
_FROM_HERE_ON = etree.XPath("count(descendant-or-self::*) + count(following::*)")
_SIZE = etree.XPath("count(descendant-or-self::*)")
#: For more elements than this, numbering all is quicker than counting for each.
_FEW = 12
_NEITHER_BRACKET_NOR_LINE_END = bytes(set(range(256)) - set(b"<>\n"))
_XSI_ATTRIBUTE = re.compile(rb":(?:type|nil)[\s=]")
_LAST_EXACT_LINE = 65_000


class Window:
    """A well-formed document of what is kept of the earlier windows, and what is new."""

    def __init__(self, module: SchemaModule, parsed: Parsed, cut: int) -> None:
        self.module = module
        self.parsed = parsed
        self.root = parsed.root
        #: Where the file's text ends, and the end tags of the unfinished elements follow.
        self.cut = cut
        self.unfinished = list(parsed.gaps.unfinished) if parsed.gaps else []
        #: The elements that were unfinished in the window before, from the root down.
        self.resumed: list[Node] = []
        #: Those that earlier windows have dealt with.
        self.done: set[Node] = set()
        #: How many elements of the text those windows had.
        self.known_elements = 0
        self.resolver = TypeResolver(module.schema)
        self.size = int(_SIZE(self.root))
        #: What the validator refuses, and the warnings about what `on_unknown` has left out.
        self.errors: list[ValidatorError] = []
        self.skipped: list[Finding] = []
        self._ordinals: dict[Node, int] = {}
        self._asked = 0

    def is_new(self, node: Node) -> bool:
        """Whether the element has ended since the window before."""
        return node not in self.done and node not in self.unfinished

    @cached_property
    def start_tags(self) -> StartTags:
        return StartTags(self.parsed.data)

    @cached_property
    def positions(self) -> Positions:
        return Positions(self.module.schema, self.parsed)

    def number_elements(self) -> None:
        """Notes every ordinal, which must be done before elements are taken out of the tree."""
        if not self._ordinals:
            self._ordinals = {node: ordinal for ordinal, node in enumerate(self.root.iter())}

    def ordinal(self, node: Node) -> int:
        """How many elements start before this one in the text."""
        self._asked += 1
        if (
            self._asked <= _FEW
            and not self._ordinals
            and node.getnext() is None
            and node not in self.unfinished
        ):
            return self.size - int(_FROM_HERE_ON(node))  # A last child is mostly near the end.
        if self._asked > _FEW:
            self.number_elements()
        return self._ordinals[node] if self._ordinals else int(_ORDINAL(node))

    def place(self, node: Node) -> Place:
        """Where the element starts. It needs `start_tags` to be reliable."""
        ordinal = self.ordinal(node)
        return Place(self.start_tags.offset(ordinal) or 0, ordinal)

    def line(self, node: Node, attribute: str | None) -> int:
        """The line in the file, by the quickest way that is exact."""
        if self._lines_hidden is None or node in self.done or node in self.resumed:
            return self.positions.line(node, attribute) or 0
        return (node.sourceline or 0) + self._lines_hidden

    def lines(self, nodes: list[Node], attribute: str | None) -> list[int]:
        """As `line`, for elements that no earlier window had."""
        hidden = self._lines_hidden if nodes else None
        if hidden is None:
            return [self.line(node, attribute) for node in nodes]
        return [(node.sourceline or 0) + hidden for node in nodes]

    @cached_property
    def _lines_hidden(self) -> int | None:
        """What to add to libxml2's line of a new element. None where that may not be exact.

        libxml2 counts up to a limit, and gives the line on which a start tag ends.
        """
        data, gaps = self.parsed.data, self.parsed.gaps
        if gaps is None or not self.start_tags.reliable or with_newlines(data) != data:
            return None
        start = self.start_tags.offset(self.known_elements) or 0
        outline = data[start:].translate(None, _NEITHER_BRACKET_NOR_LINE_END).replace(b"<>", b"")
        if outline.strip(b"\n") or data.count(b"\n", 0, start) + len(outline) > _LAST_EXACT_LINE:
            return None
        return sum(count for _, count in gaps.hidden_lines)

    @cached_property
    def may_have_xsi(self) -> bool:
        """Whether an element may have xsi:type or xsi:nil."""
        return _XSI_ATTRIBUTE.search(self.parsed.data) is not None
