"""Says what a schema demands in plain words, for guides, findings and release notes alike."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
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
        """Joins the parts, after passing each through the function for its kind."""
        rendered = []
        for part in self.parts:
            if isinstance(part, Literal):
                rendered.append(literal(part.text))
            else:
                rendered.append(words(part))
        return "".join(rendered)

    def __str__(self) -> str:
        return self.render(str, str)


def phrase(translated: str, /, **values: object) -> Phrase:
    """Fills in a template that is already translated. Values may be literals or phrases."""
    parts: list[str | Literal] = []
    for words, name, _, _ in Formatter().parse(translated):
        parts.append(words)
        if name:
            parts += _parts(values[name])
    return Phrase(tuple(part for part in parts if part))


def _parts(value: object) -> tuple[str | Literal, ...]:
    if isinstance(value, Phrase):
        return value.parts
    if isinstance(value, Literal):
        return (value,)
    return (str(value),)


def say(t: Translator, template: str, /, **values: object) -> Phrase:
    """As `t(template, ...)`, but a phrase. Mark the template with `N_`."""
    return phrase(t.messages.get(template, template), **values)


def joined(items: Iterable[Phrase | Literal], separator: str = ", ") -> Phrase:
    parts: list[str | Literal] = []
    for item in items:
        parts += [separator, *_parts(item)]
    return Phrase(tuple(parts[1:]))


def either(t: Translator, items: Iterable[Phrase | Literal]) -> Phrase:
    """Joins alternatives: `a, b or c`."""
    *others, last = items
    if not others:
        return joined([last])
    return say(t, N_("{one} or {other}"), one=joined(others), other=last)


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
    "byte": (-(2**7), 2**7 - 1),
    "short": (-(2**15), 2**15 - 1),
    "int": (-(2**31), 2**31 - 1),
    "long": (-(2**63), 2**63 - 1),
    "unsignedByte": (0, 2**8 - 1),
    "unsignedShort": (0, 2**16 - 1),
    "unsignedInt": (0, 2**32 - 1),
    "unsignedLong": (0, 2**64 - 1),
}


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
    """How often something occurs: `optional`, `2 to 5`. `most` is None for unbounded."""
    if most == 1:
        return t("required") if least else t("optional")
    if most is None and least == 0:
        return t("any number")
    if most is None:
        return t("{least} or more", least=least)
    if least == most:
        return t("exactly {count}", count=least)
    if least == 0:
        return t("up to {most}", most=most)
    return t("{least} to {most}", least=least, most=most)


def pattern(t: Translator, alternatives: tuple[str, ...]) -> Phrase:
    """Describes a group of patterns, one of which a value must match."""
    from .patterns.words import in_words

    if words := in_words(t, alternatives):
        return Phrase((words,))
    matches = (say(t, N_("matches {pattern}"), pattern=Literal(one)) for one in alternatives)
    return either(t, matches)


def constraints(
    t: Translator,
    simple: SimpleType,
    describe_pattern: Callable[[Translator, tuple[str, ...]], Phrase] = pattern,
) -> list[Phrase]:
    """Describes a type's own facets, except enumeration; not those of its items or members."""
    facets = simple.facets
    found = [*_length(t, simple), *_range(t, simple), *_digits(t, simple)]
    found += [describe_pattern(t, group) for group in facets.patterns]
    if facets.explicit_timezone == "required":
        found.append(say(t, N_("with a time zone")))
    elif facets.explicit_timezone == "prohibited":
        found.append(say(t, N_("with no time zone")))
    found += [say(t, N_("satisfies {test}"), test=Literal(a.test)) for a in facets.assertions]
    return found


def _digits(t: Translator, simple: SimpleType) -> Iterator[Phrase]:
    total, fraction = simple.facets.total_digits, simple.facets.fraction_digits
    if total == 1:
        yield say(t, N_("1 digit"))
    elif total is not None:
        yield say(t, N_("at most {count} digits"), count=total)
    if fraction is None or simple.builtin in INTEGER_RANGES:
        return
    if fraction == 0:
        yield say(t, N_("no decimal places"))
    elif fraction == 1:
        yield say(t, N_("at most 1 decimal place"))
    else:
        yield say(t, N_("at most {count} decimal places"), count=fraction)


def _length(t: Translator, simple: SimpleType) -> list[Phrase]:
    facets = simple.facets
    least = facets.min_length or 0
    most = facets.max_length
    if facets.length is not None:
        least = most = facets.length
    if most == 0:
        return [say(t, N_("empty"))]
    if most is None and least == 0:
        return []
    if most is None and least == 1:
        return [say(t, N_("not empty"))]
    count = "1" if most == 1 else occurrence(t, least, most)
    if simple.item:
        return [say(t, N_("{count} items"), count=count)]
    if simple.primitive.endswith("Binary"):
        return [say(t, N_("{count} bytes"), count=count)]
    if most != 1:
        return [say(t, N_("{count} characters"), count=count)]
    if least:
        return [say(t, N_("one character"))]
    return [say(t, N_("at most one character"))]


def _implied_bound(bound: int | None) -> str | None:
    # The ten-digit limits of xs:int and the like are noise to someone filling in a form.
    if bound is None or abs(bound) >= 2**16:
        return None
    return str(bound)


def _range(t: Translator, simple: SimpleType) -> list[Phrase]:
    facets = simple.facets
    low, high = facets.min_inclusive, facets.max_inclusive
    builtin_low, builtin_high = INTEGER_RANGES.get(simple.builtin, (None, None))
    if low is None and facets.min_exclusive is None:
        low = _implied_bound(builtin_low)
    if high is None and facets.max_exclusive is None:
        high = _implied_bound(builtin_high)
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
    prefix = r"[^\s/|@:]+:(?!:)"
    leading_dot = r"^\.//?|(?<=\|)\s*\.//?"
    return re.sub(rf"{prefix}|{leading_dot}|child::|\s+", "", xpath).replace("|", " | ")


def identity(t: Translator, constraint: Identity, target: Identity | None = None) -> Phrase:
    """Describes an identity constraint. `target` is the key that a keyref refers to."""
    if constraint.kind == "keyref" and target:
        return keyref(t, constraint, key_name(t, target))
    selector, fields = _selected(t, constraint), _own_fields(constraint)
    if not fields.parts:
        return say(t, N_("Each {selector} has a different value."), selector=selector)
    if constraint.kind == "key":
        return say(t, N_("Each {selector} has its own {fields}."), selector=selector, fields=fields)
    return say(t, N_("No two {selector} have the same {fields}."), selector=selector, fields=fields)


def keyref(t: Translator, constraint: Identity, key: Phrase) -> Phrase:
    """Describes a keyref, given what `key_name` calls its key."""
    selector, fields = _selected(t, constraint), _own_fields(constraint)
    if not fields.parts:
        return say(t, N_("Each {selector} must match {key}."), selector=selector, key=key)
    template = N_("In each {selector}, {fields} must match {key}.")
    return say(t, template, selector=selector, fields=fields, key=key)


def key_name(t: Translator, key: Identity, names: Sequence[Literal] = ()) -> Phrase:
    """Names one value of a key: `a Name in Product`. `names` stand for its fields, as links do."""
    owner, fields = _selected(t, key), _own_fields(key)
    name = joined(names, " + ") if names else fields
    if not name.parts:
        name = owner
    starts_with_vowel = str(name).lstrip("@").upper().startswith(("A", "E", "I", "O"))
    one = say(t, N_("an {name}") if starts_with_vowel else N_("a {name}"), name=name)
    if not fields.parts:
        return one
    return say(t, N_("{field} in {owner}"), field=one, owner=owner)


def _selected(t: Translator, constraint: Identity) -> Phrase:
    return either(t, map(Literal, plain_xpath(constraint.selector).split(" | ")))


def _own_fields(constraint: Identity) -> Phrase:
    """Names a constraint's fields. Empty if its only field is the selected element itself."""
    paths = [plain_xpath(xpath) for xpath in constraint.fields]
    if paths == ["."]:
        return Phrase()
    return joined((Literal("text()" if path == "." else path) for path in paths), " + ")
