"""The characters that patterns draw on, and the classes of the XSD dialect."""

from __future__ import annotations

import string
from collections.abc import Callable
from itertools import islice
from typing import Any, TypeAlias

# The one table that every version of Python has, and that libxml2's own old table agrees with.
from unicodedata import ucd_3_2_0

Test: TypeAlias = Callable[[str], bool]

#: From the most ordinary to the least. Beyond ASCII there is something of every category.
ALPHABET = (
    string.ascii_uppercase
    + "1234567890"
    + string.ascii_lowercase
    + "-._/:+@#,;=*()!?%$[]{}|~^`\\'\"&<> "
    + "éçãÉÑßøΩλЖя中あא\u01c5\u02b0\u0301\u0903\u20dd\u0663\u2167½\u203f–«»“”¿×€¨©"
    + "\u00a0\u2028\u2029\u200d\ue000\U0001d11e\u0378\t\n\r"
)
_BLANK = " \t\n\r"


def category(character: str) -> str:
    return ucd_3_2_0.category(character)


def is_xml(character: str) -> bool:
    point = ord(character)
    return (
        character in _BLANK
        or 0x20 <= point < 0xD800
        or 0xE000 <= point < 0xFFFE
        or (point > 0xFFFF)
    )


def _starts_name(character: str) -> bool:
    is_letter = category(character) in ("Lu", "Ll", "Lo") and character not in "ªµº"
    return is_letter or character in "_:"


ESCAPES: dict[str, Test] = {
    "s": lambda c: c in _BLANK,
    "d": lambda c: category(c) == "Nd",
    "w": lambda c: category(c)[0] not in "PZC",
    "i": _starts_name,
    "c": lambda c: _starts_name(c) or category(c) in ("Nd", "Mn", "Mc") or c in ".-·",
}
#: What validators disagree on: some read \w and \s as Python does, and \i and \c as XML 1.1 does.
DISPUTED: dict[str, Test] = {
    "s": lambda c: c.isspace() and c not in _BLANK,
    "w": lambda c: ESCAPES["w"](c) != (c == "_" or category(c)[0] in "LN"),
    "i": lambda c: c > "\xff" and not _starts_name(c),
    "c": lambda c: c > "\xff" and not _starts_name(c),
}


def named_class(name: str) -> tuple[Test, str]:
    r"""What `\p{name}` matches, and some members that the alphabet may lack."""
    if not name.startswith("Is"):
        return (lambda c: category(c).startswith(name)), ""
    from elementpath.regex import unicode_block

    try:
        block: Any = unicode_block(name[2:])
    except KeyError:  # XSD 1.1 lets an unknown block match anything.
        return (lambda c: True), ""
    first = [chr(point) for point in islice(block, 128)]
    assigned = [c for c in first if category(c)[0] != "C"] or first
    return (lambda c: ord(c) in block), "".join(assigned[:: len(assigned) // 12 + 1])
