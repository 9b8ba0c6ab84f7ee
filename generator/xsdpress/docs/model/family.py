"""Moves what several schemas of a family have in common into a reference of its own.

That *common reference* is made from the shared part of one of the schemas. The others keep their
whole graph of sections and fields, but what is described in common links to its pages.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...loader.sameness import Vertex, equivalence_classes, identities, used_types
from ...project.context import Samples, SchemaContext
from ...runtime.language import Text
from ...runtime.schema.model import ComplexType, Element
from .links import value_type_target
from .reference import CodeList, FieldDoc, OtherUse, Reference, TypeDoc
from .urls import Target

#: With a hyphen, so that no schema's folder can have this name.
COMMON = "shared-types"


class Component(NamedTuple):
    """A type by its key, or a global element by its tag."""

    is_element: bool
    name: str


#: The components that a schema has in common with another. Equal numbers mean the same one.
Numbers = Mapping[Component, int]


def shared_components(family: Sequence[SchemaContext]) -> list[dict[Component, int]]:
    """Finds for each schema the components that another has too, from a file of the same text."""
    graph: dict[tuple[int, Component], Vertex] = {}
    for index, schema_context in enumerate(family):
        for component, (shape, successors) in _components(schema_context):
            graph[index, component] = Vertex(shape, [(index, one) for one in successors])
    numbers = equivalence_classes(graph)
    counts = Counter(numbers.values())
    shared: list[dict[Component, int]] = [{} for _ in family]
    for (index, component), number in numbers.items():
        if counts[number] > 1:
            shared[index][component] = number
    return shared


def _components(schema_context: SchemaContext) -> Iterator[tuple[Component, Vertex]]:
    model, type_numbers = schema_context.model, schema_context.plan.type_numbers
    schema = model.schema

    def file_of(key: str) -> bytes | None:
        return model.bundle.files[model.origins[key].file] if key in model.origins else None

    def substitutes(element: Element) -> list[Component]:
        return [Component(True, tag) for tag in element.substitutes]

    for key, definition in schema.types.items():
        used = [Component(False, one) for one in used_types(definition)]
        if isinstance(definition, ComplexType):
            used += (one for element in definition.elements() for one in substitutes(element))
        yield Component(False, key), Vertex((type_numbers.get(key, key), file_of(key)), used)
    names = identities(model, (element.key for element in schema.elements.values()))
    for tag, element in schema.elements.items():
        shape: Hashable = (names[element.key], file_of(element.key))
        if tag in schema.roots:
            shape = schema_context.module, tag  # A document has pages in its own schema.
        types = (element.type, *(alternative.type for alternative in element.alternatives))
        used = [*(Component(False, key) for key in types), *substitutes(element)]
        yield Component(True, tag), Vertex(shape, used)


def hosts(family: Sequence[SchemaContext], shared: Sequence[Numbers]) -> Iterator[int]:
    """Chooses as few schemas as have all the shared components between them, by position."""
    remaining = []
    for schema_context, numbers in zip(family, shared, strict=True):
        origins = schema_context.model.origins
        remaining.append({n for one, n in numbers.items() if one.is_element or one.name in origins})
    while any(remaining):
        best = max(remaining, key=len)
        yield remaining.index(best)
        remaining = [numbers - best for numbers in remaining]


def common_context(host: SchemaContext, shared: Numbers, name: str, title: Text) -> SchemaContext:
    """Cuts a schema down to its shared components, under the name of a common reference."""
    schema = host.model.schema
    types = {}
    for key, definition in schema.types.items():
        if Component(False, key) not in shared:
            continue
        if isinstance(definition, ComplexType):
            derived = tuple(one for one in definition.derived if Component(False, one) in shared)
            definition = replace(definition, derived=derived)
        types[key] = definition
    part = replace(
        schema,
        title=title,
        text=Text(),
        version="",
        roots=(),
        elements={
            tag: one for tag, one in schema.elements.items() if Component(True, tag) in shared
        },
        attributes={},
        types=types,
        named_types={tag: key for tag, key in schema.named_types.items() if key in types},
    )
    return replace(
        host,
        config=replace(host.config, name=name, folder=host.config.folder.parent / name, roots=()),
        model=replace(host.model, schema=part),
        samples=Samples(),
        modules={},
        rules=(),
    )


class CommonPages:
    """Knows which common reference describes each shared component, and links others to it."""

    def __init__(self) -> None:
        self._places: dict[int, tuple[Reference, str]] = {}

    def described(self, shared: Numbers) -> frozenset[str]:
        """Returns the keys and tags of those components that a common reference has."""
        return frozenset(one.name for one, number in shared.items() if number in self._places)

    def add(self, common: Reference, shared: Numbers) -> None:
        """Takes on a common reference. Each of its sections is reached from several schemas."""
        for section in common.sections:
            section.is_shared = True
            section.path = section.title
        for component, number in shared.items():
            self._places.setdefault(number, (common, component.name))

    def link(self, reference: Reference, shared: Numbers) -> None:
        """Points a reference's shared sections, elements and simple types at the common pages."""
        uses: list[tuple[TypeDoc | CodeList, list[FieldDoc]]] = []
        for component, number in shared.items():
            if number not in self._places or self._places[number][0] is reference:
                continue
            common, name = self._places[number]
            if component.is_element:
                _link_element(reference.elements.get(component.name), common, name)
            elif section := reference.section_of.get(component.name):
                described = common.section_of.get(name)
                # A type that only renames its base has that one's section.
                if section.type.key == component.name and described and described.type.key == name:
                    _link_section(reference, section, common, described)
                    uses.append((described, section.uses))
            elif component.name in reference.code_lists and name in common.code_lists:
                code_list = reference.code_lists[component.name]
                code_list.target = _outside(common.code_lists[name].target, common)
                uses.append((common.code_lists[name], code_list.uses))
            elif component.name in reference.value_types and name in common.value_types:
                del reference.value_types[component.name]
                reference.common_value_types[component.name] = _outside(
                    value_type_target(name), common
                )
        for used, fields in uses:
            _add_other_uses(used, reference, fields)


def _outside(target: Target, reference: Reference) -> Target:
    """A place in a reference, as seen from the folder of another."""
    return target._replace(page=f"../{reference.schema_context.config.name}/{target.page}")


def _add_other_uses(used: TypeDoc | CodeList, reference: Reference, fields: list[FieldDoc]) -> None:
    """Lists on a common page the fields of one schema that use what it describes."""
    for use in fields:
        if use.common is None:
            target = _outside(use.target, reference)
            used.other_uses.append(OtherUse(reference.title, use.path, target))


def _link_element(element: FieldDoc | None, common: Reference, tag: str) -> None:
    if element and tag in common.elements:
        element.common = common.elements[tag]
        element.target = _outside(element.common.target, common)


def _link_section(
    reference: Reference, section: TypeDoc, common: Reference, described: TypeDoc
) -> None:
    name = reference.schema_context.config.name
    section.target = _outside(described.target, common)._replace(schema=name)
    if section.path == section.title:
        section.path = described.title
    section.title = described.title
    section.is_shared = True
    for field_doc, counterpart in zip(section.fields, described.fields, strict=True):
        field_doc.common = counterpart
        field_doc.target = section.target._replace(anchor=counterpart.target.anchor)
