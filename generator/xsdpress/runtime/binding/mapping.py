"""How XML maps to the dataclasses.

The generator works this out once. xsdata renders the dataclasses from it, and the package
compiles its readers and writers from it, so the three cannot disagree.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

#: The field of a document's class that keeps what `hints` describes.
HINTS = "_hints"


@dataclass(frozen=True, slots=True, kw_only=True)
class Codec:
    """How a simple value is held in Python."""

    #: `list`, `union`, `enum`, a string's whiteSpace facet, `integer` or a primitive type.
    kind: str
    #: An enum's class.
    name: str = ""
    #: A list's item, an enum's values, or a union's members.
    parts: tuple[Codec, ...] = ()
    #: The type keys of a union's members.
    members: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class Child:
    """An element, held as a bare value (`codec`), an object (`cls`) or, with neither, untyped."""

    tag: str
    codec: Codec | None = None
    cls: str | None = None
    #: The text that stands for an empty element.
    default: str | None = None
    #: A bare or untyped value of None is xsi:nil.
    nillable: bool = False
    #: xsi:type may call for another class.
    polymorphic: bool = False
    #: XSD 1.1 type alternatives choose its type.
    has_alternatives: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class Slot:
    """One field of a dataclass."""

    name: str = ""
    kind: Literal["attribute", "attributes", "nil", "text", "element", "items", "wildcard", "mixed"]
    required: bool = False
    many: bool = False
    #: An attribute's name and its default or fixed value.
    tag: str = ""
    default: str | None = None
    codec: Codec | None = None
    children: tuple[Child, ...] = ()
    #: Its wildcards, by index among the leaves of the content model.
    wildcards: tuple[int, ...] = ()
    #: Those whose content is not validated, and so is never read into classes.
    skipped: tuple[int, ...] = ()

    @property
    def is_content(self) -> bool:
        return self.kind in ("element", "items", "wildcard", "mixed")


@dataclass(frozen=True, slots=True, kw_only=True)
class ClassMap:
    """How one dataclass maps to an XSD type or element."""

    name: str
    #: Every field, inherited ones included; content in the order that it is written.
    slots: tuple[Slot, ...] = ()
    #: A base class with just the same slots, which then are not repeated here.
    same_as: str | None = None
    #: The key and the name of the XSD type.
    type: str = ""
    type_name: str | None = None
    #: The element, when the class stands for one.
    tag: str | None = None
    #: How children find their slot: in the slots' order, by name, or through the content model.
    order: Literal["fixed", "free", "model"] = "fixed"
    has_hints: bool = False


@dataclass(frozen=True, slots=True, kw_only=True)
class Binding:
    """How all the dataclasses of one schema map to XML."""

    classes: Mapping[str, ClassMap]
    #: Global elements by tag, and classes by the name of their type.
    elements: Mapping[str, Child]
    types: Mapping[str, str]
    prefixes: Mapping[str, str]
    #: Those of the children and of the attributes that have slots; `""` is none.
    element_namespaces: tuple[str, ...] = ()
    attribute_namespaces: tuple[str, ...] = ()

    def slots(self, name: str) -> tuple[Slot, ...]:
        found = self.classes[name]
        if found.same_as:
            return self.slots(found.same_as)
        return found.slots
