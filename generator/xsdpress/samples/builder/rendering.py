"""Turns a draft into a tree, and a tree into an indented document."""

from __future__ import annotations

from lxml import etree

from ...runtime.xml.names import XML, XSI, XSI_NIL, XSI_TYPE, namespace_of
from ...runtime.xml.parsing import Node
from ...runtime.xml.tag_writer import XML_DECLARATION
from ..values import ValueFinder
from .draft import Draft

_DECLARATION = f"{XML_DECLARATION}\n".encode()


def render(values: ValueFinder, draft: Draft) -> dict[Draft, Node]:
    """Makes an lxml tree of the draft, and returns the node of each of its elements.

    The root declares the namespaces in use.
    """
    nsmap = _namespace_declarations(values, draft)
    nodes: dict[Draft, Node] = {}
    pending: list[tuple[Draft, Node | None]] = [(draft, None)]
    while pending:
        element, parent = pending.pop()
        if parent is None:
            node = etree.Element(element.tag, nsmap=nsmap)
        else:
            node = etree.SubElement(parent, element.tag)
            node.tail = element.tail or None
        if name := element.xsi_type:
            node.set(XSI_TYPE, values.prefixes.qualified(name, nsmap.get(None, "")))
        if element.nil:
            node.set(XSI_NIL, "true")
        for tag, slot in element.attributes.items():
            node.set(tag, slot.text or "")
        if element.value and not element.value.implied:
            node.text = element.value.text or None
        else:
            node.text = element.text or None
        nodes[element] = node
        pending += [(child, node) for child in reversed(element.children)]
    return nodes


def _namespace_declarations(values: ValueFinder, root: Draft) -> dict[str | None, str]:
    """The `nsmap` of the root. Its own namespace is the default one, where that can be."""
    # The names of elements and types can use the default namespace; the rest needs a prefix.
    of_names = set()
    prefixed = set()
    for element in dict.fromkeys(root.walk()):
        of_names.add(namespace_of(element.tag))
        if element.retyped and element.type:
            of_names.add(namespace_of(element.type.name or ""))
        if element.retyped or element.nil:
            prefixed.add(XSI)
        for tag, slot in element.slots():
            if tag and tag[0] == "{":
                prefixed.add(namespace_of(tag))
            if slot.simple and not values.schema.builtins(slot.simple).isdisjoint(
                ("QName", "NOTATION")
            ):
                prefixed |= _qname_namespaces(values, slot.text or "")
    nsmap: dict[str | None, str] = {}
    # A name in no namespace cannot be written where there is a default one.
    if "" not in of_names | prefixed:
        nsmap[None] = namespace_of(root.tag)
        of_names.remove(namespace_of(root.tag))
    for namespace in sorted((of_names | prefixed) - {"", XML}):
        nsmap[values.prefixes.of(namespace)] = namespace
    return nsmap


def _qname_namespaces(values: ValueFinder, text: str) -> set[str]:
    """The namespaces of the QNames in a value, with "" for one that has no prefix."""
    used = {name.rpartition(":")[0] for name in text.split()}
    known = {"": "", **values.prefixes.by_namespace}
    return {namespace for namespace, prefix in known.items() if prefix in used}


def indented(root: Node) -> bytes:
    """The document as indented UTF-8. The indentation is added to `root` itself."""
    indent(root)
    return _DECLARATION + etree.tostring(root, encoding="utf-8") + b"\n"


def indent(root: Node) -> None:
    """Indents `root` in place, except where text stands beside elements."""
    pending = [(root, "\n")]
    while pending:
        node, margin = pending.pop()
        if len(node) and not node.text and not any(child.tail for child in node):
            node.text = inner = margin + "  "
            for child in node:
                child.tail = inner
                pending.append((child, inner))
            node[-1].tail = margin
