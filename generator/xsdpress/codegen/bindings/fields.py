"""Works out the fields of a complex type, before inheritance and naming."""

from __future__ import annotations

from dataclasses import replace

from ...runtime.binding.mapping import Child, Codec, Slot
from ...runtime.schema.model import ANY_TYPE, Attribute, ComplexType, Element, SimpleType
from ...runtime.xml.names import local_name
from .identifiers import field_name
from .inventory import Inventory
from .layout import ChildGroup
from .plan import PythonField
from .values import ValuePlanner


class FieldPlanner:
    """Lists the fields of a class. Each has its preferred name until `Planner` settles them."""

    def __init__(self, inventory: Inventory, values: ValuePlanner) -> None:
        self._inventory = inventory
        self._schema = inventory.schema
        self._values = values

    def of_type(self, complex_type: ComplexType) -> list[PythonField]:
        key = complex_type.key
        nillable = key in self._inventory.nillable
        fields = []
        if complex_type.value:
            fields.append(self._value(key, self._schema.simple(complex_type.value), nillable))
        earlier_lists = 0
        for group in self._inventory.child_groups[key]:
            field = self._content(complex_type, group, earlier_lists)
            earlier_lists += field.slot.kind in ("items", "wildcard")
            if nillable:  # A nil element has no content, even where the type requires some.
                field = replace(field, slot=replace(field.slot, required=False))
            fields.append(field)
        fields += map(self._attribute, complex_type.attributes)
        if complex_type.any_attribute:
            fields.append(_synthetic_field(key, Slot(name="other_attributes", kind="attributes")))
        if nillable:
            fields.append(_synthetic_field(key, Slot(name="nil", kind="nil")))
        return fields

    def of_element(self, key: str, element: Element) -> list[PythonField]:
        """Lists the fields of the class of an element that is simple or untyped."""
        found = self._schema.types[element.type]
        nil = [_synthetic_field(key, Slot(name="nil", kind="nil"))] if element.nillable else []
        if isinstance(found, SimpleType) and not element.alternatives:
            return [self._value(key, found, element.nillable), *nil]
        # Where the type depends on context, a child need not be what its global namesake is.
        skipped = () if element.is_global and not element.alternatives else (0,)
        content = Slot(name="content", kind="mixed", many=True, wildcards=(0,), skipped=skipped)
        return [
            _synthetic_field(key, content),
            _synthetic_field(key, Slot(name="other_attributes", kind="attributes")),
            *nil,
        ]

    def child(self, element: Element, cls: str | None) -> Child:
        """Describes how an element is held: as an instance of `cls`, or else as a plain value."""
        element_type = self._schema.types[element.type]
        simple = self._schema.value_type(element.type)
        codec = self._values.codec(simple) if simple else None
        is_plain_value = cls is None and isinstance(element_type, SimpleType)
        has_derived_types = bool(getattr(element_type, "derived", ()))
        return Child(
            tag=element.tag,
            cls=cls,
            codec=codec if is_plain_value else None,
            default=None if element.alternatives else _default(codec, element),
            nillable=element.nillable and is_plain_value,
            polymorphic=element.type == ANY_TYPE or bool(element.alternatives) or has_derived_types,
            has_alternatives=bool(element.alternatives),
        )

    def class_of(self, element: Element) -> str:
        """Returns the class of a global element."""
        names = self._inventory.names
        element = self._schema.elements[element.tag]
        return names.get(f"element {element.key}") or names[f"type {element.type}"]

    def _value(self, key: str, simple: SimpleType, nillable: bool) -> PythonField:
        return _synthetic_field(
            key,
            Slot(
                name="value", kind="text", codec=self._values.codec(simple), required=not nillable
            ),
        )

    def _attribute(self, attribute: Attribute) -> PythonField:
        codec = self._values.codec(self._schema.simple(attribute.type))
        slot = Slot(
            name=field_name(attribute.name),
            kind="attribute",
            tag=attribute.tag,
            codec=codec,
            required=attribute.required,
            default=_default(codec, attribute),
        )
        return PythonField(
            slot=slot,
            key=attribute.key,
            text=attribute.text,
            explicit_name=attribute.python_name,
            computed=attribute.computed,
        )

    def _content(self, owner: ComplexType, group: ChildGroup, earlier_lists: int) -> PythonField:
        """Makes the field that holds one group of children."""
        is_list = self._inventory.is_list_of_items(owner.key, group)
        elements = [self._inventory.declaration(group, tag) for tag in group.elements]
        slot = Slot(
            kind="element",
            required=group.required,
            many=group.many or is_list,
            children=tuple(self.child(e, self._child_class(owner, e, is_list)) for e in elements),
            wildcards=tuple(group.wildcards),
            skipped=tuple(leaf for leaf, w in group.wildcards.items() if w.process == "skip"),
        )
        if owner.mixed:
            return _synthetic_field(
                owner.key, replace(slot, kind="mixed", name="content"), earlier_lists
            )
        if is_list:
            return _items_field(owner.key, group, slot, earlier_lists)
        if elements:
            _, particle = group.elements[elements[0].tag][0]
            return _element_field(elements[0], particle, slot)
        (wildcard,) = group.wildcards.values()
        name = "any_elements" if slot.many else "any_element"
        field = _synthetic_field(
            owner.key, replace(slot, kind="wildcard", name=name), earlier_lists
        )
        return replace(field, text=wildcard.text)

    def _child_class(self, owner: ComplexType, element: Element, is_list: bool) -> str | None:
        inventory = self._inventory
        if wrapper := inventory.wrappers.get((owner.key, element.tag)):
            return inventory.names[f"wrapper {wrapper.key}"]
        if is_list and element.is_global:
            return self.class_of(element)
        if element.type in inventory.types:
            return inventory.names.get(f"type {element.type}")
        return None


def _element_field(element: Element, particle: Element, slot: Slot) -> PythonField:
    """Makes the field of one element, which is `particle` or its only substitute."""
    field = PythonField(
        slot=replace(slot, name=field_name(element.name)),
        key=particle.key,
        text=element.text,
        computed=particle.computed,
    )
    if element.tag == particle.tag:
        return replace(field, explicit_name=particle.python_name)
    return replace(field, key=f"{particle.key}>{element.key.removeprefix('/')}")


def _items_field(owner: str, group: ChildGroup, slot: Slot, earlier_lists: int) -> PythonField:
    """Makes a list of several kinds of child. A substitution group is named after its head."""
    particles = [particle for uses in group.elements.values() for _, particle in uses]
    if group.wildcards or len({particle.key for particle in particles}) != 1:
        return _synthetic_field(owner, replace(slot, kind="items", name="items"), earlier_lists)
    head = particles[0]
    return PythonField(
        slot=replace(slot, kind="items", name=field_name(local_name(head.tag))),
        key=head.key,
        text=head.text,
        explicit_name=head.python_name,
    )


def _synthetic_field(owner: str, slot: Slot, earlier_lists: int = 0) -> PythonField:
    """Makes a field that stands for no one declaration, with a key such as `Type/#items2`."""
    key = f"{owner}/#{slot.name}"
    if earlier_lists:
        key += str(earlier_lists + 1)
    return PythonField(slot=slot, key=key)


def _default(codec: Codec | None, declaration: Element | Attribute) -> str | None:
    """Returns the default or fixed value. A QName in no namespace becomes `{}name`."""
    text = declaration.default
    if text is None:
        text = declaration.fixed
    if codec and codec.kind == "QName" and text and not text.startswith("{"):
        return f"{{}}{text}"
    return text
