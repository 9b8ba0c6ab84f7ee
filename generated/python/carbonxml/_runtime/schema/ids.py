"""Finds the IDs and IDREFs of a document, and those among them that break the rules."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..xml.names import tokens
from ..xml.parsing import Node
from .model import Schema, SimpleType
from .type_resolver import TypeResolver
from .values import member_for


class IdToken(NamedTuple):
    """One ID or IDREF, in an attribute or with `attribute` None in the node's text."""

    node: Node
    attribute: str | None
    text: str


def id_tokens(schema: Schema, simple: SimpleType, text: str) -> Iterator[tuple[str, str]]:
    """The parts of a value that are an ID or an IDREF, each after the name of that type."""
    member = member_for(schema, simple, text) or simple
    item = schema.simple(member.item) if member.item else member
    for token in tokens(text):
        builtin = (member_for(schema, item, token) or item).builtin
        if builtin in ("ID", "IDREF"):
            yield builtin, token


class IdTable:
    """The ID/IDREF table of one document. Making it walks the whole document."""

    def __init__(self, resolver: TypeResolver, root: Node) -> None:
        #: The first use of each ID.
        self.ids: dict[str, IdToken] = {}
        #: Every later use of an ID.
        self.duplicates: list[IdToken] = []
        references = []
        schema = resolver.schema
        can_hold_ids: dict[str, bool] = {}
        for node, attribute, simple, text in resolver.values(root):
            if simple.key not in can_hold_ids:
                can_hold_ids[simple.key] = not schema.builtins(simple).isdisjoint(("ID", "IDREF"))
            if not can_hold_ids[simple.key]:
                continue
            for builtin, name in id_tokens(schema, simple, text):
                token = IdToken(node, attribute, name)
                if builtin == "IDREF":
                    references.append(token)
                elif name in self.ids:
                    self.duplicates.append(token)
                else:
                    self.ids[name] = token
        #: The IDREFs that match no ID.
        self.dangling = [token for token in references if token.text not in self.ids]
