"""Decides how simple values are held, and writes their Python types and defaults."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping
from decimal import Decimal
from enum import Enum
from typing import Any
from xml.etree.ElementTree import QName

from ...runtime.binding.mapping import Codec
from ...runtime.binding.parse_values import ATOMIC, value_reader
from ...runtime.schema.model import Code, Schema, SimpleType
from ...runtime.schema.phrases import INTEGER_RANGES
from .identifiers import code_style, member_name
from .names import NameAllocator, NameRequest
from .plan import PythonEnum

_KINDS = {
    **{name: name for name in ("boolean", "decimal", "date", "dateTime", "time", "duration")},
    **{name: name for name in ("hexBinary", "base64Binary", "QName")},
    **dict.fromkeys(("gYear", "gYearMonth", "gMonth", "gMonthDay", "gDay"), "period"),
    **{"float": "float", "double": "float", "NOTATION": "QName"},
}
_TEXT = ("preserve", "replace", "collapse")
# A value of these has too many lexical forms to find the one that a pattern wants.
_TEXT_IF_PATTERNED = ("float", "hexBinary", "base64Binary")


def atomic_kind(simple: SimpleType) -> str:
    """Returns the kind of codec of an atomic type. That of a string is its whitespace facet."""
    if simple.builtin in INTEGER_RANGES:
        return "integer"
    kind = _KINDS.get(simple.primitive, simple.whitespace)
    if simple.facets.patterns and kind in _TEXT_IF_PATTERNED:
        return "collapse"
    return kind


def has_enum(simple: SimpleType) -> bool:
    """Tells whether a type gets an enum: it lists strings, integers or decimals of its own."""
    if simple.code_list != simple.key or simple.variety != "atomic":
        return False
    if simple.primitive in (*_TEXT_IF_PATTERNED, "double"):
        return False
    return atomic_kind(simple) in (*_TEXT, "integer", "decimal")


def make_enum(simple: SimpleType, name: str, names: NameAllocator) -> PythonEnum:
    kind = atomic_kind(simple)
    by_value: dict[object, Code] = {}
    for code in simple.codes:
        by_value.setdefault(ATOMIC[kind][1](code.value), code)
    styles = Counter(code_style(code.value) for code in by_value.values())
    # Of `draft` and `DRAFT`, the one in the style of the list was probably there first.
    codes = sorted(by_value.values(), key=lambda code: -styles[code_style(code.value)])
    given = names.assign(
        "member", [NameRequest(c.key, [member_name(c.value)], c.python_name) for c in codes]
    )
    members = {code.key: member for code, member in zip(codes, given, strict=True)}
    ordered = {members[code.key]: code for code in by_value.values()}
    return PythonEnum(name=name, key=simple.key, text=simple.text, kind=kind, members=ordered)


class ValuePlanner:
    """Chooses the codec, the annotation and the default of each simple type."""

    def __init__(self, schema: Schema, enums: Mapping[str, PythonEnum]) -> None:
        self._schema = schema
        self._enums = enums  # By type key.
        self._codecs: dict[str, Codec] = {}

    def codec(self, simple: SimpleType) -> Codec:
        if simple.key not in self._codecs:
            self._codecs[simple.key] = self._codec(simple)
        return self._codecs[simple.key]

    def _codec(self, simple: SimpleType) -> Codec:
        schema = self._schema
        if simple.variety != "atomic" and simple.facets.patterns:
            return Codec(kind=simple.whitespace)
        if simple.item:
            return Codec(kind="list", parts=(self.codec(schema.simple(simple.item)),))
        if simple.members:
            members = self._members(simple)
            parts = tuple(self.codec(member) for member in members)
            kinds = [part.kind for part in parts]
            # xsdata cannot type a list among other members, and bytes do not tell their encoding.
            if (
                "list" in kinds
                or {"hexBinary", "base64Binary"} <= set(kinds)
                or set(kinds) <= set(_TEXT)
            ):
                return Codec(kind="preserve")
            return Codec(kind="union", parts=parts, members=tuple(member.key for member in members))
        plain = Codec(kind=atomic_kind(simple))
        if enum := self._enums.get(simple.code_list or ""):
            return Codec(kind="enum", name=enum.name, parts=(plain,))
        return plain

    def _members(self, simple: SimpleType) -> list[SimpleType]:
        """Lists the members of a union, with nested unions flattened."""
        members = map(self._schema.simple, simple.members)
        return [flat for member in members for flat in self._members(member) or [member]]

    def annotation(self, codec: Codec) -> str:
        if codec.kind in ("enum", "QName"):
            return codec.name or "QName"
        parts = " | ".join(dict.fromkeys(map(self.annotation, codec.parts)))
        if codec.kind == "list":
            return f"list[{parts}]"
        return parts or ATOMIC[codec.kind][0].__name__

    def literal(self, codec: Codec, text: str) -> str:
        """Returns the source of a default value."""
        return _literal(value_reader(codec, self._stand_in, lambda: self._schema)(text, None))

    def _stand_in(self, name: str) -> Any:
        """Makes an enum like the one that will be generated, to read a default with."""
        enum = next(enum for enum in self._enums.values() if enum.name == name)
        return Enum(
            name,
            {member: ATOMIC[enum.kind][1](code.value) for member, code in enum.members.items()},
        )


def _literal(value: Any) -> str:
    if isinstance(value, list):
        return f"lambda: [{', '.join(_literal(item).removeprefix('lambda: ') for item in value)}]"
    if isinstance(value, Enum):
        return f"{type(value).__name__}.{value.name}"
    if isinstance(value, float):
        return repr(value) if abs(value) < float("inf") else f'float("{value}")'
    if isinstance(value, QName):
        return f"QName({value.text!r})"
    if isinstance(value, Decimal):
        return f'Decimal("{value:f}")'
    # xsdata's dates and durations cannot be hashed, so dataclasses want a factory for them.
    return repr(value) if isinstance(value, Hashable) else f"lambda: {value!r}"
