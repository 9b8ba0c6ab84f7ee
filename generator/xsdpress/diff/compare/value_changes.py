"""Describes how two simple types differ, one kind of facet at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...runtime.language import N_
from ...runtime.schema import phrases
from ...runtime.schema.model import Code, Facets, Schema, SimpleType
from ...runtime.schema.phrases import Literal, Phrase, joined
from ...runtime.schema.values import value_key
from ..changes import NEW, OLD
from ..inclusion.lexical_space import BOUNDS, Aspect, requirement
from .state import PendingChanges

#: By aspect: the id of the change, its message, and the facets that the message shows.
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
    """One difference between two simple types."""

    id: str
    message: Phrase
    #: The two types that differ: those compared, or their item or member types.
    types: tuple[SimpleType, SimpleType]
    #: The kind of facet that differs. None when the difference can affect them all.
    aspect: Aspect | None
    #: The side whose values it can make invalid, if it cannot be both.
    side: int | None = None


def value_changes(
    changes: PendingChanges, old: SimpleType, new: SimpleType
) -> Iterator[ValueChange]:
    if (old.variety, old.builtin, len(old.members)) != (new.variety, new.builtin, len(new.members)):
        yield type_change(changes, old, new)
        return
    old_schema, new_schema = changes.schemas
    for old_part, new_part in zip(parts(old_schema, old), parts(new_schema, new), strict=True):
        yield from value_changes(changes, old_part, new_part)
    if old.whitespace != new.whitespace:
        message = changes.say(
            N_("The handling of whitespace changed from {old} to {new}."),
            old=Literal(old.whitespace),
            new=Literal(new.whitespace),
        )
        yield ValueChange("whitespace-changed", message, (old, new), None)
    yield from _enumeration_changes(changes, old, new)
    for aspect, (id, template, names) in _FACET_CHANGES.items():
        if requirement(old, aspect) != requirement(new, aspect):
            message = changes.say(
                template,
                old=_describe_some_facets(changes, old, names),
                new=_describe_some_facets(changes, new, names),
            )
            yield ValueChange(id, message, (old, new), aspect)


def type_change(changes: PendingChanges, old: SimpleType, new: SimpleType) -> ValueChange:
    message = changes.say(
        N_("The type changed from {old} to {new}."),
        old=describe_type(changes, changes.schemas[OLD], old),
        new=describe_type(changes, changes.schemas[NEW], new),
    )
    return ValueChange("type-changed", message, (old, new), None)


def parts(schema: Schema, simple: SimpleType) -> list[SimpleType]:
    """The item type of a list, or the member types of a union."""
    if simple.item:
        return [schema.simple(simple.item)]
    return [schema.simple(key) for key in simple.members]


def describe_type(changes: PendingChanges, schema: Schema, simple: SimpleType) -> Phrase:
    """Such as `xs:decimal (at least 0; up to 2 decimal places)`."""
    inner = [describe_type(changes, schema, part) for part in parts(schema, simple)]
    if simple.item:
        name = changes.say(N_("a list of {item}"), item=inner[0])
    elif simple.members:
        name = phrases.either(changes.t, inner)
    else:
        name = joined([Literal(f"xs:{simple.builtin}")])
    details = _describe_facets(changes, simple)
    if simple.codes:
        details.insert(0, changes.say(N_("enumeration values: {count}"), count=len(simple.codes)))
    if not details:
        return name
    return Phrase((*name.parts, " (", *joined(details, "; ").parts, ")"))


def _enumeration_changes(
    changes: PendingChanges, old: SimpleType, new: SimpleType
) -> Iterator[ValueChange]:
    def change(id: str, side: int, template: str, codes: Sequence[Code] = ()) -> ValueChange:
        listed = joined(Literal(code.value or '""') for code in codes)
        return ValueChange(id, changes.say(template, codes=listed), (old, new), "codes", side)

    if old.codes and new.codes:
        if removed := _missing_codes(changes.schemas[OLD], old, new):
            yield change("code-removed", OLD, N_("Enumeration values removed: {codes}."), removed)
        if added := _missing_codes(changes.schemas[NEW], new, old):
            yield change("code-added", NEW, N_("Enumeration values added: {codes}."), added)
    elif new.codes:
        template = N_("The value must now be one of: {codes}.")
        yield change("code-list-added", OLD, template, new.codes)
    elif old.codes:
        template = N_("The value is no longer limited to an enumeration.")
        yield change("code-list-removed", NEW, template)


def _missing_codes(schema: Schema, simple: SimpleType, other: SimpleType) -> list[Code]:
    """The enumeration values of `simple` that `other` lacks, however it writes them."""
    other_texts = {code.value for code in other.codes}
    missing = [code for code in simple.codes if code.value not in other_texts]
    if simple.primitive in ("string", "anyURI", "QName", "NOTATION"):
        return missing
    unmatched = other_texts - {code.value for code in simple.codes}
    other_values = {value_key(schema, simple, text) for text in unmatched}
    return [code for code in missing if value_key(schema, simple, code.value) not in other_values]


def _describe_some_facets(
    changes: PendingChanges, simple: SimpleType, names: tuple[str, ...]
) -> Phrase:
    facets = Facets(**{name: getattr(simple.facets, name) for name in names})
    if facets.patterns:
        steps = [phrases.either(changes.t, map(Literal, step)) for step in facets.patterns]
        return joined(steps, " + ")
    descriptions = _describe_facets(changes, replace(simple, facets=facets))
    return joined(descriptions) if descriptions else changes.say(N_("not limited"))


def _describe_facets(changes: PendingChanges, simple: SimpleType) -> list[Phrase]:
    # As its primitive type, so that the range of a built-in type is not taken for a facet.
    other_facets = replace(simple.facets, total_digits=None, fraction_digits=None)
    primitive = replace(simple, builtin=simple.primitive, facets=other_facets)
    descriptions = list(phrases.constraints(changes.t, primitive))
    total, fraction = simple.facets.total_digits, simple.facets.fraction_digits
    for count, singular, plural in (
        (total, N_("up to one digit"), N_("up to {count} digits")),
        (fraction, N_("up to one decimal place"), N_("up to {count} decimal places")),
    ):
        if count is not None:
            descriptions.append(changes.say(singular if count == 1 else plural, count=count))
    return descriptions
