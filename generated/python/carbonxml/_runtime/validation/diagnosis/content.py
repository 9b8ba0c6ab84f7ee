"""Says which children a type takes, and how to repair a list of children that does not fit."""

from __future__ import annotations

from functools import cache, cached_property

from ...schema.automaton import Automaton
from ...schema.missing_children import matching_tag
from ...schema.model import ComplexType, Wildcard
from ...xml.names import local_name
from ...xml.parsing import Node
from .alignment import Aligner, Repair
from .problems import DiagnosisContext
from .quoting import nearest


class ContentMatcher:
    """The content model of one type. It remembers the repairs of each list of tags."""

    def __init__(self, context: DiagnosisContext, owner: ComplexType) -> None:
        self.context = context
        self.owner = owner
        self.children = context.resolver.children(owner)
        self.automaton = Automaton(context.schema, owner)
        #: With a strict wildcard, a child that fits may still lack a declaration.
        self.has_strict_wildcard = any(
            isinstance(leaf, Wildcard) and leaf.process == "strict"
            for leaf in self.automaton.leaves
        )
        self.intended_tags = cache(self._intended_tags)
        self._aligner = Aligner(context.schema, self.automaton, self.intended_tags)
        self._repairs: dict[tuple[str, ...], tuple[Repair, ...]] = {}

    def repairs(self, parent: Node, children: list[Node]) -> tuple[Repair, ...]:
        """The edits that make the children fit; none if they fit already."""
        tags = tuple([str(child.tag) for child in children])
        # Two repairs can be one finding, as when an element has to move.
        limit = 2 * self.context.limit + 100
        if omissions := self.context.omissions.get(parent):
            if self.owner.content and self.owner.content.kind == "all":
                omissions = {len(tags)}  # Order is free, so what is left out may as well be last.
            return self._aligner.repairs(tags, limit, omissions)
        repairs = self._repairs.get(tags)
        if repairs is None:
            repairs = () if self.automaton.accepts(tags) else self._aligner.repairs(tags, limit)
            self._repairs[tags] = repairs
        return repairs

    def _intended_tags(self, tag: str) -> list[str]:
        """The tags that fit here and that `tag` is, or may be a mistake for."""
        if tag in self.children:
            return [tag]
        for element in self.owner.elements():
            if element.tag == tag and (substitute := matching_tag(self.context.schema, element)):
                return [substitute]  # The element is abstract.
        intended = []
        if self.context.resolver.wildcard(self.owner, tag):
            intended.append(tag)
        by_name = {local_name(known): known for known in self.children}
        if local_name(tag) in by_name:
            return [*intended, by_name[local_name(tag)]]
        # A name that the schema has one level down is misplaced, unless it is all but this one.
        cutoff = 0.9 if tag in self._grandchildren else 0.74
        return intended + [by_name[name] for name in nearest(local_name(tag), by_name, 3, cutoff)]

    @cached_property
    def _grandchildren(self) -> set[str]:
        tags: set[str] = set()
        for element in self.children.values():
            child_type = self.context.schema.types[element.type]
            if isinstance(child_type, ComplexType):
                tags.update(self.context.resolver.children(child_type))
        return tags

    @cached_property
    def schema_order(self) -> dict[str, int]:
        return {tag: index for index, tag in enumerate(self.children)}
