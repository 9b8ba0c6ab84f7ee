"""Overrules a libxml2 that refuses every number of over 24 digits, as that of Windows does."""

from __future__ import annotations

from collections.abc import Callable

from ...schema import long_numbers
from ...schema.model import Schema
from ...schema.type_resolver import TypedValue, TypeResolver
from ...schema.values import same_value
from ...xml.parsing import Node
from ..bundle import ValidatorError
from ..identity_errors import IDENTITY_ERROR, identity_errors
from .hard_facets import value_error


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
    if any(error.kind == IDENTITY_ERROR for error in kept):
        # A key that libxml2 could not read is missing from its tables.
        kept = [error for error in kept if error.kind != IDENTITY_ERROR]
        own_errors += identity_errors(resolver, root)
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
