"""Chooses the prefixes of a document that is being written."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextvars import ContextVar
from itertools import count

from .components import XML, local_name, namespace_of
from .findings import Refusal
from .language import N_
from .spelling import escape, quote

_NAME = re.compile(r"[^\s<>&\"'/=:{}!?]+")
#: Prefixes made up for the document in hand, for namespaces that its schema does not have.
invented: ContextVar[dict[str, str]] = ContextVar("invented")


class NeedsPrefixes(Exception):
    """A name with no namespace cannot be written while a default namespace is in force."""


class Prefixes:
    def __init__(self, known: Mapping[str, str], default: str, reserved: frozenset[str]) -> None:
        """`reserved` prefixes have another meaning in the document's values."""
        self.default = default
        self._taken = {*reserved, *known.values()}
        self.known = dict(known)
        for namespace, prefix in known.items():
            if prefix in reserved:
                self.known[namespace] = self._fresh(prefix, set(self.known.values()))

    def _fresh(self, stem: str, used: set[str]) -> str:
        names = (f"{stem}{number}" for number in count(1))
        return next(name for name in names if name not in used and name not in self._taken)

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
        prefix = self.known.get(namespace)
        if prefix is None:
            made = invented.get()
            prefix = made.get(namespace) or made.setdefault(
                namespace, self._fresh("n", set(made.values()))
            )
        return f"{prefix}:{name}"

    def declarations(self, text: str, kept: Mapping[str, str]) -> str:
        """The xmlns attributes for the root of `text`. `kept` is by prefix."""
        bound = {
            **kept,
            **{p: uri for uri, p in (self.known | invented.get()).items() if uri != XML},
        }
        used = [(f"xmlns:{p}", uri) for p, uri in sorted(bound.items()) if _is_used(p, text)]
        pairs = [("xmlns", self.default), *used] if self.default else used
        return "".join(f' {name}="{quote(escape(uri))}"' for name, uri in pairs)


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
