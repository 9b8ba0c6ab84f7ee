"""Finds the element that an object was read from, for the findings of rules."""

from __future__ import annotations

from collections.abc import Iterable
from types import ModuleType
from typing import Any

from ..rules import Violation
from ..xml.parsing import Node
from .generic_writer import class_map, is_generic
from .mapping import Binding, Slot


class Locator:
    """Searches level by level and stops when all are found, so a clean document costs nothing."""

    def __init__(self, binding: Binding, module: ModuleType) -> None:
        self._binding = binding
        self._module = module
        self._slots: dict[type, tuple[Slot, ...]] = {}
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
        nodes: dict[int, Node] = {id(document): root}
        children: dict[tuple[Node, str], list[Node]] = {}

        def child(parent: Node, slot: Slot, index: int) -> Node:
            if (parent, slot.name) not in children:
                tags = {child.tag for child in slot.children}
                everything = slot.kind == "mixed" or bool(slot.wildcards)
                children[parent, slot.name] = [n for n in parent if everything or n.tag in tags]
            found = children[parent, slot.name]
            return found[index] if -len(found) <= index < len(found) else parent

        def node_of(target: object) -> Node:
            if id(target) not in nodes and id(target) in parents:
                parent, slot, index = parents[id(target)]
                nodes[id(target)] = child(node_of(parent), slot, index)
            return nodes.get(id(target), root)

        places: list[tuple[Node, str | None]] = []
        for violation in violations:
            node = node_of(violation.target)
            slot = next(
                (s for s in self.slots(type(violation.target)) if s.name == violation.field), None
            )
            if violation.field and slot is None:
                raise AttributeError(
                    f"{type(violation.target).__name__} has no field {violation.field}"
                )
            is_child = slot is not None and slot.is_content
            places.append(
                (child(node, slot, violation.index), None)
                if slot and is_child
                else (node, slot.tag or None if slot else None)
            )
        return places

    def _parents(self, document: object, wanted: set[int]) -> dict[int, tuple[object, Slot, int]]:
        parents: dict[int, tuple[object, Slot, int]] = {}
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
                        value = [
                            v.value if is_generic(v, "DerivedElement") else v
                            for v in value
                            if not isinstance(v, str)
                        ]
                    for index, item in enumerate(value):
                        parents[id(item)] = (parent, slot, index)
                    below += value
            level = below
        return parents
