"""Describes the JSON value of a simple type: its JSON type, its codes and its facets."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from ...schema.model import Code, Schema, SimpleType
from ...schema.patterns.builtin import BUILTIN_PATTERNS, SUPERSET_PATTERNS
from ...schema.patterns.characters import PatternError
from ...schema.patterns.parser import escape
from ...schema.phrases import INTEGER_RANGES
from ...schema.values import accepts, normalise
from ..json.from_xml import TEXTUAL
from . import regexes
from .combining import JsonSchema, all_of, any_of, without_empty
from .numbers import decimal_text_keywords, float_text_keywords, json_number, number_keywords

_FLOATS = ("float", "double")
_BASE64 = "([A-Za-z0-9+/] ?)"
_BASE64_END = f"{_BASE64}{{2}}[AEIMQUYcgkosw048] ?=|{_BASE64}[AQgw] ?= ?="
_LEXICAL_PATTERNS = {
    **SUPERSET_PATTERNS,
    **BUILTIN_PATTERNS,
    # XSD 1.1 has +INF too.
    **dict.fromkeys(_FLOATS, BUILTIN_PATTERNS["float"] + r"|\+INF"),
    "base64Binary": f"({_BASE64}{{4}})*({_BASE64_END})?",
}
#: By the whitespace facet, the texts that normalising would change.
_UNNORMALISED = {"replace": r"[\t\n\r]", "collapse": r"^ | $|  |[\t\n\r]"}


def fixed_to(simple: SimpleType, value: str | None) -> SimpleType:
    """The type with `value` as its only enumeration value."""
    if value is None:
        return simple
    return replace(simple, codes=(Code(key=simple.key, value=value),))


class ValueSchemas:
    """Makes the JSON Schemas of the simple types of one XSD."""

    def __init__(self, schema: Schema, language: str) -> None:
        self._schema = schema
        self._language = language

    def of(self, simple: SimpleType) -> JsonSchema:
        if simple.variety != "atomic" or simple.primitive in TEXTUAL:
            return {"type": "string", **self._unnormalised_text(simple)}
        if simple.primitive == "boolean":
            return self._boolean(simple)
        if simple.primitive in ("decimal", *_FLOATS):
            return self._number(simple)
        return {"type": "string", **self._text(simple)}

    def _boolean(self, simple: SimpleType) -> JsonSchema:
        if simple.facets.patterns:
            return {"enum": [True, False, "1", "0"]}
        if simple.codes:
            return {"const": simple.codes[0].value.strip() in ("true", "1")}
        return {"type": "boolean"}

    def _number(self, simple: SimpleType) -> JsonSchema:
        """A number can be a JSON number, or a string that keeps its spelling."""
        types = ["string", "number"]
        if simple.builtin in INTEGER_RANGES:
            types = ["integer", "string"]
        keywords = all_of([{"type": types}, number_keywords(simple), self._text(simple)])
        if not simple.codes or simple.primitive in _FLOATS:
            return keywords
        # The pattern of the codes leaves JSON numbers unchecked.
        numbers = [(json_number(Decimal(code.value)), code) for code in simple.codes]
        listed = self._enumeration([pair for pair in numbers if pair[0] is not None])
        return all_of([keywords, {"anyOf": [listed, {"type": "string"}]}])

    def _unnormalised_text(self, simple: SimpleType) -> JsonSchema:
        """Checks a text that is kept as written. Facets apply only once it is normalised."""
        if simple.members:
            members = map(self._schema.simple, simple.members)
            keywords = any_of(map(self._unnormalised_text, members))
            if simple.codes and self._is_textual(simple):
                keywords = self._enumeration([(code.value, code) for code in simple.codes])
            whitespace = "collapse"
        else:
            keywords = self._text(simple)
            whitespace = simple.whitespace
        if not keywords or whitespace == "preserve":
            return keywords
        padded: JsonSchema = {"pattern": _UNNORMALISED[whitespace]}
        if whitespace == "collapse" and not accepts(self._schema, simple, " "):
            padded["not"] = {"pattern": r"^[ \t\n\r]*$"}
        return any_of([keywords, padded])

    def _is_textual(self, simple: SimpleType) -> bool:
        """Whether equal values always have equal texts."""
        if simple.members:
            return all(self._is_textual(self._schema.simple(key)) for key in simple.members)
        return simple.variety == "atomic" and simple.primitive in TEXTUAL

    def _text(self, simple: SimpleType) -> JsonSchema:
        """Checks a normalised text."""
        if simple.codes and self._is_textual(simple):
            return self._enumeration([(normalise(simple, c.value), c) for c in simple.codes])
        parts = [*_patterns(simple), _lengths(simple)]
        if simple.item:
            parts.append(self._items(self._schema.simple(simple.item)))
        elif simple.primitive == "decimal":
            parts.append(_decimal_text(simple))
        elif simple.primitive in _FLOATS:
            parts.append(float_text_keywords(simple))
        return all_of(parts)

    def _items(self, item: SimpleType) -> JsonSchema:
        """Checks the items of a list, if they are enumeration values."""
        if not item.codes or not self._is_textual(item):
            return {}
        codes = "|".join(escape(code.value.strip()) for code in item.codes)
        return {"pattern": regexes.from_xsd((f"(({codes})( ({codes}))*)?",), is_ascii=False)}

    def _enumeration(self, values: list[tuple[object, Code]]) -> JsonSchema:
        """`enum`, which tools know best, and beside it the meaning of each value."""
        codes = dict(values)
        keywords: JsonSchema = {"enum": list(codes)}
        if any(code.text for code in codes.values()):
            keywords["anyOf"] = [
                {"const": value, **without_empty({"description": code.text.get(self._language)})}
                for value, code in codes.items()
            ]
        return keywords


def _decimal_text(simple: SimpleType) -> JsonSchema:
    if not simple.codes:
        return decimal_text_keywords(simple)
    spellings = [regexes.equal_to(Decimal(code.value)) for code in simple.codes]
    return {"pattern": regexes.whole(*spellings)}


def _patterns(simple: SimpleType) -> Iterator[JsonSchema]:
    """The pattern facets, and the pattern of the built-in type."""
    groups = list(simple.facets.patterns)
    is_ascii = False
    if simple.variety == "atomic":
        is_ascii = simple.primitive not in (*TEXTUAL, "QName", "NOTATION")
        lexical = _LEXICAL_PATTERNS.get(simple.builtin) or _LEXICAL_PATTERNS.get(simple.primitive)
        if lexical:
            groups.append((lexical,))
    for group in groups:
        try:
            yield {"pattern": regexes.from_xsd(group, is_ascii=is_ascii)}
        except PatternError:
            continue  # It names a Unicode block that is not known here.


def _lengths(simple: SimpleType) -> JsonSchema:
    facets = simple.facets
    least, most = facets.min_length, facets.max_length
    if facets.length is not None:
        least = most = facets.length
    if simple.item:
        if least is None and most is None:
            return {}
        count = f"{{{least or 0},{'' if most is None else most}}}"
        return {"pattern": regexes.whole(f"(?:[^ ]+(?: |$)){count}")}
    if simple.primitive == "hexBinary":
        least, most = least and least * 2, most and most * 2
    elif simple.primitive not in TEXTUAL:
        return {}
    return without_empty({"minLength": least, "maxLength": most})
