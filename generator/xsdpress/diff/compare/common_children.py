"""Takes the added, removed and recounted children out of a comparison, to see what else differs."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from math import inf

from ...runtime.schema.model import Element, Group, Particle
from ..inclusion.sequences import NOTHING, ContentModel, rewritten


def in_common(ours: ContentModel, theirs: ContentModel) -> tuple[ContentModel, list[str]]:
    """Our model less the tags that theirs lacks, and those such tags that it cannot do without."""
    banned: set[str] = set()
    needed = []
    for tag in (tag for tag in ours.declared if not theirs.knows(tag)):
        if ours.counts(banned | {tag})[0]:
            needed.append(tag)
        else:
            banned.add(tag)
    return ContentModel(ours.schema, ours.owner, banned), needed


class Lenient:
    """Their model, with room for our numbers and with what we lack made optional."""

    def __init__(
        self,
        ours: ContentModel,
        theirs: ContentModel,
        changed: Collection[str],
        kept: Particle | None = None,
    ) -> None:
        """`kept` is to stay required."""
        self._ours, self._theirs, self._changed, self._kept = ours, theirs, changed, kept
        #: The parts that were made optional.
        self.excused: list[Particle] = []
        group = self._excuse(rewritten(theirs.group, self._loosen))
        self.content = theirs.with_group(replace(NOTHING, particles=(group,)))

    def _is_shared(self, particle: Particle) -> bool:
        tags = self._theirs.declared_in(particle)
        return not tags or any(map(self._ours.knows, tags))

    def _excuse(self, part: Particle) -> Particle:
        if not part.min or self._is_shared(part) or part == self._kept:
            return part
        self.excused.append(part)
        return replace(part, min=0)

    def _loosen(self, particle: Particle) -> Particle:
        if not self._is_shared(particle):
            return particle
        if isinstance(particle, Group) and particle.kind != "choice":
            return replace(particle, particles=tuple(map(self._excuse, particle.particles)))
        if not isinstance(particle, Element):
            return particle
        tags = set(self._theirs.tags(particle))
        if not any(tag in self._changed and self._ours.knows(tag) for tag in tags):
            return particle
        least, most = self._ours.counts(tags)
        floor, ceiling = self._theirs.counts(tags)
        if least < floor:
            particle = replace(particle, min=min(least, particle.min))
        return (
            replace(particle, max=None if most == inf else int(most))
            if most > ceiling
            else particle
        )
