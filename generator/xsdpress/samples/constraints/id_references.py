"""Makes the IDs of a draft distinct, and points each IDREF at one."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice, product

from ...runtime.schema.ids import id_tokens
from ...runtime.schema.model import ComplexType, Type
from ...runtime.xml.names import tokens
from ..builder.draft import Draft, ValueSlot
from ..builder.editing import Editor
from ..builder.routes import reachable
from ..errors import ConstraintNotMet, NoSample, OutlineRefused


class IdReferenceSolver:
    """Changes, adds and removes values of one document until its IDs and IDREFs are valid."""

    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self._builder = editor.builder
        self._schema = editor.builder.schema
        self._values = editor.builder.values

    def repair(self, root: Draft) -> bool:
        """One pass. True if it changed anything."""
        return self._values.has_ids and (
            self._make_ids_distinct(root) or self._resolve_references(root)
        )

    def cells(self, root: Draft, builtin: str) -> list[tuple[Draft, ValueSlot]]:
        """The values whose type can hold this built-in type, each after its element."""
        return [
            (node, slot)
            for node in root.walk()
            for _, slot in node.slots()
            if slot.simple and builtin in self._schema.builtins(slot.simple)
        ]

    def _names(self, slot: ValueSlot, builtin: str) -> list[str]:
        """The parts of the value that are read as this built-in type."""
        assert slot.simple
        found = id_tokens(self._schema, slot.simple, slot.text or "")
        return [token for kind, token in found if kind == builtin]

    def _make_ids_distinct(self, root: Draft) -> bool:
        seen: set[str] = set()
        streams: dict[int, Iterator[str]] = {}
        changed = False

        def is_fresh(slot: ValueSlot) -> bool:
            names = self._names(slot, "ID")
            return seen.isdisjoint(names) and len(set(names)) == len(names)

        for node, slot in sorted(self.cells(root, "ID"), key=lambda cell: not cell[1].pinned):
            options = streams.setdefault(
                id(slot.declaration), self._builder.chooser.options(node, slot)
            )
            while not is_fresh(slot):
                changed = True
                if not slot.pinned and (text := next(options, None)) is not None:
                    slot.set(text)
                elif self._editor.discard(node, slot):
                    return True
                else:
                    raise _failure(node, slot, "an ID that no other element has")
            seen.update(self._names(slot, "ID"))
        return changed

    def _resolve_references(self, root: Draft) -> bool:
        referring = self.cells(root, "IDREF")
        holders = self.cells(root, "ID") if referring else []
        ids = [name for _, slot in holders for name in self._names(slot, "ID")]
        known = set(ids)
        changed = False
        for turn, (node, slot) in enumerate(referring):
            wanted = [name for name in self._names(slot, "IDREF") if name not in known]
            if not wanted:
                continue
            changed = True
            if not slot.pinned and self._point_at(slot, ids, turn):
                continue
            if not (self._provide_id(root, wanted[0], slot) or self._drop_reference(node, slot)):
                raise _failure(node, slot, "an ID that some element has")
            return True
        return changed

    def _drop_reference(self, node: Draft, slot: ValueSlot) -> bool:
        if slot is node.value and not slot.pinned and node.element and node.element.nillable:
            node.nil = True
            node.value = None
            return True
        return self._editor.discard(node, slot)

    def _point_at(self, slot: ValueSlot, ids: list[str], turn: int) -> bool:
        """Sets a reference to some of `ids`, trying them from index `turn`. True if it could."""
        assert slot.simple
        size = len(tokens(slot.text or ""))
        for start in range(turn, turn + min(len(ids), 50)):
            text = " ".join(ids[(start + index) % len(ids)] for index in range(size))
            if self._values.accepts(slot.simple, text):
                slot.set(text)
                return True
        return False

    def _provide_id(self, root: Draft, name: str, reference: ValueSlot) -> bool:
        """Gives some element an ID that the reference can use."""
        used = {n for _, slot in self.cells(root, "IDREF") for n in self._names(slot, "IDREF")}
        for slot in islice(self._id_slots(root), 20):
            assert slot.simple
            if not reference.pinned and self._point_at(reference, self._names(slot, "ID"), 0):
                return True
            if (
                not slot.pinned
                and slot.text not in used
                and self._values.accepts(slot.simple, name)
            ):
                slot.set(name)
                return True
        return False

    def _id_slots(self, root: Draft) -> Iterator[ValueSlot]:
        """Places for an ID: existing ones, then new attributes, then those of new elements."""
        yield from (slot for _, slot in self.cells(root, "ID")[:10])
        for node in list(root.walk()):
            yield from self._new_attribute(node)
        assert root.type
        routes = reachable(self._builder.sizes, root.type)
        holding = [route for route in routes if route and self._holds_id(route[-1].type)]
        for evict, route in product((False, True), holding):
            if added := self._editor.extend(root, route, evict=evict):
                yield from (slot for _, slot in self.cells(added, "ID"))
                yield from self._new_attribute(added)

    def _new_attribute(self, node: Draft) -> Iterator[ValueSlot]:
        for tag in self._id_tags(node.type):
            if tag not in node.attributes and self._editor.add_attribute(node, tag):
                yield node.attributes[tag]

    def _holds_id(self, found: Type) -> bool:
        return bool(self._id_tags(found)) or self._is_id(found.key)

    def _id_tags(self, found: Type | None) -> list[str]:
        if not isinstance(found, ComplexType):
            return []
        return [attribute.tag for attribute in found.attributes if self._is_id(attribute.type)]

    def _is_id(self, key: str) -> bool:
        simple = self._schema.value_type(key)
        return simple is not None and "ID" in self._schema.builtins(simple)


def _failure(node: Draft, slot: ValueSlot, need: str) -> NoSample:
    if slot.pinned and node.place:
        return OutlineRefused(f'"{slot.text}" is refused: it must be {need}', node.place)
    field = slot.declaration.key if slot.declaration else node.path
    advice = "An xp:example with such a value would settle it, if there is one"
    return ConstraintNotMet(f"{field} needs {need}. {advice}", node.element)
