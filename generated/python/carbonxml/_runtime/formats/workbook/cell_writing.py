"""Chooses what a cell stores for a value, so that reading it gives the same value back."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import datetime

from ...schema.model import Code
from ..tables.paths import Column
from .cell_reading import CellReader, trimmed
from .code_lists import meaning
from .markers import MARK_TEXTS, MEANING
from .stored import DIGITS

TEXT = "@"
GENERAL = "General"
_DATE_FORMATS = {"date": "yyyy\\-mm\\-dd", "dateTime": "yyyy\\-mm\\-dd\\ hh:mm:ss"}
_CANONICAL_NUMBER = re.compile(r"(?!-[0.]+$)-?(0|[1-9][0-9]*)(?:\.([0-9]{1,14}))?")
_PLAIN_DATE = re.compile(r"\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d)?", re.ASCII)
# Spreadsheet programs disagree on earlier days.
_FIRST_DATE = "1900-03-01"


class CellWriter:
    """Gives the stored value and the number format of the cells of one column."""

    def __init__(self, column: Column, language: str) -> None:
        self.reader = reader = CellReader(column)
        #: By code, what the drop-down list shows.
        self.choices = {code.value: self._choice(code, language) for code in reader.codes}
        #: The number format of its blank cells.
        self.format = TEXT
        simple = column.simple
        if simple and simple.variety == "atomic" and not (reader.codes or reader.has_pattern):
            self.format = GENERAL if reader.is_number else _DATE_FORMATS.get(simple.builtin, TEXT)

    def _choice(self, code: Code, language: str) -> str:
        words = meaning(code, language)
        if words and code.value and trimmed(code.value) == code.value:
            return f"{code.value}{MEANING}{words}"
        return self._text(code.value)

    def stored(self, text: str) -> tuple[str | float | datetime, str]:
        if text in self.choices:
            return self.choices[text], TEXT
        if self.format == GENERAL:
            if number := _exact_number(text):
                return number
        elif self.format != TEXT and _PLAIN_DATE.fullmatch(text) and text >= _FIRST_DATE:
            with suppress(ValueError):  # XSD has 24:00:00.
                return datetime.fromisoformat(text), self.format
        return self._text(text), TEXT

    def _text(self, text: str) -> str:
        if text in MARK_TEXTS:
            return MARK_TEXTS[text]
        return f'"{text}"' if self.reader.needs_quotes(text) else text


def _exact_number(text: str) -> tuple[float, str] | None:
    """The number and a format that shows all of it, if a spreadsheet can hold it exactly."""
    found = _CANONICAL_NUMBER.fullmatch(text)
    if found is None:
        return None
    whole, fraction = found[1], found[2] or ""
    if len((whole + fraction).lstrip("0")) > DIGITS:
        return None
    # The general format drops trailing zeros, and rounds a long or tiny number.
    if len(text) <= 10 and not fraction.endswith("0") and not fraction.startswith("000"):
        return float(text), GENERAL
    if not fraction:
        return float(text), "0"
    return float(text), "0." + ("0" * len(fraction)).ljust(DIGITS, "#")
