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
    """Roots that the configuration chose limit the reference to what they lead to."""
    schema, finder = reference.schema, _Finder(reference)
    reference.roots = [finder.element(tag) for tag in schema.roots]
    finder.finish()
    if not reference.standard.config.roots:
        types = [found for found in schema.types.values() if isinstance(found, ComplexType)]
        used = {element.tag for found in types for element in found.elements() if element.is_global}
        for tag in schema.elements:
            if tag not in used:
                finder.element(tag)
        for found in types:
            if found.name:
                finder.section(found.key)
        finder.finish()
    for section in reference.sections:
        section.title = _title(section)


def _title(section: TypeDoc) -> str:
    """Readers look for the element, so its name wins when there is just one."""
    names = list(dict.fromkeys(entry.name for entry in section.uses))
    if len(names) == 1 or (names and not section.type.name):
        return names[0]
    return section.type.key if section.type.name else section.type.key.rpartition("/")[2]


class _Finder:
    def __init__(self, reference: Reference) -> None:
        self._reference = reference
        self._schema = reference.schema
        self._met: list[TypeDoc] = []
        self._filled: set[TypeDoc] = set()

    def finish(self) -> None:
        """Depth first, with no recursion: a chain of types can be of any length."""
        pending = self._met[::-1]
        while pending:
            section = pending.pop()
            if section not in self._filled:
                self._filled.add(section)
                self._reference.sections.append(section)
                self._met = []
                self._fill(section)
                pending += self._met[::-1]
        self._met = []

    def element(self, tag: str) -> FieldDoc:
        if tag not in self._reference.elements:
            field = self._schema.elements[tag]
            name = written_name(self._schema, field)
            is_root = tag in self._schema.roots
            target = (
                Target(document_page(field.key)) if is_root else Target(ELEMENTS, field.key[1:])
            )
            entry = self._reference.elements[tag] = FieldDoc(field=field, name=name, target=target)
            self._link(entry)
        return self._reference.elements[tag]

    def section(self, key: str) -> TypeDoc | None:
        known = self._reference.section_of
        described = self._described_by(key)
        if described is None:
            return None
        if described.key not in known:
            known[described.key] = TypeDoc(type=described, target=Target(type_page(described.key)))
        known[key] = known[described.key]
        self._met.append(known[key])
        return known[key]

    def _described_by(self, key: str) -> ComplexType | None:
        """Vocabularies often give every field a type that only renames another one."""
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
            entry = self._entry(section, attribute, anchors)
            entry.min = int(attribute.required)
            entry.presence = "required" if attribute.required else "optional"
            section.attributes.append(entry)
        if found.content:
            content = self._item(section, found.content, "required", anchors)
            section.content = content if isinstance(content, GroupDoc) else None
        for key in found.derived:
            if self._described_by(key) is self._schema.types[key]:
                section.derived += filter(None, [self.section(key)])
        section.base = self.section(found.base) if found.base else None
        for entry in section.entries:
            if entry.field.owner not in (None, found.key):
                entry.inherited_from = self.section(entry.field.owner or "")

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
        entry = self._entry(section, particle, anchors)
        entry.min, entry.max = particle.min, particle.max
        entry.presence = presence if particle.min or presence == "alternative" else "optional"
        section.children.append(entry)
        return entry

    def _entry(
        self, section: TypeDoc, field: Element | Attribute, anchors: Counter[str]
    ) -> FieldDoc:
        name = written_name(self._schema, field)
        anchors[name] += 1
        anchor = name if anchors[name] == 1 else f"{name}~{anchors[name]}"
        entry = FieldDoc(
            field=field, name=name, parent=section, target=Target(section.target.page, anchor)
        )
        self._link(entry)
        return entry

    def _link(self, entry: FieldDoc) -> None:
        field = entry.field
        entry.value = self._schema.value_type(field.type)
        entry.section = self.section(field.type)
        if entry.section:
            entry.section.uses.append(entry)
        if isinstance(field, Element):
            for alternative in field.alternatives:
                self.section(alternative.type)
            tags = sorted(field.substitutes, key=local_name)
            entry.substitutes = [self.element(tag) for tag in tags]
            for substitute in entry.substitutes if entry.parent else ():
                substitute.heads.append(entry)


def _extras(found: ComplexType | None) -> tuple[object, ...]:
    """What a type with no children has besides its value."""
    if found is None:
        return (), None, ()
    attributes = tuple((a.key, a.required) for a in found.attributes)
    return attributes, found.any_attribute, found.assertions
