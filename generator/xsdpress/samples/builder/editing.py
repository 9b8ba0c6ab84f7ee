"""Adds to a grown draft and takes from it, keeping every content model satisfied."""

from __future__ import annotations

from ...runtime.schema.model import Attribute, ComplexType
from ..errors import NoSample, NoValue
from .content_layout import Layout
from .draft import Draft, ValueSlot
from .instance_builder import InstanceBuilder
from .routes import Route, drafts_along


class Editor:
    """Edits a draft, with a minimal builder. An edit that cannot be made changes nothing."""

    def __init__(self, builder: InstanceBuilder) -> None:
        self.builder = builder
        self._models = builder.models
        #: How often elements have been added or removed.
        self.edits = 0

    def insert(self, parent: Draft, child: Draft, *, evict: bool = False) -> bool:
        """Adds a child. With `evict`, in place of the other branch of a choice if need be."""
        owner = parent.type
        before = parent.children
        if not isinstance(owner, ComplexType) or owner.value or (parent.nil and parent.given):
            return False
        style = self.builder.style
        style.enter(parent)
        layout, left = self._models.lay_out(owner, [*before, child], style)
        if left and evict and not any(other.tag == child.tag for other in before):
            layout, left = self._models.lay_out(owner, [child, *before], style)
            left = [other for other in left if other.given or other is child]
        return not left and self._adopt(parent, layout)

    def extend(self, start: Draft, route: Route, *, evict: bool = False) -> Draft | None:
        """A new element at the end of the route, as far down in what exists as there is room."""
        if not route:
            return None
        element, found = route[0]
        for child in reversed(start.children):
            is_same = child.tag == element.tag and child.type is found
            if is_same and (added := self.extend(child, route[1:], evict=evict)):
                return added
        drafts = drafts_along(route)
        return drafts[-1] if self.insert(start, drafts[0], evict=evict) else None

    def add_attribute(self, node: Draft, tag: str) -> bool:
        self.builder.add_attribute(node, tag)
        try:
            self.builder.chooser.fill(node)
        except NoValue:
            del node.attributes[tag]
        return tag in node.attributes

    def remove(self, node: Draft) -> bool:
        """Removes an element, and the neighbours that cannot be there without it."""
        parent = node.parent
        if (
            parent is None
            or not isinstance(parent.type, ComplexType)
            or node not in parent.children
        ):
            return False
        children = parent.children
        index = children.index(node)
        spans = [
            (index - back, index + size - back) for size in (1, 2, 3, 4) for back in range(size)
        ]
        for start, end in spans:
            if start >= 0 and not any(child.given for child in children[start:end]):
                rest = children[:start] + children[end:]
                if self._models.match(parent.type, (child.tag for child in rest)) is not None:
                    parent.children = rest
                    self.edits += 1
                    return True
        return False

    def remove_attribute(self, node: Draft, slot: ValueSlot) -> bool:
        """Removes an optional attribute, but not one whose default would count all the same."""
        declared = slot.declaration
        if not isinstance(declared, Attribute) or declared.required or slot.pinned:
            return False
        return declared.default is None and node.attributes.pop(declared.tag, None) is not None

    def discard(self, node: Draft, slot: ValueSlot | None = None) -> bool:
        """Removes the slot if it is an optional attribute, or else the least that contains it."""
        if slot and self.remove_attribute(node, slot):
            return True
        return any(map(self.remove, (node, *node.ancestors())))

    def _adopt(self, parent: Draft, layout: Layout) -> bool:
        before = parent.children
        was_nil = parent.nil
        parent.nil = False
        try:
            self.builder.adopt(parent, layout)
            kept = set(before)
            for new in [child for child in parent.children if child not in kept]:
                self.builder.grow(new)
        except NoSample:
            parent.children = before
            parent.nil = was_nil
            return False
        self.edits += 1
        return True
