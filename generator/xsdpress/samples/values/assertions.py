"""Checks the XSD 1.1 assertions of a simple type, and reads likely values out of their tests."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from typing import Any

from ...regex.matching_texts import generator_for
from ...runtime.schema.model import Schema, SimpleType
from ...runtime.schema.patterns.characters import PatternError
from ...runtime.schema.values import member_for, normalise
from ...runtime.xml.names import XS, tokens

_LITERAL = re.compile(r"""'([^']*)'|"([^"]*)"|(?<![\w.])(?P<number>-?[0-9]+(?:\.[0-9]+)?)""")


def literals(tests: Iterable[str]) -> list[str]:
    """The strings and numbers in XPath tests, and values that are near or like them."""
    found: list[str] = []
    derived: list[str] = []
    for test in tests:
        for match in _LITERAL.finditer(test):
            literal = match[match.lastindex or 0]
            found.append(literal)
            if match["number"]:
                derived += _near_number(literal, test)
            else:
                derived += _like_string(literal, test)
    return list(dict.fromkeys(found + derived))


def _near_number(literal: str, test: str) -> Iterator[str]:
    yield str(Decimal(literal) + 1)
    yield str(Decimal(literal) - 1)
    if literal.isdigit() and int(literal) < 1000 and "length" in test:
        yield "x" * int(literal)
        yield "x" * (int(literal) + 1)


def _like_string(literal: str, test: str) -> Iterator[str]:
    if "matches" in test:
        with suppress(PatternError):  # Not every string in the test is a pattern.
            generator = generator_for(((literal.strip("^$"),),))
            if matching := generator.like("A1", 0, 200):
                yield matching
    elif re.search("-with|contains", test):
        yield f"{literal}1"
        yield f"A{literal}"


def suggestions(simple: SimpleType) -> Iterator[str]:
    """Values that have a fair chance of passing the type's assertions."""
    found = literals(assertion.test for assertion in simple.facets.assertions)
    yield from found
    yield from (f"{one}{other}" for one in found[:6] for other in found[:6])
    yield from ("0", "1", "-1", "A", "a", "2000-01-01", "2999-01-01")


def holds(schema: Schema, simple: SimpleType, text: str) -> bool:
    """Whether a text that meets the other facets passes the assertions that can be read here."""
    if schema.xsd_version == "1.0":
        return True
    if simple.members:
        members = map(schema.simple, simple.members)
        if not any(member_for(schema, m, text) and holds(schema, m, text) for m in members):
            return False
    elif simple.item:
        item = schema.simple(simple.item)
        if not all(holds(schema, item, token) for token in tokens(text)):
            return False
    return all(_passes(schema, simple, a.test, text) for a in simple.facets.assertions)


def _passes(schema: Schema, simple: SimpleType, test: str, text: str) -> bool:
    from elementpath import ElementPathError, XPathContext

    member = member_for(schema, simple, text) or simple
    texts: Any
    if member.item:
        atomic = schema.simple(member.item)
        texts = tokens(text)
    else:
        atomic = member
        texts = [normalise(member, text)]
    builtin = atomic.builtin
    if atomic.primitive in ("anySimpleType", "QName", "NOTATION"):
        builtin = "string"
    cast = _parsed(f"for $one in $texts return xs:{builtin}($one)")
    assertion = _parsed(test)
    if assertion is None or cast is None:
        return True
    try:
        value = cast.evaluate(XPathContext(item="", variables={"texts": texts}))
        if not member.item:
            value = value[0]
        result = assertion.evaluate(XPathContext(item="", variables={"value": value}))
        return bool(assertion.boolean_value(result))
    except (ElementPathError, ArithmeticError, ValueError):
        return False


@lru_cache(maxsize=256)
def _parsed(test: str) -> Any:
    """An XPath expression, or None if it is malformed or would open a document."""
    from elementpath import ElementPathError, XPath2Parser

    if re.search(r"\b(doc|collection|doc-available)\s*\(", test):
        return None
    try:
        return XPath2Parser({"xs": XS, "xsd": XS}, xsd_version="1.1").parse(test)
    except ElementPathError:
        return None
