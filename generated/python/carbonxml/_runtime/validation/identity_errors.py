"""Checks identity constraints by the model, for where libxml2's word on them is not enough."""

from __future__ import annotations

from collections.abc import Iterator

from ..schema.key_sequences import duplicates, identity_scopes, key_sequences
from ..schema.type_resolver import TypeResolver
from ..xml.parsing import Node
from .bundle import ValidatorError
from .corrections import keyrefs_hold

#: libxml2's name for every such error.
IDENTITY_ERROR = "SCHEMAV_CVC_IDC"


def identity_errors(resolver: TypeResolver, root: Node) -> Iterator[ValidatorError]:
    for scope, identity in identity_scopes(resolver, root):
        if identity.kind == "keyref":
            continue
        sequences = list(key_sequences(resolver, scope, identity))
        for _, repeat in duplicates(sequences):
            message = f"Duplicate key-sequence {list(repeat.texts)} in '{identity.name}'."
            yield ValidatorError(IDENTITY_ERROR, message, node=repeat.target)
        for sequence in sequences:
            if sequence.missing and identity.kind == "key":
                message = f"Not all fields of the key '{identity.name}' have a value."
                yield ValidatorError(IDENTITY_ERROR, message, node=sequence.target)
    if not keyrefs_hold(resolver.schema, root, 0):
        yield ValidatorError(IDENTITY_ERROR, "A keyref has no matching key.", node=root)
