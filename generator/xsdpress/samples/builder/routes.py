"""Finds chains of elements that lead from a type to something inside it."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import TypeAlias

from ...runtime.schema.identity_paths import IdentityPath
from ...runtime.schema.model import Type
from .draft import Draft
from .sizes import Hop, Sizes

#: Elements, each inside the one before.
Route: TypeAlias = tuple[Hop, ...]


def drafts_along(route: Sequence[Hop]) -> list[Draft]:
    """A draft for each step, each inside the one before, and not yet grown."""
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

    def type_at(route: Route) -> Type:
        return route[-1].type if route else start

    seen = set()
    beginnings: Iterable[Route] = reachable(sizes, start) if path.deep else [()]
    for beginning in beginnings:
        if type_at(beginning).key in seen:
            continue
        seen.add(type_at(beginning).key)
        routes = [beginning]
        for step in path.steps:
            routes = [
                (*route, hop)
                for route in routes[:50]
                for hop in sizes.hops(type_at(route))
                if step.matches(hop.element.tag)
            ]
        yield from routes
