"""Overrules a libxml2 that refuses every number of over 24 digits, as that of Windows does."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from ...schema import long_numbers
from ...schema.key_sequences import duplicates, identity_scopes, key_sequences
from ...schema.model import Schema
from ...schema.type_resolver import TypedValue, TypeResolver
from ...schema.values import same_value
from ...xml.parsing import Node
from ..bundle import ValidatorError
from ..corrections import keyrefs_hold
from .hard_facets import value_error

_IDENTITY_ERROR = "SCHEMAV_CVC_IDC"


def with_long_numbers_judged(
    schema: Callable[[], Schema], root: Node, errors: list[ValidatorError]
) -> list[ValidatorError]:
    """Replaces what libxml2 says of values with a long number by what the model says of them."""
    if not any(map(_quoted_numbers, errors)) or long_numbers.libxml2_reads_long_numbers():
        return errors
    resolver = TypeResolver(schema())
    judged: set[str] = set()
    own_errors = []
    for value in resolver.values(root):
        if numbers := long_numbers.LONG_NUMBER.findall(value.text):
            judged.update(numbers)
            if error := value_error(resolver.schema, value) or _fixed_error(resolver, value):
                own_errors.append(error)
    kept = [error for error in errors if judged.isdisjoint(_quoted_numbers(error))]
    if any(error.kind == _IDENTITY_ERROR for error in kept):
        # A key that libxml2 could not read is missing from its tables.
        kept = [error for error in kept if error.kind != _IDENTITY_ERROR]
        own_errors += _identity_errors(resolver, root)
    return kept + own_errors


def _quoted_numbers(error: ValidatorError) -> list[str]:
    if "DATATYPE_VALID" not in error.kind:
        return []
    return long_numbers.LONG_NUMBER.findall(error.message)


def _fixed_error(resolver: TypeResolver, value: TypedValue) -> ValidatorError | None:
    declared = resolver.of(value.node)
    assert declared is not None
    fixed = declared.element.fixed if declared.element else None
    if value.attribute:
        attribute = resolver.attribute(declared.type, value.attribute)
        fixed = attribute.fixed if attribute else None
    if fixed is None or same_value(resolver.schema, value.type, fixed, value.text):
        return None
    message = f"The value '{value.text}' is not the fixed value '{fixed}'."
    return ValidatorError("SCHEMAV_CVC_AU", message, node=value.node)


def _identity_errors(resolver: TypeResolver, root: Node) -> Iterator[ValidatorError]:
    for scope, identity in identity_scopes(resolver, root):
        if identity.kind == "keyref":
            continue
        sequences = key_sequences(resolver, scope, identity)
        for _, repeat in duplicates(sequences):
            message = f"Duplicate key-sequence {list(repeat.texts)} in '{identity.name}'."
            yield ValidatorError(_IDENTITY_ERROR, message, node=repeat.target)
        for sequence in sequences:
            if sequence.missing and identity.kind == "key":
                message = f"Not all fields of the key '{identity.name}' have a value."
                yield ValidatorError(_IDENTITY_ERROR, message, node=sequence.target)
    if not keyrefs_hold(resolver.schema, root, 0):
        yield ValidatorError(_IDENTITY_ERROR, "A keyref has no matching key.", node=root)
