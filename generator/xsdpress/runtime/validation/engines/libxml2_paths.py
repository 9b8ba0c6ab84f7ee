"""Finds the element that libxml2 names by a path in an error."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...xml.names import local_name
from ...xml.parsing import Node
from ..bundle import ValidatorError

_STEP = re.compile(r"(?:([^:]+):)?([^\[]+)(?:\[(\d+)\])?")


class ErrorLocator:
    """Finds the element of an error by libxml2's path, whose prefixes are the document's own."""

    def __init__(self, root: Node) -> None:
        self._root = root
        self._children: dict[tuple[Node, str | None, str], tuple[Iterator[Node], list[Node]]] = {}

    def node_of(self, error: ValidatorError) -> Node | None:
        if error.node is not None or not error.path:
            return error.node
        node: Node | None = self._root
        for text in error.path.split("/")[2:]:
            step = _STEP.fullmatch(text)
            if node is None or step is None or text.startswith(("@", "text()")):
                break
            node = self._child(node, step[1], step[2], int(step[3] or 1))
        return node

    def _child(self, parent: Node, prefix: str | None, name: str, position: int) -> Node | None:
        if (parent, prefix, name) not in self._children:
            namesakes = (child for child in parent if _has_name(child, prefix, name))
            self._children[parent, prefix, name] = (namesakes, [])
        rest, found = self._children[parent, prefix, name]
        while len(found) < position and (child := next(rest, None)) is not None:
            found.append(child)
        return found[position - 1] if position <= len(found) else None


def _has_name(node: Node, prefix: str | None, name: str) -> bool:
    if name == "*":
        return True
    if prefix:
        return node.prefix == prefix and local_name(str(node.tag)) == name
    return node.prefix is None and node.tag == name
