"""Lists the classes that a schema needs, and names them."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from itertools import accumulate

from ...runtime.schema.model import ANY_TYPE, ComplexType, Element, Schema, SimpleType, Type
from ...runtime.xml.names import local_name, namespace_of
from .identifiers import class_name
from .layout import ChildGroup, child_groups
from .names import NameAllocator, NameRequest
from .values import has_enum

#: What the module of the bindings imports, and what the package exports beside them.
RESERVED = (
    "None", "True", "False", "Meta", "UNSET",
    "Any", "ForwardRef", "TYPE_CHECKING", "TypeAlias",
    "Decimal", "Enum", "IntEnum", "StrEnum", "QName",
    "XmlDate", "XmlDateTime", "XmlDuration", "XmlPeriod", "XmlTime", "AnyElement", "DerivedElement",
    "AnyDocument", "DocumentError", "Finding", "Limits", "ValidationReport",
)  # fmt: skip


@dataclass(frozen=True)
class Wrapper:
    """A class that is there only to give an element a Python type of its own."""

    key: str
    element: Element
    #: It tells the element from others in one list; otherwise it tells nil from absent.
    names_element: bool


@dataclass(frozen=True, kw_only=True)
class OtherUses:
    """The keys of the types whose class needs more fields for the sake of another schema."""

    nillable: frozenset[str] = frozenset()
    with_hints: frozenset[str] = frozenset()


def nillable_types(schema: Schema, elsewhere: frozenset[str] = frozenset()) -> set[str]:
    """Returns the keys of the complex types that a nillable element can have."""
    declared = {element.type for element in schema.all_elements() if element.nillable}
    declared |= elsewhere
    keys: set[str] = set()
    for complex_type in schema.complex_types():
        if complex_type.key in declared:
            keys.update((complex_type.key, *complex_type.derived))
        if ANY_TYPE in declared and complex_type.name:
            keys.add(complex_type.key)
    return keys - {ANY_TYPE}


def types_named_by_elements(schema: Schema) -> dict[str, Element]:
    """Returns, by type key, the global element that needs no class besides its type's."""
    found: dict[str, Element] = {}
    for element in schema.elements.values():
        own = schema.types[element.type]
        if element.abstract or element.alternatives or not isinstance(own, ComplexType):
            continue
        if own.key == element.key or (own.name == element.tag and not own.derived):
            found.setdefault(own.key, element)
    return found


class Inventory:
    """The types, elements and wrappers that need a class, and the name of each class."""

    def __init__(self, schema: Schema, names: NameAllocator, other_uses: OtherUses) -> None:
        self.schema = schema
        self.types = {
            k: t for k, t in schema.types.items() if isinstance(t, ComplexType) and k != ANY_TYPE
        }
        self.child_groups = {key: child_groups(schema, found) for key, found in self.types.items()}
        self.elements = {tag: e for tag, e in schema.elements.items() if not e.abstract}
        #: The keys of the types that a nillable element can have.
        self.nillable = nillable_types(schema, other_uses.nillable)
        #: By type key, the global element that needs no class besides its type's.
        self.shared = types_named_by_elements(schema)
        #: The keys of the types whose class can be a document's, in this schema or another.
        self.with_hints = other_uses.with_hints.union(self.shared)
        #: By the key of the type and the tag of the child.
        self.wrappers: dict[tuple[str, str], Wrapper] = {}
        for key, groups in self.child_groups.items():
            for group in groups:
                self._add_wrappers(key, group)
        requests = self._requests()
        given = names.assign("class", list(requests.values()), RESERVED)
        #: By `type KEY`, `element KEY` or `wrapper KEY`.
        self.names = dict(zip(requests, given, strict=True))
        self.keys = {class_id: request.key for class_id, request in requests.items()}

    def declaration(self, group: ChildGroup, tag: str) -> Element:
        """Merges the declarations of a tag. If its type depends on context, it is untyped."""
        first, *others = (candidate for candidate, _ in group.elements[tag])
        alike = all(
            (o.type, o.default or o.fixed) == (first.type, first.default or first.fixed)
            for o in others
        )
        if first.alternatives or not alike:
            return replace(first, type=ANY_TYPE, default=None, fixed=None, is_global=False)
        if not first.nillable and any(other.nillable for other in others):
            return replace(first, nillable=True, is_global=False)
        return first

    def is_list_of_items(self, type_key: str, group: ChildGroup) -> bool:
        return self.types[type_key].mixed or len(group.elements) + len(group.wildcards) > 1

    def _add_wrappers(self, key: str, group: ChildGroup) -> None:
        """Adds a wrapper for each child whose value alone would not tell what it is."""
        elements = [self.declaration(group, tag) for tag in group.elements]
        uses = Counter(element.type for element in elements)
        is_optional = not group.required and not group.many
        for element in elements:
            is_simple = isinstance(self.schema.types[element.type], SimpleType)
            if self.is_list_of_items(key, group):
                if not element.is_global and not self._type_identifies(element, uses):
                    wrapper_key = f"{element.key}#{self._variant(group, element)}"
                    self.wrappers[key, element.tag] = Wrapper(wrapper_key, element, True)
            elif is_simple and element.nillable and is_optional:
                self.wrappers[key, element.tag] = Wrapper(
                    f"{element.type}#nillable", element, False
                )

    def _type_identifies(self, element: Element, uses: Counter[str]) -> bool:
        """Tells whether no other child in a list can have the class of this one's type."""
        if element.type not in self.types or element.type in self.shared:
            return False
        family = {element.type, *self.types[element.type].derived}
        return sum(uses[key] for key in family) == 1

    def _variant(self, group: ChildGroup, element: Element) -> str:
        """Tells apart the wrappers of an element that a derived type declares again."""
        original = group.elements[element.tag][0][0]
        if element.type != original.type:
            return "untyped"
        return "item" if element.nillable == original.nillable else "nil"

    def _requests(self) -> dict[str, NameRequest]:
        """Asks for a name for each class, those with the best claim to a plain name first."""
        requests: dict[str, NameRequest] = {}
        for element in self.elements.values():
            options = self._options(element.tag, "Element")
            name = element.python_name
            if self.shared.get(element.type) is element:
                name = name or self.types[element.type].python_name
                requests[f"type {element.type}"] = NameRequest(element.key, options, name)
            else:
                requests[f"element {element.key}"] = NameRequest(element.key, options, name)
        for key, definition in self.schema.types.items():
            is_enum = isinstance(definition, SimpleType) and has_enum(definition)
            if is_enum or (key in self.types and key not in self.shared):
                requests[f"type {key}"] = self._type_request(definition)
        for wrapper in self.wrappers.values():
            *shorter, stem = self._path_names(wrapper.key.rpartition("#")[0])
            request = NameRequest(wrapper.key, [stem, f"{stem}Item"], None, shorter)
            if not wrapper.names_element:
                shorter = [f"Nillable{name}" for name in shorter]
                request = NameRequest(wrapper.key, [f"Nillable{stem}"], None, shorter)
            requests[f"wrapper {wrapper.key}"] = request
        ranked = sorted(requests, key=lambda class_id: self._rank(class_id, requests[class_id].key))
        return {class_id: requests[class_id] for class_id in ranked}

    def _type_request(self, definition: Type) -> NameRequest:
        if definition.name:
            options = self._options(definition.name, "Type")
            return NameRequest(definition.key, options, definition.python_name)
        *shorter, stem = self._path_names(definition.key)
        return NameRequest(
            f"{definition.key}#type", [stem, f"{stem}Type"], definition.python_name, shorter
        )

    def _rank(self, class_id: str, key: str) -> tuple[bool, bool, bool]:
        is_anonymous = "#" in key
        is_imported = ":" in key
        is_element = not class_id.startswith("type") and key.startswith("/")
        return is_anonymous, is_imported, is_element and not self._is_root(key)

    def _is_root(self, key: str) -> bool:
        return any(self.schema.elements[tag].key == key for tag in self.schema.roots)

    def _options(self, name: str, suffix: str) -> list[str]:
        plain, namespace = class_name(local_name(name)), namespace_of(name)
        if namespace == self.schema.namespace or not namespace:
            return [plain, plain + suffix]
        prefixed = class_name(self.schema.prefixes[namespace]) + plain
        return [plain, prefixed, prefixed + suffix]

    def _path_names(self, key: str) -> list[str]:
        """Names a class after ever more of its path. Nothing added later can claim the last."""
        steps = [step.partition("#")[0].rpartition(":")[2] for step in key.split("/")]
        names = [class_name(step) for step in reversed(steps) if step]
        return list(accumulate(names, lambda inner, outer: outer + inner)) or [""]
