"""Checks one value against a simple type, and says which facets it breaks.

libxml2 does the checking, on schemas of one facet each, so this agrees with the validator.
Assertions, and whether a QName's prefix or an IDREF resolves, need the document: not checked.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from lxml import etree

from ..xml.names import XS, collapse, local_name, tokens
from .model import Schema, SimpleType

_ZONED = r".*(Z|[+\-]\d\d:\d\d)"
_NAME = r"[\i-[:]][\c-[:]]*"
# What libxml2 lacks (XSD 1.1) or cannot check out of context, as a base type and a pattern.
_STAND_INS = {
    "dateTimeStamp": ("dateTime", _ZONED),
    "yearMonthDuration": ("duration", "[^DT]*"),
    "dayTimeDuration": ("duration", "[^YM]*(T.*)?"),
    "anyAtomicType": ("string", r"[\s\S]*"),
    "anySimpleType": ("string", r"[\s\S]*"),
    "error": ("integer", "x"),
    "ENTITY": ("NCName", ".*"),
    "QName": ("token", f"({_NAME}:)?{_NAME}"),
    "NOTATION": ("token", f"({_NAME}:)?{_NAME}"),
}
#: The XSD names of the facets that hold one value, by their attribute of `Facets`.
SCALAR_FACETS = {
    "length": "length",
    "min_length": "minLength",
    "max_length": "maxLength",
    "min_inclusive": "minInclusive",
    "min_exclusive": "minExclusive",
    "max_inclusive": "maxInclusive",
    "max_exclusive": "maxExclusive",
    "total_digits": "totalDigits",
    "fraction_digits": "fractionDigits",
}


class FacetViolation(NamedTuple):
    #: A facet's XSD name, or `type` when the text is not of the built-in type or of any member.
    facet: str
    #: The type that was broken and the text that broke it: for a list, those of the item.
    type: SimpleType
    text: str
    #: The facet's value; for a pattern, the alternatives.
    limit: tuple[str, ...] = ()


def normalise(simple: SimpleType, text: str) -> str:
    if simple.whitespace == "collapse":
        return collapse(text)
    return re.sub(r"[\t\r\n]", " ", text) if simple.whitespace == "replace" else text


def accepts(schema: Schema, simple: SimpleType, text: str) -> bool:
    return not facet_violations(schema, simple, text)


def member_for(schema: Schema, simple: SimpleType, text: str) -> SimpleType | None:
    """The atomic or list member that a union reads `text` as; any other type is its own."""
    if simple.variety != "union":
        return simple
    for member in map(schema.simple, simple.members):
        if accepts(schema, member, text):
            return member_for(schema, member, text)
    return None


def same_value(schema: Schema, simple: SimpleType, one: str, other: str) -> bool:
    """Whether two valid spellings are one value, as `1.50` and `01.5` are."""
    first, second = member_for(schema, simple, one), member_for(schema, simple, other)
    if first is None or second is None or first.primitive != second.primitive:
        return False
    if first.item and second.item:
        item, ones, others = schema.simple(first.item), tokens(one), tokens(other)
        pairs = zip(ones, others, strict=False)
        return len(ones) == len(others) and all(same_value(schema, item, *pair) for pair in pairs)
    one, other = normalise(first, one), normalise(second, other)
    if one == other or first.primitive in ("string", "anyURI", "anySimpleType"):
        return one == other
    if first.primitive in ("QName", "NOTATION"):
        return local_name(one).rpartition(":")[2] == local_name(other).rpartition(":")[2]
    if first.primitive == "boolean":
        return (one in ("1", "true")) == (other in ("1", "true"))
    return _holds(first.primitive, "enumeration", (one,), other)


def facet_violations(schema: Schema, simple: SimpleType, text: str) -> list[FacetViolation]:
    member = member_for(schema, simple, text)
    if member is None:
        return [FacetViolation("type", simple, text)]
    text = normalise(member, text)
    base, pattern = _STAND_INS.get(simple.builtin, (simple.builtin, None))
    found: list[FacetViolation] = []
    if simple.item:
        item = schema.simple(simple.item)
        found += [
            breach for token in tokens(text) for breach in facet_violations(schema, item, token)
        ]
    elif simple.variety == "atomic" and not _holds(base, "pattern", (pattern or r"[\s\S]*",), text):
        return [FacetViolation("type", simple, text)]
    if simple.codes and not any(same_value(schema, simple, c.value, text) for c in simple.codes):
        return [*found, FacetViolation("enumeration", simple, text)]
    for attribute, facet in SCALAR_FACETS.items():
        limit = getattr(simple.facets, attribute)
        if limit is None or simple.primitive in ("QName", "NOTATION"):
            continue
        # The length of a list is its number of items.
        kind, measured = ("string", "x" * len(tokens(text))) if simple.item else (base, text)
        if not _holds(kind, facet, (str(limit),), measured):
            found.append(FacetViolation(facet, simple, text, (str(limit),)))
    for group in simple.facets.patterns:
        if not _holds("string", "pattern", group, text):
            found.append(FacetViolation("pattern", simple, text, group))
    zone = simple.facets.explicit_timezone
    if zone in ("required", "prohibited") and (zone == "required") != bool(
        re.match(f"{_ZONED}$", text)
    ):
        found.append(FacetViolation("explicitTimezone", simple, text, (zone,)))
    return found


def _holds(base: str, facet: str, limits: tuple[str, ...], text: str) -> bool:
    probe = _probe(base, facet, limits)
    node = etree.Element("v")
    try:
        node.text = text
    except ValueError:  # A character that XML does not have.
        return False
    return probe is None or probe.validate(node)


@lru_cache(maxsize=4096)
def _probe(base: str, facet: str, limits: tuple[str, ...]) -> etree.XMLSchema | None:
    root = etree.Element(f"{{{XS}}}schema", nsmap={"xs": XS})
    simple = etree.SubElement(
        etree.SubElement(root, f"{{{XS}}}element", name="v"), f"{{{XS}}}simpleType"
    )
    restriction = etree.SubElement(simple, f"{{{XS}}}restriction", base=f"xs:{base}")
    try:
        for limit in limits:
            etree.SubElement(restriction, f"{{{XS}}}{facet}", value=limit)
        return etree.XMLSchema(root)
    except (etree.XMLSchemaParseError, ValueError):
        return None  # Only the full validator can judge this facet.
