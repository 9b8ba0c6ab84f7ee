"""Collects the hints of a document, looking at its elements only when it has to."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from lxml import etree

from ..xml.names import XSI
from ..xml.parsing import Node, Parsed
from .hints import LOCATIONS, Hints

if TYPE_CHECKING:
    from ..schema.model import Schema


def collect_hints(parsed: Parsed, schema: Callable[[], Schema]) -> Hints | None:
    """None if there is nothing to keep. Counting bytes spares most documents a walk."""
    root = parsed.root
    locations = {tag: text for tag, text in root.items() if tag in LOCATIONS}
    hints = Hints(locations, {prefix: uri for prefix, uri in root.nsmap.items() if prefix})
    xsi_prefixes = {prefix for prefix, uri in hints.namespaces.items() if uri == XSI}
    # A DOCTYPE's entities and defaults add text that counting does not see.
    has_doctype = parsed.data.find(b"<!DOCTYPE", 0, 1 << 16) >= 0
    if has_doctype or parsed.data.count(b"xmlns:") > len(hints.namespaces):
        xsi_prefixes |= _add_inner_namespaces(root, hints)
    xsi_uses = sum(parsed.data.count(f"{prefix}:".encode()) for prefix in xsi_prefixes)
    if has_doctype or hints.rebound or xsi_uses > len(locations):
        from .element_hints import HintCollector

        HintCollector(root, hints, schema).collect()
    if has_doctype:
        from ..xml.doctype import entity_declarations

        hints.entities = entity_declarations(root)
    if any((hints.locations, hints.namespaces, hints.elements, hints.entities)):
        return hints
    return None


def _add_inner_namespaces(root: Node, hints: Hints) -> set[str]:
    """Adds every declaration in the tree to `hints`, and returns the prefixes bound to xsi."""
    xsi_prefixes = set()
    declarations: Any = etree.iterwalk(root, events=("start-ns",))
    for _, (prefix, uri) in declarations:
        if prefix and hints.namespaces.setdefault(prefix, uri) != uri:
            hints.rebound |= {prefix}
        if uri == XSI:
            xsi_prefixes.add(prefix)
    return xsi_prefixes
