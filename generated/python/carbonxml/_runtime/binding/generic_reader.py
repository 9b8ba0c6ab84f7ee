"""Reads content that is not a plain run of elements: free order, wildcards and mixed text."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from ..xml.names import XSI_TYPE, resolve_qname
from ..xml.parsing import Node
from .mapping import ClassMap, Slot

if TYPE_CHECKING:
    from .reader import Reader


class GenericReader:
    def __init__(self, reader: Reader, found: ClassMap, slots: list[Slot]) -> None:
        self._reader = reader
        self._slots = slots
        self._named: dict[object, tuple[Slot, Callable[[Node], Any]]] = {
            child.tag: (slot, reader.item(child, in_list=slot.kind != "element"))
            for slot in slots
            for child in slot.children
        }
        self._wild = {
            leaf: (slot, any_element if leaf in slot.skipped else self._global_or_any)
            for slot in slots
            for leaf in slot.wildcards
        }
        self._automaton = None
        if found.order == "model":
            from ..schema.automaton import Automaton
            from ..schema.model import ComplexType

            model = reader.schema().types[found.type]
            assert isinstance(model, ComplexType)
            self._automaton = Automaton(reader.schema(), model)

    def fill(self, target: object, parent: Node) -> None:
        for slot in self._slots:
            setattr(target, slot.name, [] if slot.many else None)
        mixed = (
            getattr(target, self._slots[0].name)
            if self._slots and self._slots[0].kind == "mixed"
            else None
        )
        if mixed is not None and parent.text:
            mixed.append(parent.text)
        for node, (slot, read) in self._placed(parent):
            if slot.many:
                getattr(target, slot.name).append(read(node))
            else:
                setattr(target, slot.name, read(node))
            if mixed is not None and node.tail:
                mixed.append(node.tail)

    def _placed(self, parent: Node) -> Iterator[tuple[Node, tuple[Slot, Callable[[Node], Any]]]]:
        automaton, only_wildcard = self._automaton, next(iter(self._wild.values()), None)
        state = automaton.start if automaton else None
        for node in parent:
            # Where a wildcard admits a declared name, only the position tells which was meant.
            step = automaton.step(state, str(node.tag)) if automaton and state else None
            state = step.state if step else None
            if step and step.leaf in self._wild:
                yield node, self._wild[step.leaf]
            else:
                found = self._named.get(node.tag, only_wildcard)
                if found is None:
                    raise ValueError(f"no field for {node.tag!s}")
                yield node, found

    def _global_or_any(self, node: Node) -> Any:
        child = self._reader.binding.elements.get(str(node.tag))
        return self._reader.item(child)(node) if child else any_element(node)


def derived_element(tag: str, value: object, type_name: str) -> Any:
    from xsdata.formats.dataclass.models.generics import DerivedElement

    return DerivedElement(qname=tag, value=value, type=type_name)


def read_untyped(node: Node) -> Any:
    return any_element(node) if len(node) or node.keys() else node.text or ""


def any_element(node: Node, *, with_tail: bool = False) -> Any:
    # Importing it is a noticeable share of a short run, and most schemas have no wildcard.
    from xsdata.formats.dataclass.models.generics import AnyElement

    attributes = dict(node.items())
    if XSI_TYPE in attributes:
        attributes[XSI_TYPE] = resolve_qname(node, attributes[XSI_TYPE])
    return AnyElement(
        qname=str(node.tag),
        text=node.text or "",
        tail=node.tail if with_tail else None,
        children=[any_element(child, with_tail=True) for child in node],
        attributes=attributes,
    )
