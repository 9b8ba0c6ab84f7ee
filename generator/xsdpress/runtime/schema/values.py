"""Checks a value against a simple type, and decides whether two values are equal.

libxml2 does the checking, on schemas of one facet each, except where it is known to be wrong.
Assertions, and whether a QName's prefix or an IDREF resolves, need the document: not checked.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable, Iterator
from functools import lru_cache
from typing import NamedTuple

from lxml import etree

from ..xml.names import XS, collapse, local_name, tokens
from .lexical_gaps import in_xsd_1_0, is_malformed
from .long_numbers import involves_long_number, number_holds
from .model import Schema, SimpleType
from .patterns.libxml2_gaps import can_misjudge
from .value_space import DATES_AND_TIMES, atomic_value, is_within

#: The values of recently used enumerations, by the id of the type, which the entry keeps alive.
#: Hashing the type itself would visit every enumeration value.
_ENUMERATIONS: dict[int, tuple[Schema, SimpleType, set[Hashable]]] = {}
#: The patterns on which libxml2 has given up.
_COSTLY_PATTERNS: set[tuple[str, ...]] = set()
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
    """One way in which a text is not a value of a simple type."""

    #: A facet's XSD name, or `type` when the text is not of the built-in type or of any member.
    facet: str
    #: The type that was broken and the text that broke it: for a list, those of the item.
    type: SimpleType
    text: str
    #: The facet's value; for a pattern, the alternatives.
    limit: tuple[str, ...] = ()


def normalise(simple: SimpleType, text: str) -> str:
    """Applies the whiteSpace facet."""
    if simple.whitespace == "collapse":
        return collapse(text)
    if simple.whitespace == "replace":
        return re.sub(r"[\t\r\n]", " ", text)
    return text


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


def value_key(
    schema: Schema, simple: SimpleType | None, text: str, resolve: Callable[[str], str] = str
) -> Hashable:
    """A hashable key that is equal for two spellings of one value, as `1.50` and `01.5` are.

    Values of different primitive types are never equal, and text with no type is a string.
    `resolve` expands the prefix of a QName; by default QNames are compared as written.
    """
    member = member_for(schema, simple, text) if simple else None
    if member is None:
        return "string", text
    if member.item:
        item = schema.simple(member.item)
        keys = tuple(value_key(schema, item, token, resolve) for token in tokens(text))
        # In XSD 1.1 a list of one item equals that item.
        return keys[0] if len(keys) == 1 and schema.xsd_version == "1.1" else keys
    text = normalise(member, text)
    if member.primitive in ("string", "anySimpleType"):
        return "string", text
    if member.primitive in ("QName", "NOTATION"):
        return member.primitive, resolve(text)
    return member.primitive, atomic_value(member.primitive, text)


def same_value(schema: Schema, simple: SimpleType, one: str, other: str) -> bool:
    """Whether two spellings are one value. With no document, QNames go by their local part."""
    key = value_key(schema, simple, one, _local_part)
    return key == value_key(schema, simple, other, _local_part)


def _local_part(qname: str) -> str:
    return local_name(qname).rpartition(":")[2]


def facet_violations(schema: Schema, simple: SimpleType, text: str) -> list[FacetViolation]:
    """Everything that is wrong with `text` as a value of the type; empty if it is valid."""
    member = member_for(schema, simple, text)
    if member is None:
        return [FacetViolation("type", simple, text)]
    text = normalise(member, text)
    violations: list[FacetViolation] = []
    if simple.item:
        for token in tokens(text):
            violations += facet_violations(schema, schema.simple(simple.item), token)
    elif simple.variety == "atomic" and not _is_of_builtin(schema, simple, text):
        return [FacetViolation("type", simple, text)]
    if simple.codes and not _is_enumerated(schema, simple, text):
        return [*violations, FacetViolation("enumeration", simple, text)]
    return [*violations, *_other_violations(schema, simple, text)]


def _is_of_builtin(schema: Schema, simple: SimpleType, text: str) -> bool:
    base, pattern = _STAND_INS.get(simple.builtin, (simple.builtin, r"[\s\S]*"))
    if schema.xsd_version == "1.1":
        text = in_xsd_1_0(simple, text)
    return _holds(base, "pattern", (pattern,), text) and not is_malformed(simple, text)


def _is_enumerated(schema: Schema, simple: SimpleType, text: str) -> bool:
    cached = _ENUMERATIONS.get(id(simple))
    if cached is None or cached[0] is not schema:
        if len(_ENUMERATIONS) > 256:
            _ENUMERATIONS.clear()
        keys = {value_key(schema, simple, code.value, _local_part) for code in simple.codes}
        cached = _ENUMERATIONS[id(simple)] = (schema, simple, keys)
    return value_key(schema, simple, text, _local_part) in cached[2]


def _other_violations(schema: Schema, simple: SimpleType, text: str) -> Iterator[FacetViolation]:
    """The violations of lengths, bounds, digits, patterns and explicitTimezone."""
    for attribute, facet in SCALAR_FACETS.items():
        limit = getattr(simple.facets, attribute)
        if limit is None or simple.primitive in ("QName", "NOTATION"):
            continue
        if not _meets(simple, facet, str(limit), text):
            yield FacetViolation(facet, simple, text, (str(limit),))
    for group in simple.facets.patterns:
        if not any(_matches(schema, pattern, text) for pattern in group):
            yield FacetViolation("pattern", simple, text, group)
    timezone = simple.facets.explicit_timezone
    if timezone in ("required", "prohibited"):
        has_timezone = re.fullmatch(_ZONED, text) is not None
        if has_timezone != (timezone == "required"):
            yield FacetViolation("explicitTimezone", simple, text, (timezone,))


def _meets(simple: SimpleType, facet: str, limit: str, text: str) -> bool:
    """Whether a value meets a length, a bound or a number of digits."""
    if simple.item:
        # The length of a list is its number of items.
        return _holds("string", facet, (limit,), "x" * len(tokens(text)))
    if simple.primitive in (*DATES_AND_TIMES, "float", "double"):
        return is_within(simple.primitive, text, facet, limit)
    base, _ = _STAND_INS.get(simple.builtin, (simple.builtin, ""))
    if simple.primitive in ("string", "anyURI"):
        base = "string"
    return _holds(base, facet, (limit,), text)


def _matches(schema: Schema, pattern: str, text: str) -> bool:
    if can_misjudge(pattern, text, schema.xsd_version):
        from .patterns.matching import matcher_for

        if matcher := matcher_for(pattern):
            return matcher.matches(text)
    return _holds("string", "pattern", (pattern,), text)


def _holds(base: str, facet: str, limits: tuple[str, ...], text: str) -> bool:
    """Whether `text` is valid for the built-in type `base`, restricted by one facet."""
    # An older libxml2 also refuses `+1` and `-0` as unsigned numbers.
    has_needless_sign = base.startswith("unsigned") and text.startswith(("+", "-"))
    if has_needless_sign or involves_long_number(base, (text, *limits)):
        return number_holds(base, facet, limits[0], text)
    probe = _probe(base, facet, limits)
    node = etree.Element("v")
    try:
        node.text = text
    except ValueError:  # A character that XML does not have.
        return False
    if limits not in _COSTLY_PATTERNS:
        try:
            return probe is None or probe.validate(node)
        except etree.XMLSchemaValidateError:
            if facet != "pattern":
                raise
            _COSTLY_PATTERNS.add(limits)
    from .patterns.matching import matcher_for

    # Only the full validator can judge a pattern that neither can match.
    return any(matcher is None or matcher.matches(text) for matcher in map(matcher_for, limits))


@lru_cache(maxsize=4096)
def _probe(base: str, facet: str, limits: tuple[str, ...]) -> etree.XMLSchema | None:
    """A schema whose one element, `v`, has that restricted type."""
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
