"""Sums up what validation against the schema ensures."""

from __future__ import annotations

from collections import Counter

from ...runtime.language import N_, Translator
from ...runtime.schema.phrases import Phrase, joined, say
from .descriptions import Describer, link
from .reference import FieldDoc, Reference

_MOST_NAMED = 6


def validation_summary(describer: Describer) -> list[tuple[str, Phrase]]:
    """A topic and a sentence for each kind of check that this schema has."""
    reference, t = describer.reference, describer.t
    fields = reference.primary_fields()
    kinds = Counter[str]()
    patterned, limited = [], []
    for field_doc in fields:
        if field_doc.value is None:
            continue
        kind, limits = describer.value(field_doc.value.key)
        patterns = field_doc.value.facets.patterns
        if not field_doc.code_lists:
            kinds[kind] += 1
        if patterns:
            patterned.append(field_doc)
        if len(limits) > len(patterns):
            limited.append(field_doc)
    common = joined((Phrase((kind,)) for kind, _ in kinds.most_common(8)), "; ")
    coded = _some_names(t, [one for one in fields if one.code_lists])
    keyed = _some_names(t, [one for one in fields if one.keys])
    asserted = joined(link(section) for section in reference.sections if section.type.assertions)
    found = [
        (t("Data types"), N_("Each value is of its field's type: {names}."), common),
        (t("Code lists"), N_("A coded field holds one of its codes: {names}."), coded),
        (t("Formats"), N_("A value follows its pattern: {names}."), _some_names(t, patterned)),
        (
            t("Limits"),
            N_("Lengths and numbers stay within their limits: {names}."),
            _some_names(t, limited),
        ),
        (
            t("Uniqueness and references"),
            N_("Identifiers are unique, and any reference leads to one: {names}."),
            keyed,
        ),
        (
            t("Assertions"),
            N_("The fields of these sections agree with one another: {names}."),
            asserted,
        ),
    ]
    structure = N_("Every required field is there, in its place and no more often than allowed.")
    return [
        (t("Structure and cardinality"), say(t, structure)),
        *(
            (topic, say(t, template, names=names))
            for topic, template, names in found
            if names.parts
        ),
    ]


def _some_names(t: Translator, fields: list[FieldDoc]) -> Phrase:
    """Links to a few of the fields, with no name twice."""
    first_by_name = {field_doc.name: field_doc for field_doc in reversed(fields)}
    distinct = list(reversed(first_by_name.values()))
    shown = joined(map(link, distinct[:_MOST_NAMED]))
    if len(distinct) > _MOST_NAMED:
        return say(t, N_("{names} and others"), names=shown)
    return shown


def counted(reference: Reference) -> list[FieldDoc]:
    """The elements whose number matters most: roots, their sections and all that repeat."""
    tops = {root.section for root in reference.roots}
    inside = (e for s in reference.sections for e in s.children if e.is_primary)
    return [*reference.roots, *(e for e in inside if e.max != 1 or e.parent in tops)]


def special_attributes(reference: Reference) -> list[list[FieldDoc]]:
    """Each attribute, with the others that are declared just like it."""
    alike: dict[tuple[object, ...], list[FieldDoc]] = {}
    for section in reference.sections:
        for field_doc in section.attributes:
            if field_doc.is_primary:
                field = field_doc.field
                text = next(iter(field.text.versions.values()), "")
                key = (field_doc.name, field.type, text, field.default, field.fixed, field_doc.min)
                alike.setdefault(key, []).append(field_doc)
    return sorted(alike.values(), key=lambda fields: fields[0].name.casefold())
