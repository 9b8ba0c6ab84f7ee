"""Gives each component the key that `runtime.schema.model` describes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import count
from typing import Any, NamedTuple

from xmlschema.validators import (
    XsdAttribute,
    XsdAttributeGroup,
    XsdComplexType,
    XsdElement,
    XsdGroup,
    XsdType,
)

from ..runtime.validation.validator import BASE_URL
from ..runtime.xml.names import XML, XS, XSI, local_name, namespace_of
from ..runtime.xml.parsing import Node
from .schema_file import SchemaFile

_GENERIC_WORDS = ("xml", "xsd", "urn", "http", "www", "com", "org", "schema")


class Origin(NamedTuple):
    """Where a component is declared."""

    #: By its name in the bundle.
    file: str
    namespace: str
    #: The file has no target namespace, and so takes that of whichever file includes it.
    is_chameleon: bool


def choose_prefixes(files: Iterable[SchemaFile]) -> dict[str, str]:
    """Gives each namespace a distinct prefix: the schema's own, or else a word of the URI."""
    roots = [file.root for file in files]
    prefixes = {XS: "xs", XSI: "xsi", XML: "xml"}
    namespaces = [root.get("targetNamespace", "") for root in roots]
    for root in roots:
        # In XSD 1.1, a local declaration can be in a namespace that no file has.
        local = root.iter(f"{{{XS}}}element", f"{{{XS}}}attribute")
        namespaces += [node.get("targetNamespace", "") for node in local]
    for namespace in namespaces:
        if namespace and namespace not in prefixes:
            candidates = _prefix_candidates(namespace, roots)
            prefixes[namespace] = next(p for p in candidates if p not in prefixes.values())
    return prefixes


def _prefix_candidates(namespace: str, roots: list[Node]) -> Iterator[str]:
    for root in roots:
        for prefix, uri in root.nsmap.items():
            if prefix and uri == namespace:
                yield prefix
    stem = "tns"
    for word in re.findall(r"[a-z]{2,}", namespace.lower()):
        if not word.startswith(_GENERIC_WORDS):
            stem = word
    yield stem
    for number in count(2):
        yield f"{stem}{number}"


class KeyAllocator:
    """Gives each of xmlschema's components a unique key, such as `Order/@id`."""

    def __init__(self, namespace: str, prefixes: dict[str, str]) -> None:
        self._namespace = namespace
        self._prefixes = prefixes
        self._known: dict[int, tuple[Any, str]] = {}
        self._taken: set[tuple[bool, str]] = set()

    def qualified(self, name: str) -> str:
        """Writes a name with its prefix, or with none in the schema's own namespace."""
        namespace = namespace_of(name)
        if namespace == self._namespace:
            return local_name(name)
        return f"{self._prefixes.get(namespace, '')}:{local_name(name)}"

    def of(self, component: Any) -> str:
        if id(component) not in self._known:
            key = stem = self._preferred_key(component)
            is_type = isinstance(component, XsdType)
            number = 1
            while (is_type, key) in self._taken:
                number += 1
                key = f"{stem}[{number}]"
            self._taken.add((is_type, key))
            self._known[id(component)] = (component, key)
        return self._known[id(component)][1]

    def origins(self, sources: Mapping[str, SchemaFile]) -> dict[str, Origin]:
        """Returns the origin of each component that has a key, but for the built-in ones."""
        by_document: dict[int, Origin | None] = {}
        found = {}
        for component, key in self._known.values():
            document = component.schema
            if id(document) not in by_document:
                by_document[id(document)] = _origin(document, sources)
            if origin := by_document[id(document)]:
                found[key] = origin
        return found

    def _preferred_key(self, component: Any) -> str:
        parent = component.parent
        if isinstance(component, XsdElement | XsdAttribute):
            mark = "@" if isinstance(component, XsdAttribute) else ""
            if parent is None:
                return f"/{mark}{self.qualified(component.name)}"
            return f"{self._scope(parent)}/{mark}{component.local_name}"
        if is_named(component):
            return self.qualified(component.name)
        if component.name:
            return f"{self.qualified(component.name)}#redefined"
        if isinstance(parent, XsdElement | XsdAttribute):
            return self.of(parent)
        if parent is None:
            return "#inner"
        if isinstance(parent, XsdComplexType):
            return f"{self._scope(parent)}/#text"
        return f"{self._scope(parent)}#inner"

    def _scope(self, component: Any) -> str:
        """Returns the key of the nearest enclosing type, declaration or named group."""
        while not isinstance(component, XsdType | XsdElement | XsdAttribute):
            if (component.name and component.ref is None) or component.parent is None:
                kind = "attributes" if isinstance(component, XsdAttributeGroup) else "group"
                assert isinstance(component, XsdAttributeGroup | XsdGroup)
                return f"{kind}:{self.qualified(component.name or '')}"
            component = component.parent
        return self.of(component)


def _origin(document: Any, sources: Mapping[str, SchemaFile]) -> Origin | None:
    name = (document.url or "").removeprefix(BASE_URL)
    if name not in sources:
        return None
    is_chameleon = sources[name].root.get("targetNamespace") is None
    return Origin(name, document.target_namespace, is_chameleon)


def is_named(xsd_type: Any) -> bool:
    """Tells whether a type has a name of its own, which one replaced by xs:redefine has not."""
    if not xsd_type.name:
        return False
    return namespace_of(xsd_type.name) == XS or xsd_type.maps.types.get(xsd_type.name) is xsd_type
