"""Says what the repairs to an element's children mean to the document's author."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import chain

from ...schema.model import Element, Wildcard
from ...schema.occurrences import excluded_by, max_occurs
from ...xml.names import XSI_TYPE
from ...xml.parsing import Node
from .alignment import Repair
from .content import ContentMatcher
from .problems import Problem, sentences
from .quoting import gist, name_of, namespace_words, one_of, quoted
from .unknown_elements import UnknownElements


class ChildrenCheck:
    """Turns the repairs of one element's children into problems."""

    def __init__(
        self, model: ContentMatcher, node: Node, children: list[Node], repairs: tuple[Repair, ...]
    ) -> None:
        self._model = model
        self.t = model.context.t
        self._place = model.context.place
        self._node = node
        self._children = children
        self._unknown = UnknownElements(model.context, model.owner, node)
        #: Children that are not what their name says, with what they were meant to be.
        self.intended = self._unknown.intended
        self._renamed = {r.position: r.tag for r in repairs if r.kind == "rename"}
        self._dropped = {r.position: None for r in repairs if r.kind == "drop"}
        self._insertions = [r for r in repairs if r.kind == "insert"]
        self.problems = list(self._problems())

    @cached_property
    def _kept(self) -> list[tuple[str, Node]]:
        """The children that stay, each with the tag that it has after the repairs."""
        return [
            (self._renamed.get(position, str(child.tag)), child)
            for position, child in enumerate(self._children)
            if position not in self._dropped
        ]

    @cached_property
    def _counts(self) -> Counter[str]:
        return Counter(tag for tag, _ in self._kept)

    def _problems(self) -> Iterator[Problem]:
        model = self._model
        for position, tag in self._renamed.items():
            yield from self._unknown.renamed(self._children[position], model.children[tag])
        for position in self._dropped:
            child = self._children[position]
            if child.tag in model.children or max_occurs(model.owner, str(child.tag)):
                yield from self._surplus(child, str(child.tag))
            else:
                yield from self._unknown_child(position, child)
        # Several of one name are one finding.
        for insertion, count in Counter(self._insertions).items():
            yield self._missing(insertion, count)
        repaired = {*self._renamed, *self._dropped}
        for position, child in enumerate(self._children):
            if child.tag not in model.children and position not in repaired:
                yield from self._undeclared(child)

    def _unknown_child(self, position: int, child: Node) -> Iterator[Problem]:
        missing_here = []
        for insertion in self._insertions:
            if insertion.position in (position, position + 1):
                missing_here += self._elements(insertion)
        known = self._model.children
        similar = (known[tag] for tag in self._model.intended_tags(str(child.tag)) if tag in known)
        yield from self._unknown.dropped(child, missing_here, next(similar, None))

    def _elements(self, insertion: Repair) -> list[Element]:
        leaves = (self._model.automaton.leaves[index] for index in insertion.leaves)
        candidates = self._model.context.schema.candidates
        return [c for leaf in leaves if isinstance(leaf, Element) for c in candidates(leaf)]

    def _surplus(self, child: Node, tag: str) -> Iterator[Problem]:
        """Explains a child that belongs in this parent, but not where it stands."""
        t = self.t
        names = {"name": name_of(tag), "parent": name_of(self._node.tag)}
        self._counts[tag] += 1
        allowed = max_occurs(self._model.owner, tag)
        if self._counts[tag] > allowed:
            if allowed == 1 or self._counts[tag] == allowed + 1:
                yield Problem("element.too-many", self._too_many(tag, allowed), child)
            return
        if insertion := self._insertion_of(tag):
            self._insertions.remove(insertion)
            advice = self._advice_at(insertion.position)
        elif (other := self._conflicting(tag)) is not None:
            message = t(
                "{parent} can have {name} or {other} ({place}), but not both.",
                **names,
                other=name_of(other.tag),
                place=self._place(other),
            )
            yield Problem("element.conflict", message, child)
            return
        else:
            advice = self._advice_by_schema_order(tag)
        opening = t("{name} is out of order in {parent}.", **names)
        yield Problem("element.order", sentences(opening, advice), child)

    def _too_many(self, tag: str, allowed: float) -> str:
        t = self.t
        names = {"name": name_of(tag), "parent": name_of(self._node.tag)}
        if allowed == 1:
            kept = (node for other, node in self._kept if other == tag)
            first = next(chain(kept, self._node.iterchildren(tag)))
            return t(
                "{parent} can have only one {name}, and already has one ({place}).",
                **names,
                place=self._place(first),
            )
        return t(
            "{parent} has {count} of {name} but can have at most {most}.",
            **names,
            count=sum(other.tag == tag for other in self._children),
            most=allowed,
        )

    def _insertion_of(self, tag: str) -> Repair | None:
        for insertion in self._insertions:
            if any(element.tag == tag for element in self._elements(insertion)):
                return insertion
        return None

    def _conflicting(self, tag: str) -> Node | None:
        """A sibling from another branch of a choice."""
        excluded = excluded_by(self._model.owner.content, tag)
        if not excluded:
            return None
        return next((node for other, node in self._kept if other in excluded), None)

    def _advice_by_schema_order(self, tag: str) -> str:
        """Names the place that the schema's order gives a child, if moving it there would do."""
        order = self._model.schema_order
        tags = [other for other, _ in self._kept]
        rank = order.get(tag, len(order))
        later = (index for index, other in enumerate(tags) if order.get(other, -1) > rank)
        position = next(later, len(tags))
        can_verify = not self._insertions and len(tags) <= 1000
        tags.insert(position, tag)
        if can_verify and not self._model.automaton.accepts(tags):
            return ""
        if position < len(self._kept):
            return self._beside(self._kept[position][1])
        return self._beside(None)

    def _advice_at(self, position: int) -> str:
        for index in range(position, len(self._children)):
            if index not in self._dropped:
                return self._beside(self._children[index])
        return self._beside(None)

    def _beside(self, following: Node | None) -> str:
        """Says where a child goes: before `following`, or else at the end."""
        t = self.t
        place = self._place
        if following is not None:
            name = name_of(following.tag)
            return t("It goes before {name} ({place}).", name=name, place=place(following))
        if self._kept:
            last = self._kept[-1][1]
            return t("It goes after {name} ({place}).", name=name_of(last.tag), place=place(last))
        return ""

    def _missing(self, insertion: Repair, count: int) -> Problem:
        t = self.t
        parent = name_of(self._node.tag)
        elements = self._elements(insertion)
        names = tuple(element.name for element in elements)
        first = self._model.automaton.leaves[insertion.leaves[0]]
        if not names and isinstance(first, Wildcard):
            opening = t(
                "{parent} needs one more element, {where}.",
                parent=parent,
                where=self._admitted(first),
            )
        elif len(names) > 1:
            opening = t("{parent} lacks one of {names}.", parent=parent, names=one_of(t, names))
        elif count > 1 or self._counts[elements[0].tag]:
            opening = t(
                "{parent} has too few {name}: it needs {count} more.",
                parent=parent,
                name=names[0],
                count=count,
            )
        else:
            about = gist(t, elements[0].text)
            name = f"{names[0]} ({about})" if about else names[0]
            opening = t("{parent} lacks the required element {name}.", parent=parent, name=name)
        message = sentences(opening, self._advice_at(insertion.position))
        return Problem("element.missing", message, self._node, lacks=names)

    def _admitted(self, wildcard: Wildcard) -> str:
        t = self.t
        if wildcard.namespaces:
            return one_of(t, (namespace_words(t, f"{{{uri}}}*") for uri in wildcard.namespaces))
        if excluded := [quoted(uri, 200) for uri in wildcard.excluded if uri]:
            return t("in a namespace other than {namespace}", namespace=one_of(t, excluded))
        return t("of any name")

    def _undeclared(self, child: Node) -> Iterator[Problem]:
        context = self._model.context
        tag = str(child.tag)
        wildcard = context.resolver.wildcard(self._model.owner, tag)
        known = tag in context.schema.elements or child.get(XSI_TYPE) is not None
        if wildcard and wildcard.process == "strict" and not known:
            message = self.t(
                "{parent} takes only elements that the schema declares, and {name}, {where}, is"
                " not one. If it belongs here, the package must be built with its schema too"
                " (xsdpress build --with).",
                parent=name_of(self._node.tag),
                name=name_of(tag),
                where=namespace_words(self.t, tag),
            )
            yield Problem("element.undeclared", message, child)
