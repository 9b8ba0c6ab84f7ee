"""Makes up for the built-in types whose texts libxml2 judges otherwise than the specification."""

from __future__ import annotations

import re

from .model import SimpleType

_YEAR = re.compile(r"^-?0000(?!\d)|^-\d{4}(?!\d)")
_WITH_YEAR = ("dateTime", "date", "gYearMonth", "gYear")
_NAMES = ("Name", "NCName", "NMTOKEN", "ID", "IDREF", "ENTITY", "QName", "NOTATION")
#: An `e` after a digit or a point, with no digits after it.
_BARE_EXPONENT = re.compile(r"[eE](?<=[0-9.].)[+-]?(?!\S)")
#: By primitive type, finds what libxml2 lets pass in a value or in a list of values.
STRAY_CHARACTERS = {
    "base64Binary": re.compile(r"[^A-Za-z0-9+/= \t\r\n]"),
    "duration": re.compile(r"\D\.|\.\D"),
    "float": _BARE_EXPONENT,
    "double": _BARE_EXPONENT,
}


def is_malformed(simple: SimpleType, text: str) -> bool:
    """Whether `text` has a fault that libxml2 overlooks."""
    stray = STRAY_CHARACTERS.get(simple.primitive)
    return bool(stray and stray.search(text))


def in_xsd_1_0(simple: SimpleType, text: str) -> str:
    """A text that is of the built-in type in XSD 1.0 just when `text` is in XSD 1.1.

    XSD 1.1 adds the year zero, `+INF`, newer name characters, and any text as a URI.
    """
    if simple.primitive in _WITH_YEAR:
        # The calendar repeats every 400 years.
        return _YEAR.sub(lambda year: str(2000 + int(year[0]) % 400), text)
    if simple.primitive in ("float", "double") and text == "+INF":
        return "INF"
    if simple.primitive == "anyURI":
        return "a" * len(text)
    if simple.builtin in _NAMES and not text.isascii():
        return "".join(map(_ascii_name_character, text))
    return text


def _ascii_name_character(character: str) -> str:
    """An ASCII character that is allowed in the same places of a name."""
    from .patterns.characters import MultiCharacterEscape, code_points, contains

    if character.isascii():
        return character
    for letter, stand_in in (("i", "a"), ("c", "-")):
        if contains(code_points(MultiCharacterEscape(letter, is_negated=False)), character):
            return stand_in
    return "!"
