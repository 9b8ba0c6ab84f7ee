"""Combines JSON Schemas, leaving out the nesting that adds nothing."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, TypeAlias

#: The empty schema accepts everything.
JsonSchema: TypeAlias = dict[str, Any]

NOTHING: JsonSchema = {"not": {}}


def all_of(schemas: Iterable[JsonSchema]) -> JsonSchema:
    """Accepts what all the schemas do. Those with no keyword in common share one object."""
    merged: JsonSchema = {}
    apart = []
    for schema in schemas:
        rest = dict(schema)
        apart += rest.pop("allOf", [])
        if required := rest.pop("required", None):
            merged["required"] = list(dict.fromkeys([*merged.get("required", []), *required]))
        if merged.keys() & rest.keys():
            apart.append(rest)
        else:
            merged |= rest
    if apart:
        merged["allOf"] = apart
    return merged


def any_of(schemas: Iterable[JsonSchema]) -> JsonSchema:
    """Accepts what one of the schemas does."""
    options: list[JsonSchema] = []
    for schema in schemas:
        if not schema:
            return {}
        if list(schema) == ["anyOf"]:
            options += [option for option in schema["anyOf"] if option not in options]
        elif schema not in options:
            options.append(schema)
    if len(options) == 1:
        return options[0]
    return {"anyOf": options} if options else NOTHING


def without_empty(schema: JsonSchema) -> JsonSchema:
    """Leaves out the keywords that have nothing to say."""
    return {keyword: value for keyword, value in schema.items() if value not in (None, "", [], {})}
