"""Converts what Python programs hold: any iterable, and the values of numpy and pandas.

Neither library is imported. A value of theirs is known by the module of its class.
"""

from __future__ import annotations

import math
import re
from collections import UserString
from collections.abc import Callable, Iterable, Iterator, Mapping, Sized
from typing import Any

from xsdata.models.datatype import XmlDate, XmlDateTime, XmlTime

from ..xml.parsing import Node
from .format_values import duration_text
from .lazy_fields import gather, on_lazy_field
from .mapping import Codec, Slot

#: The kinds of codec that take no number, date or duration.
_NOT_CONVERTED = ("preserve", "replace", "collapse", "QName", "hexBinary", "base64Binary")
_ONE_VALUE = (str, bytes, bytearray, memoryview, Mapping, Node)
_ONE_XML_VALUE = (UserString, XmlDate, XmlDateTime, XmlTime)
_ATTOSECONDS = {"W": 604_800 * 10**18, "D": 86_400 * 10**18, "h": 3600 * 10**18, "m": 60 * 10**18}
_ATTOSECONDS |= {unit: 1000**n for n, unit in enumerate(("as", "fs", "ps", "ns", "us", "ms", "s"))}


def field_converter(slot: Slot) -> Callable[[object], Any]:
    """The function that gives an object's field as the compiled writer takes it."""
    codec = _codec_of(slot)
    can_be_lazy = slot.many and slot.kind != "mixed"

    def convert(owner: object) -> Any:
        value = getattr(owner, slot.name)
        is_lazy = can_be_lazy and isinstance(value, Iterable) and not isinstance(value, Sized)
        if is_lazy and (handler := on_lazy_field.get()):
            return handler(owner, slot, value)
        is_list = slot.many or (codec is not None and codec.kind == "list")
        if is_list and isinstance(value, Iterator):
            value = gather(owner, slot.name, value)
        if slot.many:
            return converted_items(slot, value)
        if slot.kind == "attributes" and isinstance(value, Mapping):
            return {tag: text for tag, text in value.items() if not _is_missing(text, None)}
        return plain_value(value, codec)

    return convert


def converted_items(slot: Slot, value: Any) -> Any:
    """The items of a repeated field as the compiled writer takes them."""
    keeps_missing = slot.kind == "element" and slot.children[0].nillable
    return _items(value, _codec_of(slot), keeps_missing=keeps_missing)


def _codec_of(slot: Slot) -> Codec | None:
    return slot.children[0].codec if slot.kind == "element" else slot.codec


def _library(value: object) -> str:
    return type(value).__module__.partition(".")[0]


def _is_missing(value: Any, codec: Codec | None) -> bool:
    """Whether pandas takes the value for missing. NaN is a value where the field holds floats."""
    if value is None:
        return True
    library = _library(value)
    if library in ("pandas", "numpy"):
        name = type(value).__name__
        if name in ("NAType", "NaTType", "MaskedConstant"):
            return True
        if name in ("datetime64", "timedelta64"):
            return str(value) == "NaT"
    if isinstance(value, float) or (library == "numpy" and _is_numpy_float(value)):
        holds_floats = codec is not None and (
            codec.kind == "float"
            or (codec.kind == "union" and any(part.kind == "float" for part in codec.parts))
        )
        return math.isnan(value) and not holds_floats
    return False


def _is_numpy_float(value: Any) -> bool:
    return getattr(value, "ndim", None) == 0 and value.dtype.kind == "f"


def items_of(value: Any) -> Iterable[Any] | None:
    """None for one value, such as a string, a mapping or a date, which is a tuple in xsdata."""
    if not isinstance(value, Iterable) or isinstance(value, (_ONE_VALUE, _ONE_XML_VALUE)):
        return None
    dimensions = getattr(value, "ndim", 1)
    if _library(value) != "pandas":
        return value if dimensions else None
    # A Series gives a float32 as a float, with digits that it never had.
    return getattr(value, "array", value) if dimensions == 1 else None


def _items(value: Any, codec: Codec | None, *, keeps_missing: bool = False) -> Any:
    """The items of an iterable as a list. What is no iterable of items is left to be refused."""
    if _is_missing(value, None):
        return []
    if (iterable := items_of(value)) is None:
        return value
    is_column = _library(value) in ("pandas", "numpy")
    items = []
    for item in iterable:
        converted = plain_value(item, codec)
        # In a list of Python's own, None is more likely a mistake, and is refused.
        if converted is not None or keeps_missing or (item is None and not is_column):
            items.append(converted)
    return items


def plain_value(value: Any, codec: Codec | None) -> Any:
    """One value as a type of Python's own or as text. None if it is missing."""
    kind = codec.kind if codec else ""
    if codec and kind == "list":
        return None if _is_missing(value, None) else _items(value, codec.parts[0])
    library = _library(value)
    if library == "numpy" and type(value).__name__ == "ndarray" and value.ndim == 0:
        return plain_value(value[()], codec)
    if _is_missing(value, codec):
        return None
    if kind in _NOT_CONVERTED:
        return value
    if library == "numpy" and getattr(value, "ndim", None) == 0:
        return _numpy_scalar(value, kind)
    if library == "pandas" and type(value).__name__ == "Period":
        return str(value)
    return value


def _numpy_scalar(value: Any, kind: str) -> Any:
    if value.dtype.kind == "f":
        return float(str(value))  # Its shortest digits: 0.1, and not 0.10000000149011612.
    if value.dtype.kind == "M":
        return _datetime64_text(value, kind)
    if value.dtype.kind == "m":
        return _timedelta64_text(value)
    return value.item()


def _datetime64_text(value: Any, kind: str) -> str:
    text = str(value)
    if kind in ("date", "dateTime") or "T" in text:
        if text.count(":") < 2:
            text = str(value.astype("datetime64[s]"))
        if "." in text:
            text = text.rstrip("0").removesuffix(".")
    if kind == "date":
        return text.removesuffix("T00:00:00")
    return text


def _timedelta64_text(value: Any) -> Any:
    found = re.search(r"\[(\d*)(\w+)\]", str(value.dtype))  # Such as timedelta64[10ms].
    if found is None:
        return value
    step, unit = found.groups()
    count = int(value.astype("int64")) * int(step or 1)
    if unit in ("Y", "M"):
        sign = "-" if count < 0 else ""
        return f"{sign}P{abs(count)}{unit}"
    return duration_text(count * _ATTOSECONDS[unit], digits=18)
