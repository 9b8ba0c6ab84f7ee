"""What a content model means for tables: which children repeat, and whether their order is free."""

from __future__ import annotations

from collections.abc import Iterator

from ...schema.model import ComplexType, Element, Group, Particle, Schema, Wildcard
from ...schema.occurrences import occurrence_ranges


def repeating_tags(owner: ComplexType) -> set[str]:
    """The tags of which its declarations allow several children. Wildcards do not count."""

    def shares(leaf: Element | Wildcard) -> dict[str, tuple[bool, bool]]:
        if isinstance(leaf, Wildcard):
            return {}
        return dict.fromkeys((leaf.tag, *leaf.substitutes), (False, True))

    ranges = occurrence_ranges(owner.content, shares) if owner.content else {}
    return {tag for tag, (_, most) in ranges.items() if most > 1}


def interleaved_tags(schema: Schema, owner: ComplexType) -> set[str]:
    """The tags of the children that repeat in turns with others, as in (a, b)* or (a | b)*."""
    repeating = [[leaf] for leaf in owner.elements() if leaf.max != 1]
    for group in _groups(owner.content):
        if group.max != 1:
            repeating.append([leaf for leaf in group.leaves() if isinstance(leaf, Element)])
    found: set[str] = set()
    for together in repeating:
        tags = {one.tag for leaf in together for one in schema.candidates(leaf)}
        if len(tags) > 1:
            found |= tags
    return found


def has_free_order(schema: Schema, owner: ComplexType) -> bool:
    """Whether children can come in another order than that of their first declarations."""
    tags = [one.tag for leaf in owner.elements() for one in schema.candidates(leaf)]
    is_unordered = any(group.kind == "all" for group in _groups(owner.content))
    return is_unordered or len(set(tags)) < len(tags) or bool(interleaved_tags(schema, owner))


def has_alternatives(owner: ComplexType) -> bool:
    """Whether it has a choice, or an element that others can be substituted for."""
    has_choice = any(group.kind == "choice" for group in _groups(owner.content))
    return has_choice or any(leaf.substitutes for leaf in owner.elements())


def _groups(particle: Particle | None) -> Iterator[Group]:
    """A model group and all those inside it."""
    if isinstance(particle, Group):
        yield particle
        for part in particle.particles:
            yield from _groups(part)
