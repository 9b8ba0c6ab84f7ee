"""Makes a draft meet its xs:unique, xs:key and xs:keyref constraints."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, product

from ...runtime.schema.model import ANY_TYPE, Identity
from ..builder.draft import Draft, ValueSlot
from ..builder.editing import Editor
from .keyrefs import KeyrefSolver, identity_failure
from .rows import Key, KeyRow, add_field, rows
from .selecting import Scope


class IdentitySolver:
    """Changes, adds and removes values of one document until its identity constraints hold."""

    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self._chooser = editor.builder.chooser
        self._schema = editor.builder.schema
        self._keyrefs = KeyrefSolver(editor)

    def repair(self, root: Draft) -> bool:
        """One pass. True if it changed anything, and so may have broken something else."""
        changed = False
        for node in [node for node in root.walk() if node.element and node.element.identities]:
            assert node.element
            scope = Scope(node)
            for identity in sorted(node.element.identities, key=lambda one: one.kind == "keyref"):
                edits = self._editor.edits
                changed |= self._repair(scope, identity)
                if self._editor.edits != edits:
                    scope = Scope(node)
        return changed

    def _repair(self, scope: Scope, identity: Identity) -> bool:
        found = rows(scope, identity)
        repaired = [row for row in found if self._repair_fields(row, identity)]
        if repaired:
            return True
        found = [row for row in found if row.slots()]
        if not found:
            return False
        if identity.kind != "keyref":
            return self._make_distinct(identity, found)
        return self._repair_keyref(scope, identity, found)

    def _repair_keyref(self, scope: Scope, identity: Identity, found: list[KeyRow]) -> bool:
        key, tables = _tables(scope, identity.refer)
        targets = list({row.node: row for table in tables for row in table}.values())
        if key and self._make_distinct(key, targets):
            return True
        # Of the tables of several inner elements, xmlschema remembers only the last.
        if tables and not any(row.is_pinned() or row.node.given for row in found):
            targets = tables[-1]
        return self._keyrefs.resolve(scope.node, identity, found, targets)

    def _repair_fields(self, row: KeyRow, identity: Identity) -> bool:
        """Repairs the first field that selects several values, or in a key none. True if any."""
        editor = self._editor
        is_key = identity.kind == "key"
        for field, cells in zip(identity.fields, row.fields, strict=True):
            if len(cells) > 1:
                repaired = any(editor.discard(*cell) for cell in reversed(cells))
                is_allowed = False
            elif cells and cells[0].slot:
                continue
            elif cells:
                node = cells[0].node
                repaired = self._give_value(node) or editor.discard(node)
                is_allowed = node.nil and not is_key
            elif is_key:
                repaired = add_field(editor, row.node, identity, field) or editor.discard(row.node)
                is_allowed = False
            else:
                repaired = add_field(editor, row.node, identity, field, implied_only=True)
                is_allowed = True
            if repaired:
                return True
            if not is_allowed:
                raise identity_failure(identity, row, f"needs exactly one value at {field}")
        return False

    def _give_value(self, node: Draft) -> bool:
        """Gives a value to an element that is nil, or to an xs:anyType by way of xsi:type."""
        if node.given or node.type is None:
            return False
        if node.type.key == ANY_TYPE:
            self._editor.edits += 1
            node.become(Draft(node.tag, type=self._schema.types["xs:string"], retyped=True))
        if simple := self._schema.value_type(node.type.key):
            node.nil = False
            node.value = ValueSlot(simple=simple, declaration=node.element)
            self._chooser.fill(node)
        return simple is not None

    def _make_distinct(self, identity: Identity, found: list[KeyRow]) -> bool:
        """Changes or removes the rows that repeat a key. True if there were any."""
        taken = {row.key(self._schema) for row in found}
        if len(taken) == len(found):
            return False
        seen: set[Key] = set()
        streams: dict[tuple[int, int], Iterator[str]] = {}
        for row in sorted(found, key=lambda row: not row.is_pinned()):
            if row.key(self._schema) not in seen or self._vary(row, taken, streams):
                seen.add(row.key(self._schema))
            elif not any(self._editor.discard(*cell) for cell in row.slots()):
                raise identity_failure(identity, row, "needs a different value each time")
        return True

    def _vary(
        self, row: KeyRow, taken: set[Key], streams: dict[tuple[int, int], Iterator[str]]
    ) -> bool:
        """Gives a row a key that is not taken. True if it could.

        `streams` lets one row go on where the last left off, or many rows would take ages.
        """
        free = [(node, slot) for node, slot in reversed(row.slots()) if not slot.pinned]
        free.sort(key=lambda cell: cell[1] in self._keyrefs.referring)

        def try_texts(slots: list[ValueSlot], texts: tuple[str, ...]) -> bool:
            """Sets the texts, and takes the key that they make. True if it is new."""
            for slot, text in zip(slots, texts, strict=True):
                slot.set(text)
            size = len(taken)
            taken.add(row.key(self._schema))
            return len(taken) > size

        for node, slot in free:
            before = slot.text or ""
            key = (id(slot.declaration), id(slot.simple))
            stream = streams.setdefault(key, self._chooser.options(node, slot))
            if any(try_texts([slot], (text,)) for text in islice(stream, 4 * len(taken) + 8)):
                if slot in self._keyrefs.referring:
                    self._keyrefs.displaced.add(slot)
                return True
            slot.text = before
        # Fields with few values each may still have a combination that is free.
        options = [list(islice(self._chooser.options(*cell), 30)) for cell in free]
        slots = [slot for _, slot in free]
        return any(try_texts(slots, texts) for texts in islice(product(*options), 2000))


def _tables(scope: Scope, name: str | None) -> tuple[Identity | None, list[list[KeyRow]]]:
    """The named key, and its rows in `scope`, or else in each inner element that declares it."""
    key = None
    tables = []
    for node, key in scope.holders.get(name or "", ()):
        key_scope = scope if node is scope.node else Scope(node)
        tables.append([row for row in rows(key_scope, key) if row.slots()])
        if any(tables) and node is scope.node:
            break
    return key, tables
