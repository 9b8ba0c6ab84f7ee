"""Hints: what a document says that no field holds, kept so that writing it again loses nothing.

That is xsi:schemaLocation, an xsi:type or xsi:nil that changes no object, the meaning of
prefixes that appear inside values, and unparsed entities. The hints are stored on the root object.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeAlias

from ..xml.names import XSI

LOCATIONS = (f"{{{XSI}}}schemaLocation", f"{{{XSI}}}noNamespaceSchemaLocation")
#: From the root down: a tag, and its position among the siblings with that tag.
Steps: TypeAlias = tuple[tuple[str, int], ...]


@dataclass(slots=True)
class Hint:
    """What is kept about one element."""

    attributes: dict[str, str] = field(default_factory=dict)
    namespaces: dict[str, str] = field(default_factory=dict)
    #: A simple value as it was written under xsi:type, and the key of its declared type.
    value: tuple[str, str] | None = None


@dataclass(slots=True)
class Hints:
    """What is kept about a whole document."""

    #: The root's xsi:schemaLocation and xsi:noNamespaceSchemaLocation.
    locations: dict[str, str]
    #: By prefix. One with several meanings in the document is also in the hints of elements.
    namespaces: dict[str, str]
    #: The prefixes that are bound to more than one namespace.
    rebound: frozenset[str] = frozenset()
    elements: dict[Steps, Hint] = field(default_factory=dict)
    #: The DOCTYPE's declarations of unparsed entities and notations.
    entities: str = ""
