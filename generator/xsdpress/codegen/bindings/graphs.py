"""Orders the strongly connected components of a directed graph, without recursion."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterator, Sequence
from graphlib import TopologicalSorter
from typing import TypeAlias

#: For each vertex, by its number, the vertices that its edges lead to.
Graph: TypeAlias = Sequence[Sequence[int]]


def ordered_components(graph: Graph, rank: Callable[[list[int]], int]) -> Iterator[list[int]]:
    """Yields the components in topological order, each sorted. The lowest `rank` wins a tie."""
    leaders = _leaders(graph)
    components: dict[int, list[int]] = {}
    sorter = TopologicalSorter[int]()
    for vertex, leader in enumerate(leaders):
        components.setdefault(leader, []).append(vertex)
        sorter.add(leader)
        for target in graph[vertex]:
            if leaders[target] != leader:
                sorter.add(leaders[target], leader)
    sorter.prepare()
    ready: list[tuple[int, int]] = []
    while sorter.is_active():
        for leader in sorter.get_ready():
            heapq.heappush(ready, (rank(components[leader]), leader))
        _, leader = heapq.heappop(ready)
        sorter.done(leader)
        yield components[leader]


def _leaders(graph: Graph) -> list[int]:
    """For each vertex, the one that stands for its component, by Kosaraju's algorithm."""
    sources: list[list[int]] = [[] for _ in graph]
    for vertex, targets in enumerate(graph):
        for target in targets:
            sources[target].append(vertex)
    seen: set[int] = set()
    finished = [one for vertex in range(len(graph)) for one in _postorder(graph, vertex, seen)]
    leaders = [0] * len(graph)
    seen.clear()
    for leader in reversed(finished):
        for vertex in _postorder(sources, leader, seen):
            leaders[vertex] = leader
    return leaders


def _postorder(graph: Graph, start: int, seen: set[int]) -> Iterator[int]:
    """Searches depth first among the vertices that are not in `seen`, and adds them to it."""
    if start in seen:
        return
    seen.add(start)
    stack = [(start, iter(graph[start]))]
    while stack:
        vertex, targets = stack[-1]
        for target in targets:
            if target not in seen:
                seen.add(target)
                stack.append((target, iter(graph[target])))
                break
        else:
            stack.pop()
            yield vertex
