"""Splits a content model into fields from which the order of the children can be restored.

Each element gets a field of its own, unless it and another may each come before the other. Those
share one list, which keeps their order. So a repeated choice is one list, a plain choice is
separate optional fields, and a name used in two branches is still one field.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import pairwise

from ...runtime.schema.model import ComplexType, Element, Group, Particle, Schema, Wildcard
from ...runtime.schema.occurrences import OccurrenceRange, occurrence_range

#: An element's tag, or a wildcard's index among the leaves.
Symbol = str | int


@dataclass
class Run:
    """The children that one field holds."""

    #: For each tag, its declarations, and the particles that bring them in.
    elements: dict[str, list[tuple[Element, Element]]] = field(default_factory=dict)
    wildcards: dict[int, Wildcard] = field(default_factory=dict)
    required: bool = False
    many: bool = False


@dataclass
class _Node:
    particle: Particle
    symbols: list[Symbol]
    parts: list[_Node]


def runs(schema: Schema, complex_type: ComplexType) -> list[Run]:
    everything = Run()
    parts = [p for p in (complex_type.content, complex_type.open_content) if p]
    interleaved = complex_type.mixed or complex_type.open_mode == "interleave"
    whole = Group(kind="sequence", particles=tuple(parts), max=None if interleaved else 1)
    root = _node(schema, whole, everything, [0])
    found = []
    for symbols in _ordered_clusters(root):
        elements = {s: everything.elements[s] for s in symbols if isinstance(s, str)}
        wildcards = {s: everything.wildcards[s] for s in symbols if isinstance(s, int)}
        least, most = _count(schema, whole, Run(elements, wildcards))
        found.append(Run(elements, wildcards, least > 0, most > 1))
    if complex_type.mixed:
        return [replace(everything, many=True)]
    return found


def _node(schema: Schema, particle: Particle, everything: Run, leaves: list[int]) -> _Node:
    if isinstance(particle, Group):
        parts = [_node(schema, part, everything, leaves) for part in particle.particles]
        return _Node(
            particle, list(dict.fromkeys(s for part in parts for s in part.symbols)), parts
        )
    leaves[0] += 1
    if isinstance(particle, Wildcard):
        everything.wildcards[leaves[0] - 1] = particle
        return _Node(particle, [leaves[0] - 1], [])
    candidates = schema.candidates(particle)
    for candidate in candidates:
        everything.elements.setdefault(candidate.tag, []).append((candidate, particle))
    return _Node(particle, [candidate.tag for candidate in candidates], [])


def _ordered_clusters(root: _Node) -> list[list[Symbol]]:
    bits = {symbol: 1 << index for index, symbol in enumerate(root.symbols)}
    earlier = dict(bits)  # For each symbol, itself and those that may come before it.

    def visit(node: _Node) -> None:
        pairs = [(node, node)] if node.particle.max != 1 else []
        if isinstance(node.particle, Group) and node.particle.kind == "sequence":
            pairs += pairwise(part for part in node.parts if part.symbols)
        for before, after in pairs:
            mask = sum(bits[symbol] for symbol in before.symbols)
            for symbol in after.symbols:
                earlier[symbol] |= mask
        for part in node.parts:
            visit(part)

    visit(root)
    for middle, bit in bits.items():
        for symbol in bits:
            if earlier[symbol] & bit:
                earlier[symbol] |= earlier[middle]
    # Symbols that may precede each other have the very same predecessors.
    clusters: dict[int, list[Symbol]] = {}
    for symbol in bits:
        clusters.setdefault(earlier[symbol], []).append(symbol)
    ordered, placed = [], 0
    while clusters:
        mask = next(
            m for m, own in clusters.items() if not m & ~placed & ~sum(bits[s] for s in own)
        )
        ordered.append(clusters.pop(mask))
        placed |= mask
    return ordered


def _count(schema: Schema, whole: Group, run: Run) -> OccurrenceRange:
    """The fewest and the most children that the run holds."""

    def share(leaf: Element | Wildcard) -> tuple[bool, bool]:
        if isinstance(leaf, Wildcard):
            is_held = any(leaf is wildcard for wildcard in run.wildcards.values())
            return is_held, is_held
        held = [candidate.tag in run.elements for candidate in schema.candidates(leaf)]
        return all(held), any(held)

    return occurrence_range(whole, share)
