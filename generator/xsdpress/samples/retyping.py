"""The simple types that xsi:type may give to an element."""

from __future__ import annotations

from collections.abc import Container

from ..runtime.components import ANY_TYPE, Element, Schema, SimpleType, Type

_FOR_ANYTHING = ("xs:string", "xs:int", "xs:decimal", "xs:boolean", "xs:date")
_NEED_CONTEXT = ("ID", "IDREF", "ENTITY", "NOTATION", "error")


def simple_stand_ins(schema: Schema, element: Element, barren: Container[str]) -> list[Type]:
    """Named restrictions of its simple type; for xs:anyType, some built-in types."""
    if element.block or element.default is not None or element.fixed is not None:
        return []
    if element.type in (ANY_TYPE, "xs:anySimpleType"):
        return [schema.types[key] for key in _FOR_ANYTHING]
    if not isinstance(schema.types[element.type], SimpleType):
        return []
    return [
        found
        for found in schema.types.values()
        if isinstance(found, SimpleType) and found.name and found.base == element.type
        if found.builtin not in _NEED_CONTEXT and found.key not in barren
        if schema.xsd_version == "1.1" or not found.builtin.endswith(("Stamp", "Duration"))
    ]
