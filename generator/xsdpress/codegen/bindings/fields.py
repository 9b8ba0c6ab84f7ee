"""Works out the fields of a complex type, before inheritance and naming."""

from __future__ import annotations

from dataclasses import replace

from ...runtime.binding.mapping import Child, Codec, Slot
from ...runtime.language import Text
from ...runtime.schema.model import ANY_TYPE, Attribute, ComplexType, Element, SimpleType
from ...runtime.xml.names import local_name
from .identifiers import field_name
from .inventory import Inventory
from .layout import Run
from .plan import PythonField
from .values import ValuePlanner


class FieldPlanner:
    """Until they are named, slots have the name that they would like."""

    def __init__(self, inventory: Inventory, values: ValuePlanner) -> None:
        self._inventory = inventory
        self._schema = inventory.schema
        self._values = values

    def of_type(self, found: ComplexType) -> list[PythonField]:
        nillable = found.key in self._inventory.nillable
        fields = (
            [self._value(found.key, self._schema.simple(found.value), nillable)]
            if found.value
            else []
        )
        for run in self._inventory.runs[found.key]:
            field = self._content(
                found, run, sum(f.slot.kind in ("items", "wildcard") for f in fields)
            )
            # A nil element has no content, even where the type requires some.
            fields.append(
                replace(field, slot=replace(field.slot, required=False)) if nillable else field
            )
        fields += map(self._attribute, found.attributes)
        if found.any_attribute:
            fields.append(_special(found.key, Slot(name="other_attributes", kind="attributes")))
        return fields + ([_special(found.key, Slot(name="nil", kind="nil"))] if nillable else [])

    def of_element(self, key: str, element: Element) -> list[PythonField]:
        """For the class of an element that is simple or untyped."""
        found = self._schema.types[element.type]
        nil = [_special(key, Slot(name="nil", kind="nil"))] if element.nillable else []
        if isinstance(found, SimpleType) and not element.alternatives:
            return [self._value(key, found, element.nillable), *nil]
        # Where the type depends on context, a child need not be what its global namesake is.
        skipped = () if element.is_global and not element.alternatives else (0,)
        content = Slot(name="content", kind="mixed", many=True, wildcards=(0,), skipped=skipped)
        return [
            _special(key, content),
            _special(key, Slot(name="other_attributes", kind="attributes")),
            *nil,
        ]

    def child(self, element: Element, cls: str | None) -> Child:
        found = self._schema.types[element.type]
        text = element.default if element.default is not None else element.fixed
        simple = self._schema.value_type(element.type)
        codec = self._values.codec(simple) if simple else None
        bare = cls is None and isinstance(found, SimpleType)
        return Child(
            tag=element.tag,
            cls=cls,
            codec=codec if bare else None,
            default=None if element.alternatives else _default(codec, text),
            nillable=element.nillable and bare,
            polymorphic=found.key == ANY_TYPE
            or bool(element.alternatives or getattr(found, "derived", ())),
        )

    def class_of(self, element: Element) -> str:
        names = self._inventory.names
        element = self._schema.elements[element.tag]
        return names.get(f"element {element.key}") or names[f"type {element.type}"]

    def _value(self, key: str, simple: SimpleType, nillable: bool) -> PythonField:
        return _special(
            key,
            Slot(
                name="value", kind="text", codec=self._values.codec(simple), required=not nillable
            ),
        )

    def _attribute(self, attribute: Attribute) -> PythonField:
        codec = self._values.codec(self._schema.simple(attribute.type))
        text = attribute.default if attribute.default is not None else attribute.fixed
        slot = Slot(
            name=field_name(attribute.name),
            kind="attribute",
            tag=attribute.tag,
            codec=codec,
            required=attribute.required,
            default=_default(codec, text),
        )
        return PythonField(
            slot=slot,
            key=attribute.key,
            text=attribute.text,
            asked=attribute.python_name,
            computed=attribute.computed,
        )

    def _content(self, owner: ComplexType, run: Run, earlier_lists: int) -> PythonField:
        inventory = self._inventory
        is_list = inventory.is_list_of_items(owner.key, run)
        elements = [inventory.declaration(run, tag) for tag in run.elements]
        children = []
        for element in elements:
            if wrapper := inventory.wrappers.get((owner.key, element.tag)):
                cls: str | None = inventory.names[f"wrapper {wrapper.key}"]
            else:
                cls = (
                    self.class_of(element)
                    if is_list and element.is_global
                    else inventory.names.get(f"type {element.type}")
                    if element.type in inventory.types
                    else None
                )
            children.append(self.child(element, cls))
        slot = Slot(
            kind="mixed"
            if owner.mixed
            else "items"
            if is_list
            else "element"
            if elements
            else "wildcard",
            required=run.required,
            many=run.many or is_list,
            children=tuple(children),
            wildcards=tuple(run.wildcards),
            skipped=tuple(
                leaf for leaf, wildcard in run.wildcards.items() if wildcard.process == "skip"
            ),
        )
        particles = [particle for uses in run.elements.values() for _, particle in uses]
        if slot.kind == "element":
            element, is_own = elements[0], elements[0].tag == particles[0].tag
            key = (
                particles[0].key
                if is_own
                else f"{particles[0].key}>{element.key.removeprefix('/')}"
            )
            asked = particles[0].python_name if is_own else None
            return PythonField(
                slot=replace(slot, name=field_name(element.name)),
                key=key,
                text=element.text,
                asked=asked,
                computed=particles[0].computed,
            )
        if slot.kind == "items" and not run.wildcards and len({p.key for p in particles}) == 1:
            head = particles[0]  # Of a substitution group.
            return PythonField(
                slot=replace(slot, name=field_name(local_name(head.tag))),
                key=head.key,
                text=head.text,
                asked=head.python_name,
            )
        name = {"mixed": "content", "items": "items"}.get(
            slot.kind, "any_elements" if slot.many else "any_element"
        )
        text = next(iter(run.wildcards.values())).text if slot.kind == "wildcard" else Text()
        field = _special(owner.key, replace(slot, name=name))
        return replace(
            field, key=field.key + (str(earlier_lists + 1) if earlier_lists else ""), text=text
        )


def _special(owner: str, slot: Slot) -> PythonField:
    return PythonField(slot=slot, key=f"{owner}/#{slot.name}")


def _default(codec: Codec | None, text: str | None) -> str | None:
    is_bare_qname = codec and codec.kind == "QName" and text and not text.startswith("{")
    return f"{{}}{text}" if is_bare_qname else text
