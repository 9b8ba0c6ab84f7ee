"""Cuts the definition of each section out of the schema's files."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...loader import Model
from ...runtime.xml.names import XS
from ...runtime.xml.parsing import Limits, Node, parse
from .snippets import OMITTED, start_tag, written_tag

_ANNOTATION, _COMPLEX_TYPE = f"{{{XS}}}annotation", f"{{{XS}}}complexType"
_GROUPS = (f"{{{XS}}}group", f"{{{XS}}}attributeGroup")


class XsdSource(NamedTuple):
    """The definition of a type, and the name of the file that has it."""

    file: str
    text: str


class XsdSources:
    """Writes definitions without their annotations, which a page shows in its own way."""

    def __init__(self, model: Model) -> None:
        self._positions = model.type_positions
        self._nodes: dict[str, list[Node]] = {}
        self._groups: dict[tuple[str, str, str], Node] = {}
        for name, data in model.bundle.files.items():
            root = parse(data, Limits(max_bytes=len(data))).root
            self._nodes[name] = list(root.iter("*"))
            namespace = root.get("targetNamespace", "")
            for group in root.iterchildren(*_GROUPS):
                self._groups[str(group.tag), namespace, group.get("name", "")] = group

    def of(self, type_key: str) -> XsdSource | None:
        """The type, inside its element if it has no name, and then the groups that it uses."""
        if type_key not in self._positions:
            return None
        file, position = self._positions[type_key]
        definition = self._nodes[file][position]
        parent = definition.getparent()
        shown = [definition if definition.get("name") or parent is None else parent]
        texts = []
        for node in shown:
            references: list[Node] = []
            texts.append("\n".join(_lines(node, definition, "", references)))
            for group in map(self._group, references):
                if group is not None and group not in shown:
                    shown.append(group)
        return XsdSource(file, "\n\n".join(texts))

    def _group(self, reference: Node) -> Node | None:
        prefix, _, name = reference.get("ref", "").strip().rpartition(":")
        namespace = reference.nsmap.get(prefix or None, "")
        return self._groups.get((str(reference.tag), namespace, name))


def _lines(node: Node, definition: Node, indent: str, references: list[Node]) -> Iterator[str]:
    """Writes an element, noting its references to groups. An inner type has a page of its own."""
    if node.tag in _GROUPS and node.get("ref"):
        references.append(node)
    children = [child for child in node.iterchildren("*") if child.tag != _ANNOTATION]
    start, end = indent + start_tag(node), f"</{written_tag(node)}>"
    if not children:
        yield f"{start}/>"
    elif node.tag == _COMPLEX_TYPE and node is not definition:
        yield f"{start}>{OMITTED}{end}"
    else:
        yield f"{start}>"
        for child in children:
            yield from _lines(child, definition, indent + "  ", references)
        yield indent + end
