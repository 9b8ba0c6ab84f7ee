"""Spells a JSON value as the text of an XML one."""

from __future__ import annotations

import re
from decimal import Decimal

from ...schema.model import Field, SimpleType
from ...schema.phrases import INTEGER_RANGES
from .parsing import JsonNumber

_EXPONENT = re.compile(r"[eE][+-]?\d{1,3}$")


def lexical(simple: SimpleType | None, field: Field | None, value: object) -> str | None:
    """None for a value of the wrong shape. A number never passes through a float."""
    if isinstance(value, bool):
        return _truth(simple, field, value)
    if not isinstance(value, str):
        return None
    text = str(value)
    if isinstance(value, JsonNumber) and simple and simple.primitive not in ("float", "double"):
        text = format(Decimal(text), "f") if _EXPONENT.search(text) else text
        return re.sub(r"\.0+$", "", text) if simple.builtin in INTEGER_RANGES else text
    return text


def _truth(simple: SimpleType | None, field: Field | None, value: bool) -> str | None:
    word, digit = ("true", "1") if value else ("false", "0")
    if simple is None or simple.primitive == "anySimpleType":
        return word
    if simple.primitive != "boolean":
        return word if word in (code.value for code in simple.codes) else None
    if field and field.fixed == digit:
        return digit
    return word
