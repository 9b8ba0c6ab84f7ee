"""Escapes text for XML."""

from __future__ import annotations

import re
from typing import Any

from ..findings import Refusal, refuse_type
from ..language import N_

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def escape(text: Any) -> str:
    """Escapes character data. Refuses what is not a string, and characters that XML lacks."""
    if text.__class__ is not str:
        if not isinstance(text, str):
            refuse_type(text, "str")
        text = str.__str__(text)
    if "&" in text or "<" in text or ">" in text:
        text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    if not text.isprintable():
        if found := _NOT_XML.search(text):
            template = N_("The character {character} cannot be written in XML.")
            raise Refusal("value.character", template, character=f"U+{ord(found[0]):04X}")
        text = text.replace("\r", "&#13;")
    return text  # type: ignore[no-any-return]


def quote(escaped: str) -> str:
    """Escapes further what `escape` gave, for an attribute value in double quotes."""
    if '"' in escaped or not escaped.isprintable():
        return escaped.replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
    return escaped


def cdata_sections(text: str, lacking: str = "") -> str:
    """`text` as CDATA. A carriage return and the `lacking` characters stand between sections."""
    parts = []
    for index, piece in enumerate(re.split(f"([\r{re.escape(lacking)}])", text)):
        if index % 2:
            parts.append(f"&#{ord(piece)};")
        elif piece:
            parts.append(f"<![CDATA[{piece.replace(']]>', ']]]]><![CDATA[>')}]]>")
    return "".join(parts)
