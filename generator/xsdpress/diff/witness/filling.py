"""Fills a sketch in to a whole document, which suits the other schema too wherever it can.

A witness that the other schema refused for a dozen reasons would prove nothing about one change.
"""

from __future__ import annotations

from dataclasses import replace

from ...runtime.schema.automaton import State
from ...runtime.schema.missing_children import MissingChildren
from ...runtime.schema.model import ANY_TYPE, Attribute, Element, Type
from ...runtime.xml.names import XSI_NIL, XSI_TYPE
from ..compare.state import WitnessSpec
from ..compare.xpaths import meeting_test
from ..inclusion.content_models import Contents, as_complex
from ..inclusion.sequences import ContentModel, Word
from .trees import QNameValue, Tree
from .values import WitnessValues

_DEEPEST = 120
#: Elements that differ from each other; copies cost nothing.
_MOST_DISTINCT = 20_000
_ANY = WitnessSpec(is_requested=False)


class Unfillable(Exception):
    """No element was found that fits the sketch."""


class WitnessBuilder:
    """For one direction."""

    def __init__(
        self, side: int, contents: tuple[Contents, Contents], texts: WitnessValues
    ) -> None:
        self._side, self._texts = side, texts
        self._ours, self._theirs = contents[side], contents[1 - side]
        self._words: dict[object, Word | None] = {}
        self._agrees, self._made = True, 0

    def document(self, sketch: WitnessSpec, *, agrees: bool) -> Tree:
        """Unless it `agrees`, the other schema is given no thought."""
        self._agrees, self._made = agrees, 0
        self._texts.restart()
        ours, theirs = (one.schema.elements.get(sketch.tag) for one in (self._ours, self._theirs))
        root = self._element(sketch, ours, theirs, 0)
        self._texts.link()
        return root

    def _element(
        self, sketch: WitnessSpec, ours: Element | None, theirs: Element | None, depth: int
    ) -> Tree:
        self._made += 1
        if depth > _DEEPEST or self._made > _MOST_DISTINCT:
            raise Unfillable
        tree = Tree(sketch.tag, asked=_asked(sketch))
        if ours and ours.alternatives and not sketch.types:
            option = ours.alternatives[0]
            sketch = replace(sketch, attributes=meeting_test(option.test) | dict(sketch.attributes))
            ours = replace(ours, type=option.type)
        own, other = self._types(sketch, ours, theirs if self._agrees else None, tree)
        self._attributes(sketch, own, other, tree)
        is_nil = sketch.nil
        if (
            sketch.nil is None
            and not (sketch.contains or sketch.children)
            and ours
            and ours.nillable
            and self._ours.is_endless(own)
        ):
            is_nil = True
        if is_nil is not None:
            tree.attributes[XSI_NIL] = str(is_nil).lower()
        if is_nil:
            return tree
        if sketch.text is not None:
            tree.text = self._texts.spelled(own.key, sketch.text)
        elif as_complex(own).value:
            ours = ours or Element(key="", tag=sketch.tag, type=own.key)
            twin = replace(theirs, type=other.key) if theirs and other else None
            tree.text = self._texts.text(replace(ours, type=own.key), twin)
        self._children(sketch, own, other, tree, depth)
        return tree

    def _types(
        self, sketch: WitnessSpec, ours: Element | None, theirs: Element | None, tree: Tree
    ) -> tuple[Type, Type | None]:
        schema, other = self._ours.schema, self._theirs.schema
        keys = (ours.type if ours else ANY_TYPE, theirs.type if theirs else "")
        if sketch.types:
            keys = (sketch.types[self._side], sketch.types[1 - self._side])
        name = sketch.xsi_type
        if ours and not name and as_complex(schema.types[keys[0]]).abstract:
            options = schema.instance_types(replace(ours, type=keys[0]))
            shared = [found for found in options if found.name in other.named_types]
            if not options:
                raise Unfillable
            name = min(shared or options, key=self._ours.size).name
        if name:
            tree.attributes[XSI_TYPE] = QNameValue(name)
            keys = (schema.named_types.get(name, ANY_TYPE), other.named_types.get(name, ""))
        return schema.types[keys[0]], other.types.get(keys[1]) if theirs else None

    def _attributes(self, sketch: WitnessSpec, own: Type, other: Type | None, tree: Tree) -> None:
        ours = {attribute.tag: attribute for attribute in as_complex(own).attributes}
        theirs = {a.tag: a for a in as_complex(other).attributes} if other else {}
        wanted = [
            tag
            for tag, attribute in ours.items()
            if attribute.required
            or (
                tag in theirs
                and theirs[tag].required
                and not sketch.is_minimal
                and tag != sketch.omitted_attribute
            )
        ]
        for tag in dict.fromkeys([*wanted, *sketch.attributes]):
            untyped = Attribute(key="", tag=tag, type="xs:string")
            attribute = ours.get(tag) or self._ours.schema.attributes.get(tag, untyped)
            if (text := sketch.attributes.get(tag)) is None:
                tree.attributes[tag] = self._texts.text(attribute, theirs.get(tag))
            else:
                tree.attributes[tag] = self._texts.spelled(attribute.type, text)
        self._texts.offer(tree, ours.values())

    def _children(
        self, sketch: WitnessSpec, own: Type, other: Type | None, tree: Tree, depth: int
    ) -> None:
        ours, theirs = self._ours.of(own), self._theirs.of(other) if other else None
        wanted = tuple(s.tag for s in sketch.contains for _ in range(1 + s.is_duplicated))
        word = sketch.children
        if word is None:
            key = (own.key, other and other.key, wanted, sketch.before, sketch.is_minimal)
            if key not in self._words:
                self._words[key] = self._word(
                    ours, None if sketch.is_minimal else theirs, wanted, sketch.before
                )
            if (word := self._words[key]) is None:
                raise Unfillable
        waiting = [s for s in sketch.contains for _ in range(1 + s.is_duplicated)]
        made: dict[tuple[str, int], Tree] = {}
        for index, tag in enumerate(word):
            is_due = index >= len(sketch.before or ())
            inner = next((s for s in waiting if s.tag == tag and is_due), _ANY)
            if inner is not _ANY:
                waiting.remove(inner)
            child = made.get((tag, id(inner)))
            if child is None:
                distinct = self._texts.distinct_so_far
                twin = self._theirs.element(theirs, tag) if theirs else None
                element = self._ours.element(
                    ours, tag, sketch.before if inner is not _ANY else None
                )
                child = self._element(inner.named(tag), element, twin, depth + 1)
                if inner.is_duplicated or distinct == self._texts.distinct_so_far:
                    made[tag, id(inner)] = child
            tree.children.append(child)

    def _word(
        self, ours: ContentModel, theirs: ContentModel | None, wanted: Word, before: Word | None
    ) -> Word | None:
        cost = self._ours.cost(ours, theirs)
        if before:
            state = ours.state_after((*before, *wanted))
            ending = ours.completion(state, cost) if state else None
            return None if ending is None else (*before, *wanted, *ending)

        def holding(
            content: ContentModel, contents: Contents, other: ContentModel | None
        ) -> Word | None:
            cost = contents.cost(content, other)
            if len(set(wanted)) < 2:
                return content.shortest_with(wanted[0] if wanted else "", len(wanted), cost)
            start, state = _through(content, wanted)
            ending = content.completion(state, cost) if state else None
            return None if ending is None else start + ending

        if theirs is None or theirs.shape == ours.shape:
            return holding(ours, self._ours, theirs)
        word = holding(ours.with_minimums_of(theirs), self._ours, theirs)
        if word is not None and not theirs.accepts(word):
            option = holding(theirs.with_minimums_of(ours), self._theirs, ours)
            if option is not None and ours.accepts(option):
                return option
        return holding(ours, self._ours, theirs) if word is None else word


def _asked(sketch: WitnessSpec) -> set[str]:
    marks = {
        "#": sketch.is_requested,
        "#text": sketch.text is not None,
        "#children": sketch.children is not None,
        XSI_NIL: sketch.nil is not None,
        sketch.omitted_attribute: bool(sketch.omitted_attribute),
    }
    return {*sketch.attributes, *(mark for mark, is_asked in marks.items() if is_asked)}


def _through(content: ContentModel, wanted: Word) -> tuple[Word, State | None]:
    """A start that has all the wanted tags, and the state that it leads to."""
    order = [*content.declared, *wanted]
    tags = [next(iter(content.tags(leaf)), None) for leaf in content.leaves]
    missing = MissingChildren(content.automaton, tags)
    word: Word = ()
    state = content.automaton.start
    for goal in sorted(wanted, key=order.index):
        if word.count(goal) >= wanted.count(goal):
            continue
        found = missing.before(state, goal)
        if found is None:
            return word, None
        insertions, state = found
        word += (*(str(tags[insertion.leaf]) for insertion in insertions), goal)
    return word, state
