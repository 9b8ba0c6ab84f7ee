"""Writes what a field's type does not settle: derived types, lists of choices and wildcards."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from functools import cache
from types import ModuleType
from typing import TYPE_CHECKING, Any

from ..findings import Refusal, refuse_type
from ..language import N_
from ..storage import SHARED
from ..xml.escaping import escape
from ..xml.names import XSI_TYPE, local_name, namespace_of
from ..xml.tag_writer import format_attribute, insertion_point
from .any_elements import Indented
from .compiling import Compiler
from .format_values import any_value
from .mapping import HINTS, Binding, Child, ClassMap, Slot
from .prefixes import NeedsPrefixes, WriterPrefixes, checked_name

if TYPE_CHECKING:
    from ..schema.model import Schema

#: Stand for a line break and an indent. XML has no such characters, so no text holds them, and
#: the document can be validated without its layout, which is half of its nodes.
BREAK, INDENT = "\x01", "\x02\x02"


def class_map(binding: Binding, module: ModuleType, cls: type) -> ClassMap | None:
    """The mapping of the nearest generated base class, so that users may subclass them."""
    names = _class_names(module)
    for base in cls.__mro__:
        if names.get(base, "") in binding.classes:
            return binding.classes[names[base]]
        if _adds_fields_elsewhere(base, module):
            return None  # Writing it as its base would leave those fields out.
    return None


@cache
def _class_names(module: ModuleType) -> dict[type, str]:
    """The name of each class in a schema's bindings. A shared one may have another of its own."""
    return {value: name for name, value in vars(module).items() if isinstance(value, type)}


def _adds_fields_elsewhere(cls: type, module: ModuleType) -> bool:
    """Whether another schema of the package has this class, with more fields than its base."""
    package, *inner = cls.__module__.split(".")
    is_generated = inner[-1:] == ["bindings"] or inner[:1] == [SHARED]
    if not is_generated or package != module.__name__.partition(".")[0]:
        return False
    return any(name != HINTS for name in vars(cls).get("__slots__", ()))


def is_generic(value: object, name: str) -> bool:
    """Whether it is xsdata's AnyElement or DerivedElement, without the cost of importing them."""
    return any(
        cls.__name__ == name and cls.__module__.startswith("xsdata.") for cls in type(value).__mro__
    )


class GenericWriter:
    """Writes an element by looking at its object, and calls the compiled writers for the rest."""

    def __init__(
        self, compiler: Compiler, prefixes: WriterPrefixes, schema: Callable[[], Schema]
    ) -> None:
        self._schema = schema
        self._compiler = compiler
        self._prefixes = prefixes
        self._class_maps: dict[type, ClassMap | None] = {}

    def _class_map(self, value: object) -> ClassMap | None:
        cls = type(value)
        if cls not in self._class_maps:
            self._class_maps[cls] = class_map(self._compiler.binding, self._compiler.module, cls)
        return self._class_maps[cls]

    def derived(self, value: object, indent: str, tag: str, declared: str | None) -> str:
        """Writes an object of another class than `declared`. Validation judges its xsi:type."""
        found = self._class_map(value)
        if found is None:
            refuse_type(value, declared or "AnyElement")
        xsi_type = ""
        if not declared or found.type != self._compiler.binding.classes[declared].type:
            if not found.type_name or (declared and not self._derives(value, found, declared)):
                refuse_type(value, declared or "AnyElement")
            name = self._prefixes.attribute(XSI_TYPE)
            xsi_type = f' {name}="{self._prefixes.element(found.type_name)}"'
        return str(self._compiler.function(found.name)(value, indent, tag, xsi_type, True))

    def _derives(self, value: object, found: ClassMap, declared: str) -> bool:
        """Whether the type of `value` derives from that of the class `declared`."""
        if isinstance(value, getattr(self._compiler.module, declared)):
            return True
        base = self._schema().types.get(self._compiler.binding.classes[declared].type)
        # The class of an element that is untyped or of a simple type has no type of its own.
        return base is None or found.type in getattr(base, "derived", ())

    def list_writer(self, slot: Slot) -> Callable[[list[Any], str], str]:
        """The function that writes the items of a field of choices, wildcards or mixed content."""
        children = {child.cls: child for child in slot.children if child.cls}
        wildcard = bool(slot.wildcards)
        mixed = slot.kind == "mixed"

        def write(items: list[Any], indent: str) -> str:
            parts = []
            for item in items:
                if mixed and isinstance(item, str):
                    parts.append(escape(item))
                    continue
                parts.append(self.item(item, indent, children, wildcard=wildcard))
                if mixed and is_generic(item, "AnyElement") and item.tail:
                    parts.append(escape(item.tail))
            return "".join(parts)

        return write

    def item(
        self, value: Any, indent: str, children: Mapping[str, Child], *, wildcard: bool
    ) -> str:
        """Writes an element whose name follows from its class. `children` is by class."""
        child = None
        if found := self._class_map(value):
            child = self._child_of_class(type(value), found, children, wildcard=wildcard)
        elif is_generic(value, "DerivedElement"):
            child = self._child_named(value.qname, children)
            value = value.value
        elif wildcard and is_generic(value, "AnyElement"):
            return indent + self._any_element(value, indent, self._prefixes.default)
        if child is None:
            expected = list(children)
            if wildcard:
                expected.append("AnyElement")
            refuse_type(value, " | ".join(expected))
        tag = self._prefixes.element(child.tag)
        if child.cls is None:
            return self.untyped(value, indent, tag)
        return str(self._compiler.function(child.cls)(value, indent, tag))

    def _child_of_class(
        self, cls: type, found: ClassMap, children: Mapping[str, Child], *, wildcard: bool
    ) -> Child | None:
        if found.name in children:
            return children[found.name]
        if not found.tag:
            for name in map(_class_names(self._compiler.module).get, cls.__mro__):
                if name and name in children:
                    return children[name]
        elif wildcard:
            return self._compiler.binding.elements.get(found.tag)
        return None

    def _child_named(self, tag: str, children: Mapping[str, Child]) -> Child:
        for child in children.values():
            if child.tag == tag:
                return child
        return self._compiler.binding.elements.get(tag) or Child(tag=tag)

    def untyped(self, value: Any, indent: str, tag: str) -> str:
        """Writes an element of xs:anyType."""
        if self._class_map(value):
            return self.derived(value, indent, tag, None)
        if is_generic(value, "AnyElement"):
            return indent + self._any_element(value, indent, self._prefixes.default, tag)
        return f"{indent}<{tag}>{any_value(value)}</{tag}>"

    def attributes(self, values: Mapping[str, str], declared: Collection[str] = ()) -> str:
        """Writes attributes that have no field. Refuses any that is among `declared`."""
        if repeated := [tag for tag in values if tag in declared]:
            template = N_("The attribute {name} has a field of its own. Set that instead.")
            raise Refusal("python.name", template, name=local_name(repeated[0]))
        return "".join(
            format_attribute(self._prefixes.attribute(tag), text) for tag, text in values.items()
        )

    def _any_element(self, value: Any, indent: str, inherited: str, tag: str | None = None) -> str:
        """Writes an AnyElement that stands after `indent`, in the default namespace `inherited`."""
        if tag is None and not isinstance(value.qname, str):
            raise Refusal("python.name", N_("{name} is not a name in XML."), name=repr(value.qname))
        attributes = dict(value.attributes)
        default = inherited
        type_name = attributes.get(XSI_TYPE, "")
        if namespace_of(type_name):
            attributes[XSI_TYPE] = self._prefixes.attribute(type_name)
        elif type_name and ":" not in type_name:
            # A type with no namespace can be named only where there is no default namespace.
            if tag is not None and default:
                raise NeedsPrefixes
            tag = tag or self._prefixes.attribute(value.qname)
            default = ""
        if tag is None:
            namespace = namespace_of(value.qname)
            if namespace != default and self._prefixes.find(namespace):
                tag = self._prefixes.attribute(value.qname)
            else:
                tag = checked_name(value.qname)
                default = namespace
        start = f"<{tag}"
        if default != inherited:
            start += format_attribute("xmlns", default)
        content = self._any_content(value, indent, default)
        start += self.attributes(attributes)
        if content:
            return f"{start}>{content}</{tag}>"
        return f"{start}/>"

    def _any_content(self, value: Any, indent: str, default: str) -> str:
        inner = indent and indent + INDENT
        is_indented = isinstance(value.text, Indented) and bool(value.children)
        parts = [escape(value.text or "")]
        for child in value.children:
            if is_indented:
                parts.append(inner)
            if is_generic(child, "AnyElement"):
                parts += [self._any_element(child, inner, default), escape(child.tail or "")]
            elif isinstance(child, str):
                parts.append(escape(child))
            else:
                text = self.item(child, "", {}, wildcard=True)
                if default != self._prefixes.default:
                    # Compiled writers take the document's default namespace for granted.
                    end = insertion_point(text)
                    restored = format_attribute("xmlns", self._prefixes.default)
                    text = text[:end] + restored + text[end:]
                parts.append(text)
        if is_indented:
            parts.append(indent)
        return "".join(parts)
