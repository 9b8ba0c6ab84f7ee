"""Counter-examples with one wrong value."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import islice

from ...runtime.schema.model import Attribute, ComplexType, Field, Schema, SimpleType
from ...runtime.schema.values import SCALAR_FACETS, facet_violations, same_value
from ..builder.draft import Draft, ValueSlot
from ..builder.routes import Route
from ..constraints.rows import rows
from ..constraints.selecting import Scope
from ..value_errors import refusal
from ..values.near_misses import near_misses
from .cases import BaseDocuments, BrokenDocument, Case

_FIELDS = {**SCALAR_FACETS, "patterns": "pattern", "explicit_timezone": "explicitTimezone"}
_FIELDS |= {"assertions": "assertion"}
_TAKE_ANYTHING = ("string", "normalizedString", "token", "anySimpleType", "anyURI")


def cases(bases: BaseDocuments, route: Route) -> Iterator[Case]:
    element, found = route[-1]
    fields: list[Field] = [element]
    if isinstance(found, ComplexType):
        fields += found.attributes
    for field in fields:
        simple = bases.schema.value_type(found.key if field is element else field.type)
        if simple and field.fixed is not None:
            yield Case("fixed", field.key, partial(_other_than_fixed, bases, route, field, simple))
        elif simple:
            for facet, subject in _constraints(bases.schema, simple):
                yield Case(
                    facet, subject, partial(_outside_facet, bases, route, field, simple, facet)
                )


def _constraints(schema: Schema, simple: SimpleType) -> Iterator[tuple[str, str]]:
    """Each facet in force, with the key of the type that brings it in."""
    if simple.item:
        yield from _constraints(schema, schema.simple(simple.item))
    if simple.code_list:
        yield "enumeration", simple.code_list
        return  # Whatever breaks another facet is not a code either.
    if simple.members or (not simple.item and simple.builtin not in _TAKE_ANYTHING):
        yield "type", simple.key if simple.members else f"xs:{simple.builtin}"
    for name, facet in _FIELDS.items():
        origin = simple
        limit = getattr(simple.facets, name)
        if limit not in (None, ()):
            while origin.base and getattr(schema.simple(origin.base).facets, name) == limit:
                origin = schema.simple(origin.base)
            yield facet, origin.key


def _outside_facet(
    bases: BaseDocuments, route: Route, field: Field, simple: SimpleType, facet: str
) -> Iterator[BrokenDocument]:
    values = bases.sampler.values
    # Only an assertion can refuse a value that breaks no facet.
    wanted = [] if facet == "assertion" else [facet]
    texts = (
        text
        for text in near_misses(values, simple)
        if [violation.facet for violation in facet_violations(bases.schema, simple, text)] == wanted
        if text or field.default is None
    )
    for text in islice(texts, 2):
        yield from _with_value(bases, route, field, text, refusal(values, simple, text))


def _other_than_fixed(
    bases: BaseDocuments, route: Route, field: Field, simple: SimpleType
) -> Iterator[BrokenDocument]:
    values = bases.sampler.values
    fixed = values.written(simple, field.fixed or "")
    for text in islice(values.ordinary(simple, field.name), 4):
        if text and not same_value(bases.schema, simple, fixed, text):
            yield from _with_value(bases, route, field, text, f'the value is fixed at "{fixed}"')


def _with_value(
    bases: BaseDocuments, route: Route, field: Field, text: str, cause: str | None
) -> Iterator[BrokenDocument]:
    attribute = field.tag if isinstance(field, Attribute) else None
    shown = f'"{text}"' if len(text) <= 60 else f"a text of {len(text)} characters"
    for root, node in bases.at(route, attribute):
        if (slot := dict(node.slots()).get(attribute)) and not _is_in_keyref(node, slot):
            slot.set(text)
            name = f"@{field.name}" if attribute else field.name
            yield BrokenDocument(root, node, f"{name} is {shown}, but {cause}.", attribute)


def _is_in_keyref(node: Draft, slot: ValueSlot) -> bool:
    """A wrong value in a keyref has no target either, though libxml2 keeps quiet about that."""
    for holder in (node, *node.ancestors()):
        identities = holder.element.identities if holder.element else ()
        if keyrefs := [identity for identity in identities if identity.kind == "keyref"]:
            scope = Scope(holder)
            found = (row for keyref in keyrefs for row in rows(scope, keyref))
            if any(own is slot for row in found for _, own in row.slots()):
                return True
    return False
