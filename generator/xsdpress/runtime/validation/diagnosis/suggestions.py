"""Recognises the usual mistakes in a value. It suggests only what the type accepts."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache
from itertools import islice

from ...language import N_, Translator
from ...schema.model import Code, Schema, SimpleType
from ...schema.values import accepts
from . import locale_formats
from .code_index import CodeIndex, meanings_of
from .quoting import first_sentence, folded, nearest, one_of, quoted

_NUMERIC = {"decimal", "float", "double"}
BOOLEAN_WORDS = {
    **dict.fromkeys(("true", "yes", "y", "sim", "s", "verdadeiro", "on"), "true"),
    **dict.fromkeys(("false", "no", "n", "nao", "falso", "off"), "false"),
}
_MAX_LENGTH = 200
#: What follows a code when its meaning is written after it.
_LABEL = re.compile(r"( ?[-–:=(] ?| )[^\W\d]{2}")


def with_members(schema: Schema, simple: SimpleType) -> Iterator[SimpleType]:
    """The type itself, and the members of a union."""
    yield simple
    for key in simple.members:
        yield from with_members(schema, schema.simple(key))


def codes_of(schema: Schema, simple: SimpleType) -> list[Code]:
    if simple.codes:
        return [*simple.codes]
    return [code for key in simple.members for code in codes_of(schema, schema.simple(key))]


def suggestion(
    t: Translator, schema: Schema, simple: SimpleType, codes: CodeIndex, text: str
) -> str:
    """A sentence on the first common mistake that explains `text`, or nothing."""
    if len(text) > _MAX_LENGTH:
        return ""
    for template, readings in _Suggester(schema, simple, codes, text).likeliest_first():
        valid = [r for r in dict.fromkeys(readings) if r != text and accepts(schema, simple, r)]
        if valid:
            return t(template, value=one_of(t, (quoted(r, _MAX_LENGTH) for r in valid[:3])))
    return ""


class _Suggester:
    """Proposes corrections of one value, each with the sentence that offers it."""

    def __init__(self, schema: Schema, simple: SimpleType, codes: CodeIndex, text: str) -> None:
        shown = "".join(c for c in text if unicodedata.category(c) != "Cf")
        self._trimmed = " ".join(shown.split())
        self._text = unicodedata.normalize("NFKC", self._trimmed)
        self._codes = codes
        self._accepts: Callable[[str], bool] = lambda reading: accepts(schema, simple, reading)
        types = list(with_members(schema, simple))
        patterns = "".join(p for part in types for g in part.facets.patterns for p in g)
        # Some schemas hold their figures in strings, under a pattern with a decimal point.
        self._is_numeric = r"\." in patterns or any(part.primitive in _NUMERIC for part in types)
        self._is_boolean = any(part.primitive == "boolean" for part in types)
        self._is_base64 = simple.primitive == "base64Binary"

    def likeliest_first(self) -> Iterator[tuple[str, Iterable[str]]]:
        text = self._text
        guess = N_("Did you mean {value}?")
        yield N_("Remove the whitespace or invisible characters: {value}."), [self._trimmed]
        yield guess, [text]
        if not text:
            return
        if self._is_base64:  # Any other edit would change the bytes.
            yield N_("Write it as {value}."), [_standard_base64(text)]
            return
        yield N_("Capital and small letters differ: write {value}."), self._cases()
        if self._is_numeric:
            yield from self._numbers()
        yield N_("If a leading zero was lost, write {value}."), self._padded(text)
        yield N_("Write it as {value}."), self._booleans()
        days = [day for day in dict.fromkeys(locale_formats.dates(text)) if self._accepts(day)]
        if len({day[:10] for day in days}) > 1:
            template = N_("Write {value}, depending on whether the day or the month comes first.")
            yield template, days
        yield N_("Write it as {value}."), days[:1]
        if not self._is_numeric:
            bare = re.sub(r"[\s.,/\-–]", "", text)
            if re.search(r"\d", bare) and not re.fullmatch(r"[-–].*|\d+[.,]\d", text):
                yield N_("Leave out the punctuation and spaces: {value}."), [bare]
                yield guess, [bare.upper(), *self._padded(bare)]
                template = N_("If the last digits are a subdivision of the code, write {value}.")
                yield template, self._without_subdivision(bare)
        yield N_("Write the code instead of its meaning: {value}."), self._meanings()
        countries = _countries().get(folded(text), ())
        yield N_("Write the country's code: {value}."), countries
        yield guess, self._near_codes()

    def _cases(self) -> list[str]:
        text = self._text
        if self._codes.values:
            return self._codes.by_casefold.get(text.casefold(), [])
        return self._first_valid([text.upper(), text.lower(), text.title()])

    def _first_valid(self, candidates: Iterable[str]) -> list[str]:
        """The first candidate that the type accepts, or nothing."""
        return list(islice(filter(self._accepts, candidates), 1))

    def _numbers(self) -> Iterator[tuple[str, Iterable[str]]]:
        readings = []
        for number in locale_formats.numbers(self._text):
            readings += self._first_valid(decimal_forms(number))
        if self._is_plain_fraction():
            readings = [r for r in readings if float(r) == float(self._text)]
        if len(set(readings)) > 1:
            template = N_("Write {value}, depending on whether it has decimals or thousands.")
        elif "e" in self._text.lower():
            template = N_("Write the number without an exponent: {value}.")
        elif re.search(r"[, '’]|\..*\.", self._text):
            template = N_("Use a point for decimals and no thousands separator: {value}.")
        else:
            template = N_("Did you mean {value}?")
        yield template, readings

    def _is_plain_fraction(self) -> bool:
        """Where decimals are allowed, `1.234` has one too many and does not stand for 1234."""
        fractions = ("0.5", "1.5", "0.50", "1.50", "-0.5")
        written = re.fullmatch(r"[+-]?[0-9]*\.[0-9]+", self._text)
        return bool(written) and any(map(self._accepts, fractions))

    def _padded(self, text: str) -> list[str]:
        if not (text.isascii() and text.isdigit()):
            return []
        if self._codes.values:
            longer = (value for value in self._codes.values if len(value) > len(text))
            return [value for value in longer if value == text.zfill(len(value))]
        # More zeros than this would turn any short code into a long one.
        zeros = [1] if 3 <= len(text) <= 8 else [1, 2]
        return self._first_valid("0" * count + text for count in zeros)

    def _without_subdivision(self, text: str) -> list[str]:
        """Classifications, such as those of customs, are subdivided by adding pairs of digits."""
        if not (text.isascii() and text.isdigit()):
            return []
        return self._first_valid(text[:-extra] for extra in (2, 4) if len(text) - extra >= 6)

    def _booleans(self) -> list[str]:
        boolean = BOOLEAN_WORDS.get(folded(self._text))
        if boolean is None:
            return []
        if self._is_boolean:
            return self._first_valid([boolean, "1" if boolean == "true" else "0"])
        return [
            value for value in self._codes.values if BOOLEAN_WORDS.get(folded(value)) == boolean
        ]

    def _meanings(self) -> list[str]:
        """The codes that the text is the meaning of, or else the start of the meaning of."""
        words = _words(self._text)
        if not words:
            return []
        exact, begun = [], []
        for code in self._codes.described_like(self._text):
            for description in meanings_of(code):
                meaning = _meaning_words(description)
                if words == meaning:
                    exact.append(code.value)
                elif words == meaning[: len(words)] and len(self._text) > 3:
                    begun.append(code.value)
            if self._text.startswith(code.value) and _LABEL.match(self._text, len(code.value)):
                exact.append(code.value)
        if exact or len(set(begun)) > 3:
            return exact
        return begun

    def _near_codes(self) -> list[str]:
        if found := re.fullmatch(r"0*(\d+)([.,]0+)?", self._text):
            digits = found[1].lstrip("0")
            return [value for value in self._codes.values if value and value.lstrip("0") == digits]
        return nearest(self._text, self._codes.spelt_like(self._text))


def decimal_forms(number: str) -> list[str]:
    """The number as it is, then with fewer trailing zeros, then with more."""
    forms = [number]
    while "." in forms[-1] and forms[-1][-1] in "0.":
        forms.append(forms[-1][:-1])
    if "." not in number:
        number += "."
    forms += [number + "0" * count for count in range(1, 5)]
    return [form for form in forms if not form.endswith(".")]


def _standard_base64(text: str) -> str:
    """Base64url, or Base64 that lacks its padding, as the XSD type wants it."""
    characters = text.replace(" ", "").replace("-", "+").replace("_", "/").rstrip("=")
    return characters + "=" * (-len(characters) % 4)


def _words(text: str) -> list[str]:
    return [word for word in map(folded, re.split(r"[\s_\-/]+", text)) if word]


@lru_cache(maxsize=1 << 15)  # Thousands of descriptions may start with the same word.
def _meaning_words(description: str) -> list[str]:
    return _words(first_sentence(description))


@cache
def _countries() -> dict[str, list[str]]:
    from .countries import COUNTRIES

    rows = [line.split("|") for line in COUNTRIES.splitlines()]
    return {folded(name): row[:2] for row in rows for name in row}
