"""Makes the plan: the inventory of classes, their fields, inheritance, names and annotations."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from ...runtime.binding.mapping import Binding, Child, ClassMap, Slot
from ...runtime.schema.model import ComplexType, Element, Group, Particle, Schema, SimpleType
from ...runtime.xml.names import XSI_NIL, namespace_of
from .fields import FieldPlanner
from .identifiers import IN_CLASS_BODY
from .inheritance import inherit
from .inventory import Inventory
from .names import NameAllocator, NameRequest
from .plan import Plan, PythonClass, PythonField
from .values import ValuePlanner, has_enum, make_enum


class Planner:
    def __init__(self, schema: Schema, names: NameAllocator) -> None:
        self._schema = schema
        self._names = names
        self._inventory = inventory = Inventory(schema, names)
        self._enums = {
            key: make_enum(found, inventory.names[f"type {key}"], names)
            for key, found in schema.types.items()
            if isinstance(found, SimpleType) and has_enum(found)
        }
        self._values = ValuePlanner(schema, self._enums)
        self._fields = FieldPlanner(inventory, self._values)
        self._classes: dict[str, PythonClass] = {}
        self._maps: dict[str, ClassMap] = {}

    def plan(self) -> Plan:
        inventory, schema = self._inventory, self._schema
        for found in inventory.types.values():
            self._type_class(found)
        for element in inventory.elements.values():
            if f"element {element.key}" in inventory.names:
                self._element_class(f"element {element.key}", element, is_global=True)
        for wrapper in inventory.wrappers.values():
            self._element_class(f"wrapper {wrapper.key}", wrapper.element, is_global=False)
        self._names.check_configured()
        slots = [slot for found in self._maps.values() for slot in found.slots]
        children = [child for slot in slots for child in slot.children]
        attributes = {XSI_NIL if slot.kind == "nil" else slot.tag for slot in slots}
        attributes |= {XSI_NIL for child in children if child.nillable}
        binding = Binding(
            classes=self._maps,
            elements={
                tag: self._fields.child(e, self._fields.class_of(e))
                for tag, e in inventory.elements.items()
            },
            types={
                t.name: inventory.names[f"type {key}"]
                for key, t in inventory.types.items()
                if t.name
            },
            prefixes=schema.prefixes,
            element_namespaces=tuple(sorted({namespace_of(child.tag) for child in children})),
            attribute_namespaces=tuple(sorted(set(map(namespace_of, attributes)))),
        )
        return Plan(
            classes={
                name: replace(cls, fields=tuple(map(self._annotated, cls.fields)))
                for name, cls in self._classes.items()
            },
            enums={enum.name: enum for enum in self._enums.values()},
            binding=binding,
            type_classes={
                w.removeprefix("type "): n
                for w, n in inventory.names.items()
                if w.startswith("type ")
            },
            names=self._names.given,
        )

    def _type_class(self, found: ComplexType) -> PythonClass:
        inventory = self._inventory
        name = inventory.names[f"type {found.key}"]
        if name not in self._classes:
            own = self._fields.of_type(found)
            base = (
                self._type_class(inventory.types[found.base])
                if found.base in inventory.types
                else None
            )
            inherited = inherit(base.fields, own) if base else None
            kept, added = inherited or ([], own)
            element = inventory.shared.get(found.key)
            first = next(found.elements(), None)
            xml_name = element.tag if element else found.name
            cls = PythonClass(
                name=name,
                key=inventory.keys[f"type {found.key}"],
                base=base.name if base and inherited else None,
                text=(element.text if element else None) or found.text,
                fields=(*kept, *self._named(found.key, added, kept)),
                xml_name=xml_name,
                namespace=namespace_of(xml_name or (first.tag if first else "")),
                has_hints=element is not None,
            )
            self._add(
                cls,
                ClassMap(
                    name=name,
                    type=found.key,
                    type_name=found.name,
                    tag=element.tag if element else None,
                    order=self._order(found),
                ),
            )
        return self._classes[name]

    def _element_class(self, which: str, element: Element, *, is_global: bool) -> None:
        name, key = self._inventory.names[which], self._inventory.keys[which]
        if name in self._classes:
            return
        found = self._schema.types[element.type]
        cls = PythonClass(
            name=name,
            key=key,
            text=found.text if key.endswith("#nillable") else element.text,
            xml_name=element.tag if is_global else None,
            namespace=element.namespace,
            has_hints=is_global,
        )
        tag = element.tag if is_global else None
        if found.key in self._inventory.types and not element.alternatives:
            base = self._classes[self._inventory.names[f"type {found.key}"]]
            cls = replace(
                cls, base=base.name, fields=base.fields, has_hints=is_global or base.has_hints
            )
            self._add(cls, replace(self._maps[base.name], name=name, tag=tag))
        else:
            fields = self._named(key, self._fields.of_element(key, element), [])
            self._add(replace(cls, fields=tuple(fields)), ClassMap(name=name, type=key, tag=tag))

    def _add(self, cls: PythonClass, found: ClassMap) -> None:
        slots = tuple(field.slot for field in cls.fields)
        is_same = cls.base and slots == tuple(
            field.slot for field in self._classes[cls.base].fields
        )
        self._classes[cls.name] = cls
        self._maps[cls.name] = replace(
            found,
            slots=() if is_same else slots,
            same_as=cls.base if is_same else None,
            has_hints=cls.has_hints,
        )

    def _order(self, found: ComplexType) -> Literal["fixed", "free", "model"]:
        runs = self._inventory.runs[found.key]
        wildcards = [wildcard for run in runs for wildcard in run.wildcards.values()]
        if len(wildcards) > 1 or any(
            w.admits(tag) for w in wildcards for run in runs for tag in run.elements
        ):
            return "model"
        return "free" if found.content and _has_all(found.content) else "fixed"

    def _named(
        self, owner: str, fields: list[PythonField], inherited: list[PythonField]
    ) -> list[PythonField]:
        suffixes = {"attribute": "_attribute", "element": "_element"}
        requests = [
            NameRequest(
                f.key,
                [
                    f.name,
                    *(
                        [f.name.rstrip("_") + suffixes[f.slot.kind]]
                        if f.slot.kind in suffixes
                        else []
                    ),
                ],
                f.asked,
            )
            for f in fields
        ]
        given = self._names.assign(
            f"field {owner}", requests, ["Meta", *IN_CLASS_BODY, *(f.name for f in inherited)]
        )
        return [
            replace(f, slot=replace(f.slot, name=name))
            for f, name in zip(fields, given, strict=True)
        ]

    def _annotated(self, field: PythonField) -> PythonField:
        annotation, default = self._annotation(field.slot)
        if default is None and field.computed:
            default = "UNSET"
        return replace(field, annotation=annotation, default=default)

    def _annotation(self, slot: Slot) -> tuple[str, str | None]:
        if slot.kind == "attributes":
            return "dict[str, str]", "dict"
        if slot.kind == "nil":
            return "bool | None", "None"
        if slot.codec:
            one = self._values.annotation(slot.codec)
            if slot.default is not None:
                return one, self._values.literal(slot.codec, slot.default)
            if slot.kind == "text" and one == "str" and slot.required:
                return one, '""'
        elif slot.wildcards or slot.kind == "mixed":
            one = "object"
        else:
            one = " | ".join(
                dict.fromkeys(
                    name for child in slot.children for name in self._held_as(child, slot)
                )
            )
        if slot.many:
            return f"list[{one}]", "list"
        child = slot.children[0] if slot.children else None
        if slot.required and child and child.codec and child.default is not None:
            return one, self._values.literal(child.codec, child.default)
        return (one, None) if slot.required else (f"{one} | None", "None")

    def _held_as(self, child: Child, slot: Slot) -> list[str]:
        if child.codec:
            return [self._values.annotation(child.codec), *(["None"] if child.nillable else [])]
        if child.cls is None or not child.polymorphic:
            return [child.cls or "object"]
        if slot.kind == "items":
            return [child.cls, "DerivedElement"]
        declared = self._inventory.types[self._maps[child.cls].type]
        derived = (self._classes[self._inventory.names[f"type {key}"]] for key in declared.derived)
        return [child.cls, *(cls.name for cls in derived if cls.base is None)]


def _has_all(particle: Particle) -> bool:
    return isinstance(particle, Group) and (
        particle.kind == "all" or any(map(_has_all, particle.particles))
    )
