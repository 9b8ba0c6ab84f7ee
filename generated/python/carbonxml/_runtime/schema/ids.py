"""Finds the IDs and IDREFs of a document, and those among them that break the rules."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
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


def id_tokens(
    schema: Schema, simple: SimpleType, text: str, builtins: tuple[str, ...] = ("ID", "IDREF")
) -> Iterator[tuple[str, str]]:
    """The parts of a value that are of one of these built-in types, each after that type's name."""
    member = member_for(schema, simple, text) or simple
    item = schema.simple(member.item) if member.item else member
    for token in tokens(text):
        builtin = (member_for(schema, item, token) or item).builtin
        if builtin in builtins:
            yield builtin, token


class IdTable:
    """The ID/IDREF table of one document. Making it walks the whole document."""

    def __init__(
        self, resolver: TypeResolver, root: Node, nodes: Iterable[Node] | None = None
    ) -> None:
        """With `nodes`, it looks at just those elements."""
        #: The first use of each ID.
        self.ids: dict[str, IdToken] = {}
        #: Every later use of an ID.
        self.duplicates: list[IdToken] = []
        self._is_1_1 = resolver.schema.xsd_version == "1.1"
        references = []
        schema = resolver.schema
        can_hold_ids: dict[str, bool] = {}
        elements = resolver.walk(root) if nodes is None else filter(None, map(resolver.of, nodes))
        values = (one for found in elements for one in resolver.values_of(found, implied=True))
        for node, attribute, simple, text in values:
            if simple.key not in can_hold_ids:
                can_hold_ids[simple.key] = _can_hold_ids(schema, simple)
            if not can_hold_ids[simple.key]:
                continue
            for builtin, name in id_tokens(schema, simple, text):
                token = IdToken(node, attribute, name)
                if builtin == "IDREF":
                    references.append(token)
                else:
                    self._add_id(token, simple)
        #: The IDREFs that match no ID.
        self.dangling = [token for token in references if token.text not in self.ids]

    def _add_id(self, token: IdToken, simple: SimpleType) -> None:
        """In XSD 1.1 one element may have an ID twice. So it may in any list or union of IDs."""
        follows_1_1 = self._is_1_1 or simple.variety != "atomic"
        if self._is_1_1 and _identified(token) is None:
            return
        first = self.ids.setdefault(token.text, token)
        if first is not token and not (follows_1_1 and _identified(first) is _identified(token)):
            self.duplicates.append(token)


def _identified(token: IdToken) -> Node | None:
    """The element that an ID identifies in XSD 1.1: that of its attribute, or else the parent."""
    return token.node if token.attribute else token.node.getparent()


def _can_hold_ids(schema: Schema, simple: SimpleType) -> bool:
    return not schema.builtins(simple).isdisjoint(("ID", "IDREF"))
