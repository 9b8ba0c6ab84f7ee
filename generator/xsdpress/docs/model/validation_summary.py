"""Sums up how to validate a document, and what that ensures."""

from __future__ import annotations

import shlex
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ...runtime.language import N_, Translator
from ...runtime.schema.model import Element, Wildcard
from ...runtime.schema.phrases import Phrase, joined, say
from .descriptions import Describer
from .links import link
from .reference import FieldDoc, GroupDoc, Reference, TypeDoc

_MOST_NAMED = 6


class ValidationMethod(NamedTuple):
    """One way to validate a file."""

    about: str
    code: str
    language: str = "sh"


def validation_methods(describer: Describer) -> list[ValidationMethod]:
    """The package's command, its function, and a validator that needs no package."""
    t, schema_context = describer.t, describer.reference.schema_context
    module, entry = schema_context.module, schema_context.model.bundle.entry
    xsd = shlex.quote(f"./{entry}" if entry.startswith("-") else entry)
    methods = [
        ValidationMethod(
            t("The package's command makes every check on this page, and says how to fix faults."),
            f"{module.partition('.')[0]} validate document.xml",
        ),
        ValidationMethod(
            t("So does the package's function."),
            f"import {module}\n\n"
            f'for finding in {module}.validate("document.xml").findings:\n    print(finding)',
            "python",
        ),
    ]
    if describer.reference.schema.xsd_version == "1.0":
        about = t("With the schema's files in the folder, any XSD validator will do, like xmllint.")
        command = f"xmllint --noout --schema {xsd} document.xml"
    else:
        about = t(
            "The schema is XSD 1.1, which xmllint cannot read. With the schema's files in the"
            " folder, use a validator that can, like that of the xmlschema package."
        )
        command = f"xmlschema-validate --version 1.1 -v --schema {xsd} document.xml"
    if schema_context.rules:
        about += " " + t("It does not check the rules.")
    return [*methods, ValidationMethod(about, command)]


def validation_summary(describer: Describer) -> list[tuple[str, Phrase]]:
    """A topic and a sentence for each kind of check that this schema has."""
    t = describer.t
    summary = [
        (
            t("Well-formed XML"),
            say(t, N_("The file is complete XML, in the encoding that it declares.")),
        ),
        (
            t("Names"),
            say(t, N_("The schema knows every element and attribute, by name and namespace.")),
        ),
        (
            t("Structure and cardinality"),
            say(
                t, N_("Every required field is there, in its place and no more often than allowed.")
            ),
        ),
    ]
    checks = (*_content_checks(describer), *_value_checks(describer), *_relation_checks(describer))
    for topic, template, names in checks:
        if names.parts:
            summary.append((topic, say(t, template, names=names)))
    if rules := describer.reference.schema_context.rules:
        template = N_("What a schema cannot state holds too. Number of rules: {count}.")
        summary.append((t("Rules"), say(t, template, count=len(rules))))
    return summary


def _content_checks(describer: Describer) -> Iterator[tuple[str, str, Phrase]]:
    """Yields a topic, a sentence, and the names of what it applies to."""
    t, sections = describer.t, describer.reference.sections
    names = _naming(describer)
    yield (
        t("Choices"),
        N_("Alternatives do not stand together: {names}."),
        _some_names(t, [one for s in sections if s.content for one in _exclusive(s.content)]),
    )
    yield (
        t("Substitutes and derived types"),
        N_("Only an allowed element or xsi:type stands in, and never an abstract one: {names}."),
        names(lambda one: bool(one.substitutes or one.sections[1:]) or one.is_abstract),
    )
    yield (
        t("Nil"),
        N_("Only these may have xsi:nil, and then they are empty: {names}."),
        names(lambda one: isinstance(one.field, Element) and one.field.nillable),
    )
    yield (
        t("Other elements and attributes"),
        N_("Where other content is allowed, it is of the allowed namespaces: {names}."),
        _some_names(t, [section for section in sections if _has_wildcard(section)]),
    )


def _exclusive(group: GroupDoc) -> Iterator[FieldDoc]:
    """The branches of the choices that are made once. Those of a repeated choice can all occur."""
    if group.max == 1:
        for item in group.items:
            if isinstance(item, GroupDoc):
                yield from _exclusive(item)
            elif isinstance(item, FieldDoc) and group.kind == "choice":
                yield item


def _has_wildcard(section: TypeDoc) -> bool:
    found = section.type
    leaves = found.content.leaves() if found.content else ()
    has_any_element = any(isinstance(leaf, Wildcard) for leaf in leaves)
    return has_any_element or bool(found.any_attribute or found.open_content)


def _value_checks(describer: Describer) -> Iterator[tuple[str, str, Phrase]]:
    t, names = describer.t, _naming(describer)
    kinds = Counter[str]()
    patterned, limited = [], []
    for field_doc in describer.reference.primary_fields():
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
    yield t("Data types"), N_("Each value is of its field's type: {names}."), common
    yield (
        t("Code lists"),
        N_("A coded field holds one of its codes: {names}."),
        names(lambda one: bool(one.code_lists)),
    )
    yield t("Formats"), N_("A value follows its pattern: {names}."), _some_names(t, patterned)
    yield (
        t("Limits"),
        N_("Lengths and numbers stay within their limits: {names}."),
        _some_names(t, limited),
    )
    yield (
        t("Fixed values"),
        N_("A field that can have just one value has that value: {names}."),
        names(lambda one: one.field.fixed is not None),
    )


def _relation_checks(describer: Describer) -> Iterator[tuple[str, str, Phrase]]:
    t, reference, names = describer.t, describer.reference, _naming(describer)

    def is_id_or_reference(field_doc: FieldDoc) -> bool:
        builtins = reference.schema.builtins(field_doc.value) if field_doc.value else ()
        return "ID" in builtins or "IDREF" in builtins

    yield (
        t("Uniqueness and references"),
        N_("Identifiers are unique, and any reference leads to one: {names}."),
        names(lambda one: bool(one.keys)),
    )
    yield (
        t("IDs"),
        N_("No xs:ID occurs twice in the document, and each xs:IDREF names one: {names}."),
        names(is_id_or_reference),
    )
    yield (
        t("Assertions"),
        N_("The fields of these sections agree with one another: {names}."),
        joined(link(section) for section in reference.sections if section.type.assertions),
    )


def _naming(describer: Describer) -> Callable[[Callable[[FieldDoc], bool]], Phrase]:
    """Returns a function that names a few of the fields that pass a test."""
    fields = describer.reference.primary_fields()
    return lambda test: _some_names(describer.t, [one for one in fields if test(one)])


def _some_names(t: Translator, named: Iterable[FieldDoc | TypeDoc]) -> Phrase:
    """Links to a few of the fields or sections, with no name twice."""
    first_by_name = {one.text: one for one in reversed([*map(link, named)])}
    distinct = list(reversed(first_by_name.values()))
    shown = joined(distinct[:_MOST_NAMED])
    if len(distinct) > _MOST_NAMED:
        shown = say(t, N_("{names} and others"), names=shown)
    return say(t, N_("see {names}"), names=shown) if distinct else shown


def counted(reference: Reference) -> list[FieldDoc]:
    """The elements whose number matters most: roots, their sections and all that repeat."""
    tops = {root.section for root in reference.roots}
    inside = (e for s in reference.native_sections for e in s.children if e.is_primary)
    return [*reference.roots, *(e for e in inside if e.max != 1 or e.parent in tops)]


def special_attributes(reference: Reference) -> list[list[FieldDoc]]:
    """Each attribute, with the others that are declared just like it."""
    alike: dict[tuple[object, ...], list[FieldDoc]] = {}
    for section in reference.native_sections:
        for field_doc in section.attributes:
            if field_doc.is_primary:
                field = field_doc.field
                text = next(iter(field.text.versions.values()), "")
                key = (field_doc.name, field.type, text, field.default, field.fixed, field_doc.min)
                alike.setdefault(key, []).append(field_doc)
    return sorted(alike.values(), key=lambda fields: fields[0].name.casefold())
