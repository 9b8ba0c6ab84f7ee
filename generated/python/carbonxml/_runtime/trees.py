"""Reads an element of a tree that a program has parsed or built, leaving that tree unchanged."""

from __future__ import annotations

import copy
from collections.abc import Callable
from functools import cache
from xml.etree import ElementTree

from lxml import etree

from .findings import Refusal
from .language import N_
from .schema.model import Schema
from .schema.type_resolver import TypeResolver
from .schema.values import member_for
from .schema_module import SchemaModule
from .xml.copies import LineOf, ParsedCopy, Tree
from .xml.names import XSI_TYPE, local_name, namespace_of, tokens
from .xml.parsing import Limits, Node, Parsed, parse


def _root_of(tree: Tree) -> Node | ElementTree.Element:
    root = tree if isinstance(tree, Node | ElementTree.Element) else tree.getroot()
    if root is None or not isinstance(root.tag, str | ElementTree.QName):
        raise TypeError("expected an element, not a comment, an instruction or an empty tree")
    return root


def parse_tree(
    tree: Tree, limits: Limits, module_of: Callable[[str], SchemaModule | None]
) -> Parsed:
    """A copy of an element as a document. `module_of` gives the schema for the root's tag."""
    root = _root_of(tree)
    if isinstance(root, Node):
        # lxml writes the namespaces of the ancestors too, which prefixes in values may need.
        parsed = _parse_copy(etree.tostring(root, encoding="utf-8", with_tail=False), limits)

        return ParsedCopy(parsed.root, parsed.data, _source_lines(root, parsed.root))
    module = module_of(str(root.tag))
    root = copy.deepcopy(root)
    root.tail = None
    if module:
        _resolve_types(module.schema, root)
    # ElementTree writes a carriage return as it is, and a parser would read a line feed.
    text = ElementTree.tostring(root, encoding="unicode").replace("\r", "&#13;")
    parsed = _parse_copy(text, limits)
    if module:
        _refuse_qnames(module.schema, parsed.root)
    return ParsedCopy(parsed.root, parsed.data, lambda node: None)


def _parse_copy(text: str | bytes, limits: Limits) -> Parsed:
    try:
        return parse(text, limits)
    except Refusal as refusal:
        refusal.line = None
        raise


def _source_lines(original: Node, root: Node) -> LineOf:
    """Gives each element of the copy the line that it has in the program's file, if any."""
    originals = cache(lambda: dict(zip(root.iter(), original.iter("*"), strict=False)))
    return lambda node: originals()[node].sourceline


def _resolve_types(schema: Schema, root: ElementTree.Element) -> None:
    """Finds the type of each xsi:type by its local name, as ElementTree has kept no prefixes."""
    for node in root.iter():
        written = node.get(XSI_TYPE)
        if not isinstance(written, str):
            continue
        name = local_name(written.strip()).rpartition(":")[2]
        namesakes = [tag for tag in schema.named_types if local_name(tag) == name]
        if written in namesakes and namespace_of(written):
            namesakes = [written]
        if len(namesakes) > 1:
            raise _lost_prefixes(written, node.tag)
        if namesakes:
            node.set(XSI_TYPE, ElementTree.QName(namesakes[0]))  # type: ignore[arg-type]


def _refuse_qnames(schema: Schema, root: Node) -> None:
    """Refuses a QName value whose namespace cannot be known any more."""
    if schema.used_builtins().isdisjoint(("QName", "NOTATION")):
        return
    for node, _, simple, text in TypeResolver(schema).values(root):
        member = member_for(schema, simple, text)
        if member is None or schema.builtins(member).isdisjoint(("QName", "NOTATION")):
            continue
        # An element in no namespace had no default namespace either.
        if tokens(text) and (":" in text or namespace_of(str(node.tag))):
            raise _lost_prefixes(text, str(node.tag))


def _lost_prefixes(value: str, tag: str) -> Refusal:
    template = N_(
        "ElementTree keeps no namespace declarations, so it is not known what {value} in {name}"
        " means. Parse the document with lxml."
    )
    return Refusal("xml.prefixes-lost", template, value=repr(value), name=local_name(str(tag)))
