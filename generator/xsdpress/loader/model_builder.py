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
    ComplexType,
    Group,
    Particle,
    Schema,
    SimpleType,
    Type,
    Wildcard,
)
from ..runtime.validation.validator import BASE_URL
from ..runtime.xml.names import XML, XS, collapse, namespace_of
from .annotations import Annotations, Notes
from .fields import FieldReader
from .keys import Keys, choose_prefixes, is_named
from .roots import choose_roots
from .simple_types import BUILTIN_LISTS, SimpleTypes
from .sources import SchemaFile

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
    def __init__(
        self,
        entry: Any,
        sources: Mapping[str, SchemaFile],
        catalogues: Catalogues,
        language: str | None,
    ) -> None:
        self._entry = entry
        self._sources = sources
        self._prefixes = choose_prefixes(sources.values())
        self._keys = Keys(entry.target_namespace, self._prefixes)
        self.annotations = Annotations(entry, sources, catalogues, language)
        self._simple_types = SimpleTypes(self._keys, self.annotations, self._simple)
        self._fields = FieldReader(self._keys, self.annotations, self._type_notes, self._simple)
        self._types: dict[str, Type] = {ANY_TYPE: _ANY_TYPE}
        self._notes: dict[str, Notes] = {}
        # Complex types wait here, so that a long chain of them is no deep recursion.
        self._pending: deque[Any] = deque()

    def schema(self, roots: Sequence[str]) -> Schema:
        entry, maps, annotations = self._entry, self._entry.maps, self.annotations
        title, text = (
            annotations.schema_text(entry, "title"),
            annotations.text(entry, entry.root, "schema"),
        )
        notice = annotations.schema_text(entry, "notice")
        elements = {x.name: self._fields.element(x) for x in self._declared(maps.elements)}
        attributes = {x.name: self._fields.attribute(x) for x in self._declared(maps.attributes)}
        for xsd in self._declared(maps.types):
            self._type_notes(xsd)
        for name, xsd in sorted(maps.types.items()):
            # The schema for schemas has types of its own in the same namespace.
            if isinstance(xsd, XsdAtomicBuiltin) or name in _OTHER_BUILTINS:
                self._simple(xsd)
        while self._pending:
            self._complex(self._pending.popleft())
        types = _with_derived(self._types)
        path = next(iter(self._sources.values())).path
        return Schema(
            namespace=entry.target_namespace,
            version=entry.root.get("version", ""),
            xsd_version=entry.XSD_VERSION,
            language=annotations.language,
            title=title,
            text=text,
            notice=notice,
            classifications=annotations.classifications,
            roots=choose_roots(path, entry.target_namespace, elements, types, roots),
            prefixes=self._prefixes,
            elements=elements,
            attributes=attributes,
            types=types,
            named_types={found.name: key for key, found in types.items() if found.name},
        )

    def _declared(self, table: Any) -> list[Any]:
        """The user's global components, in the order of the files and then of their text."""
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

    def _type_notes(self, xsd: Any) -> Notes:
        if xsd.is_simple() or xsd.name == _ANY_TYPE.name:
            found = self._simple(xsd) if xsd.is_simple() else _ANY_TYPE
            return Notes(
                key=found.key,
                text=found.text,
                classification=found.classification,
                examples=(),
                python_name=None,
            )
        key = self._keys.of(xsd)
        if key not in self._notes:
            text_key = key if xsd.name else f"{key}#type"
            self._notes[key] = self.annotations.notes(xsd.schema, xsd.elem, key, text_key)
            self._pending.append(xsd)
        return self._notes[key]

    def _complex(self, xsd: Any) -> Type:
        if xsd.is_simple():
            return self._simple(xsd)
        notes = self._type_notes(xsd)
        key = notes["key"]
        if key in self._types:
            return self._types[key]
        base, derivation = self._base(xsd)
        inherited = base if isinstance(base, ComplexType) else ComplexType(key="")
        owners = {field.key: field.owner for field in inherited.attributes}
        if derivation == "extension":
            owners |= {field.key: field.owner for field in inherited.elements()}
        attributes = [
            self._fields.attribute(attribute)
            for name, attribute in xsd.attributes._attribute_group.items()
            if name is not None and attribute.use != "prohibited"
        ]
        attributes.sort(key=lambda attribute: attribute.key not in owners)
        wildcard = xsd.attributes.get(None)
        any_attribute = self._fields.wildcard(wildcard) if wildcard is not None else None
        is_simple = not isinstance(xsd.content, XsdGroup)
        content = (
            None if is_simple else self._particle(xsd.content, key, owners, _siblings(xsd.content))
        )
        assert content is None or isinstance(content, Group)
        opened = xsd.open_content if xsd.open_content and xsd.open_content.mode != "none" else None
        tests = {assertion.test for assertion in inherited.assertions}
        own_assertions = tuple(
            self._assertion(a, key) for a in xsd.assertions if a.path not in tests
        )
        found = self._types[key] = ComplexType(
            **notes,
            name=xsd.name if is_named(xsd) else None,
            base=base.key if base else None,
            derivation=derivation,
            abstract=xsd.abstract,
            mixed=not is_simple and (xsd.mixed or (derivation == "extension" and inherited.mixed)),
            block=tuple(sorted(set(xsd.block.split()) & {"extension", "restriction"})),
            content=content
            if content and (content.particles or content.kind == "choice")
            else None,
            value=self._simple(xsd.content).key if is_simple else None,
            attributes=tuple(replace(a, owner=owners.get(a.key, key)) for a in attributes),
            any_attribute=any_attribute
            if any_attribute and any_attribute.namespaces != ()
            else None,
            assertions=inherited.assertions + own_assertions,
            open_content=replace(self._fields.wildcard(opened.any_element), min=0, max=None)
            if opened
            else None,
            open_mode=opened.mode if opened else None,
        )
        return found

    def _base(self, xsd: Any) -> tuple[Type | None, Any]:
        # A redefined type takes the place of its original, under that one's base.
        while xsd.redefine is not None:
            xsd = xsd.redefine
        base = xsd.base_type
        if base is None or (base.name == _ANY_TYPE.name and xsd.derivation != "extension"):
            return None, None
        return self._complex(base), xsd.derivation

    def _assertion(self, xsd: Any, key: str) -> Assertion:
        text = self.annotations.text(xsd.schema, xsd.elem, f"{key}#assert:{collapse(xsd.path)}")
        return Assertion(test=xsd.path, text=text)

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
                path = next(iter(self._sources.values())).path
                raise InputError(
                    path,
                    f"{owner} embeds xs:{element.name}: the schema for schemas is not supported",
                )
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


def _adds_nothing(group: Group, parent_kind: str) -> bool:
    """Group references and extensions leave nesting that means nothing."""
    is_empty = not group.particles and "choice" not in (group.kind, parent_kind)
    return is_empty or (group.kind, group.min, group.max) == (parent_kind, 1, 1)


def _siblings(group: Any) -> tuple[str, ...]:
    if group.xsd_version == "1.0":
        return ()
    return tuple(element.name for element in group.iter_elements() if element.name)


def _with_derived(types: Mapping[str, Type]) -> dict[str, Type]:
    derived: dict[str, list[str]] = {}
    for key, found in types.items():
        base = found.base if found.name else None
        while base:
            derived.setdefault(base, []).append(key)
            base = types[base].base
    return {
        key: replace(found, derived=tuple(derived[key]))
        if key in derived and isinstance(found, ComplexType) and key != ANY_TYPE
        else found
        for key, found in types.items()
    }
