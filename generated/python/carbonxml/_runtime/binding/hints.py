"""Keeps what a document says that no field holds, so that writing it again loses nothing.

That is xsi:schemaLocation, an xsi:type or xsi:nil that changes no object, and the meaning of
prefixes that appear inside values. The hints ride on the root object.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, TypeAlias

from lxml import etree

from ..xml.names import XSI
from ..xml.parsing import Parsed

if TYPE_CHECKING:
    from ..schema.model import Schema

LOCATIONS = (f"{{{XSI}}}schemaLocation", f"{{{XSI}}}noNamespaceSchemaLocation")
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
    locations = {tag: text for tag, text in root.items() if tag in LOCATIONS}
    hints = Hints(locations, {prefix: uri for prefix, uri in root.nsmap.items() if prefix})
    # Counting bytes spares nearly every document a second walk over its elements.
    spellings = {prefix for prefix, uri in hints.namespaces.items() if uri == XSI}
    hidden = data.find(b"<!DOCTYPE", 0, 1 << 16) >= 0  # Its entities and defaults add to the text.
    if hidden or data.count(b"xmlns:") > len(hints.namespaces):
        declarations: Any = etree.iterwalk(root, events=("start-ns",))
        for _, (prefix, uri) in declarations:
            if prefix and hints.namespaces.setdefault(prefix, uri) != uri:
                hints.rebound |= {prefix}
            spellings |= {prefix} if uri == XSI else set()
    uses = sum(data.count(f"{prefix}:".encode()) for prefix in spellings)
    if hidden or hints.rebound or uses > len(locations):
        from .element_hints import Collector

        Collector(root, hints, schema).collect()
    return hints if hints.locations or hints.namespaces or hints.elements else None
