"""Finds chains of elements that lead from a type to something inside it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from ...runtime.schema.identity_paths import IdentityPath
from ...runtime.schema.model import Type
from .draft import Draft
from .sizes import Hop, Sizes


class RouteStep(NamedTuple):
    """An element by tag, and the key of its type where that matters, as for xsi:type."""

    tag: str
    type: str | None = None


Route: TypeAlias = tuple[Hop, ...]


def drafted(route: Sequence[Hop]) -> list[Draft]:
    """Each inside the one before, and not yet grown."""
    drafts = [Draft(element.tag, element, found) for element, found in route]
    for outer, inner in pairwise(drafts):
        outer.add(inner)
    return drafts


def reachable(sizes: Sizes, start: Type) -> Iterator[Route]:
    """The empty route, then the shortest to each child of each type that can be reached."""
    yield ()
    seen = {start.key}
    pending: deque[tuple[Route, Type]] = deque([((), start)])
    while pending:
        route, owner = pending.popleft()
        for hop in sizes.hops(owner):
            yield (*route, hop)
            if hop.type.key not in seen:
                seen.add(hop.type.key)
                pending.append(((*route, hop), hop.type))


def matching(sizes: Sizes, start: Type, path: IdentityPath) -> Iterator[Route]:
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
                for hop in sizes.hops(route[-1].type if route else start)
                if step.matches(hop.element.tag)
            ]
        yield from routes
