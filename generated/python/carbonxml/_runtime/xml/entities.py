"""Declares in a document the character entities that its package knows."""

from __future__ import annotations

import re
from collections.abc import Mapping

_REFERENCE = re.compile(rb"&([^#;&\s<]+);")
_OWN_ENTITY = re.compile(rb"<!ENTITY\s+([^\s%]+)")
#: What comes before the root element or the DOCTYPE, and then the DOCTYPE as far as its `[`.
_PROLOG = re.compile(
    rb"""(?:\s|<\?.*?\?>|<!--.*?-->)*+(<!DOCTYPE(?:[^"'\[>]|"[^"]*"|'[^']*')*+(\[)?)?""", re.DOTALL
)


def with_entities(data: bytes, entities: Mapping[str, str]) -> bytes:
    """Adds a declaration for each entity that `data` uses and does not declare. No line moves."""
    names = {name.decode(errors="replace") for name in set(_REFERENCE.findall(data))}
    names &= entities.keys()
    names -= {name.decode(errors="replace") for name in _OWN_ENTITY.findall(data)}
    prolog = _PROLOG.match(data)
    if not names or prolog is None:
        return data
    added = "".join(_declaration(name, entities[name]) for name in sorted(names))
    if not prolog[1]:
        added = f"<!DOCTYPE document [{added}]>"
    elif not prolog[2]:
        added = f" [{added}]"
    return data[: prolog.end()] + added.encode() + data[prolog.end() :]


def _declaration(name: str, text: str) -> str:
    # The replacement text is parsed again, so each reference is escaped twice.
    references = "".join(f"&#38;#{ord(character)};" for character in text)
    return f'<!ENTITY {name} "{references}">'
