"""Turns dataclasses into XML text, with a function specialised for each class.

Each takes the object, the line break and indent before it (none inside mixed content), the tag
as written, and further attributes. What is None is left out, and validation then says what is
missing.
"""

from __future__ import annotations

from collections.abc import Callable
from types import ModuleType
from typing import Any
from xml.etree.ElementTree import QName

from ..findings import Refusal
from ..language import N_
from ..xml.escaping import escape, quote
from ..xml.names import XSI_NIL, local_name
from .compiling import Compiler, FunctionSource
from .format_values import ATOMIC, Codes, any_value, as_list
from .generic_writer import GenericWriter
from .mapping import Binding, Child, Codec, Slot
from .prefixes import WriterPrefixes

#: Stand for a line break and an indent. XML has no such characters, so no text holds them, and
#: the document can be validated without its layout, which is half of its nodes.
BREAK, INDENT = "\x01", "\x02\x02"


class Writer(Compiler):
    def __init__(self, binding: Binding, module: ModuleType, prefixes: WriterPrefixes) -> None:
        self.prefixes = prefixes
        self.loose = loose = GenericWriter(self)
        helpers = {"derived": loose.derived, "untyped": loose.untyped, "others": loose.attributes}
        super().__init__(binding, module, **helpers, quote=quote, as_list=as_list)

    def write(self, document: object) -> str:
        """The root element, with no namespace declarations yet."""
        try:
            return self.loose.item(document, BREAK, {}, wildcard=True)
        except (TypeError, AttributeError, ValueError) as error:
            template = N_("This value cannot be written: {cause}.")
            raise self._placed(Refusal("python.type", template, cause=error), error) from None
        except RecursionError:
            template = N_("The objects contain themselves, or are nested too deeply.")
            raise Refusal("limit.depth", template) from None
        except Refusal as refusal:
            raise self._placed(refusal, refusal) from None

    def _placed(self, refusal: Refusal, error: Exception) -> Refusal:
        steps: list[str] = []
        parent, slot = None, None
        for frame, inner in self.frames(error):
            current = frame.f_locals["o"]
            if current is not parent:
                siblings: list[object] = getattr(parent, slot.name) if slot and slot.many else []
                index = next((i for i, item in enumerate(siblings, 1) if item is current), None)
                steps.append(
                    frame.f_locals["tag"].rpartition(":")[2] + (f"[{index}]" if index else "")
                )
            parent, slot = current, inner
        if slot and slot.kind in ("attribute", "element"):
            steps.append(
                f"@{local_name(slot.tag)}" if slot.tag else local_name(slot.children[0].tag)
            )
        refusal.path = "".join(f"/{step}" for step in steps)
        return refusal

    def source(self, cls: str) -> FunctionSource:
        slots = self.binding.slots(cls)
        source = FunctionSource(f"def _{cls}(o, n, tag, x='', checked=False):")
        source.add(
            f"if o.__class__ is not {self.cls(cls)} and not checked:",
            f"    return derived(o, n, tag, {cls!r})",
        )
        indented = any(slot.is_content and slot.kind != "mixed" for slot in slots)
        if indented:
            source.add(f"m = n and n + {INDENT!r}")
        attributes, content = "", ""
        for index, slot in enumerate(slots):
            source.slot = slot
            source.add(f"v = o.{slot.name}; p{index} = {self._slot(slot, slots)}")
            if slot.is_content or slot.kind == "text":
                content += f"{{p{index}}}"
            else:
                attributes += f"{{p{index}}}"
        source.slot = None
        start, end = f"{{n}}<{{tag}}{{x}}{attributes}", ("{n}" if indented else "") + "</{tag}>"
        if any(slot.required and slot.kind == "element" for slot in slots):
            source.add(f"return f'{start}>{content}{end}'")
        else:
            source.add(f"b = f'{content}'", f"return f'{start}>{{b}}{end}' if b else f'{start}/>'")
        return source

    def _slot(self, slot: Slot, slots: tuple[Slot, ...]) -> str:
        """An expression for the text of the field in the variable `v`."""
        items = "(v if v.__class__ is list else as_list(v))"
        if slot.kind == "element":
            child = slot.children[0]
            if slot.many:
                return f"''.join([{self._child(child, 'i')} for i in {items}]) if v != [] else ''"
            one = self._child(child, "v")
            if not child.nillable:
                return f"'' if v is None else {one}"
            # None means a nil child, except in a parent that is nil itself.
            nil = next((other.name for other in slots if other.kind == "nil"), None)
            return f"'' if v is None and o.{nil} else {one}" if nil else one
        if slot.is_content:
            write = self.constant(slot, lambda: self.loose.writer(slot))
            indent = "''" if slot.kind == "mixed" else "m"
            return f"{write}({items if slot.many else '[] if v is None else [v]'}, {indent})"
        if slot.kind == "attributes":
            known = self.constant(("known", slots), lambda: {s.tag for s in slots})
            return f"others(v, {known}) if v else ''"
        codec = slot.codec or Codec(kind="boolean")
        value = self._value(codec, "v")
        if slot.kind == "text":
            return f"'' if v is None else {value}"
        name = self.prefixes.attribute(slot.tag or XSI_NIL)
        written = f"""'' if v is None else f' {name}="{{quote({value})}}"'"""
        if codec.kind == "boolean":
            true, false = repr(f' {name}="true"'), repr(f' {name}="false"')
            return f"{true} if v is True else {false} if v is False else {written}"
        return written

    def _child(self, child: Child, v: str) -> str:
        tag = self.prefixes.element(child.tag)
        if child.cls:
            return f"{self.name(child.cls)}({v}, m, {tag!r})"
        if child.codec is None:
            return f"untyped({v}, m, {tag!r})"
        element = f"f'{{m}}<{tag}>{{{self._value(child.codec, v)}}}</{tag}>'"
        if not child.nillable:
            return element
        nil = f"""f'{{m}}<{tag} {self.prefixes.attribute(XSI_NIL)}="true"/>'"""
        return f"({nil} if {v} is None else {element})"

    def _value(self, codec: Codec, v: str) -> str:
        if codec.kind == "enum":
            return f"{self.constant(codec, lambda: Codes(getattr(self.module, codec.name)))}[{v}]"
        return f"{self.constant(codec, lambda: self._speller(codec))}({v})"

    def _speller(self, codec: Codec) -> Callable[[Any], str]:
        if codec.kind == "QName":
            return lambda v: self.prefixes.element(v.text) if isinstance(v, QName) else escape(v)
        parts = {part.kind: self._speller(part) for part in reversed(codec.parts)}
        if codec.kind == "list":
            return lambda value: " ".join(
                _token(parts[codec.parts[0].kind], i) for i in as_list(value)
            )
        if codec.kind != "union":
            return ATOMIC.get(codec.kind, any_value)
        special = {
            QName: "QName",
            list: "list",
            bytes: "hexBinary" if "hexBinary" in parts else "base64Binary",
        }
        return lambda value: parts.get(special.get(type(value), ""), any_value)(value)


def _token(spell: Callable[[Any], str], item: object) -> str:
    text = spell(item)
    if not text or any(space in text for space in (" ", "\t", "\n", "&#13;")):
        template = N_("An item of a list cannot be empty or hold a space, as {item} does.")
        raise Refusal("python.type", template, item=repr(item))
    return text
