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
from .content import ContentModel
from .problems import Problem, sentences
from .quoting import gist, name_of, namespace_words, one_of, quoted
from .unknown_elements import UnknownElements


class ChildrenCheck:
    """Turns the repairs of one element's children into problems."""

    def __init__(
        self, model: ContentModel, node: Node, children: list[Node], repairs: tuple[Repair, ...]
    ) -> None:
        self._model = model
        self.t = model.context.t
        self._place = model.context.place
        self._node = node
        self._children = children
        self._strays = UnknownElements(model.context, model.owner, node)
        #: Children that are not what their name says, with what they were meant to be.
        self.intended = self._strays.intended
        self._renamed = {r.position: r.tag for r in repairs if r.kind == "rename"}
        self._dropped = {r.position: None for r in repairs if r.kind == "drop"}
        self._gaps = [r for r in repairs if r.kind == "insert"]
        self.problems = [*self._problems()]

    @cached_property
    def _kept(self) -> list[tuple[str, Node]]:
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
            yield from self._strays.renamed(self._children[position], model.children[tag])
        for position in self._dropped:
            child = self._children[position]
            if child.tag in model.children or max_occurs(model.owner, str(child.tag)):
                yield from self._unwanted(child, str(child.tag))
            else:
                yield from self._stray(position, child)
        # Several of one name are one finding.
        for gap, count in Counter(self._gaps).items():
            yield self._missing(gap, count)
        repaired = {*self._renamed, *self._dropped}
        for position, child in enumerate(self._children):
            if child.tag not in model.children and position not in repaired:
                yield from self._undeclared(child)

    def _stray(self, position: int, child: Node) -> Iterator[Problem]:
        near = [gap for gap in self._gaps if gap.position in (position, position + 1)]
        wanted = [element for gap in near for element in self._elements(gap)]
        similar = [
            self._model.children.get(tag) for tag in self._model.intended_tags(str(child.tag))
        ]
        yield from self._strays.dropped(child, wanted, next(filter(None, similar), None))

    def _elements(self, gap: Repair) -> list[Element]:
        leaves = (self._model.automaton.leaves[index] for index in gap.leaves)
        candidates = self._model.context.schema.candidates
        return [c for leaf in leaves if isinstance(leaf, Element) for c in candidates(leaf)]

    def _unwanted(self, child: Node, tag: str) -> Iterator[Problem]:
        """It belongs in this parent, but not where it stands."""
        t, model, place = self.t, self._model, self._place
        names = {"name": name_of(tag), "parent": name_of(self._node.tag)}
        self._counts[tag] += 1
        allowed, others = max_occurs(model.owner, tag), excluded_by(model.owner.content, tag)
        gap = next((g for g in self._gaps if tag in (e.tag for e in self._elements(g))), None)
        rival = (
            next((node for other, node in self._kept if other in others), None) if others else None
        )
        if self._counts[tag] > allowed:
            if allowed == 1:
                namesakes = chain(
                    (n for other, n in self._kept if other == tag), self._node.iterchildren(tag)
                )
                first = next(namesakes)
                message = t(
                    "{parent} can have only one {name}, and already has one ({place}).",
                    **names,
                    place=place(first),
                )
            else:
                total = sum(other.tag == tag for other in self._children)
                message = t(
                    "{parent} has {count} of {name} but can have at most {most}.",
                    **names,
                    count=total,
                    most=allowed,
                )
            if allowed == 1 or self._counts[tag] == allowed + 1:
                yield Problem("element.too-many", message, child)
        elif rival is not None and not gap:
            message = t(
                "{parent} can have {name} or {other} ({place}), but not both.",
                **names,
                other=name_of(rival.tag),
                place=place(rival),
            )
            yield Problem("element.conflict", message, child)
        else:
            if gap:
                self._gaps.remove(gap)
            advice = self._where(gap.position) if gap else self._by_rank(tag)
            opening = t("{name} is out of order in {parent}.", **names)
            yield Problem("element.order", sentences(opening, advice), child)

    def _by_rank(self, tag: str) -> str:
        """The place that the schema's order gives it, if moving it there would do."""
        rank, kept = self._model.schema_order, self._kept
        later = (
            i for i, (other, _) in enumerate(kept) if rank.get(other, -1) > rank.get(tag, len(rank))
        )
        position = next(later, len(kept))
        tags = [other for other, _ in kept]
        if (
            self._gaps
            or len(kept) > 1000
            or self._model.automaton.accepts([*tags[:position], tag, *tags[position:]])
        ):
            return self._beside(kept[position][1] if position < len(kept) else None)
        return ""

    def _where(self, position: int) -> str:
        following = (p for p in range(position, len(self._children)) if p not in self._dropped)
        after = next(following, None)
        return self._beside(None if after is None else self._children[after])

    def _beside(self, following: Node | None) -> str:
        t, place = self.t, self._place
        if following is not None:
            name = name_of(following.tag)
            return t("It goes before {name} ({place}).", name=name, place=place(following))
        if self._kept:
            last = self._kept[-1][1]
            return t("It goes after {name} ({place}).", name=name_of(last.tag), place=place(last))
        return ""

    def _missing(self, gap: Repair, count: int) -> Problem:
        t, parent = self.t, name_of(self._node.tag)
        elements = self._elements(gap)
        names = tuple(element.name for element in elements)
        first = self._model.automaton.leaves[gap.leaves[0]]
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
        message = sentences(opening, self._where(gap.position))
        return Problem("element.missing", message, self._node, lacks=names)

    def _admitted(self, wildcard: Wildcard) -> str:
        t = self.t
        if wildcard.namespaces:
            return one_of(t, (namespace_words(t, f"{{{uri}}}*") for uri in wildcard.namespaces))
        if excluded := [quoted(uri, 200) for uri in wildcard.excluded if uri]:
            return t("in a namespace other than {namespace}", namespace=one_of(t, excluded))
        return t("of any name")

    def _undeclared(self, child: Node) -> Iterator[Problem]:
        context, tag = self._model.context, str(child.tag)
        wildcard = context.governing.wildcard(self._model.owner, tag)
        known = tag in context.schema.elements or child.get(XSI_TYPE) is not None
        if wildcard and wildcard.process == "strict" and not known:
            message = self.t(
                "{parent} takes only elements that the schema declares, and {name}, {where}, is"
                " not one.",
                parent=name_of(self._node.tag),
                name=name_of(tag),
                where=namespace_words(self.t, tag),
            )
            yield Problem("element.undeclared", message, child)
