"""Applies the options of writing to XML that was not written from objects, as `convert`'s is."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING

from lxml import etree

from ..binding.hints import LOCATIONS
from ..schema.type_resolver import Declared, TypeResolver
from ..xml.doctype import entity_declarations, with_doctype
from ..xml.parsing import Limits, Node, parse
from .finishing import finish, framed, with_location
from .options import OutputOptions

if TYPE_CHECKING:
    from ..schema_module import SchemaModule


def restyle(
    schema_module: SchemaModule, data: bytes, options: OutputOptions, limits: Limits
) -> bytes:
    """The document whose UTF-8 is `data`, written as the options say."""
    if options._replace(name=None) == OutputOptions():
        return data
    root = parse(data.decode(), Limits(max_bytes=sys.maxsize, max_depth=limits.max_depth)).root
    if options.schema_location is not None:
        _set_location(schema_module, root, options.schema_location)
    resolver = TypeResolver(schema_module.schema)
    line_break = "" if options.indent is None else "\n"
    _lay_out(resolver, resolver.of(root), line_break, options.indent or "")
    text = etree.tostring(root, encoding="unicode")
    laid_out = framed(with_doctype(text, entity_declarations(root)), options)
    return finish(schema_module, laid_out, options, limits)


def _set_location(schema_module: SchemaModule, root: Node, text: str) -> None:
    present = {tag: value for tag, value in root.items() if tag in LOCATIONS}
    for tag in present:
        del root.attrib[tag]
    root.attrib.update(with_location(schema_module, str(root.tag), present, text))


def _lay_out(resolver: TypeResolver, declared: Declared | None, margin: str, indent: str) -> None:
    """Replaces the whitespace between tags. `margin` is what stands before the element."""
    if declared is None or declared.element is None or not len(declared.node):
        return
    node = declared.node
    inner = ""
    texts = [node.text or "", *(child.tail or "" for child in node)]
    if declared.holds_only_elements and not "".join(texts).strip(" \t\r\n"):
        inner = margin and margin + indent
        node.text = inner
        for child in node:
            child.tail = inner
        node[-1].tail = margin
    for child in node:
        _lay_out(resolver, resolver.child(declared.type, child), inner, indent)
