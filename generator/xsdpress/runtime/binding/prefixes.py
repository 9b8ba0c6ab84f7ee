"""The prefixes of a document that is being written from objects."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextvars import ContextVar

from ..findings import Refusal
from ..language import N_
from ..xml.names import XML, local_name, namespace_of
from ..xml.prefixes import is_used, numbered_prefix
from .mapping import Binding

_NAME = re.compile(r"[^\x00-\x20\s<>&\"'/=:{}!?]+")
#: The namespaces by prefix of the document being written: those it was read with, and new ones.
document_scope: ContextVar[dict[str, str]] = ContextVar("document_scope")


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
                self._by_namespace[namespace] = self._new_prefix(prefix, ())
        # Compiled writers have these prefixes built in, and do not ask for them again.
        built_in = {*binding.attribute_namespaces, *(set(binding.element_namespaces) - {default})}
        self._built_in = {
            prefix: uri for uri, prefix in self._by_namespace.items() if uri in built_in
        }

    def _new_prefix(self, stem: str, used: Iterable[str]) -> str:
        return numbered_prefix(stem, {*used, *self._reserved, *self._by_namespace.values()})

    def find(self, namespace: str) -> str | None:
        """The prefix that the schema or else the document has for a namespace."""
        if namespace in self._by_namespace:
            return self._by_namespace[namespace]
        for prefix, uri in document_scope.get().items():
            if uri == namespace and prefix not in self._reserved:
                return prefix
        return None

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
        prefix = self.find(namespace) or self._new_prefix("n", scope)
        scope[prefix] = namespace
        return f"{prefix}:{name}"

    def used_in(self, text: str) -> dict[str, str]:
        """The namespaces by prefix that the root must declare for the XML in `text`."""
        used = {}
        if self.default:
            used[""] = self.default
        for prefix, uri in sorted((document_scope.get() | self._built_in).items()):
            if uri != XML and is_used(prefix, text):
                used[prefix] = uri
        return used


def checked_name(tag: str) -> str:
    """The local name of `tag`. Refuses one that would break the markup."""
    name = local_name(tag)
    if not _NAME.fullmatch(name) or tag == "xmlns":
        raise Refusal("python.name", N_("{name} is not a name in XML."), name=repr(tag))
    return name
