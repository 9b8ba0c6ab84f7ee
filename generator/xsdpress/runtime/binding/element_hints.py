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
from .pattern_formatting import accepted_form
from .prefixes import WriterPrefixes

_WITH_XSI_ATTRIBUTES = "//@xsi:*[not(local-name()='nil' and .='true')]/.."


class HintCollector:
    """Adds to `hints` those of each element that needs some."""

    def __init__(self, root: Node, hints: Hints, schema: Callable[[], Schema]) -> None:
        self._root = root
        self._hints = hints
        self._schema = schema
        self._steps: dict[Node, Steps] = {root: ()}

    def collect(self) -> None:
        for node in self._root.xpath(_WITH_XSI_ATTRIBUTES, namespaces={"xsi": XSI}):
            self._keep_attributes(node)
        if self._hints.rebound:
            for node in self._root.iter():
                self._keep_rebound_prefixes(node)

    def _keep_rebound_prefixes(self, node: Node) -> None:
        tails = [child.tail or "" for child in node]
        text = " ".join([*node.values(), node.text or "", *tails])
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
        kept = {}
        if node is not self._root:
            kept = {tag: text for tag, text in node.items() if tag in LOCATIONS}
        if node.get(XSI_NIL) is not None and not is_nil(node):
            kept[XSI_NIL] = "false"
        if node.get(XSI_TYPE):
            kept |= self._keep_type(node)
        if kept:
            self._hint(node).attributes = kept

    def _keep_type(self, node: Node) -> dict[str, str]:
        """The attributes to keep for an xsi:type that the class of the object will not show."""
        found = self._resolver.of(node)
        if not (found and found.element):
            return {}
        kept = {}
        declared = self._schema().types[found.element.type]
        if isinstance(declared, SimpleType):
            kept = {tag: text for tag, text in node.items() if not tag.startswith(f"{{{XSI}}}")}
            self._hint(node).value = (node.text or "", declared.key)
        both_complex = isinstance(declared, ComplexType) and isinstance(found.type, ComplexType)
        if not both_complex or found.type.key in (declared.key, ANY_TYPE):
            kept[XSI_TYPE] = resolve_qname(node, node.get(XSI_TYPE, ""))
        return kept


def apply_hints(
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
        node = _follow(root, steps, children)
        if node is None or not _restore_value(node, hint, schema):
            continue
        for name, value in _missing_attributes(node, hint, prefixes).items():
            marked_name = name.replace(":", f".{mark}..")
            node.set(f"{mark}.{marked_name}", value)
    written = etree.tostring(root, encoding="unicode")
    return written.replace(f".{mark}..", ":").replace(f" {mark}.", " ")


def _follow(node: Node, steps: Steps, children: dict[tuple[Node, str], list[Node]]) -> Node | None:
    """The element that `steps` lead to, if it is still there. `children` is a cache."""
    for tag, index in steps:
        if (node, tag) not in children:
            children[node, tag] = list(node.iterchildren(tag))
        siblings = children[node, tag]
        if index >= len(siblings):
            return None
        node = siblings[index]
    return node


def _missing_attributes(node: Node, hint: Hint, prefixes: WriterPrefixes) -> dict[str, str]:
    """The hint's declarations and attributes that `node` lacks, by their written names."""
    missing = {}
    for prefix, uri in hint.namespaces.items():
        if node.nsmap.get(prefix) != uri:
            missing[f"xmlns:{prefix}"] = uri
    for tag, value in hint.attributes.items():
        if node.get(tag) is None:
            text = prefixes.element(value) if tag == XSI_TYPE else value
            missing[prefixes.attribute(tag)] = text
    return missing


def _restore_value(node: Node, hint: Hint, schema: Schema) -> bool:
    """Writes a value as it was read. False if the program has put another value there."""
    if hint.value and hint.value[0]:
        text, type_key = hint.value
        simple = schema.simple(type_key)
        now = accepted_form(schema, simple, node.text or "")
        if not (accepts(schema, simple, now) and same_value(schema, simple, text, now)):
            return False
        if simple.primitive not in ("QName", "NOTATION"):
            node.text = text
    return True
