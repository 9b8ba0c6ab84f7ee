"""Guesses a believable value from the name of a field, for when the schema gives no example."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import lru_cache

from ...i18n import interface
from ...runtime.language import INTERFACE_LANGUAGE, N_, closest
from ...runtime.schema.model import SimpleType
from ...runtime.schema.phrases import INTEGER_RANGES

# Each row has the words of a name, as a regex, and values to try in turn. The first row wins.
_TEXTS = (
    ("e ?mail|electronic mail", "contact@example.com"),
    ("url|uri|website|web site|href|link|homepage", "https://example.com/page"),
    ("(tele)?phone|tel|fone|(tele)?fax|mobile|phne", "+1-202-555-0142|2025550142"),
    ("(currency|ccy|moeda)( code| id)?$", "EUR"),
    ("(country|ctry|pais|nationality)( code| id)?$", "PT|PRT"),
    ("(language|lang|locale)( code| id)?$", "en"),
    ("iban", "DE89370400440532013000"),
    ("bic|bicfi|swift", "EXAMDEFFXXX"),
    ("uuid|guid", "3f2b8c1e-5d47-4a90-b6e3-7c1d9a0f4e52"),
    ("mime( ?type| code)?|media type|content type", "application/pdf"),
    ("encoding|charset|character set", "UTF-8"),
    ("file ?name|file$|path$", "document.pdf"),
    ("post ?code|postal code|postal zone|zip|cep|pst cd", "1000-100|10001000"),
    ("city|town|twn|municipality", "Exampleton"),
    ("street|strt|address( line| detail)?$|adr line", "12 Example Street"),
    ("(first|given) name", "Firstname"),
    ("(last|family) name|surname", "Lastname"),
    ("(company|organi[sz]ation|business|party|supplier|customer)( name)?$", "Example Trading Ltd"),
    ("version( id)?$", "1.0"),
    ("date ?time$|timestamp", "2025-03-14T09:30:00"),
    ("date$", "2025-03-14"),
    ("time$", "09:30:00"),
    ("year$", "2025"),
    ("colou?r$", "blue"),
    ("(amount|amt|price|total)$", "1250.00"),
    ("(quantity|qty|count)$", "12"),
    ("(number|no|nr|num|nb)$", "1042"),
)
_FALLBACK = N_("Example {name}")
#: Those of the texts that are words of a language.
_WORDED = (
    _FALLBACK,
    N_("Exampleton"),
    N_("12 Example Street"),
    N_("Firstname"),
    N_("Lastname"),
    N_("Example Trading Ltd"),
    N_("blue"),
)
# By what is measured: the unit's code in UN/ECE Recommendation 20, and its symbol.
_UNITS = (
    ("(latitude|longitude) minutes", "D61|arcmin"),
    ("lat|latitude|lon|longitude|degrees?|angle", "DD|deg"),
    ("temperature", "CEL|Cel"),
    ("weight|mass|peso|tonnage", "KGM|kg"),
    ("volume", "MTQ|m3"),
    ("area", "MTK|m2"),
    ("length|width|height|depth|distance|altitude", "MTR|m"),
    ("duration|period|time", "DAY|d"),
    ("energy", "KWH|kWh"),
)
_PIECES = "C62|pcs"
_NUMBERS = (
    ("(latitude|longitude) minutes", "43"),
    ("year|ano", "2025"),
    ("month|mes", "3"),
    ("day|dia", "14"),
    ("lat|latitude", "38.7223"),
    ("lon|lng|longitude", "-9.1393"),
    ("percent|percentage|pct|rate", "21.5"),
    ("factor|ratio|fraction|share", "0.85"),
    ("price|cost|fee", "49.90"),
    ("amount|amt|total|sum|balance|value", "1250.00"),
    ("weight|mass|volume|length|width|height|measure", "18.5"),
    ("version|id|index|sequence|seq|number|no|nr|nb|item|line|order|position", "1"),
    ("count|quantity|qty", "3"),
    ("age", "35"),
    ("port", "8080"),
)
_IDENTIFIERS = ("id", "identifier", "ref", "reference", "key", "code", "cd")
_LATER = {"end", "to", "until", "due", "expiry", "expiration", "last", "finish"}


@lru_cache(maxsize=4096)
def words_of(name: str) -> tuple[str, ...]:
    """The words of a name in camel case or with separators, in lower case."""
    spaced = re.sub(r"(?<=[a-zà-ÿ0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", name)
    return tuple(re.sub(r"[-_.]", " ", spaced).lower().split()) or ("value",)


@lru_cache(maxsize=4096)
def _look_up(name: str, table: tuple[tuple[str, str], ...]) -> list[str]:
    spaced = " ".join(words_of(name))
    for words, values in table:
        if re.search(rf"\b({words})\b", spaced):
            return values.split("|")
    return []


def _units(name: str) -> list[str]:
    """If the field is a unit of measure, one that suits what the rest of its name measures."""
    spaced = " ".join(words_of(name))
    if not re.search(r"\b(unit|uom|unit of measure)( code)?$", spaced):
        return []
    code, symbol = _look_up(name, _UNITS) or _PIECES.split("|")
    return [code] if spaced.endswith("code") else [symbol, code]


def number(simple: SimpleType, name: str) -> str:
    if guesses := _look_up(name, _NUMBERS):
        return guesses[0]
    return "12" if simple.builtin in INTEGER_RANGES else "12.5"


def in_digits(name: str) -> list[str]:
    """Numbers and dates, for a string whose pattern starts with a digit."""
    dates = ["2025-03-14", "2025-03-14T09:30:00-03:00", "2025-03"]
    return [*_look_up(name, _NUMBERS), "125.50", *dates]


def days_later(name: str) -> int:
    """How many days to add to the usual date, so that a period ends after it starts."""
    return 30 if _LATER.intersection(words_of(name)) else 0


def texts(simple: SimpleType, name: str, language: str = INTERFACE_LANGUAGE) -> list[str]:
    """Texts for a field called `name`, the likeliest first. The last is a fallback."""
    words = tuple(word for word in words_of(name) if len(word) > 1) or words_of(name)
    slug = re.sub("[^a-z0-9]+", "-", " ".join(dict.fromkeys(words))).strip("-") or "item"
    guesses = _units(name) or _look_up(name, _TEXTS)
    known = [_in_language(text, language, " ".join(words)) for text in guesses]
    if simple.primitive == "anyURI":
        return [f"https://example.com/{slug}"]
    if simple.builtin in ("ID", "IDREF"):
        return [f"{slug}-1"]
    if simple.builtin in ("NCName", "Name", "NMTOKEN", "QName"):
        return [*known, slug]
    if words[-1] in _IDENTIFIERS:
        return [*known, f"{slug.replace('-', '')[:3].upper()}-001"]
    return [*known, _in_language(_FALLBACK, language, " ".join(words))]


def _in_language(text: str, language: str, name: str) -> str:
    """Translates an invented text. Where xsdpress cannot, the field's own name stands for it."""
    if text not in _WORDED:
        return text
    if closest(language, [INTERFACE_LANGUAGE]):
        return text.format(name=name)
    return _messages(language).get(text, "[{name}]").format(name=name)


@lru_cache(maxsize=16)
def _messages(language: str) -> Mapping[str, str]:
    return interface.translator(language).messages
