"""Where a validator departs from the standard, and the model has to make up for it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from lxml import etree

from ..schema.automaton import Automaton
from ..schema.declarations import Declarations
from ..schema.model import ComplexType, Schema
from ..schema.values import member_for
from ..xml.names import XS, is_nil, tokens
from ..xml.parsing import Node, parse
from .validator import ValidatorError

_PROHIBITED = (
    "(//xs:sequence | //xs:choice)/xs:*[number(translate(@maxOccurs, '+', '')) = 0]"
    "[not(.//xs:key | .//xs:unique)]"  # A keyref may name them.
)


def without_prohibited(schema_file: bytes) -> bytes:
    """A particle with maxOccurs="0" is none, by the standard.

    libxml2 accepts such an element at the end of its parent, and both engines take it for an
    empty branch of a choice.
    """
    root = parse(schema_file).root
    for particle in root.xpath(_PROHIBITED, namespaces={"xs": XS}):
        particle.getparent().remove(particle)
    return etree.tostring(root)


def strip_padding(schema: Schema, root: Node) -> None:
    """libxml2 forgets to strip the blank space around dates and a few other types."""
    for node, attribute, simple, text in list(Declarations(schema).values(root)):
        if simple.whitespace == "collapse" and (stripped := text.strip(" \t\r\n")) != text:
            if attribute:
                node.set(attribute, stripped)
            elif stripped:
                node.text = stripped


def fixed_values_hold(schema: Schema, root: Node) -> bool:
    """libxml2 compares an element with its fixed value as text, so it refuses `true` for `1`."""
    return {is_equal for _, _, is_equal in Declarations(schema).fixed_values(root)} == {True}


def reference_faults(schema: Schema, root: Node) -> Iterator[ValidatorError]:
    """libxml2 does not resolve IDREFs, and takes no note of an ID in an element's text."""
    ids: set[str] = set()
    references = []
    for node, _, simple, text in Declarations(schema).values(root):
        member = member_for(schema, simple, text) or simple
        item = schema.simple(member.item) if member.item else member
        for token in tokens(text):
            builtin = (member_for(schema, item, token) or item).builtin
            if builtin == "IDREF":
                references.append((node, token))
            elif builtin == "ID":
                if token in ids:
                    yield ValidatorError("ID", f"The ID '{token}' is used twice.", node=node)
                ids.add(token)
    for node, token in references:
        if token not in ids:
            yield ValidatorError("IDREF", f"No element has the ID '{token}'.", node=node)


def count_faults(
    schema: Schema, nodes: Iterable[Node], automata: dict[str, Automaton]
) -> Iterator[ValidatorError]:
    """Both engines let some wrong lists of children pass, which a reader would reorder or cut."""
    from ..schema.type_resolver import TypeResolver

    governing = TypeResolver(schema)
    for node in nodes:
        declared = governing.of(node)
        if declared is None or not isinstance(owner := declared.type, ComplexType) or is_nil(node):
            continue
        if owner.key not in automata:
            automata[owner.key] = Automaton(schema, owner)
        if not automata[owner.key].accepts(str(child.tag) for child in node):
            yield ValidatorError("COUNT", "Its children do not fit its content model.", node=node)
