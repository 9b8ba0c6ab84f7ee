"""The Python side of a schema: its classes, fields and enums, with their final names."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import field

from ...runtime.binding.mapping import Binding, Slot
from ...runtime.language import NO_TEXT, Text
from ...runtime.schema.immutable import immutable
from ...runtime.schema.model import Code


@immutable
class PythonField:
    """A field of a generated dataclass."""

    slot: Slot
    #: The key of its element or attribute, or `Type/#value`, `Type/#items` and the like.
    key: str
    text: Text = NO_TEXT
    #: As in the source: `list[Product]`, `Decimal | None`.
    annotation: str = ""
    #: Source text; `list` and `dict` are factories. None when the field has to be given.
    default: str | None = None
    #: From xp:name and xp:computed.
    explicit_name: str | None = None
    computed: bool = False

    @property
    def name(self) -> str:
        return self.slot.name


@immutable
class PythonClass:
    """A generated dataclass."""

    name: str
    #: The key of its type or element; `key#type` for the anonymous type of a local element.
    key: str
    base: str | None = None
    text: Text = NO_TEXT
    #: Inherited ones included.
    fields: tuple[PythonField, ...] = ()
    #: The XML name that xsdata knows it by: its global element's or its type's.
    xml_name: str | None = None
    namespace: str = ""
    has_hints: bool = False


@immutable
class PythonEnum:
    """A generated enum, for a simple type with enumeration values."""

    name: str
    key: str
    text: Text
    #: The kind of codec of its values.
    kind: str
    members: Mapping[str, Code]


@immutable
class Plan:
    """The classes and enums of one schema, and how they map to XML."""

    #: By name; a class comes after its base.
    classes: Mapping[str, PythonClass]
    enums: Mapping[str, PythonEnum]
    binding: Binding
    #: Class and enum names by type key.
    type_classes: Mapping[str, str]
    #: Every name given, to be passed to the next build as `previous`.
    names: Mapping[str, str]
    #: Whether any class of the schema is in a namespace.
    has_namespaces: bool
    #: For each class or enum that is defined in a shared module: that module, and its name there.
    imported: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    #: The classes that serve several namespaces, each with the one that its tags have here.
    chameleons: Mapping[str, str] = field(default_factory=dict)
    #: By type key. A type that is the same in another schema of the package has the same number.
    type_numbers: Mapping[str, int] = field(default_factory=dict)

    def class_of(self, type_key: str) -> str | None:
        """Returns the class of a complex type, or the enum of a type with enumeration values."""
        return self.type_classes.get(type_key)

    def element_class(self, tag: str) -> str:
        """Returns the class of a global element that is not abstract."""
        return self.binding.elements[tag].cls or ""

    def fields_by_tag(self, type_key: str) -> dict[tuple[str, bool], PythonField]:
        """Gives the field of each tag, with True for an attribute. Children can share one list."""
        by_tag: dict[tuple[str, bool], PythonField] = {}
        for candidate in self._fields(type_key):
            by_tag.setdefault((candidate.slot.tag, True), candidate)
            for child in candidate.slot.children:
                by_tag.setdefault((child.tag, False), candidate)
        return by_tag

    def _fields(self, type_key: str) -> tuple[PythonField, ...]:
        cls = self.classes.get(self.type_classes.get(type_key, ""))
        return cls.fields if cls else ()


@immutable
class PackagePlan:
    """The modules of classes in a package."""

    #: In the order of the schemas.
    schemas: tuple[Plan, ...]
    #: By module name: the classes that one set of schemas shares, with those that they import.
    shared: Mapping[str, Plan]
