"""Compares the attributes that two types allow."""

from __future__ import annotations

from ...runtime.language import N_
from ...runtime.schema import phrases
from ...runtime.schema.model import Attribute, ComplexType, Schema, SimpleType
from ...runtime.xml.names import local_name
from ..changes import NEW, OLD
from ..inclusion.content_models import as_complex
from ..inclusion.sequences import undeclared_tags, wildcard_signature
from .documentation import compare_notes
from .field_values import FieldValues, ValuePair
from .state import PendingChange, PendingChanges, TypePair, WitnessSpec, named
from .wildcards import wildcard_change

_UNCHECKED = "xs:anySimpleType"


def compare_attributes(drafts: PendingChanges, values: FieldValues, pair: TypePair) -> None:
    schemas, owners = drafts.schemas, [*map(as_complex, pair.types)]
    declared = [{a.tag: a for a in owner.attributes} for owner in owners]
    tags = dict.fromkeys([*declared[OLD], *declared[NEW]])
    if wildcards := [owner.any_attribute for owner in owners if owner.any_attribute]:
        known = tags | dict.fromkeys([*schemas[OLD].attributes, *schemas[NEW].attributes])
        tags |= dict.fromkeys([*undeclared_tags(wildcards, known.__contains__), *known])
    for tag in tags:
        old, new = found = [
            declared[side].get(tag) or _undeclared(schemas[side], owners[side], tag)
            for side in (OLD, NEW)
        ]
        is_declared = [tag in side for side in declared]
        step, subject = f"@{local_name(tag)}", ("attribute", owners[OLD].key, tag)
        if old is None and new is None:
            continue
        cause = None
        if is_declared[OLD] != is_declared[NEW]:
            cause = _added_or_removed(
                drafts, pair, declared[is_declared[NEW]][tag], is_declared[NEW]
            )
        elif not (old and new and bool(old.key) == bool(new.key)):
            cause = _wildcard_cause(drafts, pair, tag)
        elif old.required != new.required:
            id, template = "attribute-optional", N_("The attribute {name} is now optional.")
            if new.required:
                id, template = "attribute-required", N_("The attribute {name} is now required.")
            draft = drafts.record(id, old.key, drafts.say(template, name=named(tag)), pair, step)
            draft.subjects.add(subject)
            draft.suspect(OLD if new.required else NEW, pair, WitnessSpec(omitted_attribute=tag))
        if cause:
            cause.subjects.add(subject)
            if any(isinstance(one, SimpleType) for one in pair.types):
                # A bare value becomes an object, or the reverse.
                cause.subjects.update(*(entry.subjects for entry in pair.element_pairs))
            for side, (ours, theirs) in enumerate((found, found[::-1])):
                if ours and not theirs:
                    cause.suspect(side, pair, WitnessSpec(attributes={tag: None}))
                if theirs and theirs.required:
                    cause.suspect(side, pair, WitnessSpec(omitted_attribute=tag))
                elif theirs and not ours and values.is_felt(1 - side, theirs):
                    cause.suspect(side, pair)
        if old and new:
            if not cause:
                compare_notes(drafts, old, new, pair, step)
            site = ValuePair(
                fields=(old, new),
                types=(schemas[OLD].simple(old.type), schemas[NEW].simple(new.type)),
                place=pair,
                step=step,
                about=(drafts.origin(old), new.type),
                subjects=frozenset({subject}),
                cause=cause,
            )
            values.compare(site)


def _undeclared(schema: Schema, owner: ComplexType, tag: str) -> Attribute | None:
    """How the wildcard reads an attribute. One with no key is not checked."""
    wildcard = owner.any_attribute
    if wildcard is None or not wildcard.admits(tag):
        return None
    if wildcard.process != "skip" and tag in schema.attributes:
        return schema.attributes[tag]
    return None if wildcard.process == "strict" else Attribute(key="", tag=tag, type=_UNCHECKED)


def _added_or_removed(
    drafts: PendingChanges, pair: TypePair, attribute: Attribute, is_added: bool
) -> PendingChange:
    id, template = "attribute-removed", N_("The attribute {name} was removed.")
    if is_added:
        id, template = "attribute-added", N_("The attribute {name} was added ({occurs}).")
    others = (one.tag for found in pair.types for one in as_complex(found).attributes)
    occurs = phrases.occurrence(drafts.t, attribute.required, 1)
    message = drafts.say(template, name=named(attribute.tag, others), occurs=occurs)
    draft = drafts.record(id, attribute.key, message, pair, f"@{attribute.name}")
    if not is_added:
        draft.subjects.add(("type", attribute.type))
    return draft


def _wildcard_cause(drafts: PendingChanges, pair: TypePair, tag: str) -> PendingChange:
    old, new = (as_complex(found).any_attribute for found in pair.types)
    if wildcard_signature(old) != wildcard_signature(new):
        return wildcard_change(drafts, pair, ([old] if old else [], [new] if new else []), "@*")
    id, template = "attribute-removed", N_("The global attribute {name} was removed.")
    if tag in drafts.schemas[NEW].attributes:
        id, template = "attribute-added", N_("The global attribute {name} was added.")
    return drafts.record(
        id, tag, drafts.say(template, name=named(tag)), pair, f"@{local_name(tag)}"
    )
