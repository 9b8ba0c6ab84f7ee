"""Explains what breaks an xs:unique, xs:key or xs:keyref, or an ID or IDREF."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from functools import cached_property

from ...schema.ids import IdTable, IdToken
from ...schema.key_sequences import (
    KeyField,
    KeySequence,
    duplicates,
    identity_scopes,
    key_sequences,
)
from ...schema.model import Identity
from ...xml.parsing import Node
from . import identity_messages as messages
from .problems import DiagnosisContext, Problem
from .quoting import quoted


class IdentityChecker:
    """Finds the problems with the keys and IDs of one document.

    `problems` are those found so far, whose consequences here are not reported again.
    """

    def __init__(self, context: DiagnosisContext, problems: list[Problem]) -> None:
        self._context = context
        self._resolver = context.resolver
        self._reported = {(problem.node, problem.attribute) for problem in problems}
        #: The elements that have a problem, in themselves or inside.
        self._faulty: set[Node] = set()
        #: The elements whose declaration or type could not be told.
        self._unrecognised: list[Node] = []
        for problem in problems:
            self._faulty.update((problem.node, *problem.node.iterancestors()))
            if problem.scope is not None or problem.code.startswith("type."):
                self._unrecognised.append(problem.node)
        self._tables: dict[tuple[Node, str], list[KeySequence]] = {}

    def problems(self) -> Iterator[Problem]:
        """The problems with identity constraints."""
        constraints = list(identity_scopes(self._resolver, self._context.root))
        referred_to = {identity.refer for _, identity in constraints}
        # By element and name of a key: that key's scopes in the element or below it.
        scopes: dict[tuple[Node, str | None], list[Node]] = {}
        keys: dict[str | None, Identity] = {}
        for scope, identity in constraints:
            if identity.name in referred_to:
                keys[identity.name] = identity
                for node in (scope, *scope.iterancestors()):
                    scopes.setdefault((node, identity.name), []).append(scope)
        for scope, identity in constraints:
            if identity.kind == "keyref":
                key_scopes = scopes.get((scope, identity.refer), [])
                yield from self._unknown_keys(scope, identity, keys.get(identity.refer), key_scopes)
                continue
            if identity.kind == "key":
                yield from self._missing_fields(scope, identity)
            yield from self._duplicate_keys(scope, identity)

    def references(self) -> Iterator[Problem]:
        """The problems with IDs and IDREFs. This walks the whole document."""
        t, place = self._context.t, self._context.place
        table = IdTable(self._resolver, self._context.root)
        for token in table.duplicates:
            if self._is_reported([token]):
                continue
            first = table.ids[token.text]
            places = place(first.node, first.attribute), place(token.node, token.attribute)
            message = messages.duplicate_id(t, token.text, *places)
            yield Problem("id.duplicate", message, token.node, token.attribute)
        if self._context.is_window:
            return  # An ID may be in another one.
        options = [quoted(name) for name in table.ids]
        for token in table.dangling:
            if self._is_reported([token]) or self._may_be_unrecognised(token):
                continue
            advice = messages.suggestions(t, quoted(token.text), options)
            message = messages.unknown_id(t, messages.names_of([token]), token.text, advice)
            yield Problem("id.unknown", message, token.node, token.attribute)

    def _table(self, scope: Node, identity: Identity) -> list[KeySequence]:
        if (scope, identity.name) not in self._tables:
            self._tables[scope, identity.name] = list(
                key_sequences(self._resolver, scope, identity)
            )
        return self._tables[scope, identity.name]

    def _missing_fields(self, scope: Node, key: Identity) -> Iterator[Problem]:
        for sequence in self._table(scope, key):
            if sequence.missing and sequence.target not in self._faulty:
                message = messages.missing_key(self._context.t, sequence, scope)
                yield Problem("key.missing", message, sequence.target)

    def _duplicate_keys(self, scope: Node, identity: Identity) -> Iterator[Problem]:
        t, place = self._context.t, self._context.place
        # With no table yet, the document is read only until there are enough findings.
        table = self._tables.get((scope, identity.name))
        for original, repeat in duplicates(table or key_sequences(self._resolver, scope, identity)):
            if self._is_reported(repeat.fields):
                continue
            first = original.fields[0]
            second = repeat.fields[0]
            places = place(first.node, first.attribute), place(second.node, second.attribute)
            message = messages.duplicate_key(t, repeat, scope, *places)
            yield Problem("key.duplicate", message, second.node, second.attribute)

    def _unknown_keys(
        self, scope: Node, keyref: Identity, key: Identity | None, key_scopes: list[Node]
    ) -> Iterator[Problem]:
        """`key` is what the keyref refers to, if the document has any scope of it."""
        targets = []
        if key:
            for key_scope in key_scopes:
                targets += self._table(key_scope, key)
        known = {target.key: target for target in targets if not target.missing}
        # A reference to a key that is itself faulty is not a second problem.
        faulty_keys = sum(map(self._is_faulty_key, targets))
        excused: set[Hashable] = set()
        options: list[str] = []
        for reference in self._table(scope, keyref):
            if reference.missing or reference.key in known or self._is_reported(reference.fields):
                continue
            if (
                reference.key in excused
                or len(excused) < faulty_keys
                or self._may_be_unrecognised(reference.fields[0])
            ):
                excused.add(reference.key)
                continue
            if not options:
                options = [messages.quoted_values(target.fields) for target in known.values()]
            yield self._unknown_key(keyref, key, reference.fields, options)

    def _unknown_key(
        self,
        keyref: Identity,
        key: Identity | None,
        fields: list[KeyField],
        options: list[str],
    ) -> Problem:
        t = self._context.t
        value = messages.quoted_values(fields)
        advice = messages.suggestions(t, value, options)
        message = messages.unknown_key(t, keyref, key, messages.names_of(fields), value, advice)
        return Problem("key.unknown", message, fields[0].node, fields[0].attribute)

    def _is_faulty_key(self, key: KeySequence) -> bool:
        return key.target in self._faulty and (bool(key.missing) or self._is_reported(key.fields))

    def _is_reported(self, values: Iterable[KeyField | IdToken]) -> bool:
        return any((value.node, value.attribute) in self._reported for value in values)

    @cached_property
    def _unrecognised_by_text(self) -> dict[str | None, set[Node]]:
        holders: dict[str | None, set[Node]] = {}
        for unrecognised in self._unrecognised:
            for node in unrecognised.iter():
                for text in (node.text, *node.values()):
                    holders.setdefault(text, set()).add(node)
        return holders

    def _may_be_unrecognised(self, reference: KeyField | IdToken) -> bool:
        """Whether its target may be there after all, in an element that was not recognised."""
        holders = self._unrecognised_by_text.get(reference.text, ())
        return any(node is not reference.node for node in holders)
