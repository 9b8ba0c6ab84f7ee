"""Chooses namespace prefixes. A scope maps prefixes to namespaces, with `""` for the default."""

from __future__ import annotations

import re
from collections.abc import Collection, Container, Mapping

from .names import XML, XS, XSI, local_name, namespace_of

_FEW_PREFIXES = 30
_BEFORE_COLON = re.compile(r"""(?<![^\s<>"'/:])[^\s<>"'/:]++(?=:)""")


def numbered_prefix(stem: str, taken: Container[str], start: int = 1) -> str:
    """The first of `stem1`, `stem2` and so on that is not taken."""
    number = start
    while f"{stem}{number}" in taken:
        number += 1
    return f"{stem}{number}"


def unused_prefix(wish: str, taken: Container[str], start: int = 1) -> str:
    """`wish` itself if it is free, or else with a number after it."""
    if wish in taken:
        return numbered_prefix(wish, taken, start)
    return wish


def prefix_in_scope(scope: Mapping[str, str], namespace: str) -> str | None:
    """A prefix that is bound to `namespace`. The default namespace does not count."""
    if namespace == XML:
        return "xml"
    for prefix, uri in scope.items():
        if prefix and uri == namespace:
            return prefix
    return None


def implied_default(scope: Mapping[str, str], namespace: str) -> str:
    """The default namespace of an element in `namespace` that does not choose one itself."""
    if namespace and namespace in scope.values():
        return scope.get("", "")
    return namespace


def prefixed_name(prefix: str | None, tag: str) -> str:
    """`prefix:local`, or the local name alone when there is no prefix."""
    if prefix:
        return f"{prefix}:{local_name(tag)}"
    return local_name(tag)


class PrefixTable:
    """Gives each namespace one prefix, the same wherever it is used."""

    def __init__(self, preferred: Mapping[str, str]) -> None:
        """`preferred` has prefixes by namespace, such as those of a schema."""
        self.by_namespace = {XML: "xml", XS: "xs", XSI: "xsi"}
        for namespace, prefix in preferred.items():
            if namespace:
                self.of(namespace, prefix)

    def of(self, namespace: str, wish: str = "") -> str:
        """The prefix of a namespace. A new namespace gets `wish` or `ext`, numbered if taken."""
        if namespace not in self.by_namespace:
            taken = self.by_namespace.values()
            self.by_namespace[namespace] = unused_prefix(wish or "ext", taken, start=2)
        return self.by_namespace[namespace]

    def qualified(self, tag: str, default: str = "") -> str:
        """A name as it is written, with a prefix unless its namespace is none or `default`."""
        namespace = namespace_of(tag)
        if namespace in ("", default):
            return local_name(tag)
        return prefixed_name(self.of(namespace), tag)


def is_used(prefix: str, text: str) -> bool:
    """Whether `text` has what may be a name with that prefix."""
    position = text.find(f"{prefix}:")
    while position > 0 and text[position - 1].isalnum():
        position = text.find(f"{prefix}:", position + 1)
    return position >= 0


def used_prefixes(prefixes: Collection[str], text: str) -> set[str]:
    """Those of which `is_used` holds. Some tools give every element a prefix of its own."""
    if len(prefixes) <= _FEW_PREFIXES:
        return {prefix for prefix in prefixes if is_used(prefix, text)}
    longest = max(map(len, prefixes))
    endings = set()
    for word in set(_BEFORE_COLON.findall(text)):
        for start in range(max(len(word) - longest, 0), len(word)):
            if start == 0 or not word[start - 1].isalnum():
                endings.add(word[start:])
    return endings.intersection(prefixes)
