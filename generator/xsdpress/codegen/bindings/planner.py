"""Makes the plan: the inventory of classes, their fields, inheritance, names and annotations."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from ...runtime.binding.mapping import Binding, Child, ClassMap, Slot
from ...runtime.schema.model import ComplexType, Element, Group, Particle, Schema, SimpleType
from ...runtime.xml.names import XSI, namespace_of
from .fields import FieldPlanner
from .identifiers import IN_CLASS_BODY
from .inheritance import inherit
from .inventory import Inventory, OtherUses
from .names import NameAllocator, NameRequest
from .plan import Plan, PythonClass, PythonField
from .values import ValuePlanner, has_enum, make_enum


class Planner:
    """Plans the Python classes of one schema."""

    def __init__(self, schema: Schema, names: NameAllocator, other_uses: OtherUses) -> None:
        self._schema = schema
        self._names = names
        self._inventory = inventory = Inventory(schema, names, other_uses)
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
        inventory = self._inventory
        for complex_type in inventory.types.values():
            self._type_class(complex_type)
        for element in inventory.elements.values():
            if f"element {element.key}" in inventory.names:
                self._element_class(f"element {element.key}", element, is_global=True)
        for wrapper in inventory.wrappers.values():
            self._element_class(f"wrapper {wrapper.key}", wrapper.element, is_global=False)
        classes = {}
        for name, cls in self._classes.items():
            classes[name] = replace(cls, fields=tuple(map(self._annotated, cls.fields)))
        type_classes = {}
        for class_id, name in inventory.names.items():
            if class_id.startswith("type "):
                type_classes[class_id.removeprefix("type ")] = name
        return Plan(
            classes=classes,
            enums={enum.name: enum for enum in self._enums.values()},
            binding=self._binding(),
            type_classes=type_classes,
            names=self._names.given,
            has_namespaces=any(cls.namespace for cls in classes.values()),
        )

    def _binding(self) -> Binding:
        """Collects what the runtime needs to read and write the classes."""
        inventory = self._inventory
        element_namespaces = set()
        attribute_namespaces = set()
        for class_map in self._maps.values():
            for slot in class_map.slots:
                attribute_namespaces.add(XSI if slot.kind == "nil" else namespace_of(slot.tag))
                for child in slot.children:
                    element_namespaces.add(namespace_of(child.tag))
                    if child.nillable:
                        attribute_namespaces.add(XSI)
        elements = {}
        for tag, element in inventory.elements.items():
            elements[tag] = self._fields.child(element, self._fields.class_of(element))
        types = {}
        for key, complex_type in inventory.types.items():
            if complex_type.name:
                types[complex_type.name] = inventory.names[f"type {key}"]
        return Binding(
            classes=self._maps,
            elements=elements,
            types=types,
            prefixes=self._schema.prefixes,
            element_namespaces=tuple(sorted(element_namespaces)),
            attribute_namespaces=tuple(sorted(attribute_namespaces)),
        )

    def _type_class(self, complex_type: ComplexType) -> PythonClass:
        """Plans the class of a complex type, after that of its base."""
        inventory = self._inventory
        key = complex_type.key
        name = inventory.names[f"type {key}"]
        if name in self._classes:
            return self._classes[name]

        base_name = None
        has_hints = key in inventory.with_hints
        inherited: list[PythonField] = []
        own = self._fields.of_type(complex_type)
        if complex_type.base in inventory.types:
            base = self._type_class(inventory.types[complex_type.base])
            if split := inherit(base.fields, own):
                base_name = base.name
                has_hints |= base.has_hints
                inherited, own = split

        tag = None
        text = complex_type.text
        if element := inventory.shared.get(key):
            tag = element.tag
            text = element.text or text
        xml_name = tag or complex_type.name
        first_child_tag = next((child.tag for child in complex_type.elements()), "")
        cls = PythonClass(
            name=name,
            key=inventory.keys[f"type {key}"],
            base=base_name,
            text=text,
            fields=(*inherited, *self._name_fields(key, own, inherited)),
            xml_name=xml_name,
            namespace=namespace_of(xml_name or first_child_tag),
            has_hints=has_hints,
        )
        order = self._order(complex_type)
        self._add(
            cls, ClassMap(name=name, type=key, type_name=complex_type.name, tag=tag, order=order)
        )
        return cls

    def _element_class(self, class_id: str, element: Element, *, is_global: bool) -> None:
        name, key = self._inventory.names[class_id], self._inventory.keys[class_id]
        if name in self._classes:
            return
        found = self._schema.types[element.type]
        tag = element.tag if is_global else None
        cls = PythonClass(
            name=name,
            key=key,
            text=found.text if key.endswith("#nillable") else element.text,
            xml_name=tag,
            namespace=element.namespace,
            has_hints=is_global,
        )
        if found.key in self._inventory.types and not element.alternatives:
            base = self._classes[self._inventory.names[f"type {found.key}"]]
            cls = replace(
                cls, base=base.name, fields=base.fields, has_hints=is_global or base.has_hints
            )
            self._add(cls, replace(self._maps[base.name], name=name, tag=tag))
        else:
            fields = self._name_fields(key, self._fields.of_element(key, element), [])
            self._add(replace(cls, fields=tuple(fields)), ClassMap(name=name, type=key, tag=tag))

    def _add(self, cls: PythonClass, class_map: ClassMap) -> None:
        """Records a class. One with just its base's slots refers to them, to keep the map small."""
        slots = [field.slot for field in cls.fields]
        same_as = None
        if cls.base and slots == [field.slot for field in self._classes[cls.base].fields]:
            same_as = cls.base
            slots = []
        self._classes[cls.name] = cls
        self._maps[cls.name] = replace(
            class_map, slots=tuple(slots), same_as=same_as, has_hints=cls.has_hints
        )

    def _order(self, complex_type: ComplexType) -> Literal["fixed", "free", "model"]:
        """Decides how the reader matches children to fields. See `ClassMap.order`."""
        groups = self._inventory.child_groups[complex_type.key]
        wildcards = [wildcard for group in groups for wildcard in group.wildcards.values()]
        tags = [tag for group in groups for tag in group.elements]
        if len(wildcards) > 1 or (wildcards and any(map(wildcards[0].admits, tags))):
            return "model"
        if complex_type.content and _has_all(complex_type.content):
            return "free"
        return "fixed"

    def _name_fields(
        self, owner: str, fields: list[PythonField], inherited: list[PythonField]
    ) -> list[PythonField]:
        requests = []
        for field in fields:
            options = [field.name]
            if field.slot.kind in ("attribute", "element"):
                options.append(f"{field.name.rstrip('_')}_{field.slot.kind}")
            requests.append(NameRequest(field.key, options, field.explicit_name))
        reserved = ["Meta", *IN_CLASS_BODY, *(field.name for field in inherited)]
        given = self._names.assign(f"field {owner}", requests, reserved)
        named = []
        for field, name in zip(fields, given, strict=True):
            if name != field.name:
                field = replace(field, slot=replace(field.slot, name=name))
            named.append(field)
        return named

    def _annotated(self, field: PythonField) -> PythonField:
        annotation, default = self._annotation(field.slot)
        if default is None and field.computed:
            default = "UNSET"
        return replace(field, annotation=annotation, default=default)

    def _annotation(self, slot: Slot) -> tuple[str, str | None]:
        """Returns the source of a field's type annotation, and that of its default."""
        if slot.kind == "attributes":
            return "dict[str, str]", "dict"
        if slot.kind == "nil":
            return "bool | None", "None"
        value_type = self._value_type(slot)
        if slot.codec and slot.default is not None:
            return value_type, self._values.literal(slot.codec, slot.default)
        if slot.many:
            return f"list[{value_type}]", "list"
        if not slot.required:
            return f"{value_type} | None", "None"
        if slot.kind == "text" and value_type == "str":
            return value_type, '""'
        if slot.children:
            child = slot.children[0]
            if child.codec and child.default is not None:
                return value_type, self._values.literal(child.codec, child.default)
        return value_type, None

    def _value_type(self, slot: Slot) -> str:
        """Returns the annotation of one value of a field."""
        if slot.codec:
            return self._values.annotation(slot.codec)
        if slot.wildcards or slot.kind == "mixed":
            return "object"
        names = [name for child in slot.children for name in self._python_types(child, slot)]
        return " | ".join(dict.fromkeys(names))

    def _python_types(self, child: Child, slot: Slot) -> list[str]:
        if child.codec:
            annotation = self._values.annotation(child.codec)
            return [annotation, "None"] if child.nillable else [annotation]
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
