"""Walks xmlschema's components and builds the model."""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from xmlschema.validators import XsdAnyElement, XsdAtomicBuiltin, XsdGroup

from ..errors import InputError
from ..i18n.catalogues import Catalogues
from ..runtime.schema.model import (
    ANY_TYPE,
    Assertion,
    Attribute,
    ComplexType,
    Group,
    Particle,
    Schema,
    SimpleType,
    Type,
    Wildcard,
)
from ..runtime.validation.validator import BASE_URL
from ..runtime.xml.names import XML, XS, XSI_NIL, XSI_TYPE, collapse, namespace_of
from .annotations import AnnotationReader, CommonFields
from .fields import FieldReader, blocked_derivations
from .keys import KeyAllocator, Origin, choose_prefixes, is_named
from .roots import choose_roots
from .schema_file import SchemaFile
from .simple_types import BUILTIN_LISTS, SimpleTypeReader

_OTHER_BUILTINS = [f"{{{XS}}}{name}" for name in ("anySimpleType", *BUILTIN_LISTS)]
_ANYTHING = Wildcard(min=0, max=None, process="lax")
_ANY_TYPE = ComplexType(
    key=ANY_TYPE,
    name=f"{{{XS}}}anyType",
    mixed=True,
    content=Group(kind="sequence", particles=(_ANYTHING,)),
    any_attribute=_ANYTHING,
)


class ModelBuilder:
    """Converts a compiled xmlschema schema to the model."""

    def __init__(
        self,
        entry: Any,
        sources: Mapping[str, SchemaFile],
        catalogues: Catalogues,
        language: str | None,
    ) -> None:
        self._entry = entry
        self._sources = sources
        self._entry_path = next(iter(sources.values())).path
        self._prefixes = choose_prefixes(sources.values())
        self._keys = KeyAllocator(entry.target_namespace, self._prefixes)
        self.annotations = AnnotationReader(entry, sources, catalogues, language)
        self._simple_types = SimpleTypeReader(self._keys, self.annotations, self._simple)
        self._fields = FieldReader(self._keys, self.annotations, self._type_common, self._simple)
        self._types: dict[str, Type] = {ANY_TYPE: _ANY_TYPE}
        self._common: dict[str, CommonFields] = {}
        self.type_positions: dict[str, tuple[str, int]] = {}
        # Complex types wait here, so that a long chain of them is no deep recursion.
        self._pending: deque[Any] = deque()

    def schema(self, roots: Sequence[str]) -> Schema:
        entry = self._entry
        maps = entry.maps
        annotations = self.annotations
        title = annotations.schema_text(entry, "title")
        text = annotations.text(entry, entry.root, "schema")
        notice = annotations.schema_text(entry, "notice")
        elements = {x.name: self._fields.element(x) for x in self._declared(maps.elements)}
        attributes = {x.name: self._fields.attribute(x) for x in self._declared(maps.attributes)}
        for xsd in self._declared(maps.types):
            self._type_common(xsd)
        for name, xsd in sorted(maps.types.items()):
            # The schema for schemas has types of its own in the same namespace.
            if isinstance(xsd, XsdAtomicBuiltin) or name in _OTHER_BUILTINS:
                self._simple(xsd)
        while self._pending:
            self._complex(self._pending.popleft())
        types = _with_derived(self._types)
        return Schema(
            namespace=entry.target_namespace,
            version=entry.root.get("version", ""),
            xsd_version=entry.XSD_VERSION,
            language=annotations.language,
            title=title,
            text=text,
            notice=notice,
            classifications=annotations.classifications,
            roots=choose_roots(self._entry_path, entry.target_namespace, elements, types, roots),
            prefixes=self._prefixes,
            elements=elements,
            attributes=attributes,
            types=types,
            named_types={found.name: key for key, found in types.items() if found.name},
        )

    def origins(self) -> dict[str, Origin]:
        """Returns where each component of `schema` is declared."""
        return self._keys.origins(self._sources)

    def _declared(self, table: Any) -> list[Any]:
        """Lists the user's global components, in the order of the files and then of their text."""
        urls = {BASE_URL + name: index for index, name in enumerate(self._sources)}
        positions = {
            node: index
            for document in self._entry.maps.iter_schemas()
            if document.url in urls
            for index, node in enumerate(document.root.iter())
        }
        own = [x for x in table.values() if x.schema.url in urls or namespace_of(x.name) == XML]
        if not any(file.root.get("targetNamespace") == XML for file in self._sources.values()):
            own = [x for x in own if namespace_of(x.name) != XML]
        return sorted(
            own, key=lambda x: (urls.get(x.schema.url, len(urls)), positions.get(x.elem, 0), x.name)
        )

    def _simple(self, xsd: Any) -> SimpleType:
        key = self._keys.of(xsd)
        if key not in self._types:
            self._types[key] = self._simple_types.read(xsd)
        found = self._types[key]
        assert isinstance(found, SimpleType)
        return found

    def _type_common(self, xsd: Any) -> CommonFields:
        """Returns a type's key and annotations. A complex type is queued, to be read later."""
        if xsd.is_simple() or xsd.name == _ANY_TYPE.name:
            found = self._simple(xsd) if xsd.is_simple() else _ANY_TYPE
            return CommonFields(
                key=found.key,
                label=found.label,
                text=found.text,
                classification=found.classification,
                examples=(),
                python_name=None,
            )
        key = self._keys.of(xsd)
        if key not in self._common:
            text_key = key if xsd.name else f"{key}#type"
            self._common[key] = self.annotations.common(xsd.schema, xsd.elem, key, text_key)
            self._pending.append(xsd)
            if (xsd.schema.url or "").startswith(BASE_URL):
                self.type_positions[key] = self.annotations.position(xsd.schema, xsd.elem)
        return self._common[key]

    def _complex(self, xsd: Any) -> Type:
        if xsd.is_simple():
            return self._simple(xsd)
        common = self._type_common(xsd)
        key = common["key"]
        if key in self._types:
            return self._types[key]
        base, derivation = self._base(xsd)
        inherited = base if isinstance(base, ComplexType) else ComplexType(key="")
        is_extension = derivation == "extension"
        # By field key, the ancestor that declares each inherited field.
        owners = {field.key: field.owner for field in inherited.attributes}
        if is_extension:
            owners |= {field.key: field.owner for field in inherited.elements()}
        has_simple_content = not isinstance(xsd.content, XsdGroup)
        is_mixed = xsd.mixed or (is_extension and inherited.mixed)
        open_content, open_mode = self._open_content(xsd)
        self._types[key] = ComplexType(
            **common,
            name=xsd.name if is_named(xsd) else None,
            base=base.key if base else None,
            derivation=derivation,
            abstract=xsd.abstract,
            mixed=not has_simple_content and is_mixed,
            block=blocked_derivations(xsd),
            attributes=self._attributes(xsd, key, owners),
            any_attribute=self._any_attribute(xsd),
            content=self._content_model(xsd, key, owners),
            assertions=self._assertions(xsd, key, inherited.assertions),
            value=self._simple(xsd.content).key if has_simple_content else None,
            open_content=open_content,
            open_mode=open_mode,
        )
        return self._types[key]

    def _attributes(
        self, xsd: Any, key: str, owners: Mapping[str, str | None]
    ) -> tuple[Attribute, ...]:
        """Reads the attributes of a complex type, the inherited ones first."""
        attributes = []
        for name, use in xsd.attributes._attribute_group.items():
            # The class of an object, and its being nil, already say what these two say.
            if name not in (None, XSI_TYPE, XSI_NIL) and use.use != "prohibited":
                attribute = self._fields.attribute(use)
                attributes.append(replace(attribute, owner=owners.get(attribute.key, key)))
        return tuple(sorted(attributes, key=lambda attribute: attribute.key not in owners))

    def _any_attribute(self, xsd: Any) -> Wildcard | None:
        declared = xsd.attributes.get(None)
        if declared is None:
            return None
        wildcard = self._fields.wildcard(declared)
        if wildcard.namespaces == ():  # It admits nothing.
            return None
        return wildcard

    def _content_model(self, xsd: Any, key: str, owners: Mapping[str, str | None]) -> Group | None:
        """Reads the content model. An empty one is kept if it allows whitespace, or nothing."""
        if not isinstance(xsd.content, XsdGroup):
            return None
        group = self._particle(xsd.content, key, owners, _siblings(xsd.content))
        if not isinstance(group, Group):
            return None
        if group.particles or (group.kind == "choice" and group.min > 0):
            return group
        if _is_element_only(xsd) and not xsd.mixed:
            return group
        return None

    def _open_content(self, xsd: Any) -> tuple[Wildcard | None, Any]:
        """Returns the wildcard and the mode of XSD 1.1's open content."""
        if not xsd.open_content or xsd.open_content.mode == "none":
            return None, None
        wildcard = self._fields.wildcard(xsd.open_content.any_element)
        return replace(wildcard, min=0, max=None), xsd.open_content.mode

    def _base(self, xsd: Any) -> tuple[Type | None, Any]:
        """Returns the base type and the derivation method."""
        # A redefined type takes the place of its original, under that one's base.
        while xsd.redefine is not None:
            xsd = xsd.redefine
        base = xsd.base_type
        if base is None or (base.name == _ANY_TYPE.name and xsd.derivation != "extension"):
            return None, None
        return self._complex(base), xsd.derivation

    def _assertions(
        self, xsd: Any, key: str, inherited: tuple[Assertion, ...]
    ) -> tuple[Assertion, ...]:
        inherited_tests = {assertion.test for assertion in inherited}
        assertions = list(inherited)
        for own in xsd.assertions:
            if own.path not in inherited_tests:
                text = self.annotations.text(
                    own.schema, own.elem, f"{key}#assert:{collapse(own.path)}"
                )
                assertions.append(Assertion(test=own.path, text=text))
        return tuple(assertions)

    def _particle(
        self, xsd: Any, owner: str, owners: Mapping[str, str | None], siblings: tuple[str, ...]
    ) -> Particle | None:
        if xsd.max_occurs == 0:
            return None
        if isinstance(xsd, XsdAnyElement):
            wildcard = self._fields.wildcard(xsd, siblings)
            return replace(wildcard, text=self.annotations.text(xsd.schema, xsd.elem, f"{owner}/*"))
        if not isinstance(xsd, XsdGroup):
            element = self._fields.element(xsd)
            if namespace_of(element.tag) == XS:
                cause = f"{owner} embeds xs:{element.name}: the schema for schemas is not supported"
                raise InputError(self._entry_path, cause)
            return replace(element, owner=owners.get(element.key, owner))
        kind: Any = xsd.model
        particles: list[Particle] = []
        for child in xsd:
            particle = self._particle(child, owner, owners, siblings)
            if isinstance(particle, Group) and _adds_nothing(particle, kind):
                particles += particle.particles
            elif particle:
                particles.append(particle)
        only = particles[0] if len(particles) == 1 else None
        if isinstance(only, Group) and (only.min, only.max) == (1, 1):
            kind, particles = only.kind, list(only.particles)
        elif isinstance(only, Group) and (xsd.min_occurs, xsd.max_occurs) == (1, 1):
            return only
        return Group(kind=kind, particles=tuple(particles), min=xsd.min_occurs, max=xsd.max_occurs)


def _is_element_only(xsd: Any) -> bool:
    """Whether a type's content is not empty as written, and so allows whitespace.

    A nested empty group, or an element with maxOccurs="0", is enough for that.
    """
    if xsd.is_empty():
        return False
    # libxml2, which validates XSD 1.0, takes a reference to an empty group for empty content.
    is_empty_reference = xsd.content.ref is not None and len(xsd.content.ref) == 0
    return not (is_empty_reference and xsd.xsd_version == "1.0")


def _adds_nothing(group: Group, parent_kind: str) -> bool:
    """Tells whether a nested group can be merged into its parent.

    Group references and extensions leave such nesting.
    """
    is_empty = not group.particles and "choice" not in (group.kind, parent_kind)
    return is_empty or (group.kind, group.min, group.max) == (parent_kind, 1, 1)


def _siblings(group: Any) -> tuple[str, ...]:
    if group.xsd_version == "1.0":
        return ()
    elements = [element for element in group.iter_elements() if element.name]
    substitutes = [member for element in elements for member in element.iter_substitutes()]
    return tuple(element.name for element in (*elements, *substitutes))


def _with_derived(types: Mapping[str, Type]) -> dict[str, Type]:
    """Fills in, for each complex type, the named types that derive from it."""
    derived: dict[str, list[str]] = {}
    for key, definition in types.items():
        if not definition.name:
            continue
        base = definition.base
        while base:
            derived.setdefault(base, []).append(key)
            base = types[base].base
    completed = dict(types)
    for key, descendants in derived.items():
        definition = types[key]
        if isinstance(definition, ComplexType) and key != ANY_TYPE:
            completed[key] = replace(definition, derived=tuple(descendants))
    return completed
