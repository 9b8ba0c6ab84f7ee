"""The namespace prefixes of the samples of one schema."""

from __future__ import annotations

from itertools import count

from ..runtime.schema.model import Schema
from ..runtime.xml.names import XML, XS, XSI, local_name, namespace_of

#: The namespace of the elements and attributes that are made up for a wildcard.
FOREIGN = "urn:example:extension"


class SamplePrefixes:
    def __init__(self, schema: Schema) -> None:
        self.by_namespace = {XML: "xml", XS: "xs", XSI: "xsi"}
        for namespace, prefix in schema.prefixes.items():
            if namespace:
                self.of(namespace, prefix)

    def of(self, namespace: str, wish: str = "ext") -> str:
        if namespace not in self.by_namespace:
            taken = set(self.by_namespace.values())
            options = (f"{wish or 'ext'}{number if number > 1 else ''}" for number in count(1))
            self.by_namespace[namespace] = next(name for name in options if name not in taken)
        return self.by_namespace[namespace]

    def qualified(self, tag: str) -> str:
        namespace = namespace_of(tag)
        return f"{self.of(namespace)}:{local_name(tag)}" if namespace else tag
