"""Parses and follows the XPath subset of identity constraints, in any kind of element tree."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, Protocol, TypeVar

from ..xml.names import XML, local_name, namespace_of


class _Tagged(Protocol):
    """An element of a tree: lxml's, or that of a sample in the making."""

    @property
    def tag(self) -> Any: ...


_Element = TypeVar("_Element", bound=_Tagged)


class NameTest(NamedTuple):
    """One step of a path. A part that is None matches anything."""

    namespace: str | None
    local: str | None

    def matches(self, tag: str) -> bool:
        return _matches(self, tag)


@lru_cache(maxsize=4096)  # A large document repeats a few tags.
def _matches(test: NameTest, tag: str) -> bool:
    return test.local in (None, local_name(tag)) and test.namespace in (None, namespace_of(tag))


class IdentityPath(NamedTuple):
    """One branch of the XPath of a selector or a field. `|` separates the branches."""

    #: Whether it starts with `.//`.
    deep: bool
    steps: tuple[NameTest, ...]
    attribute: NameTest | None

    def follow(
        self, start: _Element, children_of: Callable[[_Element], Iterable[_Element]]
    ) -> list[_Element]:
        """The elements that the path ends at, or whose attribute it ends at."""
        nodes = [start]
        if self.deep:
            nodes = _self_and_descendants(start, children_of)
        for step in self.steps:
            nodes = [
                child for node in nodes for child in children_of(node) if _matches(step, child.tag)
            ]
        return nodes

    def leads_to(
        self, start: _Element, node: _Element, parent_of: Callable[[_Element], _Element | None]
    ) -> bool:
        """Whether `follow` reaches `node`, which is `start` or inside it, but with no search."""
        for step in reversed(self.steps):
            parent = parent_of(node)
            if node is start or parent is None or not step.matches(node.tag):
                return False
            node = parent
        return self.deep or node is start


def parse_paths(xpath: str, namespaces: Mapping[str, str]) -> tuple[IdentityPath, ...]:
    """The branches of a selector or a field. `namespaces` is that of its `Identity`."""
    return _parse_paths(xpath, tuple(namespaces.items()))


@lru_cache(maxsize=1024)
def _parse_paths(xpath: str, prefixes: tuple[tuple[str, str], ...]) -> tuple[IdentityPath, ...]:
    namespaces = {"xml": XML, **dict(prefixes)}
    abbreviated = re.sub(r"\s+", "", xpath).replace("child::", "").replace("attribute::", "@")
    paths = []
    for branch in abbreviated.split("|"):
        names = [name for name in branch.split("/") if name not in ("", ".")]
        attribute = None
        if names and names[-1].startswith("@"):
            # The default namespace does not apply to attributes.
            attribute = _name_test(names.pop()[1:], namespaces | {"": ""})
        steps = tuple(_name_test(name, namespaces) for name in names)
        paths.append(IdentityPath("//" in branch, steps, attribute))
    return tuple(paths)


def _name_test(name: str, namespaces: Mapping[str, str]) -> NameTest:
    if name == "*":
        return NameTest(None, None)
    prefix, _, local = name.rpartition(":")
    if prefix == "*":
        return NameTest(None, local)
    if local == "*":
        return NameTest(namespaces.get(prefix, ""), None)
    return NameTest(namespaces.get(prefix, ""), local)


def _self_and_descendants(
    start: _Element, children_of: Callable[[_Element], Iterable[_Element]]
) -> list[_Element]:
    """In document order."""
    nodes = []
    pending = [start]
    while pending:
        node = pending.pop()
        nodes.append(node)
        pending += reversed(list(children_of(node)))
    return nodes
