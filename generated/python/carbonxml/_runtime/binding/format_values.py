"""Writes a Python value as the text of an XSD value, refusing one of the wrong type."""

from __future__ import annotations

import base64
import datetime
import math
from collections import UserString
from collections.abc import Callable
from decimal import Decimal
from enum import Enum
from typing import Any

from xsdata.models.datatype import XmlDate, XmlDateTime, XmlTime

from ..findings import refuse_type
from ..xml.escaping import escape

_LONGEST_NUMBER = 4000


def plain_text(value: Any) -> str:
    """The usual lexical form of a value of any simple type, not yet escaped."""
    if isinstance(value, Enum):
        return plain_text(value.value)
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        if math.isnan(value):
            return "NaN"
        return repr(float(value)).replace("inf", "INF")
    if isinstance(value, int | Decimal):
        return _digits(Decimal(value))
    if isinstance(value, XmlDate | XmlDateTime | XmlTime | UserString):
        return getattr(value, "text", "") or str(value)
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat()
    return refuse_type(value, "str, bool, int, Decimal, float, XmlDate…")


def _digits(number: Decimal) -> str:
    if abs(number.adjusted()) > _LONGEST_NUMBER:
        refuse_type(number, f"Decimal < 1E+{_LONGEST_NUMBER}")
    return format(number, "f")


def any_value(value: Any) -> str:
    """The escaped text of a value of any type. The schema then judges the text."""
    return escape(plain_text(value))


def _decimal(value: Any) -> str:
    if value.__class__ is Decimal:
        text = str(value)
        if "E" in text or "e" in text:
            return _digits(value)
        return text
    if isinstance(value, float):
        return _digits(Decimal(repr(float(value))))
    return any_value(value)


def _integer(value: Any) -> str:
    return str(value) if value.__class__ is int else any_value(value)


def _boolean(value: Any) -> str:
    if value is True:
        return "true"
    if value is False:
        return "false"
    return any_value(value)


def _date(value: Any) -> str:
    return str(value) if value.__class__ is XmlDate else any_value(value)


def _binary(encode: Callable[[bytes], str]) -> Callable[[Any], str]:
    def format_bytes(value: Any) -> str:
        if not isinstance(value, bytes):
            refuse_type(value, "bytes")
        return encode(value)

    return format_bytes


#: By the kind of codec. Each gives escaped text.
ATOMIC: dict[str, Callable[[Any], str]] = {
    "preserve": escape,
    "replace": escape,
    "collapse": escape,
    "boolean": _boolean,
    "integer": _integer,
    "decimal": _decimal,
    "date": _date,
    "hexBinary": _binary(lambda data: data.hex().upper()),
    "base64Binary": _binary(lambda data: base64.b64encode(data).decode()),
}


class EnumTexts(dict[Any, str]):
    """The escaped text of each member of an enum."""

    def __init__(self, enum: type[Enum]) -> None:
        super().__init__({member: any_value(member) for member in enum})

    def __missing__(self, value: Any) -> str:
        return any_value(value)


def as_list(value: Any) -> list[Any]:
    if isinstance(value, list) or value.__class__ is tuple:
        return list(value)
    if value is not None:
        refuse_type(value, "list")
    return []
