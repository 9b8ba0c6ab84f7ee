"""Reads an element that has no class into xsdata's AnyElement."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from ..xml.names import XSI_TYPE, attributes_of, resolve_qname
from ..xml.parsing import Node
from .mapping import Binding

if TYPE_CHECKING:
    from ..schema.model import Schema
    from ..schema.type_resolver import TypeResolver


class Indented(str):
    """The empty text of an AnyElement that was read with indented children, and is written so."""

    __slots__ = ()


class AnyElementReader:
    """Keeps all text, except the whitespace between children where a type allows no text."""

    def __init__(self, binding: Binding, schema: Callable[[], Schema]) -> None:
        self._global_tags = binding.elements
        self._schema = schema
        self._last_tree: tuple[Node, TypeResolver] | None = None

    def untyped(self, node: Node, *, has_alternatives: bool) -> Any:
        """A declared element with no class: a string if it is only text, or else an AnyElement."""
        if len(node) or node.keys():
            return self.read(node, may_have_type=has_alternatives)
        return node.text or ""

    def read(self, node: Node, *, may_have_type: bool = False, tail: str | None = None) -> Any:
        """Unless `may_have_type`, only a global declaration or xsi:type can give it a type."""
        # Importing it is a noticeable share of a short run, and most schemas have no wildcard.
        from xsdata.formats.dataclass.models.generics import AnyElement

        tag = str(node.tag)
        attributes = dict(attributes_of(node))
        if XSI_TYPE in attributes:
            attributes[XSI_TYPE] = resolve_qname(node, attributes[XSI_TYPE])
            may_have_type = True
        text = node.text or ""
        children = []
        if len(node):
            may_have_type = may_have_type or tag in self._global_tags
            is_layout = may_have_type and self._holds_only_elements(node)
            if is_layout and text:
                text = Indented()
            for child in node:
                after = None if is_layout else child.tail
                children.append(self.read(child, may_have_type=may_have_type, tail=after))
        return AnyElement(qname=tag, text=text, tail=tail, children=children, attributes=attributes)

    def forget_tree(self) -> None:
        """Frees the tree that was last read."""
        self._last_tree = None

    def _holds_only_elements(self, node: Node) -> bool:
        root = node.getroottree().getroot()
        last = self._last_tree
        if last is None or last[0] is not root:
            from ..schema.type_resolver import TypeResolver

            last = self._last_tree = (root, TypeResolver(self._schema()))
        declared = last[1].of(node)
        return declared is not None and declared.holds_only_elements
