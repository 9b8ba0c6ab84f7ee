"""Gives the names of a document the prefixes that were asked for, keeping what values mean."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Literal

from ..xml.names import XML, local_name, namespace_of
from ..xml.parsing import Node
from ..xml.prefixes import is_used, prefix_in_scope, unused_prefix


class DocumentPrefixes:
    """The prefixes that the root element declares. More are added as names need them."""

    def __init__(
        self, wishes: Mapping[str, str] | Literal[False] | None, preferred: Mapping[str, str]
    ) -> None:
        """`wishes` is the `prefixes` option. `preferred` has the schema's prefixes by namespace."""
        self._avoids_prefixes = wishes is False
        self._wishes = dict(wishes or {})
        self._default = self._wishes.pop("", None)
        self._preferred = preferred
        self.declared = dict(self._wishes)

    def declarations(self) -> list[tuple[str, str]]:
        """Those that were asked for, used or not and in their order, and then the others."""
        others = sorted(self.declared.items() - self._wishes.items())
        return [*self._wishes.items(), *others]

    def default_of(self, node: Node, inherited: str | None) -> str:
        """The default namespace for an element. The root has none that is `inherited`."""
        namespace = namespace_of(str(node.tag))
        if self._avoids_prefixes or namespace in ("", self._default):
            return namespace
        is_left_to_us = self._default is None and namespace not in self._wishes.values()
        if is_left_to_us and node.prefix is None:
            return namespace
        if inherited is None:
            return self._default or ""
        return inherited

    def add(self, namespace: str, node: Node, taken: Iterable[str]) -> str:
        """Declares a new prefix: if it is free, the one that `node` or the schema has."""
        source = {prefix or "": uri for prefix, uri in node.nsmap.items()}
        wish = prefix_in_scope(source, namespace) or self._preferred.get(namespace, "n")
        prefix = unused_prefix(wish, {*self.declared, *taken})
        self.declared[prefix] = namespace
        return prefix


class ElementScope:
    """The namespaces in force at one element of the output."""

    def __init__(self, document: DocumentPrefixes, node: Node, outer: ElementScope | None) -> None:
        self._document = document
        self._node = node
        self._outer_default: str | None = outer.default if outer else None
        self.default: str = document.default_of(node, self._outer_default)
        #: The prefixes that mean something else here than at the root.
        self._rebound: dict[str, str] = outer._rebound if outer else {}
        self._own: dict[str, str] = {}

    def keep_prefixes_in(self, text: str) -> None:
        """Keeps the meaning of what looks like a prefix in a text, as in an XPath."""
        if ":" not in text:
            return
        for prefix, uri in self._node.nsmap.items():
            if prefix and is_used(prefix, text):
                at_root = self._document.declared.setdefault(prefix, uri)
                if self._rebound.get(prefix, at_root) != uri:
                    self._rebind(prefix, uri)

    def _rebind(self, prefix: str, uri: str) -> None:
        self._own[prefix] = uri
        self._rebound = {**self._rebound, prefix: uri}

    def keep_default(self) -> None:
        """Keeps the element's default namespace, on which one of its values depends."""
        self.default = self._node.nsmap.get(None) or ""

    def element_name(self, tag: str) -> str:
        """The written name of an element, or of a QName value."""
        if namespace_of(tag) == self.default:
            return local_name(tag)
        return self.attribute_name(tag)

    def attribute_name(self, tag: str) -> str:
        namespace = namespace_of(tag)
        if not namespace:
            return tag
        in_force = self._document.declared
        if self._rebound:
            in_force = in_force | self._rebound
        prefix = prefix_in_scope(in_force, namespace)
        if prefix is None:
            prefix = self._document.add(namespace, self._node, self._rebound)
        return f"{prefix}:{local_name(tag)}"

    def declarations(self) -> list[tuple[str, str]]:
        """What the start tag declares. For the root, ask once all names have been written."""
        own = self._own
        if self._outer_default is None:
            own = dict(self._document.declarations()) | own
        changed = []
        if self.default != (self._outer_default or ""):
            changed.append(("", self.default))
        return changed + [(prefix, uri) for prefix, uri in own.items() if uri != XML]
