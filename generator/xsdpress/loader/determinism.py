"""Explains a content model that breaks the rule of Unique Particle Attribution."""

from __future__ import annotations

import re

from xmlschema.validators.exceptions import XMLSchemaModelError

from ..runtime.xml.names import XS, local_name
from ..runtime.xml.parsing import Node

_AMBIGUITY = re.compile("overlap|Unique Particle Attribution")
_ELEMENT = re.compile(r"Element\((?:name|ref)='([^']+)'")


def is_ambiguity(error: Exception) -> bool:
    return isinstance(error, XMLSchemaModelError) and bool(_AMBIGUITY.search(error.message))


def ambiguity_message(error: Exception, group: Node | None) -> str:
    """Names the owner of the content model, the child that fits twice, and the remedy."""
    owner = "a type"
    if group is not None:
        for node in [group, *group.iterancestors()]:
            if node.get("name") and node.tag != f"{{{XS}}}schema":
                owner = f'the {local_name(str(node.tag))} "{node.get("name")}"'
                break
    text = str(getattr(error, "message", ""))
    names = _ELEMENT.findall(text)
    child = f'the child "{names[0]}"' if names else "a child"
    remedy = (
        "Rewrite it so that the child stands in one place: take it out in front of the choice,"
        ' or merge the two with minOccurs and maxOccurs. "(a, b?) | (a?, b)" becomes "(a, b?) | b".'
    )
    if "AnyElement" in text:
        remedy = (
            "Give the xs:any a namespace that leaves the child out, such as ##other, or put a"
            " required element between the two."
        )
    return (
        f"the content of {owner} is not deterministic: {child} can match two parts of it, which"
        f" XSD forbids (Unique Particle Attribution). {remedy}"
    )
