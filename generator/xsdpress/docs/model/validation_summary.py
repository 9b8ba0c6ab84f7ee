"""Sums up what validation against the schema ensures."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable

from ...runtime.language import N_
from ...runtime.schema.phrases import Phrase, joined, say
from .descriptions import Describer, link
from .reference import FieldDoc, Reference

_MOST_NAMED = 6


def validation_summary(wording: Describer) -> list[tuple[str, Phrase]]:
    """A topic and a sentence for each kind of check that this schema has."""
    reference, t = wording.reference, wording.t
    entries = reference.primary_entries()
    valued = [(entry, *wording.value(entry.value.key)) for entry in entries if entry.value]

    def some(chosen: Callable[[FieldDoc], object]) -> Phrase:
        named = list({e.name: e for e in entries[::-1] if chosen(e)}.values())[::-1]
        shown = joined(map(link, named[:_MOST_NAMED]))
        rest = len(named) - _MOST_NAMED
        return say(t, N_("{names} and others"), names=shown) if rest > 0 else shown

    kinds = Counter(kind for entry, kind, _ in valued if not entry.code_lists)
    common = joined((Phrase((kind,)) for kind, _ in kinds.most_common(8)), "; ")
    patterned = {entry for entry, _, _ in valued if entry.value and entry.value.facets.patterns}
    limited = {
        e for e, _, limits in valued if e.value and len(limits) > len(e.value.facets.patterns)
    }
    keyed = some(lambda entry: entry.keys)
    asserted = joined(link(section) for section in reference.sections if section.type.assertions)
    found = [
        (t("Data types"), N_("Each value is of its field's type: {names}."), common),
        (
            t("Code lists"),
            N_("A coded field holds one of its codes: {names}."),
            some(lambda e: e.code_lists),
        ),
        (t("Formats"), N_("A value follows its pattern: {names}."), some(patterned.__contains__)),
        (
            t("Limits"),
            N_("Lengths and numbers stay within their limits: {names}."),
            some(limited.__contains__),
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


def counted(reference: Reference) -> list[FieldDoc]:
    """The elements whose number matters most: roots, their sections and all that repeat."""
    tops = {root.section for root in reference.roots}
    inside = (e for s in reference.sections for e in s.children if e.is_primary)
    return [*reference.roots, *(e for e in inside if e.max != 1 or e.parent in tops)]


def special_attributes(reference: Reference) -> list[list[FieldDoc]]:
    """Each attribute, with the others that are declared just like it."""
    alike: dict[tuple[object, ...], list[FieldDoc]] = {}
    for section in reference.sections:
        for entry in section.attributes:
            if entry.is_primary:
                field = entry.field
                text = next(iter(field.text.versions.values()), "")
                key = (entry.name, field.type, text, field.default, field.fixed, entry.min)
                alike.setdefault(key, []).append(entry)
    return sorted(alike.values(), key=lambda entries: entries[0].name.casefold())
