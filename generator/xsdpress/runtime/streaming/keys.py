"""Checks the identity constraints whose scope spans windows, and remembers only their keys."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ..findings import Finding
from ..language import Translator
from ..schema.key_sequences import KeyField, KeySequence, identity_scopes, key_sequences
from ..schema.model import Identity, Schema
from ..validation.diagnosis import identity_messages as messages
from ..validation.diagnosis.quoting import quoted
from ..xml.names import local_name
from ..xml.parsing import Node
from .places import FindingPlaces
from .plain_keys import PlainKeyReader, PlainKeys, compact, plain_key_reader
from .window import Window


class _Reference(NamedTuple):
    """A use of a key that had not been seen when the reference was."""

    path: str
    line: int
    names: str
    value: str


@dataclass(slots=True)
class _Table:
    """One identity constraint in one element."""

    identity: Identity
    #: By key, the line of its first use.
    lines: dict[Hashable, int] = field(default_factory=dict)
    #: The first keys as they are written, to suggest.
    examples: list[str] = field(default_factory=list)
    #: For a keyref: the keys of the scopes inside it, and what waits for a key.
    inner_keys: Counter[Hashable] = field(default_factory=Counter)
    waiting: dict[Hashable, list[_Reference]] = field(default_factory=dict)


class KeyTables:
    """The keys and keyrefs of one document."""

    def __init__(self, schema: Schema, places: FindingPlaces, t: Translator, limit: int) -> None:
        self._identities = {
            identity.name: identity
            for element in schema.all_elements()
            for identity in element.identities
        }
        self._readers: dict[tuple[str, str], PlainKeyReader | None] = {}
        self._places = places
        self._t = t
        self._limit = limit
        #: The local names of the constraints that are checked here, and not by the validator.
        self.taken: frozenset[str] = frozenset()
        #: For each unfinished element, its tables by name.
        self._open: list[dict[str, _Table]] = []
        #: What holds the fields of the unfinished elements that are selected.
        self.needed: set[Node] = set()

    def to_take(self, window: Window) -> frozenset[str]:
        """With `taken`, the constraints of the unfinished elements and those tied to them."""
        names = set(self.taken)
        for declared in map(window.resolver.of, window.unfinished):
            if declared and declared.element:
                names.update(local_name(one.name) for one in declared.element.identities)
        count = len(self.taken)
        while count < len(names):
            count = len(names)
            for identity in self._identities.values():
                pair = {local_name(identity.name), local_name(identity.refer or identity.name)}
                if pair & names:
                    names |= pair
        return frozenset(names)

    def check(self, window: Window) -> Iterator[tuple[Node | None, Finding]]:
        """Each finding, after the element of this window at which it shows. None is its end."""
        self.taken = self.to_take(window)
        self.needed = set()
        scopes = dict(zip(window.resumed, self._open, strict=True))
        if self.taken:
            for node, identity in identity_scopes(window.resolver, window.root):
                if node not in window.done and local_name(identity.name) in self.taken:
                    scopes.setdefault(node, {}).setdefault(identity.name, _Table(identity))
        self._open = [scopes.get(node, {}) for node in window.unfinished]
        tables = [(node, table) for node, named in scopes.items() for table in named.values()]
        for node, table in tables:
            if table.identity.kind != "keyref":
                yield from self._add_keys(window, node, table, _referring(scopes, node, table))
        for node, table in tables:
            if table.identity.kind == "keyref":
                keys = scopes[node].get(table.identity.refer or "")
                yield from self._add_references(window, node, table, keys)
                if node not in window.unfinished:
                    yield from ((None, one) for one in self._unresolved(table, keys))

    def _plain_keys(self, window: Window, scope: Node, table: _Table) -> PlainKeys | None:
        declared = window.resolver.of(scope)
        assert declared is not None
        key = (table.identity.name, declared.type.key)
        if key not in self._readers:
            self._readers[key] = plain_key_reader(window.resolver, declared.type, table.identity)
        reader = self._readers[key]
        return reader.read(window, scope) if reader else None

    def _added_at_once(self, window: Window, scope: Node, table: _Table) -> bool:
        """Adds the window's keys if they are plain and all new. Otherwise it adds none."""
        plain = self._plain_keys(window, scope, table)
        if plain is None:
            return False
        keys, nodes, attribute = plain
        new = dict(zip(keys, window.lines(nodes, attribute), strict=True))
        if len(new) < len(keys) or not table.lines.keys().isdisjoint(new):
            return False
        table.lines.update(new)
        for node in nodes[: messages.MOST_OPTIONS - len(table.examples)]:
            table.examples.append(quoted(node.get(attribute, "") if attribute else node.text or ""))
        return True

    def _sequences(self, window: Window, scope: Node, table: _Table) -> Iterator[KeySequence]:
        for sequence in key_sequences(window.resolver, scope, table.identity):
            if sequence.target in window.unfinished:
                for one in (*sequence.fields, *sequence.surplus[:1]):
                    self.needed.update((one.node, *one.node.iterancestors()))
            elif sequence.target not in window.done:
                yield sequence

    def _add_keys(
        self, window: Window, scope: Node, table: _Table, referring: list[_Table]
    ) -> Iterator[tuple[Node, Finding]]:
        if not referring and self._added_at_once(window, scope, table):
            return
        t, finding = self._t, self._places.finding
        for sequence in self._sequences(window, scope, table):
            target, fields, missing, surplus = sequence
            if surplus:
                yield target, self._ambiguous(window, table, surplus[0])
            elif missing:
                if table.identity.kind == "key":
                    message = messages.missing_key(t, sequence, scope)
                    yield target, finding(window, "key.missing", message, target)
                continue
            key = _compact(fields)
            node, attribute = fields[0][:2]
            line = window.line(node, attribute)
            if key in table.lines:
                first, second = self._places.pair(window, table.lines[key], node, attribute)
                message = messages.duplicate_key(t, sequence, scope, first, second)
                yield target, finding(window, "key.duplicate", message, node, attribute)
                continue
            table.lines[key] = line
            for holder in (table, *referring):
                if len(holder.examples) < messages.MOST_OPTIONS:
                    holder.examples.append(messages.quoted_values(fields))
            for keyref in referring:
                keyref.inner_keys[key] += 1

    def _add_references(
        self, window: Window, scope: Node, table: _Table, keys: _Table | None
    ) -> Iterator[tuple[Node, Finding]]:
        plain = self._plain_keys(window, scope, table)
        known = keys.lines if keys else {}
        if plain and set(plain.keys) <= known.keys():
            return
        for target, fields, missing, surplus in self._sequences(window, scope, table):
            if surplus:
                yield target, self._ambiguous(window, table, surplus[0])
            if missing or _compact(fields) in known:
                continue
            waiting = table.waiting.setdefault(_compact(fields), [])
            if len(waiting) <= self._limit:
                node, attribute = fields[0][:2]
                path, line = window.positions.path(node, attribute), window.line(node, attribute)
                names, value = messages.names_of(fields), messages.quoted_values(fields)
                waiting.append(_Reference(path, line, names, value))

    def _unresolved(self, table: _Table, keys: _Table | None) -> Iterator[Finding]:
        """The references that have no key, now that their scope has ended."""
        own = keys.lines if keys else {}
        options = keys.examples if keys else table.examples
        count = len(own) or len(table.inner_keys)
        key = self._identities.get(table.identity.refer or "")
        for value, references in table.waiting.items():
            # A key that two inner scopes have identifies nothing.
            if value in own or table.inner_keys[value] == 1:
                continue
            for path, line, names, text in references:
                advice = messages.suggestions(self._t, text, options, count)
                message = messages.unknown_key(self._t, table.identity, key, names, text, advice)
                yield self._places.finding_at("key.unknown", message, path, line)

    def _ambiguous(self, window: Window, table: _Table, second: KeyField) -> Finding:
        t = self._t
        message = t(
            "{name} is here more than once, but the constraint {key} takes only one.",
            name=messages.names_of([second]),
            key=local_name(table.identity.name),
        )
        return self._places.finding(window, "schema.invalid", message, *second[:2])


def _referring(scopes: dict[Node, dict[str, _Table]], scope: Node, key: _Table) -> list[_Table]:
    """The keyrefs around `scope` that refer to its key."""
    around = (table for node in scope.iterancestors() for table in scopes.get(node, {}).values())
    return [table for table in around if table.identity.refer == key.identity.name]


def _compact(fields: list[KeyField]) -> Hashable:
    """The key in little memory."""
    if len(fields) > 1:
        return tuple(one.value for one in fields)
    return compact(fields[0].value)
