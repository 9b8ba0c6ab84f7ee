"""Takes the hints of single elements from a document, and gives them back when it is written."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from lxml import etree

from ..schema.model import ANY_TYPE, ComplexType, Schema, SimpleType
from ..schema.type_resolver import TypeResolver
from ..schema.values import accepts, same_value
from ..xml.names import XSI, XSI_NIL, XSI_TYPE, is_nil, resolve_qname
from ..xml.parsing import Limits, Node, parse
from .hints import LOCATIONS, Hint, Hints, Steps
from .prefixes import WriterPrefixes

_TELLING = "//@xsi:*[not(local-name()='nil' and .='true')]/.."


class Collector:
    def __init__(self, root: Node, hints: Hints, schema: Callable[[], Schema]) -> None:
        self._root = root
        self._hints = hints
        self._schema = schema
        self._steps: dict[Node, Steps] = {root: ()}

    def collect(self) -> None:
        for node in self._root.xpath(_TELLING, namespaces={"xsi": XSI}):
            self._keep_attributes(node)
        for node in self._root.iter() if self._hints.rebound else ():
            text = " ".join(
                [*node.values(), node.text or "", *(child.tail or "" for child in node)]
            )
            for prefix in sorted(self._hints.rebound):
                if f"{prefix}:" in text and prefix in node.nsmap:
                    self._hint(node).namespaces[prefix] = node.nsmap[prefix]

    def _hint(self, node: Node) -> Hint:
        return self._hints.elements.setdefault(self._locate(node), Hint())

    def _locate(self, node: Node) -> Steps:
        if node not in self._steps and (parent := node.getparent()) is not None:
            above = self._locate(parent)
            for index, sibling in enumerate(parent.iterchildren(str(node.tag))):
                self._steps[sibling] = (*above, (str(node.tag), index))
        return self._steps[node]

    @cached_property
    def _resolver(self) -> TypeResolver:
        return TypeResolver(self._schema())

    def _keep_attributes(self, node: Node) -> None:
        kept = {t: v for t, v in node.items() if t in LOCATIONS and node is not self._root}
        if node.get(XSI_NIL) is not None and not is_nil(node):
            kept[XSI_NIL] = "false"
        found = self._resolver.of(node) if node.get(XSI_TYPE) else None
        if found and found.element:
            declared = self._schema().types[found.element.type]
            if isinstance(declared, SimpleType):
                kept |= {
                    tag: text for tag, text in node.items() if not tag.startswith(f"{{{XSI}}}")
                }
                self._hint(node).value = (node.text or "", declared.key)
            changes_class = isinstance(declared, ComplexType) and isinstance(
                found.type, ComplexType
            )
            if not changes_class or found.type.key in (declared.key, ANY_TYPE):
                kept[XSI_TYPE] = resolve_qname(node, node.get(XSI_TYPE, ""))
        if kept:
            self._hint(node).attributes = kept


def apply(
    data: bytes, hints: Hints, schema: Schema, prefixes: WriterPrefixes, limits: Limits
) -> str:
    """Gives the elements of a written document their hints. It declares no prefix for them."""
    root = parse(data, limits).root
    # lxml cannot declare a prefix on an element that exists, so attributes go in under a mark.
    mark = "hint"
    while mark.encode() in data:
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
