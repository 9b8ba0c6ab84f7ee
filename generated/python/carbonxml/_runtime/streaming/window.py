"""Defines a window: the part of a large document that is in memory at one time."""

from __future__ import annotations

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
_SIZE = etree.XPath("count(descendant-or-self::*)")
#: For more elements than this, numbering all is quicker than counting for each.
_FEW = 12
_NEITHER_BRACKET_NOR_LINE_END = bytes(set(range(256)) - set(b"<>\n"))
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
        if self._asked > _FEW:
            self.number_elements()
        return self._ordinals[node] if self._ordinals else int(_ORDINAL(node))

    def place(self, node: Node) -> Place:
        """Where the element starts. It needs `start_tags` to be reliable."""
        ordinal = self.ordinal(node)
        return Place(self.start_tags.offset(ordinal) or 0, ordinal)

    def line(self, node: Node, attribute: str | None) -> int:
        """The line in the file, by the quickest way that is exact."""
        if self._has_exact_lines and self.parsed.gaps:
            return self.parsed.gaps.line_in_file(node.sourceline or 0)
        return self.positions.line(node, attribute) or 0

    @cached_property
    def _has_exact_lines(self) -> bool:
        """libxml2 counts up to a limit, and gives the line on which a start tag ends."""
        data = self.parsed.data
        outline = data.translate(None, _NEITHER_BRACKET_NOR_LINE_END).replace(b"<>", b"")
        is_plain = not outline.strip(b"\n") and with_newlines(data) == data
        return is_plain and len(outline) < _LAST_EXACT_LINE
