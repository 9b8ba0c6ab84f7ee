"""A document in the making: elements that know their declarations, and values still to choose."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from ...runtime.schema.model import Element, Field, SimpleType, Type
from ...runtime.xml.names import local_name


@dataclass(eq=False, slots=True)
class ValueSlot:
    """The place of one simple value."""

    #: None until it is chosen.
    text: str | None = None
    #: Given by the caller or fixed by the schema, so not to be changed.
    pinned: bool = False
    simple: SimpleType | None = None
    declaration: Field | None = None
    #: The element is written empty, and `text` is its default.
    implied: bool = False

    def set(self, text: str) -> None:
        self.text = text
        self.implied = False

    def copy(self) -> ValueSlot:
        return ValueSlot(self.text, self.pinned, self.simple, self.declaration, self.implied)


@dataclass(eq=False, slots=True)
class Draft:
    """An element. A caller fills in what it cares about; growing it supplies the rest."""

    tag: str
    #: None under a wildcard, when no declaration applies.
    element: Element | None = None
    type: Type | None = None
    children: list[Draft] = field(default_factory=list)
    attributes: dict[str, ValueSlot] = field(default_factory=dict)
    value: ValueSlot | None = None
    nil: bool = False
    #: Mixed content: before the first child, and after this element.
    text: str = ""
    tail: str = ""
    parent: Draft | None = None
    #: Asked for by the caller, so never dropped. `place` is the caller's name for it in messages.
    given: bool = False
    place: str = ""
    #: Whether it needs xsi:type.
    retyped: bool = False
    grown: bool = False

    @property
    def name(self) -> str:
        return local_name(self.tag)

    @property
    def xsi_type(self) -> str | None:
        return self.type.name if self.retyped and self.type else None

    @property
    def names(self) -> tuple[str, ...]:
        """The local names from the root down to it."""
        return tuple(node.name for node in (*reversed(list(self.ancestors())), self))

    @property
    def path(self) -> str:
        return "".join(f"/{name}" for name in self.names)

    def add(self, child: Draft, index: int | None = None) -> Draft:
        child.parent = self
        self.children.insert(len(self.children) if index is None else index, child)
        return child

    def ancestors(self) -> Iterator[Draft]:
        node = self.parent
        while node:
            yield node
            node = node.parent

    def walk(self) -> Iterator[Draft]:
        """Itself and its descendants, in document order."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += reversed(node.children)

    def slots(self) -> Iterator[tuple[str | None, ValueSlot]]:
        """Its attributes by tag, then under None its own value."""
        yield from self.attributes.items()
        if self.value:
            yield None, self.value

    def copy(self) -> Draft:
        """A deep copy. It has the same parent, which does not list it among its children."""
        twin = Draft(
            tag=self.tag,
            element=self.element,
            type=self.type,
            attributes={tag: slot.copy() for tag, slot in self.attributes.items()},
            value=self.value and self.value.copy(),
            nil=self.nil,
            text=self.text,
            tail=self.tail,
            parent=self.parent,
            given=self.given,
            place=self.place,
            retyped=self.retyped,
            grown=self.grown,
        )
        for child in self.children:
            twin.add(child.copy())
        return twin

    def counterpart(self, node: Draft, original: Draft) -> Draft:
        """In this copy of `original`, the copy of `node`."""
        if node is original or node.parent is None:
            return self
        return self.counterpart(node.parent, original).children[node.parent.children.index(node)]

    def become(self, other: Draft) -> None:
        """Takes over the type and content of `other`."""
        self.type = other.type
        self.retyped = other.retyped
        self.nil = other.nil
        self.text = other.text
        self.attributes = other.attributes
        self.value = other.value
        self.children = other.children
        for child in self.children:
            child.parent = self
