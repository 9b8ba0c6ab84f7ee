"""Finds the element that an object was read from, for the findings of rules."""

from __future__ import annotations

from collections.abc import Iterable
from types import ModuleType
from typing import Any, TypeAlias

from ..rules import Violation
from ..xml.parsing import Node
from .generic_writer import class_map, is_generic
from .mapping import Binding, Slot

#: By the id of an object: the object that holds it, in which field and at which index.
_Parents: TypeAlias = dict[int, tuple[object, Slot, int]]


class Locator:
    """Finds the elements and attributes that the violations of rules point at."""

    def __init__(self, binding: Binding, module: ModuleType) -> None:
        self._binding = binding
        self._module = module
        self._slots: dict[type, tuple[Slot, ...]] = {}
        #: The fields of each class that can hold objects.
        self._branches: dict[type, list[Slot]] = {}

    def slots(self, cls: type) -> tuple[Slot, ...]:
        if cls not in self._slots:
            found = class_map(self._binding, self._module, cls)
            slots = self._binding.slots(found.name) if found else ()
            self._branches[cls] = [s for s in slots if any(c.codec is None for c in s.children)]
            self._slots[cls] = slots
        return self._slots[cls]

    def locate(
        self, document: object, root: Node, violations: Iterable[Violation]
    ) -> list[tuple[Node, str | None]]:
        """For each violation the nearest element, and the attribute if it is about one."""
        violations = list(violations)
        parents = self._parents(document, {id(violation.target) for violation in violations})
        elements = _ElementFinder(root, parents)
        places: list[tuple[Node, str | None]] = []
        for violation in violations:
            node = elements.of(violation.target)
            slot = self._slot_of(violation)
            if slot is None:
                places.append((node, None))
            elif slot.is_content:
                places.append((elements.child(node, slot, violation.index), None))
            else:
                places.append((node, slot.tag or None))
        return places

    def _slot_of(self, violation: Violation) -> Slot | None:
        if not violation.field:
            return None
        cls = type(violation.target)
        for slot in self.slots(cls):
            if slot.name == violation.field:
                return slot
        raise AttributeError(f"{cls.__name__} has no field {violation.field}")

    def _parents(self, document: object, wanted: set[int]) -> _Parents:
        """Searches breadth first, and stops at the level where all of `wanted` are found."""
        parents: _Parents = {}
        level: list[Any] = [document]
        wanted = wanted - {id(document)}
        while level and not wanted <= parents.keys():
            below = []
            for parent in level:
                if type(parent) not in self._slots:
                    self.slots(type(parent))
                for slot in self._branches[type(parent)]:
                    value = getattr(parent, slot.name)
                    if not slot.many:
                        if value is not None:
                            parents[id(value)] = (parent, slot, 0)
                            below.append(value)
                        continue
                    if slot.kind != "element":
                        value = [_unwrapped(item) for item in value if not isinstance(item, str)]
                    for index, item in enumerate(value):
                        parents[id(item)] = (parent, slot, index)
                    below += value
            level = below
        return parents


def _unwrapped(item: Any) -> Any:
    return item.value if is_generic(item, "DerivedElement") else item


class _ElementFinder:
    """Follows the fields that lead to an object down the tree that it was read from."""

    def __init__(self, root: Node, parents: _Parents) -> None:
        self._root = root
        self._parents = parents
        self._children: dict[tuple[Node, str], list[Node]] = {}

    def of(self, target: object) -> Node:
        """The element of an object; the root for one that is not in the document."""
        if id(target) not in self._parents:
            return self._root
        parent, slot, index = self._parents[id(target)]
        return self.child(self.of(parent), slot, index)

    def child(self, parent: Node, slot: Slot, index: int) -> Node:
        """The child at `index` in a field, or `parent` if there is none."""
        key = (parent, slot.name)
        if key not in self._children:
            if slot.kind == "mixed" or slot.wildcards:
                self._children[key] = list(parent)
            else:
                tags = {child.tag for child in slot.children}
                self._children[key] = [node for node in parent if node.tag in tags]
        children = self._children[key]
        if -len(children) <= index < len(children):
            return children[index]
        return parent
