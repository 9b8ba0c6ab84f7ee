"""Gives each component the key that `runtime.schema.model` describes."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from xmlschema.validators import (
    XsdAttribute,
    XsdAttributeGroup,
    XsdComplexType,
    XsdElement,
    XsdGroup,
    XsdType,
)

from ..runtime.xml.names import XML, XS, XSI, local_name, namespace_of
from .sources import SchemaFile

_VAGUE = ("xml", "xsd", "urn", "http", "www", "com", "org", "schema")


def choose_prefixes(files: Iterable[SchemaFile]) -> dict[str, str]:
    """A distinct prefix for each namespace: the schema's own, or else a word of the URI."""
    roots = [file.root for file in files]
    prefixes = {XS: "xs", XSI: "xsi", XML: "xml"}
    declared = [(uri, prefix) for root in roots for prefix, uri in root.nsmap.items() if prefix]
    for namespace in (root.get("targetNamespace", "") for root in roots):
        if not namespace or namespace in prefixes:
            continue
        options = [prefix for uri, prefix in declared if uri == namespace]
        words = re.findall(r"[a-z]{2,}", namespace.lower())
        word = next((w for w in reversed(words) if not w.startswith(_VAGUE)), "tns")
        options += [word, *(f"{word}{n}" for n in range(2, len(prefixes) + 3))]
        prefixes[namespace] = next(p for p in options if p not in prefixes.values())
    return prefixes


class Keys:
    def __init__(self, namespace: str, prefixes: dict[str, str]) -> None:
        self._namespace = namespace
        self._prefixes = prefixes
        self._known: dict[int, tuple[Any, str]] = {}
        self._taken: set[tuple[bool, str]] = set()

    def qualified(self, name: str) -> str:
        namespace = namespace_of(name)
        if namespace == self._namespace:
            return local_name(name)
        return f"{self._prefixes.get(namespace, '')}:{local_name(name)}"

    def of(self, component: Any) -> str:
        if id(component) not in self._known:
            key = stem = self._natural(component)
            is_type, count = isinstance(component, XsdType), 1
            while (is_type, key) in self._taken:
                count += 1
                key = f"{stem}[{count}]"
            self._taken.add((is_type, key))
            self._known[id(component)] = (component, key)
        return self._known[id(component)][1]

    def _natural(self, component: Any) -> str:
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
        suffix = "/#text" if isinstance(parent, XsdComplexType) else "#inner"
        return (self._scope(parent) if parent is not None else "") + suffix

    def _scope(self, component: Any) -> str:
        while not isinstance(component, XsdType | XsdElement | XsdAttribute):
            if (component.name and component.ref is None) or component.parent is None:
                kind = "attributes" if isinstance(component, XsdAttributeGroup) else "group"
                assert isinstance(component, XsdAttributeGroup | XsdGroup)
                return f"{kind}:{self.qualified(component.name or '')}"
            component = component.parent
        return self.of(component)


def is_named(xsd_type: Any) -> bool:
    """False for an anonymous type and for one that xs:redefine has replaced."""
    if not xsd_type.name:
        return False
    return namespace_of(xsd_type.name) == XS or xsd_type.maps.types.get(xsd_type.name) is xsd_type
