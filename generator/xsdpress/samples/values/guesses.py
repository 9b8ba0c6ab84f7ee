"""Guesses a believable value from the name of a field, for when the schema gives no example."""

from __future__ import annotations

import re
from functools import lru_cache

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
    ("unit( code)?$|uom", "kg"),
    ("(amount|amt|price|total)$", "1250.00"),
    ("(quantity|qty|count)$", "12"),
    ("(number|no|nr|num|nb)$", "1042"),
)
_NUMBERS = (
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


def texts(simple: SimpleType, name: str) -> list[str]:
    """Texts for a field called `name`, the likeliest first. The last is a fallback."""
    words = tuple(word for word in words_of(name) if len(word) > 1) or words_of(name)
    slug = re.sub("[^a-z0-9]+", "-", " ".join(dict.fromkeys(words))).strip("-") or "item"
    if simple.primitive == "anyURI":
        return [f"https://example.com/{slug}"]
    if simple.builtin in ("ID", "IDREF"):
        return [f"{slug}-1"]
    if simple.builtin in ("NCName", "Name", "NMTOKEN", "QName"):
        return [*_look_up(name, _TEXTS), slug]
    if words[-1] in _IDENTIFIERS:
        return [*_look_up(name, _TEXTS), f"{slug.replace('-', '')[:3].upper()}-001"]
    return [*_look_up(name, _TEXTS), f"Example {' '.join(words)}"]
