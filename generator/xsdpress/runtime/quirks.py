"""Where libxml2 departs from the standard, and the model has to make up for it."""

from __future__ import annotations

from collections.abc import Iterator

from .components import Schema
from .declarations import Declarations
from .parsing import Node
from .validator import Fault
from .values import member_for
from .xmlnames import tokens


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


def reference_faults(schema: Schema, root: Node) -> Iterator[Fault]:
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
                    yield Fault("ID", f"The ID '{token}' is used twice.", node=node)
                ids.add(token)
    for node, token in references:
        if token not in ids:
            yield Fault("IDREF", f"No element has the ID '{token}'.", node=node)
