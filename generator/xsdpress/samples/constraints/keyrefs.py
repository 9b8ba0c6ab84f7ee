"""Gives each xs:keyref something to refer to."""

from __future__ import annotations

from collections import Counter
from itertools import islice

from ...runtime.schema.model import Identity
from ...runtime.schema.values import value_key
from ...runtime.xml.names import local_name
from ..builder.draft import Draft, ValueSlot
from ..builder.editing import Editor
from ..errors import ConstraintNotMet, NoSample, OutlineRefused
from .rows import Key, KeyRow, add_row

#: No document gets more new targets, since each may bring references of its own.
_MAX_NEW_TARGETS = 300


class KeyrefSolver:
    """Makes the keyrefs of one document match its keys."""

    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self._schema = editor.builder.schema
        self._values = editor.builder.values
        #: The slots that were pointed at a target, and those that had to be unique and lost it.
        self.referring: set[ValueSlot] = set()
        self.displaced: set[ValueSlot] = set()
        self._turns: Counter[str] = Counter()
        self._added = 0

    def resolve(
        self, scope: Draft, keyref: Identity, found: list[KeyRow], targets: list[KeyRow]
    ) -> bool:
        """Points each row at an existing target, or a new one, or drops it. True on a change."""
        known = {target.key(self._schema) for target in targets}
        used = {row.key(self._schema) for row in found}
        changed = False
        for row in found:
            if row.key(self._schema) in known:
                continue
            changed = True
            options = self._targets_to_try(keyref, row, targets, used)
            self.referring.update(slot for _, slot in row.slots())
            if any(self._copy(target, row) for target in options):
                used.add(row.key(self._schema))
            elif target := self._make_target(scope, keyref, row, targets, used):
                targets.append(target)
                known.add(target.key(self._schema))
                used.add(target.key(self._schema))
            elif not self._editor.discard(*row.slots()[-1]):
                refer = local_name(keyref.refer or "")
                raise identity_failure(keyref, row, f"needs a value that the key {refer} has too")
        return changed

    def _targets_to_try(
        self, keyref: Identity, row: KeyRow, targets: list[KeyRow], used: set[Key]
    ) -> list[KeyRow]:
        """The targets in round-robin order, so that the references spread over them."""
        turn = self._turns[keyref.name] % max(len(targets), 1)
        self._turns[keyref.name] += 1
        options = targets[turn:] + targets[:turn]
        if any(slot in self.displaced for _, slot in row.slots()):
            return [target for target in options if target.key(self._schema) not in used]
        return options

    def _make_target(
        self, scope: Draft, keyref: Identity, row: KeyRow, targets: list[KeyRow], used: set[Key]
    ) -> KeyRow | None:
        """Makes a target match the row: one that nothing refers to, or else a new one."""
        for target in targets:
            if target.key(self._schema) not in used and self._join(row, target):
                return target
        # When the user wrote both the targets and the reference, a mismatch is likely a typo.
        if self._added > _MAX_NEW_TARGETS or (
            row.is_pinned() and any(t.node.given for t in targets)
        ):
            return None
        self._added += 1
        added = add_row(self._editor, scope, keyref.refer)
        if added is None and not targets:
            added = add_row(self._editor, scope, keyref.refer, evict=True)
        if added and self._join(row, added):
            return added
        return None

    def _copy(self, source: KeyRow, row: KeyRow) -> bool:
        """Gives `row` the values of `source`, if it can hold them all."""
        fields = zip(source.slots(), row.slots(), strict=True)
        pairs = [(origin, slot) for (_, origin), (_, slot) in fields]
        if not all(self._can_hold(slot, origin, origin.text or "") for origin, slot in pairs):
            return False
        for origin, slot in pairs:
            if not slot.pinned:
                slot.set(origin.text or "")
        return True

    def _join(self, row: KeyRow, target: KeyRow) -> bool:
        """Gives both the same values: those of `row` if it can."""
        agreed = []
        for reference, key in zip(row.slots(), target.slots(), strict=True):
            text = self._shared_text(reference, key)
            if text is None:
                return False
            agreed += [(slot, text) for _, slot in (reference, key) if not slot.pinned]
        for slot, text in agreed:
            slot.set(text)
        return True

    def _shared_text(
        self, reference: tuple[Draft, ValueSlot], key: tuple[Draft, ValueSlot]
    ) -> str | None:
        """A text that both slots can have, if one is found."""
        _, reference_slot = reference
        _, key_slot = key
        own = reference_slot.text or ""
        if self._can_share(reference_slot, key_slot, own):
            return own
        options = [key_slot.text or ""]
        for node, slot in (reference, key):
            if slot.simple:
                options += islice(self._editor.builder.chooser.options(node, slot), 40)
                options += self._values.extremes(slot.simple)
        shared = (text for text in options if self._can_share(reference_slot, key_slot, text))
        return next(shared, None)

    def _can_share(self, one: ValueSlot, other: ValueSlot, text: str) -> bool:
        return self._can_hold(one, other, text) and self._can_hold(other, one, text)

    def _can_hold(self, slot: ValueSlot, origin: ValueSlot, text: str) -> bool:
        """Whether `slot` can have the value that `text` has in `origin`."""
        own = text
        if slot.pinned:
            own = slot.text or ""
        if not (slot.simple and origin.simple):
            return own == text
        if not (
            self._values.accepts(slot.simple, own) and self._values.accepts(origin.simple, text)
        ):
            return False
        wanted = value_key(self._schema, origin.simple, text)
        return value_key(self._schema, slot.simple, own) == wanted


def identity_failure(identity: Identity, row: KeyRow, need: str) -> NoSample:
    """The error for a row that cannot be made to meet its constraint."""
    cause = f"xs:{identity.kind} {local_name(identity.name)} {need}"
    if row.slots() and row.is_pinned() and row.node.place:
        shown = ", ".join(f'"{slot.text}"' for _, slot in row.slots())
        return OutlineRefused(f"{shown} is refused: {cause}", row.node.place)
    fields = ", ".join(identity.fields)
    advice = f"An xp:example with such a value for {fields} would settle it, if there is one"
    return ConstraintNotMet(f"{cause}, in {row.node.path}. {advice}", row.node.element)
