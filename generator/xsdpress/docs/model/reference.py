"""The documentation model of one schema: its sections, fields and code lists, linked both ways.

As in the guides, a *field* is an element or an attribute, and a *section* is a complex type.
A *trail* is the chain of fields that leads from a root element to a field or a section.
A section is *shared* when more than one path leads to it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from dataclasses import field as member
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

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
from .repetition import without_repetition
from .urls import Target

_MOST_EXPLAINING = 5
#: An `alternative` is a branch of a choice; `grouped` is needed only if its group is there.
Presence: TypeAlias = Literal["required", "optional", "alternative", "grouped"]


class OtherUse(NamedTuple):
    """A field, in one schema of a family, that has a type which the family has in common."""

    schema_title: Text
    path: str
    target: Target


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
    #: That section, then those that xsi:type or a type alternative can give it.
    sections: list[TypeDoc] = member(default_factory=list)
    value: SimpleType | None = None
    code_lists: list[CodeList] = member(default_factory=list)
    substitutes: list[FieldDoc] = member(default_factory=list)
    #: The fields whose place it can take.
    heads: list[FieldDoc] = member(default_factory=list)
    inherited_from: TypeDoc | None = None
    #: The same field in the common reference of a family, which then describes it.
    common: FieldDoc | None = None
    #: Among the copies that inheritance makes of a field, the one that lists and search show.
    is_primary: bool = True
    #: Every classification that it has somewhere. It `varies` if that depends on the place.
    classifications: list[str] = member(default_factory=list)
    varies: bool = False
    rules: list[RuleText] = member(default_factory=list)
    #: By the code of a rule, the paths of its parent at which the rule applies, or their tails.
    #: A rule that applies wherever the field occurs is not here.
    rule_paths: dict[str, list[str]] = member(default_factory=dict)
    keys: list[Key] = member(default_factory=list)
    python_name: str = ""
    python_type: str = ""
    example_value: str | None = None
    #: Whether xsdpress invented that value.
    is_placeholder: bool = False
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
    def short_path(self) -> str:
        return f"{self.parent.title}/{self.name}" if self.parent else self.name

    @property
    def label(self) -> str:
        """An alias for projects' copies of older templates."""
        return self.short_path

    @property
    def trail(self) -> tuple[FieldDoc, ...]:
        """The shortest way to it from a root."""
        if self.parent is None:
            return (self,)
        return (*self.parent.trail, self)

    @property
    def path(self) -> str:
        """Its path from a root, or from its section if that is shared."""
        if self.parent:
            return f"{self.parent.path}/{self.name}"
        return self.name if self.heads else f"/{self.name}"

    def target_at(self, path: str) -> Target:
        """Where it is described, for a reader who came by `path`, which ends with its name."""
        if self.parent and self.parent.is_shared:
            return self.target._replace(path=path.rpartition("/")[0])
        if self.heads and self.section and self.section.members:
            return self.section.target_at(path)  # The list of global elements follows no path.
        return self.target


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
    other_uses: list[OtherUse] = member(default_factory=list)
    #: The first few ways to it from a root, shortest first.
    trails: list[tuple[FieldDoc, ...]] = member(default_factory=list)
    recursive: bool = False
    is_shared: bool = False
    #: The only path to it. If it is shared, or no path leads to it, its title.
    path: str = ""
    #: The classification that all its uses share, if any.
    classifications: list[str] = member(default_factory=list)
    python_name: str = ""
    example: str = ""
    #: Where a sample has the example.
    example_path: str = ""
    #: Whether xsdpress invented some value of the example.
    has_placeholders: bool = False

    @property
    def fields(self) -> list[FieldDoc]:
        return self.attributes + self.children

    @property
    def members(self) -> list[FieldDoc]:
        """What a document may write in it: its fields, and their substitutes."""
        return [one for field_doc in self.fields for one in field_doc.candidates]

    @property
    def label(self) -> Text:
        """The label that all its uses have, or else its type's."""
        labels = [use.field.label for use in self.uses]
        if labels and all(label and label.versions == labels[0].versions for label in labels):
            return labels[0]
        return self.type.label

    def target_at(self, path: str) -> Target:
        """Its page, for a reader who came by `path`."""
        return self.target._replace(path=path) if self.is_shared else self.target

    @property
    def items(self) -> list[Item]:
        """Its attributes, then its content without the sequence that most types are."""
        if self.content is None:
            return [*self.attributes]
        if not self.content.is_plain:
            return [*self.attributes, self.content]
        return [*self.attributes, *self.content.items]

    @property
    def trail(self) -> tuple[FieldDoc, ...]:
        return self.trails[0] if self.trails else ()

    @property
    def texts(self) -> list[Text]:
        """What its only use says of it, then what its type says."""
        of_use = self.uses[0].field.text if len(self.uses) == 1 else Text()
        return without_repetition(of_use, self.type.text)

    @property
    def text(self) -> Text:
        return next(iter(self.texts), Text())


@dataclass(eq=False, repr=False, kw_only=True)
class CodeList:
    """A simple type with enumeration values, and the fields that use it."""

    type: SimpleType
    title: str
    target: Target
    #: The enum and its members, by code; none for codes held as plain values.
    python_name: str = ""
    members: dict[str, str] = member(default_factory=dict)
    uses: list[FieldDoc] = member(default_factory=list)
    other_uses: list[OtherUse] = member(default_factory=list)

    @property
    def explaining_fields(self) -> list[FieldDoc]:
        """If no code has a description, the fields whose own may explain them, each text once."""
        if any(code.text or code.label for code in self.type.codes):
            return []
        by_text = {tuple(use.field.text.versions.values()): use for use in reversed(self.uses)}
        by_text.pop((), None)
        by_text.pop(tuple(self.type.text.versions.values()), None)
        return [use for use in self.uses if use in by_text.values()][:_MOST_EXPLAINING]

    @property
    def text(self) -> Text:
        """Its description, or else that of the first field that may explain it."""
        return self.type.text or next((use.field.text for use in self.explaining_fields), Text())


@dataclass(eq=False, repr=False, kw_only=True)
class Key:
    """An identity constraint, the element that it holds within, and the key that it refers to."""

    identity: Identity
    #: The same, with the plainest selector that is true to it.
    shown: Identity
    scope: FieldDoc
    refers: Identity | None
    #: For each of its xs:field elements, the fields that it leads to.
    fields: list[list[FieldDoc]] = member(default_factory=list)


@dataclass(eq=False, repr=False, kw_only=True)
class Reference:
    """Everything that the guides and the site show of one schema, in no particular language."""

    schema_context: SchemaContext
    title: Text
    #: It describes what the schemas of a family have in common, and so has no documents.
    is_common: bool = False
    #: The keys of the types and the tags of the global elements that a common reference describes.
    in_common: frozenset[str] = frozenset()
    #: By key, where a common reference has the simple types that would be in `value_types`.
    common_value_types: dict[str, Target] = member(default_factory=dict)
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
    #: The files of the samples that have invented values.
    samples_with_placeholders: set[str] = member(default_factory=set)

    @property
    def standard(self) -> SchemaContext:
        """An alias for projects' copies of older templates."""
        return self.schema_context

    @property
    def schema(self) -> Schema:
        return self.schema_context.model.schema

    @cached_property
    def other_elements(self) -> list[FieldDoc]:
        """The global elements that are no roots. Ask only once the reference is complete."""
        roots = set(self.roots)
        return [one for one in self.elements.values() if one not in roots and not one.common]

    @property
    def own_sections(self) -> list[TypeDoc]:
        """The sections that have their page here, and not in a common reference."""
        return [section for section in self.sections if not section.target.is_outside]

    @property
    def own_code_lists(self) -> list[CodeList]:
        return [one for one in self.code_lists.values() if not one.target.is_outside]

    @property
    def prefixes(self) -> list[tuple[str, str]]:
        """The prefixes that the names of its fields have, with their namespaces."""
        used = {field_doc.field.namespace for field_doc in self.fields() if ":" in field_doc.name}
        return sorted((self.schema.prefixes.get(uri, "ns"), uri) for uri in used)

    def is_borrowed(self, section: TypeDoc) -> bool:
        """Whether a family has it in common, from another namespace, as with a signature."""
        if not section.target.is_outside:
            return False
        return (
            self.schema_context.model.origins[section.type.key].namespace != self.schema.namespace
        )

    def fields(self) -> Iterator[FieldDoc]:
        yield from self.elements.values()
        for section in self.sections:
            yield from section.fields

    @property
    def native_sections(self) -> list[TypeDoc]:
        """The sections that are not borrowed."""
        return [section for section in self.sections if not self.is_borrowed(section)]

    def native_fields(self) -> list[FieldDoc]:
        inner = (field_doc for section in self.native_sections for field_doc in section.fields)
        return [*self.elements.values(), *inner]

    def primary_fields(self) -> list[FieldDoc]:
        return [field_doc for field_doc in self.fields() if field_doc.is_primary]

    def find_field(self, located: Located) -> FieldDoc | None:
        """Finds the documentation of a declaration; None if no documented root leads to it."""
        section = self.section_of.get(located.parent or "")
        if section:
            for field_doc in section.fields:
                if field_doc.field.key == located.field.key:
                    return field_doc
        element = self.elements.get(located.field.tag)
        if element and element.field.key == located.field.key:
            return element
        if located.parent is None:
            for field_doc in self.fields():
                if not field_doc.is_attribute and field_doc.field.tag == located.field.tag:
                    return field_doc
        return None


def path_of(trail: tuple[FieldDoc, ...]) -> str:
    start = trail[0].parent
    return (start.title if start else "") + "".join(f"/{field_doc.name}" for field_doc in trail)


def written_name(schema: Schema, field: Element | Attribute) -> str:
    """The name as a document writes it: with its prefix, and with `@` for an attribute."""
    is_attribute = isinstance(field, Attribute)
    name = field.name
    if field.namespace and (is_attribute or field.namespace != schema.namespace):
        name = f"{schema.prefixes.get(field.namespace, 'ns')}:{name}"
    return f"@{name}" if is_attribute else name
