"""Writes a JSON value as the text of an XML one."""

from __future__ import annotations

import re
from decimal import Decimal

from ...schema.model import Field, SimpleType
from ...schema.phrases import INTEGER_RANGES
from .parsing import JsonNumber

_EXPONENT = re.compile(r"[eE][+-]?\d{1,3}$")


class PythonDateTime(str):
    """The text of a program's datetime, which at midnight stands for a date too, as in pandas."""

    __slots__ = ()


def lexical(simple: SimpleType | None, field: Field | None, value: object) -> str | None:
    """The text of a value, or None if it has the wrong shape. No number becomes a float."""
    if isinstance(value, bool):
        return _boolean_text(simple, field, value)
    if not isinstance(value, str):
        return None
    text = str(value)
    if isinstance(value, JsonNumber) and simple and simple.primitive not in ("float", "double"):
        if _EXPONENT.search(text):
            text = format(Decimal(text), "f")
        if simple.builtin in INTEGER_RANGES:
            text = re.sub(r"\.0+$", "", text)
    elif isinstance(value, PythonDateTime) and simple and simple.primitive == "date":
        text = re.sub(r"T00:00:00(?!\.)", "", text)
    return text


def _boolean_text(simple: SimpleType | None, field: Field | None, value: bool) -> str | None:
    word = str(value).lower()
    digit = str(int(value))
    if simple is None or simple.primitive == "anySimpleType":
        return word
    if simple.primitive != "boolean":
        return word if word in (code.value for code in simple.codes) else None
    if field and field.fixed == digit:
        return digit
    return word
