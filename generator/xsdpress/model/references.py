"""Finds where a document can hold IDs and IDREFs, which libxml2 checks only in part."""

from __future__ import annotations

from ..runtime.components import ComplexType, Schema, SimpleType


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

    holders = {key for key in schema.types if holds_one(key)}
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
