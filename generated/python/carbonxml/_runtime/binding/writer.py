"""Turns dataclasses into XML text, with a function specialised for each class.

Each takes the object, the line break and indent before it (none inside mixed content), the tag
as written, and further attributes. What is None is left out, and validation then says what is
missing.

In the compiled source `o` is the object, `n` its indent, `m` that of its children, `x` the
further attributes and `v` the value of a field.
"""

from __future__ import annotations

from collections.abc import Callable
from types import ModuleType
from typing import TYPE_CHECKING, Any
from xml.etree.ElementTree import QName

from ..findings import Refusal
from ..language import N_
from ..xml.escaping import escape, quote
from ..xml.names import XSI_NIL
from .compiling import Compiler, FunctionSource
from .format_values import ATOMIC, EnumTexts, any_value, as_list
from .generic_writer import INDENT, GenericWriter
from .lazy_fields import IteratorFailed, LazyField
from .mapping import Binding, Child, Codec, Slot
from .prefixes import WriterPrefixes
from .refusals import at_field

if TYPE_CHECKING:
    from ..schema.model import Schema

_AS_LIST = "(v if v.__class__ is list else as_list(v))"


class Writer(Compiler):
    """Writes the documents of one schema, with one choice of prefixes."""

    def __init__(
        self,
        binding: Binding,
        module: ModuleType,
        prefixes: WriterPrefixes,
        schema: Callable[[], Schema],
        *,
        converts: bool,
    ) -> None:
        """One that `converts` takes all that `python_values` does, and is slower for it."""
        self.prefixes = prefixes
        self._converts = converts
        self._item_writers: dict[Slot, Callable[[Any, str], str]] = {}
        self.generic = generic = GenericWriter(self, prefixes, schema)
        helpers = {
            "derived": generic.derived,
            "untyped": generic.untyped,
            "others": generic.attributes,
            "LazyField": LazyField,
        }
        super().__init__(binding, module, **helpers, quote=quote, as_list=as_list)

    def write(self, document: object, margin: str, fragment: Child | None = None) -> str:
        """The root element, with no namespace declarations yet.

        `margin` is BREAK, or empty for no layout. `fragment` names an object that is no document.
        """
        if fragment and fragment.cls:
            write, tag = self.function(fragment.cls), self.prefixes.element(fragment.tag)
            return self.guarded(lambda: str(write(document, margin, tag)))
        return self.guarded(lambda: self.generic.item(document, margin, {}, wildcard=True))

    def item_writer(self, slot: Slot) -> Callable[[Any, str], str]:
        """The function that writes one item of a repeated field, after a margin."""
        if slot not in self._item_writers:
            with self._lock:
                if slot.kind == "element":
                    body = self._child(slot.children[0], "i")
                else:
                    body = f"{self.constant(slot, lambda: self.generic.list_writer(slot))}([i], m)"
                self._item_writers[slot] = eval(f"lambda i, m: {body}", self._globals)
        return self._item_writers[slot]

    def guarded(self, write: Callable[[], str]) -> str:
        """Calls compiled functions, and turns what they raise into a Refusal that says where."""
        try:
            return write()
        except IteratorFailed as failure:
            error_of_program = failure.args[0]
        except (TypeError, AttributeError, ValueError) as error:
            template = N_("This value cannot be written: {cause}.")
            refusal = Refusal("python.type", template, cause=error)
            raise at_field(refusal, self.frames(error)) from None
        except RecursionError:
            template = N_("The objects contain themselves, or are nested too deeply.")
            raise Refusal("limit.depth", template) from None
        except Refusal as refusal:
            raise at_field(refusal, self.frames(refusal)) from None
        raise error_of_program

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
        attributes = ""
        content = ""
        for index, slot in enumerate(slots):
            source.slot = slot
            text = self._slot(slot, slots)
            if self._converts and slot.many and slot.kind != "mixed":
                text = f"v.marked(m) if v.__class__ is LazyField else ({text})"
            source.add(f"v = {self._field(slot)}; p{index} = {text}")
            if slot.is_content or slot.kind == "text":
                content += f"{{p{index}}}"
            else:
                attributes += f"{{p{index}}}"
        source.slot = None
        start = "{n}<{tag}{x}" + attributes
        end = "{n}</{tag}>" if indented else "</{tag}>"
        if any(slot.required and slot.kind == "element" for slot in slots):
            source.add(f"return f'{start}>{content}{end}'")
        else:
            source.add(f"b = f'{content}'", f"return f'{start}>{{b}}{end}' if b else f'{start}/>'")
        return source

    def _field(self, slot: Slot) -> str:
        """An expression for the value of a field."""
        if not self._converts:
            return f"o.{slot.name}"
        from .python_values import field_converter

        return f"{self.constant(('converter', slot), lambda: field_converter(slot))}(o)"

    def _slot(self, slot: Slot, slots: tuple[Slot, ...]) -> str:
        """An expression for the text of the field in the variable `v`."""
        if slot.kind == "element":
            return self._element_slot(slot, slots)
        if slot.is_content:
            write = self.constant(slot, lambda: self.generic.list_writer(slot))
            items = _AS_LIST if slot.many else "[] if v is None else [v]"
            indent = "''" if slot.kind == "mixed" else "m"
            return f"{write}({items}, {indent})"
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
            true = repr(f' {name}="true"')
            false = repr(f' {name}="false"')
            return f"{true} if v is True else {false} if v is False else {written}"
        return written

    def _element_slot(self, slot: Slot, slots: tuple[Slot, ...]) -> str:
        child = slot.children[0]
        if slot.many:
            items = f"''.join([{self._child(child, 'i')} for i in {_AS_LIST}])"
            return f"'' if v.__class__ is list and not v else {items}"
        element = self._child(child, "v")
        if not child.nillable:
            return f"'' if v is None else {element}"
        # None means a nil child, except in a parent that is nil itself.
        for other in slots:
            if other.kind == "nil":
                return f"'' if v is None and o.{other.name} else {element}"
        return element

    def _child(self, child: Child, v: str) -> str:
        """An expression for the element that holds the value in the variable `v`."""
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
            return (
                f"{self.constant(codec, lambda: EnumTexts(getattr(self.module, codec.name)))}[{v}]"
            )
        return f"{self.constant(codec, lambda: self._formatter(codec))}({v})"

    def _formatter(self, codec: Codec) -> Callable[[Any], str]:
        """The function that gives the escaped text of a value."""
        if codec.kind == "QName":
            return self._format_qname
        if codec.kind == "list":
            format_item = self._formatter(codec.parts[0])
            return lambda value: " ".join(_token(format_item, item) for item in as_list(value))
        if codec.kind != "union":
            return ATOMIC.get(codec.kind, any_value)
        # Of several members of one kind, the first is used.
        members = {part.kind: self._formatter(part) for part in reversed(codec.parts)}
        by_type: dict[type, Callable[[Any], str]] = {
            QName: members.get("QName", any_value),
            list: members.get("list", any_value),
            float: members.get("float", any_value),
            bytes: members.get("hexBinary") or members.get("base64Binary", any_value),
        }
        return lambda value: by_type.get(type(value), any_value)(value)

    def _format_qname(self, value: object) -> str:
        if isinstance(value, QName):
            return self.prefixes.element(value.text)
        return escape(value)


def _token(format_item: Callable[[Any], str], item: object) -> str:
    text = format_item(item)
    if not text or any(space in text for space in (" ", "\t", "\n", "&#13;")):
        template = N_("An item of a list cannot be empty or hold a space, as {item} does.")
        raise Refusal("python.type", template, item=repr(item))
    return text
