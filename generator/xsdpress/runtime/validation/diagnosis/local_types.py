"""Checks that a wildcard does not give a locally declared name another type.

XSD 1.0 does not have this rule for wildcards, but a schema seldom says which version it means.
"""

from __future__ import annotations

from collections.abc import Iterator

from ...schema.model import ANY_TYPE, ComplexType, Element
from ...schema.type_resolver import TypeResolver
from ...xml.parsing import Node
from .attributes import is_validly_derived
from .problems import DiagnosisContext, Problem
from .quoting import name_of


def local_declarations(resolver: TypeResolver, owner: ComplexType) -> dict[str, Element]:
    """By tag, the elements of a type and of its ancestors that a checking wildcard admits too."""
    wildcards = [one for one in resolver.wildcards_of(owner) if one.process != "skip"]
    found: dict[str, Element] = {}
    ancestor: object = owner
    while wildcards and isinstance(ancestor, ComplexType):
        for tag, element in resolver.children(ancestor).items():
            if any(wildcard.admits(tag) for wildcard in wildcards):
                found.setdefault(tag, element)
        ancestor = resolver.schema.types.get(ancestor.base or "")
    return found


def inconsistent_children(
    context: DiagnosisContext, owner: ComplexType, local: dict[str, Element], children: list[Node]
) -> Iterator[Problem]:
    """`local` is the result of `local_declarations`."""
    for child in children:
        element = local.get(str(child.tag))
        declared = context.resolver.child(owner, child) if element else None
        if element is None or declared is None or declared.element is element:
            continue
        if declared.element is None and declared.type.key == ANY_TYPE:
            continue  # Nothing gives it a type.
        if not is_validly_derived(context.schema, declared.type, element.type, ()):
            message = context.t(
                "{name} cannot stand here: its type would differ from that of the other {name} of"
                " {parent}.",
                name=name_of(child.tag),
                parent=name_of(next(child.iterancestors()).tag),
            )
            yield Problem("type.not-allowed", message, child)
