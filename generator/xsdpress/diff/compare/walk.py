"""Walks two schemas side by side from their document elements, each pair of types once."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from functools import partial

from ...loader import Model
from ...runtime.language import N_
from ...runtime.schema.model import ANY_TYPE, ComplexType, Element
from ...runtime.xml.names import XS, local_name
from ..changes import NEW, OLD
from ..inclusion.content_models import Contents, as_complex
from ..inclusion.sequences import UNDECLARED_NAME, wildcard_signature
from .attributes import AttributeComparer
from .children import ChildrenComparer
from .constraints import ConstraintComparer
from .documentation import compare_descriptions
from .elements import ElementComparer
from .field_values import ValueComparer
from .id_references import IdReferenceChanges
from .particle_pairs import ParticlePair, Treatment, particle_pairs
from .state import ElementPair, PendingChange, PendingChanges, TypePair, WitnessSpec, named
from .text_content import TextComparer
from .xpaths import XPaths

#: Elements that a wildcard lets through, of which a declaration is likely to refuse one.
_ARBITRARY_ELEMENTS = (
    WitnessSpec(attributes={UNDECLARED_NAME: "?"}),
    WitnessSpec(children=(UNDECLARED_NAME,)),
    WitnessSpec(text="?"),
    WitnessSpec(),
    WitnessSpec(nil=True),
    WitnessSpec(xsi_type=f"{{{XS}}}int", text="?"),
)


class Walk:
    """A breadth-first search for pairs of types, which hands each to the comparers."""

    def __init__(self, changes: PendingChanges, old: Model, new: Model) -> None:
        self._changes = changes
        self.models = (old, new)
        self.contents = (Contents(old.schema), Contents(new.schema))
        self.xpaths = (XPaths(old), XPaths(new))
        self._references = IdReferenceChanges(changes.value_finders)
        self.values = ValueComparer(changes, self.xpaths, self._references)
        self._texts = TextComparer(changes, self.contents, self.values)
        self._constraints = ConstraintComparer(changes, self.contents, self.xpaths)
        self._elements = ElementComparer(changes, self.contents, self.xpaths, self._constraints)
        #: By the keys of the old and the new type.
        self.pairs: dict[tuple[str, str], TypePair] = {}
        self._queue: deque[TypePair] = deque()
        #: What only a wildcard or an untyped element leads to comes last, to keep paths natural.
        self._deferred: deque[Callable[[], None]] = deque()
        self._tags_seen_in_wildcards: set[str] = set()

    def run(self, roots: Sequence[str], other_globals: Sequence[str]) -> None:
        """Compares the global elements that are meant as documents, and then the others."""
        for tag in roots:
            self._compare_root(tag, is_usual=True)
        self._compare_queued_types()
        for tag in other_globals:
            self._compare_root(tag, is_usual=False)
        self._compare_queued_types()
        while self._deferred:
            self._deferred.popleft()()
            self._compare_queued_types()

    def _compare_root(self, tag: str, *, is_usual: bool) -> None:
        old, new = (schema.elements.get(tag) for schema in self._changes.schemas)
        spec = WitnessSpec(tag=tag)
        if old and new and not old.abstract and not new.abstract:
            pair = ElementPair(parent=None, elements=(old, new), spec=spec, is_usual=is_usual)
            self._compare_elements(pair)
        elif old and not old.abstract:
            self._global_element_change(tag, None).suspect(OLD, None, spec)
        elif new and not new.abstract:
            self._global_element_change(tag, None).suspect(NEW, None, spec)

    def _global_element_change(self, tag: str, place: TypePair | None) -> PendingChange:
        old_schema, new_schema = self._changes.schemas
        old = old_schema.elements.get(tag)
        new = new_schema.elements.get(tag)
        if not old:
            id, template = "element-added", N_("The global element {name} was added.")
        elif not new:
            id, template = "element-removed", N_("The global element {name} was removed.")
        elif new.abstract:
            id, template = "abstract-changed", N_("The element {name} is now abstract.")
        else:
            id, template = "abstract-changed", N_("The element {name} is no longer abstract.")
        name = named(tag, [*old_schema.elements, *new_schema.elements])
        step = local_name(tag) if place else f"/{local_name(tag)}"
        change = self._changes.record(id, tag, self._changes.say(template, name=name), place, step)
        if old:
            change.subjects |= {("element", tag), ("type", old.type)}
        return change

    def _compare_elements(self, pair: ElementPair) -> None:
        is_untyped = pair.elements[OLD].type == ANY_TYPE
        for typed, keys in self._elements.compare(pair):
            if is_untyped and typed.spec.xsi_type and not typed.is_usual:
                self._deferred.append(partial(self._reach_types, typed, keys))
            else:
                self._reach_types(typed, keys)

    def _reach_types(self, element_pair: ElementPair, keys: tuple[str, str]) -> None:
        if keys not in self.pairs:
            old, new = self._changes.schemas
            self.pairs[keys] = TypePair((old.types[keys[OLD]], new.types[keys[NEW]]))
            self._queue.append(self.pairs[keys])
        self.pairs[keys].element_pairs.append(element_pair)
        self._texts.compare_value(element_pair, self.pairs[keys])

    def _compare_queued_types(self) -> None:
        while self._queue:
            pair = self._queue.popleft()
            if any(isinstance(type_, ComplexType) for type_ in pair.types):
                self._compare_types(pair)

    def _compare_types(self, pair: TypePair) -> None:
        old, new = pair.types
        compare_descriptions(self._changes, old.text, new.text, pair)
        AttributeComparer(self._changes, self.values, pair).compare()
        cause = self._texts.simple_content_change(pair)
        children = ChildrenComparer(self._changes, self.contents, pair, cause)
        children.compare()
        self._texts.compare_kinds(pair, children.is_suspected)
        self._constraints.compare_assertions(pair)
        for child in particle_pairs(*children.models):
            if child.is_in_both_wildcards:
                self._deferred.append(partial(self._compare_child, pair, children, child))
            else:
                self._compare_child(pair, children, child)

    def _compare_child(
        self, parent: TypePair, children: ChildrenComparer, child: ParticlePair
    ) -> None:
        old, new = child.treatments
        if old == new == "lax":
            # Inside it, every global element and attribute is checked again.
            old = new = Element(key="", tag=child.tag, type=ANY_TYPE)
        if not (isinstance(old, Element) and isinstance(new, Element)):
            if old != new:
                self._suspect_treatment(parent, children, child, OLD)
                self._suspect_treatment(parent, children, child, NEW)
            return
        if child.is_in_both_wildcards:
            if child.tag in self._tags_seen_in_wildcards:
                return
            self._tags_seen_in_wildcards.add(child.tag)
        pair = ElementPair(
            parent=parent,
            elements=(old, new),
            spec=WitnessSpec(tag=child.tag),
            before=child.before,
            is_usual=not child.is_in_both_wildcards,
        )
        self._compare_elements(pair)

    def _suspect_treatment(
        self, parent: TypePair, children: ChildrenComparer, child: ParticlePair, side: int
    ) -> None:
        """Suspects a break where one schema checks a child more strictly than the other."""
        specs = self._refusable(side, child.treatments[side], child.treatments[1 - side])
        if specs is None:
            return
        old, new = ([*map(wildcard_signature, model.wildcards)] for model in children.models)
        is_global = any(child.tag in schema.elements for schema in self._changes.schemas)
        if not child.is_in_both_wildcards and child.tag in children.changed:
            cause = children.changed[child.tag]
        elif child.is_in_both_wildcards and is_global and old == new:
            cause = self._global_element_change(child.tag, parent)
        else:
            cause = children.wildcard_change()
        parents = [WitnessSpec(contains=(s.named(child.tag),), before=child.before) for s in specs]
        cause.suspect(side, parent, *parents)

    def _refusable(
        self, side: int, ours: Treatment, theirs: Treatment
    ) -> Sequence[WitnessSpec] | None:
        """Children that we accept and they may refuse. None when there can be none."""
        if ours == "refuse":
            return None
        if theirs == "refuse":
            return [WitnessSpec()]
        if isinstance(ours, Element):
            return None if self._is_self_contained(side, ours, is_lax=theirs == "lax") else []
        return None if theirs == "skip" else _ARBITRARY_ELEMENTS

    def _is_self_contained(self, side: int, element: Element, *, is_lax: bool) -> bool:
        """Whether nothing in a valid element matters to a schema that has no type for it."""
        contents = self.contents[side]
        tags = [element.tag]
        for key in (element.type, *(option.type for option in element.alternatives)):
            for type_ in contents.beneath(key):
                owner = as_complex(type_)
                model = contents.of(type_)
                tags += model.declared
                tags += [f"@{attribute.tag}" for attribute in owner.attributes]
                if getattr(type_, "builtin", "") == "ID" and self._references.are_used[1 - side]:
                    return False
                if is_lax and (model.wildcards or owner.any_attribute or owner.derived):
                    return False
        return not any(self._is_noticed(1 - side, tag, is_lax=is_lax) for tag in tags)

    def _is_noticed(self, side: int, tag: str, *, is_lax: bool) -> bool:
        """Whether an XPath may read a tag inside a wildcard, or a global declaration checks it."""
        schema = self._changes.schemas[side]
        is_global = tag in schema.elements or tag.removeprefix("@") in schema.attributes
        return self.xpaths[side].is_read(tag) or (is_lax and is_global)
