"""Makes Python names out of XML names and codes."""

from __future__ import annotations

import keyword
import re
import unicodedata

_SYMBOLS = {
    "+": "PLUS", "-": "MINUS", ".": "DOT", "/": "SLASH", "*": "STAR", "%": "PERCENT", "<": "LT",
    ">": "GT", "=": "EQ", "&": "AND", "#": "HASH", "@": "AT", ":": "COLON", "_": "UNDERSCORE",
    "(": "OPEN", ")": "CLOSE",
}  # fmt: skip
# A field with one of these names would hide what the class body needs.
IN_CLASS_BODY = frozenset(
    ["bool", "bytes", "dict", "field", "float", "int", "list", "object", "str"]
)


def words(name: str) -> list[str]:
    """`CO2TransferPoint` is CO2, Transfer, Point; `N2OActivity` is N2O, Activity."""
    found = []
    for run in re.findall(r"[^\W_]+", name):
        start = 0
        for index in range(1, len(run)):
            before, after = run[:index].rstrip("0123456789")[-1:], run[index + 1 : index + 2]
            is_plural = after == "s" and not run[index + 2 : index + 3].islower()
            if run[index].isupper() and (before.islower() or (after.islower() and not is_plural)):
                found.append(run[start:index])
                start = index
        found.append(run[start:])
    return found


def _plain_words(name: str) -> list[str]:
    """Latin letters lose their accents; other scripts stay as they are."""
    letters = []
    for letter in unicodedata.normalize("NFKC", name):
        base = unicodedata.normalize("NFD", letter)[0]
        letters.append(base if base.isascii() else letter if f"a{letter}".isidentifier() else "_")
    return words("".join(letters))


def _identifier(name: str, filler: str) -> str:
    name = unicodedata.normalize("NFKC", name)
    return name if name.isidentifier() else f"{filler}{name}".rstrip("_")


def class_name(name: str) -> str:
    return _identifier("".join(word.capitalize() for word in _plain_words(name)), "Type")


def field_name(name: str) -> str:
    found = _identifier("_".join(_plain_words(name)).lower(), "value_")
    return f"{found}_" if keyword.iskeyword(found) or found in IN_CLASS_BODY else found


def member_name(code: str) -> str:
    """Keeps all that tells codes apart, except case and the separator between two words."""
    parts: list[str] = []
    pieces = re.findall(r"[^\W_]+|[\W_]", code)
    for index, piece in enumerate(pieces):
        between = (
            0 < index < len(pieces) - 1
            and pieces[index - 1].isalnum()
            and pieces[index + 1].isalnum()
        )
        if (
            piece.isalnum()
            and unicodedata.normalize("NFKC", piece) == piece
            and f"a{piece}".isidentifier()
        ):
            parts += words(piece) if piece.isalpha() else [piece]
        elif not (piece == " " and 0 < index < len(pieces) - 1) and not (between and piece in "-_"):
            parts += [_symbol(character) for character in piece]
    return _identifier("_".join(parts).upper(), "VALUE_") if parts else "EMPTY"


def _symbol(character: str) -> str:
    if character in _SYMBOLS or (character.isalnum() and character.isascii()):
        return _SYMBOLS.get(character, character)
    # The names of later characters depend on the version of Python.
    name = unicodedata.ucd_3_2_0.name(character, f"U{ord(character):04X}")
    return re.sub(r"\W", "_", name.removesuffix(" SIGN").removesuffix(" MARK"))


def style(code: str) -> tuple[bool, bool, frozenset[str]]:
    """The case and separators of a code, to tell which of two fits the rest of its list."""
    return code.isupper(), code.islower(), frozenset(code) & frozenset("-_ ")
