"""Says how two simple types differ, one aspect at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ...runtime.language import N_
from ...runtime.schema import phrases
from ...runtime.schema.model import Code, Facets, Schema, SimpleType
from ...runtime.schema.phrases import Literal, Phrase, joined
from ...runtime.schema.values import same_value
from ..inclusion.lexical_space import BOUNDS, Aspect, demand
from .state import PendingChanges

_FACET_CHANGES: dict[Aspect, tuple[str, str, tuple[str, ...]]] = {
    "length": (
        "length-changed",
        N_("Length: was {old}; is now {new}."),
        ("length", "min_length", "max_length"),
    ),
    "range": ("range-changed", N_("Range: was {old}; is now {new}."), tuple(BOUNDS)),
    "digits": (
        "digits-changed",
        N_("Precision: was {old}; is now {new}."),
        ("total_digits", "fraction_digits"),
    ),
    "pattern": ("pattern-changed", N_("Pattern: was {old}; is now {new}."), ("patterns",)),
    "timezone": (
        "timezone-changed",
        N_("Time zone: was {old}; is now {new}."),
        ("explicit_timezone",),
    ),
    "assertion": ("assertion-changed", N_("Assertion: was {old}; is now {new}."), ("assertions",)),
}


class ValueChange(NamedTuple):
    id: str
    message: Phrase
    #: The two types that differ: those compared, or their items or members.
    types: tuple[SimpleType, SimpleType]
    #: None when it can affect them all.
    aspect: Aspect | None
    #: The one direction that it can break, if it cannot break both.
    side: int | None = None


def value_changes(
    drafts: PendingChanges, old: SimpleType, new: SimpleType
) -> Iterator[ValueChange]:
    schemas, types = drafts.schemas, (old, new)
    if (old.variety, old.builtin, len(old.members)) != (new.variety, new.builtin, len(new.members)):
        yield retyped(drafts, old, new)
        return
    for one, other in zip(parts(schemas[0], old), parts(schemas[1], new), strict=True):
        yield from value_changes(drafts, one, other)
    if old.whitespace != new.whitespace:
        message = drafts.say(
            N_("The handling of blank space changed from {old} to {new}."),
            old=Literal(old.whitespace),
            new=Literal(new.whitespace),
        )
        yield ValueChange("whitespace-changed", message, types, None)
    yield from _code_changes(drafts, old, new)
    for aspect, (id, template, names) in _FACET_CHANGES.items():
        if demand(old, aspect) != demand(new, aspect):
            before, after = (_facets(drafts, simple, names) for simple in types)
            message = drafts.say(template, old=before, new=after)
            yield ValueChange(id, message, types, aspect)


def retyped(drafts: PendingChanges, old: SimpleType, new: SimpleType) -> ValueChange:
    message = drafts.say(
        N_("The type changed from {old} to {new}."),
        old=summary(drafts, drafts.schemas[0], old),
        new=summary(drafts, drafts.schemas[1], new),
    )
    return ValueChange("type-changed", message, (old, new), None)


def parts(schema: Schema, simple: SimpleType) -> list[SimpleType]:
    return [schema.simple(key) for key in ([simple.item] if simple.item else simple.members)]


def _code_changes(
    drafts: PendingChanges, old: SimpleType, new: SimpleType
) -> Iterator[ValueChange]:
    types = (old, new)
    if old.codes and new.codes:
        templates = (N_("Codes removed: {codes}."), N_("Codes added: {codes}."))
        for side, id in enumerate(("code-removed", "code-added")):
            if codes := _missing(drafts.schemas[side], types[side], types[1 - side]):
                message = drafts.say(templates[side], codes=_listed(codes))
                yield ValueChange(id, message, types, "codes", side)
    elif new.codes:
        message = drafts.say(N_("The value must now be one of: {codes}."), codes=_listed(new.codes))
        yield ValueChange("code-list-added", message, types, "codes", 0)
    elif old.codes:
        message = drafts.say(N_("The value is no longer limited to a list of codes."))
        yield ValueChange("code-list-removed", message, types, "codes", 1)


def _missing(schema: Schema, simple: SimpleType, other: SimpleType) -> tuple[Code, ...]:
    kept = {code.value for code in other.codes}
    missing = [code for code in simple.codes if code.value not in kept]
    if simple.primitive in ("string", "anyURI", "QName", "NOTATION"):
        return tuple(missing)
    unmatched = kept - {code.value for code in simple.codes}
    return tuple(
        code
        for code in missing
        if not any(same_value(schema, simple, code.value, value) for value in unmatched)
    )


def _listed(codes: tuple[Code, ...]) -> Phrase:
    return joined(Literal(code.value or '""') for code in codes)


def _facets(drafts: PendingChanges, simple: SimpleType, names: tuple[str, ...]) -> Phrase:
    facets = Facets(**{name: getattr(simple.facets, name) for name in names})
    if facets.patterns:
        return joined((phrases.either(drafts.t, map(Literal, g)) for g in facets.patterns), " + ")
    found = _constraints(drafts, replace(simple, facets=facets))
    return joined(found) if found else drafts.say(N_("not limited"))


def _constraints(drafts: PendingChanges, simple: SimpleType) -> list[Phrase]:
    digits = (
        (simple.facets.total_digits, N_("up to one digit"), N_("up to {count} digits")),
        (
            simple.facets.fraction_digits,
            N_("up to one decimal place"),
            N_("up to {count} decimal places"),
        ),
    )
    facets = replace(simple.facets, total_digits=None, fraction_digits=None)
    # As its primitive, so that the range of a built-in type is not taken for a facet.
    others = phrases.constraints(drafts.t, replace(simple, builtin=simple.primitive, facets=facets))
    return others + [
        drafts.say(one if n == 1 else many, count=n) for n, one, many in digits if n is not None
    ]


def summary(drafts: PendingChanges, schema: Schema, simple: SimpleType) -> Phrase:
    inner = [summary(drafts, schema, part) for part in parts(schema, simple)]
    name = joined([Literal(f"xs:{simple.builtin}")])
    if simple.item:
        name = drafts.say(N_("a list of {item}"), item=inner[0])
    elif simple.members:
        name = phrases.either(drafts.t, inner)
    details = _constraints(drafts, simple)
    if simple.codes:
        details.insert(0, drafts.say(N_("codes: {count}"), count=len(simple.codes)))
    return Phrase((*name.parts, " (", *joined(details, "; ").parts, ")")) if details else name
