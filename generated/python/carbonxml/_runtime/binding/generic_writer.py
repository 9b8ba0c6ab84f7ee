"""Writes what a field's type does not settle: derived types, lists of choices and wildcards."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from typing import TYPE_CHECKING, Any

from ..findings import Refusal, refuse_type
from ..language import N_
from ..xml.escaping import escape
from ..xml.names import XSI_TYPE, local_name, namespace_of
from ..xml.tag_writer import format_attribute, insertion_point
from .format_values import any_value
from .mapping import Binding, Child, ClassMap, Slot
from .prefixes import NeedsPrefixes, checked_name

if TYPE_CHECKING:
    from types import ModuleType

    from .writer import Writer


def class_map(binding: Binding, module: ModuleType, cls: type) -> ClassMap | None:
    """That of the nearest generated class, so that users may subclass them."""
    for base in cls.__mro__:
        if getattr(module, base.__name__, None) is base and base.__name__ in binding.classes:
            return binding.classes[base.__name__]
    return None


def is_generic(value: object, name: str) -> bool:
    """Whether it is xsdata's AnyElement or DerivedElement, without the cost of importing them."""
    return any(
        cls.__name__ == name and cls.__module__.startswith("xsdata.") for cls in type(value).__mro__
    )


class GenericWriter:
    def __init__(self, writer: Writer) -> None:
        self._writer = writer
        self._prefixes = writer.prefixes
        self._maps: dict[type, ClassMap | None] = {}

    def _map(self, value: object) -> ClassMap | None:
        cls = type(value)
        if cls not in self._maps:
            self._maps[cls] = class_map(self._writer.binding, self._writer.module, cls)
        return self._maps[cls]

    def derived(self, value: object, indent: str, tag: str, declared: str | None) -> str:
        """An object of another class than the `declared` one. Validation judges its xsi:type."""
        found = self._map(value)
        expected = self._writer.binding.classes[declared] if declared else None
        if found is None or (not found.type_name and (not expected or found.type != expected.type)):
            refuse_type(value, declared or "str, AnyElement")
        marker = ""
        if found.type_name and (expected is None or found.type != expected.type):
            marker = (
                f' {self._prefixes.attribute(XSI_TYPE)}="{self._prefixes.element(found.type_name)}"'
            )
        return str(self._writer.function(found.name)(value, indent, tag, marker, True))

    def writer(self, slot: Slot) -> Callable[[list[Any], str], str]:
        children = {child.cls: child for child in slot.children if child.cls}
        wildcard, mixed = bool(slot.wildcards), slot.kind == "mixed"

        def write(items: list[Any], indent: str) -> str:
            parts = []
            for item in items:
                is_text = mixed and isinstance(item, str)
                parts.append(
                    escape(item)
                    if is_text
                    else self.item(item, indent, children, wildcard=wildcard)
                )
                if mixed and not is_text and is_generic(item, "AnyElement") and item.tail:
                    parts.append(escape(item.tail))
            return "".join(parts)

        return write

    def item(
        self, value: Any, indent: str, children: Mapping[str, Child], *, wildcard: bool
    ) -> str:
        """One element among others, which its class has to name."""
        elements = self._writer.binding.elements
        if found := self._map(value):
            child = children.get(found.name) or (
                elements.get(found.tag or "") if wildcard else None
            )
            if child is None and not found.tag:
                child = next(
                    (children[c.__name__] for c in type(value).__mro__ if c.__name__ in children),
                    None,
                )
        elif is_generic(value, "DerivedElement"):
            child = next((c for c in children.values() if c.tag == value.qname), None)
            child = child or elements.get(value.qname) or Child(tag=value.qname)
            value = value.value
        elif wildcard and is_generic(value, "AnyElement"):
            return indent + self._any_element(value, self._prefixes.default)
        else:
            child = None
        if child is None:
            refuse_type(value, " | ".join([*children, *(["AnyElement"] if wildcard else [])]))
        tag = self._prefixes.element(child.tag)
        if child.cls is None:
            return self.untyped(value, indent, tag)
        return str(self._writer.function(child.cls)(value, indent, tag))

    def untyped(self, value: Any, indent: str, tag: str) -> str:
        if self._map(value):
            return self.derived(value, indent, tag, None)
        if is_generic(value, "AnyElement"):
            return indent + self._any_element(value, self._prefixes.default, tag)
        return f"{indent}<{tag}>{any_value(value)}</{tag}>"

    def attributes(self, values: Mapping[str, str], declared: Collection[str] = ()) -> str:
        if repeated := [tag for tag in values if tag in declared]:
            template = N_("The attribute {name} has a field of its own. Set that instead.")
            raise Refusal("python.name", template, name=local_name(repeated[0]))
        return "".join(
            format_attribute(self._prefixes.attribute(tag), text) for tag, text in values.items()
        )

    def _any_element(self, value: Any, default: str, tag: str | None = None) -> str:
        attributes, inherited = dict(value.attributes), default
        type_name = attributes.get(XSI_TYPE, "")
        if namespace_of(type_name):
            attributes[XSI_TYPE] = self._prefixes.attribute(type_name)
        elif type_name and ":" not in type_name:
            # A type with no namespace can be named only where there is no default namespace.
            if tag is not None and default:
                raise NeedsPrefixes
            tag, default = tag or self._prefixes.attribute(value.qname), ""
        if tag is None:
            namespace = namespace_of(value.qname)
            if namespace != default and self._prefixes.find(namespace):
                tag = self._prefixes.attribute(value.qname)
            else:
                tag, default = checked_name(value.qname), namespace
        declaration = format_attribute("xmlns", default) if default != inherited else ""
        parts = [escape(value.text or "")]
        for child in value.children:
            if is_generic(child, "AnyElement"):
                parts += [self._any_element(child, default), escape(child.tail or "")]
            elif isinstance(child, str):
                parts.append(escape(child))
            else:
                text = self.item(child, "", {}, wildcard=True)
                if default != self._prefixes.default:
                    end = insertion_point(text)
                    text = (
                        text[:end] + format_attribute("xmlns", self._prefixes.default) + text[end:]
                    )
                parts.append(text)
        start, body = f"<{tag}{declaration}{self.attributes(attributes)}", "".join(parts)
        return f"{start}>{body}</{tag}>" if body else f"{start}/>"
