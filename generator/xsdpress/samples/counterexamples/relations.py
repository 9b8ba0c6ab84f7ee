"""Counter-examples that break a constraint between values: a key, a reference, an assertion."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import islice

from ...runtime.schema.model import ComplexType, Identity
from ...runtime.xml.names import collapse, local_name
from ..builder.draft import Draft, ValueSlot
from ..builder.routes import Route
from ..constraints.moves import Moves
from ..constraints.rows import KeyRow, add_row, rows
from ..constraints.selecting import Scope
from ..errors import NoSample
from .cases import BaseDocuments, BrokenDocument, Case


def cases(bases: BaseDocuments, route: Route) -> Iterator[Case]:
    element, found = route[-1]
    for identity in element.identities:
        name = local_name(identity.name)
        breaker = _dangling if identity.kind == "keyref" else _duplicated
        yield Case(identity.kind, name, partial(breaker, bases, route, identity), name)
        if identity.kind == "key":
            yield Case("key-field", name, partial(_missing_key_field, bases, route, identity))
    attributes = found.attributes if isinstance(found, ComplexType) else ()
    for tag, key in ((None, found.key), *((one.tag, one.type) for one in attributes)):
        simple = bases.schema.value_type(key)
        builtins = bases.schema.builtins(simple) if simple else frozenset()
        if "ID" in builtins:
            yield Case("id", "xs:ID", partial(_same_id, bases, route, tag))
        if "IDREF" in builtins:
            yield Case("idref", "xs:IDREF", partial(_unknown_id, bases, route, tag))
    if isinstance(found, ComplexType):
        for number, assertion in enumerate(found.assertions, 1):
            attempts = partial(_failing_assertion, bases, route, assertion.test)
            yield Case("assertion", f"{found.key}/{number}", attempts, assertion.test)


def _with_rows(
    bases: BaseDocuments, route: Route, identity: Identity, count: int
) -> Iterator[tuple[Draft, list[KeyRow]]]:
    """A valid document in which the constraint selects at least so many elements."""
    for root, scope in bases.at(route):
        editor = bases.sampler.editor()
        with suppress(NoSample):
            for _ in range(count - sum(bool(row.slots()) for row in rows(Scope(scope), identity))):
                if row := add_row(editor, scope, identity.name, evict=True):
                    row.node.given = True
            bases.sampler.repair(root, editor.builder)
            found = [row for row in rows(Scope(scope), identity) if row.slots()]
            if len(found) >= count:
                yield root, found


def _attribute(node: Draft, slot: ValueSlot) -> str | None:
    return next(tag for tag, own in node.slots() if own is slot)


def _duplicated(bases: BaseDocuments, route: Route, identity: Identity) -> Iterator[BrokenDocument]:
    for root, found in _with_rows(bases, route, identity, 2):
        first, last = found[0], found[-1]
        for (_, source), (_, slot) in zip(first.slots(), last.slots(), strict=True):
            slot.set(source.text or "")
        shown = ", ".join(f'"{slot.text}"' for _, slot in last.slots())
        node, slot = last.slots()[0]
        description = (
            f"Two {last.node.name} have {shown}, which {local_name(identity.name)} forbids."
        )
        yield BrokenDocument(root, node, description, _attribute(node, slot))


def _dangling(bases: BaseDocuments, route: Route, identity: Identity) -> Iterator[BrokenDocument]:
    for root, found in _with_rows(bases, route, identity, 1):
        node, slot = found[-1].slots()[0]
        assert slot.simple
        present = {other.text for one in root.walk() for _, other in one.slots()}
        options = bases.sampler.values.ordinary(slot.simple, "unknown")
        for text in islice((text for text in options if text not in present), 2):
            slot.set(text)
            key = local_name(identity.refer or "")
            description = f'{node.name} refers to "{text}", which is not a value of {key}.'
            yield BrokenDocument(root, node, description, _attribute(node, slot))


def _missing_key_field(
    bases: BaseDocuments, route: Route, identity: Identity
) -> Iterator[BrokenDocument]:
    editor = bases.sampler.editor()
    for root, found in _with_rows(bases, route, identity, 1):
        row = found[-1]
        for node, slot in row.slots():
            if slot is node.value and node is not row.node:
                is_removed = editor.remove(node)
            else:
                is_removed = editor.remove_attribute(node, slot)
            if is_removed:
                key = local_name(identity.name)
                yield BrokenDocument(
                    root, row.node, f"{row.node.name} lacks a field of the key {key}."
                )
                break


def _same_id(bases: BaseDocuments, route: Route, tag: str | None) -> Iterator[BrokenDocument]:
    editor = bases.sampler.editor()
    for root, node in bases.at(route, tag):
        with suppress(NoSample):
            twin = editor.extend(root, route[1:])
            if twin and (tag is None or editor.add_attribute(twin, tag)):
                twin.given = True
                bases.sampler.repair(root, editor.builder)
                source, slot = dict(node.slots()).get(tag), dict(twin.slots()).get(tag)
                if source and slot:
                    slot.set(source.text or "")
                    yield BrokenDocument(
                        root, twin, f'Two elements have the ID "{slot.text}".', tag
                    )


def _unknown_id(bases: BaseDocuments, route: Route, tag: str | None) -> Iterator[BrokenDocument]:
    for root, node in bases.at(route, tag):
        slot = dict(node.slots()).get(tag)
        if slot and slot.simple:
            for text in islice(bases.sampler.values.ordinary(slot.simple, "unknown"), 3):
                slot.set(text)
                yield BrokenDocument(root, node, f'No element has the ID "{text}".', tag)


def _failing_assertion(bases: BaseDocuments, route: Route, test: str) -> Iterator[BrokenDocument]:
    moves = Moves(bases.sampler.editor(), [test])
    for root, node in bases.at(route):
        start = node.copy()
        for move in moves.of(start)[::-1][:40]:
            node.become(move.applied(start))
            yield BrokenDocument(
                root, node, f'{node.name} breaks the assertion "{collapse(test)}".'
            )
