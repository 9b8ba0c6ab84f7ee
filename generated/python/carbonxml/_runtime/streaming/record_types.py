"""Finds the elements of a document that are read as objects of the classes that were asked for."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from ..binding.generic_writer import class_map
from ..binding.mapping import Child
from ..schema.model import ANY_TYPE, ComplexType
from ..schema.type_resolver import TypeResolver
from ..schema_module import SchemaModule
from ..schema_set import SchemaSet
from ..xml.names import XSI_TYPE, resolve_qname
from ..xml.parsing import Node


class RecordTypes:
    """The elements of one schema that can hold an instance of one of the classes."""

    def __init__(self, module: SchemaModule, classes: tuple[type, ...]) -> None:
        self._module = module
        self._classes = classes
        binding = module.binding
        self._wanted_types = {
            self._type_of(name) for name in binding.types.values() if self._is_wanted(name)
        }
        self._globals = {tag: one for tag, one in binding.elements.items() if self._may_fit(one)}
        #: By the key of the parent's type and the tag.
        self._children = {
            (owner.type, child.tag): child
            for owner in binding.classes.values()
            for slot in binding.slots(owner.name)
            for child in slot.children
            if self._may_fit(child)
        }
        self.tags = {*self._globals, *(tag for _, tag in self._children)}

    def _is_wanted(self, name: str) -> bool:
        return issubclass(getattr(self._module.bindings, name), self._classes)

    def _may_fit(self, child: Child) -> bool:
        if child.cls and self._is_wanted(child.cls):
            return True
        if not child.polymorphic:
            return False
        # The class of a derived type need not be a subclass, so the schema is asked.
        declared = self._module.schema.types.get(self._type_of(child.cls)) if child.cls else None
        if not isinstance(declared, ComplexType) or declared.key == ANY_TYPE:
            return bool(self._wanted_types)
        return not self._wanted_types.isdisjoint(declared.derived)

    def _declared_child(self, resolver: TypeResolver, node: Node) -> Child | None:
        declared = resolver.of(node)
        if declared is None or declared.element is None:
            return None
        parent = node.getparent()
        around = None if parent is None else resolver.of(parent)
        tag = declared.element.tag
        child = self._children.get((around.type.key, tag)) if around else None
        if child is None and declared.element.is_global:
            return self._globals.get(tag)
        return child

    def _has_wanted_type(self, child: Child, node: Node) -> bool:
        name = child.cls
        if child.polymorphic and (written := node.get(XSI_TYPE)):
            derived = self._module.binding.types.get(resolve_qname(node, written))
            if derived and (name is None or self._type_of(derived) != self._type_of(name)):
                name = derived
        return name is not None and self._is_wanted(name)

    def _may_be_other(self, child: Child) -> bool:
        """Whether some element of this declaration can be read as a class that is not wanted."""
        declared = self._module.schema.types.get(self._type_of(child.cls)) if child.cls else None
        if not isinstance(declared, ComplexType) or not self._is_wanted(child.cls or ""):
            return True
        return declared.key == ANY_TYPE or not self._wanted_types.issuperset(declared.derived)

    def _type_of(self, name: str) -> str:
        return self._module.binding.classes[name].type

    def is_record(self, resolver: TypeResolver, node: Node) -> bool:
        child = self._declared_child(resolver, node) if node.tag in self.tags else None
        return child is not None and self._has_wanted_type(child, node)

    def within(
        self, resolver: TypeResolver, root: Node
    ) -> Iterator[tuple[Node, Callable[[Node], Any]]]:
        """The records in document order, each with its reader. One inside another is part of it."""
        if not self.tags:
            return
        # Siblings of one name are alike, unless a wildcard or xsi:type can set them apart.
        alike: dict[tuple[Node | None, object], Callable[[Node], Any]] = {}
        last = None
        for node in root.iter(*self.tags):
            parent = node.getparent()
            read = alike.get((parent, node.tag))
            if read is None:
                child = self._declared_child(resolver, node)
                if child is None or not self._has_wanted_type(child, node):
                    continue
                if last is not None and last in node.iterancestors():
                    continue
                read = self._module.reader.child_reader(child, in_list=False)
                is_plain = not (child.polymorphic and self._may_be_other(child))
                if is_plain and not _has_wildcard(resolver, parent):
                    alike[parent, node.tag] = read
            last = node
            yield node, read


def _has_wildcard(resolver: TypeResolver, node: Node | None) -> bool:
    declared = None if node is None else resolver.of(node)
    if declared is None or not isinstance(declared.type, ComplexType):
        return False
    return bool(resolver.wildcards_of(declared.type))


@lru_cache(maxsize=64)
def record_types(module: SchemaModule, classes: tuple[type, ...]) -> RecordTypes:
    return RecordTypes(module, classes)


def record_classes(schemas: SchemaSet, record: object) -> tuple[type, ...]:
    """The classes that a program has asked for. Raises TypeError for any but generated ones."""
    classes = record if isinstance(record, tuple) and record else (record,)
    for cls in classes:
        if not any(_is_generated(module, cls) for module in schemas.schema_modules):
            raise TypeError(
                f"expected the generated class of an element, or a tuple of them, not {cls!r}"
            )
    return classes


def _is_generated(module: SchemaModule, cls: object) -> bool:
    """Whether it is one of the schema's own classes, and not a program's subclass."""
    bindings = sys.modules.get(f"{module.module_name}.bindings")
    if bindings is None or not isinstance(cls, type):
        return False
    found = class_map(module.binding, bindings, cls)
    return found is not None and getattr(bindings, found.name) is cls
