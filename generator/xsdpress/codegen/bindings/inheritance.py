"""Decides whether the class of a derived type can be a subclass of its base's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...runtime.binding.mapping import Slot
from .plan import PythonField


def inherit(
    base: Sequence[PythonField], own: Sequence[PythonField]
) -> tuple[list[PythonField], list[PythonField]] | None:
    """The base's fields as the derived type has them, and its new ones.

    None when the base's fields cannot hold the derived content: when an extension repeats one of
    the base's elements, say. The class then stands alone, and annotations name both.
    """
    remaining = {_identity(field.slot): field for field in own}
    kept = []
    for field in base:
        slot = field.slot
        if (match := remaining.pop(_identity(slot), None)) is None:
            if (
                slot.required
                or slot.default is not None
                or slot.wildcards
                or slot.kind in ("text", "mixed")
            ):
                return None
            kept.append(field)
            continue
        theirs = match.slot
        alike = (slot.codec, slot.children, slot.skipped) == (
            theirs.codec,
            theirs.children,
            theirs.skipped,
        )
        if not alike or (theirs.many and not slot.many) or (slot.required and not theirs.required):
            return None
        if slot.default is not None and theirs.default is None and not theirs.required:
            return None
        kept.append(
            replace(field, slot=replace(slot, required=theirs.required, default=theirs.default))
        )
    added = list(remaining.values())
    wanted = [_identity(field.slot) for field in own if field.slot.is_content]
    present = [_identity(field.slot) for field in (*kept, *added)]
    return (
        (kept, added)
        if [identity for identity in present if identity in wanted] == wanted
        else None
    )


def _identity(slot: Slot) -> object:
    return slot.kind, slot.tag, tuple(child.tag for child in slot.children), slot.wildcards
