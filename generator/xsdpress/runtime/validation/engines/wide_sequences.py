"""Relaxes long sequences for libxml2, whose time to compile one is cubic in its optional elements.

Two thousand take it half a minute. As a repeated choice they take a tenth of a second, and the
model's automaton checks their order and number.
"""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import groupby

from lxml import etree

from ...xml.names import XS
from ...xml.parsing import Node, parse
from ..bundle import Bundle

#: So many elements in a row are relaxed.
SHORTEST_RUN = 16
_COUNT = re.compile("[0-9]{1,9}")


def with_relaxed_sequences(bundle: Bundle) -> Bundle:
    """A schema that accepts more documents, and that compiles only if the original does."""
    roots = {name: parse(data).root for name, data in bundle.files.items()}
    for root in roots.values():
        for sequence in list(root.iter(f"{{{XS}}}sequence")):
            for is_plain, particles in groupby(list(sequence), key=_is_plain_element):
                run = list(particles)
                if is_plain and len(run) >= SHORTEST_RUN and _have_distinct_names(run):
                    _relax(run)
    return replace(bundle, files={name: etree.tostring(root) for name, root in roots.items()})


def _is_plain_element(particle: Node) -> bool:
    """Whether it is an element whose counts are correct, so that dropping them hides no error."""
    least, most = particle.get("minOccurs", "1"), particle.get("maxOccurs", "1")
    if particle.tag != f"{{{XS}}}element" or not _COUNT.fullmatch(least):
        return False
    return most == "unbounded" or bool(_COUNT.fullmatch(most) and int(most) >= max(int(least), 1))


def _have_distinct_names(elements: list[Node]) -> bool:
    """In a choice, libxml2 would merge two namesakes that make the sequence ambiguous."""
    names = {one.get("name") or one.get("ref", "").rpartition(":")[2] for one in elements}
    return len(names) == len(elements)


def _relax(run: list[Node]) -> None:
    choice = etree.Element(f"{{{XS}}}choice", minOccurs="0", maxOccurs="unbounded")
    run[0].addprevious(choice)
    for element in run:
        element.attrib.update({"minOccurs": "1", "maxOccurs": "1"})
        choice.append(element)
