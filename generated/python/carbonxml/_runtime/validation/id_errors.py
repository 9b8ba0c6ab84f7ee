"""Checks IDs and IDREFs. libxml2 resolves no IDREF, and misses an ID in element text."""

from __future__ import annotations

from collections.abc import Iterator

from ..schema.ids import IdTable
from ..schema.model import Schema
from ..schema.type_resolver import TypeResolver
from ..xml.parsing import Node
from .bundle import ValidatorError


def id_errors(schema: Schema, root: Node) -> Iterator[ValidatorError]:
    table = IdTable(TypeResolver(schema), root)
    for node, _, name in table.duplicates:
        yield ValidatorError("ID", f"The ID '{name}' is used twice.", node=node)
    for node, _, name in table.dangling:
        yield ValidatorError("IDREF", f"No element has the ID '{name}'.", node=node)
