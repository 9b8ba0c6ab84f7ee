"""Says which keys an object must have, may have together and may not, by its content model."""

from __future__ import annotations

from collections.abc import Iterator

from ...schema.model import Element, Group, Particle, Schema, Wildcard
from ...schema.occurrences import is_emptiable, min_occurs
from ..json.keys import Shape
from .combining import JsonSchema, all_of, any_of


class Presence:
    """The conditions on the keys of one type's children."""

    def __init__(self, schema: Schema, shape: Shape) -> None:
        self._schema = schema
        self._shape = shape

    def conditions(self) -> JsonSchema:
        owner = self._shape.complex
        if owner is None or owner.content is None:
            return {}
        keys = list(self._keys(owner.content))
        has_wildcard = any(isinstance(leaf, Wildcard) for leaf in owner.content.leaves())
        if len(keys) == len(set(keys)) and not has_wildcard and not owner.open_content:
            return self._of(owner.content, repeats=False)
        # A key does not tell which particle it came from, so only counts can be trusted.
        required = [tag for tag in self._shape.children if min_occurs(owner, tag)]
        return all_of({"required": [self._shape.child_names.key(tag)]} for tag in required)

    def _of(self, particle: Particle, *, repeats: bool) -> JsonSchema:
        """What holds wherever the group around the particle occurs."""
        if particle.min == 0:
            return self._if_present(particle, repeats=repeats)
        return self._occurring(particle, repeats=repeats)

    def _if_present(self, particle: Particle, *, repeats: bool) -> JsonSchema:
        if isinstance(particle, Element):
            return {}
        present = self._present(particle)
        then = self._occurring(particle, repeats=repeats)
        if not then or then == present:
            return {}
        return {"if": present, "then": then}

    def _occurring(self, particle: Particle, *, repeats: bool) -> JsonSchema:
        """What holds when the particle occurs at least once."""
        if not isinstance(particle, Group):
            return self._present(particle)
        repeats = repeats or particle.max != 1
        if particle.kind != "choice":
            return all_of(self._of(part, repeats=repeats) for part in particle.particles)
        branches = [self._if_present(part, repeats=repeats) for part in particle.particles]
        return all_of([self._choice(particle, repeats=repeats), *branches])

    def _choice(self, choice: Group, *, repeats: bool) -> JsonSchema:
        """How many of a choice's branches can be there."""
        may_be_empty = any(map(is_emptiable, choice.particles))
        if repeats or len(choice.particles) < 2:
            return {} if may_be_empty else self._present(choice)
        options = [self._present(part) for part in choice.particles]
        if may_be_empty:
            options.append({"not": self._present(choice)})
        return {"oneOf": options}

    def _present(self, particle: Particle) -> JsonSchema:
        return any_of({"required": [key]} for key in self._keys(particle))

    def _keys(self, particle: Particle) -> Iterator[str]:
        if isinstance(particle, Group):
            for part in particle.particles:
                yield from self._keys(part)
        elif isinstance(particle, Element):
            for candidate in self._schema.candidates(particle):
                yield self._shape.child_names.key(candidate.tag)
