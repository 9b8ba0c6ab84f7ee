"""The prefixes of a document that is being written from objects."""

from __future__ import annotations

import re
from collections import ChainMap
from collections.abc import Mapping
from contextvars import ContextVar

from ..findings import Refusal
from ..language import N_
from ..xml.names import XML, local_name, namespace_of
from ..xml.prefixes import numbered_prefix, used_prefixes
from .mapping import Binding

_NAME = re.compile(r"[^\x00-\x20\s<>&\"'/=:{}!?]+")


class DocumentScope:
    """The namespaces of the document being written: those it was read with, and new ones."""

    def __init__(self, namespaces: Mapping[str, str], reserved: frozenset[str]) -> None:
        """A `reserved` prefix is declared if the text has it, but is not chosen for a name."""
        self.namespaces = dict(namespaces)
        #: By namespace, its first prefix.
        self.prefixes: dict[str, str] = {}
        for prefix, uri in namespaces.items():
            if prefix not in reserved:
                self.prefixes.setdefault(uri, prefix)
        #: No new prefix is to have a number below this.
        self.next_number = 1


document_scope: ContextVar[DocumentScope] = ContextVar("document_scope")


class NeedsPrefixes(Exception):
    """A name with no namespace cannot be written while a default namespace is in force."""


class WriterPrefixes:
    """Qualifies names for a compiled writer, which many documents and threads share."""

    def __init__(self, binding: Binding, default: str, reserved: frozenset[str]) -> None:
        """`reserved` prefixes have another meaning in the document's values."""
        self.default = default
        self._reserved = reserved
        self._by_namespace = dict(binding.prefixes)
        for namespace, prefix in binding.prefixes.items():
            if prefix in reserved:
                self._by_namespace[namespace] = numbered_prefix(prefix, self._taken())
        # Compiled writers have these prefixes built in, and do not ask for them again.
        built_in = {*binding.attribute_namespaces, *(set(binding.element_namespaces) - {default})}
        # A local declaration of XSD 1.1 can have a namespace that is no file's.
        for namespace in sorted(built_in - {"", *self._by_namespace}):
            self._by_namespace[namespace] = numbered_prefix("n", self._taken())
        self._built_in = {
            prefix: uri for uri, prefix in self._by_namespace.items() if uri in built_in
        }

    def _taken(self) -> set[str]:
        return {*self._reserved, *self._by_namespace.values()}

    def new_scope(self, namespaces: Mapping[str, str]) -> DocumentScope:
        return DocumentScope(namespaces, self._reserved)

    def _new_prefix(self, scope: DocumentScope, namespace: str) -> str:
        taken = ChainMap(scope.namespaces, dict.fromkeys(self._taken(), ""))
        prefix = scope.prefixes[namespace] = numbered_prefix("n", taken, scope.next_number)
        scope.next_number = int(prefix[1:])
        return prefix

    def find(self, namespace: str) -> str | None:
        """The prefix that the schema or else the document has for a namespace."""
        if namespace in self._by_namespace:
            return self._by_namespace[namespace]
        return document_scope.get().prefixes.get(namespace)

    def element(self, tag: str) -> str:
        """The written name of an element, or of a QName value."""
        if namespace_of(tag) == self.default:
            return checked_name(tag)
        if not namespace_of(tag):
            raise NeedsPrefixes
        return self.attribute(tag)

    def attribute(self, tag: str) -> str:
        """The written name of an attribute, to which the default namespace does not apply."""
        namespace = namespace_of(tag)
        name = checked_name(tag)
        if not namespace:
            return name
        scope = document_scope.get()
        prefix = self.find(namespace) or self._new_prefix(scope, namespace)
        scope.namespaces[prefix] = namespace
        return f"{prefix}:{name}"

    def used_in(self, text: str) -> dict[str, str]:
        """The namespaces by prefix that the root must declare for the XML in `text`."""
        used = {}
        if self.default:
            used[""] = self.default
        known = document_scope.get().namespaces | self._built_in
        for prefix in sorted(used_prefixes(known, text)):
            if known[prefix] != XML:
                used[prefix] = known[prefix]
        return used


def checked_name(tag: str) -> str:
    """The local name of `tag`. Refuses one that would break the markup."""
    name = local_name(tag)
    if not _NAME.fullmatch(name) or tag == "xmlns":
        raise Refusal("python.name", N_("{name} is not a name in XML."), name=repr(tag))
    return name
