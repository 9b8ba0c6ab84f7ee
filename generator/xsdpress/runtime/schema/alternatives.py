"""Evaluates the tests of XSD 1.1 type alternatives.

It needs elementpath, which comes with xmlschema, as every package for XSD 1.1 does.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element as PlainElement

from elementpath import ElementPathError, XPath2Parser, XPathContext

from ..xml.names import XS
from .model import Alternative


def applies(alternative: Alternative, tag: str, attributes: Mapping[str, str]) -> bool:
    """Whether an element passes the test, which sees its name and attributes and nothing else.

    A test that cannot be evaluated is false.
    """
    if alternative.test is None:
        return True
    try:
        test = _parsed(alternative.test, tuple(alternative.namespaces.items()))
        context = XPathContext(PlainElement(tag, dict(attributes)), fragment=True)
        return bool(test.boolean_value(list(test.select(context))))
    except (ElementPathError, ArithmeticError, LookupError, TypeError, ValueError):
        return False


@lru_cache(maxsize=1024)
def _parsed(test: str, prefixes: tuple[tuple[str, str], ...]) -> Any:
    namespaces = {"xs": XS, **dict(prefixes)}
    default = namespaces.pop("", None)
    return XPath2Parser(namespaces, default_namespace=default, xsd_version="1.1").parse(test)
