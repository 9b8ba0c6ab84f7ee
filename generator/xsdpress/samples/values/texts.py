"""Proposes strings, names, URIs and binary values of the length that a type wants."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterator
from itertools import count
from math import inf

from ...runtime.schema.model import SimpleType
from ...runtime.schema.patterns.builtin import BUILTIN_PATTERNS, NCNAME
from ..rng import Rng

#: Nothing longer is made, even where a type allows it.
LONGEST = 1_000_000
#: A maximum length above this is not tried as an extreme.
_LONGEST_EXTREME = 5000
_B64 = "[A-Za-z0-9+/]"
_LEXICAL = {
    **BUILTIN_PATTERNS,
    **dict.fromkeys(("QName", "NOTATION"), f"(xs:)?{NCNAME}"),
    "ENTITY": NCNAME,
    "base64Binary": f"({_B64}{{4}})*({_B64}{{2}}[AEIMQUYcgkosw048]=|{_B64}[AQgw]==)?",
    "anyURI": r"[^\s%\[\]]*",
}
_BY_WHITESPACE = {"preserve": r"(.|\n|\r)*", "replace": r"[\S ]*"}
_COLLAPSED = r"(\S+( \S+)*)?"
_WORDS = (
    *("alpha", "Bravo", "delta 42", "north", "São Paulo", "Ærø", "Ωμέγα", "日本語", "0", "007"),
    *("a & b", "<tag>", '"quoted"', "it's", "]]>", "&amp;", "100%", "{x}", "a\\b", "\U0001d11e"),
    *("true", "1.50", "null"),
    *("two  spaces", "tab\there", "line\nbreak", "cr\rhere", "no\u00a0break"),
)
_URIS = ("https://example.com/a?b=1&c=2#d", "urn:example:item:7", "../relative/path", "#part")
_LANGUAGES = ("en", "pt-BR", "de", "fr-CA", "es", "zh-Hant", "nl", "x-private", "haw", "x")


def lexical(simple: SimpleType) -> str:
    """A pattern for the type's texts with their whitespace normalised, as facets see them."""
    return _LEXICAL.get(simple.builtin) or _BY_WHITESPACE.get(simple.whitespace, _COLLAPSED)


def lengths(simple: SimpleType) -> tuple[int, float]:
    """The minimum and maximum length, in the type's own unit: characters, bytes or items."""
    facets = simple.facets
    if facets.length is not None:
        return facets.length, facets.length
    if facets.max_length is None:
        return facets.min_length or 0, inf
    return facets.min_length or 0, facets.max_length


def character_lengths(simple: SimpleType) -> tuple[int, float]:
    """The minimum and maximum length of an atomic type's text, in characters."""
    low, high = lengths(simple)
    if simple.primitive == "hexBinary":
        return 2 * low, 2 * high
    if simple.primitive == "base64Binary":
        if high != inf:
            high = (high + 2) // 3 * 4
        return (low + 2) // 3 * 4, high
    if simple.primitive in ("QName", "NOTATION"):
        return 0, inf
    return low, high


def sized(simple: SimpleType, text: str, size: int) -> str:
    """`text`, cut or lengthened to `size`, and encoded if the type is binary."""
    size = min(size, LONGEST)
    if simple.primitive.endswith("Binary"):
        data = ((text.encode() or b"x") * size)[:size]
        if simple.primitive == "hexBinary":
            return data.hex().upper()
        return base64.b64encode(data).decode()
    if simple.builtin == "language" and len(text) != size:
        return ("en" + "-abcd" * size)[: max(size - 1, 0)] + "x"[:size]
    padding = text or "x"
    if " " in text:
        padding = f" {text}"
    text = (text + padding * (size // len(padding) + 1))[:size]
    if text.endswith(" "):
        return text[:-1] + "x"
    return text


def fitted(simple: SimpleType, text: str, suffix: str = "") -> str:
    """`text` and `suffix`, made a name if the type is one, and brought within its lengths."""
    if simple.builtin in ("NCName", "ID", "IDREF", "Name", "NMTOKEN", "ENTITY"):
        text = re.sub(r"[^\w.-]+", "-", text, flags=re.ASCII)
        suffix = suffix.replace(" ", "-")
    low, high = lengths(simple)
    if len(text + suffix) > high and not simple.primitive.endswith("Binary"):
        suffix = suffix.lstrip(" -")
        room = max(int(high) - len(suffix), 0)
        text = text[: room + 1].rpartition(" ")[0] or text[:room]
    text += suffix
    return sized(simple, text, int(min(max(len(text), low), high)))


def ordinary(simple: SimpleType, guess: str) -> Iterator[str]:
    """The guess, then endless numbered variants of it."""
    if simple.builtin == "language":
        yield from _LANGUAGES
    yield fitted(simple, guess)
    numbered = re.fullmatch(r"(.*?)([0-9]+)", guess)
    separator = " " if " " in guess else "-"
    for number in count(2):
        if numbered:
            digits = str(int(numbered[2]) + number - 1).zfill(len(numbered[2]))
            yield fitted(simple, numbered[1], digits)
        else:
            yield fitted(simple, guess, f"{separator}{number}")
        if number > 9:
            yield fitted(simple, str(number)[::-1])


def extremes(simple: SimpleType, guess: str) -> Iterator[str]:
    low, high = lengths(simple)
    if not simple.primitive.endswith("Binary"):
        guess = fitted(simple, guess)
    for size in (low, high, low + 1, high - 1):
        if 0 <= size <= max(_LONGEST_EXTREME, low):
            yield sized(simple, guess, int(size))


def random_value(simple: SimpleType, rng: Rng) -> str:
    if simple.builtin == "language":
        return rng.pick(_LANGUAGES)
    if simple.primitive == "anyURI":
        return fitted(simple, rng.pick(_URIS))
    text = " ".join(rng.pick(_WORDS) for _ in range(rng.between(1, 3)))
    if simple.whitespace != "preserve":
        text = " ".join(text.split())
    elif rng.happens(0.1):
        text = f" {text} "
    low, high = lengths(simple)
    is_free_text = simple.primitive == "string" and simple.builtin not in _LEXICAL
    if is_free_text and low <= len(text) <= high:
        return text
    return fitted(simple, text)
