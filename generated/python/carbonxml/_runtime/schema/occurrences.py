"""Counts how often a content model allows an element, and finds the elements that exclude it."""

from __future__ import annotations

from collections.abc import Callable
from math import inf
from typing import TypeAlias

from .model import ComplexType, Element, Group, Particle, Type, Wildcard

#: The fewest and the most occurrences. The most is infinite when it is unbounded.
OccurrenceRange: TypeAlias = tuple[int, float]


def occurrence_range(
    particle: Particle, share: Callable[[Element | Wildcard], tuple[bool, bool]]
) -> OccurrenceRange:
    """Counts the children of some kind that a particle matches.

    `share` says of an element or wildcard whether a child that it matches must be of that kind,
    and whether it may be.
    """
    fewest: int
    most: float
    if isinstance(particle, Group):
        ranges = [occurrence_range(part, share) for part in particle.particles]
        lows = [low for low, _ in ranges]
        highs = [high for _, high in ranges]
        if particle.kind == "choice":
            fewest, most = min(lows, default=0), max(highs, default=0)
        else:
            fewest, most = sum(lows), sum(highs)
    else:
        fewest, most = share(particle)
    if not most:
        return 0, 0
    return fewest * particle.min, most * (inf if particle.max is None else particle.max)


def min_occurs(parent: Type, tag: str) -> int:
    """How many children with this very tag every element of the type has."""
    if not isinstance(parent, ComplexType) or parent.content is None:
        return 0
    return _tag_range(parent.content, tag)[0]


def max_occurs(parent: Type, tag: str) -> float:
    """The greatest number of children with this tag; infinite when it is unbounded."""
    if not isinstance(parent, ComplexType):
        return 0
    is_open = parent.open_content is not None and parent.open_content.admits(tag)
    if is_open and not any(tag in _declared_tags(element) for element in parent.elements()):
        return inf
    if parent.content is None:
        return 0
    return _tag_range(parent.content, tag)[1]


def is_emptiable(particle: Particle) -> bool:
    """Whether a particle can match no children at all."""
    if particle.min == 0:
        return True
    if not isinstance(particle, Group):
        return False
    if particle.kind == "choice":
        return any(map(is_emptiable, particle.particles))
    return all(map(is_emptiable, particle.particles))


def excluded_by(particle: Particle | None, tag: str) -> set[str]:
    """The tags that a choice offers instead of `tag`, and so never beside it."""
    if not isinstance(particle, Group) or particle.max != 1:
        return set()
    with_tag = [part for part in particle.particles if _tag_range(part, tag)[1]]
    excluded = {other for part in with_tag for other in excluded_by(part, tag)}
    if with_tag and particle.kind == "choice":
        excluded |= _declared_tags(particle).difference(*map(_declared_tags, with_tag))
    return excluded


def _tag_range(particle: Particle, tag: str) -> OccurrenceRange:
    def share(leaf: Element | Wildcard) -> tuple[bool, bool]:
        if isinstance(leaf, Wildcard):
            return False, leaf.admits(tag)
        return tag == leaf.tag and not leaf.substitutes, tag == leaf.tag or tag in leaf.substitutes

    return occurrence_range(particle, share)


def _declared_tags(particle: Particle) -> set[str]:
    if isinstance(particle, Group):
        return {tag for part in particle.particles for tag in _declared_tags(part)}
    if isinstance(particle, Element):
        return {particle.tag, *particle.substitutes}
    return set()
