"""Says what a schema demands in plain words, for guides, findings and release notes alike."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from string import Formatter

from ..language import N_, Translator
from .model import Identity, Schema, SimpleType


@dataclass(frozen=True, slots=True)
class Literal:
    """A name, value or pattern from the schema, which a page shows as code."""

    text: str


@dataclass(frozen=True, slots=True)
class Phrase:
    """Words and literals kept apart, so that each medium can escape and mark them its own way."""

    parts: tuple[str | Literal, ...] = ()

    def render(self, words: Callable[[str], str], literal: Callable[[str], str]) -> str:
        return "".join(words(p) if isinstance(p, str) else literal(p.text) for p in self.parts)

    def __str__(self) -> str:
        return self.render(str, str)


def phrase(translated: str, /, **values: object) -> Phrase:
    """Fills in a template that is already translated. Values may be literals or phrases."""
    parts: list[str | Literal] = []
    for words, name, _, _ in Formatter().parse(translated):
        value = values[name] if name else ""
        parts.append(words)
        parts += (
            value.parts
            if isinstance(value, Phrase)
            else [value if isinstance(value, Literal) else str(value)]
        )
    return Phrase(tuple(part for part in parts if part))


def say(t: Translator, template: str, /, **values: object) -> Phrase:
    """As `t(template, ...)`, but a phrase. Mark the template with `N_`."""
    return phrase(t.messages.get(template, template), **values)


def joined(items: Iterable[Phrase | Literal], separator: str = ", ") -> Phrase:
    parts: list[str | Literal] = []
    for item in items:
        parts += [separator, *(item.parts if isinstance(item, Phrase) else [item])]
    return Phrase(tuple(parts[1:]))


def either(t: Translator, items: Iterable[Phrase | Literal]) -> Phrase:
    *others, last = items
    return (
        say(t, N_("{one} or {other}"), one=joined(others), other=last) if others else joined([last])
    )


_KINDS = {
    "string": N_("text"),
    "anySimpleType": N_("text"),
    "anyAtomicType": N_("text"),
    "boolean": N_("true or false"),
    "decimal": N_("decimal number"),
    "float": N_("floating-point number"),
    "double": N_("floating-point number"),
    "date": N_("date (YYYY-MM-DD)"),
    "dateTime": N_("date and time (YYYY-MM-DDThh:mm:ss)"),
    "time": N_("time (hh:mm:ss)"),
    "duration": N_("duration (such as P1Y2M3D)"),
    "gYear": N_("year (YYYY)"),
    "gYearMonth": N_("year and month (YYYY-MM)"),
    "gMonth": N_("month (--MM)"),
    "gMonthDay": N_("month and day (--MM-DD)"),
    "gDay": N_("day of the month (---DD)"),
    "hexBinary": N_("binary data in hexadecimal"),
    "base64Binary": N_("binary data in Base64"),
    "anyURI": N_("URI"),
    "QName": N_("qualified XML name"),
    "NOTATION": N_("qualified XML name"),
    "language": N_("language tag (such as en or pt-BR)"),
    "Name": N_("XML name"),
    "NCName": N_("XML name with no colon"),
    "NMTOKEN": N_("word with no spaces"),
    "ID": N_("identifier, unique in the document"),
    "IDREF": N_("reference to an identifier in the document"),
}
#: The least and the greatest value of the built-in integer types.
INTEGER_RANGES: dict[str, tuple[int | None, int | None]] = {
    "integer": (None, None),
    "nonNegativeInteger": (0, None),
    "positiveInteger": (1, None),
    "nonPositiveInteger": (None, 0),
    "negativeInteger": (None, -1),
    **{
        name: (-(2 ** (bits - 1)), 2 ** (bits - 1) - 1)
        for name, bits in (("byte", 8), ("short", 16), ("int", 32), ("long", 64))
    },
    **{
        f"unsigned{name}": (0, 2**bits - 1)
        for name, bits in (("Byte", 8), ("Short", 16), ("Int", 32), ("Long", 64))
    },
}
_PLAIN_PATTERN = re.compile(r"(\[0-9\]|\\d|\[A-Z\]|\[A-Z0-9\]|\[0-9A-Z\])\{(\d+)(?:,(\d+))?\}")


def kind(t: Translator, schema: Schema, simple: SimpleType) -> str:
    """What sort of value it is: `whole number`, `code`, `list of: date (YYYY-MM-DD)`."""
    if simple.codes:
        return t("code")
    if simple.item:
        return t(
            "list, separated by spaces, of: {kind}",
            kind=kind(t, schema, schema.simple(simple.item)),
        )
    if simple.members:
        kinds = dict.fromkeys(kind(t, schema, schema.simple(key)) for key in simple.members)
        return str(either(t, (Phrase((name,)) for name in kinds)))
    if simple.builtin in INTEGER_RANGES:
        return t("whole number")
    return t(_KINDS.get(simple.builtin) or _KINDS.get(simple.primitive, _KINDS["string"]))


def occurrence(t: Translator, least: int, most: int | None) -> str:
    if most == 1:
        return t("required") if least else t("optional")
    if most is None:
        return t("any number") if least == 0 else t("{least} or more", least=least)
    if least == most:
        return t("exactly {count}", count=least)
    return (
        t("up to {most}", most=most)
        if least == 0
        else t("{least} to {most}", least=least, most=most)
    )


def constraints(t: Translator, simple: SimpleType) -> list[Phrase]:
    """The facets of a type, codes aside. Those of a list's item or a union's members are theirs."""
    facets = simple.facets
    found = [*_length(t, simple), *_range(t, simple)]
    if facets.total_digits is not None:
        found.append(say(t, N_("digits: at most {count}"), count=facets.total_digits))
    if facets.fraction_digits is not None and simple.builtin not in INTEGER_RANGES:
        found.append(say(t, N_("decimal places: at most {count}"), count=facets.fraction_digits))
    found += [pattern(t, group) for group in facets.patterns]
    if facets.explicit_timezone == "required":
        found.append(say(t, N_("with a time zone")))
    elif facets.explicit_timezone == "prohibited":
        found.append(say(t, N_("with no time zone")))
    found += [say(t, N_("satisfies {test}"), test=Literal(a.test)) for a in facets.assertions]
    return found


def pattern(t: Translator, alternatives: tuple[str, ...]) -> Phrase:
    return either(t, (_pattern(t, alternative) for alternative in alternatives))


def _pattern(t: Translator, regex: str) -> Phrase:
    optional = re.fullmatch(r"\((.*)\)\?|(.*)\||\|(.*)", regex)
    plain = _PLAIN_PATTERN.fullmatch(optional[optional.lastindex or 0] if optional else regex)
    if not plain or (plain[3] or plain[2]) == "1":
        return say(t, N_("matches {pattern}"), pattern=Literal(regex))
    exact = plain[3] in (None, plain[2])
    count = plain[2] if exact else t("{least} to {most}", least=plain[2], most=plain[3])
    template = N_("{count} capital letters or digits")
    if plain[1] in ("[0-9]", r"\d"):
        template = N_("{count} digits")
    elif plain[1] == "[A-Z]":
        template = N_("{count} capital letters")
    words = say(t, template, count=count)
    return say(t, N_("{value}, or empty"), value=words) if optional else words


def _length(t: Translator, simple: SimpleType) -> list[Phrase]:
    facets = simple.facets
    least, most = facets.min_length or 0, facets.max_length
    if facets.length is not None:
        least = most = facets.length
    if most == 0 or (most is None and least <= 1):
        return [say(t, N_("empty") if most == 0 else N_("not empty"))] if most == 0 or least else []
    if most == 1 and not simple.item and not simple.primitive.endswith("Binary"):
        return [say(t, N_("one character") if least else N_("at most one character"))]
    template = (
        N_("{count} bytes") if simple.primitive.endswith("Binary") else N_("{count} characters")
    )
    return [
        say(
            t,
            N_("{count} items") if simple.item else template,
            count=occurrence(t, least, most) if most != 1 else 1,
        )
    ]


def _range(t: Translator, simple: SimpleType) -> list[Phrase]:
    facets = simple.facets
    low, high = facets.min_inclusive, facets.max_inclusive
    # The ten-digit limits of xs:int and the like are noise to someone filling in a form.
    implied = [
        str(n) if n is not None and abs(n) < 2**16 else None
        for n in INTEGER_RANGES.get(simple.builtin, (None, None))
    ]
    low = low if low is not None or facets.min_exclusive is not None else implied[0]
    high = high if high is not None or facets.max_exclusive is not None else implied[1]
    if low is not None and high is not None:
        return [say(t, N_("from {low} to {high}"), low=Literal(low), high=Literal(high))]
    bounds = (
        (low, N_("at least {limit}")),
        (facets.min_exclusive, N_("above {limit}")),
        (high, N_("at most {limit}")),
        (facets.max_exclusive, N_("below {limit}")),
    )
    return [
        say(t, template, limit=Literal(limit)) for limit, template in bounds if limit is not None
    ]


def plain_xpath(xpath: str) -> str:
    """An identity constraint's path without its prefixes."""
    return re.sub(r"[^\s/|@:]+:(?!:)|^\.//?|(?<=\|)\s*\.//?|child::|\s+", "", xpath).replace(
        "|", " | "
    )


def identity(t: Translator, constraint: Identity, target: Identity | None = None) -> Phrase:
    """`target` is the key that a keyref refers to."""

    def named(which: Identity) -> dict[str, Phrase | Literal]:
        selector = Literal(plain_xpath(which.selector))
        fields = [
            selector if path.strip() == "." else Literal(plain_xpath(path)) for path in which.fields
        ]
        return {"selector": selector, "fields": joined(fields, " + ")}

    if constraint.kind == "keyref" and target:
        template = N_("In each {selector}, {fields} is the {key} of some {owner}.")
        key = named(target)
        return say(t, template, **named(constraint), key=key["fields"], owner=key["selector"])
    if constraint.kind == "key":
        return say(t, N_("Each {selector} has its own {fields}."), **named(constraint))
    return say(t, N_("No two {selector} have the same {fields}."), **named(constraint))
