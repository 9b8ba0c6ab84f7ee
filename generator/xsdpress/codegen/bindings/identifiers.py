"""Makes Python names out of XML names and codes."""

from __future__ import annotations

import keyword
import re
import unicodedata
from functools import cache

_SYMBOLS = {
    "+": "PLUS", "-": "MINUS", ".": "DOT", "/": "SLASH", "*": "STAR", "%": "PERCENT", "<": "LT",
    ">": "GT", "=": "EQ", "&": "AND", "#": "HASH", "@": "AT", ":": "COLON", "_": "UNDERSCORE",
    "(": "OPEN", ")": "CLOSE",
}  # fmt: skip
# A field with one of these names would hide what the class body needs.
IN_CLASS_BODY = frozenset(
    ["bool", "bytes", "dict", "field", "float", "int", "list", "object", "str"]
)
#: A name in Python source. `\w` alone would stop at a combining mark.
IDENTIFIER = re.compile(r"(?:\w|[^\x00-\x7f])+")


def _is_mark(character: str) -> bool:
    """Tells a combining mark, such as a vowel of Thai or Hindi, which belongs to its letter."""
    return unicodedata.category(character) in ("Mn", "Mc")


def has_marks(text: str) -> bool:
    return not text.isascii() and any(map(_is_mark, text + unicodedata.normalize("NFKC", text)))


def _pieces(text: str) -> list[str]:
    """Splits a text into runs of letters, digits and marks, and single other characters."""
    pieces: list[str] = []
    for piece in re.findall(r"[^\W_]+|[\W_]", text):
        continues = _is_mark(piece[0]) or piece[0].isalnum()
        if pieces and pieces[-1][0].isalnum() and continues:
            pieces[-1] += piece
        else:
            pieces.append(piece)
    return pieces


def words(name: str) -> list[str]:
    """Splits a name into words: `CO2TransferPoint` is CO2, Transfer, Point."""
    found = []
    for chunk in _pieces(name):
        if not chunk[0].isalnum():
            continue
        start = 0
        for index in range(1, len(chunk)):
            if _starts_word(chunk, index):
                found.append(chunk[start:index])
                start = index
        found.append(chunk[start:])
    return found


def _starts_word(name: str, index: int) -> bool:
    """Tells whether a capital starts a word. None does inside `N2O` or `URLs`."""
    if not name[index].isupper():
        return False
    previous_letter = name[:index].rstrip("0123456789")[-1:]
    next_letter = name[index + 1 : index + 2]
    is_plural = next_letter == "s" and not name[index + 2 : index + 3].islower()
    return previous_letter.islower() or (next_letter.islower() and not is_plural)


def _plain_words(name: str) -> list[str]:
    """Splits a name into words, without the accents of its Latin letters."""
    letters: list[str] = []
    for letter in unicodedata.normalize("NFKC", name):
        base = unicodedata.normalize("NFD", letter)[0]
        if _is_mark(letter) and letters and letters[-1].isascii():
            continue
        if base.isascii():
            letters.append(base)
        elif f"a{letter}".isidentifier():
            letters.append(letter)
        else:
            letters.append("_")
    return words("".join(letters))


def _identifier(name: str, filler: str) -> str:
    name = unicodedata.normalize("NFKC", name)
    return name if name.isidentifier() else f"{filler}{name}".rstrip("_")


@cache
def class_name(name: str) -> str:
    return _identifier("".join(word.capitalize() for word in _plain_words(name)), "Type")


@cache
def field_name(name: str) -> str:
    found = _identifier("_".join(_plain_words(name)).lower(), "value_")
    return f"{found}_" if keyword.iskeyword(found) or found in IN_CLASS_BODY else found


@cache
def member_name(code: str) -> str:
    """Names an enum member, losing only the value's case and the separators between words."""
    parts: list[str] = []
    pieces = _pieces(code)
    for index, piece in enumerate(pieces):
        if _is_separator(pieces, index):
            continue
        # Python would make `²` a 2. It only takes apart a letter with a mark.
        is_normalised = unicodedata.normalize("NFKC", piece) == piece or has_marks(piece)
        if not (piece[0].isalnum() and is_normalised and f"a{piece}".isidentifier()):
            parts += map(_symbol, piece)
        elif piece.isalpha():
            parts += words(piece)
        else:
            parts.append(piece)
    if not parts:
        return "EMPTY"
    return _identifier("_".join(parts).upper(), "VALUE_")


def _is_separator(pieces: list[str], index: int) -> bool:
    """Tells whether a piece is an inner space, or a hyphen or underscore between two words."""
    if index in (0, len(pieces) - 1):
        return False
    before, piece, after = pieces[index - 1 : index + 2]
    return piece == " " or (piece in "-_" and before[0].isalnum() and after[0].isalnum())


def _symbol(character: str) -> str:
    if character in _SYMBOLS or (character.isalnum() and character.isascii()):
        return _SYMBOLS.get(character, character)
    # The names of later characters depend on the version of Python.
    name = unicodedata.ucd_3_2_0.name(character, f"U{ord(character):04X}")
    return re.sub(r"\W", "_", name.removesuffix(" SIGN").removesuffix(" MARK"))


def code_style(code: str) -> tuple[bool, bool, frozenset[str]]:
    """Returns the case and the separators of an enumeration value."""
    return code.isupper(), code.islower(), frozenset(code) & frozenset("-_ ")
