"""Hands out the values of real documents and of xp:example, and checks the latter."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from ..errors import InputError
from ..runtime.schema.field_paths import members
from ..runtime.schema.model import (
    Annotated,
    Attribute,
    ComplexType,
    Example,
    Field,
    Schema,
    SimpleType,
)
from ..runtime.xml.names import local_name
from .builder.draft import Draft, ValueSlot
from .value_errors import refusal
from .values import ValueFinder


class Examples:
    """Hands out the examples for one document. Those of a field take turns."""

    def __init__(self, kind: str, values: ValueFinder) -> None:
        self._values = values
        self._kind = kind
        self._turns: Counter[tuple[str, str]] = Counter()

    def next(self, node: Draft, slot: ValueSlot) -> str | None:
        for key, found in self.sources(node, slot):
            self._turns[key] += 1
            return found[(self._turns[key] - 1) % len(found)]
        return None

    def sources(self, node: Draft, slot: ValueSlot) -> Iterator[tuple[tuple[str, str], list[str]]]:
        """The lists of examples that apply, the one that wins first."""
        yield from self._real(node, slot)
        for holder, key, path in reversed(_holders(node, slot)):
            if holder and holder.examples:
                here = [example for example in holder.examples if _steps(example) == path]
                chosen = [example for example in here if example.kind == self._kind]
                chosen = chosen or [example for example in here if not example.kind]
                if chosen:
                    yield (key, path), [example.value for example in chosen]

    def _real(self, node: Draft, slot: ValueSlot) -> Iterator[tuple[tuple[str, str], list[str]]]:
        """The values that real documents have here, or at a like path. Each path has its turns."""
        if not self._values.real or slot.simple is None:
            return
        path = node.names
        if isinstance(slot.declaration, Attribute):
            path += (f"@{slot.declaration.name}",)
        for _, found in self._values.real.near(path):
            if usable := [text for text in found if self._values.accepts(slot.simple, text)]:
                yield ("", "/".join(path)), usable


def _holders(node: Draft, slot: ValueSlot) -> list[tuple[Annotated | None, str, str]]:
    """What can have examples for a slot, innermost first, with a key and the path to the slot."""
    declaration = slot.declaration
    if declaration is None:
        return []
    steps = []  # From the slot upwards.
    holders: list[tuple[Annotated | None, str, str]] = [(slot.simple, declaration.key, "")]
    if isinstance(declaration, Attribute):
        steps.append(f"@{declaration.name}")
        holders.append((declaration, declaration.key, ""))
    for step in (node, *node.ancestors()):
        if step.element and (step.element.examples or (step.type and step.type.examples)):
            path = "/".join(map(local_name, reversed(steps)))
            holders += [(one, step.element.key, path) for one in (step.type, step.element)]
        steps.append(step.tag)
    return holders


def check_examples(values: ValueFinder) -> None:
    """Raises InputError for an example that is refused, even one that no sample would use."""
    schema = values.schema
    holders: list[Field | SimpleType | ComplexType] = [*schema.elements.values()]
    holders += schema.attributes.values()
    for found in schema.types.values():
        holders.append(found)
        if isinstance(found, ComplexType):
            holders += (*found.attributes, *found.elements())
    # An inherited field is in many types.
    for holder in {(type(one), one.key): one for one in holders if one.examples}.values():
        for example in holder.examples:
            causes = [
                _cause(values, target, example) for target in _targets(schema, holder, example)
            ]
            if all(causes):
                cause = next(iter(causes), f'nothing is at the path "{example.path}"')
                file, _, line = example.place.rpartition(":")
                message = f'the example "{example.value}" of {holder.key} is refused: {cause}'
                raise InputError(file, message, int(line) if line.isdigit() else None)


def _steps(example: Example) -> str:
    return example.path.strip().strip("/")


def _targets(
    schema: Schema, holder: Field | SimpleType | ComplexType, example: Example
) -> list[Field | SimpleType | ComplexType]:
    found = [holder]
    for step in filter(None, _steps(example).split("/")):
        parents, found = found, []
        for parent in parents:
            type_key = parent.type if isinstance(parent, Field) else parent.key
            for _, member in members(schema, type_key):
                name = f"@{member.name}" if isinstance(member, Attribute) else member.name
                if name == step:
                    found.append(member)
    return found


def _cause(
    values: ValueFinder, target: Field | SimpleType | ComplexType, example: Example
) -> str | None:
    key = target.type if isinstance(target, Field) else target.key
    found, simple = values.schema.types[key], values.schema.value_type(key)
    if simple is None:
        is_mixed = isinstance(found, ComplexType) and found.mixed
        return None if is_mixed else "it holds no text. Give the path of a field inside it"
    return refusal(
        values, simple, example.value, target.fixed if isinstance(target, Field) else None
    )
