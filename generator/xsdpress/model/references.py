"""Finds where a document can hold the IDs and IDREFs that libxml2 does not check."""

from __future__ import annotations

from ..runtime.components import ComplexType, Schema, SimpleType


def reference_tags(schema: Schema) -> tuple[str, ...]:
    def builtins(simple: SimpleType) -> set[str]:
        parts = [*simple.members, *([simple.item] if simple.item else [])]
        return {simple.builtin}.union(*(builtins(schema.simple(part)) for part in parts))

    def holds_one(key: str) -> bool:
        found, value = schema.types[key], schema.value_type(key)
        if value and builtins(value) & {"ID", "IDREF"}:
            return True
        if isinstance(found, SimpleType):
            return False
        attributes = [
            *found.attributes,
            *(schema.attributes.values() if found.any_attribute else ()),
        ]
        return any("IDREF" in builtins(schema.simple(attribute.type)) for attribute in attributes)

    holders = {key for key in schema.types if holds_one(key)}
    elements = list(schema.elements.values())
    for key, found in schema.types.items():
        if isinstance(found, ComplexType):
            elements += found.elements()
            if holders.intersection(found.derived):
                holders.add(key)
    return tuple(sorted({element.tag for element in elements if element.type in holders}))
