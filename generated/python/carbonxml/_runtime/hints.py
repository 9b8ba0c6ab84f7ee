"""Keeps what a document says that no field holds, so that writing it again loses nothing.

That is xsi:schemaLocation, an xsi:type or xsi:nil that changes no object, and the meaning of
prefixes that appear inside values. The hints ride on the root object.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from lxml import etree

from .components import ANY_TYPE, XSI, XSI_NIL, XSI_TYPE, ComplexType, Schema, SimpleType
from .declarations import Declarations, Declared, is_nil, resolve_qname
from .namespaces import Prefixes
from .parsing import Limits, Node, Parsed, parse
from .values import accepts, same_value

_LOCATIONS = (f"{{{XSI}}}schemaLocation", f"{{{XSI}}}noNamespaceSchemaLocation")
#: From the root down: a tag, and its position among the siblings with that tag.
Steps: TypeAlias = tuple[tuple[str, int], ...]


@dataclass(slots=True)
class Hint:
    attributes: dict[str, str] = field(default_factory=dict)
    namespaces: dict[str, str] = field(default_factory=dict)
    #: A simple value as it was spelt under xsi:type, and the key of its declared type.
    value: tuple[str, str] | None = None


@dataclass(slots=True)
class Hints:
    locations: dict[str, str]
    #: By prefix. One with several meanings in the document is also in the hints of elements.
    namespaces: dict[str, str]
    rebound: frozenset[str] = frozenset()
    elements: dict[Steps, Hint] = field(default_factory=dict)


def collect(parsed: Parsed, schema: Callable[[], Schema]) -> Hints | None:
    root, data = parsed.root, parsed.data
    locations = {tag: text for tag, text in root.items() if tag in _LOCATIONS}
    hints = Hints(locations, {prefix: uri for prefix, uri in root.nsmap.items() if prefix})
    # Counting bytes spares nearly every document a second walk over its elements.
    spellings = {prefix for prefix, uri in hints.namespaces.items() if uri == XSI}
    hidden = b"<!DOCTYPE" in data[:4096]
    if hidden or data.count(b"xmlns:") > len(hints.namespaces):
        declarations: Any = etree.iterwalk(root, events=("start-ns",))
        for _, (prefix, uri) in declarations:
            if prefix and hints.namespaces.setdefault(prefix, uri) != uri:
                hints.rebound |= {prefix}
            spellings |= {prefix} if uri == XSI else set()
    nodes = _Nodes(root, hints, schema)
    if hidden or sum(data.count(f"{prefix}:".encode()) for prefix in spellings) > len(locations):
        for node in root.xpath(
            "//@xsi:*[not(local-name()='nil' and .='true')]/..", namespaces={"xsi": XSI}
        ):
            nodes.keep_attributes(node)
    for node in root.iter() if hints.rebound else ():
        text = " ".join([*node.values(), node.text or "", *(child.tail or "" for child in node)])
        for prefix in sorted(hints.rebound):
            if f"{prefix}:" in text and prefix in node.nsmap:
                nodes.hint(node).namespaces[prefix] = node.nsmap[prefix]
    return hints if hints.locations or hints.namespaces or hints.elements else None


class _Nodes:
    def __init__(self, root: Node, hints: Hints, schema: Callable[[], Schema]) -> None:
        self._root = root
        self._hints = hints
        self._schema = schema
        self._steps: dict[Node, Steps] = {root: ()}
        self._declared: dict[Node, Declared | None] = {}
        self._declarations: Declarations | None = None

    def hint(self, node: Node) -> Hint:
        return self._hints.elements.setdefault(self._locate(node), Hint())

    def _locate(self, node: Node) -> Steps:
        if node not in self._steps and (parent := node.getparent()) is not None:
            above = self._locate(parent)
            for index, sibling in enumerate(parent.iterchildren(str(node.tag))):
                self._steps[sibling] = (*above, (str(node.tag), index))
        return self._steps[node]

    def _declaration(self, node: Node) -> Declared | None:
        if node not in self._declared:
            lookup = self._declarations = self._declarations or Declarations(self._schema())
            if (parent := node.getparent()) is None:
                self._declared[node] = lookup.declared(node, lookup.schema.elements[str(node.tag)])
            else:
                above = self._declaration(parent)
                self._declared[node] = above and lookup.child(above.type, node)
        return self._declared[node]

    def keep_attributes(self, node: Node) -> None:
        kept = {t: v for t, v in node.items() if t in _LOCATIONS and node is not self._root}
        if node.get(XSI_NIL) is not None and not is_nil(node):
            kept[XSI_NIL] = "false"
        found = self._declaration(node) if node.get(XSI_TYPE) else None
        if found and found.element:
            declared = self._schema().types[found.element.type]
            if isinstance(declared, SimpleType):
                kept |= {
                    tag: text for tag, text in node.items() if not tag.startswith(f"{{{XSI}}}")
                }
                self.hint(node).value = (node.text or "", declared.key)
            changes_class = isinstance(declared, ComplexType) and isinstance(
                found.type, ComplexType
            )
            if not changes_class or found.type.key in (declared.key, ANY_TYPE):
                kept[XSI_TYPE] = resolve_qname(node, node.get(XSI_TYPE, ""))
        if kept:
            self.hint(node).attributes = kept


def apply(text: str, hints: Hints, schema: Schema, prefixes: Prefixes, limits: Limits) -> str:
    """Gives the elements of a written document their hints. It declares no prefix for them."""
    root = parse(text, limits).root
    # lxml cannot declare a prefix on an element that exists, so attributes go in under a mark.
    mark = "hint"
    while mark in text:
        mark += "_"
    children: dict[tuple[Node, str], list[Node]] = {}
    for steps, hint in hints.elements.items():
        node: Node | None = root
        for tag, index in steps:
            if node is not None and (node, tag) not in children:
                children[node, tag] = list(node.iterchildren(tag))
            siblings = children[node, tag] if node is not None else []
            node = siblings[index] if index < len(siblings) else None
        if node is None or not _still_holds(node, hint, schema):
            continue
        names = {
            f"xmlns:{prefix}": uri
            for prefix, uri in hint.namespaces.items()
            if node.nsmap.get(prefix) != uri
        }
        for tag, value in hint.attributes.items():
            if node.get(tag) is None:
                names[prefixes.attribute(tag)] = (
                    prefixes.element(value) if tag == XSI_TYPE else value
                )
        for name, value in names.items():
            node.set(f"{mark}.{name.replace(':', f'.{mark}..')}", value)
    written = etree.tostring(root, encoding="unicode")
    return written.replace(f".{mark}..", ":").replace(f" {mark}.", " ")


def _still_holds(node: Node, hint: Hint, schema: Schema) -> bool:
    """Restores a value's spelling, unless the program has put another value there."""
    if hint.value and hint.value[0]:
        text, simple, now = hint.value[0], schema.simple(hint.value[1]), node.text or ""
        if not (accepts(schema, simple, now) and same_value(schema, simple, text, now)):
            return False
        node.text = now if simple.primitive in ("QName", "NOTATION") else text
    return True
