"""Reads and writes the unparsed entities of a DOCTYPE, which values of xs:ENTITY name."""

from __future__ import annotations

import re
from typing import Any

from lxml import etree

from .parsing import Node

_QUOTED = r"""(?:"[^"]*"|'[^']*')"""
_DECLARATION = re.compile(
    rf"""<!--.*?-->|<!(?:NOTATION|ENTITY|ATTLIST)(?:[^"'>]|{_QUOTED})*>""", re.S
)
_NDATA = re.compile(r"\sNDATA [^\s\"']+>$")


def unparsed_entities(node: Node) -> set[str]:
    """The names of the unparsed entities in the document of `node`."""
    dtd: Any = node.getroottree().docinfo.internalDTD
    if dtd is None:
        return set()
    # libxml2 keeps the name of the notation as the content.
    return {one.name for one in dtd.entities() if one.system_url is not None and one.content}


def entity_declarations(root: Node) -> str:
    """The declarations of the unparsed entities and notations, one a line. Empty with no entity."""
    if not unparsed_entities(root):
        return ""
    text = etree.tostring(root.getroottree(), encoding="unicode")
    subset = text[: len(text) - len(etree.tostring(root, encoding="unicode"))]
    declarations = _DECLARATION.findall(subset)
    kept = [one for one in declarations if one.startswith("<!NOTATION") or _NDATA.search(one)]
    return "\n".join(sorted(kept))


def with_doctype(root: str, declarations: str) -> str:
    """Puts a DOCTYPE before the text of a root element, unless there is nothing to declare."""
    if not declarations:
        return root
    margin, _, rest = root.partition("<")
    name = re.split(r"[\s/>]", rest, maxsplit=1)[0]
    return f"{margin}<!DOCTYPE {name} [\n{declarations}\n]>\n<{rest}"
