"""The content models of one schema, and the declarations and sizes of their children."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from ...runtime.schema.model import ComplexType, Element, Schema, Type
from ...samples.builder.sizes import Sizes
from .sequences import ContentLanguage, Cost, Word

#: Outweighs any ordinary subtree, so that such a tag is used only where nothing else will do.
UNWELCOME = 10_000


def as_complex(found: Type) -> ComplexType:
    """The type itself, or for a simple type a complex one with that simple content."""
    if isinstance(found, ComplexType):
        return found
    return ComplexType(key=found.key, value=found.key)


class Contents:
    """Makes the content model of each type of a schema once, and answers for its children."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self._contents: dict[str, ContentLanguage] = {}

    def of(self, found: Type) -> ContentLanguage:
        if found.key not in self._contents:
            self._contents[found.key] = ContentLanguage(self.schema, as_complex(found))
        return self._contents[found.key]

    def element(
        self, content: ContentLanguage, tag: str, before: Word | None = None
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

    def cost(
        self, content: ContentLanguage, other: ContentLanguage | None = None, avoided: str = ""
    ) -> Cost:
        """The size of a child, and more if it is `avoided` or the other content has no such."""

        def cost(tag: str) -> float:
            is_unwelcome = tag == avoided or (other is not None and not other.knows(tag))
            element = self.element(content, tag)
            size = self._sizes.of_element(element) if element else 1
            return size + UNWELCOME * is_unwelcome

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

    @cached_property
    def _sizes(self) -> Sizes:
        return Sizes(self.schema, {})
