"""Reads a cell as people fill it, and refuses one that could mean two things."""

from __future__ import annotations

import re
import unicodedata
from datetime import date, time, timedelta
from decimal import Decimal

from ...findings import Refusal
from ...language import N_
from ...schema.model import SimpleType
from ...schema.phrases import INTEGER_RANGES
from ...schema.values import accepts
from ...validation.diagnosis import locale_formats
from ...validation.diagnosis.quoting import folded, quoted
from ...validation.diagnosis.suggestions import (
    BOOLEAN_WORDS,
    codes_of,
    decimal_forms,
    with_members,
)
from ..tables.paths import Column
from ..tables.rows import PRESENT
from .code_lists import PLAIN_NUMBER, CodeFinder, ambiguous_code
from .markers import MARK_TEXTS
from .stored import DIGITS, EarlyDate, StoredError, StoredNumber, iso_forms

_MARKED = {text: mark for mark, text in MARK_TEXTS.items()}
_SPACE = r"[\s\u200b\u2060\ufeff]"
_PADDING = re.compile(rf"^{_SPACE}+|(?<!{_SPACE}){_SPACE}+\Z")
_DECIMALS_OR_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}\.[0-9]{3}")
_SEPARATED_DIGITS = re.compile(r"[+-]?[0-9]+(?:[.,/ '’-][0-9]+)+")
#: The number format by which a written workbook keeps a number's trailing zeros.
_FIXED_DECIMALS = re.compile(r"0\.(0+)#+")
_FLOATING = {"float", "double"}
_TEMPORAL = {"date", "dateTime", "time", "gYearMonth"}
_LONGEST_GUESSED = 60


class PaddedNumber(str):
    """A number that is valid only with the leading zeros that were put back. It gets a warning."""

    __slots__ = ()


def trimmed(text: str) -> str:
    if text[:1].isalnum() and text[-1].isalnum():
        return text
    return _PADDING.sub("", text)


class CellReader:
    """Gives the XML text of the cells of one column. Raises Refusal for one that has none."""

    def __init__(self, column: Column) -> None:
        self.column = column
        self._schema = schema = column.owner.schema
        self._simple = simple = column.simple
        self.codes = codes_of(schema, simple) if simple else []
        self._code_finder = CodeFinder(self.codes)
        members: list[SimpleType] = []
        if simple and not simple.codes:
            members = [
                one for one in with_members(schema, simple) if not (one.members or one.codes)
            ]
        primitives = {member.primitive for member in members} or {"string"}
        self.is_number = primitives <= {"decimal", *_FLOATING}
        self._is_floating = primitives <= _FLOATING
        self._is_temporal = primitives <= _TEMPORAL
        self._may_be_number = not primitives.isdisjoint({"decimal", *_FLOATING})
        self._may_be_date = not primitives.isdisjoint(_TEMPORAL)
        self.is_boolean = primitives == {"boolean"}
        self._is_year = primitives == {"gYear"}
        self.is_integer = all(member.builtin in INTEGER_RANGES for member in members)
        self.has_pattern = any(member.facets.patterns for member in members)
        #: The cell only says whether its element occurs.
        self.is_flag = column.kind == "value" and not column.owner.has_text

    def read(self, value: object) -> str | None:
        """The text or the mark that a cell stands for; None if it is blank."""
        if isinstance(value, str):
            return self._from_text(value)
        if isinstance(value, StoredNumber):
            return self._from_number(value)
        if isinstance(value, bool):
            return self._from_text(str(value).lower())
        if isinstance(value, StoredError | EarlyDate):
            raise value.refusal()
        assert isinstance(value, date | time | timedelta)
        return self._from_date(value)

    def needs_quotes(self, text: str) -> bool:
        """Whether a cell must have this text in double quotes, to be read as just this."""
        try:
            return trimmed(text) != text or self._from_text(text) != text
        except Refusal:
            return True

    def _accepts(self, text: str) -> bool:
        return self._simple is None or accepts(self._schema, self._simple, text)

    def _from_text(self, text: str) -> str | None:
        text = trimmed(text)
        if not text:
            return None
        if text in _MARKED:
            return _MARKED[text]
        if self.is_flag:
            return _flag(text)
        if text[0] == '"' == text[-1] and len(text) > 1 and self._is_quoted(text):
            return text[1:-1]
        if self.codes and (code := self._code_in(text)) is not None:
            return code
        if len(text) > _LONGEST_GUESSED:
            return text
        if self.is_number:
            return self._number_in(text)
        if self._is_temporal:
            return self._date_in(text)
        if self.is_boolean:
            return self._boolean_in(text)
        if _SEPARATED_DIGITS.fullmatch(text) and not self._accepts(text):
            return self._number_or_date_in(text)
        return text

    def _is_quoted(self, text: str) -> bool:
        """Quotes count only around a text that needs them, so `"Steel"` keeps its own."""
        depth = min(len(text) - len(text.lstrip('"')), len(text) - len(text.rstrip('"')))
        depth = min(depth, len(text) // 2)
        return self.needs_quotes(text[depth:-depth])

    def _code_in(self, text: str) -> str | None:
        code = self._code_finder.in_text(text)
        if code is None and text.isascii() and text.isdigit() and not self._accepts(text):
            return self._code_finder.for_number(text)
        return code

    def _number_in(self, text: str) -> str:
        if PLAIN_NUMBER.fullmatch(text) and not _DECIMALS_OR_THOUSANDS.fullmatch(text):
            readings = [text]
        elif "e" in text.lower() and self._accepts(text):
            return text
        else:
            readings = list(locale_formats.numbers(unicodedata.normalize("NFKC", text)))
        if len(set(map(Decimal, readings))) > 1:
            raise _ambiguous_number(text, readings)
        if not readings:
            return text
        return re.sub(r"\.0*$", "", readings[0]) if self.is_integer else readings[0]

    def _number_or_date_in(self, text: str) -> str:
        """Reads 10,5 or 25/12/2026 in a column whose type is more than a number or a date."""
        readings = list(locale_formats.numbers(text))
        forms = [form for one in readings for form in decimal_forms(one) if self._accepts(form)]
        # A pattern that takes decimals is an amount's. One of digits alone is a code's.
        if forms and (self._may_be_number or any("." in form for form in forms)):
            if len(set(map(Decimal, readings))) > 1:
                raise _ambiguous_number(text, readings)
            return forms[0]
        return self._date_in(text) if self._may_be_date else text

    def _date_in(self, text: str) -> str:
        if self._accepts(text):
            return text
        readings = [day for day in dict.fromkeys(locale_formats.dates(text)) if self._accepts(day)]
        if len({reading[:10] for reading in readings}) > 1:
            template = N_(
                "{name} is the text {value}, which is ambiguous: the day or the month may come"
                " first. Write {one} or {other}."
            )
            values = {"value": quoted(text), "one": readings[0], "other": readings[-1]}
            raise Refusal("workbook.ambiguous", template, None, **values)
        # A year of two digits may come first or last, and be of any century.
        is_sure = re.search(r"\d{4}", text) or re.fullmatch(r"[\d:h]+", text)
        return readings[0] if readings and is_sure else text

    def _boolean_in(self, text: str) -> str:
        word = BOOLEAN_WORDS.get(folded(text), text)
        if self.has_pattern and not self._accepts(word):
            return {"true": "1", "false": "0"}.get(word, word)
        return word

    def _from_number(self, number: StoredNumber) -> str | None:
        text = number.digits(is_approximate=self._is_floating)
        if self.is_flag:
            return _flag(text)
        if self.codes and (code := self._code_finder.for_number(text)) is not None:
            return code
        if self._is_temporal:
            return self._date_in_digits(text)
        if self.is_number and not self.has_pattern:
            fixed = _FIXED_DECIMALS.fullmatch(number.format)
            if fixed and not self.is_integer:
                whole, _, fraction = text.partition(".")
                return f"{whole}.{fraction.ljust(len(fixed[1]), '0')}"
            return text
        if re.fullmatch("0+", number.format):
            text = text.zfill(len(number.format))  # As the cell shows it.
        return self._with_lost_zeros(text)

    def _date_in_digits(self, digits: str) -> str:
        """Reads 20260403. Any other number may be a count of days, from 1900 or from 1904."""
        text = self._date_in(digits) if len(digits) == len("YYYYMMDD") and digits.isdigit() else ""
        if self._accepts(text):
            return text
        template = N_(
            "{name} is the number {value}, where a date or time is expected. Format the cell as"
            " one, or type it again."
        )
        raise Refusal("value.type", template, value=digits)

    def _with_lost_zeros(self, digits: str) -> str:
        """A number in a column of text, with the zeros that its type needs at either end."""
        for form in decimal_forms(digits):
            if self._accepts(form):
                return form
        if self._is_year:
            return digits
        padded = ["0" * count + digits for count in range(1, DIGITS)]
        padded = [form for form in padded if digits.isdigit() and self._accepts(form)]
        if len(padded) > 1:
            raise ambiguous_code(digits, padded[:3])
        return PaddedNumber(padded[0]) if padded else digits

    def _from_date(self, value: date | time | timedelta) -> str:
        forms = iso_forms(value)
        if self._is_temporal or self.has_pattern or (self._simple and self._simple.members):
            for form in forms:
                if self._accepts(form):
                    return form
        if self._is_temporal:
            return forms[0]
        template = N_(
            "{name} is the date or time {value}, which is not expected here. A spreadsheet makes"
            " dates of entries such as 1-2: format the cell as text, and type it again."
        )
        raise Refusal("workbook.ambiguous", template, value=forms[0])


def _flag(text: str) -> str | None:
    word = BOOLEAN_WORDS.get(folded(text))
    if word == "false" or text == "0":
        return None
    if word == "true" or text in ("1", "x", "X"):
        return PRESENT
    template = N_("{name} is {value}, but takes no text. Write {mark}, or leave it blank.")
    raise Refusal("value.type", template, value=quoted(text), mark=MARK_TEXTS[PRESENT])


def _ambiguous_number(text: str, readings: list[str]) -> Refusal:
    template = N_(
        "{name} is the text {value}, which is ambiguous: the separator may mark decimals or"
        " thousands. Enter it as a number, or write {thousands} or {decimals}."
    )
    small, large = sorted(readings, key=lambda reading: abs(Decimal(reading)))
    # Any number of decimals but three is unambiguous.
    small = small.rstrip("0").rstrip(".") if small.endswith("0") else f"{small}0"
    return Refusal(
        "workbook.ambiguous", template, value=quoted(text), thousands=large, decimals=small
    )
