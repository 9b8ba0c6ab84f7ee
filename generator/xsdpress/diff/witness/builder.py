"""Builds a whole document from a witness spec, to suit the other schema too wherever it can.

A witness that the other schema refused for a dozen reasons would prove nothing about one change.
The samples' builder gives each element its type, its attributes and the slots of its values. This
module makes the choices that depend on the spec or on the other schema.
"""

from __future__ import annotations

from dataclasses import replace

from ...runtime.schema.missing_children import MissingChildren
from ...runtime.schema.model import ANY_TYPE, Element, Type
from ...runtime.xml.names import XSI_NIL
from ...samples import NoSample, Sampler
from ...samples.builder.draft import Draft, ValueSlot
from ..compare.state import WitnessSpec
from ..inclusion.content_models import Contents, as_complex
from ..inclusion.sequences import ContentLanguage, Cost, Word
from .values import WitnessValues

_MAX_DEPTH = 120
#: Elements that differ from each other; copies cost nothing.
_MAX_DISTINCT = 20_000
_UNREQUESTED = WitnessSpec(is_requested=False)


class WitnessBuilder:
    """Builds the documents of one side, "ours", that are tried against the other, "theirs".

    Equal siblings are one draft that its parent lists many times, so a long run is cheap.
    """

    def __init__(
        self,
        side: int,
        sampler: Sampler,
        contents: tuple[Contents, Contents],
        values: WitnessValues,
    ) -> None:
        self._side = side
        self._builder = sampler.editor().builder
        self._values = values
        self._ours = contents[side]
        self._theirs = contents[1 - side]
        self._words: dict[object, Word | None] = {}
        self._distinct = 0

    def document(self, spec: WitnessSpec, *, suit_both: bool) -> Draft:
        """A draft that meets the spec, not yet validated. Raises NoSample if none is found."""
        self._distinct = 0
        self._values.restart()
        root = Draft(spec.tag, self._ours.schema.elements.get(spec.tag))
        theirs = self._theirs.schema.elements.get(spec.tag) if suit_both else None
        self._build(root, spec, theirs, 0)
        self._values.resolve_idrefs()
        return root

    def _build(self, node: Draft, spec: WitnessSpec, theirs: Element | None, depth: int) -> None:
        self._distinct += 1
        if depth > _MAX_DEPTH or self._distinct > _MAX_DISTINCT:
            raise NoSample("the witness would be too large")
        node.given = spec.is_requested
        node.attributes = {
            tag: ValueSlot(text, pinned=True) for tag, text in spec.attributes.items()
        }
        if spec.text is not None and not spec.nil:
            node.value = ValueSlot(spec.text, pinned=True)
        other = self._choose_types(node, spec, theirs)
        if other and not spec.is_minimal:
            _add_required_attributes(node, other, spec.omitted_attribute)
        node.nil = bool(spec.nil)
        if spec.nil is None and not (spec.contains or spec.children):
            self._builder.choose_nil(node)
        self._builder.add_slots(node)
        for tag in spec.attributes:
            self._builder.add_attribute(node, tag)
        self._values.fill(node, theirs, other)
        if spec.nil is False:
            node.attributes[XSI_NIL] = ValueSlot("false", pinned=True)
        if not node.nil:
            self._add_children(node, spec, other, depth)

    def _choose_types(self, node: Draft, spec: WitnessSpec, theirs: Element | None) -> Type | None:
        """Sets the type of the element, and returns the one that the other schema gives it."""
        our_schema = self._ours.schema
        their_schema = self._theirs.schema
        their_key = theirs.type if theirs else ""
        if spec.types:
            their_key = spec.types[1 - self._side]
            element = node.element or Element(key="", tag=node.tag, type=ANY_TYPE)
            node.element = replace(element, type=spec.types[self._side], alternatives=())
        node.type = our_schema.types[node.element.type if node.element else ANY_TYPE]
        name = spec.xsi_type
        if not name:
            self._builder.choose_type(node)
            name = self._concrete_type_name(node)
        if name:
            node.type = our_schema.types[our_schema.named_types.get(name, ANY_TYPE)]
            if node.type.name != name:
                node.type = replace(node.type, name=name)
            node.retyped = True
            their_key = their_schema.named_types.get(name, "")
        return their_schema.types.get(their_key) if theirs else None

    def _concrete_type_name(self, node: Draft) -> str | None:
        """For an abstract type, the smallest derived one, preferably one in both schemas."""
        assert node.type
        if not node.element or not as_complex(node.type).abstract:
            return None
        options = self._ours.schema.instance_types(replace(node.element, type=node.type.key))
        if not options:
            raise NoSample(f"no type derives from the abstract {node.type.key}")
        shared = [found for found in options if found.name in self._theirs.schema.named_types]
        return min(shared or options, key=self._builder.sizes.of_type).name

    def _add_children(self, node: Draft, spec: WitnessSpec, other: Type | None, depth: int) -> None:
        assert node.type
        ours = self._ours.of(node.type)
        theirs = self._theirs.of(other) if other else None
        waiting = [inner for inner in spec.contains for _ in range(1 + inner.is_duplicated)]
        word = spec.children
        if word is None:
            word = self._word(spec, ours, theirs, tuple(inner.tag for inner in waiting))
        repeatable: dict[tuple[str, int], Draft] = {}
        for index, tag in enumerate(word):
            inner = _UNREQUESTED
            if index >= len(spec.before or ()):
                inner = _take(waiting, tag)
            before = None if inner is _UNREQUESTED else spec.before
            child = repeatable.get((tag, id(inner)))
            if child is None:
                unique_values = self._values.unique_count
                child = Draft(tag, self._ours.element(ours, tag, before), parent=node)
                their_child = self._theirs.element(theirs, tag) if theirs else None
                self._build(child, inner, their_child, depth + 1)
                if inner.is_duplicated or unique_values == self._values.unique_count:
                    repeatable[tag, id(inner)] = child
            node.add(child)

    def _word(
        self, spec: WitnessSpec, ours: ContentLanguage, theirs: ContentLanguage | None, wanted: Word
    ) -> Word:
        """The tags of the children: the wanted ones, and what else the content models need."""
        if spec.is_minimal:
            theirs = None
        key = (ours, theirs, wanted, spec.before)
        if key not in self._words:
            if spec.before:
                cost = self._ours.cost(ours, theirs)
                self._words[key] = _completed(ours, (*spec.before, *wanted), cost)
            else:
                self._words[key] = self._word_for_both(ours, theirs, wanted)
        word = self._words[key]
        if word is None:
            raise NoSample(f"{ours.owner.key} has no content with the wanted children")
        return word

    def _word_for_both(
        self, ours: ContentLanguage, theirs: ContentLanguage | None, wanted: Word
    ) -> Word | None:
        our_cost = self._ours.cost(ours, theirs)
        if theirs is None or theirs.shape == ours.shape:
            return _word_with(ours, wanted, our_cost)
        word = _word_with(ours.with_minimums_of(theirs), wanted, our_cost)
        if word is None:
            return _word_with(ours, wanted, our_cost)
        if not theirs.accepts(word):
            their_cost = self._theirs.cost(theirs, ours)
            their_word = _word_with(theirs.with_minimums_of(ours), wanted, their_cost)
            if their_word is not None and ours.accepts(their_word):
                return their_word
        return word


def _add_required_attributes(node: Draft, their_type: Type, omitted: str) -> None:
    """Adds the attributes that our type allows and theirs requires."""
    assert node.type
    required = {one.tag for one in as_complex(their_type).attributes if one.required}
    for attribute in as_complex(node.type).attributes:
        if attribute.tag in required and attribute.tag != omitted:
            node.attributes.setdefault(attribute.tag, ValueSlot())


def _take(waiting: list[WitnessSpec], tag: str) -> WitnessSpec:
    """Removes and returns the first spec for the tag. Without one, any element will do."""
    for index, spec in enumerate(waiting):
        if spec.tag == tag:
            return waiting.pop(index)
    return _UNREQUESTED


def _word_with(content: ContentLanguage, wanted: Word, cost: Cost) -> Word | None:
    """A short word of the content model that has all the wanted tags."""
    if len(set(wanted)) < 2:
        return content.shortest_with(wanted[0] if wanted else "", len(wanted), cost)
    tags = [next(iter(content.tags(leaf)), None) for leaf in content.leaves]
    missing = MissingChildren(content.automaton, tags)
    word: Word = ()
    state = content.automaton.start
    for goal in sorted(wanted, key=[*content.declared, *wanted].index):
        if word.count(goal) >= wanted.count(goal):
            continue
        found = missing.before(state, goal)
        if found is None:
            return None
        insertions, state = found
        word += (*(str(tags[insertion.leaf]) for insertion in insertions), goal)
    return _completed(content, word, cost)


def _completed(content: ContentLanguage, start: Word, cost: Cost) -> Word | None:
    state = content.state_after(start)
    ending = content.completion(state, cost) if state else None
    return None if ending is None else start + ending
