"""Turns a valid tree into dataclasses, with a function specialised for each class.

The tree has been validated, so these functions check nothing: a required element is simply the
next one, and a tag is looked at only where there is a choice.

In the compiled source `e` is the element, `o` its object, `a` its attributes, `c` the current
child, `t` that child's tag and `v` a value.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import zip_longest
from types import ModuleType
from typing import TYPE_CHECKING, Any

from ..findings import Refusal
from ..language import N_
from ..xml.names import XSI, XSI_NIL, XSI_TYPE, attributes_of, is_nil, resolve_qname
from ..xml.parsing import Node
from .any_elements import AnyElementReader
from .compiling import Compiler, FunctionSource
from .generic_reader import GenericReader, derived_element
from .mapping import HINTS, Binding, Child, ClassMap, Codec, Slot
from .parse_values import ATOMIC, EnumMembers, value_reader

if TYPE_CHECKING:
    from ..schema.model import Schema


class UnreadableValue(Refusal):
    """A value that passed the validator but has no Python form, such as a 5,000-digit integer."""

    def __init__(self, node: Node, cause: Exception) -> None:
        template = N_("A value here passed the validator, but Python cannot read it: {cause}.")
        super().__init__("value.unreadable", template, cause=cause)
        self.node = node


class Reader(Compiler):
    """Reads the documents of one schema."""

    def __init__(
        self,
        binding: Binding,
        module: ModuleType,
        schema: Callable[[], Schema],
        *,
        is_lenient: bool = False,
    ) -> None:
        """A lenient one reads an unfinished document, and gives None for what is lacking."""
        self._is_lenient = is_lenient
        helpers = {"new": object.__new__, "is_nil": is_nil, "others": _other_attributes}
        super().__init__(binding, module, **helpers, NONE={})
        self.schema = schema
        self._any_elements = AnyElementReader(binding, schema)
        self._children: dict[tuple[Child, bool], Callable[[Node], Any]] = {}

    def read(self, root: Node, fragment: Child | None = None) -> Any:
        """The object of a global element, or of the element that `fragment` describes."""
        try:
            if fragment:
                return self.child_reader(fragment, in_list=False)(root)
            return self.child_reader(self.binding.elements[str(root.tag)])(root)
        except (ValueError, ArithmeticError) as error:
            nodes = [root, *(frame.f_locals["e"] for frame, _ in self.frames(error))]
            raise UnreadableValue(nodes[-1], error) from None
        finally:
            self._any_elements.forget_tree()

    def child_reader(self, child: Child, *, in_list: bool = True) -> Callable[[Node], Any]:
        """The function that reads one child. In a list, only its class tells its name."""
        key = (child, in_list)
        if key not in self._children:
            with self._lock:
                source = f"lambda c: {self._child(child, in_list=in_list)}"
                self._children[key] = eval(source, self._globals)
        return self._children[key]

    def source(self, cls: str) -> FunctionSource:
        found = self.binding.classes[cls]
        slots = self.binding.slots(cls)
        source = FunctionSource(f"def _{cls}(e):")
        source.add(f"o = new({self.cls(cls)})")
        if found.has_hints:
            source.add(f"o.{HINTS} = None")
        # Asking lxml for one attribute costs about as much as taking them all.
        attributes = "e"
        if sum(slot.kind == "attribute" for slot in slots) > 1:
            attributes = "a"
            source.add("a = e.items(); a = dict(a) if a else NONE")
        for slot in slots:
            if not slot.is_content:
                source.add(*self._simple_slot(slot, slots, attributes))
        content = [slot for slot in slots if slot.is_content]
        is_sequence = found.order == "fixed" and all(slot.kind == "element" for slot in content)
        if is_sequence and not (self._is_lenient and content):
            source.add(*self._sequence(content))
        else:
            filler = self.constant(("content", cls), lambda: self._generic_reader(found).fill)
            source.add(f"{filler}(o, e)")
        source.add("return o")
        return source

    def _generic_reader(self, class_map: ClassMap) -> GenericReader:
        any_element = self._any_elements.read
        return GenericReader(self.binding, class_map, self.child_reader, any_element, self.schema)

    def _simple_slot(self, slot: Slot, slots: tuple[Slot, ...], attributes: str) -> list[str]:
        """The lines that read a field which holds no child elements."""
        target = f"o.{slot.name} = "
        if slot.kind == "attributes":
            known = self.constant(("known", slots), lambda: frozenset(s.tag for s in slots))
            return [f"{target}others(e, {known})"]
        if slot.kind == "nil":
            return [f"{target}None if e.get({XSI_NIL!r}) is None else is_nil(e)"]
        assert slot.codec is not None
        if slot.kind == "text":
            value = self._value(slot.codec, "(e.text or '')", "e")
            if slot.required:
                return [target + value]
            return [f"{target}None if is_nil(e) else {value}"]
        get = f"{attributes}.get({slot.tag!r}"
        if slot.default is not None:
            return [target + self._value(slot.codec, f"{get}, {slot.default!r})", "e")]
        if slot.required or slot.codec.kind == "preserve":
            return [target + self._value(slot.codec, f"{get})", "e")]
        return [
            f"v = {get})",
            f"{target}v if v is None else {self._value(slot.codec, 'v', 'e')}",
        ]

    def _sequence(self, slots: list[Slot]) -> list[str]:
        """The lines that read children which come in the order of their fields."""
        if not slots:
            return []
        if len(slots) == 1 and slots[0].many:
            return [f"o.{slots[0].name} = [{self._child(slots[0].children[0])} for c in e]"]
        if any(slot.required for slot in slots):
            lines = ["c = e[0]" + _peek(slots[0])]
        else:
            lines = ["c = next(iter(e), None)" + _peek(slots[0])]
        for slot, following in zip_longest(slots, slots[1:]):
            child = slot.children[0]
            value = self._child(child)
            advance = ""
            if following:
                advance = "; c = c.getnext()" + _peek(following)
            if slot.many:
                lines.append(f"o.{slot.name} = v = []")
                lines.append(
                    f"while t == {child.tag!r}: v.append({value}); c = c.getnext(){_peek(slot)}"
                )
            elif slot.required:
                lines.append(f"o.{slot.name} = {value}{advance}")
            else:
                lines.append(f"if t == {child.tag!r}: o.{slot.name} = {value}{advance}")
                lines.append(f"else: o.{slot.name} = None")
        return lines

    def _child(self, child: Child, c: str = "c", *, in_list: bool = False) -> str:
        """An expression for the value of the element in the variable `c`."""
        if child.codec:
            value = self._value(child.codec, f"({c}.text or {child.default or ''!r})", c)
            if child.nillable:
                return f"(None if is_nil({c}) else {value})"
            return value
        if child.cls and not child.polymorphic and child.default is None:
            return f"{self.name(child.cls)}({c})"
        return (
            f"{self.constant((child, in_list), lambda: self._object_reader(child, in_list))}({c})"
        )

    def _object_reader(self, child: Child, in_list: bool) -> Callable[[Node], Any]:
        """Reads a child that may have a default, an xsi:type or no class of its own."""
        declared = self.binding.classes[child.cls].type_name if child.cls else None

        def read(node: Node) -> Any:
            if child.default and not node.text and not len(node) and not is_nil(node):
                node.text = child.default
            if child.polymorphic and (written := node.get(XSI_TYPE)):
                type_name = resolve_qname(node, written)
                cls = self.binding.types.get(type_name)
                if cls and type_name != declared:
                    value = self.function(cls)(node)
                    if in_list and not self._is_instance(value, child.cls):
                        return derived_element(child.tag, value, type_name)
                    return value
            if child.cls:
                return self.function(child.cls)(node)
            return self._any_elements.untyped(node, has_alternatives=child.has_alternatives)

        return read

    def _is_instance(self, value: object, cls: str | None) -> bool:
        return cls is not None and isinstance(value, getattr(self.module, cls))

    def _value(self, codec: Codec, text: str, node: str) -> str:
        """An expression that converts the expression `text`, found in the variable `node`."""
        if codec.kind == "preserve":
            return text
        if codec.kind in ATOMIC:
            return f"{self.constant(codec, lambda: ATOMIC[codec.kind][1])}({text})"
        if codec.kind == "enum":
            members = self.constant(
                codec, lambda: EnumMembers(getattr(self.module, codec.name), codec)
            )
            return f"{members}[{text}]"
        enums = self.module.__dict__.__getitem__
        read = self.constant(codec, lambda: value_reader(codec, enums, self.schema))
        return f"{read}({text}, {node})"


def _peek(slot: Slot) -> str:
    """The statement that notes the tag of the next child, unless it must be that of `slot`."""
    if slot.required and not slot.many:
        return ""
    return "; t = None if c is None else c.tag"


def _other_attributes(node: Node, known: frozenset[str]) -> dict[str, str]:
    pairs = attributes_of(node)
    return {
        tag: text for tag, text in pairs if tag not in known and not tag.startswith(f"{{{XSI}}}")
    }
