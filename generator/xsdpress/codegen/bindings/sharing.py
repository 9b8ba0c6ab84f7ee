"""Plans the classes of all the schemas of a package, so that a type that they share is one class.

Each schema keeps a whole plan of its own, with its own names and its own mapping to XML. Only
the classes' source is written once, in a shared module that the schemas' modules import.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...i18n.catalogues import unprefixed
from ...loader import Model
from ...loader.sameness import Vertex, equivalence_classes, identities, type_numbers
from .identifiers import IDENTIFIER, field_name
from .inventory import OtherUses, nillable_types, types_named_by_elements
from .names import NameAllocator
from .plan import PackagePlan, Plan, PythonClass
from .planner import Planner

#: A class or enum: the position of its schema, and its name there.
ClassId = tuple[int, str]


class SchemaInput(NamedTuple):
    """A schema to plan, with its configured names and those of the last build."""

    model: Model
    configured: Mapping[str, str]
    previous: Mapping[str, str]
    short_names: bool = False


def plan_package(inputs: Sequence[SchemaInput]) -> PackagePlan:
    models = [one.model for one in inputs]
    numbers: list[dict[str, int]] = type_numbers(models) if len(models) > 1 else [{}]
    plans = _plans(inputs, numbers)
    copies = _copies(models, plans, numbers) if len(models) > 1 else []
    groups: dict[tuple[int, ...], list[list[ClassId]]] = defaultdict(list)
    for same in copies:
        groups[tuple(index for index, _ in same)].append(same)

    imported: list[dict[str, tuple[str, str]]] = [{} for _ in plans]
    members: dict[str, list[list[ClassId]]] = {}
    # The most widely shared classes have the best claim to a plain module name.
    for users in sorted(groups, key=len, reverse=True):
        module = _module_name(models, plans, groups[users], members)
        members[module] = groups[users]
        for same in groups[users]:
            for index, name in same:
                imported[index][name] = (module, same[0][1])
    schemas = [
        replace(plan, imported=taken, type_numbers=own)
        for plan, taken, own in zip(plans, imported, numbers, strict=True)
    ]
    shared = {name: _shared_module(models, schemas, group) for name, group in members.items()}
    return PackagePlan(schemas=tuple(schemas), shared=shared)


def _plans(inputs: Sequence[SchemaInput], numbers: list[dict[str, int]]) -> list[Plan]:
    """Plans each schema, with what the others need of the types that it shares with them."""
    nillable: set[int | None] = set()
    with_hints: set[int | None] = set()
    for (model, *_), own in zip(inputs, numbers, strict=True):
        if own:
            nillable.update(map(own.get, nillable_types(model.schema)))
            with_hints.update(map(own.get, types_named_by_elements(model.schema)))
    allocators = []
    plans = []
    for one, own, previous in zip(inputs, numbers, _previous(inputs, numbers), strict=True):
        allocators.append(
            NameAllocator(one.model.paths[0], one.configured, previous, one.short_names)
        )
        other_uses = OtherUses(
            nillable=frozenset(key for key in own if own[key] in nillable),
            with_hints=frozenset(key for key in own if own[key] in with_hints),
        )
        plans.append(Planner(one.model.schema, allocators[-1], other_uses).plan())
    for allocator in allocators:
        allocator.check_configured(allocators)
    return plans


def _previous(inputs: Sequence[SchemaInput], numbers: list[dict[str, int]]) -> list[dict[str, str]]:
    """Gives a schema that newly shares a type the names that its fields and members have."""
    by_type: dict[int, dict[str, str]] = defaultdict(dict)
    for one, own in zip(inputs, numbers, strict=True):
        for record, name in one.previous.items():
            kind, _, rest = record.partition(" ")
            owner = rest.partition(" " if kind == "field" else "=")[0]
            if kind != "class" and owner in own:
                by_type[own[owner]].setdefault(record, name)
    found = []
    for one, own in zip(inputs, numbers, strict=True):
        inherited = (by_type.get(number, {}) for number in own.values())
        found.append({key: name for names in inherited for key, name in names.items()})
        found[-1].update(one.previous)
    return found


def _copies(
    models: Sequence[Model], plans: Sequence[Plan], numbers: list[dict[str, int]]
) -> list[list[ClassId]]:
    """Finds the classes that several schemas have. Each is a list of its copies."""
    graph: dict[ClassId, Vertex] = {}
    root_tags: dict[Hashable, set[str]] = defaultdict(set)
    for index, (model, plan) in enumerate(zip(models, plans, strict=True)):
        for name, (shape, used) in _class_shapes(model, plan, numbers[index]):
            graph[index, name] = Vertex(shape, [(index, one) for one in used])
        for tag in model.schema.roots:
            root_tags[graph[index, plan.element_class(tag)].shape].add(tag)
    # The class of a document has to tell the package which namespace to write it in.
    for index, (model, plan) in enumerate(zip(models, plans, strict=True)):
        for tag in model.schema.roots:
            shape, successors = graph[index, plan.element_class(tag)]
            if len(root_tags[shape]) > 1:
                graph[index, plan.element_class(tag)] = Vertex((shape, tag), successors)
    copies: dict[int, list[ClassId]] = defaultdict(list)
    for class_id, number in equivalence_classes(graph).items():
        copies[number].append(class_id)
    return [same for same in copies.values() if len(same) > 1]


def _class_shapes(
    model: Model, plan: Plan, numbers: Mapping[str, int]
) -> Iterator[tuple[str, Vertex]]:
    """Describes the source of each enum and class, apart from the names of classes."""
    for name, enum in plan.enums.items():
        yield name, Vertex((numbers[enum.key], tuple(enum.members)), ())
    type_keys = {name: key for key, name in plan.type_classes.items()}
    others = {
        name: _declared_key(cls) for name, cls in plan.classes.items() if name not in type_keys
    }
    declared = identities(model, dict.fromkeys(others.values()))
    for name, cls in plan.classes.items():
        source: Hashable
        if name in type_keys:
            source = numbers[type_keys[name]]
        else:
            element = model.schema.elements.get(plan.binding.classes[name].tag or "")
            source = (
                declared[others[name]],
                unprefixed(cls.key),
                element and numbers[element.type],
            )
        fields, used = _field_shapes(plan, cls)
        yield name, Vertex((source, cls.has_hints, bool(cls.base), fields), used)


def _declared_key(cls: PythonClass) -> str:
    """Returns the key of the element or simple type that a class stands for or wraps."""
    return cls.key.rpartition("#")[0] or cls.key


def _field_shapes(plan: Plan, cls: PythonClass) -> tuple[Hashable, list[str]]:
    """Describes the fields of a class, and lists the classes and enums that it names."""
    used = [cls.base] if cls.base else []

    def without_class(match: re.Match[str]) -> str:
        if match[0] not in plan.classes and match[0] not in plan.enums:
            return match[0]
        used.append(match[0])
        return "*"

    shapes = []
    for field in cls.fields:
        annotation = IDENTIFIER.sub(without_class, field.annotation)
        used.extend(child.cls for child in field.slot.children if child.cls)
        shapes.append((field.name, field.slot.kind, annotation, field.default is None))
    return tuple(shapes), used


def _origin_key(plan: Plan, name: str) -> str:
    return plan.enums[name].key if name in plan.enums else _declared_key(plan.classes[name])


def _module_name(
    models: Sequence[Model],
    plans: Sequence[Plan],
    group: list[list[ClassId]],
    taken: Mapping[str, object],
) -> str:
    """Names a shared module after the file that declares most of its classes."""
    files: Counter[str] = Counter()
    for (index, name), *_ in group:
        if origin := models[index].origins.get(_origin_key(plans[index], name)):
            files[origin.file] += 1
    stem = field_name(max(files, key=files.__getitem__, default="types").removesuffix(".xsd"))
    names = (stem, *(f"{stem}_{number}" for number in range(2, len(taken) + 2)))
    return next(name for name in names if name not in taken)


def _shared_module(
    models: Sequence[Model], schemas: Sequence[Plan], group: list[list[ClassId]]
) -> Plan:
    """Plans a shared module as the first of its schemas has the classes."""
    first = schemas[group[0][0][0]]
    defined = frozenset(same[0][1] for same in group)
    used: set[str] = set()
    chameleons = {}
    for same in group:
        name = same[0][1]
        if name in first.classes:
            used.update(_field_shapes(first, first.classes[name])[1])
        origins = (models[i].origins.get(_origin_key(schemas[i], n)) for i, n in same)
        namespaces = [origin.namespace for origin in origins if origin]
        if len(set(namespaces)) > 1:
            chameleons[name] = namespaces[0]
    imported = {name: first.imported[name] for name in used - defined}
    used |= defined
    return replace(
        first,
        classes={name: cls for name, cls in first.classes.items() if name in used},
        enums={name: enum for name, enum in first.enums.items() if name in used},
        imported=imported,
        chameleons=chameleons,
    )
