"""Encodes a written document, with character references for what the encoding lacks."""

from __future__ import annotations

import codecs
import re
from functools import lru_cache

from ..findings import Refusal
from ..language import N_
from ..xml.decoding import is_utf8
from ..xml.escaping import cdata_sections

_ASCII = "\t\n" + "".join(map(chr, range(32, 127)))
#: The IANA names of those of Python's codecs whose own names other parsers do not know.
_IANA_NAMES = (
    (r"iso8859-(\d+)", r"ISO-8859-\1"),
    (r"cp(125\d|874)", r"windows-\1"),
    (r"utf-(16|32)-([bl]e)", r"UTF-\1\2"),
    (r"iso2022_(.*)", r"ISO-2022-\1"),
    ("utf-8-sig", "UTF-8"),
    ("ascii", "US-ASCII"),
    ("shift_jis", "Shift_JIS"),
    ("mac-roman", "macintosh"),
)
#: What a written document is made of: a CDATA section, a tag, or text.
_PIECE = re.compile(r"<!\[CDATA\[(?P<cdata>.*?)\]\]>|(?P<tag><[^>]*>)|[^<]+", re.S)


@lru_cache(maxsize=32)
def declared_name(encoding: str) -> str:
    """The name for the XML declaration. Raises ValueError if XML cannot be written in it."""
    try:
        codec = codecs.lookup(encoding).name
        keeps_ascii = _ASCII.encode(codec) == _ASCII.encode()
    except (LookupError, ValueError):
        raise ValueError(f"{encoding!r} is not a known text encoding") from None
    is_unicode = codec.startswith(("utf-8", "utf-16", "utf-32"))
    if not (is_unicode or keeps_ascii) or "escape" in codec:
        raise ValueError(f"XML cannot be written in {encoding}, which does not extend ASCII")
    name = codec.upper().replace("_", "-")
    for pattern, template in _IANA_NAMES:
        if found := re.fullmatch(pattern, codec):
            name = found.expand(template).replace("le", "LE").replace("be", "BE")
    return encoding if encoding.upper() == name.upper() else name


def encode(text: str, encoding: str, *, is_declared: bool) -> bytes:
    """The bytes of `text`, which any XML parser reads back as that text."""
    if declared_name(encoding).upper().startswith("UTF"):
        return text.encode(encoding)
    beyond_ascii = set(text).difference(_ASCII)
    if is_declared:
        lacking = {character for character in beyond_ascii if not _has(encoding, character)}
        data = _with_references(text, lacking, encoding).encode(encoding)
        if data.isascii() or not is_utf8(data):
            return data
    # A parser would take these bytes for UTF-8, or for UTF-8 under a wrong declaration.
    return _with_references(text, beyond_ascii, encoding).encode(encoding)


def _has(encoding: str, character: str) -> bool:
    # Many programs read the C1 controls of ISO 8859 as the punctuation of a Windows code page.
    if "\x80" <= character <= "\x9f":
        return False
    return character.encode(encoding, "ignore").decode(encoding, "ignore") == character


def _with_references(text: str, lacking: set[str], encoding: str) -> str:
    """Replaces the `lacking` characters. A CDATA section is split around them."""
    if not lacking:
        return text
    references = {ord(character): f"&#{ord(character)};" for character in lacking}

    def replaced(piece: re.Match[str]) -> str:
        if lacking.isdisjoint(piece[0]):
            return piece[0]
        if piece["cdata"]:
            return cdata_sections(piece["cdata"], "".join(lacking))
        if piece["tag"]:
            _check_names(piece["tag"], lacking, encoding)
        return piece[0].translate(references)

    return _PIECE.sub(replaced, text)


def _check_names(tag: str, lacking: set[str], encoding: str) -> None:
    """Refuses a name with a lacking character, since a reference cannot stand in a name."""
    for name in re.findall(r"[^ <>/=]+", re.sub(r'"[^"]*"', "", tag)):
        if not lacking.isdisjoint(name):
            template = N_(
                "The name {name} cannot be written in {encoding} with these options. Use UTF-8."
            )
            raise Refusal("xml.encoding", template, name=name, encoding=encoding)
