"""XSD 1.1 conditional types: chooses the attributes of an element, and so its type."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import islice, product
from math import inf
from typing import Any

from lxml import etree

from ...runtime.schema.model import Attribute, ComplexType, Element, Type
from ...runtime.xml.names import XS, local_name
from ..errors import NoSample
from ..values import ValueFinder
from ..values.assertions import literals
from .draft import Draft, ValueSlot
from .strategies import Minimal

_MAX_COMBINATIONS = 2000


def choose_alternative(values: ValueFinder, style: Minimal, node: Draft) -> None:
    """Pins the attributes that the tests look at. Keeps the type of `node` if it can."""
    assert node.element
    tests = [option.test for option in node.element.alternatives if option.test]
    options = _attribute_options(values, node, node.element, tests)
    outcomes: dict[str, tuple[Type, dict[str, str]]] = {}
    for texts in islice(product(*options.values()), _MAX_COMBINATIONS):
        chosen = {tag: text for tag, text in zip(options, texts, strict=True) if text is not None}
        found = values.schema.types[_selected_type(node, node.element, chosen)]
        if style.sizes.of_type(found) < inf and _allows(values, found, chosen, set(options)):
            outcomes.setdefault(found.key, (found, chosen))
    if not outcomes:
        raise NoSample(f"no attributes of {node.path} select a usable type: {'; '.join(tests)}")
    candidates = list(outcomes.values())
    if node.type and node.type.key in outcomes:
        candidates = [outcomes[node.type.key]]
    node.type, chosen = style.choose(candidates, lambda outcome: style.sizes.of_type(outcome[0]))
    node.attributes |= {tag: ValueSlot(text, pinned=True) for tag, text in chosen.items()}


def _attribute_options(
    values: ValueFinder, node: Draft, element: Element, tests: list[str]
) -> dict[str, list[str | None]]:
    """The values to try for each attribute that the tests name. None leaves it out."""
    schema = values.schema
    names = set(re.findall(r"@(?:[\w.-]+:)?([\w.-]+)", " ".join(tests)))
    keys = [element.type, *(option.type for option in element.alternatives)]
    tested = {a.tag: a for key in keys for a in _attributes(schema.types[key]) if a.name in names}
    options: dict[str, list[str | None]] = {}
    for tag, attribute in tested.items():
        given = node.attributes.get(tag, ValueSlot()).text
        if given is None:
            ordinary = values.ordinary(schema.simple(attribute.type), attribute.name)
            options[tag] = [None, *literals(tests), *islice(ordinary, 3)]
        else:
            options[tag] = [given]
    return options


def _selected_type(node: Draft, element: Element, attributes: dict[str, str]) -> str:
    for option in element.alternatives:
        if not option.test or _passes(option.test, node, attributes):
            return option.type
    return element.type


def _attributes(found: Type) -> tuple[Attribute, ...]:
    return found.attributes if isinstance(found, ComplexType) else ()


def _allows(values: ValueFinder, found: Type, chosen: dict[str, str], tested: set[str]) -> bool:
    if found.key == "xs:error" or (isinstance(found, ComplexType) and found.abstract):
        return False
    own = {attribute.tag: attribute for attribute in _attributes(found)}
    is_open = isinstance(found, ComplexType) and found.any_attribute is not None
    if any(own[tag].required for tag in (tested & own.keys()) - chosen.keys()):
        return False
    for tag, text in chosen.items():
        if tag in own:
            simple = values.schema.simple(own[tag].type)
            if not values.accepts(simple, text) or own[tag].fixed not in (None, text):
                return False
        elif not is_open:
            return False
    return True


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
