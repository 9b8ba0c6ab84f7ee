"""The characters that generated texts are made of, and which of them a class safely matches."""

from __future__ import annotations

import string
from collections.abc import Iterable, Iterator
from contextlib import suppress

# The one table that every version of Python has, and that libxml2's own old table agrees with.
from unicodedata import ucd_3_2_0

from ..runtime.schema.patterns.characters import (
    CharacterClass,
    CharacterGroup,
    CharacterRange,
    MultiCharacterEscape,
    PatternError,
    UnicodeProperty,
    block_points,
    contains,
)

WHITESPACE = " \t\n\r"
#: The code points that an XML document can hold.
XML_CHARACTERS = (9, 11, 13, 14, 32, 0xD800, 0xE000, 0xFFFE, 0x10000, 0x110000)
#: From the most ordinary to the least. Beyond ASCII there is something of every category.
_ALPHABET = (
    string.ascii_uppercase
    + "1234567890"
    + string.ascii_lowercase
    + "-._/:+@#,;=*()!?%$[]{}|~^`\\'\"&<> "
    + "éçãÉÑßøΩλЖя中あא\u01c5\u02b0\u0301\u0903\u20dd\u0663\u2167½\u203f–«»“”¿×€¨©"
    + "\u00a0\u2028\u2029\u200d\ue000\U0001d11e\u0378\t\n\r"
)


def is_xml(character: str) -> bool:
    return contains(XML_CHARACTERS, character)


def alphabet_for(classes: Iterable[CharacterClass]) -> list[str]:
    """The usual alphabet, then some members of each class, in case it has none of the usual."""
    alphabet = list(_ALPHABET)
    for characters in classes:
        alphabet += _some_members(characters)
    return [one for one in dict.fromkeys(alphabet) if is_xml(one)]


def _some_members(characters: CharacterClass) -> Iterator[str]:
    if isinstance(characters, CharacterGroup):
        for member in characters.members:
            yield from _some_members(member)
        if characters.subtracted:
            yield from _some_members(characters.subtracted)
    elif isinstance(characters, CharacterRange):
        yield from (characters.first, characters.last)
        if characters.first > "~":
            first, last = ord(characters.first), ord(characters.last)
            yield from map(chr, range(first, last, (last - first) // 8 + 1))
    elif isinstance(characters, UnicodeProperty) and characters.name.startswith("Is"):
        with suppress(PatternError):
            yield from _some_of_block(characters.name)


def _some_of_block(name: str) -> list[str]:
    """About a dozen characters from the start of a Unicode block, assigned ones if it has any."""
    edges = block_points(name)
    members: list[str] = []
    for start, end in zip(edges[::2], edges[1::2], strict=True):
        members += map(chr, range(start, end)[: 128 - len(members)])
    assigned = [one for one in members if not ucd_3_2_0.category(one).startswith("C")] or members
    return assigned[:: len(assigned) // 12 + 1]


def safely_matches(characters: CharacterClass, character: str, is_excluding: bool = False) -> bool:
    """Whether every validator takes `character` to be in the class.

    Inside a negated or subtracted class (`is_excluding`), a match keeps the character out of the
    text, so there a character that validators disagree on counts as a match.
    """
    if isinstance(characters, CharacterRange):
        return characters.first <= character <= characters.last
    if isinstance(characters, UnicodeProperty):
        return _has_property(characters.name, character) != characters.is_negated
    if isinstance(characters, MultiCharacterEscape):
        if _is_disputed(characters.letter, character):
            return is_excluding
        return _matches_escape(characters.letter, character) != characters.is_negated
    if characters.subtracted and safely_matches(characters.subtracted, character, not is_excluding):
        return False
    members_exclude = is_excluding != characters.is_negated
    is_member = any(safely_matches(one, character, members_exclude) for one in characters.members)
    return is_member != characters.is_negated


def _has_property(name: str, character: str) -> bool:
    if not name.startswith("Is"):
        return ucd_3_2_0.category(character).startswith(name)
    try:
        return contains(block_points(name), character)
    except PatternError:  # XSD 1.1 lets an unknown block match anything.
        return True


def _matches_escape(letter: str, character: str) -> bool:
    category = ucd_3_2_0.category(character)
    if letter == "s":
        return character in WHITESPACE
    if letter == "d":
        return category == "Nd"
    if letter == "w":
        return category[0] not in "PZC"
    if letter == "c" and (category in ("Nd", "Mn", "Mc") or character in ".-·"):
        return True
    return _starts_name(character)


def _is_disputed(letter: str, character: str) -> bool:
    r"""Some validators read \w and \s as Python does, and \i and \c as XML 1.1 does."""
    if letter == "s":
        return character.isspace() and character not in WHITESPACE
    if letter == "w":
        is_python_word = character == "_" or ucd_3_2_0.category(character)[0] in "LN"
        return _matches_escape("w", character) != is_python_word
    return letter in "ic" and character > "\xff" and not _starts_name(character)


def _starts_name(character: str) -> bool:
    is_letter = ucd_3_2_0.category(character) in ("Lu", "Ll", "Lo") and character not in "ªµº"
    return is_letter or character in "_:"
