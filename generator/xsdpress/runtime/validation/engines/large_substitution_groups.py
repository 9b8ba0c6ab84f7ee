"""Spares libxml2 a time that is cubic in the size of a substitution group in a repeated choice.

When the head stands alone in a choice of its own, all members lead to one state of the automaton.
"""

from __future__ import annotations

from dataclasses import replace

from lxml import etree

from ...xml.names import XS
from ...xml.parsing import parse
from ..bundle import Bundle

_REFERENCES = etree.XPath(
    "//xs:choice/xs:element[@ref][not(@maxOccurs != '1')][not(@minOccurs[. != '0' and . != '1'])]",
    namespaces={"xs": XS},
)


def with_heads_set_apart(bundle: Bundle) -> Bundle:
    """A schema of the same meaning, in which no head is directly a branch among others."""
    roots = {name: parse(data).root for name, data in bundle.files.items()}
    heads = {
        element.get("substitutionGroup", "").rpartition(":")[2]
        for root in roots.values()
        for element in root.iterchildren(f"{{{XS}}}element")
    }
    for root in roots.values():
        for reference in _REFERENCES(root):
            if reference.get("ref").rpartition(":")[2] in heads:
                least = reference.attrib.pop("minOccurs", "1")
                choice = etree.Element(f"{{{XS}}}choice", minOccurs=least)
                reference.addprevious(choice)
                choice.append(reference)
    return replace(bundle, files={name: etree.tostring(root) for name, root in roots.items()})
