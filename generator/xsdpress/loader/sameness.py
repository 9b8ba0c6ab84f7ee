"""Tells which types are the same in several schemas.

Two types are the same when they are declared under one name, in one namespace or in a file with
none, and have the same content down to the last facet. Their descriptions do not count.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from ..i18n.catalogues import unprefixed
from ..runtime.schema.model import (
    ComplexType,
    Element,
    Field,
    Group,
    Particle,
    SimpleType,
    Type,
    Wildcard,
)
from ..runtime.xml.names import XS
from . import Model
from .keys import Origin

N = TypeVar("N", bound=Hashable)
_BUILT_IN = Origin(file="", namespace=XS, is_chameleon=False)


class Vertex(NamedTuple):
    """A vertex of a graph: what it is apart from its successors, and those in order."""

    shape: Hashable
    successors: Sequence[Hashable]


def equivalence_classes(graph: Mapping[N, Vertex]) -> dict[N, int]:
    """Numbers the vertices so that those with equal shapes and equivalent successors are equal.

    This is partition refinement, as in Moore's minimisation of automata, so cycles are no problem.
    """
    positions: dict[Hashable, int] = {vertex: index for index, vertex in enumerate(graph)}
    successors = [[positions[one] for one in vertex.successors] for vertex in graph.values()]
    numbers = _numbered(vertex.shape for vertex in graph.values())
    while True:
        number_at = numbers.__getitem__
        refined = _numbered(
            (number, *map(number_at, after))
            for number, after in zip(numbers, successors, strict=True)
        )
        if refined == numbers:
            return dict(zip(graph, numbers, strict=True))
        numbers = refined


def _numbered(values: Iterable[Hashable]) -> list[int]:
    known: dict[Hashable, int] = {}
    return [known.setdefault(value, len(known)) for value in values]


def identities(model: Model, keys: Iterable[str]) -> dict[str, Hashable]:
    """Gives some components of a schema the names that they have in every other schema."""
    found: dict[str, Hashable] = {}
    earlier: Counter[Hashable] = Counter()
    for key in keys:
        origin = model.origins.get(key, _BUILT_IN)
        name = ("" if origin.is_chameleon else origin.namespace, unprefixed(key))
        # One schema can include a file into two namespaces, and xsi:type tells the copies apart.
        found[key] = (*name, earlier[name])
        earlier[name] += 1
    return found


def used_types(definition: Type) -> list[str]:
    """Lists the keys of the types that a type is made of."""
    if isinstance(definition, SimpleType):
        return [key for key in (definition.base, definition.item, *definition.members) if key]
    keys = [key for key in (definition.base, definition.value) if key]
    keys += (attribute.type for attribute in definition.attributes)
    for element in definition.elements():
        keys += (element.type, *(alternative.type for alternative in element.alternatives))
    return keys


def type_numbers(models: Sequence[Model]) -> list[dict[str, int]]:
    """Numbers the types of each schema, by key. Types that are the same have the same number."""
    graph: dict[tuple[int, str], Vertex] = {}
    for index, model in enumerate(models):
        for key, identity in identities(model, model.schema.types).items():
            reader = _ShapeReader(model.origins.get(key, _BUILT_IN))
            definition = model.schema.types[key]
            shape = (identity, reader.shape(definition))
            graph[index, key] = Vertex(shape, [(index, used) for used in used_types(definition)])
    numbers = equivalence_classes(graph)
    return [
        {key: numbers[index, key] for key in model.schema.types}
        for index, model in enumerate(models)
    ]


class _ShapeReader:
    """Describes one type without the types that it uses."""

    def __init__(self, origin: Origin) -> None:
        #: The namespace that the type has only because its file is included into it.
        self._adopted = origin.namespace if origin.is_chameleon else None

    def shape(self, definition: Type) -> Hashable:
        if isinstance(definition, SimpleType):
            return self._simple(definition)
        return self._complex(definition)

    def _simple(self, simple: SimpleType) -> Hashable:
        facets = simple.facets
        return (
            (simple.variety, simple.whitespace, facets.patterns, facets.explicit_timezone),
            (facets.length, facets.min_length, facets.max_length),
            (facets.min_inclusive, facets.min_exclusive),
            (facets.max_inclusive, facets.max_exclusive),
            (facets.total_digits, facets.fraction_digits),
            tuple(assertion.test for assertion in facets.assertions),
            tuple(code.value for code in simple.codes),
        )

    def _complex(self, found: ComplexType) -> Hashable:
        return (
            (found.derivation, found.abstract, found.mixed, found.block, found.open_mode),
            tuple((self._field(one), one.required) for one in found.attributes),
            tuple(map(self._particle, (found.content, found.any_attribute, found.open_content))),
            tuple(assertion.test for assertion in found.assertions),
        )

    def _particle(self, particle: Particle | None) -> Hashable:
        if particle is None:
            return None
        content: Hashable
        if isinstance(particle, Group):
            content = (particle.kind, *map(self._particle, particle.particles))
        elif isinstance(particle, Wildcard):
            admitted = particle.namespaces and self._namespaces(particle.namespaces)
            content = (particle.process, admitted, self._namespaces(particle.excluded))
        else:
            content = self._element(particle)
        return particle.min, particle.max, content

    def _element(self, element: Element) -> Hashable:
        return (
            (self._field(element), element.abstract, element.nillable, element.block),
            tuple(alternative.test for alternative in element.alternatives),
            tuple((one.kind, one.selector, one.fields) for one in element.identities),
        )

    def _field(self, field: Field) -> Hashable:
        return field.name, self._namespaces([field.namespace]), field.default, field.fixed

    def _namespaces(self, namespaces: Iterable[str]) -> frozenset[str]:
        return frozenset("" if one == self._adopted else one for one in namespaces)
