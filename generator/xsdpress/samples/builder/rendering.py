"""Turns a draft into a tree, and a tree into an indented document."""

from __future__ import annotations

import re
from collections.abc import Iterable
from copy import deepcopy

from lxml import etree

from ...runtime.xml.names import XML, XSI, XSI_NIL, XSI_TYPE, local_name, namespace_of
from ...runtime.xml.parsing import Node
from ..values import ValueFinder
from .draft import Draft

_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
_PREFIX = re.compile(r"(?<!\S)([^\s:]+):")


def render(values: ValueFinder, draft: Draft, spare: Iterable[str] = ()) -> dict[Draft, Node]:
    """The node of each draft. The root declares the namespaces in use, and those in `spare`."""
    prefixes, drafts = values.prefixes, list(draft.walk())
    of_names = set(map(namespace_of, {one.tag for one in drafts}))
    of_names |= {namespace_of(one.type.name or "") for one in drafts if one.retyped and one.type}
    prefixed = {*spare, *(XSI for one in drafts if one.retyped or one.nil)}
    for one in drafts:
        for tag, slot in one.slots():
            if tag and tag[0] == "{":
                prefixed.add(namespace_of(tag))
            if slot.simple and not values.builtins(slot.simple).isdisjoint(("QName", "NOTATION")):
                used = {name.rpartition(":")[0] for name in (slot.text or "").split()}
                prefixed |= {uri for uri, prefix in prefixes.by_namespace.items() if prefix in used}
                of_names |= used & {""}
    # A name in no namespace cannot be written where there is a default one.
    default = "" if "" in of_names else namespace_of(draft.tag)
    nsmap: dict[str | None, str] = {None: default} if default else {}
    for namespace in sorted(((of_names - {default}) | prefixed) - {"", XML}):
        nsmap[prefixes.of(namespace)] = namespace

    nodes: dict[Draft, Node] = {}
    for one in drafts:
        if one is draft or one.parent is None:
            node = etree.Element(one.tag, nsmap=nsmap)
        else:
            node = etree.SubElement(nodes[one.parent], one.tag)
            node.tail = one.tail or None
        if one.retyped and one.type and (name := one.type.name):
            is_default = namespace_of(name) == default
            node.set(XSI_TYPE, local_name(name) if is_default else prefixes.qualified(name))
        if one.nil:
            node.set(XSI_NIL, "true")
        for tag, slot in one.attributes.items():
            node.set(tag, slot.text or "")
        node.text = (one.value.text if one.value and not one.value.implied else one.text) or None
        nodes[one] = node
    return nodes


def serialise(root: Node) -> bytes:
    """Indented UTF-8, without the prefixes that nothing uses. `root` is left as it is."""
    root = deepcopy(root)
    root.tail = None
    texts = []
    for node in list(root.iter(etree.Element)):
        texts += [node.text or "", *node.values()]
        if node.nsmap.get(None) and not namespace_of(str(node.tag)):
            _leave_default_namespace(node)
    in_values = set(_PREFIX.findall(" ".join(texts)))
    if not any(node.nsmap.get(None) == "" for node in root.iter(etree.Element)):
        etree.cleanup_namespaces(root, keep_ns_prefixes=sorted(in_values & set(root.nsmap)))
    return indented(root)


def indented(root: Node) -> bytes:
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
    return _DECLARATION + etree.tostring(root, encoding="utf-8") + b"\n"


def _leave_default_namespace(node: Node) -> None:
    """lxml would write the element with no prefix, and so move it into the default namespace."""
    parent = node.getparent()
    if parent is not None:
        twin = etree.Element(node.tag, dict(node.items()), nsmap={None: ""})
        twin.text, twin.tail = node.text, node.tail
        parent.replace(node, twin)
        twin.extend(node)
