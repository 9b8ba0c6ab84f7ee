"""Finds fields by the paths that people write: `/Order/Line/@unit`, or just `Line/@unit`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from .model import Attribute, ComplexType, Element, Schema


class Located(NamedTuple):
    """An element or an attribute, and the type in which it was found."""

    #: The key of the type that has the field; None for a global element.
    parent: str | None
    field: Element | Attribute


def members(schema: Schema, type_key: str) -> Iterator[Located]:
    """The attributes and children of a type, substitutes and those of derived types included."""
    declared = schema.types[type_key]
    if not isinstance(declared, ComplexType):
        return
    for key in (type_key, *declared.derived):
        owner = schema.types[key]
        assert isinstance(owner, ComplexType)
        for field in _fields(owner):
            if key != type_key and field.owner != key:
                continue  # It is inherited, so it has been listed.
            yield Located(key, field)
            if isinstance(field, Element):
                yield from (Located(key, schema.elements[tag]) for tag in field.substitutes)


def resolve(schema: Schema, path: str) -> list[Located]:
    """The fields that a path names.

    A path with no leading slash matches wherever it occurs. Positions (`[2]`) are ignored.
    """
    first, *rest = re.sub(r"\[\d+\]", "", path).strip("/").split("/")
    found = [Located(None, one) for one in schema.elements.values() if one.name == first]
    if not path.startswith("/"):
        found += _local_fields(schema, first)
    for step in rest:
        types = dict.fromkeys(field.type for _, field in found if isinstance(field, Element))
        found = [one for key in types for one in members(schema, key) if _matches(one.field, step)]
    distinct = {(one.parent, one.field.key): one for one in found}
    return list(distinct.values())


def _local_fields(schema: Schema, step: str) -> Iterator[Located]:
    """The fields of every complex type that match the step, substitutes included."""
    for owner in schema.complex_types():
        for field in _fields(owner):
            if _matches(field, step):
                yield Located(owner.key, field)
            if isinstance(field, Element):
                substitutes = (schema.elements[tag] for tag in field.substitutes)
                yield from (Located(owner.key, one) for one in substitutes if one.name == step)


def _fields(owner: ComplexType) -> list[Element | Attribute]:
    return [*owner.attributes, *owner.elements()]


def _matches(field: Element | Attribute, step: str) -> bool:
    if isinstance(field, Attribute):
        return step == f"@{field.name}"
    return step == field.name
