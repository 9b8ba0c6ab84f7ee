"""Finds fields by the paths that people write: `/Order/Line/@unit`, or just `Line/@unit`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from .model import Attribute, ComplexType, Element, Schema


class Located(NamedTuple):
    #: The key of the type that has the field; None for a global element.
    parent: str | None
    field: Element | Attribute


def members(schema: Schema, type_key: str) -> Iterator[Located]:
    """The attributes and children of a type, substitutes and those of derived types included."""
    found = schema.types[type_key]
    for key in (type_key, *found.derived) if isinstance(found, ComplexType) else ():
        owner = schema.types[key]
        assert isinstance(owner, ComplexType)
        fields: list[Element | Attribute] = [*owner.attributes, *owner.elements()]
        for field in fields:
            if key == type_key or field.owner == key:
                yield Located(key, field)
                for tag in field.substitutes if isinstance(field, Element) else ():
                    yield Located(key, schema.elements[tag])


def resolve(schema: Schema, path: str) -> list[Located]:
    """A path with no leading slash matches wherever it occurs. Positions (`[2]`) are ignored."""
    first, *rest = re.sub(r"\[\d+\]", "", path).strip("/").split("/")
    found = [
        Located(None, element) for element in schema.elements.values() if element.name == first
    ]
    if not path.startswith("/"):
        suffix = "}" + first.removeprefix("@")
        for key, owner in schema.types.items():
            if isinstance(owner, ComplexType) and _may_have(owner, suffix):
                found += [m for m in members(schema, key) if m.parent == key and _is(m, first)]
    for step in rest:
        types = dict.fromkeys(field.type for _, field in found if isinstance(field, Element))
        found = [member for key in types for member in members(schema, key) if _is(member, step)]
    return list({(one.parent, one.field.key): one for one in found}.values())


def _may_have(owner: ComplexType, suffix: str) -> bool:
    fields = owner.attributes, owner.elements()
    return any(
        f"}}{f.tag}".endswith(suffix) or getattr(f, "substitutes", ())
        for group in fields
        for f in group
    )


def _is(member: Located, step: str) -> bool:
    return step == ("@" if isinstance(member.field, Attribute) else "") + member.field.name
