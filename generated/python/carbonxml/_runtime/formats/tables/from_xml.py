"""Turns a valid tree into rows."""

from __future__ import annotations

import re
from itertools import pairwise

from lxml import etree

from ...findings import Refusal
from ...language import N_
from ...schema.model import SimpleType
from ...schema.values import member_for, normalise
from ...xml.escaping import escape
from ...xml.names import (
    XSI,
    XSI_NIL,
    XSI_TYPE,
    is_nil,
    local_name,
    namespace_of,
    resolve_qname,
    tokens,
)
from ...xml.parsing import Node
from .paths import Column, PathElement
from .rows import ABSENT, NIL, PRESENT, Row

_PREFIX = re.compile(r"(?<![\w.:/-])([\w.-]+):")
_MIXED = N_("A workbook cannot hold {name}, which mixes text with elements (mixed content).")
_WILDCARD = N_("A workbook cannot hold {name}, which only a wildcard of the schema admits.")
_RECURSIVE = N_("A workbook cannot hold {name} inside another {name} (recursion).")


class UnsupportedContent(Refusal):
    """Something in a document that no cell can hold."""

    def __init__(self, template: str, node: Node, attribute: str | None = None) -> None:
        name = f"@{local_name(attribute)}" if attribute else local_name(str(node.tag))
        super().__init__("workbook.unsupported", template, name=name)
        self.node = node
        self.attribute = attribute


class RowBuilder:
    """Fills rows from elements.

    With `reversible`, the rows can become the same document again, and what would prevent that
    raises UnsupportedContent. Without, mixed content and wildcards are kept as XML text, and
    recursion is unfolded.
    """

    def __init__(self, *, reversible: bool) -> None:
        self._reversible = reversible

    def row(self, node: Node, element: PathElement) -> Row:
        row = Row(element)
        self.fill(row, node, element)
        return row

    def fill(self, row: Row, node: Node, element: PathElement) -> None:
        """Adds an element that is the row's own, or that occurs once inside it."""
        values = row.values
        is_shown = False
        if attributes := node.items():
            is_shown = self._attributes(row, node, element, attributes)
            if XSI_NIL in node.attrib and is_nil(node):
                values[element.value] = NIL
                return
        if len(node):
            self._children(row, node, element)
        elif element.has_text:
            text = node.text or ""
            if text or not is_shown:
                values[element.value] = self._text(row, node, element.value, text)
        elif not is_shown:
            values[element.value] = PRESENT
        if element.has_computed and self._reversible:
            _mark_absent(row, node, element)

    def _attributes(
        self, row: Row, node: Node, element: PathElement, attributes: list[tuple[str, str]]
    ) -> bool:
        """Returns whether they show that the element occurs."""
        is_shown = False
        for tag, text in attributes:
            column = element.attributes.get(tag)
            if column is None:
                if tag == XSI_NIL and is_nil(node):
                    continue
                if namespace_of(tag) != XSI and self._reversible:
                    raise UnsupportedContent(_WILDCARD, node, tag)
                column = element.undeclared_attribute(tag)
            if tag == XSI_TYPE:
                value = element.schema.named_types.get(resolve_qname(node, text), text)
            else:
                value = self._text(row, node, column, text)
            row.values[column] = value
            is_shown = is_shown or value != column.implied
        # These would be filled in if the cell were blank.
        if element.value.is_computed or element.declaration.value_constraint is not None:
            return is_shown and not element.has_text
        return is_shown

    def _text(self, row: Row, node: Node, column: Column, text: str) -> str:
        element = column.owner
        if element.has_qnames and (simple := _governing_type(node, column)):
            text = _with_expanded_names(element, simple, node, text)
        simple = column.simple
        if simple and simple.whitespace != "preserve" and not (simple.members or text.isalnum()):
            text = normalise(simple, text)
        if ":" in text and self._reversible:
            namespaces = node.nsmap
            for prefix in _PREFIX.findall(text):
                if prefix in namespaces:
                    row.values[element.prefix(prefix)] = namespaces[prefix]
        return text

    def _children(self, row: Row, node: Node, element: PathElement) -> None:
        if (element.is_mixed or element.wildcards) and self._kept_as_xml(row, node, element):
            return
        placed = []
        for child_node in node:
            child = element.children.get(child_node.tag)  # type: ignore[arg-type]
            if child is None:
                continue  # A wildcard's, which has been kept as XML.
            if child.is_recursive and self._reversible:
                raise UnsupportedContent(_RECURSIVE, child_node)
            holder = row
            if child.repeats:
                holder = Row(child)
                row.add(holder)
            self.fill(holder, child_node, child)
            placed.append((child, holder))
        if element.has_free_order:
            ranks = element.content(row.values.get(element.xsi_type)).children
            if any(ranks[one] > ranks[other] for (one, _), (other, _) in pairwise(placed)):
                for position, (child, holder) in enumerate(placed, 1):
                    holder.values[child.position] = str(position)

    def _kept_as_xml(self, row: Row, node: Node, element: PathElement) -> bool:
        """Deals with mixed text and wildcards. Returns True if no child is left to read."""
        undeclared = [child for child in node if not _is_declared(element, child)]
        has_text = element.is_mixed and bool(node.text or any(child.tail for child in node))
        if undeclared and self._reversible:
            raise UnsupportedContent(_WILDCARD, undeclared[0])
        if has_text and self._reversible:
            raise UnsupportedContent(_MIXED, node)
        if has_text or any(child.tag in element.children for child in undeclared):
            row.values[element.value] = _inner_xml(node)
            return True
        if undeclared:
            inner = (etree.tostring(one, encoding="unicode", with_tail=False) for one in undeclared)
            row.values[element.value] = "".join(inner)
        return False


def _inner_xml(node: Node) -> str:
    children = (etree.tostring(child, encoding="unicode") for child in node)
    return escape(node.text or "") + "".join(children)


def _is_declared(parent: PathElement, node: Node) -> bool:
    """Whether a declaration of the parent's type matches the child, and not a wildcard."""
    child = parent.children.get(str(node.tag))
    declared = parent.resolver.of(node)
    if child is None or declared is None:
        return False
    return any(declared.element is element for element in child.declarations)


def _mark_absent(row: Row, node: Node, element: PathElement) -> None:
    """Marks the computed fields that the document leaves out, so that none is filled in."""
    for column in element.attributes.values():
        if column.field and column.field.computed and column.tag not in node.attrib:
            row.values[column] = ABSENT
    for child in element.computed_children:
        if node.find(child.tag) is None:
            row.values[child.value] = ABSENT


def _governing_type(node: Node, column: Column) -> SimpleType | None:
    resolver = column.owner.resolver
    declared = resolver.of(node)
    if declared is None:
        return None
    if column.kind == "value":
        return resolver.schema.value_type(declared.type.key)
    attribute = resolver.attribute(declared.type, column.tag)
    return resolver.schema.simple(attribute.type) if attribute else None


def _with_expanded_names(element: PathElement, simple: SimpleType, node: Node, text: str) -> str:
    """The value with each QName in Clark notation, which needs no prefix."""
    member = member_for(element.schema, simple, text)
    if member and member.item:
        item = element.schema.simple(member.item)
        return " ".join(_with_expanded_names(element, item, node, one) for one in tokens(text))
    if member and member.primitive in ("QName", "NOTATION"):
        return resolve_qname(node, text)
    return text
