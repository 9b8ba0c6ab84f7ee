"""Splits a content model into fields from which the order of the children can be restored.

Each element gets a field of its own, unless it and another may each come before the other. Those
share one list, which keeps their order. So a repeated choice is one list, a plain choice is
separate optional fields, and a name used in two branches is still one field.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import count, pairwise

from ...runtime.schema.model import ComplexType, Element, Group, Particle, Schema, Wildcard
from ...runtime.schema.occurrences import OccurrenceRange, occurrence_ranges
from .graphs import ordered_components

#: An element's tag, or a wildcard's index among the leaves.
Symbol = str | int


@dataclass
class ChildGroup:
    """The children that one field holds."""

    #: For each tag, its declarations, and the particles that bring them in.
    elements: dict[str, list[tuple[Element, Element]]] = field(default_factory=dict)
    wildcards: dict[int, Wildcard] = field(default_factory=dict)
    required: bool = False
    many: bool = False


@dataclass
class _ParticleNode:
    """A particle, with all the symbols that it can match."""

    particle: Particle
    symbols: list[Symbol]
    parts: list[_ParticleNode]


def child_groups(schema: Schema, complex_type: ComplexType) -> list[ChildGroup]:
    """Splits the children of a type into one group for each field, in document order."""
    if plain := _plain_sequence(complex_type):
        return plain
    everything = ChildGroup()
    parts = [p for p in (complex_type.content, complex_type.open_content) if p]
    interleaved = complex_type.mixed or complex_type.open_mode == "interleave"
    whole = Group(kind="sequence", particles=tuple(parts), max=None if interleaved else 1)
    root = _node(schema, whole, everything, count())
    if complex_type.mixed:
        return [replace(everything, many=True)]
    groups = []
    for symbols in _ordered_clusters(root):
        elements = {s: everything.elements[s] for s in symbols if isinstance(s, str)}
        wildcards = {s: everything.wildcards[s] for s in symbols if isinstance(s, int)}
        groups.append(ChildGroup(elements, wildcards))
    for index, (least, most) in _counts(schema, whole, groups).items():
        groups[index].required = least > 0
        groups[index].many = most > 1
    return groups


def _plain_sequence(complex_type: ComplexType) -> list[ChildGroup] | None:
    """A shortcut for the usual type: one sequence of elements with different names."""
    content = complex_type.content
    if content is None or complex_type.mixed or complex_type.open_content:
        return None
    if (content.kind, content.min, content.max) != ("sequence", 1, 1):
        return None
    groups: dict[str, ChildGroup] = {}
    for one in content.particles:
        if not isinstance(one, Element) or one.abstract or one.substitutes or one.tag in groups:
            return None
        groups[one.tag] = ChildGroup({one.tag: [(one, one)]}, {}, one.min > 0, one.max != 1)
    return list(groups.values())


def _node(
    schema: Schema, particle: Particle, everything: ChildGroup, leaf_numbers: Iterator[int]
) -> _ParticleNode:
    """Builds the tree of a particle, and adds its elements and wildcards to `everything`."""
    if isinstance(particle, Group):
        parts = [_node(schema, part, everything, leaf_numbers) for part in particle.particles]
        return _ParticleNode(
            particle, list(dict.fromkeys(s for part in parts for s in part.symbols)), parts
        )
    leaf = next(leaf_numbers)
    if isinstance(particle, Wildcard):
        everything.wildcards[leaf] = particle
        return _ParticleNode(particle, [leaf], [])
    candidates = schema.candidates(particle)
    for candidate in candidates:
        everything.elements.setdefault(candidate.tag, []).append((candidate, particle))
    return _ParticleNode(particle, [candidate.tag for candidate in candidates], [])


def _ordered_clusters(root: _ParticleNode) -> list[list[Symbol]]:
    """Returns the strongly connected components of "may come before", in topological order.

    Of those that could be next, the one that the schema mentions first is taken.
    """
    # The vertices are the symbols, in order, and one between each pair of particles. That one
    # spares an edge from every symbol of the first particle to every symbol of the second.
    vertices = {symbol: index for index, symbol in enumerate(root.symbols)}
    successors: list[list[int]] = [[] for _ in vertices]
    for before, after in _successions(root):
        for symbol in before.symbols:
            successors[vertices[symbol]].append(len(successors))
        successors.append([vertices[symbol] for symbol in after.symbols])

    def rank(component: list[int]) -> int:
        return component[0] if component[0] < len(vertices) else -1

    clusters = []
    for component in ordered_components(successors, rank):
        if symbols := [root.symbols[vertex] for vertex in component if vertex < len(vertices)]:
            clusters.append(symbols)
    return clusters


def _successions(node: _ParticleNode) -> Iterator[tuple[_ParticleNode, _ParticleNode]]:
    """Yields each pair of particles of which the second can follow the first."""
    if node.particle.max != 1:
        yield node, node
    if isinstance(node.particle, Group) and node.particle.kind == "sequence":
        yield from pairwise(part for part in node.parts if part.symbols)
    for part in node.parts:
        yield from _successions(part)


def _counts(schema: Schema, whole: Group, groups: list[ChildGroup]) -> dict[int, OccurrenceRange]:
    """Counts the fewest and the most children that each group holds, by its index."""
    by_tag = {tag: index for index, group in enumerate(groups) for tag in group.elements}
    by_wildcard: dict[int, list[int]] = {}
    for index, group in enumerate(groups):
        for wildcard in group.wildcards.values():
            by_wildcard.setdefault(id(wildcard), []).append(index)

    def shares(leaf: Element | Wildcard) -> dict[int, tuple[bool, bool]]:
        if isinstance(leaf, Wildcard):
            return dict.fromkeys(by_wildcard[id(leaf)], (True, True))
        holders = {by_tag[candidate.tag] for candidate in schema.candidates(leaf)}
        return dict.fromkeys(holders, (len(holders) == 1, True))

    return occurrence_ranges(whole, shares)
