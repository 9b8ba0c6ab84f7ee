"""Gives a draft its type, attributes and children, and then its values."""

from __future__ import annotations

from collections import deque
from math import inf

from ...runtime.schema.model import (
    ANY_TYPE,
    Attribute,
    ComplexType,
    Element,
    SimpleType,
    Type,
    Wildcard,
)
from ..errors import NoSample, OutlineRefused
from ..values import ValueFinder
from . import alternatives, wildcards
from .content_layout import ContentModels, Layout
from .draft import Draft, ValueSlot
from .strategies import Minimal
from .value_chooser import ValueChooser

#: No sample has more elements.
LARGEST = 200_000
_MIXED = ("", "", "some text", " and ", "a < b & c", "Ærø, 日本語", "line\nbreak")


class InstanceBuilder:
    """Grows one draft into a whole document, making the choices that `style` dictates."""

    def __init__(self, values: ValueFinder, models: ContentModels, style: Minimal) -> None:
        self.schema = values.schema
        self.values = values
        self.models = models
        self.style = style
        style.real = values.real
        self.sizes = style.sizes
        self.chooser = ValueChooser(values, style)

    def grow(self, root: Draft) -> None:
        """Completes the draft, leaving alone the grown elements and the chosen values."""
        pending = deque([root])
        while pending:
            node = self.style.next(pending)
            if not node.grown:
                self._build(node)
                node.grown = True
            pending += node.children
        self.chooser.fill(root)

    def adopt(self, node: Draft, layout: Layout) -> None:
        """Makes the children of `node` those of the layout."""
        assert isinstance(node.type, ComplexType)
        siblings = self.models.declarations.children(node.type)
        node.children = []
        for leaf, child in layout:
            if child is None and isinstance(leaf, Wildcard):
                child = wildcards.element_for(self.schema, leaf, siblings, self.style)
            elif child is None:
                assert isinstance(leaf, Element)
                options = self.schema.candidates(leaf)
                if not options:
                    raise NoSample(
                        f"{node.path} needs the abstract {leaf.name}, which has no substitute"
                    )
                element = self.style.choose_substitute(options)
                child = Draft(element.tag, element)
            elif isinstance(leaf, Element) and leaf.tag == child.tag:
                child.element = leaf
            elif isinstance(leaf, Element) or leaf.process != "skip":
                child.element = self.schema.elements.get(child.tag)
            node.add(child)
        self.style.count += len(layout)

    def add_attribute(self, node: Draft, tag: str) -> ValueSlot:
        slot = node.attributes.setdefault(tag, ValueSlot())
        declared = self.models.declarations.attribute(node.type, tag) if node.type else None
        slot.declaration = declared
        slot.simple = self.schema.simple(declared.type if declared else "xs:string")
        return slot

    def choose_type(self, node: Draft) -> None:
        """Gives the element a type, unless it has one, and notes whether that needs xsi:type."""
        element = node.element
        if element and element.alternatives:
            alternatives.choose_alternative(self.values, self.style, node)
        else:
            node.type = node.type or self._type(node)
            node.retyped = node.type.key != (element.type if element else ANY_TYPE)

    def choose_nil(self, node: Draft) -> None:
        """Makes a nillable element nil if its content is impossible or unwanted, or by chance."""
        assert node.type
        self.style.enter(node)
        if node.children or node.value or not node.element:
            return
        if self.sizes.may_be_nil(node.element, node.type):
            rng = self.style.variety
            size = self.sizes.of_type(node.type)
            is_unwanted = self.style.only_required and size > 0 and not node.given
            if size == inf or is_unwanted or (rng and rng.happens(0.25)):
                node.nil = True

    def add_slots(self, node: Draft) -> None:
        """Adds the slots of the attributes and of simple content, without choosing values."""
        assert node.type
        if isinstance(node.type, ComplexType):
            self._attributes(node, node.type)
        simple = self.schema.value_type(node.type.key)
        if simple and not node.nil:
            node.value = node.value or ValueSlot()
            node.value.simple = simple
            node.value.declaration = node.element

    def _build(self, node: Draft) -> None:
        self.choose_type(node)
        self.choose_nil(node)
        self.add_slots(node)
        is_fixed = node.element is not None and node.element.fixed is not None
        if isinstance(node.type, ComplexType) and not (node.type.value or is_fixed or node.nil):
            self._content(node, node.type)
        elif node.children:
            raise OutlineRefused("it can hold no elements", node.place or node.path)

    def _type(self, node: Draft) -> Type:
        element = node.element
        if element is None:
            return self.schema.types[ANY_TYPE]
        options = self.sizes.instance_types(element)
        if not options:
            raise NoSample(
                f"{node.path} has the abstract type {element.type}, and none derives from it"
            )
        if node.children or node.attributes:
            options = [found for found in options if self._declares_all(found, node)] or options
        return self.style.choose(options, self.sizes.of_type)

    def _declares_all(self, found: Type, node: Draft) -> bool:
        if isinstance(found, SimpleType):
            return False
        children = self.models.declarations.children(found)
        attributes = {attribute.tag for attribute in found.attributes}
        return attributes >= set(node.attributes) and all(c.tag in children for c in node.children)

    def _attributes(self, node: Draft, found: ComplexType) -> None:
        # The attributes that chose an alternative must stay as they are.
        is_open = not (node.element and node.element.alternatives)
        tags = []
        for attribute in found.attributes:
            is_possible = is_open and attribute.type not in self.sizes.unsatisfiable
            if (
                attribute.required
                or attribute.tag in node.attributes
                or (is_possible and self.style.shows(attribute))
                or self._defaults_to_idref(attribute)
            ):
                tags.append(attribute.tag)
        tags += [*node.attributes, *wildcards.attributes_for(self.schema, found, self.style)]
        node.attributes = {tag: self.add_attribute(node, tag) for tag in tags}

    def _defaults_to_idref(self, attribute: Attribute) -> bool:
        """Left out, it would still refer to an ID, so it needs a slot for the repairs to see."""
        return bool(attribute.default) and "IDREF" in self.schema.builtins(
            self.schema.simple(attribute.type)
        )

    def _content(self, node: Draft, found: ComplexType) -> None:
        if self.sizes.of_type(found) > LARGEST or self.style.count > LARGEST:
            raise NoSample(self.sizes.why_impossible(found, node.path))
        rng = self.style.variety
        layout, left = self.models.lay_out(found, node.children, self.style)
        if left:
            cause = _no_room(left[0], [child for _, child in layout if child])
            raise OutlineRefused(cause, left[0].place or f"{node.path}/{left[0].name}")
        if rng and found.open_mode == "interleave":
            opened = [place for place in layout if place[0] is found.open_content]
            del layout[len(layout) - len(opened) :]
            for place in opened:
                layout.insert(rng.between(0, len(layout)), place)
        self.adopt(node, layout)
        if found.mixed and rng:
            node.text = rng.pick(_MIXED)
            for child in node.children:
                child.tail = rng.pick(_MIXED)


def _no_room(child: Draft, placed: list[Draft]) -> str:
    if room := sum(other.tag == child.tag for other in placed):
        return f"there is room for only {room} {child.name} here"
    others = ", ".join(dict.fromkeys(other.name for other in placed))
    if others:
        return f"{child.name} cannot stand together with {others}"
    return "it has no place here"
