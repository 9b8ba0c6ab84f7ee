"""Gives each xs:keyref something to refer to."""

from __future__ import annotations

from collections import Counter
from itertools import islice

from ...runtime.schema.model import Identity
from ...runtime.schema.values import value_key
from ...runtime.xml.names import local_name
from ..builder.draft import Draft, ValueSlot
from ..builder.editing import Editor
from ..errors import Misfit, NoSample, Unmet
from .rows import Key, KeyRow, add_row

#: No document gets more new targets, since each may bring references of its own.
_ADDITIONS = 300


class Keyrefs:
    """For one document."""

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
        """Takes a target that there is, or else adds one, or else drops the reference."""
        known = {target.key(self._schema) for target in targets}
        used = {row.key(self._schema) for row in found}
        changed = False
        for row in found:
            if row.key(self._schema) in known:
                continue
            changed = True
            turn = self._turns[keyref.name] % max(len(targets), 1)
            self._turns[keyref.name] += 1
            options = targets[turn:] + targets[:turn]
            if any(slot in self.displaced for _, slot in row.slots()):
                options = [target for target in options if target.key(self._schema) not in used]
            self.referring.update(slot for _, slot in row.slots())
            if any(self._copy(target, row) for target in options):
                used.add(row.key(self._schema))
            elif target := self._supply(scope, keyref, row, targets, used):
                targets.append(target)
                known.add(target.key(self._schema))
                used.add(target.key(self._schema))
            elif not self._editor.discard(*row.slots()[-1]):
                refer = local_name(keyref.refer or "")
                raise unmet(keyref, row, f"needs a value that the key {refer} has too")
        return changed

    def _supply(
        self, scope: Draft, keyref: Identity, row: KeyRow, targets: list[KeyRow], used: set[Key]
    ) -> KeyRow | None:
        for target in targets:
            if target.key(self._schema) not in used and self._join(row, target):
                return target
        # Whoever spelt out the targets and the reference has more likely made a slip.
        if self._added > _ADDITIONS or (row.is_pinned() and any(t.node.given for t in targets)):
            return None
        self._added += 1
        added = add_row(self._editor, scope, keyref.refer)
        if added is None and not targets:
            added = add_row(self._editor, scope, keyref.refer, evict=True)
        return added if added and self._join(row, added) else None

    def _copy(self, source: KeyRow, row: KeyRow) -> bool:
        pairs = [(o, slot) for (_, o), (_, slot) in zip(source.slots(), row.slots(), strict=True)]
        if not all(self._can_hold(slot, origin, origin.text or "") for origin, slot in pairs):
            return False
        for origin, slot in pairs:
            if not slot.pinned:
                slot.set(origin.text or "")
        return True

    def _join(self, row: KeyRow, target: KeyRow) -> bool:
        """Gives both the same values: those of `row` if it can."""
        agreed = []
        for one, other in zip(row.slots(), target.slots(), strict=True):
            options = [one[1].text or "", other[1].text or ""]
            for node, slot in (one, other):
                if slot.simple and not self._can_share(one[1], other[1], options[0]):
                    options += islice(self._editor.builder.filler.options(node, slot), 40)
                    options += self._values.extremes(slot.simple)
            text = next((t for t in options if self._can_share(one[1], other[1], t)), None)
            if text is None:
                return False
            agreed += [(slot, text) for _, slot in (one, other) if not slot.pinned]
        for slot, text in agreed:
            slot.set(text)
        return True

    def _can_share(self, one: ValueSlot, other: ValueSlot, text: str) -> bool:
        return self._can_hold(one, other, text) and self._can_hold(other, one, text)

    def _can_hold(self, slot: ValueSlot, origin: ValueSlot, text: str) -> bool:
        """Whether `slot` can have the value that `text` has in `origin`."""
        own = slot.text or "" if slot.pinned else text
        if not (slot.simple and origin.simple):
            return own == text
        if not (
            self._values.accepts(slot.simple, own) and self._values.accepts(origin.simple, text)
        ):
            return False
        wanted = value_key(self._schema, origin.simple, text)
        return value_key(self._schema, slot.simple, own) == wanted


def unmet(identity: Identity, row: KeyRow, need: str) -> NoSample:
    cause = f"xs:{identity.kind} {local_name(identity.name)} {need}"
    if row.slots() and row.is_pinned() and row.node.place:
        shown = ", ".join(f'"{slot.text}"' for _, slot in row.slots())
        return Misfit(f"{shown} is refused: {cause}", row.node.place)
    fields = ", ".join(identity.fields)
    advice = f"An xp:example with such a value for {fields} would settle it, if there is one"
    return Unmet(f"{cause}, in {row.node.path}. {advice}", row.node.element)
