"""Reads the text of a valid value into its Python type."""

from __future__ import annotations

import base64
import re
from collections.abc import Callable
from decimal import Decimal
from enum import Enum
from functools import lru_cache
from typing import TYPE_CHECKING, Any
from xml.etree.ElementTree import QName

from xsdata.models.datatype import XmlDate, XmlDateTime, XmlDuration, XmlPeriod, XmlTime

from ..xml.names import collapse, resolve_qname, tokens
from ..xml.parsing import Node
from .mapping import Codec

if TYPE_CHECKING:
    from ..schema.model import Schema

_TOO_FINE = re.compile(r"\.\d{10}")


class FineDateTime(XmlDateTime):
    """A dateTime finer than the nanoseconds that xsdata holds, which keeps its text for writing."""

    text = ""


class FineTime(XmlTime):
    """A time finer than nanoseconds, which keeps its text for writing."""

    text = ""


def _time_reader(plain: Any, fine: Any) -> Callable[[str], Any]:
    def read(text: str) -> Any:
        if not _TOO_FINE.search(text):
            return plain.from_string(text.strip())
        value = fine(*plain.from_string(re.sub(r"(\.\d{9})\d+", r"\1", text.strip())))
        value.text = text.strip()
        return value

    return read


def _collapse_whitespace(text: str) -> str:
    return collapse(text) if " " in text or not text.isprintable() else text


def _replace_whitespace(text: str) -> str:
    return text if text.isprintable() else re.sub(r"[\t\r\n]", " ", text)


def _read_base64(text: str) -> bytes:
    """Refuses stray characters, such as the `-` and `_` of base64url, which libxml2 lets pass."""
    return base64.b64decode("".join(text.split()), validate=True)


class _Booleans(dict[str, bool]):
    """Reads a boolean, by a plain lookup when it is `true` or `false`."""

    def __missing__(self, text: str) -> bool:
        return text.strip() in ("true", "1")


# The same dates recur throughout a document, and xsdata parses them slowly.
_cached = lru_cache(maxsize=4096)

#: By the kind of codec: the Python type, and how to read it with no need of the element.
ATOMIC: dict[str, tuple[type, Callable[[str], Any]]] = {
    "preserve": (str, str),
    "replace": (str, _replace_whitespace),
    "collapse": (str, _collapse_whitespace),
    "boolean": (bool, _Booleans(true=True, false=False).__getitem__),
    "integer": (int, int),
    "decimal": (Decimal, Decimal),
    "float": (float, float),
    "date": (XmlDate, _cached(lambda text: XmlDate.from_string(text.strip()))),
    "dateTime": (XmlDateTime, _cached(_time_reader(XmlDateTime, FineDateTime))),
    "time": (XmlTime, _cached(_time_reader(XmlTime, FineTime))),
    "duration": (XmlDuration, _cached(lambda text: XmlDuration(text.strip()))),
    "period": (XmlPeriod, _cached(lambda text: XmlPeriod(text.strip()))),
    "hexBinary": (bytes, lambda text: bytes.fromhex(text.strip())),
    "base64Binary": (bytes, _read_base64),
}


class EnumMembers(dict[str, Enum]):
    """The members of an enum by their text, which is nearly always as the schema writes it."""

    def __init__(self, enum: type[Enum], codec: Codec) -> None:
        self._read = ATOMIC[codec.parts[0].kind][1]
        self._enum = enum
        super().__init__({str(member.value): member for member in enum})

    def __missing__(self, text: str) -> Enum:
        return self._enum(self._read(text))


def read_qname(text: str, node: Node | None) -> QName:
    """Reads a QName. A schema's own default comes in Clark notation, with `{}` for no namespace."""
    if text.startswith("{") or node is None:
        return QName(text.removeprefix("{}"))
    return QName(resolve_qname(node, text))


def value_reader(
    codec: Codec, enums: Callable[[str], Any], schema: Callable[[], Schema]
) -> Callable[[str, Node | None], Any]:
    """Reads any codec, given the text and the element that gives its prefixes their meaning."""
    if codec.kind == "QName":
        return read_qname
    if codec.kind == "enum":
        members = EnumMembers(enums(codec.name), codec)
        return lambda text, _: members[text]
    parts = [value_reader(part, enums, schema) for part in codec.parts]
    if codec.kind == "list":
        return lambda text, node: [parts[0](token, node) for token in tokens(text)]
    if codec.kind != "union":
        read = ATOMIC[codec.kind][1]
        return lambda text, _: read(text)

    from ..schema.values import accepts
    from .format_values import plain_text

    @lru_cache(maxsize=1024)
    def member(text: str) -> int | None:
        model = schema()
        fits = (i for i, key in enumerate(codec.members) if accepts(model, model.simple(key), text))
        return next(fits, None)

    def read_union(text: str, node: Node | None) -> Any:
        index = member(text)
        if index is None:
            return text
        value = parts[index](text, node)
        # In a union of boolean and int, 01 is a number, but would be read back from 1 as true.
        is_stable = isinstance(value, QName | bytes | list) or member(plain_text(value)) == index
        return value if is_stable else text

    return read_union
