"""Takes the added, removed and recounted children out of a comparison, to see what else differs."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from math import inf

from ...runtime.schema.model import Element, Group, Particle
from ..inclusion.sequences import EMPTY_SEQUENCE, ContentLanguage, map_particles


def without_unknown_tags(
    ours: ContentLanguage, theirs: ContentLanguage
) -> tuple[ContentLanguage, list[str]]:
    """Our model without the tags that theirs lacks, and those of them that it cannot do without."""
    unknown = [tag for tag in ours.declared if not theirs.knows(tag)]
    needed = []
    if ours.counts(frozenset(unknown)).min:
        dispensable: frozenset[str] = frozenset()
        for tag in filter(ours.is_required_in_group, unknown):
            if ours.counts(dispensable | {tag}).min:
                needed.append(tag)
            else:
                dispensable |= {tag}
    return ContentLanguage(ours.schema, ours.owner, set(unknown).difference(needed)), needed


class RelaxedModel:
    """Their model, widened to allow our numbers of children, with what we lack made optional."""

    def __init__(
        self,
        ours: ContentLanguage,
        theirs: ContentLanguage,
        changed: Collection[str],
        kept: Particle | None = None,
    ) -> None:
        """`changed` has the tags whose number changed. `kept` stays required, though we lack it."""
        self._ours = ours
        self._theirs = theirs
        self._changed = changed
        self._kept = kept
        self.made_optional: list[Particle] = []
        group = self._optional_if_unknown(map_particles(theirs.group, self._relax))
        self.model = theirs.with_group(replace(EMPTY_SEQUENCE, particles=(group,)))

    def _is_known_to_us(self, particle: Particle) -> bool:
        tags = self._theirs.declared_in(particle)
        return not tags or any(map(self._ours.knows, tags))

    def _optional_if_unknown(self, particle: Particle) -> Particle:
        if not particle.min or self._is_known_to_us(particle) or particle == self._kept:
            return particle
        self.made_optional.append(particle)
        return replace(particle, min=0)

    def _relax(self, particle: Particle) -> Particle:
        if isinstance(particle, Element):
            return self._with_our_numbers(particle)
        if (
            isinstance(particle, Group)
            and particle.kind != "choice"
            and self._is_known_to_us(particle)
        ):
            parts = tuple(map(self._optional_if_unknown, particle.particles))
            return replace(particle, particles=parts)
        return particle

    def _with_our_numbers(self, element: Element) -> Element:
        tags = frozenset(self._theirs.tags(element))
        if not any(tag in self._changed and self._ours.knows(tag) for tag in tags):
            return element
        our_min, our_max = self._ours.counts(tags)
        their_min, their_max = self._theirs.counts(tags)
        if our_min < their_min:
            element = replace(element, min=min(our_min, element.min))
        if our_max > their_max:
            element = replace(element, max=None if our_max == inf else int(our_max))
        return element
