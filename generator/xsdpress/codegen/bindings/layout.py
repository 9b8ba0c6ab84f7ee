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
from ...runtime.schema.occurrences import OccurrenceRange, occurrence_range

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
    everything = ChildGroup()
    parts = [p for p in (complex_type.content, complex_type.open_content) if p]
    interleaved = complex_type.mixed or complex_type.open_mode == "interleave"
    whole = Group(kind="sequence", particles=tuple(parts), max=None if interleaved else 1)
    root = _node(schema, whole, everything, count())
    found = []
    for symbols in _ordered_clusters(root):
        elements = {s: everything.elements[s] for s in symbols if isinstance(s, str)}
        wildcards = {s: everything.wildcards[s] for s in symbols if isinstance(s, int)}
        least, most = _count(schema, whole, ChildGroup(elements, wildcards))
        found.append(ChildGroup(elements, wildcards, least > 0, most > 1))
    if complex_type.mixed:
        return [replace(everything, many=True)]
    return found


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

    Sets of symbols are bit masks, since a content model can have thousands.
    """
    bits = {symbol: 1 << index for index, symbol in enumerate(root.symbols)}
    earlier = _predecessors(root, bits)
    # Symbols that may precede each other have the very same predecessors.
    clusters: dict[int, list[Symbol]] = {}
    for symbol in bits:
        clusters.setdefault(earlier[symbol], []).append(symbol)
    ordered = []
    placed = 0
    while clusters:
        for predecessors, symbols in clusters.items():
            own = sum(bits[symbol] for symbol in symbols)
            if not predecessors & ~(placed | own):
                break
        ordered.append(clusters.pop(predecessors))
        placed |= predecessors
    return ordered


def _predecessors(root: _ParticleNode, bits: dict[Symbol, int]) -> dict[Symbol, int]:
    """Returns, for each symbol, the mask of itself and of those that may come before it."""
    earlier = dict(bits)
    for before, after in _successions(root):
        mask = sum(bits[symbol] for symbol in before.symbols)
        for symbol in after.symbols:
            earlier[symbol] |= mask
    # Warshall's algorithm gives the transitive closure.
    for middle, bit in bits.items():
        for symbol in bits:
            if earlier[symbol] & bit:
                earlier[symbol] |= earlier[middle]
    return earlier


def _successions(node: _ParticleNode) -> Iterator[tuple[_ParticleNode, _ParticleNode]]:
    """Yields each pair of particles of which the second can follow the first."""
    if node.particle.max != 1:
        yield node, node
    if isinstance(node.particle, Group) and node.particle.kind == "sequence":
        yield from pairwise(part for part in node.parts if part.symbols)
    for part in node.parts:
        yield from _successions(part)


def _count(schema: Schema, whole: Group, group: ChildGroup) -> OccurrenceRange:
    """Counts the fewest and the most children that `group` holds."""

    def share(leaf: Element | Wildcard) -> tuple[bool, bool]:
        if isinstance(leaf, Wildcard):
            is_held = any(leaf is wildcard for wildcard in group.wildcards.values())
            return is_held, is_held
        held = [candidate.tag in group.elements for candidate in schema.candidates(leaf)]
        return all(held), any(held)

    return occurrence_range(whole, share)
