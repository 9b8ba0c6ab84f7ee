"""The content models of one schema, and how large the smallest element of each type is."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from math import inf

from ...runtime.schema.model import ComplexType, Element, Schema, Type
from .sequences import ContentModel, Cost, Word

#: Outweighs any ordinary subtree, so that such a tag is used only where nothing else will do.
UNWELCOME = 10_000


def as_complex(found: Type) -> ComplexType:
    return found if isinstance(found, ComplexType) else ComplexType(key=found.key, value=found.key)


class Contents:
    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self._contents: dict[str, ContentModel] = {}

    def of(self, found: Type) -> ContentModel:
        if found.key not in self._contents:
            self._contents[found.key] = ContentModel(self.schema, as_complex(found))
        return self._contents[found.key]

    def element(
        self, content: ContentModel, tag: str, before: Word | None = None
    ) -> Element | None:
        """The declaration of a child; None for one that is not checked against any."""
        uses = content.declared.get(tag, [])
        state = None if before is None else content.state_after(before)
        if state and (step := content.automaton.step(state, tag)):
            uses = [use for use in uses if use[0] == step.leaf]
        if uses:
            return uses[0][1]
        is_checked = any(w.process != "skip" and w.admits(tag) for w in content.wildcards)
        return self.schema.elements.get(tag) if is_checked else None

    def is_endless(self, found: Type) -> bool:
        """Whether an element of the type has to contain another, unless one of them is nil."""
        return self.size(found) >= UNWELCOME

    def cost(
        self, content: ContentModel, other: ContentModel | None = None, avoided: str = ""
    ) -> Cost:
        """The size of a child, and more if it is `avoided` or the other content has no such."""

        def cost(tag: str) -> float:
            is_unwelcome = tag == avoided or (other is not None and not other.knows(tag))
            return self._cost(content, tag, self._sizes) + UNWELCOME * is_unwelcome

        return cost

    def beneath(self, key: str) -> Iterator[Type]:
        """A type, and every type that can govern something inside an element of it."""
        pending, seen = [key], {key}
        while pending:
            found = self.schema.types[pending.pop()]
            yield found
            if isinstance(found, ComplexType):
                elements = [e for uses in self.of(found).declared.values() for _, e in uses]
                keys = [field.type for field in (*elements, *found.attributes)]
                keys += [option.type for element in elements for option in element.alternatives]
                inner = (*keys, *found.derived, found.value)
            else:
                inner = (*found.members, found.item, found.code_list)
            fresh = [key for key in dict.fromkeys(inner) if key and key not in seen]
            seen.update(fresh)
            pending += fresh

    def size(self, found: Type) -> float:
        return self._sizes.get(found.key, 1)

    def _cost(self, content: ContentModel, tag: str, sizes: dict[str, float]) -> float:
        element = self.element(content, tag)
        if element is None:
            return 1
        types = self.schema.instance_types(element)
        size = min((sizes.get(found.key, 1) for found in types), default=inf)
        return UNWELCOME if size == inf and element.nillable and types else size

    @cached_property
    def _sizes(self) -> dict[str, float]:
        """Types can contain each other, so the estimates are lowered until none moves."""
        types = [t for t in self.schema.types.values() if isinstance(t, ComplexType) and t.content]
        sizes = {found.key: inf for found in types}
        is_moving = True
        while is_moving:
            is_moving = False
            for found in reversed(types):
                content = self.of(found)

                def cost(tag: str, content: ContentModel = content) -> float:
                    return self._cost(content, tag, sizes)

                word = content.shortest(cost)
                if word is not None and (size := 1 + sum(map(cost, word))) < sizes[found.key]:
                    sizes[found.key], is_moving = size, True
        return sizes
