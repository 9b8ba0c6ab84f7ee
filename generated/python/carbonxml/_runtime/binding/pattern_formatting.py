"""Finds the lexical form that a pattern or a fixed value demands: 007, 7.50, or 1 for true."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import product

from ..schema.model import Schema, SimpleType
from ..schema.type_resolver import TypeResolver
from ..schema.values import accepts, member_for, same_value
from ..xml.names import tokens
from ..xml.parsing import Node

_NUMBER = re.compile(r"(-?)(\d+)(?:\.(\d*))?")
_DATE_OR_TIME = re.compile(r"(.*?)(?:\.(\d+))?(Z|[+-]\d\d:\d\d)?")
_WIDEST = 24


def reformat_values(schema: Schema, root: Node) -> bool:
    """Changes how values are written in the tree, never the values. True if it changed any."""
    changed = False
    known: dict[tuple[str, str], str] = {}
    for node, attribute, simple, text in list(TypeResolver(schema).values(root)):
        if (simple.key, text) not in known:
            known[simple.key, text] = accepted_form(schema, simple, text)
        if (better := known[simple.key, text]) != text:
            changed = True
            if attribute:
                node.set(attribute, better)
            else:
                node.text = better
    for node, fixed, is_equal in TypeResolver(schema).fixed_values(root):
        if is_equal:
            changed = True
            node.text = fixed
    return changed


def accepted_form(schema: Schema, simple: SimpleType, text: str) -> str:
    """A spelling of the same value that the type accepts, or else `text` itself."""
    if not (simple.facets.patterns or simple.variety != "atomic") or accepts(schema, simple, text):
        return text
    if simple.item:
        return " ".join(
            accepted_form(schema, schema.simple(simple.item), token) for token in tokens(text)
        )
    for primitive in _primitives(schema, simple):
        plain = schema.simple(f"xs:{primitive}")
        for option in _options(primitive, text):
            member = member_for(schema, simple, option) if accepts(schema, simple, option) else None
            if member and member.primitive == primitive and same_value(schema, plain, text, option):
                return option
    return text


def _primitives(schema: Schema, simple: SimpleType) -> list[str]:
    """The primitive type of `simple`, or those of its members if it is a union."""
    if not simple.members:
        return [simple.primitive]
    return [name for key in simple.members for name in _primitives(schema, schema.simple(key))]


def _options(primitive: str, text: str) -> Iterator[str]:
    """Other lexical forms of the value, the plainest first."""
    if primitive == "boolean" and text in ("true", "false"):
        yield "1" if text == "true" else "0"
    elif primitive == "decimal" and (number := _NUMBER.fullmatch(text)):
        yield from _decimal_forms(*number.groups(""))
    elif primitive in ("date", "dateTime", "time") and (parts := _DATE_OR_TIME.fullmatch(text)):
        yield from _date_and_time_forms(*parts.groups(""))


def _decimal_forms(minus: str, whole: str, fraction: str) -> Iterator[str]:
    whole = whole.lstrip("0")
    fraction = fraction.rstrip("0")
    endings = _fraction_forms(fraction, _WIDEST)
    if not fraction:
        endings.append(".")
    if minus:
        signs = ["-"]
    elif whole or fraction:
        signs = ["", "+"]
    else:
        signs = ["", "+", "-"]
    widths = [*range(len(whole) or 1, _WIDEST), 0]
    for width, ending, sign in product(widths, endings, signs):
        yield sign + whole.rjust(width, "0") + ending


def _date_and_time_forms(start: str, fraction: str, zone: str) -> Iterator[str]:
    zones = [zone]
    if zone in ("Z", "+00:00"):
        zones = ["Z", "+00:00", "-00:00"]
    for written_zone, ending in product(zones, _fraction_forms(fraction.rstrip("0"), 13)):
        yield start + ending + written_zone


def _fraction_forms(digits: str, limit: int) -> list[str]:
    """The fraction padded with zeros to each width below `limit`. One of zero may be left out."""
    padded = ["." + digits.ljust(width, "0") for width in range(len(digits) or 1, limit)]
    if digits:
        return padded
    return ["", *padded]
