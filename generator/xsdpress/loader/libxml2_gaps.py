"""Finds where a document can hold what libxml2 checks only in part: IDs, IDREFs and counts."""

from __future__ import annotations

from ..runtime.schema.model import ComplexType, Element, Group, Particle, Schema, SimpleType


def reference_tags(schema: Schema) -> tuple[str, ...]:
    def holds_one(key: str) -> bool:
        found, value = schema.types[key], schema.value_type(key)
        if value and _builtins(schema, value) & {"ID", "IDREF"}:
            return True
        if isinstance(found, SimpleType):
            return False
        attributes = [
            *found.attributes,
            *(schema.attributes.values() if found.any_attribute else ()),
        ]
        return any(
            "IDREF" in _builtins(schema, schema.simple(attribute.type)) for attribute in attributes
        )

    return _tags_of(schema, {key for key in schema.types if holds_one(key)})


def counted_tags(schema: Schema) -> tuple[str, ...]:
    """libxml2 can lose its place at a group with a count, and at a repeated wildcard or head."""

    def is_counted(particle: Particle, alone: bool = True) -> bool:
        if isinstance(particle, Element) and not particle.substitutes:
            return False
        if particle.min > 1 or particle.max not in (1, None):
            return True
        if isinstance(particle, Group):
            alone &= len(particle.particles) == 1
            return any(is_counted(inner, alone) for inner in particle.particles)
        return particle.max is None and not alone

    owners = (found for found in schema.types.values() if isinstance(found, ComplexType))
    return _tags_of(schema, {one.key for one in owners if one.content and is_counted(one.content)})


def _tags_of(schema: Schema, holders: set[str]) -> tuple[str, ...]:
    """The elements that can have one of these types."""
    elements = list(schema.elements.values())
    for key, found in schema.types.items():
        if isinstance(found, ComplexType):
            elements += found.elements()
            if holders.intersection(found.derived):
                holders.add(key)
    return tuple(sorted({element.tag for element in elements if element.type in holders}))


def id_attributes(schema: Schema) -> tuple[str, ...]:
    owners = (found for found in schema.types.values() if isinstance(found, ComplexType))
    attributes = [*schema.attributes.values(), *(a for owner in owners for a in owner.attributes)]
    return tuple(
        sorted({a.name for a in attributes if "ID" in _builtins(schema, schema.simple(a.type))})
    )


def _builtins(schema: Schema, simple: SimpleType) -> set[str]:
    parts = [*simple.members, *([simple.item] if simple.item else [])]
    return {simple.builtin}.union(*(_builtins(schema, schema.simple(part)) for part in parts))
