"""Finds or makes up an element or an attribute for a wildcard."""

from __future__ import annotations

from collections.abc import Container, Iterator
from itertools import count

from ...runtime.schema.model import Attribute, ComplexType, Element, Schema, Wildcard
from ...runtime.xml.names import XML, XSI, clark
from .draft import Draft, ValueSlot
from .sizes import UNDECLARED
from .strategies import Minimal

#: The namespace of the elements and attributes that are made up for a wildcard.
FOREIGN = "urn:example:extension"


def invented_tag(schema: Schema, wildcard: Wildcard, name: str, taken: Container[str]) -> str:
    """A tag that the wildcard admits and that nothing declares."""
    namespaces = wildcard.namespaces or (FOREIGN, f"{FOREIGN}:other")
    tags = (clark(uri, f"{name}{n or ''}") for n in count() for uri in namespaces)
    declared = (schema.elements, schema.attributes, taken)
    return next(t for t in tags if wildcard.admits(t) and not any(t in known for known in declared))


def element_for(
    schema: Schema, wildcard: Wildcard, siblings: Container[str], style: Minimal
) -> Draft:
    """A declared element where the wildcard needs one, and otherwise mostly an invented one."""
    rng = style.variety
    is_strict = wildcard.process == "strict"
    if is_strict or (wildcard.process == "lax" and rng and rng.happens(0.3)):
        usable = _usable_elements(wildcard, siblings, style)
        if usable:
            chosen = style.choose(usable, style.sizes.of_element)
            return Draft(chosen.tag, chosen)
    node = Draft(
        invented_tag(schema, wildcard, "Extension", siblings), grown=True, retyped=is_strict
    )
    node.type = schema.types["xs:string"] if is_strict else None
    node.text = "Example extension"
    if rng and not is_strict and rng.happens(0.5):
        node.text = rng.pick(("", "a < b & c", "Ærø "))
        node.attributes["note"] = ValueSlot(rng.pick(("", "1", 'say "so"')), pinned=True)
        for _ in range(rng.between(0, 2)):
            inner = Draft(clark(FOREIGN, "Part"), text=rng.pick(("", "007")), grown=True)
            node.add(inner).tail = rng.pick(("", "", " and "))
    return node


def _usable_elements(wildcard: Wildcard, siblings: Container[str], style: Minimal) -> list[Element]:
    """The global elements that can stand for the wildcard, the smallest first."""
    sizes = style.sizes
    usable = [one for one in sizes.admitted(wildcard) if sizes.of_element(one) < UNDECLARED]
    usable.sort(key=sizes.of_element)
    # A sibling's name is confusing here, but may be the only way out of a recursion.
    others = [one for one in usable if one.tag not in siblings]
    if wildcard.process == "strict" and (style.only_required or not others):
        return usable
    return others


def _is_usable(schema: Schema, attribute: Attribute, style: Minimal) -> bool:
    # A second ID on one element is not valid, and xml:space changes how text is read.
    if schema.simple(attribute.type).builtin == "ID" or attribute.namespace in (XML, XSI):
        return False
    return attribute.type not in style.sizes.unsatisfiable


def attributes_for(schema: Schema, owner: ComplexType, style: Minimal) -> Iterator[str]:
    """The tags of attributes for xs:anyAttribute, which only a random document has."""
    wildcard, rng = owner.any_attribute, style.variety
    if not wildcard or not rng or not rng.happens(0.4):
        return
    own = {attribute.tag for attribute in owner.attributes}
    declared = [
        tag
        for tag, attribute in schema.attributes.items()
        if wildcard.admits(tag) and tag not in own and _is_usable(schema, attribute, style)
    ]
    if declared and (wildcard.process == "strict" or rng.happens(0.3)):
        yield rng.pick(declared)
    elif wildcard.process != "strict" and not {XML, XSI} & set(wildcard.namespaces or ()):
        yield invented_tag(schema, wildcard, "extra", own)
