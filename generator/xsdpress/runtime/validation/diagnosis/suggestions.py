"""Recognises the usual slips in a value. It suggests only what the type accepts."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import cache

from ...language import N_, Translator
from ...schema.model import Code, Schema, SimpleType
from ...schema.values import accepts
from . import locale_formats
from .quoting import first_sentence, folded, nearest, one_of, quoted

_NUMERIC = {"decimal", "float", "double"}
_TRUTH = {
    **dict.fromkeys(("true", "yes", "y", "sim", "s", "verdadeiro", "on"), "true"),
    **dict.fromkeys(("false", "no", "n", "nao", "falso", "off"), "false"),
}
_LONGEST = 200


def parts(schema: Schema, simple: SimpleType) -> Iterator[SimpleType]:
    """The type itself, and the members of a union."""
    yield simple
    for key in simple.members:
        yield from parts(schema, schema.simple(key))


def codes_of(schema: Schema, simple: SimpleType) -> list[Code]:
    if simple.codes:
        return [*simple.codes]
    return [code for key in simple.members for code in codes_of(schema, schema.simple(key))]


def suggestion(t: Translator, schema: Schema, simple: SimpleType, text: str) -> str:
    """A sentence on the first slip that explains `text`, or nothing."""
    if len(text) > _LONGEST:
        return ""
    for template, readings in _Suggester(schema, simple, text).likeliest_first():
        valid = [r for r in dict.fromkeys(readings) if r != text and accepts(schema, simple, r)]
        if valid:
            return t(template, value=one_of(t, (quoted(r, _LONGEST) for r in valid[:3])))
    return ""


class _Suggester:
    def __init__(self, schema: Schema, simple: SimpleType, text: str) -> None:
        shown = "".join(c for c in text if unicodedata.category(c) != "Cf")
        self._trimmed = " ".join(shown.split())
        self._text = unicodedata.normalize("NFKC", self._trimmed)
        self._codes = codes_of(schema, simple)
        self._accepts: Callable[[str], bool] = lambda reading: accepts(schema, simple, reading)
        types = [*parts(schema, simple)]
        patterns = "".join(p for part in types for g in part.facets.patterns for p in g)
        # Some schemas hold their figures in strings, under a pattern with a decimal point.
        self._figure = r"\." in patterns or any(part.primitive in _NUMERIC for part in types)
        self._boolean = any(part.primitive == "boolean" for part in types)

    def likeliest_first(self) -> Iterator[tuple[str, Iterable[str]]]:
        text, guess = self._text, N_("Did you mean {value}?")
        yield N_("Remove the blank or invisible characters: {value}."), [self._trimmed]
        yield guess, [text]
        if not text:
            return
        yield N_("Capital and small letters differ: write {value}."), self._cases()
        if self._figure:
            yield from self._numbers()
        yield N_("If a leading zero was lost, write {value}."), self._padded(text)
        yield N_("Write it as {value}."), self._truths()
        days = [day for day in dict.fromkeys(locale_formats.dates(text)) if self._accepts(day)]
        if len({day[:10] for day in days}) > 1:
            template = N_("Write {value}, depending on whether the day or the month comes first.")
            yield template, days
        yield N_("Write it as {value}."), days[:1]
        if not self._figure:
            bare = re.sub(r"[\s.,/\-–]", "", text)
            if re.search(r"\d", bare) and not re.fullmatch(r"[-–].*|\d+[.,]\d", text):
                yield N_("Leave out the punctuation and spaces: {value}."), [bare]
                yield guess, [bare.upper(), *self._padded(bare)]
        yield N_("Write the code instead of its meaning: {value}."), self._meanings()
        countries = _countries().get(folded(text), ())
        yield N_("Write the country's code: {value}."), countries
        yield guess, self._near_codes()

    def _cases(self) -> list[str]:
        text = self._text
        if self._codes:
            return [code.value for code in self._codes if code.value.casefold() == text.casefold()]
        return [*filter(self._accepts, (text.upper(), text.lower(), text.title()))][:1]

    def _numbers(self) -> Iterator[tuple[str, Iterable[str]]]:
        readings = []
        for number in locale_formats.numbers(self._text):
            spellings = [number]
            while "." in spellings[-1] and spellings[-1][-1] in "0.":
                spellings.append(spellings[-1][:-1])
            spellings += [number + "." * ("." not in number) + "0" * n for n in range(1, 5)]
            readings += [*filter(self._accepts, (s for s in spellings if s[-1] != "."))][:1]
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
        if self._codes:
            longer = (code.value for code in self._codes if len(code.value) > len(text))
            return [value for value in longer if value == text.zfill(len(value))]
        # More zeros than this would turn any short code into a long one.
        zeros = range(1, 3 if len(text) > 8 or len(text) < 3 else 2)
        return [*filter(self._accepts, ("0" * count + text for count in zeros))][:1]

    def _truths(self) -> list[str]:
        truth = _TRUTH.get(folded(self._text))
        if truth and self._boolean:
            return [*filter(self._accepts, (truth, "1" if truth == "true" else "0"))][:1]
        return [c.value for c in self._codes if truth and _TRUTH.get(folded(c.value)) == truth]

    def _meanings(self) -> list[str]:
        """The codes that the text is the meaning of, or else the start of the meaning of."""
        words = _words(self._text)
        exact, begun = [], []
        for code in self._codes if words else ():
            names = [code.python_name or "", *map(first_sentence, code.text.versions.values())]
            for meaning in map(_words, names):
                if words == meaning:
                    exact.append(code.value)
                elif words == meaning[: len(words)] and len(self._text) > 3:
                    begun.append(code.value)
            if re.match(rf"{re.escape(code.value)}( ?[-–:=(] ?| )[^\W\d]{{2}}", self._text):
                exact.append(code.value)
        return exact or (begun if len(set(begun)) <= 3 else [])

    def _near_codes(self) -> list[str]:
        values = [code.value for code in self._codes]
        if found := re.fullmatch(r"0*(\d+)([.,]0+)?", self._text):
            return [
                value for value in values if value.lstrip("0") == found[1].lstrip("0") and value
            ]
        return nearest(self._text, values)


def _words(text: str) -> list[str]:
    return [word for word in map(folded, re.split(r"[\s_\-/]+", text)) if word]


@cache
def _countries() -> dict[str, list[str]]:
    from .countries import COUNTRIES

    rows = [line.split("|") for line in COUNTRIES.splitlines()]
    return {folded(name): row[:2] for row in rows for name in row}
