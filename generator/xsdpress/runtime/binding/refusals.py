"""Says in which field the writer refused a value, and which type that field takes."""

from __future__ import annotations

from collections.abc import Iterable
from types import FrameType

from ..findings import Refusal
from ..language import N_
from ..xml.names import local_name
from .mapping import Codec, Slot
from .parse_values import ATOMIC


def at_field(refusal: Refusal, frames: Iterable[tuple[FrameType, Slot | None]]) -> Refusal:
    """Gives a refusal its path and its field, from the compiled writers that it came through."""
    path = ""
    parent = None
    slot = None
    field: tuple[str, Slot] | None = None
    for frame, inner_slot in frames:
        current = frame.f_locals["o"]
        if current is not parent:
            path += "/" + frame.f_locals["tag"].rpartition(":")[2]
            if slot and slot.many:
                path += _position(current, getattr(parent, slot.name))
        parent = current
        slot = inner_slot
        if slot:
            field = (f"{type(current).__name__}.{slot.name}", slot)
    if slot and slot.kind == "attribute":
        path += f"/@{local_name(slot.tag)}"
    elif slot and slot.kind == "element":
        path += f"/{local_name(slot.children[0].tag)}"
    refusal.path = path
    if field and "expected" in refusal.values:
        refusal.template = N_("Expected {expected} but found {found} in the field {field}.")
        refusal.values["field"] = field[0]
        refusal.values["expected"] = _expected(field[1], str(refusal.values["expected"]))
    return refusal


def _position(item: object, siblings: Iterable[object]) -> str:
    """The predicate of an item in a path, such as `[2]`."""
    for position, sibling in enumerate(siblings, 1):
        if sibling is item:
            return f"[{position}]"
    return ""


def _expected(slot: Slot, wanted: str) -> str:
    """The type of the field or of one of its items. `wanted` is what the formatter asked for."""
    if slot.kind == "nil":
        return "bool"
    codec = slot.codec
    name = ""
    if slot.kind == "element":
        codec = slot.children[0].codec
        name = slot.children[0].cls or ""
    if codec:
        name = _python_type(codec)
    if not name:
        return wanted
    if wanted == "list" and slot.many:
        return f"list[{name}]"
    return name


def _python_type(codec: Codec) -> str:
    if codec.kind in ("enum", "QName"):
        return codec.name or "QName"
    parts = " | ".join(dict.fromkeys(map(_python_type, codec.parts)))
    if codec.kind == "list":
        return f"list[{parts}]"
    return parts or ATOMIC[codec.kind][0].__name__
