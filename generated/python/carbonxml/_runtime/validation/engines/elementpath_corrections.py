"""Corrects elementpath, the XPath library with which xmlschema evaluates assertions."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from elementpath import xpath_nodes
from elementpath.datatypes import QName
from elementpath.decoder import get_atomic_sequence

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
    """Turns each `sum(A)` of a parsed XPath into `sum(data(A))`, which means the same.

    elementpath adds fields in floating point, so that 0.1 and 0.2 do not make 0.3. It adds their
    typed values exactly.
    """
    for call in list(expression.iter("sum")):
        if len(call) and call[0].symbol != "data":
            typed = call.parser.symbol_table["data"](call.parser)
            typed.append(call[0])
            call[0] = typed
