"""Writes a Python value as the text of an XSD value, refusing one of the wrong type."""

from __future__ import annotations

import base64
import datetime
import math
import re
from collections import UserString
from collections.abc import Callable
from decimal import Decimal
from enum import Enum
from typing import Any

from xsdata.models.datatype import XmlDate, XmlDateTime, XmlTime

from ..findings import Refusal, refuse_type
from ..language import N_
from ..xml.escaping import escape

_LONGEST_NUMBER = 4000
_LARGEST_EXACT_FLOAT = 2**53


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
    if isinstance(value, datetime.date | datetime.time) and value == value:  # Not pandas' NaT.
        return value.isoformat()
    if isinstance(value, datetime.timedelta):
        microseconds = (value.days * 86_400 + value.seconds) * 10**6 + value.microseconds
        return duration_text(microseconds * 1000 + getattr(value, "nanoseconds", 0), digits=9)
    return refuse_type(value, "str")


def duration_text(count: int, *, digits: int) -> str:
    """The xs:duration of `count` fractions of a second, each of that many decimal digits."""
    seconds, fraction = divmod(abs(count), 10**digits)
    minutes, seconds = divmod(seconds, 60)
    hours, minutes = divmod(minutes, 60)
    days, hours = divmod(hours, 24)
    time = "".join(f"{number}{unit}" for number, unit in ((hours, "H"), (minutes, "M")) if number)
    if fraction:
        time += f"{seconds}.{fraction:0{digits}}".rstrip("0") + "S"
    elif seconds or not count:
        time += f"{seconds}S"
    text = "-P" if count < 0 else "P"
    if days:
        text += f"{days}D"
    if time:
        text += f"T{time}"
    return text


def _digits(number: Decimal) -> str:
    if abs(number.adjusted()) > _LONGEST_NUMBER:
        template = N_("A number cannot be written with more than {limit} digits.")
        raise Refusal("python.type", template, limit=_LONGEST_NUMBER)
    return format(number, "f")


def any_value(value: Any) -> str:
    """The escaped text of a value of any type. The schema then judges the text."""
    if isinstance(value, float) and math.isnan(value):
        refuse_type(value, "str")  # Outside a field of floats, it stands for a missing value.
    return escape(plain_text(value))


def _float(value: Any) -> str:
    return escape(plain_text(value))


def _decimal(value: Any) -> str:
    if value.__class__ is Decimal:
        text = str(value)
        if "E" in text or "e" in text:
            return _digits(value)
        return text
    if isinstance(value, float) and not math.isnan(value):
        return _digits(Decimal(repr(float(value))))
    return any_value(value)


def _integer(value: Any) -> str:
    if value.__class__ is int:
        return str(value)
    # A pandas column of integers with a missing value holds floats.
    if isinstance(value, float) and value.is_integer() and abs(value) <= _LARGEST_EXACT_FLOAT:
        return str(int(value))
    return any_value(value)


def _boolean(value: Any) -> str:
    if value is True:
        return "true"
    if value is False:
        return "false"
    return any_value(value)


def _date(value: Any) -> str:
    if value.__class__ is XmlDate:
        return str(value)
    text = any_value(value)
    if isinstance(value, datetime.datetime):
        return re.sub(r"T00:00:00(?!\.)", "", text)  # pandas holds a date as its midnight.
    return text


def _date_time(value: Any) -> str:
    return str(value) if value.__class__ is XmlDateTime else any_value(value)


def _binary(encode: Callable[[bytes], str]) -> Callable[[Any], str]:
    def format_bytes(value: Any) -> str:
        if not isinstance(value, bytes | bytearray | memoryview):
            refuse_type(value, "bytes")
        return encode(bytes(value))

    return format_bytes


#: By the kind of codec. Each gives escaped text.
ATOMIC: dict[str, Callable[[Any], str]] = {
    "preserve": escape,
    "replace": escape,
    "collapse": escape,
    "boolean": _boolean,
    "integer": _integer,
    "decimal": _decimal,
    "float": _float,
    "period": _integer,  # A year may be a number.
    "date": _date,
    "dateTime": _date_time,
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
