"""Turns a valid tree into JSON values, by the model alone."""

from __future__ import annotations

import re
from typing import Any

from ...schema.model import Schema, SimpleType
from ...schema.phrases import INTEGER_RANGES
from ...schema.type_resolver import Declared, TypeResolver
from ...xml.names import XSI_NIL, attributes_of, collapse, is_nil, namespace_of
from ...xml.parsing import Node
from ...xml.prefixes import implied_default
from .keys import CONTENT, ORDER, TEXT, XMLNS, Shape, Shapes

# Fifteen digits are what every JSON reader holds exactly.
_PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,14}")
#: The primitive types whose text is kept as it is written, whitespace included.
TEXTUAL = ("string", "anySimpleType", "anyURI")


class JsonBuilder:
    """Makes the JSON form of the documents of one schema."""

    def __init__(self, schema: Schema) -> None:
        self._schema = schema
        self._resolver = TypeResolver(schema)
        self._shapes = Shapes(self._resolver)

    def document(self, root: Node) -> object:
        return self._element(root, self._resolver.of(root), {})

    def _element(self, node: Node, declared: Declared | None, scope: dict[str, str]) -> object:
        shape = self._shapes.of(declared.type if declared else None)
        nil = _is_declared_nil(node, declared)
        if nil and node.keys() == [XSI_NIL]:
            return None
        members: dict[str, Any] = {}
        if len(node.attrib) or not _is_plain(shape.simple, node.text or ""):
            scope = self._namespaces(node, scope, members)
        for tag, text in attributes_of(node):
            key = f"@{shape.attribute_names.key(tag)}"
            members[key] = _value(self._attribute_type(declared, tag), text)
        if nil:
            return members | {"@xsi:nil": True}
        if shape.simple or (shape.may_be_bare and not len(node)):
            value = _value(shape.simple, node.text or "")
            if shape.may_be_bare and not members:
                return value
            return members | {TEXT: value}
        return members | self._content(node, declared, shape, scope)

    def _attribute_type(self, declared: Declared | None, tag: str) -> SimpleType | None:
        if declared and (attribute := self._resolver.attribute(declared.type, tag)):
            return self._schema.simple(attribute.type)
        return None

    def _content(
        self, node: Node, declared: Declared | None, shape: Shape, scope: dict[str, str]
    ) -> dict[str, object]:
        children = []
        for child in node:
            child_declared = declared and self._resolver.child(declared.type, child)
            children.append((str(child.tag), self._element(child, child_declared, scope)))
        if shape.mixed:
            return _mixed(shape, node, children)
        return _named(shape, children)

    def _namespaces(
        self, node: Node, scope: dict[str, str], members: dict[str, Any]
    ) -> dict[str, str]:
        """Adds the declarations that writing the XML again would not make by itself."""
        actual = {prefix or "": uri for prefix, uri in node.nsmap.items()}
        default = actual.pop("", "")
        if new := {prefix: uri for prefix, uri in actual.items() if scope.get(prefix) != uri}:
            members |= {f"{XMLNS}:{prefix}": uri for prefix, uri in new.items()}
            scope = scope | new
        if default != implied_default(scope, namespace_of(str(node.tag))):
            members[XMLNS] = default
        if scope.get("") != default:
            scope = scope | {"": default}
        return scope


def _is_declared_nil(node: Node, declared: Declared | None) -> bool:
    """Whether the element is nil. Without a declaration, xsi:nil is just another attribute."""
    return bool(declared and declared.element and is_nil(node))


def _is_plain(simple: SimpleType | None, text: str) -> bool:
    """Whether a value means the same whatever namespaces are declared."""
    if simple is None or simple.variety != "atomic" or simple.primitive in ("QName", "NOTATION"):
        return False
    return ":" not in text or simple.primitive not in TEXTUAL


def _value(simple: SimpleType | None, text: str) -> object:
    if simple is None or simple.variety != "atomic" or simple.primitive in TEXTUAL:
        return text
    text = collapse(text)
    # A pattern may ask for 0 and 1.
    if simple.primitive == "boolean" and text and not (simple.facets.patterns and text.isdigit()):
        return text in ("true", "1")
    # Under a pattern the digits are a code, which may well start with a zero next time.
    is_count = simple.builtin in INTEGER_RANGES and not simple.facets.patterns
    if is_count and _PLAIN_INTEGER.fullmatch(text):
        return int(text)
    return text


def _mixed(shape: Shape, node: Node, children: list[tuple[str, object]]) -> dict[str, object]:
    content: list[object] = [node.text] if node.text else []
    for child, (tag, value) in zip(node, children, strict=True):
        content.append({shape.child_names.key(tag): value})
        if child.tail:
            content.append(child.tail)
    return {CONTENT: content}


def _named(shape: Shape, children: list[tuple[str, object]]) -> dict[str, object]:
    grouped: dict[str, list[object]] = {}
    for tag, value in children:
        grouped.setdefault(tag, []).append(value)
    key = shape.child_names.key
    members: dict[str, object] = {}
    for tag, values in grouped.items():
        is_array = shape.repeats(tag) or len(values) > 1
        members[key(tag)] = values if is_array else values[0]
    order = [tag for tag, _ in children]
    if order != [tag for tag in shape.in_order(grouped) for _ in grouped[tag]]:
        members[ORDER] = [*map(key, order)]
    return members
