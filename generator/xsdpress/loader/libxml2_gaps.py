"""Finds where a document can hold what libxml2 checks only in part: IDs, IDREFs and counts."""

from __future__ import annotations

from ..runtime.schema.model import ComplexType, Element, Group, Particle, Schema, SimpleType
from ..runtime.validation.bundle import Bundle
from ..runtime.validation.engines.wide_sequences import SHORTEST_RUN


def reference_tags(schema: Schema) -> tuple[str, ...]:
    """Lists the elements whose text can be an ID or IDREF, or that can have an IDREF attribute."""
    return tags_of(schema, {key for key in schema.types if _has_references(schema, key)})


def _has_references(schema: Schema, type_key: str) -> bool:
    value = schema.value_type(type_key)
    if value and schema.builtins(value) & {"ID", "IDREF"}:
        return True
    owner = schema.types[type_key]
    if isinstance(owner, SimpleType):
        return False
    attributes = list(owner.attributes)
    if owner.any_attribute:
        attributes += schema.attributes.values()
    return any("IDREF" in schema.builtins(schema.simple(a.type)) for a in attributes)


def counted_tags(schema: Schema, bundle: Bundle) -> tuple[str, ...]:
    """Lists the elements whose children libxml2 can miscount.

    It can lose its place at a group with a count, and at a repeated wildcard or head. It does not
    count at all in a sequence that has been relaxed for it.
    """

    def is_counted(particle: Particle, alone: bool = True) -> bool:
        if isinstance(particle, Element) and not particle.substitutes:
            return False
        if particle.min > 1 or particle.max not in (1, None):
            return True
        if isinstance(particle, Group):
            alone &= len(particle.particles) == 1
            return any(is_counted(inner, alone) for inner in particle.particles)
        return particle.max is None and not alone

    holders = set()
    for owner in schema.complex_types():
        is_relaxed = bundle.has_wide_sequences and len(list(owner.elements())) >= SHORTEST_RUN
        if is_relaxed or (owner.content and is_counted(owner.content)):
            holders.add(owner.key)
    return tags_of(schema, holders)


def tags_of(schema: Schema, holders: set[str]) -> tuple[str, ...]:
    """Lists the elements that can have one of these types."""
    elements = list(schema.elements.values())
    for key, found in schema.types.items():
        if isinstance(found, ComplexType):
            elements += found.elements()
            if holders.intersection(found.derived):
                holders.add(key)
    return tuple(sorted({element.tag for element in elements if element.type in holders}))


def id_attributes(schema: Schema) -> tuple[str, ...]:
    """Lists the local names of the attributes that can be an ID."""
    names = set()
    for attribute in schema.all_attributes():
        if "ID" in schema.builtins(schema.simple(attribute.type)):
            names.add(attribute.name)
    return tuple(sorted(names))
