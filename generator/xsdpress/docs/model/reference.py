"""One standard as its readers meet it: sections, their fields and code lists, linked both ways."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from dataclasses import field as member
from typing import Literal, TypeAlias

from ...project.context import RuleText, SchemaContext
from ...runtime.language import Text
from ...runtime.schema.field_paths import Located
from ...runtime.schema.model import (
    Attribute,
    ComplexType,
    Element,
    Identity,
    Schema,
    SimpleType,
    Wildcard,
)
from .urls import Target

#: An `alternative` is a branch of a choice; `grouped` is needed only if its group is there.
Presence: TypeAlias = Literal["required", "optional", "alternative", "grouped"]


@dataclass(eq=False, repr=False, kw_only=True)
class FieldDoc:
    """A field in one section, or a global element."""

    field: Element | Attribute
    #: As a document writes it, with `@` for an attribute.
    name: str
    target: Target
    parent: TypeDoc | None = None
    min: int = 1
    max: int | None = 1
    presence: Presence = "required"
    #: Where its own attributes and children are described.
    section: TypeDoc | None = None
    value: SimpleType | None = None
    code_lists: list[CodeList] = member(default_factory=list)
    substitutes: list[FieldDoc] = member(default_factory=list)
    #: The fields whose place it can take.
    heads: list[FieldDoc] = member(default_factory=list)
    inherited_from: TypeDoc | None = None
    #: Among the copies that inheritance makes of a field, the one that lists and search show.
    is_primary: bool = True
    #: Those that it has anywhere. An inherited one `varies` with where its section is used.
    classifications: list[str] = member(default_factory=list)
    varies: bool = False
    rules: list[RuleText] = member(default_factory=list)
    keys: list[Key] = member(default_factory=list)
    python_name: str = ""
    python_type: str = ""
    example_value: str | None = None
    example: str = ""

    @property
    def is_attribute(self) -> bool:
        return isinstance(self.field, Attribute)

    @property
    def is_abstract(self) -> bool:
        return isinstance(self.field, Element) and self.field.abstract

    @property
    def candidates(self) -> list[FieldDoc]:
        """What a document may write here."""
        return self.substitutes if self.is_abstract else [self, *self.substitutes]

    @property
    def label(self) -> str:
        return f"{self.parent.title}/{self.name}" if self.parent else self.name

    @property
    def trail(self) -> tuple[FieldDoc, ...]:
        """The shortest way to it from a root."""
        return (*(self.parent.trail if self.parent else ()), self)

    @property
    def path(self) -> str:
        return path_of(self.trail)


@dataclass(eq=False, kw_only=True)
class GroupDoc:
    """A sequence, a choice or an xs:all."""

    kind: Literal["sequence", "choice", "all"]
    min: int = 1
    max: int | None = 1
    items: list[Item] = member(default_factory=list)

    @property
    def is_plain(self) -> bool:
        return (self.kind, self.min, self.max) == ("sequence", 1, 1)


Item: TypeAlias = FieldDoc | GroupDoc | Wildcard


@dataclass(eq=False, repr=False, kw_only=True)
class TypeDoc:
    """A complex type, described once however often it is used."""

    type: ComplexType
    target: Target
    title: str = ""
    attributes: list[FieldDoc] = member(default_factory=list)
    children: list[FieldDoc] = member(default_factory=list)
    content: GroupDoc | None = None
    base: TypeDoc | None = None
    derived: list[TypeDoc] = member(default_factory=list)
    uses: list[FieldDoc] = member(default_factory=list)
    #: The first few ways to it from a root, shortest first.
    trails: list[tuple[FieldDoc, ...]] = member(default_factory=list)
    recursive: bool = False
    #: The one that all its uses share, if any.
    classifications: list[str] = member(default_factory=list)
    python_name: str = ""
    example: str = ""

    @property
    def entries(self) -> list[FieldDoc]:
        return self.attributes + self.children

    @property
    def items(self) -> list[Item]:
        """Its attributes, then its content without the sequence that most types are."""
        if self.content is None or not self.content.is_plain:
            return [*self.attributes, *filter(None, [self.content])]
        return [*self.attributes, *self.content.items]

    @property
    def trail(self) -> tuple[FieldDoc, ...]:
        return self.trails[0] if self.trails else ()

    @property
    def texts(self) -> list[Text]:
        """What its only use says of it, then what its type says."""
        found = [self.uses[0].field.text] if len(self.uses) == 1 else []
        if not found or found[0].versions != self.type.text.versions:
            found.append(self.type.text)
        return [text for text in found if text]

    @property
    def text(self) -> Text:
        return next(iter(self.texts), Text())


@dataclass(eq=False, repr=False, kw_only=True)
class CodeList:
    type: SimpleType
    title: str
    target: Target
    #: The enum and its members, by code; none for codes held as plain values.
    python_name: str = ""
    members: dict[str, str] = member(default_factory=dict)
    uses: list[FieldDoc] = member(default_factory=list)


@dataclass(eq=False, repr=False, kw_only=True)
class Key:
    """An identity constraint, the element that it holds within, and the key that it refers to."""

    identity: Identity
    scope: FieldDoc
    refers: Identity | None


@dataclass(eq=False, repr=False, kw_only=True)
class Reference:
    standard: SchemaContext
    title: Text
    roots: list[FieldDoc] = member(default_factory=list)
    #: By tag: the roots, the substitutes and whatever else no section declares.
    elements: dict[str, FieldDoc] = member(default_factory=dict)
    #: In the order that a document meets them.
    sections: list[TypeDoc] = member(default_factory=list)
    #: By type key. A type that adds nothing to its base has the base's section.
    section_of: dict[str, TypeDoc] = member(default_factory=dict)
    code_lists: dict[str, CodeList] = member(default_factory=dict)
    #: The named simple types that list no codes.
    value_types: dict[str, SimpleType] = member(default_factory=dict)
    keys: list[Key] = member(default_factory=list)
    rule_fields: dict[str, list[FieldDoc]] = member(default_factory=dict)

    @property
    def schema(self) -> Schema:
        return self.standard.model.schema

    @property
    def other_elements(self) -> list[FieldDoc]:
        return [entry for entry in self.elements.values() if entry not in self.roots]

    @property
    def prefixes(self) -> list[tuple[str, str]]:
        """Those that the names of its fields have, with their namespaces."""
        used = {entry.field.namespace for entry in self.entries() if ":" in entry.name}
        return sorted((self.schema.prefixes.get(uri, "ns"), uri) for uri in used)

    def entries(self) -> Iterator[FieldDoc]:
        yield from self.elements.values()
        for section in self.sections:
            yield from section.entries

    def primary_entries(self) -> list[FieldDoc]:
        return [entry for entry in self.entries() if entry.is_primary]

    def entry(self, located: Located) -> FieldDoc | None:
        """None for a field that no documented root leads to."""
        section = self.section_of.get(located.parent or "")
        for entry in section.entries if section else ():
            if entry.field.key == located.field.key:
                return entry
        found = self.elements.get(located.field.tag)
        if found and found.field.key == located.field.key:
            return found
        is_global = located.parent is None
        uses = (
            e for e in self.entries() if not e.is_attribute and e.field.tag == located.field.tag
        )
        return next(uses, None) if is_global else None


def path_of(trail: tuple[FieldDoc, ...]) -> str:
    start = trail[0].parent
    return (start.title if start else "") + "".join(f"/{entry.name}" for entry in trail)


def written_name(schema: Schema, field: Element | Attribute) -> str:
    is_attribute = isinstance(field, Attribute)
    namespace = field.namespace
    plain = not namespace or (namespace == schema.namespace and not is_attribute)
    prefix = "" if plain else f"{schema.prefixes.get(namespace, 'ns')}:"
    return f"{'@' if is_attribute else ''}{prefix}{field.name}"
