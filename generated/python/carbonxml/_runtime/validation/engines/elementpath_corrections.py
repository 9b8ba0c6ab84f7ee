"""Corrects elementpath, the XPath library with which xmlschema evaluates assertions."""

from __future__ import annotations

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from typing import Any, cast

from elementpath import xpath_nodes
from elementpath.datatypes import Duration, QName
from elementpath.decoder import get_atomic_sequence

from ...xml.names import is_nil
from ...xml.parsing import Node

#: A range of XML's NameChar, which has the marks of the scripts from Hebrew to Balinese.
_MARKS = r"\u037f-\u1fff"


def correct_elementpath() -> None:
    """Mends two faults in the library itself, for which it has no hook. It can be repeated."""
    _allow_marks_in_qnames()
    xpath_nodes.get_atomic_sequence = _typed_values  # type: ignore[attr-defined]


def _allow_marks_in_qnames() -> None:
    """elementpath refuses the vowel signs of Thai or Hindi, so such a type would not be found."""
    pattern = QName.pattern.pattern
    if _MARKS not in pattern:
        QName.pattern = re.compile(pattern.replace(r"[\w", rf"[\w{_MARKS}"))  # type: ignore[assignment,unused-ignore]


def _typed_values(xsd_type: Any, text: str | None = None, namespaces: Any = None) -> Iterator[Any]:
    """The values of a field. elementpath takes every text of a boolean field for true."""
    words = (text or "").split()
    for index, value in enumerate(get_atomic_sequence(xsd_type, text, namespaces)):
        if value is True and index < len(words):
            yield words[index] not in ("false", "0")
        else:
            yield value


def make_sums_exact(expression: Any) -> None:
    """Gives each `sum` of a parsed XPath the typed values of its fields. It can be repeated.

    elementpath adds fields in floating point, so that 0.1 and 0.2 do not make 0.3, and fails on a
    nil element. It adds typed values exactly.
    """
    for call in expression.iter("sum"):
        if len(call):
            call[0].select_flatten = partial(_terms, call[0])


def _terms(argument: Any, context: Any) -> Iterator[Any]:
    """What a sum adds. A field of another type, such as a string, is left to elementpath."""
    for item in argument.select(context):
        if isinstance(item, xpath_nodes.ElementNode) and is_nil(cast(Node, item.value)):
            continue
        values = []
        if isinstance(item, xpath_nodes.XPathNode):
            values = list(item.iter_typed_values)
        if values and all(isinstance(value, int | Decimal | Duration) for value in values):
            yield from values
        else:
            yield item
