"""Makes a draft meet its xs:unique, xs:key and xs:keyref constraints."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator
from itertools import islice

from ..runtime.components import ComplexType, Identity, local_name
from .draft import Draft, Slot
from .editing import Editor
from .failure import Misfit, NoSample
from .routes import Route, matching, reachable
from .rows import Row, row_of, rows, value_of
from .selecting import Scope, follow, paths

_Key = tuple[Hashable, ...]


class Identities:
    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self._grower = editor.grower
        self._schema = editor.grower.schema
        self._values = editor.grower.values
        #: The slots that a keyref has set. A key changes its other fields first.
        self._referring: set[Slot] = set()
        self._turns: Counter[str] = Counter()
        self._added = 0

    def repair(self, root: Draft) -> bool:
        """One pass. True if it changed anything, and so may have broken something else."""
        changed = False
        for node in [node for node in root.walk() if node.element and node.element.identities]:
            assert node.element
            scope = Scope(node)
            for identity in sorted(node.element.identities, key=lambda one: one.kind == "keyref"):
                if self._repair(scope, identity):
                    changed, scope = True, Scope(node)
        return changed

    def _repair(self, scope: Scope, identity: Identity) -> bool:
        found = rows(scope, identity)
        if sum(self._shape(row, identity) for row in found):
            return True
        found = [row for row in found if row.slots()]
        if identity.kind == "keyref":
            return bool(found) and self._resolve(scope, identity, found)
        return self._separate(identity, found)

    def _shape(self, row: Row, identity: Identity) -> bool:
        """Sees that no field selects several values, and that those of a key select one."""
        editor = self._editor
        for field, cells in zip(identity.fields, row.fields, strict=True):
            if len(cells) > 1:
                done = any(editor.discard(*cell) for cell in reversed(cells))
            elif cells and cells[0].slot is None:
                done = self._give_value(cells[0].node) or editor.discard(cells[0].node)
                if not done and cells[0].node.nil and identity.kind != "key":
                    continue
            elif cells:
                continue
            elif identity.kind == "key":
                done = self.add_field(row.node, identity, field) or editor.discard(row.node)
            elif not (done := self.add_field(row.node, identity, field, implied_only=True)):
                continue
            if not done:
                raise _unmet(identity, row, f"needs exactly one value at {field}")
            return True
        return False

    def _give_value(self, node: Draft) -> bool:
        if not node.nil or node.given or node.type is None:
            return False
        node.nil, simple = False, self._schema.value_type(node.type.key)
        node.value = simple and Slot(simple=simple, declaration=node.element)
        self._grower.filler.fill(node)
        return simple is not None

    def add_field(
        self, start: Draft, identity: Identity, field: str, *, implied_only: bool = False
    ) -> bool:
        """An attribute with a default counts even when absent, so it is best written out."""
        for path in paths(identity, field):
            nodes = follow(start, path)
            if not nodes and not implied_only and start.type:
                routes = islice(matching(self._grower.sizes, start.type, path), 8)
                added = (self._editor.extend(start, route, evict=True) for route in routes)
                nodes = list(islice(filter(None, added), 1))
                if nodes and not path.attribute:
                    return True
            for node in nodes:
                for one in node.type.attributes if isinstance(node.type, ComplexType) else ():
                    is_wanted = not implied_only or (one.default, one.fixed) != (None, None)
                    if is_wanted and path.attribute and path.attribute.matches(one.tag):
                        return self._editor.add_attribute(node, one.tag)
        return False

    def _separate(self, identity: Identity, found: list[Row]) -> bool:
        taken = {row.key(self._schema) for row in found}
        if len(taken) == len(found):
            return False
        seen: set[_Key] = set()
        streams: dict[tuple[int, int], Iterator[str]] = {}
        for row in sorted(found, key=lambda row: not all(s.pinned for _, s in row.slots())):
            if row.key(self._schema) in seen and not self._vary(row, taken, streams):
                if not self._editor.discard(*row.slots()[-1]):
                    raise _unmet(identity, row, "needs a different value each time")
                continue
            seen.add(row.key(self._schema))
        return True

    def _vary(
        self, row: Row, taken: set[_Key], streams: dict[tuple[int, int], Iterator[str]]
    ) -> bool:
        """`streams` lets one row go on where the last left off, or many rows would take ages."""
        free = [(node, slot) for node, slot in reversed(row.slots()) if not slot.pinned]
        free.sort(key=lambda cell: cell[1] in self._referring)
        for node, slot in free:
            before, key = slot.text or "", (id(slot.declaration), id(slot.simple))
            stream = streams.setdefault(key, self._grower.filler.options(node, slot))
            if self._take_new(row, slot, stream, taken):
                return True
            slot.text = before
        # Fields with few values each may still have a combination that is free.
        for node, slot in free[1:]:
            for text in islice(self._grower.filler.options(node, slot), 30):
                slot.set(text)
                if self._take_new(row, free[0][1], self._grower.filler.options(*free[0]), taken):
                    return True
        return False

    def _take_new(self, row: Row, slot: Slot, options: Iterator[str], taken: set[_Key]) -> bool:
        for text in islice(options, 4 * len(taken) + 8):
            slot.set(text)
            if (key := row.key(self._schema)) not in taken:
                taken.add(key)
                return True
        return False

    def targets(self, scope: Scope, name: str | None) -> list[Row]:
        """A key that is declared further in counts too, unless two elements there share it."""
        found: list[Row] = []
        for node in scope.holders:
            for key in node.element.identities if node.element else ():
                if key.name == name:
                    inner = [
                        r
                        for r in rows(scope if node is scope.node else Scope(node), key)
                        if r.slots()
                    ]
                    if node is scope.node and inner:
                        return inner
                    found += inner
        counts = Counter(row.key(self._schema) for row in found)
        if len(counts) < len(found):
            self._separate(next(self._keys(name)), found)
        return found

    def _keys(self, name: str | None) -> Iterator[Identity]:
        owners = [t for t in self._schema.types.values() if isinstance(t, ComplexType)]
        elements = [*self._schema.elements.values(), *(e for t in owners for e in t.elements())]
        return (key for element in elements for key in element.identities if key.name == name)

    def _resolve(self, scope: Scope, identity: Identity, found: list[Row]) -> bool:
        targets = self.targets(scope, identity.refer)
        known = {target.key(self._schema) for target in targets}
        dangling = [row for row in found if row.key(self._schema) not in known]
        for row in dangling:
            turn = self._turns[identity.name] % max(len(targets), 1)
            self._turns[identity.name] += 1
            # A reference that lost its target to another constraint needs one more target.
            is_again = any(slot in self._referring for _, slot in row.slots())
            is_again = is_again and self._turns[identity.name] > 3 * len(found)
            ordered = [] if is_again else targets[turn:] + targets[:turn]
            if any(self._copy(target, row) for target in ordered):
                self._referring.update(slot for _, slot in row.slots())
                continue
            is_given = row.node.given and all(slot.pinned for _, slot in row.slots())
            target = None if is_given and targets else self._add_target(scope.node, identity)
            if target and (self._copy(row, target) or self._agree(row, target)):
                return True
            if not self._editor.discard(*row.slots()[-1]):
                target = self._add_target(scope.node, identity, evict=True) if not targets else None
                if not (target and (self._copy(row, target) or self._agree(row, target))):
                    refer = local_name(identity.refer or "")
                    raise _unmet(identity, row, f"needs a value that the key {refer} has too")
            return True
        return bool(dangling)

    def _copy(self, source: Row, row: Row) -> bool:
        pairs = list(zip(source.slots(), row.slots(), strict=False))
        if not all(
            self._can_hold(slot, origin, origin.text or "") for (_, origin), (_, slot) in pairs
        ):
            return False
        for (_, origin), (_, slot) in pairs:
            if not slot.pinned:
                slot.set(origin.text or "")
        return True

    def _agree(self, row: Row, target: Row) -> bool:
        """Gives both a value that neither has now."""
        filler = self._grower.filler
        for one, other in zip(row.slots(), target.slots(), strict=True):
            options = [one[1].text or "", other[1].text or ""]
            for cell in (one, other):
                assert cell[1].simple
                options += [
                    *islice(filler.options(*cell), 40),
                    *self._values.extremes(cell[1].simple),
                ]
            shared = (
                text
                for text in options
                if self._can_hold(one[1], other[1], text) and self._can_hold(other[1], one[1], text)
            )
            if (text := next(shared, None)) is None:
                return False
            for _, slot in (one, other):
                slot.set(slot.text or "" if slot.pinned else text)
        return True

    def _can_hold(self, slot: Slot, origin: Slot, text: str) -> bool:
        """Whether `slot` can have the value that `text` has in `origin`."""
        own = slot.text or "" if slot.pinned else text
        if not (slot.simple and origin.simple):
            return own == text
        return (
            self._values.accepts(slot.simple, own)
            and self._values.accepts(origin.simple, text)
            and value_of(self._schema, slot.simple, own)
            == value_of(self._schema, origin.simple, text)
        )

    def _add_target(self, scope: Draft, keyref: Identity, *, evict: bool = False) -> Row | None:
        self._added += 1
        for key, route in islice(self.routes(scope, keyref.refer), 12 if self._added < 200 else 0):
            if node := self._editor.extend(scope, route, evict=evict):
                for field, cells in zip(key.fields, row_of(node, key).fields, strict=True):
                    if not cells:
                        self.add_field(node, key, field)
                if (row := row_of(node, key)).slots():
                    return row
        return None

    def routes(self, scope: Draft, name: str | None) -> Iterator[tuple[Identity, Route]]:
        """To the elements that the constraint selects, be it declared here or further in."""
        assert scope.element and scope.type
        for first in reachable(self._grower.sizes, scope.type):
            element, found = first[-1] if first else (scope.element, scope.type)
            for key in element.identities:
                for path in paths(key, key.selector) if key.name == name else ():
                    inner = matching(self._grower.sizes, found, path)
                    yield from ((key, first + route) for route in inner)


def _unmet(identity: Identity, row: Row, need: str) -> NoSample:
    cause = f"xs:{identity.kind} {local_name(identity.name)} {need}"
    if row.slots() and all(slot.pinned for _, slot in row.slots()) and row.node.place:
        shown = ", ".join(f'"{slot.text}"' for _, slot in row.slots())
        return Misfit(f"{shown} is refused: {cause}", row.node.place)
    fields = ", ".join(identity.fields)
    return NoSample(
        f"{cause} in {row.node.path}. Such xp:example values for {fields} would settle it"
    )
