"""Rewrites a schema into one of the same meaning that the engines read correctly."""

from __future__ import annotations

import re
from dataclasses import replace
from functools import lru_cache

from lxml import etree

from ..xml.names import XS
from ..xml.parsing import Node, parse
from .bundle import Bundle

_MAX_OCCURS_ZERO = re.compile(rb'maxOccurs="[+-]?0+"')
_PATTERN_WITH_BRANCHES = re.compile(rb'pattern value="[^"|]*\|')
_PROHIBITED = (
    "(//xs:sequence | //xs:choice | //xs:all)/xs:*[number(translate(@maxOccurs, '+', '')) = 0]"
    "[not(.//xs:key | .//xs:unique)]"  # A keyref may name them.
)


def rewritten(bundle: Bundle) -> Bundle:
    """The bundle itself if it needs no change."""
    changed = {}
    for name, data in bundle.files.items():
        if has_prohibited_particles(data) or _PATTERN_WITH_BRANCHES.search(data):
            changed[name] = _rewritten_file(data)
    if not changed:
        return bundle
    return replace(bundle, files={**bundle.files, **changed})


@lru_cache(maxsize=16)  # The schemas of a family have the same files.
def _rewritten_file(data: bytes) -> bytes:
    root = parse(data).root
    _remove_prohibited(root)
    _split_patterns(root)
    return etree.tostring(root)


def has_prohibited_particles(data: bytes) -> bool:
    """Whether a file of a schema may have a particle with maxOccurs="0"."""
    return _MAX_OCCURS_ZERO.search(data) is not None


def _remove_prohibited(root: Node) -> None:
    """Removes the particles with maxOccurs="0", which by the specification do not exist.

    libxml2 accepts such an element at the end of its parent and demands it in xs:all. Both engines
    take it for an empty branch of a choice.
    """
    for particle in root.xpath(_PROHIBITED, namespaces={"xs": XS}):
        particle.getparent().remove(particle)


def _split_patterns(root: Node) -> None:
    r"""Makes a facet of each branch of a pattern. libxml2 takes 24 digits for `\d{11}|\d{14}`."""
    from ..schema.patterns.libxml2_gaps import branches

    for facet in list(root.iter(f"{{{XS}}}pattern")):
        first, *others = branches(facet.get("value", ""))
        facet.set("value", first)
        for branch in reversed(others):
            facet.addnext(etree.Element(facet.tag, value=branch))
