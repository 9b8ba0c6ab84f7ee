"""XSD 1.1 conditional types: chooses the attributes of an element, and so its type."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import islice, product
from math import inf
from typing import Any

from lxml import etree

from ...runtime.schema.model import Attribute, ComplexType, Type
from ...runtime.xml.names import XS, local_name
from ..errors import NoSample
from ..values import ValueFinder
from ..values.assertions import literals
from .draft import Draft, ValueSlot
from .strategies import Minimal


def settle(values: ValueFinder, style: Minimal, node: Draft) -> None:
    """Pins the attributes that the tests look at. Keeps the type of `node` if it can."""
    assert node.element
    schema, element = values.schema, node.element
    tests = [option.test for option in element.alternatives if option.test]
    named = set(re.findall(r"@(?:[\w.-]+:)?([\w.-]+)", " ".join(tests)))
    types = [schema.types[key] for key in (element.type, *(a.type for a in element.alternatives))]
    tested = {a.tag: a for found in types for a in _attributes(found) if a.name in named}
    options: list[list[str | None]] = []
    for tag, attribute in tested.items():
        given = node.attributes.get(tag, ValueSlot()).text
        ordinary = islice(values.ordinary(schema.simple(attribute.type), attribute.name), 3)
        options.append([given] if given is not None else [None, *literals(tests), *ordinary])
    outcomes: dict[str, tuple[Type, dict[str, str]]] = {}
    for texts in islice(product(*options), 2000):
        chosen = {tag: text for tag, text in zip(tested, texts, strict=True) if text is not None}
        keys = (a.type for a in element.alternatives if not a.test or _passes(a.test, node, chosen))
        found = schema.types[next(keys, element.type)]
        if style.sizes.of_type(found) < inf and _allows(values, found, chosen, set(tested)):
            outcomes.setdefault(found.key, (found, chosen))
    if not outcomes:
        raise NoSample(f"no attributes of {node.path} select a usable type: {'; '.join(tests)}")
    wished = [outcomes[node.type.key]] if node.type and node.type.key in outcomes else []
    node.type, chosen = style.choose(
        wished or list(outcomes.values()), lambda outcome: style.sizes.of_type(outcome[0])
    )
    node.attributes |= {tag: ValueSlot(text, pinned=True) for tag, text in chosen.items()}


def _attributes(found: Type) -> tuple[Attribute, ...]:
    return found.attributes if isinstance(found, ComplexType) else ()


def _allows(values: ValueFinder, found: Type, chosen: dict[str, str], tested: set[str]) -> bool:
    if found.key == "xs:error" or (isinstance(found, ComplexType) and found.abstract):
        return False
    own = {attribute.tag: attribute for attribute in _attributes(found)}
    is_open = isinstance(found, ComplexType) and found.any_attribute is not None
    return all(tag in chosen for tag in tested if tag in own and own[tag].required) and all(
        values.accepts(values.schema.simple(own[tag].type), text) and own[tag].fixed in (None, text)
        if tag in own
        else is_open
        for tag, text in chosen.items()
    )


def _passes(test: str, node: Draft, attributes: dict[str, str]) -> bool:
    from elementpath import ElementPathError, XPathContext

    probe: Any = etree.Element(node.name, {local_name(t): text for t, text in attributes.items()})
    try:
        parsed = _parsed(test)
        return bool(parsed.boolean_value(parsed.evaluate(XPathContext(probe))))
    except (ElementPathError, ArithmeticError, ValueError):
        return False


@lru_cache(maxsize=256)
def _parsed(test: str) -> Any:
    """Attributes go by local name, since the model does not keep the prefixes of a test."""
    from elementpath import XPath2Parser

    plain = re.sub(r"@[\w.-]+:", "@", test)
    return XPath2Parser({"xs": XS, "xsd": XS}, xsd_version="1.1").parse(plain)
