"""Finds the line and the readable path of an element."""

from __future__ import annotations

from collections import Counter
from functools import cached_property
from itertools import pairwise

from lxml import etree

from ...schema.model import Schema
from ...schema.occurrences import max_occurs
from ...schema.type_resolver import TypeResolver
from ...xml.copies import ParsedCopy
from ...xml.gaps import Gaps
from ...xml.names import local_name
from ...xml.parsing import Node, Parsed
from ...xml.start_tags import StartTags


class _Siblings:
    """Numbers the children of one element, as far along as it is asked to."""

    def __init__(self, parent: Node, size: etree.XPath, gaps: Gaps) -> None:
        self._hidden = gaps.hidden_siblings
        self._rest = iter(parent)
        self._size = size
        self._names: Counter[str] = Counter()
        self._last: Node | None = None
        self._distance = 0
        self._numbers: dict[Node, tuple[int, int]] = {}

    def numbers(self, child: Node) -> tuple[int, int]:
        """How many start tags after its parent's it comes, and its place among its namesakes."""
        while child not in self._numbers:
            last = self._last
            node = next(self._rest)
            if isinstance(node.tag, str):
                self._distance += 1
                if last is not None and len(last):
                    self._distance += int(self._size(last))
                name = local_name(node.tag)
                if node in self._hidden:
                    self._names.update(self._hidden[node])
                self._names[name] += 1
                self._numbers[node] = (self._distance, self._names[name])
                self._last = node
        return self._numbers[child]


class Positions:
    """Gives the offsets, lines and paths of the elements of one document."""

    def __init__(self, schema: Schema, parsed: Parsed) -> None:
        self.resolver = TypeResolver(schema)
        self._parsed = parsed
        self._gaps = parsed.gaps or Gaps()
        self._size = etree.XPath("count(descendant::*)")
        self._siblings: dict[Node, _Siblings] = {}
        self._repeats: dict[tuple[str, str], bool] = {}

    @cached_property
    def _tags(self) -> StartTags:
        return StartTags(self._parsed.data)

    def _steps(self, node: Node) -> list[tuple[Node, Node, int, int]]:
        """From the root down: each parent, its child, and the child's `_Siblings.numbers`."""
        steps = []
        for child, parent in pairwise((node, *node.iterancestors())):
            if parent not in self._siblings:
                self._siblings[parent] = _Siblings(parent, self._size, self._gaps)
            steps.append((parent, child, *self._siblings[parent].numbers(child)))
        return steps[::-1]

    def offset(self, node: Node, attribute: str | None = None) -> int | None:
        """Where the start tag or the attribute begins in `Parsed.data`."""
        if isinstance(self._parsed, ParsedCopy) or not self._tags.reliable:
            return None
        found = self._tags.offset(sum(distance for _, _, distance, _ in self._steps(node)))
        if found is not None and attribute is not None and attribute in node.attrib:
            return self._tags.attribute(found, node.keys().index(attribute))
        return found

    def line(self, node: Node, attribute: str | None = None) -> int | None:
        """Where the start tag begins, or the attribute's own line."""
        line = self._line_in_text(node, attribute)
        return line and self._gaps.line_in_file(line)

    def _line_in_text(self, node: Node, attribute: str | None) -> int | None:
        if isinstance(self._parsed, ParsedCopy):
            return self._parsed.line_of(node)
        offset = self.offset(node, attribute)
        return node.sourceline if offset is None else self._tags.line(offset)

    def path(self, node: Node, attribute: str | None = None) -> str:
        """A path of local names, with `[n]` on each element that may repeat or does."""
        names = ["", local_name(str(self._parsed.root.tag))]
        for parent, child, _, position in self._steps(node):
            name = local_name(str(child.tag))
            if position > 1 or self._may_repeat(parent, str(child.tag)):
                name += f"[{position}]"
            names.append(name)
        if attribute:
            names.append(f"@{local_name(attribute)}")
        return "/".join(names)

    def _may_repeat(self, parent: Node, tag: str) -> bool:
        declared = self.resolver.of(parent)
        if declared is None:
            return False
        key = (declared.type.key, tag)
        if key not in self._repeats:
            self._repeats[key] = max_occurs(declared.type, tag) > 1
        return self._repeats[key]
