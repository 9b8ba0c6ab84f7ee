"""Chooses the prefixes of a document that is being written."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextvars import ContextVar
from itertools import count

from ..findings import Refusal
from ..language import N_
from ..xml.names import XML, local_name, namespace_of
from .format_values import escape, quote
from .mapping import Binding

_NAME = re.compile(r"[^\x00-\x20\s<>&\"'/=:{}!?]+")
#: The namespaces by prefix of the document in hand: those it was read with, and any made up.
declared: ContextVar[dict[str, str]] = ContextVar("declared")


class NeedsPrefixes(Exception):
    """A name with no namespace cannot be written while a default namespace is in force."""


class Prefixes:
    def __init__(self, binding: Binding, default: str, reserved: frozenset[str]) -> None:
        """`reserved` prefixes have another meaning in the document's values."""
        self.default = default
        self._reserved = reserved
        self.known = dict(binding.prefixes)
        for namespace, prefix in binding.prefixes.items():
            if prefix in reserved:
                self.known[namespace] = self._fresh(prefix, ())
        # Compiled writers have these prefixes built in, and do not ask for them again.
        built_in = {*binding.attribute_namespaces, *(set(binding.element_namespaces) - {default})}
        self._built_in = {p: uri for uri, p in self.known.items() if uri in built_in}

    def _fresh(self, stem: str, used: Iterable[str]) -> str:
        taken = {*used, *self._reserved, *self.known.values()}
        return next(name for number in count(1) if (name := f"{stem}{number}") not in taken)

    def find(self, namespace: str) -> str | None:
        if namespace in self.known:
            return self.known[namespace]
        own = declared.get().items()
        return next((p for p, uri in own if uri == namespace and p not in self._reserved), None)

    def element(self, tag: str) -> str:
        """Also right for a QName value."""
        if namespace_of(tag) == self.default:
            return checked_name(tag)
        if not namespace_of(tag):
            raise NeedsPrefixes
        return self.attribute(tag)

    def attribute(self, tag: str) -> str:
        namespace, name = namespace_of(tag), checked_name(tag)
        if not namespace:
            return name
        prefix = self.find(namespace) or self._fresh("n", declared.get())
        declared.get()[prefix] = namespace
        return f"{prefix}:{name}"

    def declarations(self, text: str) -> dict[str, str]:
        """The xmlns attributes for the root of `text`, as written, by name."""
        bound = {p: uri for p, uri in (declared.get() | self._built_in).items() if uri != XML}
        used = [(f"xmlns:{p}", uri) for p, uri in sorted(bound.items()) if _is_used(p, text)]
        pairs = [("xmlns", self.default), *used] if self.default else used
        return {name: f' {name}="{quote(escape(uri))}"' for name, uri in pairs}


def _is_used(prefix: str, text: str) -> bool:
    position = text.find(f"{prefix}:")
    while position > 0 and text[position - 1].isalnum():
        position = text.find(f"{prefix}:", position + 1)
    return position >= 0


def checked_name(tag: str) -> str:
    name = local_name(tag)
    if not _NAME.fullmatch(name) or tag == "xmlns":
        raise Refusal("python.name", N_("{name} is not a name in XML."), name=repr(tag))
    return name
