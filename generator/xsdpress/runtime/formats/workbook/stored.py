"""What a cell can store, besides text, a truth value or a date."""

from __future__ import annotations

import math
import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import NamedTuple

from ...findings import Refusal
from ...language import N_
from ...validation.diagnosis.quoting import shortened

#: A spreadsheet keeps this many digits of a number.
DIGITS = 15


class StoredError(NamedTuple):
    """An error cell such as #N/A, or with no text a formula whose result was not saved."""

    text: str

    def refusal(self) -> Refusal:
        if self.text:
            template = N_("{name} shows the error {value}. Correct the formula, or type the value.")
            return Refusal("workbook.cell-error", template, value=shortened(self.text))
        template = N_(
            "{name} is a formula whose result was not saved. Open the workbook in a spreadsheet"
            " program, recalculate it and save it, or type the value."
        )
        return Refusal("workbook.formula", template)


class EarlyDate(NamedTuple):
    """A date cell of the first weeks of 1900. Most often a small number was typed in it."""

    days: float

    def refusal(self) -> Refusal:
        template = N_(
            "{name} is the number {value} shown as a date in early 1900, which spreadsheet programs"
            " read differently. Type the whole date, or format the cell as text and type it again."
        )
        return Refusal("workbook.ambiguous", template, value=f"{self.days:g}")


class StoredNumber(NamedTuple):
    """A number cell."""

    value: float
    #: Its number format, such as `0.00%`.
    format: str = "General"
    is_formula: bool = False

    def digits(self, *, is_approximate: bool) -> str:
        """The number as a spreadsheet shows it, so that 0.1 + 0.2 is 0.3. Raises Refusal."""
        if not abs(self.value) < math.inf:
            raise StoredError("#NUM!").refusal()
        if abs(self.value) >= 10**DIGITS and not is_approximate:
            template = N_(
                "{name} is a number of more than 15 digits, and a spreadsheet loses the last of"
                " them. Format the cell as text, and type it again."
            )
            raise Refusal("workbook.ambiguous", template)
        exact = Decimal(format(Decimal(self.value), f".{DIGITS}g"))
        if "%" in self.format and "%" in re.sub(r'"[^"]*"|\\.', "", self.format):
            template = N_(
                "{name} is shown as {percent}% but holds {value}, which is ambiguous. Format the"
                " cell as a number, and type the one that is meant."
            )
            percent = _plain(exact * 100)
            raise Refusal("workbook.ambiguous", template, percent=percent, value=_plain(exact))
        if self.is_formula:
            # A subtraction such as 100.1 - 100 leaves its noise in earlier digits.
            rounded = Decimal(format(exact, ".6f"))
            if abs(rounded - exact) < abs(exact) * Decimal("1e-11"):
                exact = rounded
        return _plain(exact)


def _plain(number: Decimal) -> str:
    """With no exponent and no trailing zero."""
    text = f"{number:f}" if number else "0"
    return text.rstrip("0").rstrip(".") if "." in text else text


def iso_forms(value: date | time | timedelta) -> list[str]:
    """The ways to write what a date cell holds, the most natural first."""
    if isinstance(value, timedelta):
        hours, seconds = divmod(round(abs(value.total_seconds())), 3600)
        sign = "-" if value < timedelta() else ""
        return [f"{sign}{hours:02}:{seconds // 60:02}:{seconds % 60:02}"]
    if not isinstance(value, datetime):
        return [value.isoformat()]
    if value.time() != time():
        return [re.sub(r"(\.\d*[1-9])0+$", r"\1", value.isoformat())]
    day = value.date().isoformat()
    months = [day[:7]] if value.day == 1 else []
    return [day, value.isoformat(), *months]


def cell_name(sheet: str, row: int, column: int) -> str:
    """Such as `Product!F7`. Rows and columns count from 1."""
    letters = ""
    while column:
        column, remainder = divmod(column - 1, 26)
        letters = chr(ord("A") + remainder) + letters
    return f"{sheet}!{letters}{row}"
