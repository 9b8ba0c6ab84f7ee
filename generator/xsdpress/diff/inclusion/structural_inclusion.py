"""Proves that one content model includes another without walking their automata."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from math import inf

from ...runtime.schema.model import Element, Group, Particle, Wildcard
from ...runtime.schema.occurrences import is_emptiable
from .sequences import ContentModel, undeclared_tags


class Structure:
    """Goes particle by particle, so it can fail on models that are included."""

    def __init__(self, one: ContentModel, other: ContentModel, ignored: Collection[str]) -> None:
        self._one, self._other, self._ignored = one, other, ignored
        self._known: dict[tuple[int, int], bool] = {}

    def is_included(self) -> bool:
        one, other = self._one, self._other
        # Where a declaration and a wildcard compete, a model is not the sum of its parts.
        if any(wildcard.admits(tag) for wildcard in other.wildcards for tag in other.declared):
            return False
        if ours := one.owner.open_content:
            theirs = other.owner.open_content
            is_as_free = other.owner.open_mode in ("interleave", one.owner.open_mode)
            if not (theirs and is_as_free and self._within(ours, theirs)):
                return False
        return self._within(one.group, other.group)

    def _within(self, ours: Particle, theirs: Particle) -> bool:
        key = (id(ours), id(theirs))
        if key not in self._known:
            self._known[key] = self._decide(ours, theirs)
        return self._known[key]

    def _decide(self, ours: Particle, theirs: Particle) -> bool:
        fits = ours.min >= theirs.min and (ours.max or inf) <= (theirs.max or inf)
        if not isinstance(ours, Group) and not isinstance(theirs, Group):
            return fits and self._covers(ours, theirs)
        if isinstance(theirs, Group):
            if theirs.kind == "all":
                return self._counts_fit(ours, theirs)
            parts = ours.particles if isinstance(ours, Group) and ours.kind == theirs.kind else None
            if fits and parts is not None and self._parts_within(parts, theirs):
                return True
            if theirs.min <= 1 and (
                self._parts_within((ours,), theirs) or self._is_free_for(ours, theirs)
            ):
                return True
        return (
            isinstance(ours, Group)
            and (ours.kind == "choice" or len(ours.particles) == 1)
            and ours.max == 1
            and (ours.min > 0 or is_emptiable(theirs))
            and all(self._within(part, theirs) for part in ours.particles)
        )

    def _covers(self, ours: Element | Wildcard, theirs: Element | Wildcard) -> bool:
        if isinstance(ours, Element):
            return all(self._other.admits(theirs, tag) for tag in self._one.tags(ours))
        if isinstance(theirs, Element):
            return False
        tags = undeclared_tags([ours, theirs], lambda tag: False)
        return all(theirs.admits(tag) for tag in tags if ours.admits(tag))

    def _parts_within(self, parts: Sequence[Particle], theirs: Group) -> bool:
        if theirs.kind == "choice":
            return all(any(self._within(p, other) for other in theirs.particles) for p in parts)
        others = iter(theirs.particles)
        for part in parts:
            if isinstance(part, Element) and all(t in self._ignored for t in self._one.tags(part)):
                continue
            for other in others:
                if self._within(part, other):
                    break
                if not is_emptiable(other):
                    return False
            else:
                return False
        return all(map(is_emptiable, others))

    def _tags(self, ours: Particle) -> set[str] | None:
        leaves = list(ours.leaves()) if isinstance(ours, Group) else [ours]
        if any(isinstance(leaf, Wildcard) for leaf in leaves):
            return None
        return {tag for leaf in leaves for tag in self._one.tags(leaf)}.difference(self._ignored)

    def _counts_fit(self, ours: Particle, theirs: Group) -> bool:
        if ours.min == 0 and is_emptiable(theirs):
            ours = replace(ours, min=1)
        left = self._tags(ours)
        for part in theirs.particles:
            if left is None or isinstance(part, Group):
                return False
            tags = {tag for tag in left if self._other.admits(part, tag)}
            left -= tags
            least, most = self._one.counts(tags, ours)
            if least < part.min or most > (part.max or inf):
                return False
        return left == set()

    def _is_free_for(self, ours: Particle, theirs: Group) -> bool:
        """Whether `theirs` is a repeated choice of all our tags, often enough."""
        tags = self._tags(ours)
        if theirs.kind != "choice" or tags is None:
            return False
        free = [p for p in theirs.particles if not isinstance(p, Group) and p.min <= 1]
        least, most = self._one.counts(tags, ours)
        return (
            all(any(self._other.admits(leaf, tag) for leaf in free) for tag in tags)
            and most <= (theirs.max or inf)
            and (least > 0 or is_emptiable(theirs))
        )
