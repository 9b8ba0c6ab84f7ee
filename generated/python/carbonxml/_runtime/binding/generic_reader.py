"""Reads content that is not a plain run of elements: free order, wildcards and mixed text."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

from ..xml.parsing import Node
from .mapping import Binding, Child, ClassMap, Slot

if TYPE_CHECKING:
    from ..schema.model import Schema

ReadElement: TypeAlias = Callable[[Node], Any]


class ChildReaders(Protocol):
    """Gives the function that reads a child."""

    def __call__(self, child: Child, *, in_list: bool = True) -> ReadElement: ...


class GenericReader:
    """Fills the content fields of one class, by finding the field of each child in turn."""

    def __init__(
        self,
        binding: Binding,
        class_map: ClassMap,
        child_reader: ChildReaders,
        any_element: ReadElement,
        schema: Callable[[], Schema],
    ) -> None:
        self._binding = binding
        self._child_reader = child_reader
        self._any_element = any_element
        self._slots = [slot for slot in binding.slots(class_map.name) if slot.is_content]
        self._is_mixed = bool(self._slots) and self._slots[0].kind == "mixed"
        self._by_tag: dict[object, tuple[Slot, ReadElement]] = {}
        self._by_wildcard: dict[int, tuple[Slot, ReadElement]] = {}
        for slot in self._slots:
            for child in slot.children:
                read = child_reader(child, in_list=slot.kind != "element")
                self._by_tag[child.tag] = (slot, read)
            for leaf in slot.wildcards:
                if leaf in slot.skipped:
                    self._by_wildcard[leaf] = (slot, any_element)
                else:
                    self._by_wildcard[leaf] = (slot, self._global_or_any)
        self._automaton = None
        if class_map.order == "model":
            from ..schema.automaton import Automaton
            from ..schema.model import ComplexType

            model = schema().types[class_map.type]
            assert isinstance(model, ComplexType)
            self._automaton = Automaton(schema(), model)

    def fill(self, target: object, parent: Node) -> None:
        """Sets the content fields of `target` from the children of `parent`."""
        for slot in self._slots:
            setattr(target, slot.name, [] if slot.many else None)
        mixed = None
        if self._is_mixed:
            mixed = getattr(target, self._slots[0].name)
        if mixed is not None and parent.text:
            mixed.append(parent.text)
        for node, (slot, read) in self._children(parent):
            if slot.many:
                getattr(target, slot.name).append(read(node))
            else:
                setattr(target, slot.name, read(node))
            if mixed is not None and node.tail:
                mixed.append(node.tail)

    def _children(self, parent: Node) -> Iterator[tuple[Node, tuple[Slot, ReadElement]]]:
        """Each child, with its field and the function that reads it."""
        automaton = self._automaton
        first_wildcard = next(iter(self._by_wildcard.values()), None)
        state = automaton.start if automaton else None
        for node in parent:
            found = self._by_tag.get(node.tag, first_wildcard)
            # Where a wildcard admits a declared name, only the position tells which was meant.
            if automaton and state:
                step = automaton.step(state, str(node.tag))
                state = None
                if step:
                    state = step.state
                    found = self._by_wildcard.get(step.leaf, found)
            if found is None:
                raise ValueError(f"no field for {node.tag!s}")
            yield node, found

    def _global_or_any(self, node: Node) -> Any:
        child = self._binding.elements.get(str(node.tag))
        if child:
            return self._child_reader(child)(node)
        return self._any_element(node)


def derived_element(tag: str, value: object, type_name: str) -> Any:
    from xsdata.formats.dataclass.models.generics import DerivedElement

    return DerivedElement(qname=tag, value=value, type=type_name)
