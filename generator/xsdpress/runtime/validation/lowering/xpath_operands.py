"""Reads the typed values that a compiled assertion works on, and follows its paths."""

from __future__ import annotations

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any, Literal, NamedTuple, TypeAlias

from ...schema.model import ComplexType, SimpleType, Type
from ...schema.type_resolver import TypeResolver
from ...xml.names import XSI_NIL, XSI_TYPE
from ...xml.parsing import Node

#: The values of one kind can be compared with each other. An empty sequence has no kind.
ValueKind: TypeAlias = Literal["string", "decimal", "boolean", "date", "dateTime", "empty"]

#: The spellings that are read here, by kind. They have no whitespace that a type may normalise,
#: and no time zone or fraction of a second, so that dates compare as text.
_PLAIN_SPELLINGS: dict[ValueKind, tuple[re.Pattern[str], Callable[[str], Any]]] = {
    "string": (re.compile(r"\S+( \S+)*"), str),
    "decimal": (re.compile(r"[+-]?[0-9]+(\.[0-9]+)?"), Decimal),
    "boolean": (re.compile("true|false|1|0"), lambda text: text in ("true", "1")),
    "date": (re.compile(r"\d{4}-\d\d-\d\d", re.ASCII), str),
    "dateTime": (re.compile(r"\d{4}-\d\d-\d\dT(?!24)\d\d:\d\d:\d\d", re.ASCII), str),
}


class NotCompiled(Exception):
    """An expression, or a value that it meets, is left to elementpath."""


class Values(NamedTuple):
    """A compiled expression that gives a sequence of atomic values for a context item."""

    kind: ValueKind
    evaluate: Callable[[Any], list[Any]]


class Selection(NamedTuple):
    """A compiled path. It gives elements, or the texts of attributes."""

    #: The declared type of what it selects. None if it never selects anything.
    type: Type | None
    select: Callable[[Any], list[Any]]
    is_attribute: bool = False


def value_reader(simple: SimpleType | None) -> tuple[ValueKind, Callable[[str | None], Any]]:
    """The kind of a type's values, and a function that reads one from its text."""
    if simple is None or simple.variety != "atomic":
        raise NotCompiled
    kind = next((kind for kind in _PLAIN_SPELLINGS if kind == simple.primitive), None)
    if kind is None:
        raise NotCompiled
    spelling, convert = _PLAIN_SPELLINGS[kind]
    is_plain = spelling.fullmatch

    def read(text: str | None) -> Any:
        if text is None or not is_plain(text):
            raise NotCompiled
        return convert(text)

    return kind, read


def atomised(resolver: TypeResolver, selection: Selection) -> Values:
    """The typed values of what a path selects."""
    declared, select, is_attribute = selection
    if declared is None:
        return Values("empty", select)
    kind, read = value_reader(resolver.schema.value_type(declared.key))
    if is_attribute:
        return Values(kind, lambda item: list(map(read, select(item))))
    return Values(kind, lambda item: [read(node.text) for node in select(item)])


def children_named(resolver: TypeResolver, parent: Type, tag: str) -> Selection:
    element = resolver.children(parent).get(tag) if isinstance(parent, ComplexType) else None
    if element is None:
        raise NotCompiled

    def select(node: Node) -> list[Node]:
        children = list(node.iterchildren(tag))
        for child in children:
            if child.keys() and (XSI_TYPE in child.attrib or XSI_NIL in child.attrib):
                raise NotCompiled
        return children

    return Selection(resolver.schema.types[element.type], select)


def attribute_named(resolver: TypeResolver, owner: Type, tag: str) -> Selection:
    attributes = owner.attributes if isinstance(owner, ComplexType) else ()
    attribute = next((one for one in attributes if one.tag == tag), None)
    if attribute is None:
        raise NotCompiled
    implied = attribute.value_constraint

    def select(node: Node) -> list[str]:
        if XSI_TYPE in node.attrib:
            raise NotCompiled
        text = node.get(tag, implied)
        return [] if text is None else [text]

    return Selection(resolver.schema.types[attribute.type], select, is_attribute=True)
