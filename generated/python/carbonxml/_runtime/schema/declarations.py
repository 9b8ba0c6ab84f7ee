"""Finds the declaration and the type that govern each element of a document."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..xml.names import XSI_TYPE, is_nil, resolve_qname
from ..xml.parsing import Node
from .model import ANY_TYPE, Attribute, ComplexType, Element, Schema, SimpleType, Type, Wildcard
from .values import same_value


class Declared(NamedTuple):
    node: Node
    #: None for an element that only a wildcard admits.
    element: Element | None
    type: Type


class Value(NamedTuple):
    """A simple value in a document: an attribute's, or with `attribute` None the node's text."""

    node: Node
    attribute: str | None
    type: SimpleType
    text: str


class Declarations:
    """Goes by name, not position, so it also serves a document that is not valid."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self._children: dict[str, dict[str, Element]] = {}

    def children(self, parent: ComplexType) -> dict[str, Element]:
        """By tag, what may stand in `parent`, substitutes included and wildcards aside."""
        found = self._children.get(parent.key)
        if found is None:
            found = {}
            for element in parent.elements():
                for candidate in self.schema.candidates(element):
                    found.setdefault(candidate.tag, candidate)
            self._children[parent.key] = found
        return found

    def wildcard(self, parent: ComplexType, tag: str) -> Wildcard | None:
        leaves = [*(parent.content.leaves() if parent.content else ()), parent.open_content]
        return next((w for w in leaves if isinstance(w, Wildcard) and w.admits(tag)), None)

    def attribute(self, owner: Type, tag: str) -> Attribute | None:
        if isinstance(owner, SimpleType):
            return None
        for attribute in owner.attributes:
            if attribute.tag == tag:
                return attribute
        wildcard = owner.any_attribute
        checked = wildcard and wildcard.process != "skip" and wildcard.admits(tag)
        return self.schema.attributes.get(tag) if checked else None

    def declared(self, node: Node, element: Element | None) -> Declared:
        """Honours xsi:type, but not the type alternatives of XSD 1.1."""
        key = element.type if element else ANY_TYPE
        if (name := node.get(XSI_TYPE)) is not None:
            key = self.schema.named_types.get(resolve_qname(node, name), key)
        return Declared(node, element, self.schema.types[key])

    def child(self, parent: Type, node: Node) -> Declared | None:
        """None for an element that is not checked: unexpected, or under a wildcard that skips."""
        if isinstance(parent, SimpleType):
            return None
        tag = str(node.tag)
        if element := self.children(parent).get(tag):
            return self.declared(node, element)
        wildcard = self.wildcard(parent, tag)
        if wildcard is None or wildcard.process == "skip":
            return None
        return self.declared(node, self.schema.elements.get(tag))

    def walk(self, root: Node) -> Iterator[Declared]:
        """Every checked element, in document order."""
        pending = [self.declared(root, self.schema.elements.get(str(root.tag)))]
        while pending:
            current = pending.pop()
            yield current
            children = (self.child(current.type, node) for node in reversed(current.node))
            pending.extend(child for child in children if child)

    def fixed_values(self, root: Node) -> Iterator[tuple[Node, str, bool]]:
        """Each element that spells its fixed value otherwise: that value, and if they are equal."""
        for node, element, governing in self.walk(root):
            simple = self.schema.value_type(governing.key)
            if element and simple and node.text and element.fixed not in (None, node.text):
                fixed = element.fixed or ""
                if simple.primitive in ("QName", "NOTATION"):
                    yield node, node.text, resolve_qname(node, node.text) == fixed
                else:
                    yield node, fixed, same_value(self.schema, simple, fixed, node.text)

    def values(self, root: Node) -> Iterator[Value]:
        """Every typed value that is written out, in document order."""
        for node, element, governing in self.walk(root):
            for tag, text in node.items():
                if attribute := self.attribute(governing, tag):
                    yield Value(node, tag, self.schema.simple(attribute.type), text)
            simple = self.schema.value_type(governing.key)
            implied = element and (element.default, element.fixed) != (None, None)
            if simple and not is_nil(node) and (node.text or not implied):
                yield Value(node, None, simple, node.text or "")
