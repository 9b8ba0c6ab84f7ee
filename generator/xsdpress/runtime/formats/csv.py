"""Writes rows as CSV that a spreadsheet opens as it was meant."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from enum import Enum
from functools import lru_cache

from ..binding.format_values import plain_text

_FORMULA = re.compile(r"[\t\r\n]|[\s\u200b-\u200f\u2060\ufeff]*[=+\-@＝＋－＠]")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def to_csv(rows: Iterable[Mapping[str, object]], *, decimal_comma: bool = False) -> bytes:
    """UTF-8 with the byte-order mark that Excel needs to tell, and a heading from the keys."""
    separator = ";" if decimal_comma else ","
    columns: list[str] | None = None
    lines = []
    for row in rows:
        if columns is None:
            columns = list(row)
            lines.append(separator.join(_cell(name, decimal_comma) for name in columns))
        if row.keys() != set(columns):
            raise ValueError("rows() must give the same keys in every row")
        lines.append(separator.join(_cell(row[name], decimal_comma) for name in columns))
    return "".join(f"{line}\r\n" for line in lines).encode("utf-8-sig")


def _cell(value: object, decimal_comma: bool) -> str:
    if value is None:
        return ""
    if type(value) is str:
        return _text_cell(value)
    text = plain_text(value)
    if isinstance(value, Enum):
        value = value.value
    if isinstance(value, int | Decimal | float):
        return text.replace(".", ",") if decimal_comma else text
    return _text_cell(text)


@lru_cache(maxsize=4096)  # Most columns repeat a few texts.
def _text_cell(text: str) -> str:
    if _FORMULA.match(text):
        text = f"'{text}"
    # The csv module quotes for its own separator alone, but a spreadsheet may split at the other.
    if _NEEDS_QUOTES.search(text):
        return '"' + text.replace('"', '""') + '"'
    return text
