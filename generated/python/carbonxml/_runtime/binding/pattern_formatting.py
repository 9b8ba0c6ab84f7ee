"""Finds the spelling that a pattern or a fixed value demands: 007, 7.50, or 1 for true."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ..schema.model import Schema, SimpleType
from ..schema.type_resolver import TypeResolver
from ..schema.values import accepts, member_for, same_value
from ..xml.names import tokens
from ..xml.parsing import Node

_NUMBER = re.compile(r"(-?)(\d+)(?:\.(\d*))?")
_MOMENT = re.compile(r"(.*?)(?:\.(\d+))?(Z|[+-]\d\d:\d\d)?")
_WIDEST = 24


def respell(schema: Schema, root: Node) -> bool:
    """Changes spellings in the tree, never values. True if it changed any."""
    changed = False
    known: dict[tuple[str, str], str] = {}
    for node, attribute, simple, text in list(TypeResolver(schema).values(root)):
        if (simple.key, text) not in known:
            known[simple.key, text] = _spelling(schema, simple, text)
        if (better := known[simple.key, text]) != text:
            changed = True
            if attribute:
                node.set(attribute, better)
            else:
                node.text = better
    for node, fixed, is_equal in TypeResolver(schema).fixed_values(root):
        if is_equal:
            changed, node.text = True, fixed
    return changed


def _spelling(schema: Schema, simple: SimpleType, text: str) -> str:
    if not (simple.facets.patterns or simple.variety != "atomic") or accepts(schema, simple, text):
        return text
    if simple.item:
        return " ".join(
            _spelling(schema, schema.simple(simple.item), token) for token in tokens(text)
        )
    for primitive in _primitives(schema, simple):
        plain = schema.simple(f"xs:{primitive}")
        for option in _options(primitive, text):
            member = member_for(schema, simple, option) if accepts(schema, simple, option) else None
            if member and member.primitive == primitive and same_value(schema, plain, text, option):
                return option
    return text


def _primitives(schema: Schema, simple: SimpleType) -> list[str]:
    members = (schema.simple(key) for key in simple.members)
    return [name for member in members for name in _primitives(schema, member)] or [
        simple.primitive
    ]


def _options(primitive: str, text: str) -> Iterator[str]:
    if primitive == "boolean" and text in ("true", "false"):
        yield "1" if text == "true" else "0"
    elif primitive == "decimal" and (number := _NUMBER.fullmatch(text)):
        whole, fraction = number[2].lstrip("0"), (number[3] or "").rstrip("0")
        ends = [f".{fraction.ljust(n, '0')}" for n in range(len(fraction) or 1, _WIDEST)]
        signs = ["-"] if number[1] else ["", "+"] if whole or fraction else ["", "+", "-"]
        for width in (*range(len(whole) or 1, _WIDEST), 0):
            for end in ends if fraction else ["", *ends, "."]:
                yield from (sign + whole.rjust(width, "0") + end for sign in signs)
    elif primitive in ("date", "dateTime", "time") and (moment := _MOMENT.fullmatch(text)):
        fraction, zone = (moment[2] or "").rstrip("0"), moment[3] or ""
        ends = [f".{fraction.ljust(n, '0')}" for n in range(len(fraction) or 1, 13)]
        for zoned in ("Z", "+00:00", "-00:00") if zone in ("Z", "+00:00") else (zone,):
            yield from (moment[1] + end + zoned for end in (ends if fraction else ["", *ends]))
