"""Decides whether the class of a derived type can be a subclass of its base's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...runtime.binding.mapping import Slot
from .plan import PythonField


def inherit(
    base: Sequence[PythonField], own: Sequence[PythonField]
) -> tuple[list[PythonField], list[PythonField]] | None:
    """Returns the base's fields as the derived type has them, and its new ones.

    None when the base's fields cannot hold the derived content: when an extension repeats one of
    the base's elements, say. The class then stands alone, and annotations name both.
    """
    remaining = {_identity(field.slot): field for field in own}
    kept = []
    for field in base:
        slot = field.slot
        match = remaining.pop(_identity(slot), None)
        if match is None and _can_stay_empty(slot):
            kept.append(field)
        elif match is not None and _can_hold(slot, match.slot):
            narrowed = replace(slot, required=match.slot.required, default=match.slot.default)
            kept.append(replace(field, slot=narrowed))
        else:
            return None
    added = list(remaining.values())
    # Children are written in the order of the fields, so it must be the content model's.
    content_order = [_identity(field.slot) for field in own if field.slot.is_content]
    field_order = [_identity(field.slot) for field in (*kept, *added)]
    if [identity for identity in field_order if identity in content_order] != content_order:
        return None
    return kept, added


def _can_stay_empty(slot: Slot) -> bool:
    """Tells whether a subclass can inherit this field and never use it."""
    if slot.required or slot.default is not None:
        return False
    return not slot.wildcards and slot.kind not in ("text", "mixed")


def _can_hold(base: Slot, derived: Slot) -> bool:
    """Tells whether the base's field can hold every value of the derived type's field."""
    if base.codec != derived.codec or base.children != derived.children:
        return False
    if base.skipped != derived.skipped or (derived.many and not base.many):
        return False
    if derived.required:
        return True
    loses_default = base.default is not None and derived.default is None
    return not base.required and not loses_default


def _identity(slot: Slot) -> object:
    return slot.kind, slot.tag, tuple(child.tag for child in slot.children), slot.wildcards
