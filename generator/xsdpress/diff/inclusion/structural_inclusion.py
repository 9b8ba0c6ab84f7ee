"""Proves that one content model includes another, particle by particle and without automata."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from math import inf

from ...runtime.schema.model import Element, Group, Particle, Wildcard
from ...runtime.schema.occurrences import is_emptiable
from .sequences import ContentLanguage, Leaf, leaves_of, undeclared_tags


class StructuralInclusion:
    """A quick check, like XSD 1.0's Particle Valid (Restriction). It can miss an inclusion."""

    def __init__(
        self, ours: ContentLanguage, theirs: ContentLanguage, ignored: Collection[str]
    ) -> None:
        self._ours = ours
        self._theirs = theirs
        self._ignored = frozenset(ignored)
        self._results: dict[tuple[int, int], bool] = {}

    def is_included(self) -> bool:
        ours, theirs = self._ours, self._theirs
        # Where a declaration and a wildcard compete, a model is not the sum of its parts.
        if any(wildcard.admits(tag) for wildcard in theirs.wildcards for tag in theirs.declared):
            return False
        if our_open := ours.owner.open_content:
            their_open = theirs.owner.open_content
            is_as_free = theirs.owner.open_mode in ("interleave", ours.owner.open_mode)
            if not (their_open and is_as_free and self._is_within(our_open, their_open)):
                return False
        return self._is_within(ours.group, theirs.group)

    def _is_within(self, ours: Particle, theirs: Particle) -> bool:
        key = (id(ours), id(theirs))
        if key not in self._results:
            self._results[key] = self._decide(ours, theirs)
        return self._results[key]

    def _decide(self, ours: Particle, theirs: Particle) -> bool:
        if isinstance(theirs, Group):
            if theirs.kind == "all":
                return self._fits_all_group(ours, theirs)
            if self._fits_group(ours, theirs):
                return True
        elif not isinstance(ours, Group):
            return _fits_occurrences(ours, theirs) and self._fits_leaf(ours, theirs)
        return isinstance(ours, Group) and self._each_branch_fits(ours, theirs)

    def _fits_leaf(self, ours: Leaf, theirs: Leaf) -> bool:
        if isinstance(ours, Element):
            return all(self._theirs.admits(theirs, tag) for tag in self._ours.tags(ours))
        if isinstance(theirs, Element):
            return False
        tags = undeclared_tags([ours, theirs], lambda tag: False)
        return all(theirs.admits(tag) for tag in tags if ours.admits(tag))

    def _fits_group(self, ours: Particle, theirs: Group) -> bool:
        """Whether ours fits a sequence or a choice: part for part, or as one part of it."""
        if (
            isinstance(ours, Group)
            and ours.kind == theirs.kind
            and _fits_occurrences(ours, theirs)
            and self._parts_fit(ours.particles, theirs)
        ):
            return True
        if theirs.min > 1:
            return False
        return self._parts_fit([ours], theirs) or self._fits_repeated_choice(ours, theirs)

    def _each_branch_fits(self, ours: Group, theirs: Particle) -> bool:
        return (
            (ours.kind == "choice" or len(ours.particles) == 1)
            and ours.max == 1
            and (ours.min > 0 or is_emptiable(theirs))
            and all(self._is_within(part, theirs) for part in ours.particles)
        )

    def _parts_fit(self, parts: Sequence[Particle], theirs: Group) -> bool:
        if theirs.kind == "choice":
            return all(self._fits_some_branch(part, theirs) for part in parts)
        remaining = iter(theirs.particles)
        for part in parts:
            if isinstance(part, Element) and self._ours.tags(part).keys() <= self._ignored:
                continue
            for other in remaining:
                if self._is_within(part, other):
                    break
                if not is_emptiable(other):
                    return False
            else:
                return False
        return all(map(is_emptiable, remaining))

    def _fits_some_branch(self, ours: Particle, theirs: Group) -> bool:
        tags = self._tags(ours)
        branches = self._theirs.parts_for(theirs, tags) if tags else theirs.particles
        return any(self._is_within(ours, branch) for branch in branches)

    def _tags(self, ours: Particle) -> set[str] | None:
        """The tags in a particle that are not ignored. None if it has a wildcard."""
        if any(isinstance(leaf, Wildcard) for leaf in leaves_of(ours)):
            return None
        return set(self._ours.declared_in(ours)) - self._ignored

    def _fits_all_group(self, ours: Particle, theirs: Group) -> bool:
        """Whether our counts are within theirs, which is all that an `all` group asks."""
        if ours.min == 0 and is_emptiable(theirs):
            ours = replace(ours, min=1)
        unmatched = self._tags(ours)
        if unmatched is None:
            return False
        for part in theirs.particles:
            if isinstance(part, Group):
                return False
            if isinstance(part, Element):
                tags = unmatched.intersection(self._theirs.tags(part))
            else:
                tags = set(filter(part.admits, unmatched))
            unmatched -= tags
            least, most = self._ours.counts(tags, ours)
            if least < part.min or most > (part.max or inf):
                return False
        return not unmatched

    def _fits_repeated_choice(self, ours: Particle, theirs: Group) -> bool:
        """Whether theirs is a choice of each of our tags, which may repeat often enough."""
        if theirs.kind != "choice":
            return False
        tags = self._tags(ours)
        if tags is None or not all(self._is_branch(tag, theirs) for tag in tags):
            return False
        least, most = self._ours.counts(tags, ours)
        return most <= (theirs.max or inf) and (least > 0 or is_emptiable(theirs))

    def _is_branch(self, tag: str, choice: Group) -> bool:
        return any(
            not isinstance(part, Group) and part.min <= 1 and self._theirs.admits(part, tag)
            for part in self._theirs.parts_for(choice, [tag])
        )


def _fits_occurrences(ours: Particle, theirs: Particle) -> bool:
    return ours.min >= theirs.min and (ours.max or inf) <= (theirs.max or inf)
