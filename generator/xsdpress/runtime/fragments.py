"""Fragments: elements that are read or written alone, though they are not whole documents."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from .binding.mapping import Child, ClassMap
from .schema.model import ComplexType, Element
from .schema.type_resolver import TypeResolver
from .schema_module import SchemaModule
from .validation.validator import Validator
from .xml.names import clark, local_name, namespace_of

_MOST_MODULES = 64


class FragmentModule(SchemaModule):
    """A view of a schema in which one element is the only document.

    Whatever checks, reads or writes the documents of a SchemaModule does so for the fragment.
    """

    def __init__(self, whole: SchemaModule, child: Child, element: Element) -> None:
        vars(self).update(vars(whole))
        self.fragment = child
        self.roots = (child.tag,)
        self.tags = frozenset(self.roots)
        self.binding = whole.binding
        self.reader = whole.reader
        self.schema = whole.schema
        self._whole = whole
        self._element = element
        vars(self).pop("validator", None)
        if not element.is_global:
            elements = {**whole.schema.elements, child.tag: element}
            self.schema = replace(whole.schema, elements=elements)
            self.rules = ()  # They are about whole documents.

    @cached_property
    def validator(self) -> Validator:
        if self._element.is_global:
            return self._whole.validator
        from .validation.fragment_validator import FragmentValidator

        return FragmentValidator(self._whole.validator.bundle, self._whole.schema, self._element)


class _Use(NamedTuple):
    """An element that can hold an object of some class."""

    child: Child
    element: Element
    #: The element has a base type, so the object needs an xsi:type.
    is_derived: bool


class ClassElements:
    """The elements that the objects of one generated class can be."""

    def __init__(self, whole: SchemaModule, class_map: ClassMap) -> None:
        self._whole = whole
        self._class_map = class_map
        self._modules: dict[str, FragmentModule] = {}
        self._uses: dict[str, _Use] = {}
        # Of several declarations of one name, the one that asks the least is taken.
        for use in sorted(self._all_uses(), key=_strictness):
            self._uses.setdefault(use.child.tag, use)

    @cached_property
    def tags(self) -> list[str]:
        """Those of the class's own type or, if there are none, those of its base types."""
        own = [tag for tag, use in self._uses.items() if not use.is_derived]
        return sorted(own or self._uses)

    def has(self, name: str | None) -> bool:
        """Whether one of the elements has this tag or local name."""
        return any(name in (tag, local_name(tag)) for tag in self._uses)

    def module(self, tag: str) -> FragmentModule | None:
        """The view for the element `tag`. A type that no element has can take any name."""
        if tag not in self._modules:
            use = self._uses.get(tag)
            found = self._class_map
            if use is None and (self._uses or not found.type_name):
                return None
            if use is None:
                child = Child(tag=tag, cls=found.name, polymorphic=True)
                use = _Use(child, Element(key=found.type, tag=tag, type=found.type), False)
            if len(self._modules) >= _MOST_MODULES:
                self._modules = {}
            self._modules[tag] = FragmentModule(self._whole, use.child, use.element)
        return self._modules[tag]

    def named(self, name: str | None) -> FragmentModule:
        """The view for the `name` option. Raises TypeError or ValueError if it settles nothing."""
        cls = self._class_map.name
        if name is None:
            tags = self.tags
        else:
            tags = [tag for tag in self._uses if name in (tag, local_name(tag))]
            if name in tags or (not self._uses and namespace_of(name)):
                tags = [name]
            elif not self._uses:
                tags = [clark(namespace_of(self._class_map.type_name or ""), name)]
        if len(tags) == 1 and (module := self.module(tags[0])):
            return module
        choices = _readable(tags or self.tags)
        if name is not None and not tags:
            raise ValueError(f"name: {cls} is not written as {name!r}, but as {choices}")
        if tags:
            raise TypeError(f"{cls} is the class of several elements. Pass name= with {choices}")
        raise TypeError(f"{cls} is the class of no element. Pass name= with a name for it")

    def _all_uses(self) -> list[_Use]:
        binding = self._whole.binding
        schema = self._whole.schema
        resolver = TypeResolver(schema)
        uses = []
        for child in binding.elements.values():
            if (is_derived := self._fit(child)) is not None:
                uses.append(_Use(child, schema.elements[child.tag], is_derived))
        for owner in binding.classes.values():
            parent = schema.types.get(owner.type)
            for child in (child for slot in owner.slots for child in slot.children):
                is_derived = self._fit(child)
                if is_derived is not None and isinstance(parent, ComplexType):
                    element = resolver.children(parent).get(child.tag)
                    if element and not element.is_global:
                        uses.append(_Use(child, element, is_derived))
        return uses

    def _fit(self, child: Child) -> bool | None:
        """None if `child` cannot hold the class, or else whether it takes an xsi:type."""
        if child.cls is None:
            return None
        bindings = self._whole.bindings
        declared = self._whole.binding.classes[child.cls].type
        if declared == self._class_map.type:
            is_same = issubclass(
                getattr(bindings, child.cls), getattr(bindings, self._class_map.name)
            )
            return False if is_same else None
        if child.polymorphic and self._class_map.tag is None:
            derived = getattr(self._whole.schema.types.get(declared), "derived", ())
            if self._class_map.type in derived:
                return True
        return None


def _strictness(use: _Use) -> tuple[bool, bool, int, bool]:
    element = use.element
    return (use.is_derived, not element.is_global, len(element.identities), not element.nillable)


def _readable(tags: list[str]) -> str:
    """The names as `name` takes them: local ones, unless those do not tell them apart."""
    names = [local_name(tag) for tag in tags]
    if len(set(names)) < len(names):
        names = tags
    return " or ".join(map(repr, names))
