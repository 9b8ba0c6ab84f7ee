"""Tells pydantic how to read and write the values of simple types, as their XML texts."""

from __future__ import annotations

import base64
import binascii
import datetime
import math
from collections.abc import Callable
from decimal import Decimal
from enum import Enum
from functools import partial
from typing import Any
from xml.etree.ElementTree import QName

from pydantic_core import CoreSchema, core_schema
from xsdata.models.datatype import XmlDate, XmlDateTime, XmlDuration, XmlPeriod, XmlTime

from ..findings import Refusal
from ..schema.value_space import atomic_value
from .format_values import ATOMIC as FORMATTERS
from .format_values import plain_text
from .mapping import Codec
from .parse_values import ATOMIC
from .python_values import plain_value

#: By class: the kind of its codec, its format in JSON Schema, and an example.
_TEMPORAL = {
    XmlDate: ("date", "date", "2026-01-31"),
    XmlDateTime: ("dateTime", "date-time", "2026-01-31T12:00:00Z"),
    XmlTime: ("time", "time", "12:00:00"),
    XmlDuration: ("duration", "duration", "P1DT12H"),
    XmlPeriod: ("period", None, "2026"),
}
_KINDS = {cls: kind for kind, (cls, _) in ATOMIC.items()}
_PERIODS = ("gYear", "gYearMonth", "gMonth", "gMonthDay", "gDay")
_FLOAT = {"anyOf": [{"type": "number"}, {"enum": ["INF", "-INF", "NaN"]}]}
_EXACT_FLOAT_DIGITS = 15


def json_value(value: object, *, is_hex: bool = False) -> object:
    """A value as JSON holds it: a number if no digit can be lost, or else text."""
    if isinstance(value, Enum):
        value = value.value
    if isinstance(value, bytes):
        return value.hex().upper() if is_hex else base64.b64encode(value).decode()
    if isinstance(value, QName):
        return value.text
    if value is None or isinstance(value, int):
        return value
    if isinstance(value, float) and math.isfinite(value):
        return value
    return plain_text(value)


def value_schema(options: list[Any], *, is_hex: bool) -> CoreSchema:
    """The schema of a value that has one of these classes."""
    if len(options) == 1:
        schema = _schema(options[0], is_hex, is_strict=False)
    else:
        # Text fits a string whatever it says, so that comes last.
        ordered = sorted(options, key=lambda option: option in (bytes, QName, str))
        choices: list[Any] = [_schema(option, is_hex, is_strict=True) for option in ordered]
        schema = core_schema.union_schema(choices, mode="left_to_right")
        if str in options:
            schema = core_schema.no_info_wrap_validator_function(_keep_spelling, schema)
    kinds = [_KINDS.get(option, "enum") for option in options]
    codec = Codec(kind=kinds[0])
    if len(kinds) > 1:
        codec = Codec(kind="union", parts=tuple(Codec(kind=kind) for kind in kinds))
    write = core_schema.plain_serializer_function_ser_schema(
        partial(_written, codec, is_hex), info_arg=True
    )
    return {**schema, "serialization": write}


def _written(codec: Codec, is_hex: bool, value: Any, info: core_schema.SerializationInfo) -> object:
    """What pydantic dumps for a value, which may be any that writing XML takes."""
    if type(value) is str:
        return value
    if not info.mode_is_json():
        # These are named tuples, which pydantic would dump as tuples that it cannot read.
        return plain_text(value) if isinstance(value, XmlDate | XmlDateTime | XmlTime) else value
    value = plain_value(value, codec)
    try:
        if value is not None and codec.kind in ("date", "decimal"):
            return FORMATTERS[codec.kind](value)
        if isinstance(value, float) and codec.kind == "integer" and value.is_integer():
            return int(value)
        return json_value(value, is_hex=is_hex)
    except Refusal:
        raise ValueError(f"{value!r} cannot be a value in XML") from None


def _keep_spelling(value: object, validate: core_schema.ValidatorFunctionWrapHandler) -> object:
    """In a union, text stays text unless the other member would be written the same."""
    result = validate(value)
    if isinstance(value, str) and json_value(result) != value:
        return value
    return result


def _schema(cls: Any, is_hex: bool, *, is_strict: bool) -> CoreSchema:
    if cls in _TEMPORAL:
        _, text_format, example = _TEMPORAL[cls]
        described = {"format": text_format} if text_format else {}
        return _from_text(partial(_read_temporal, cls), {**described, "examples": [example]})
    if cls is bytes:
        encoding = "base16" if is_hex else "base64"
        return _from_text(partial(_read_bytes, is_hex), {"contentEncoding": encoding})
    if cls is QName:
        return _from_text(_read_qname, {"examples": ["{urn:example}name"]})
    if cls is Decimal:
        return core_schema.no_info_before_validator_function(_exact, core_schema.decimal_schema())
    if issubclass(cls, Enum):
        return _enum_schema(cls)
    plain: dict[type, CoreSchema] = {
        str: core_schema.str_schema(),
        bool: core_schema.bool_schema(strict=is_strict or None),
        int: core_schema.int_schema(strict=is_strict or None),
        float: core_schema.float_schema(metadata=_described(_FLOAT)),
    }
    return plain[cls]


def _enum_schema(cls: type[Enum]) -> CoreSchema:
    members = list(cls)
    if not issubclass(cls, str | int):
        described = {"enum": [json_value(member) for member in members]}
        return _from_text(partial(_read_decimal_member, cls), described)
    return core_schema.enum_schema(cls, members, sub_type="str" if issubclass(cls, str) else "int")


def _from_text(read: Callable[[Any], object], described: dict[str, Any]) -> CoreSchema:
    """A value that is a string in JSON. `described` is added to its JSON Schema."""
    metadata = _described({"type": "string", **described})
    return core_schema.no_info_plain_validator_function(read, metadata=metadata)


def _described(json_schema: dict[str, Any]) -> dict[str, Any]:
    """The metadata that gives a value its JSON Schema."""
    return {"pydantic_js_functions": [lambda schema, handler: dict(json_schema)]}


def _read_temporal(cls: type, value: object) -> object:
    if isinstance(value, cls):
        return value
    kind, _, example = _TEMPORAL[cls]
    if isinstance(value, str | datetime.date | datetime.time | datetime.timedelta):
        text = plain_text(value)
        primitives = _PERIODS if cls is XmlPeriod else (kind,)
        if any(atomic_value(primitive, text) != text for primitive in primitives):
            return ATOMIC[kind][1](text)
    raise ValueError(f"expected ISO 8601 text such as {example}")


def _read_bytes(is_hex: bool, value: object) -> bytes:
    if isinstance(value, bytes):
        return value
    try:
        if isinstance(value, str) and is_hex:
            return bytes.fromhex(value)
        if isinstance(value, str):
            return base64.b64decode("".join(value.split()), validate=True)
    except (ValueError, binascii.Error):
        pass
    raise ValueError("expected hexadecimal text" if is_hex else "expected Base64 text")


def _read_qname(value: object) -> QName:
    if isinstance(value, QName):
        return value
    if isinstance(value, str):
        return QName(value)
    raise ValueError("expected a name such as {urn:example}name")


def _read_decimal_member(cls: type[Enum], value: object) -> Enum:
    if isinstance(value, cls):
        return value
    try:
        return cls(Decimal(str(value)))
    except (ValueError, ArithmeticError):
        codes = ", ".join(plain_text(member) for member in cls)
        raise ValueError(f"expected one of {codes}") from None


def _exact(value: object) -> object:
    """Refuses a JSON number that has so many digits that its parser may have rounded it."""
    if isinstance(value, float):
        digits = Decimal(repr(value)).normalize().as_tuple().digits
        if len(digits) > _EXACT_FLOAT_DIGITS:
            raise ValueError("a number this long may have been rounded: send it as a string")
    return value
