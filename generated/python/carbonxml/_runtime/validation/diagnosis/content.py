"""Which children a type takes, and in what order."""

from __future__ import annotations

from functools import cached_property

from ...schema.automaton import Automaton
from ...schema.model import ComplexType, Element, Wildcard
from ...xml.names import local_name
from ...xml.parsing import Node
from .alignment import Aligner, Repair
from .problems import DiagnosisContext
from .quoting import nearest


class ContentModel:
    def __init__(self, context: DiagnosisContext, owner: ComplexType) -> None:
        self.context = context
        self.owner = owner
        self.children = context.governing.children(owner)
        self.aligner = Aligner(context.schema, Automaton(context.schema, owner))
        self.leaves = self.aligner.automaton.leaves
        #: True when a child that fits may still lack a declaration.
        self.strict = any(isinstance(w, Wildcard) and w.process == "strict" for w in self.leaves)
        self._repairs: dict[tuple[str, ...], tuple[Repair, ...]] = {}
        self._meant: dict[str, list[str]] = {}

    def repairs(self, children: list[Node]) -> tuple[Repair, ...]:
        tags = tuple([str(child.tag) for child in children])
        repairs = self._repairs.get(tags)
        if repairs is None:
            # Two repairs can be one finding, as when an element has to move.
            room = 2 * self.context.limit + 100
            fits = self.aligner.automaton.accepts(tags)
            repairs = self._repairs[tags] = (
                () if fits else self.aligner.repairs(tags, self.meant, room)
            )
        return repairs

    def meant(self, tag: str) -> list[str]:
        if tag not in self._meant:
            self._meant[tag] = self._candidates(tag)
        return self._meant[tag]

    def _candidates(self, tag: str) -> list[str]:
        if tag in self.children:
            return [tag]
        own = [tag] if self.context.governing.wildcard(self.owner, tag) else []
        for leaf, probe in zip(self.leaves, self.aligner.probes, strict=True):
            if isinstance(leaf, Element) and leaf.tag == tag and probe:
                return [probe]  # It is abstract.
        by_name = {local_name(known): known for known in self.children}
        if local_name(tag) in by_name:
            return [*own, by_name[local_name(tag)]]
        # A name that the schema has one level down is misplaced, unless it is all but this one.
        cutoff = 0.9 if tag in self._nearby else 0.74
        return own + [by_name[name] for name in nearest(local_name(tag), by_name, 3, cutoff)]

    @cached_property
    def _nearby(self) -> set[str]:
        types = (self.context.schema.types[element.type] for element in self.children.values())
        inner = (one for one in types if isinstance(one, ComplexType))
        return {tag for one in inner for tag in self.context.governing.children(one)}

    @cached_property
    def rank(self) -> dict[str, int]:
        return {tag: index for index, tag in enumerate(self.children)}
