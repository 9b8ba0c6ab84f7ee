"""The Python side of a schema: its classes, fields and enums, with their final names."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from ...runtime.binding.mapping import Binding, Slot
from ...runtime.language import Text
from ...runtime.schema.model import Code, SimpleType


@dataclass(frozen=True, kw_only=True)
class PythonField:
    slot: Slot
    #: The key of its element or attribute, or `Type/#value`, `Type/#items` and the like.
    key: str
    text: Text = field(default_factory=Text)
    #: As in the source: `list[Product]`, `Decimal | None`.
    annotation: str = ""
    #: Source text; `list` and `dict` are factories. None when the field has to be given.
    default: str | None = None
    #: From xp:name and xp:computed.
    asked: str | None = None
    computed: bool = False

    @property
    def name(self) -> str:
        return self.slot.name


@dataclass(frozen=True, kw_only=True)
class PythonClass:
    name: str
    #: The key of its type or element; `key#type` for the anonymous type of a local element.
    key: str
    base: str | None = None
    text: Text = field(default_factory=Text)
    #: Inherited ones included.
    fields: tuple[PythonField, ...] = ()
    #: The XML name that xsdata knows it by: its global element's or its type's.
    xml_name: str | None = None
    namespace: str = ""
    has_hints: bool = False


@dataclass(frozen=True, kw_only=True)
class PythonEnum:
    name: str
    key: str
    text: Text
    #: The kind of codec of its values.
    kind: str
    members: Mapping[str, Code]


@dataclass(frozen=True, kw_only=True)
class Plan:
    #: By name; a class comes after its base.
    classes: Mapping[str, PythonClass]
    enums: Mapping[str, PythonEnum]
    binding: Binding
    #: Class and enum names by type key.
    type_classes: Mapping[str, str]
    #: Every name given, to be passed to the next build as `previous`.
    names: Mapping[str, str]

    def class_of(self, type_key: str) -> str | None:
        """The class of a complex type, or the enum of the type that lists some codes."""
        return self.type_classes.get(type_key)

    def element_class(self, tag: str) -> str:
        """The class of a global element that is not abstract."""
        return self.binding.elements[tag].cls or ""

    def field_of(self, type_key: str, tag: str, *, attribute: bool = False) -> PythonField | None:
        """The field that holds a child or an attribute. Several children can share one list."""
        cls = self.classes.get(self.class_of(type_key) or "")
        for found in cls.fields if cls else ():
            tags = [found.slot.tag] if attribute else [child.tag for child in found.slot.children]
            if tag in tags:
                return found
        return None

    def value_of(self, type_key: str) -> PythonField | None:
        """The field that holds the text of a type with simple content."""
        found = self.classes.get(self.class_of(type_key) or "")
        return next((f for f in found.fields if f.slot.kind == "text"), None) if found else None

    def member_of(self, simple: SimpleType, code: Code) -> str | None:
        """Such as `Grade.FIRST`. None for codes that are held as plain values, as dates are."""
        enum = self.enums.get(self.class_of(simple.code_list or "") or "")
        names = (
            (name for name, member in enum.members.items() if member.value == code.value)
            if enum
            else iter(())
        )
        return next((f"{enum.name}.{name}" for name in names if enum), None)
