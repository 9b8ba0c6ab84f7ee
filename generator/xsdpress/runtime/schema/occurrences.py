"""Counts how often a content model allows an element, and finds the elements that exclude it."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from functools import cached_property
from math import inf
from typing import TypeAlias, TypeVar

from .model import ComplexType, Element, Group, Particle, Type, Wildcard

#: The fewest and the most occurrences. The most is infinite when it is unbounded.
OccurrenceRange: TypeAlias = tuple[int, float]
Kind = TypeVar("Kind", bound=Hashable)

#: The indexes of recently used groups, by the id of the group, which its index keeps alive.
#: Hashing the group itself would visit every particle.
_INDEXES: dict[int, _GroupIndex] = {}


def occurrence_range(
    particle: Particle, share: Callable[[Element | Wildcard], tuple[bool, bool]]
) -> OccurrenceRange:
    """Counts the children of some kind that a particle matches.

    `share` says of an element or wildcard whether a child that it matches must be of that kind,
    and whether it may be.
    """
    return occurrence_ranges(particle, lambda leaf: {"": share(leaf)}).get("", (0, 0))


def occurrence_ranges(
    particle: Particle, shares: Callable[[Element | Wildcard], Mapping[Kind, tuple[bool, bool]]]
) -> dict[Kind, OccurrenceRange]:
    """Counts many kinds of children in one pass. The kinds that cannot occur are left out."""
    once: Mapping[Kind, OccurrenceRange]
    if isinstance(particle, Group):
        by_kind: dict[Kind, list[OccurrenceRange]] = {}
        for part in particle.particles:
            for kind, counts in occurrence_ranges(part, shares).items():
                by_kind.setdefault(kind, []).append(counts)
        once = {kind: _combined(particle, ranges) for kind, ranges in by_kind.items()}
    else:
        once = shares(particle)
    repeats = inf if particle.max is None else particle.max
    return {
        kind: (fewest * particle.min, most * repeats)
        for kind, (fewest, most) in once.items()
        if most
    }


def _combined(group: Group, ranges: list[OccurrenceRange]) -> OccurrenceRange:
    """The range in one occurrence of a group, from those of the parts that have the kind."""
    lows, highs = zip(*ranges, strict=True)
    if group.kind != "choice":
        return sum(lows), sum(highs)
    is_in_every_branch = len(ranges) == len(group.particles)
    return (min(lows) if is_in_every_branch else 0), max(highs)


def min_occurs(parent: Type, tag: str) -> int:
    """How many children with this very tag every element of the type has."""
    if not isinstance(parent, ComplexType) or parent.content is None:
        return 0
    return _index_of(parent.content).range_of(tag)[0]


def max_occurs(parent: Type, tag: str) -> float:
    """The greatest number of children with this tag; infinite when it is unbounded."""
    if not isinstance(parent, ComplexType):
        return 0
    is_open = parent.open_content is not None and parent.open_content.admits(tag)
    if is_open and not any(tag in _declared_tags(element) for element in parent.elements()):
        return inf
    if parent.content is None:
        return 0
    return _index_of(parent.content).range_of(tag)[1]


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
    """The tags that a choice or a substitution group offers instead of `tag`, never beside it."""
    if isinstance(particle, Element) and particle.max == 1 and tag in particle.substitutes:
        return _declared_tags(particle) - {tag}
    if not isinstance(particle, Group) or particle.max != 1:
        return set()
    index = _index_of(particle)
    with_tag = index.parts_matching(tag)
    excluded = {other for part in with_tag for other in excluded_by(part, tag)}
    if with_tag and particle.kind == "choice":
        excluded |= index.tags.difference(*map(_declared_tags, with_tag))
    return excluded


class _GroupIndex:
    """Answers for all the tags that a group declares at once. Callers tend to ask about each."""

    def __init__(self, group: Group) -> None:
        self._group = group
        self.tags = _declared_tags(group)

    def range_of(self, tag: str) -> OccurrenceRange:
        return self._ranges.get(tag) or _tag_range(self._group, tag)

    def parts_matching(self, tag: str) -> list[Particle]:
        if tag in self._parts:
            return self._parts[tag]
        return [part for part in self._group.particles if _tag_range(part, tag)[1]]

    @cached_property
    def _ranges(self) -> dict[str, OccurrenceRange]:
        return _tag_ranges(self._group, self.tags)

    @cached_property
    def _parts(self) -> dict[str, list[Particle]]:
        parts: dict[str, list[Particle]] = {}
        for part in self._group.particles:
            for tag in _tag_ranges(part, self.tags):
                parts.setdefault(tag, []).append(part)
        return parts


def _index_of(group: Group) -> _GroupIndex:
    index = _INDEXES.get(id(group))
    if index is None:
        if len(_INDEXES) > 256:
            _INDEXES.clear()
        index = _INDEXES[id(group)] = _GroupIndex(group)
    return index


def _tag_range(particle: Particle, tag: str) -> OccurrenceRange:
    return _tag_ranges(particle, {tag}).get(tag, (0, 0))


def _tag_ranges(particle: Particle, tags: set[str]) -> dict[str, OccurrenceRange]:
    def shares(leaf: Element | Wildcard) -> dict[str, tuple[bool, bool]]:
        if isinstance(leaf, Wildcard):
            return {tag: (False, True) for tag in tags if leaf.admits(tag)}
        matched = tags.intersection((leaf.tag, *leaf.substitutes))
        return dict.fromkeys(matched, (not leaf.substitutes, True))

    return occurrence_ranges(particle, shares)


def _declared_tags(particle: Particle) -> set[str]:
    if isinstance(particle, Group):
        return {tag for part in particle.particles for tag in _declared_tags(part)}
    if isinstance(particle, Element):
        return {particle.tag, *particle.substitutes}
    return set()
