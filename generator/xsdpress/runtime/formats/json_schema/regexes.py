"""Writes regular expressions that JavaScript, Python and RE2 read alike, with no lookaround."""

from __future__ import annotations

import sys
from decimal import Decimal
from math import inf

from ...schema.patterns.characters import CodePoints, code_points
from ...schema.patterns.parser import parse
from ...schema.patterns.terms import Character, Choice, Repeat, Term

_ASCII_END = 128
_SURROGATES = range(0xD800, 0xE000)
#: A class with more ranges than this outside ASCII is widened to one range there.
_MOST_RANGES = 6
_QUANTIFIERS = {(0, 1): "?", (0, inf): "*", (1, inf): "+"}


def from_xsd(patterns: tuple[str, ...], *, is_ascii: bool) -> str:
    """Matches the texts that match one of the XSD patterns. Raises `PatternError`.

    With `is_ascii`, the texts are known to have no other characters.
    """
    return whole(*(_term(parse(pattern), is_ascii) for pattern in patterns))


def whole(*alternatives: str) -> str:
    """Matches a text that is one of the alternatives from start to end."""
    return f"^(?:{'|'.join(alternatives)})$"


def _term(term: Term, is_ascii: bool) -> str:
    if isinstance(term, Character):
        return _character_class(code_points(term.characters), is_ascii)
    parts = [_term(part, is_ascii) for part in term.parts]
    if isinstance(term, Choice):
        return f"(?:{'|'.join(parts)})"
    if not isinstance(term, Repeat):
        return "".join(parts)
    if isinstance(term.body, Character | Choice):
        return parts[0] + _quantifier(term)
    return f"(?:{parts[0]}){_quantifier(term)}"


def _quantifier(repeat: Repeat) -> str:
    least, most = repeat.min_count, repeat.max_count
    if (least, most) in _QUANTIFIERS:
        return _QUANTIFIERS[least, most]
    if least == most:
        return f"{{{least}}}"
    if most == inf:
        return f"{{{least},}}"
    return f"{{{least},{most}}}"


def _character_class(points: CodePoints, is_ascii: bool) -> str:
    ranges = [(start, end - 1) for start, end in zip(points[::2], points[1::2], strict=True)]
    inside = [(first, min(last, _ASCII_END - 1)) for first, last in ranges if first < _ASCII_END]
    outside = [(max(first, _ASCII_END), last) for first, last in ranges if last >= _ASCII_END]
    if is_ascii:
        outside = []
    if len(outside) > _MOST_RANGES:
        # Listing all of Unicode's letters or digits would bury the pattern.
        outside = [(outside[0][0], sys.maxunicode)]
    ranges = inside + outside
    if not ranges:
        return r"[^\s\S]"
    text = "".join(_range(first, last) for first, last in ranges)
    if len(text) == 1 and (text.isalnum() or text in " :/_"):
        return text
    return f"[{text}]"


def _range(first: int, last: int) -> str:
    # JSON in UTF-8 cannot hold half of a surrogate pair.
    if first in _SURROGATES:
        first = _SURROGATES.start - 1
    if last in _SURROGATES:
        last = _SURROGATES.stop
    if first == last:
        return _in_class(first)
    return f"{_in_class(first)}-{_in_class(last)}"


def _in_class(point: int) -> str:
    character = chr(point)
    if character in "\\]-[^":
        return f"\\{character}"
    if point < 0x100 and (character in "&|~" or not character.isprintable()):
        return f"\\x{point:02x}"
    return character


def equal_to(number: Decimal) -> str:
    """Matches every spelling of a decimal number."""
    integer, fraction = _digits(number)
    sign = r"\+?"
    if number < 0:
        sign = "-"
    elif number == 0:
        sign = "[+-]?"
    if fraction:
        return rf"{sign}0*{integer}\.{fraction}0*"
    return rf"{sign}0*{integer}(?:\.0*)?"


def greater_magnitude(number: Decimal) -> str:
    """Matches an unsigned decimal number that is greater than the magnitude of `number`."""
    integer, fraction = _digits(number)
    options = [f"[1-9][0-9]{{{len(integer)},}}(?:\\.[0-9]*)?"]
    for index, digit in enumerate(integer):
        if digit != "9":
            rest = len(integer) - index - 1
            options.append(f"{integer[:index]}[{int(digit) + 1}-9][0-9]{{{rest}}}(?:\\.[0-9]*)?")
    for index, digit in enumerate(fraction):
        if digit != "9":
            options.append(f"{integer}\\.{fraction[:index]}[{int(digit) + 1}-9][0-9]*")
    options.append(f"{integer}\\.{fraction}0*[1-9][0-9]*")
    return f"0*(?:{'|'.join(options)})"


def _digits(number: Decimal) -> tuple[str, str]:
    """The digits before and after the point, without leading and trailing zeros."""
    integer, _, fraction = format(number.copy_abs(), "f").partition(".")
    return integer.lstrip("0"), fraction.rstrip("0")
