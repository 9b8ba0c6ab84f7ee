"""Turns a valid tree into dataclasses, with a function specialised for each class.

The tree has been validated, so these functions check nothing: a required element is simply the
next one, and a tag is looked at only where there is a choice.
"""

from __future__ import annotations

from collections.abc import Callable
from types import ModuleType
from typing import TYPE_CHECKING, Any

from ..findings import Refusal
from ..language import N_
from ..xml.names import XSI, XSI_NIL, XSI_TYPE, is_nil, resolve_qname
from ..xml.parsing import Node
from .compiling import Compiler, FunctionSource
from .generic_reader import GenericReader, derived_element, read_untyped
from .mapping import HINTS, Binding, Child, Codec, Slot
from .parse_values import ATOMIC, EnumMembers, value_reader

if TYPE_CHECKING:
    from ..schema.model import Schema


class UnreadableValue(Refusal):
    """Valid, but beyond the Python type: an integer of thousands of digits, say."""

    def __init__(self, node: Node, cause: Exception) -> None:
        template = N_("A value here is valid, but Python cannot hold it: {cause}.")
        super().__init__("value.unreadable", template, cause=cause)
        self.node = node


class Reader(Compiler):
    def __init__(self, binding: Binding, module: ModuleType, schema: Callable[[], Schema]) -> None:
        helpers = {"new": object.__new__, "is_nil": is_nil, "others": _other_attributes}
        super().__init__(binding, module, **helpers, NONE={})
        self.schema = schema
        self._children: dict[tuple[Child, bool], Callable[[Node], Any]] = {}

    def read(self, root: Node) -> Any:
        try:
            return self.item(self.binding.elements[str(root.tag)])(root)
        except (ValueError, ArithmeticError) as error:
            nodes = [root, *(frame.f_locals["e"] for frame, _ in self.frames(error))]
            raise UnreadableValue(nodes[-1], error) from None

    def item(self, child: Child, *, in_list: bool = True) -> Callable[[Node], Any]:
        """Reads one child. Among other elements only its class tells its name."""
        key = (child, in_list)
        if key not in self._children:
            with self._lock:
                source = f"lambda c: {self._child(child, in_list=in_list)}"
                self._children[key] = eval(source, self._globals)
        return self._children[key]

    def source(self, cls: str) -> FunctionSource:
        found, slots = self.binding.classes[cls], self.binding.slots(cls)
        source = FunctionSource(f"def _{cls}(e):")
        source.add(f"o = new({self.cls(cls)})")
        if found.has_hints:
            source.add(f"o.{HINTS} = None")
        # Asking lxml for one attribute costs about as much as taking them all.
        attributes = "a" if sum(slot.kind == "attribute" for slot in slots) > 1 else "e"
        if attributes == "a":
            source.add("a = e.items(); a = dict(a) if a else NONE")
        for slot in slots:
            if not slot.is_content:
                source.add(*self._simple_slot(slot, slots, attributes))
        content = [slot for slot in slots if slot.is_content]
        if found.order == "fixed" and all(slot.kind == "element" for slot in content):
            source.add(*self._sequence(content))
        else:
            filler = self.constant(
                ("content", cls), lambda: GenericReader(self, found, content).fill
            )
            source.add(f"{filler}(o, e)")
        source.add("return o")
        return source

    def _simple_slot(self, slot: Slot, slots: tuple[Slot, ...], attributes: str) -> list[str]:
        target = f"o.{slot.name} = "
        if slot.kind == "attributes":
            known = self.constant(("known", slots), lambda: frozenset(s.tag for s in slots))
            return [f"{target}others(e, {known})"]
        if slot.kind == "nil":
            return [f"{target}None if e.get({XSI_NIL!r}) is None else is_nil(e)"]
        assert slot.codec is not None
        if slot.kind == "text":
            value = self._value(slot.codec, "(e.text or '')", "e")
            return [target + (value if slot.required else f"None if is_nil(e) else {value}")]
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
        certain = [slot.required and not slot.many for slot in slots]
        if len(slots) == 1 and slots[0].many:
            return [f"o.{slots[0].name} = [{self._child(slots[0].children[0])} for c in e]"]
        first = "c = e[0]" if any(slot.required for slot in slots) else "c = next(iter(e), None)"
        tag = "; t = None if c is None else c.tag"
        lines = [first + ("" if certain[0] else tag)] if slots else []
        for index, slot in enumerate(slots):
            child, is_last = slot.children[0], index == len(slots) - 1
            value = self._child(child)
            advance = "" if is_last else "; c = c.getnext()" + ("" if certain[index + 1] else tag)
            if certain[index]:
                lines.append(f"o.{slot.name} = {value}{advance}")
            elif slot.many:
                lines.append(f"o.{slot.name} = v = []")
                lines.append(f"while t == {child.tag!r}: v.append({value}); c = c.getnext(){tag}")
            else:
                lines.append(f"if t == {child.tag!r}: o.{slot.name} = {value}{advance}")
                lines.append(f"else: o.{slot.name} = None")
        return lines

    def _child(self, child: Child, c: str = "c", *, in_list: bool = False) -> str:
        """An expression for the value of the element in the variable `c`."""
        if child.codec:
            value = self._value(child.codec, f"({c}.text or {child.default or ''!r})", c)
            return f"(None if is_nil({c}) else {value})" if child.nillable else value
        if child.cls and not child.polymorphic and child.default is None:
            return f"{self.name(child.cls)}({c})"
        return (
            f"{self.constant((child, in_list), lambda: self._object_reader(child, in_list))}({c})"
        )

    def _object_reader(self, child: Child, in_list: bool) -> Callable[[Node], Any]:
        declared = self.binding.classes[child.cls].type_name if child.cls else None

        def read(node: Node) -> Any:
            if child.default and not node.text and not len(node) and not is_nil(node):
                node.text = child.default
            name = node.get(XSI_TYPE) if child.polymorphic else None
            name = name and resolve_qname(node, name)
            if name and name != declared and (cls := self.binding.types.get(name)):
                value = self.function(cls)(node)
                is_named = not in_list or (
                    child.cls and isinstance(value, getattr(self.module, child.cls))
                )
                return value if is_named else derived_element(child.tag, value, name)
            return self.function(child.cls)(node) if child.cls else read_untyped(node)

        return read

    def _value(self, codec: Codec, text: str, node: str) -> str:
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


def _other_attributes(node: Node, known: frozenset[str]) -> dict[str, str]:
    pairs = node.items()
    return {
        tag: text for tag, text in pairs if tag not in known and not tag.startswith(f"{{{XSI}}}")
    }
