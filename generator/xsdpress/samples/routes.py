"""Finds chains of elements that lead from a type to something inside it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple, TypeAlias

from ..runtime.components import ComplexType, Element, Type
from .draft import Draft
from .selecting import Path
from .sizes import Sizes


class Step(NamedTuple):
    """An element by tag, and the key of its type where that matters, as for xsi:type."""

    tag: str
    type: str | None = None


class Hop(NamedTuple):
    element: Element
    type: Type


Route: TypeAlias = tuple[Hop, ...]


def drafted(route: Sequence[Hop]) -> list[Draft]:
    """Each inside the one before, and not yet grown."""
    drafts = [Draft(e.tag, e, None if e.alternatives else found) for e, found in route]
    for outer, inner in zip(drafts, drafts[1:], strict=False):
        outer.add(inner)
    return drafts


def hops(sizes: Sizes, owner: Type) -> Iterator[Hop]:
    """Every child that an element of this type can have, in every type that it can take."""
    for leaf in owner.elements() if isinstance(owner, ComplexType) else ():
        for element in sizes.schema.candidates(leaf):
            for found in sizes.instance_types(element):
                if sizes.of_type(found) < inf:
                    yield Hop(element, found)


def reachable(sizes: Sizes, start: Type) -> Iterator[Route]:
    """The empty route, then the shortest to each child of each type that can be reached."""
    yield ()
    seen = {start.key}
    pending: deque[tuple[Route, Type]] = deque([((), start)])
    while pending:
        route, owner = pending.popleft()
        for hop in hops(sizes, owner):
            yield (*route, hop)
            if hop.type.key not in seen:
                seen.add(hop.type.key)
                pending.append(((*route, hop), hop.type))


def matching(sizes: Sizes, start: Type, path: Path) -> Iterator[Route]:
    """Routes to the elements that the path selects."""
    seen = set()
    for first in reachable(sizes, start) if path.deep else [()]:
        key = first[-1].type.key if first else start.key
        routes = [] if key in seen else [first]
        seen.add(key)
        for step in path.steps:
            routes = [
                (*route, hop)
                for route in routes[:50]
                for hop in hops(sizes, route[-1].type if route else start)
                if step.matches(hop.element.tag)
            ]
        yield from routes
