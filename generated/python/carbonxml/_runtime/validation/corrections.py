"""Makes up for the places where libxml2 and xmlschema depart from the XSD specification."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator

from ..schema.automaton import Automaton
from ..schema.key_sequences import KeySequence, identity_scopes, key_sequences
from ..schema.model import ComplexType, Schema
from ..schema.type_resolver import TypeResolver
from ..xml.names import XSI_TYPE, collapse, is_nil
from ..xml.parsing import Node


def strip_padding(schema: Schema, root: Node) -> None:
    """Strips the whitespace around values, as libxml2 forgets to for dates and a few others."""
    for node in root.iter():
        if type_name := node.get(XSI_TYPE):
            node.set(XSI_TYPE, collapse(type_name))
    for node, attribute, simple, text in list(TypeResolver(schema).values(root)):
        stripped = text.strip(" \t\r\n")
        if simple.whitespace != "collapse" or stripped == text:
            continue
        if attribute:
            node.set(attribute, stripped)
        elif stripped:
            node.text = stripped


def keyrefs_hold(schema: Schema, root: Node, refused: int) -> bool:
    """Whether every keyref has its key, though libxml2 has `refused` that many references.

    It misses some equal values in different spellings, such as one time in two time zones, or
    `-0` and `0`. Its refusal stands unless as many references are spelt unlike their keys.
    """
    resolver = TypeResolver(schema)
    constraints = list(identity_scopes(resolver, root))
    # By scope and name of the constraint: its keys. None is for one that two inner scopes have.
    tables: dict[tuple[Node, str | None], dict[Hashable, KeySequence | None]] = {}
    referred_to = {identity.refer for _, identity in constraints}
    for scope, identity in constraints:
        if identity.name in referred_to:
            keys = [key for key in key_sequences(resolver, scope, identity) if not key.missing]
            for node in (scope, *scope.iterancestors()):
                _add_keys(tables.setdefault((node, identity.name), {}), keys)
    respelt = 0
    for scope, identity in constraints:
        if identity.kind != "keyref":
            continue
        table = tables.get((scope, identity.refer), {})
        for reference in key_sequences(resolver, scope, identity):
            if reference.missing:
                continue
            key = table.get(reference.key)
            if key is None:
                return False
            if key.texts != reference.texts:
                respelt += 1
    return respelt >= refused


def _add_keys(table: dict[Hashable, KeySequence | None], keys: list[KeySequence]) -> None:
    for sequence in keys:
        table[sequence.key] = None if sequence.key in table else sequence


def with_wrong_children(
    schema: Schema, nodes: Iterable[Node], automata: dict[str, Automaton]
) -> Iterator[Node]:
    """Those of `nodes` whose children do not fit their content model. `automata` is a cache.

    Both engines let some wrong lists of children pass, which a reader would reorder or cut.
    """
    resolver = TypeResolver(schema)
    for node in nodes:
        declared = resolver.of(node)
        if declared is None or not isinstance(declared.type, ComplexType) or is_nil(node):
            continue
        owner = declared.type
        if owner.key not in automata:
            automata[owner.key] = Automaton(schema, owner)
        if not automata[owner.key].accepts(str(child.tag) for child in node):
            yield node
