"""Finds the sections and the fields of a schema, starting from its documents."""

from __future__ import annotations

from collections import Counter

from ...runtime.schema.model import (
    ANY_TYPE,
    Attribute,
    ComplexType,
    Element,
    Group,
    Particle,
    Wildcard,
)
from ...runtime.xml.names import local_name
from .reference import FieldDoc, GroupDoc, Item, Presence, Reference, TypeDoc, written_name
from .urls import ELEMENTS, Target, document_page, type_page


def find_sections(reference: Reference) -> None:
    """Collects every section and field, or only what the configured roots lead to."""
    schema, finder = reference.schema, _SectionFinder(reference)
    reference.roots = [finder.element(tag) for tag in schema.roots]
    finder.finish()
    if not reference.schema_context.config.roots:
        _find_unreached(reference, finder)
    for section in reference.sections:
        section.title = _title(section)
    for field_doc in reference.fields():
        field_doc.sections = _sections_of(reference, field_doc)


def _find_unreached(reference: Reference, finder: _SectionFinder) -> None:
    """Adds the global elements and named types that no document leads to."""
    schema = reference.schema
    types = [found for found in schema.types.values() if isinstance(found, ComplexType)]
    used = {element.tag for found in types for element in found.elements() if element.is_global}
    for tag in schema.elements:
        if tag not in used and tag not in reference.in_common:
            finder.element(tag)
    for found in types:
        if (found.name or reference.is_common) and found.key not in reference.in_common:
            finder.section(found.key)
    finder.finish()


def _sections_of(reference: Reference, field_doc: FieldDoc) -> list[TypeDoc]:
    """The section of its declared type, then those of the other types that it can have."""
    field = field_doc.field
    keys = [field.type]
    if isinstance(field, Element):
        keys += [one.key for one in reference.schema.instance_types(field)]
        keys += [alternative.type for alternative in field.alternatives]
    return list(dict.fromkeys(filter(None, map(reference.section_of.get, keys))))


def _title(section: TypeDoc) -> str:
    """The name of the element that has this type if there is just one, else that of the type."""
    names = list(dict.fromkeys(field_doc.name for field_doc in section.uses))
    if len(names) == 1 or (names and not section.type.name):
        return names[0]
    return section.type.key if section.type.name else section.type.key.rpartition("/")[2]


class _SectionFinder:
    """Adds elements and types to a reference, with all that they lead to."""

    def __init__(self, reference: Reference) -> None:
        self._reference = reference
        self._schema = reference.schema
        self._discovered: list[TypeDoc] = []
        self._filled: set[TypeDoc] = set()

    def finish(self) -> None:
        """Fills in the discovered sections, depth first. A stack allows chains of any length."""
        pending = self._discovered[::-1]
        while pending:
            section = pending.pop()
            if section not in self._filled:
                self._filled.add(section)
                self._reference.sections.append(section)
                self._discovered = []
                self._fill(section)
                pending += self._discovered[::-1]
        self._discovered = []

    def element(self, tag: str) -> FieldDoc:
        if tag not in self._reference.elements:
            field = self._schema.elements[tag]
            name = written_name(self._schema, field)
            is_root = tag in self._schema.roots
            target = (
                Target(document_page(field.key)) if is_root else Target(ELEMENTS, field.key[1:])
            )
            field_doc = self._reference.elements[tag] = FieldDoc(
                field=field, name=name, target=target
            )
            self._link(field_doc)
        return self._reference.elements[tag]

    def section(self, key: str) -> TypeDoc | None:
        known = self._reference.section_of
        described = self._described_by(key)
        if described is None:
            return None
        if described.key not in known:
            known[described.key] = TypeDoc(type=described, target=Target(type_page(described.key)))
        known[key] = known[described.key]
        self._discovered.append(known[key])
        return known[key]

    def _described_by(self, key: str) -> ComplexType | None:
        """The type whose section describes `key`: the base, for a type that only renames it."""
        found = self._schema.types[key]
        while isinstance(found, ComplexType) and found.key != ANY_TYPE:
            if found.content or found.open_content or found.abstract:
                return found
            base = self._schema.types[found.base] if found.base else None
            plain = base if isinstance(base, ComplexType) and not base.content else None
            if _extras(found) != _extras(plain) or (plain is None and found.derived):
                return found
            if plain is None:
                break
            if plain.abstract:
                return found
            found = plain
        return None

    def _fill(self, section: TypeDoc) -> None:
        found, anchors = section.type, Counter[str]()
        for attribute in found.attributes:
            field_doc = self._field(section, attribute, anchors)
            field_doc.min = int(attribute.required)
            field_doc.presence = "required" if attribute.required else "optional"
            section.attributes.append(field_doc)
        if found.content:
            content = self._item(section, found.content, "required", anchors)
            section.content = content if isinstance(content, GroupDoc) else None
        for key in found.derived:
            if self._described_by(key) is self._schema.types[key]:
                section.derived += filter(None, [self.section(key)])
        section.base = self.section(found.base) if found.base else None
        for field_doc in section.fields:
            if field_doc.field.owner not in (None, found.key):
                field_doc.inherited_from = self.section(field_doc.field.owner or "")

    def _item(
        self, section: TypeDoc, particle: Particle, presence: Presence, anchors: Counter[str]
    ) -> Item:
        if isinstance(particle, Wildcard):
            return particle
        if isinstance(particle, Group):
            is_choice = particle.kind == "choice" and len(particle.particles) != 1
            if is_choice:
                presence = "alternative"
            elif presence != "required" or not particle.min:
                presence = "grouped" if len(particle.particles) > 1 else "optional"
            return GroupDoc(
                kind="sequence" if particle.kind == "choice" and not is_choice else particle.kind,
                min=particle.min,
                max=particle.max,
                items=[self._item(section, one, presence, anchors) for one in particle.particles],
            )
        field_doc = self._field(section, particle, anchors)
        field_doc.min, field_doc.max = particle.min, particle.max
        field_doc.presence = presence if particle.min or presence == "alternative" else "optional"
        section.children.append(field_doc)
        return field_doc

    def _field(
        self, section: TypeDoc, field: Element | Attribute, anchors: Counter[str]
    ) -> FieldDoc:
        name = written_name(self._schema, field)
        anchors[name] += 1
        anchor = name if anchors[name] == 1 else f"{name}~{anchors[name]}"
        field_doc = FieldDoc(
            field=field, name=name, parent=section, target=Target(section.target.page, anchor)
        )
        self._link(field_doc)
        return field_doc

    def _link(self, field_doc: FieldDoc) -> None:
        field = field_doc.field
        field_doc.value = self._schema.value_type(field.type)
        field_doc.section = self.section(field.type)
        if field_doc.section:
            field_doc.section.uses.append(field_doc)
        if isinstance(field, Element):
            for alternative in field.alternatives:
                self.section(alternative.type)
            tags = sorted(field.substitutes, key=local_name)
            field_doc.substitutes = [self.element(tag) for tag in tags]
            if field_doc.parent:
                for substitute in field_doc.substitutes:
                    substitute.heads.append(field_doc)


def _extras(found: ComplexType | None) -> tuple[object, ...]:
    """What a type with no children has besides its value."""
    if found is None:
        return (), None, ()
    attributes = tuple((a.key, a.required) for a in found.attributes)
    return attributes, found.any_attribute, found.assertions
