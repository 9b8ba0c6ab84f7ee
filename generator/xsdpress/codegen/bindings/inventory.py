"""Lists the classes that a schema needs, and names them."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

from ...runtime.schema.model import ANY_TYPE, ComplexType, Element, Schema, SimpleType, Type
from ...runtime.xml.names import local_name, namespace_of
from .identifiers import class_name
from .layout import Run, runs
from .names import NameAllocator, NameRequest
from .values import has_enum

#: What the module of the bindings imports, and what the package exports beside them.
RESERVED = (
    *(
        "Any",
        "Decimal",
        "Enum",
        "IntEnum",
        "StrEnum",
        "ForwardRef",
        "Meta",
        "QName",
        "None",
        "True",
        "False",
    ),
    *(
        "XmlDate",
        "XmlDateTime",
        "XmlDuration",
        "XmlPeriod",
        "XmlTime",
        "AnyElement",
        "DerivedElement",
    ),
    *(
        "AnyDocument",
        "DocumentError",
        "Finding",
        "Limits",
        "ValidationReport",
        "UNSET",
        "TYPE_CHECKING",
        "TypeAlias",
    ),
)


@dataclass(frozen=True)
class Wrapper:
    """A class that is there only to give an element a Python type of its own."""

    key: str
    element: Element
    #: It tells the element from others in one list; otherwise it tells nil from absent.
    names_element: bool


class Inventory:
    def __init__(self, schema: Schema, names: NameAllocator) -> None:
        self.schema = schema
        self.types = {
            k: t for k, t in schema.types.items() if isinstance(t, ComplexType) and k != ANY_TYPE
        }
        self.runs = {key: runs(schema, found) for key, found in self.types.items()}
        self.elements = {tag: e for tag, e in schema.elements.items() if not e.abstract}
        uses = [
            *schema.elements.values(),
            *(e for found in self.types.values() for e in found.elements()),
        ]
        nillable = {element.type for element in uses if element.nillable}
        self.nillable = nillable.union(
            *(self.types[k].derived for k in nillable if k in self.types)
        )
        if ANY_TYPE in nillable:
            self.nillable |= {key for key, found in self.types.items() if found.name}
        #: By type key, the global element that needs no class besides its type's.
        self.shared = {e.type: e for e in reversed(self.elements.values()) if self._can_share(e)}
        #: By the key of the type and the tag of the child.
        self.wrappers: dict[tuple[str, str], Wrapper] = {}
        for key, found in self.runs.items():
            for run in found:
                self._wrap(key, run)
        requests = self._requests()
        given = names.assign("class", list(requests.values()), RESERVED)
        #: By `type KEY`, `element KEY` or `wrapper KEY`.
        self.names = dict(zip(requests, given, strict=True))
        self.keys = {which: request.key for which, request in requests.items()}

    def _can_share(self, element: Element) -> bool:
        found = self.types.get(element.type)
        if found is None or element.alternatives:
            return False
        return found.key == element.key or (found.name == element.tag and not found.derived)

    def declaration(self, run: Run, tag: str) -> Element:
        """One declaration for a tag. Where its type depends on context, it is untyped."""
        first, *others = (candidate for candidate, _ in run.elements[tag])
        alike = all(
            (o.type, o.default or o.fixed) == (first.type, first.default or first.fixed)
            for o in others
        )
        if first.alternatives or not alike:
            return replace(first, type=ANY_TYPE, default=None, fixed=None, is_global=False)
        if not first.nillable and any(other.nillable for other in others):
            return replace(first, nillable=True, is_global=False)
        return first

    def is_list_of_items(self, type_key: str, run: Run) -> bool:
        return self.types[type_key].mixed or len(run.elements) + len(run.wildcards) > 1

    def _wrap(self, key: str, run: Run) -> None:
        elements = [self.declaration(run, tag) for tag in run.elements]
        uses = Counter(element.type for element in elements)
        for element in elements:
            found = self.schema.types[element.type]
            if self.is_list_of_items(key, run):
                family = {found.key, *getattr(found, "derived", ())}
                is_distinct = (
                    found.key in self.types
                    and sum(uses[k] for k in family) == 1
                    and found.key not in self.shared
                )
                if not element.is_global and not is_distinct:
                    self.wrappers[key, element.tag] = Wrapper(
                        f"{element.key}#{self._variant(run, element)}", element, True
                    )
            elif (
                isinstance(found, SimpleType)
                and element.nillable
                and not run.required
                and not run.many
            ):
                self.wrappers[key, element.tag] = Wrapper(f"{found.key}#nillable", element, False)

    def _variant(self, run: Run, element: Element) -> str:
        """A derived type that declares an element again may need another class for it."""
        original = run.elements[element.tag][0][0]
        if element.type != original.type:
            return "untyped"
        return "item" if element.nillable == original.nillable else "nil"

    def _requests(self) -> dict[str, NameRequest]:
        requests: dict[str, NameRequest] = {}
        for element in self.elements.values():
            if self.shared.get(element.type) is element:
                options = self._options(element.tag, "Element")
                asked = element.python_name or self.types[element.type].python_name
                requests[f"type {element.type}"] = NameRequest(element.key, options, asked)
            else:
                requests[f"element {element.key}"] = NameRequest(
                    element.key, self._options(element.tag, "Element"), element.python_name
                )
        for key, found in self.schema.types.items():
            if (key in self.types and key not in self.shared) or (
                isinstance(found, SimpleType) and has_enum(found)
            ):
                options = (
                    self._options(found.name, "Type") if found.name else self._anonymous(found)
                )
                requests[f"type {key}"] = NameRequest(
                    key if found.name else f"{key}#type", options, found.python_name
                )
        for wrapper in self.wrappers.values():
            stem = self._stem(wrapper.key.rpartition("#")[0])
            options = [stem, f"{stem}Item"] if wrapper.names_element else [f"Nillable{stem}"]
            requests[f"wrapper {wrapper.key}"] = NameRequest(wrapper.key, options)

        def rank(which: str) -> tuple[bool, bool, bool]:
            key = requests[which].key
            return (
                "#" in key,
                ":" in key,
                not which.startswith("type") and key.startswith("/") and not self._is_root(key),
            )

        return {which: requests[which] for which in sorted(requests, key=rank)}

    def _is_root(self, key: str) -> bool:
        return any(self.schema.elements[tag].key == key for tag in self.schema.roots)

    def _options(self, name: str, suffix: str) -> list[str]:
        plain, namespace = class_name(local_name(name)), namespace_of(name)
        if namespace == self.schema.namespace or not namespace:
            return [plain, plain + suffix]
        prefixed = class_name(self.schema.prefixes[namespace]) + plain
        return [plain, prefixed, prefixed + suffix]

    def _anonymous(self, found: Type) -> list[str]:
        stem = self._stem(found.key)
        return [stem, f"{stem}Type"]

    def _stem(self, key: str) -> str:
        """The whole path, so that no other part of the schema can come to claim the name."""
        steps = (step.partition("#")[0].rpartition(":")[2] for step in key.split("/"))
        return "".join(class_name(step) for step in steps if step)
