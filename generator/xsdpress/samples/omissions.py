"""Says which fields a complete sample lacks, and why."""

from __future__ import annotations

from collections.abc import Iterator
from math import inf

from ..runtime.schema.model import ComplexType, Field
from .builder.draft import Draft
from .builder.sizes import Sizes
from .builder.strategies import DEEPEST, MOST_ELEMENTS, READABLE, Complete, Minimal

_MOST_NAMES = 3


def omissions(root: Draft, style: Minimal) -> str | None:
    """A clause such as `leaves out Order/@ref: no value of …`. None if nothing is lacking."""
    clauses = []
    if isinstance(style, Complete) and style.is_cut_short:
        clauses.append(
            f"leaves out the optional elements after the first {MOST_ELEMENTS:,}, or deeper than"
            f" {DEEPEST} levels"
        )
    if clause := _lacking_fields(root, style.sizes):
        clauses.append(clause)
    return ", and ".join(clauses) or None


def _lacking_fields(root: Draft, sizes: Sizes) -> str | None:
    nodes = list(root.walk())
    present = {node.element.key for node in nodes if node.element}
    present |= {s.declaration.key for node in nodes for _, s in node.slots() if s.declaration}
    owners = {node.type.key: node for node in reversed(nodes) if node.type}
    causes: dict[str, str] = {}
    for node in reversed(owners.values()):
        if isinstance(node.type, ComplexType):
            for field, name, cause in _impossible_fields(node.type, sizes):
                if field.key not in present:
                    present.add(field.key)
                    causes[f"{node.name}/{name}"] = cause
    if not causes:
        return None
    names = ", ".join(list(causes)[:_MOST_NAMES])
    if len(causes) > _MOST_NAMES:
        names += f" and {len(causes) - _MOST_NAMES} more"
    return f"leaves out {names}: {next(iter(causes.values()))}"


def _impossible_fields(owner: ComplexType, sizes: Sizes) -> Iterator[tuple[Field, str, str]]:
    """Each field that a sample cannot have, with its name and the cause."""
    for attribute in owner.attributes:
        if cause := sizes.unsatisfiable.get(attribute.type):
            yield attribute, f"@{attribute.name}", cause
    for leaf in owner.elements():
        for element in sizes.schema.candidates(leaf):
            types = sizes.instance_types(element)
            size = sizes.of_element(element)
            # With no type that is not abstract, no document at all can have the element.
            if not types or size <= READABLE:
                continue
            cause = f"{element.name} needs more than {READABLE:,} elements"
            if size == inf:
                cause = sizes.unsatisfiable.get(element.key) or sizes.why_impossible(
                    types[0], element.name
                )
            yield element, element.name, cause
