"""Writes tags, declaring whatever namespaces they need."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import count

from lxml import etree

from ..binding.format_values import escape, quote
from ..formats.json.keys import implied_default
from .names import XML, XSI, local_name, namespace_of


def is_name(tag: str) -> bool:
    try:
        return etree.QName(tag).text == tag and tag != "xmlns"
    except ValueError:
        return False


class StartTag:
    """`outer` and `declared` are namespaces by prefix; the default one has the empty prefix."""

    def __init__(self, tag: str, outer: Mapping[str, str], declared: Mapping[str, str]) -> None:
        self._outer = outer
        self.scope = {**outer, **declared}
        namespace = namespace_of(tag)
        if "" not in declared or not namespace:
            self.scope[""] = implied_default(self.scope, namespace)
        self.name = local_name(tag) if self.scope[""] == namespace else self._prefixed(tag)

    def _prefixed(self, tag: str) -> str:
        namespace = namespace_of(tag)
        if not namespace:
            return tag
        bound = (prefix for prefix, uri in self.scope.items() if prefix and uri == namespace)
        prefix = "xml" if namespace == XML else next(bound, None)
        if prefix is None:
            stem = "xsi" if namespace == XSI else "n"
            names = (f"{stem}{number or ''}" for number in count())
            prefix = next(name for name in names if name not in self.scope)
            self.scope[prefix] = namespace
        return f"{prefix}:{local_name(tag)}"

    def text(self, attributes: Mapping[str, str]) -> str:
        """Without its closing bracket. The values of `attributes` are not yet escaped."""
        named = [(self._prefixed(tag), value) for tag, value in attributes.items()]
        declarations = [
            (f"xmlns:{prefix}" if prefix else "xmlns", uri)
            for prefix, uri in sorted(self.scope.items())
            if self._outer.get(prefix, "") != uri
        ]
        pairs = (f' {name}="{quote(escape(value))}"' for name, value in declarations + named)
        return f"<{self.name}{''.join(pairs)}"
