"""The immutable model of a schema.

The generator reads an XSD into these classes and a generated package carries them as JSON.
Components name types by key (`Schema.types[key]`), so the model has no cycles. Names are in
Clark notation, as lxml has them: `{namespace}local`, or `local` with no namespace.

Keys are readable and survive edits elsewhere in the schema:

    xs:string        a built-in type
    Address          a named type; `ds:KeyInfo` outside the entry file's namespace
    /Order           a global element, and its anonymous type
    Address/City     a local element, and its anonymous type
    Address/@kind    an attribute, and its anonymous type
    group:Part/leaf  an element declared in a named group
    Grade=01         an enumeration value
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import field
from typing import Literal, TypeAlias

from ..language import NO_TEXT, Text
from ..xml.names import local_name, namespace_of
from .immutable import immutable

ANY_TYPE = "xs:anyType"


@immutable
class Example:
    """A value from an xp:example annotation."""

    value: str
    #: Local names down to the descendant that the value is for (`A/B/@c`); empty for the field.
    path: str = ""
    kind: Literal["minimal", "complete"] | None = None
    #: `file:line` in the schema, for messages.
    place: str = field(default="", compare=False)


@immutable
class Annotated:
    """A component that has a key, and that annotations can describe."""

    key: str
    #: A short name for people, from xp:label. With none, they see the XML name.
    label: Text = NO_TEXT
    #: A field with no description of its own has its type's.
    text: Text = NO_TEXT
    #: Its own or its type's. With none, a field takes its parent's in the document.
    classification: str | None = None
    #: A field's own; a simple type's own or its base's.
    examples: tuple[Example, ...] = ()
    #: The name that the author asked for. The bindings decide the real one.
    python_name: str | None = None


@immutable
class Code(Annotated):
    """An enumeration value."""

    #: As the schema spells it; a QName is in Clark notation.
    value: str


@immutable
class Assertion:
    """An XSD 1.1 assertion: an XPath test and its description."""

    test: str
    text: Text = NO_TEXT


@immutable
class Facets:
    """The facets in force, inherited ones included, without what a built-in type implies."""

    length: int | None = None
    min_length: int | None = None
    max_length: int | None = None
    #: A value matches one pattern (XSD dialect) of every group.
    patterns: tuple[tuple[str, ...], ...] = ()
    min_inclusive: str | None = None
    min_exclusive: str | None = None
    max_inclusive: str | None = None
    max_exclusive: str | None = None
    total_digits: int | None = None
    fraction_digits: int | None = None
    explicit_timezone: str | None = None
    assertions: tuple[Assertion, ...] = ()


NO_FACETS = Facets()


@immutable
class SimpleType(Annotated):
    """An atomic, list or union type."""

    #: None for an anonymous type.
    name: str | None = None
    base: str | None = None
    variety: Literal["atomic", "list", "union"] = "atomic"
    #: The nearest built-in ancestor (`int`) and its primitive (`decimal`), of an atomic type.
    builtin: str = "anySimpleType"
    primitive: str = "anySimpleType"
    item: str | None = None
    members: tuple[str, ...] = ()
    whitespace: Literal["preserve", "replace", "collapse"] = "preserve"
    facets: Facets = NO_FACETS
    codes: tuple[Code, ...] = ()
    #: The type that lists the codes: this one or an ancestor.
    code_list: str | None = None


@immutable
class Identity:
    """An xs:unique, xs:key or xs:keyref. `namespaces` resolves the prefixes in its XPaths."""

    name: str
    kind: Literal["unique", "key", "keyref"]
    selector: str
    fields: tuple[str, ...]
    refer: str | None = None
    #: `""` is there only under xpathDefaultNamespace.
    namespaces: Mapping[str, str] = field(default_factory=dict)
    text: Text = NO_TEXT


@immutable
class Alternative:
    """XSD 1.1 conditional type assignment. With no test it always applies."""

    test: str | None
    type: str
    #: Resolves the prefixes in the test. `""` is there only under xpathDefaultNamespace.
    namespaces: Mapping[str, str] = field(default_factory=dict, hash=False)


@immutable
class Field(Annotated):
    """What the declarations of elements and attributes have in common."""

    tag: str
    type: str
    #: A default or fixed QName is in Clark notation.
    default: str | None = None
    fixed: str | None = None
    #: The complex type that brings the field in; another than the one at hand when inherited.
    owner: str | None = None
    #: Required in a document, but worked out by a helper, so a constructor can do without it.
    computed: bool = False

    @property
    def name(self) -> str:
        return local_name(self.tag)

    @property
    def namespace(self) -> str:
        return namespace_of(self.tag)

    @property
    def value_constraint(self) -> str | None:
        """The fixed value or else the default, which applies when the field has no text."""
        return self.default if self.fixed is None else self.fixed


@immutable
class Attribute(Field):
    """A global attribute, or one use of an attribute in a complex type."""

    required: bool = False
    #: The type alternatives of descendants see it.
    inheritable: bool = False


@immutable
class Element(Field):
    """A global element, or one use of an element in a content model."""

    min: int = 1
    #: None is unbounded.
    max: int | None = 1
    #: True for a global element and for a reference to one: see `Schema.elements[tag]`.
    is_global: bool = False
    abstract: bool = False
    nillable: bool = False
    #: The derivation methods that xsi:type may not use here.
    block: tuple[str, ...] = ()
    #: The tags of all that may stand in for it, transitively; none abstract or blocked.
    substitutes: tuple[str, ...] = ()
    identities: tuple[Identity, ...] = ()
    alternatives: tuple[Alternative, ...] = ()
    repeat: int | None = None
    preferred: bool = False


@immutable
class Wildcard:
    """An xs:any or xs:anyAttribute."""

    min: int = 1
    max: int | None = 1
    #: The namespaces admitted, `""` being none; None admits all but `excluded`.
    namespaces: tuple[str, ...] | None = None
    excluded: tuple[str, ...] = ()
    excluded_tags: tuple[str, ...] = ()
    process: Literal["strict", "lax", "skip"] = "strict"
    text: Text = NO_TEXT

    def admits(self, tag: str) -> bool:
        namespace = namespace_of(tag)
        if tag in self.excluded_tags or namespace in self.excluded:
            return False
        return self.namespaces is None or namespace in self.namespaces


@immutable
class Group:
    """A model group. Named ones are written out in place, and maxOccurs="0" is left out."""

    kind: Literal["sequence", "choice", "all"]
    particles: tuple[Particle, ...]
    min: int = 1
    max: int | None = 1

    def leaves(self) -> Iterator[Element | Wildcard]:
        for particle in self.particles:
            if isinstance(particle, Group):
                yield from particle.leaves()
            else:
                yield particle


Particle: TypeAlias = Element | Wildcard | Group


@immutable
class ComplexType(Annotated):
    """A complex type, with the content and attributes in force, inherited ones included."""

    name: str | None = None
    #: None when it derives from xs:anyType by restriction, as a plain type does.
    base: str | None = None
    derivation: Literal["extension", "restriction"] | None = None
    abstract: bool = False
    mixed: bool = False
    block: tuple[str, ...] = ()
    #: None for empty or simple content.
    content: Group | None = None
    #: The simple type of simple content.
    value: str | None = None
    attributes: tuple[Attribute, ...] = ()
    any_attribute: Wildcard | None = None
    assertions: tuple[Assertion, ...] = ()
    open_content: Wildcard | None = None
    open_mode: Literal["interleave", "suffix"] | None = None
    #: The named types derived from it, transitively, abstract ones too.
    derived: tuple[str, ...] = ()

    def elements(self) -> Iterator[Element]:
        if self.content:
            yield from (leaf for leaf in self.content.leaves() if isinstance(leaf, Element))


Type: TypeAlias = SimpleType | ComplexType


@immutable
class Classification:
    """A class of information, such as "confidential", that fields can be marked with."""

    id: str
    label: Text
    text: Text


@immutable
class Schema:
    """All the components of an entry file and of the files that it includes and imports."""

    #: The entry file's target namespace and `version` attribute; either may be empty.
    namespace: str
    version: str = ""
    xsd_version: Literal["1.0", "1.1"] = "1.0"
    #: The language of its own documentation.
    language: str = "en"
    title: Text = NO_TEXT
    text: Text = NO_TEXT
    notice: Text = NO_TEXT
    classifications: tuple[Classification, ...] = ()
    #: The tags of the document elements that guides and samples cover.
    roots: tuple[str, ...]
    #: A distinct prefix for every namespace in the schema.
    prefixes: Mapping[str, str]
    #: Global elements and attributes by tag, and types by key, all built-in ones included.
    elements: Mapping[str, Element]
    attributes: Mapping[str, Attribute]
    types: Mapping[str, Type]
    #: The keys of the named types, by name.
    named_types: Mapping[str, str]

    def simple(self, key: str) -> SimpleType:
        found = self.types[key]
        assert isinstance(found, SimpleType), key
        return found

    def value_type(self, key: str) -> SimpleType | None:
        """The type of the text in an element of this type; None unless it is simple."""
        found = self.types[key]
        if isinstance(found, SimpleType):
            return found
        return self.simple(found.value) if found.value else None

    def builtins(self, simple: SimpleType) -> frozenset[str]:
        """The built-in type of an atomic type, or those of a list's items or a union's members."""
        if simple.item:
            return self.builtins(self.simple(simple.item))
        members = (self.builtins(self.simple(key)) for key in simple.members)
        return frozenset().union(*members) or frozenset({simple.builtin})

    def complex_types(self) -> Iterator[ComplexType]:
        return (one for one in self.types.values() if isinstance(one, ComplexType))

    def all_elements(self) -> Iterator[Element]:
        """The global elements, then every use of an element in a content model."""
        yield from self.elements.values()
        for owner in self.complex_types():
            yield from owner.elements()

    def all_attributes(self) -> Iterator[Attribute]:
        """The global attributes, then those of every type."""
        yield from self.attributes.values()
        for owner in self.complex_types():
            yield from owner.attributes

    def used_builtins(self) -> set[str]:
        """The built-in types of all the values that an element or an attribute can have."""
        keys = {one.type for one in (*self.all_elements(), *self.all_attributes())}
        keys.update(owner.key for owner in self.complex_types())
        simple_types = filter(None, map(self.value_type, keys))
        return set().union(*map(self.builtins, simple_types))

    def candidates(self, element: Element) -> list[Element]:
        """What a document may put where `element` is declared: itself or a substitute."""
        own = [] if element.abstract else [element]
        return own + [self.elements[tag] for tag in element.substitutes]

    def instance_types(self, element: Element) -> list[Type]:
        """The declared type unless abstract, then the derived complex ones open to xsi:type."""
        declared = self.types[element.type]
        if isinstance(declared, SimpleType):
            return [declared]
        blocked = {*element.block, *declared.block}
        types: list[Type] = [] if declared.abstract else [declared]
        for key in declared.derived:
            derived = self.types[key]
            is_concrete = isinstance(derived, ComplexType) and not derived.abstract
            if is_concrete and not self._is_blocked(derived, declared, blocked):
                types.append(derived)
        return types

    def _is_blocked(self, derived: Type, base: ComplexType, blocked: set[str]) -> bool:
        """Whether a step of the derivation from `base` uses one of the blocked methods."""
        while isinstance(derived, ComplexType) and derived.key != base.key:
            if derived.derivation in blocked or not derived.base:
                return True
            derived = self.types[derived.base]
        return False
