"""The small XPath of identity constraints, on drafts and on the schema."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from ...runtime.schema.model import Identity
from ...runtime.xml.names import XML, local_name, namespace_of
from ..builder.draft import Draft


class NameTest(NamedTuple):
    """None matches any."""

    namespace: str | None
    local: str | None

    def matches(self, tag: str) -> bool:
        return self.local in (None, local_name(tag)) and self.namespace in (None, namespace_of(tag))


class Path(NamedTuple):
    #: Whether it starts with `.//`.
    deep: bool
    steps: tuple[NameTest, ...]
    attribute: NameTest | None


def paths(identity: Identity, xpath: str) -> tuple[Path, ...]:
    return _paths(xpath, tuple(identity.namespaces.items()))


@lru_cache(maxsize=1024)
def _paths(xpath: str, prefixes: tuple[tuple[str, str], ...]) -> tuple[Path, ...]:
    namespaces, found = {"xml": XML, **dict(prefixes)}, []
    for text in re.sub(r"\s+|child\s*::", "", xpath).replace("attribute::", "@").split("|"):
        steps = [step for step in text.split("/") if step not in ("", ".")]
        is_attribute = bool(steps) and steps[-1].startswith("@")
        attribute = _name(steps.pop()[1:], namespaces | {"": ""}) if is_attribute else None
        found.append(Path("//" in text, tuple(_name(s, namespaces) for s in steps), attribute))
    return tuple(found)


def _name(step: str, namespaces: Mapping[str, str]) -> NameTest:
    prefix, _, local = step.rpartition(":")
    namespace = None if "*" in (step, prefix) else namespaces.get(prefix, "")
    return NameTest(namespace, None if local == "*" else local)


def follow(start: Draft, path: Path) -> list[Draft]:
    """The elements that the path ends at, or whose attribute it ends at."""
    nodes = list(start.walk()) if path.deep else [start]
    for step in path.steps:
        nodes = [child for node in nodes for child in node.children if step.matches(child.tag)]
    return nodes


class Scope:
    """An element that has identity constraints, as it is now."""

    def __init__(self, node: Draft) -> None:
        self.node = node
        self._order = {inner: index for index, inner in enumerate(node.walk())}
        self._named: dict[str | None, list[Draft]] = {None: list(self._order)}
        #: It and the elements inside it that have constraints of their own.
        self.holders = [one for one in self._order if one.element and one.element.identities]
        for inner in self._order:
            self._named.setdefault(inner.name, []).append(inner)

    def selected(self, identity: Identity) -> list[Draft]:
        present = [
            path
            for path in paths(identity, identity.selector)
            if not path.steps or path.steps[-1].local in self._named
        ]
        found = {node for path in present for node in self._ends(path)}
        return sorted(found, key=self._order.__getitem__)

    def _ends(self, path: Path) -> Iterator[Draft]:
        for node in self._named.get(path.steps[-1].local if path.steps else None, ()):
            at = node
            for step in reversed(path.steps):
                if at is self.node or at.parent is None or not step.matches(at.tag):
                    break
                at = at.parent
            else:
                if path.deep or at is self.node:
                    yield node
