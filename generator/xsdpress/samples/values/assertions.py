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

_LITERAL = re.compile(r"""'([^']*)'|"([^"]*)"|(?<![\w.])(-?[0-9]+(?:\.[0-9]+)?)""")


def literals(tests: Iterable[str]) -> list[str]:
    """The strings and numbers in XPath tests, and values that are near or like them."""
    found, derived = [], []
    for test in tests:
        for match in _LITERAL.finditer(test):
            text = match[match.lastindex or 0]
            found.append(text)
            if match[3]:
                derived += [str(Decimal(text) + shift) for shift in (1, -1)]
                if text.isdigit() and int(text) < 1000 and "length" in test:
                    derived += ["x" * (int(text) + shift) for shift in (0, 1)]
            elif "matches" in test:
                with suppress(PatternError):  # Not every string in the test is a pattern.
                    generator = generator_for(((text.strip("^$"),),))
                    if matching := generator.like("A1", 0, 200):
                        derived.append(matching)
            elif re.search("-with|contains", test):
                derived += [f"{text}1", f"A{text}"]
    return list(dict.fromkeys(found + derived))


def suggestions(simple: SimpleType) -> Iterator[str]:
    found = literals(assertion.test for assertion in simple.facets.assertions)
    yield from found
    yield from (f"{one}{other}" for one in found[:6] for other in found[:6])
    yield from ("0", "1", "-1", "A", "a", "2000-01-01", "2999-01-01")


def holds(schema: Schema, simple: SimpleType, text: str) -> bool:
    """For a text that meets the other facets. A test that cannot be read here is let through."""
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
    item = schema.simple(member.item) if member.item else member
    is_typed = item.primitive not in ("anySimpleType", "QName", "NOTATION")
    typed = _parsed(f"for $one in $texts return xs:{item.builtin if is_typed else 'string'}($one)")
    parsed = _parsed(test)
    if parsed is None or typed is None:
        return True
    parts: Any = tokens(text) if member.item else [normalise(member, text)]
    try:
        value = typed.evaluate(XPathContext(item="", variables={"texts": parts}))
        variables = {"value": value if member.item else value[0]}
        return bool(
            parsed.boolean_value(parsed.evaluate(XPathContext(item="", variables=variables)))
        )
    except (ElementPathError, ArithmeticError, ValueError):
        return False


@lru_cache(maxsize=256)
def _parsed(test: str) -> Any:
    from elementpath import ElementPathError, XPath2Parser

    # Nothing outside the value is ever opened.
    if re.search(r"\b(doc|collection|doc-available)\s*\(", test):
        return None
    try:
        return XPath2Parser({"xs": XS, "xsd": XS}, xsd_version="1.1").parse(test)
    except ElementPathError:
        return None
