"""The fewest elements that each part of a schema needs. Infinite where no instance can exist."""

from __future__ import annotations

from collections.abc import Mapping
from math import inf
from typing import NamedTuple

from ...runtime.schema.model import (
    ComplexType,
    Element,
    Group,
    Particle,
    Schema,
    SimpleType,
    Type,
    Wildcard,
)

#: The size that an undeclared element under a strict wildcard counts as.
UNDECLARED = 300


class Hop(NamedTuple):
    """One step down a document: a child element, and the type that it takes."""

    element: Element
    type: Type


class Sizes:
    """Computes the smallest size of each type, as a fixed point, since types contain each other.

    `unsatisfiable` has the keys of the simple types and elements to do without, each with why.
    """

    def __init__(self, schema: Schema, unsatisfiable: Mapping[str, str]) -> None:
        self.schema = schema
        self.unsatisfiable = unsatisfiable
        self._types = {
            key: inf if key in unsatisfiable or key == "xs:error" else 0.0 for key in schema.types
        }
        self._instance_types: dict[str, list[Type]] = {}
        self._admitted: dict[int, list[Element]] = {}
        self._hops: dict[str, list[Hop]] = {}
        self._once: dict[int, float] = {}
        complex_types = [t for t in schema.types.values() if isinstance(t, ComplexType)]
        self._types |= {found.key: inf for found in complex_types}
        changed = True
        while changed:
            changed = False
            for found in complex_types:
                self._once.clear()
                if (size := self._content(found)) < self._types[found.key]:
                    self._types[found.key] = size
                    changed = True
            complex_types.reverse()

    def of_type(self, found: Type) -> float:
        """The size of the content of an element of this type."""
        return self._types[found.key]

    def of_element(self, element: Element) -> float:
        """The size of one element with this very tag, itself included."""
        options = [] if element.key in self.unsatisfiable else self.instance_types(element)
        if element.nillable and any(self.may_be_nil(element, found) for found in options):
            return 1
        return 1 + min(map(self.of_type, options), default=inf)

    def once(self, particle: Particle) -> float:
        """The size of one occurrence of the particle."""
        if id(particle) not in self._once:
            if isinstance(particle, Element):
                size = min(map(self.of_element, self.schema.candidates(particle)), default=inf)
            elif isinstance(particle, Wildcard):
                size = self._wildcard(particle)
            elif particle.kind == "choice":
                size = min(map(self.required, particle.particles), default=inf)
            else:
                size = sum(map(self.required, particle.particles))
            self._once[id(particle)] = size
        return self._once[id(particle)]

    def required(self, particle: Particle) -> float:
        """The size of as many occurrences as its minOccurs requires."""
        if particle.min == 0:
            return 0
        return particle.min * self.once(particle)

    def may_be_nil(self, element: Element, found: Type) -> bool:
        return (
            element.nillable and element.fixed is None and self._can_have_required_attributes(found)
        )

    def instance_types(self, element: Element) -> list[Type]:
        """The types that the element may have, the declared one first."""
        if element.key not in self._instance_types:
            found = self.schema.instance_types(element)
            found += [self.schema.types[option.type] for option in element.alternatives]
            self._instance_types[element.key] = found
        return self._instance_types[element.key]

    def hops(self, owner: Type) -> list[Hop]:
        """Every child that an element of this type can have, in every type that it can take."""
        if not isinstance(owner, ComplexType):
            return []
        if owner.key not in self._hops:
            self._hops[owner.key] = [
                Hop(element, found)
                for leaf in owner.elements()
                for element in self.schema.candidates(leaf)
                if element.key not in self.unsatisfiable
                for found in self.instance_types(element)
                if self.of_type(found) < inf
            ]
        return self._hops[owner.key]

    def admitted(self, wildcard: Wildcard) -> list[Element]:
        """The global elements that may stand for it."""
        if id(wildcard) not in self._admitted:
            elements = self.schema.elements.values()
            found = [one for one in elements if not one.abstract and wildcard.admits(one.tag)]
            self._admitted[id(wildcard)] = found
        return self._admitted[id(wildcard)]

    def why_impossible(self, found: Type, path: str) -> str:
        """Why an element of this type cannot be made, or would be too large."""
        seen = set()
        while not self._why_unsatisfiable(found) and found.key not in seen:
            if not isinstance(found, ComplexType) or not found.content:
                break
            seen.add(found.key)
            worst = self._largest_part(found.content)
            name = f"{path}/{worst.name}" if isinstance(worst, Element) else f"a part of {path}"
            if self.once(worst) < worst.min:
                return f"{name} has minOccurs {worst.min}: too many for a sample"
            if isinstance(worst, Wildcard):
                return f"{path} has a strict xs:any, and no usable element of the schema fits it"
            if isinstance(worst, Group):
                return f"{path} requires a choice that has no branch"
            options = [t for e in self.schema.candidates(worst) for t in self.instance_types(e)]
            if not options:
                return f"{name} is required but abstract, and nothing can stand in for it"
            found = options[0]
            path = name
        if found.key in seen:
            return f"{path} requires itself without end"
        return self._why_unsatisfiable(found) or f"no valid content was found for {path}"

    def _largest_part(self, particle: Particle) -> Particle:
        """Descends to the particle that adds the most, by its own size or by its minOccurs."""
        while isinstance(particle, Group) and particle.particles:
            if self.once(particle) < particle.min:
                break
            particle = max(particle.particles, key=self.required)
        return particle

    def _why_unsatisfiable(self, found: Type) -> str | None:
        keys: list[str | None] = [found.key]
        if isinstance(found, ComplexType):
            keys += [found.value, *(one.type for one in found.attributes if one.required)]
        return next(
            (self.unsatisfiable[key] for key in keys if key and key in self.unsatisfiable), None
        )

    def _wildcard(self, wildcard: Wildcard) -> float:
        if wildcard.namespaces == ():
            return inf
        if wildcard.process != "strict":
            return 1
        # With no declaration to use, xsi:type satisfies it, but libxml2 does not know that.
        last_resort = UNDECLARED if self.schema.xsd_version == "1.1" else inf
        return min([last_resort, *map(self.of_element, self.admitted(wildcard))])

    def _can_have_required_attributes(self, found: Type) -> bool:
        return isinstance(found, SimpleType) or not any(
            attribute.required and attribute.type in self.unsatisfiable
            for attribute in found.attributes
        )

    def _content(self, found: ComplexType) -> float:
        if found.value in self.unsatisfiable or not self._can_have_required_attributes(found):
            return inf
        return self.required(found.content) if found.content else 0
