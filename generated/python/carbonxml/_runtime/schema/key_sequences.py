"""Reads from a document the elements that an identity constraint selects, and their keys."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from ..xml.names import is_nil, resolve_qname
from ..xml.parsing import Node
from .identity_paths import IdentityPath, NameTest, parse_paths
from .model import ComplexType, Identity
from .type_resolver import Declared, TypeResolver
from .values import value_key


class KeyField(NamedTuple):
    """The value of one xs:field: an attribute's, or with `attribute` None the node's text."""

    node: Node
    attribute: str | None
    text: str
    #: Equal for two spellings of one value.
    value: Hashable


class KeySequence(NamedTuple):
    """An element that a selector selects, and the values of its fields."""

    target: Node
    #: Those that have a value.
    fields: list[KeyField]
    #: The XPaths of those that have none.
    missing: list[str]
    #: The further values of a field that has several, which is an error.
    surplus: list[KeyField]

    @property
    def key(self) -> tuple[Hashable, ...]:
        return tuple(field.value for field in self.fields)

    @property
    def texts(self) -> tuple[str, ...]:
        return tuple(field.text for field in self.fields)


def identity_scopes(resolver: TypeResolver, root: Node) -> Iterator[tuple[Node, Identity]]:
    """Each identity constraint in force in a document, after the element that is its scope."""
    tags = {element.tag for element in resolver.schema.all_elements() if element.identities}
    if not tags:
        return
    for node in root.iter(*tags):
        declared = resolver.of(node)
        if declared and declared.element:
            for identity in declared.element.identities:
                yield node, identity


def key_sequences(resolver: TypeResolver, scope: Node, identity: Identity) -> Iterator[KeySequence]:
    """One for each checked element that the constraint selects in `scope`, in document order."""
    field_paths = [parse_paths(xpath, identity.namespaces) for xpath in identity.fields]
    for target in _selected(scope, identity):
        if resolver.of(target) is None:
            continue
        sequence = KeySequence(target, [], [], [])
        for xpath, paths in zip(identity.fields, field_paths, strict=True):
            values = _field_values(resolver, target, paths)
            if field := next(values, None):
                sequence.fields.append(field)
                sequence.surplus.extend([one for one in values if one[:2] != field[:2]])
            else:
                sequence.missing.append(xpath)
        yield sequence


def duplicates(sequences: Iterable[KeySequence]) -> Iterator[tuple[KeySequence, KeySequence]]:
    """Each complete sequence that repeats an earlier one, as a pair: the first and the repeat."""
    seen: dict[Hashable, KeySequence] = {}
    for sequence in sequences:
        if not sequence.missing:
            first = seen.setdefault(sequence.key, sequence)
            if first is not sequence:
                yield first, sequence


def _selected(scope: Node, identity: Identity) -> Iterator[Node]:
    paths = parse_paths(identity.selector, identity.namespaces)
    # lxml finds the candidates by their local name, which is far quicker than a walk in Python.
    names = set()
    for path in paths:
        local = path.steps[-1].local if path.steps else None
        names.add("{*}" + (local or "*"))
    for node in scope.iter(*names):
        if any(path.leads_to(scope, node, Node.getparent) for path in paths):
            yield node


def _field_values(
    resolver: TypeResolver, target: Node, paths: Iterable[IdentityPath]
) -> Iterator[KeyField]:
    for path in paths:
        for node in path.follow(target, lambda parent: parent.iterchildren("*")):
            declared = resolver.of(node)
            if declared is None:
                continue
            if path.attribute:
                yield from _attribute_values(resolver, declared, path.attribute)
            elif not is_nil(node):
                text = node.text
                if not text and declared.element:
                    text = declared.element.value_constraint
                yield _key_field(resolver, node, None, declared.type.key, text or "")


def _attribute_values(
    resolver: TypeResolver, declared: Declared, test: NameTest
) -> Iterator[KeyField]:
    """The matching attributes that are written, then those that a default supplies."""
    node, _, owner = declared
    for tag, text in node.items():
        if test.matches(tag):
            attribute = resolver.attribute(owner, tag)
            type_key = attribute.type if attribute else "xs:string"
            yield _key_field(resolver, node, tag, type_key, text)
    if isinstance(owner, ComplexType):
        for attribute in owner.attributes:
            implied = attribute.value_constraint
            if implied is not None and test.matches(attribute.tag):
                yield _key_field(resolver, node, attribute.tag, attribute.type, implied)


def _key_field(
    resolver: TypeResolver, node: Node, attribute: str | None, type_key: str, text: str
) -> KeyField:
    schema = resolver.schema
    value = value_key(schema, schema.value_type(type_key), text, partial(resolve_qname, node))
    return KeyField(node, attribute, text, value)
