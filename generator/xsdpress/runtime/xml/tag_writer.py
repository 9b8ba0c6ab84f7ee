"""Writes start tags, with their attributes and namespace declarations."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from lxml import etree

from .escaping import escape, quote
from .names import XSI, local_name, namespace_of
from .prefixes import implied_default, prefix_in_scope, prefixed_name, unused_prefix

XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'


def is_name(tag: str) -> bool:
    """Whether `tag`, in Clark notation, can name an element or an attribute."""
    try:
        return etree.QName(tag).text == tag and tag != "xmlns"
    except ValueError:
        return False


def format_attribute(name: str, value: str) -> str:
    """` name="value"`, with its leading space. Escapes the value."""
    return f' {name}="{quote(escape(value))}"'


def xmlns_name(prefix: str | None) -> str:
    """The name of the attribute that declares a prefix, or with none the default namespace."""
    return f"xmlns:{prefix}" if prefix else "xmlns"


def format_declarations(namespaces: Iterable[tuple[str | None, str]]) -> str:
    """The xmlns attributes for pairs of a prefix and its namespace."""
    return "".join(format_attribute(xmlns_name(prefix), uri) for prefix, uri in namespaces)


def insertion_point(text: str) -> int:
    """The offset in `text` just after the name of its first tag, where attributes can go."""
    offsets = [text.find(mark, 0, 4096) for mark in " />"]
    return min(offset for offset in offsets if offset > 0)


class StartTag:
    """A start tag that declares whatever namespaces its names need and its parent lacks."""

    def __init__(self, tag: str, outer: Mapping[str, str], declared: Mapping[str, str]) -> None:
        """`outer` is the scope of the parent, and `declared` what this tag adds to it."""
        self._outer = outer
        self.scope = {**outer, **declared}
        namespace = namespace_of(tag)
        if "" not in declared or not namespace:
            self.scope[""] = implied_default(self.scope, namespace)
        if self.scope[""] == namespace:
            self.name = local_name(tag)
        else:
            self.name = self._prefixed(tag)

    def _prefixed(self, tag: str) -> str:
        namespace = namespace_of(tag)
        if not namespace:
            return tag
        prefix = prefix_in_scope(self.scope, namespace)
        if prefix is None:
            prefix = unused_prefix("xsi" if namespace == XSI else "n", self.scope)
            self.scope[prefix] = namespace
        return prefixed_name(prefix, tag)

    def text(self, attributes: Mapping[str, str]) -> str:
        """The tag without its closing bracket. Escapes the values of `attributes`."""
        # Attributes come first, since their names may add to the scope.
        written = [format_attribute(self._prefixed(tag), text) for tag, text in attributes.items()]
        declarations = format_declarations(
            (prefix, uri)
            for prefix, uri in sorted(self.scope.items())
            if self._outer.get(prefix, "") != uri
        )
        return f"<{self.name}{declarations}{''.join(written)}"
