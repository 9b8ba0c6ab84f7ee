"""The declaration and type of any one element, found without a walk over the document."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from lxml import etree

from ..xml.names import XS, XSI_TYPE
from ..xml.parsing import Node
from .automaton import Automaton
from .declarations import Declarations, Declared
from .model import ComplexType, Element, Schema, Type, Wildcard


class TypeResolver(Declarations):
    """Also honours the type alternatives of XSD 1.1, and a wildcard that takes a declared name."""

    def __init__(self, schema: Schema) -> None:
        super().__init__(schema)
        self._known: dict[Node, Declared | None] = {}
        self._overlapping: dict[str, Automaton | None] = {}
        self._taken: dict[Node, dict[Node, Wildcard]] = {}

    def of(self, node: Node) -> Declared | None:
        """None for an element that the schema does not check."""
        unknown = []
        step: Node | None = node
        while step is not None and step not in self._known:
            unknown.append(step)
            step = step.getparent()
        for current in reversed(unknown):
            if step is None:
                element = self.schema.elements.get(str(current.tag))
                self._known[current] = self.declared(current, element)
            else:
                above = self._known[step]
                self._known[current] = above and self.child(above.type, current)
            step = current
        return self._known[node]

    def take_as(self, node: Node, element: Element) -> Declared:
        """Reads a misspelt or misplaced element as what it was meant to be."""
        for inner in node.iterdescendants() if node in self._known else ():
            self._known.pop(inner, None)
        found = self._known[node] = self.declared(node, element)
        return found

    def wildcarded(self, parent: ComplexType, tags: Iterable[str]) -> dict[int, Wildcard]:
        """By position, the children that have a declared name but stand where a wildcard does."""
        found = {}
        if automaton := self._automaton(parent):
            state = automaton.start
            for position, tag in enumerate(tags):
                if (step := automaton.step(state, tag)) is None:
                    continue
                state, leaf = step.state, automaton.leaves[step.leaf]
                if isinstance(leaf, Wildcard) and tag in self.children(parent):
                    found[position] = leaf
        return found

    def _automaton(self, parent: ComplexType) -> Automaton | None:
        """None for nearly every type: the name of a child is enough."""
        if parent.key not in self._overlapping:
            overlaps = any(self.wildcard(parent, tag) for tag in self.children(parent))
            self._overlapping[parent.key] = Automaton(self.schema, parent) if overlaps else None
        return self._overlapping[parent.key]

    def child(self, parent: Type, node: Node) -> Declared | None:
        if isinstance(parent, ComplexType) and self._automaton(parent):
            above = node.getparent()
            assert above is not None
            if above not in self._taken:
                siblings = list(above)
                taken = self.wildcarded(parent, (str(sibling.tag) for sibling in siblings))
                self._taken[above] = {siblings[index]: leaf for index, leaf in taken.items()}
            if wildcard := self._taken[above].get(node):
                element = self.schema.elements.get(str(node.tag))
                return None if wildcard.process == "skip" else self.declared(node, element)
        return super().child(parent, node)

    def declared(self, node: Node, element: Element | None) -> Declared:
        if element and element.alternatives and node.get(XSI_TYPE) is None:
            for alternative in element.alternatives:
                if alternative.test is None or self._passes(node, alternative.test):
                    return Declared(node, element, self.schema.types[alternative.type])
        return super().declared(node, element)

    def _passes(self, node: Node, test: str) -> bool:
        import elementpath  # It comes with xmlschema, which every XSD 1.1 package has.

        prefixes = {prefix: uri for uri, prefix in self.schema.prefixes.items() if uri}
        # A test sees attributes alone, and those of ancestors when they are inheritable.
        lineage = (*reversed([*node.iterancestors()]), node)
        alone: Any = etree.Element(node.tag, {k: v for step in lineage for k, v in step.items()})
        try:
            names = {"xs": XS, "xsd": XS, **prefixes}
            return bool(elementpath.select(alone, f"boolean({test})", names, item=alone))
        except elementpath.ElementPathError:
            return False
