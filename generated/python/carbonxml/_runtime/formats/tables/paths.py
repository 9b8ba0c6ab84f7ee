"""The schema unfolded into paths from the root, and the columns that each path offers.

Paths are made on demand, since a wide or recursive schema has no end of them.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from ...schema.model import (
    Attribute,
    ComplexType,
    Element,
    Field,
    SimpleType,
    Type,
    Wildcard,
)
from ...schema.occurrences import excluded_by, min_occurs
from ...schema.type_resolver import TypeResolver
from ...xml.names import XSI, XSI_TYPE, local_name, namespace_of
from ..json.keys import XMLNS, JsonKeys
from . import content_models

POSITION = "#position"
KEY = "#key"


@dataclass(eq=False)
class Column:
    """One thing that a row can say about an element."""

    owner: PathElement
    #: `value` is the element's text, or says that it is there. `prefix` declares a namespace.
    kind: Literal["value", "attribute", "prefix", "position", "key"]
    #: What follows the element's path; empty for its value.
    step: str = ""
    #: The attribute's name, or the prefix.
    tag: str = ""
    field: Field | None = None
    #: None for plain text, and where the type depends on xsi:type.
    simple: SimpleType | None = None
    #: The attribute's default or fixed value. A cell that only repeats it adds no element.
    implied: str | None = None

    @cached_property
    def path(self) -> str:
        return f"{self.owner.path}/{self.step}" if self.step else self.owner.path

    @cached_property
    def is_content(self) -> bool:
        """Whether a value here shows that the element occurs."""
        return self.kind in ("value", "attribute", "key")

    @cached_property
    def is_computed(self) -> bool:
        return self.owner.is_computed or bool(self.field and self.field.computed)

    def label(self, language: str) -> str:
        if self.kind == "value":
            return self.owner.label(language)
        if self.field:
            return self.field.label.get(language) or self.field.name
        return self.step.removeprefix("@")


class TypeContent(NamedTuple):
    """What an element holds under one of the types that it can have."""

    #: In the type's order, and then those that only its other types have.
    children: dict[PathElement, int]
    required_children: frozenset[PathElement]
    #: The required attributes, and the computed ones.
    expected_attributes: tuple[Column, ...]
    #: None when the type cannot be told from the cells.
    type: Type | None


class PathElement:
    """The element that one path from the root leads to, with every type that it can have."""

    def __init__(
        self,
        resolver: TypeResolver,
        declarations: list[Element],
        parent: PathElement | None = None,
        step: str = "",
    ) -> None:
        """`declarations` has several when the parent's types declare the same name differently."""
        self.resolver = resolver
        self.schema = resolver.schema
        self.declarations = declarations
        self.declaration = declarations[0]
        self.tag = self.declaration.tag
        self.name = self.declaration.name
        self.parent = parent
        self.step = step or self.name
        self.path: str = f"{parent.path if parent else ''}/{self.step}"
        #: From the root down to this element.
        self.lineage: tuple[PathElement, ...] = (*(parent.lineage if parent else ()), self)
        self.is_computed: bool = self.declaration.computed or bool(parent and parent.is_computed)
        self._contents: dict[str | None, TypeContent] = {}
        self._extra_columns: dict[str, Column] = {}

    def label(self, language: str) -> str:
        declared = self.schema.types[self.declaration.type]
        return self.declaration.label.get(language) or declared.label.get(language) or self.name

    @cached_property
    def types(self) -> list[Type]:
        """The declared types, those of their alternatives, and those open to xsi:type."""
        found: dict[str, Type] = {}
        for element in self.declarations:
            keys = [element.type, *(alternative.type for alternative in element.alternatives)]
            found |= {key: self.schema.types[key] for key in keys}
            found |= {one.key: one for one in self.schema.instance_types(element)}
        return list(found.values())

    @cached_property
    def complex_types(self) -> list[ComplexType]:
        return [one for one in self.types if isinstance(one, ComplexType)]

    @cached_property
    def children(self) -> dict[str, PathElement]:
        """By tag, in the order of the schema."""
        declarations: dict[str, dict[str, Element]] = {}
        for owner in self.complex_types:
            for tag, element in self.resolver.children(owner).items():
                declarations.setdefault(tag, {})[element.key] = element
        names = JsonKeys(declarations)
        return {
            tag: PathElement(self.resolver, list(by_key.values()), self, names.key(tag))
            for tag, by_key in declarations.items()
        }

    @property
    def has_children(self) -> bool:
        """Tells without unfolding them."""
        return any(map(self.resolver.children, self.complex_types))

    @cached_property
    def repeats(self) -> bool:
        return self.parent is not None and self.tag in self.parent._repeating_tags

    @cached_property
    def _repeating_tags(self) -> set[str]:
        return set().union(*map(content_models.repeating_tags, self.complex_types))

    @cached_property
    def is_required(self) -> bool:
        """Whether it occurs wherever its parent does."""
        return self.parent is None or all(min_occurs(one, self.tag) for one in self.parent.types)

    @cached_property
    def alternatives(self) -> list[PathElement]:
        """The siblings that cannot occur beside it."""
        if self.parent is None:
            return []
        tags = {
            tag for one in self.parent._choosing_types for tag in excluded_by(one.content, self.tag)
        }
        return [one for tag, one in self.parent.children.items() if tag in tags]

    @cached_property
    def _choosing_types(self) -> list[ComplexType]:
        return list(filter(content_models.has_alternatives, self.complex_types))

    @cached_property
    def is_recursive(self) -> bool:
        """Whether it stands inside an element of the same name and type."""
        same = (self.tag, self.declaration.type)
        return any((outer.tag, outer.declaration.type) == same for outer in self.lineage[:-1])

    @cached_property
    def is_mixed(self) -> bool:
        return any(one.mixed and not one.value for one in self.complex_types)

    @cached_property
    def has_text(self) -> bool:
        return self.is_mixed or any(self.schema.value_type(one.key) for one in self.types)

    @cached_property
    def wildcards(self) -> list[Wildcard]:
        found = []
        for owner in self.complex_types:
            leaves = owner.content.leaves() if owner.content else ()
            found += [one for one in (*leaves, owner.open_content) if isinstance(one, Wildcard)]
        return found

    @cached_property
    def has_free_order(self) -> bool:
        """Whether its children can come in another order than that of `children`."""
        is_free = (content_models.has_free_order(self.schema, one) for one in self.complex_types)
        return len(self.types) > 1 or any(is_free)

    @cached_property
    def interleaved_tags(self) -> set[str]:
        found = (content_models.interleaved_tags(self.schema, one) for one in self.complex_types)
        return set().union(*found)

    @cached_property
    def computed_children(self) -> list[PathElement]:
        """The children that are marked xp:computed and occur once."""
        children = self.children.values()
        return [child for child in children if child.declaration.computed and not child.repeats]

    @cached_property
    def has_computed(self) -> bool:
        fields = [column.field for column in self.attributes.values()]
        return bool(self.computed_children) or any(field and field.computed for field in fields)

    @cached_property
    def row_element(self) -> PathElement:
        """The nearest element that repeats, starting with this one, or else the root."""
        return self if self.repeats or self.parent is None else self.parent.row_element

    @cached_property
    def value(self) -> Column:
        simple = _common_type([self.schema.value_type(one.key) for one in self.types])
        return Column(self, "value", field=self.declaration, simple=simple)

    @cached_property
    def position(self) -> Column:
        """Its place among its siblings, for where the schema's order does not settle it."""
        return Column(self, "position", POSITION, simple=self.schema.simple("xs:positiveInteger"))

    @cached_property
    def key(self) -> Column:
        """A name for its rows, which the document does not have."""
        return Column(self, "key", KEY)

    @cached_property
    def attributes(self) -> dict[str, Column]:
        """The declared attributes, by tag."""
        declarations: dict[str, list[Attribute]] = {}
        for owner in self.complex_types:
            for attribute in owner.attributes:
                declarations.setdefault(attribute.tag, []).append(attribute)
        names = JsonKeys(declarations, prefixed=True)
        columns = {}
        for tag, uses in declarations.items():
            simple = _common_type([self.schema.simple(use.type) for use in uses])
            step = f"@{names.key(tag)}"
            implied = uses[0].value_constraint
            columns[tag] = Column(self, "attribute", step, tag, uses[0], simple, implied)
        return columns

    def undeclared_attribute(self, tag: str) -> Column:
        """The column of an attribute such as xsi:type, which needs no declaration."""
        step = f"@xsi:{local_name(tag)}" if namespace_of(tag) == XSI else f"@{tag}"
        if step not in self._extra_columns:
            self._extra_columns[step] = Column(self, "attribute", step, tag)
        return self._extra_columns[step]

    @cached_property
    def xsi_type(self) -> Column:
        """Its values are keys of `Schema.types`."""
        return self.undeclared_attribute(XSI_TYPE)

    def prefix(self, prefix: str) -> Column:
        """The column that declares a prefix which the element's text uses."""
        step = f"{XMLNS}:{prefix}"
        if step not in self._extra_columns:
            self._extra_columns[step] = Column(self, "prefix", step, prefix)
        return self._extra_columns[step]

    def columns(self) -> Iterator[Column]:
        """Every column that it has or has been asked for, but the key."""
        yield self.value
        yield from self.attributes.values()
        yield from self._extra_columns.values()
        yield self.position

    def content(self, type_key: str | None) -> TypeContent:
        """What it holds, given the type that its xsi:type names, if any."""
        if type_key not in self._contents:
            governing = self.schema.types.get(type_key or "")
            if type_key is None and self._has_one_declared_type():
                governing = self.types[0]
            self._contents[type_key] = self._content(governing)
        return self._contents[type_key]

    def _has_one_declared_type(self) -> bool:
        keys = {element.type for element in self.declarations}
        return len(keys) == 1 and not any(one.alternatives for one in self.declarations)

    def _content(self, governing: Type | None) -> TypeContent:
        tags: list[str] = []
        attributes = []
        if isinstance(governing, ComplexType):
            tags = [tag for tag in self.resolver.children(governing) if tag in self.children]
            for attribute in governing.attributes:
                if (attribute.required or attribute.computed) and attribute.tag in self.attributes:
                    attributes.append(self.attributes[attribute.tag])
        required = [self.children[tag] for tag in tags if governing and min_occurs(governing, tag)]
        ordered = dict.fromkeys([*tags, *self.children])
        ranks = {self.children[tag]: rank for rank, tag in enumerate(ordered)}
        return TypeContent(ranks, frozenset(required), tuple(attributes), governing)

    @cached_property
    def has_qnames(self) -> bool:
        """Whether its text or one of its attributes can be a qualified name."""
        keys = [one.key for one in self.types]
        keys += [use.type for owner in self.complex_types for use in owner.attributes]
        simple_types = filter(None, map(self.schema.value_type, keys))
        return any(self.schema.builtins(one) & {"QName", "NOTATION"} for one in simple_types)


def _common_type(candidates: list[SimpleType | None]) -> SimpleType | None:
    """The one type that they all are, if there is one."""
    keys = {candidate.key if candidate else None for candidate in candidates}
    return candidates[0] if len(keys) == 1 else None


def root_element(resolver: TypeResolver, tag: str) -> PathElement:
    return PathElement(resolver, [resolver.schema.elements[tag]])
