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
from .attributes import compare_attributes
from .children import Children
from .constraints import Constraints
from .documentation import compare_texts
from .elements import Elements
from .field_values import FieldValues
from .id_references import IdReferenceChanges
from .particle_pairs import ParticlePair, particle_pairs
from .state import ElementPair, PendingChange, PendingChanges, TypePair, WitnessSpec, named
from .xpaths import XPaths

#: Content that no declaration is likely to accept, and that a wildcard lets through.
_NONSENSE = (
    WitnessSpec(attributes={UNDECLARED_NAME: "?"}),
    WitnessSpec(children=(UNDECLARED_NAME,)),
    WitnessSpec(text="?"),
    WitnessSpec(),
    WitnessSpec(nil=True),
    WitnessSpec(xsi_type=f"{{{XS}}}int", text="?"),
)


class Walk:
    def __init__(self, drafts: PendingChanges, old: Model, new: Model) -> None:
        self._drafts = drafts
        self.models = (old, new)
        self.contents = (Contents(old.schema), Contents(new.schema))
        self.xpaths = (XPaths(old), XPaths(new))
        self._references = IdReferenceChanges(drafts.value_finders)
        self.values = FieldValues(drafts, self.xpaths, self._references)
        self._constraints = Constraints(drafts, self.contents, self.xpaths)
        self._elements = Elements(
            drafts, self.contents, self.xpaths, self.values, self._constraints
        )
        self.pairs: dict[tuple[str, str], TypePair] = {}
        self._pending: deque[TypePair] = deque()
        #: What only a wildcard or an untyped element leads to waits, so that paths stay natural.
        self._deferred: deque[Callable[[], None]] = deque()
        self._through_wildcards: set[str] = set()

    def run(self, usual: Sequence[str], others: Sequence[str]) -> None:
        """Both are tags of global elements: those meant as documents, and the rest."""
        for tags in (usual, others):
            for tag in tags:
                self._root(tag, is_usual=tags is usual)
            self._drain()
        while self._deferred:
            self._deferred.popleft()()
            self._drain()

    def _root(self, tag: str, *, is_usual: bool) -> None:
        old, new = (schema.elements.get(tag) for schema in self._drafts.schemas)
        is_usable = [element is not None and not element.abstract for element in (old, new)]
        if old and new and all(is_usable):
            self._enter(
                ElementPair(
                    parent=None, elements=(old, new), spec=WitnessSpec(tag=tag), is_usual=is_usual
                )
            )
        elif any(is_usable):
            self._global_change(tag, None).suspect(
                is_usable.index(True), None, WitnessSpec(tag=tag)
            )

    def _global_change(self, tag: str, place: TypePair | None) -> PendingChange:
        old, new = (schema.elements.get(tag) for schema in self._drafts.schemas)
        if old and new:
            id, template = "abstract-changed", N_("The element {name} is no longer abstract.")
            if new.abstract:
                template = N_("The element {name} is now abstract.")
        elif old:
            id, template = "element-removed", N_("The global element {name} was removed.")
        else:
            id, template = "element-added", N_("The global element {name} was added.")
        step = local_name(tag) if place else f"/{local_name(tag)}"
        name = named(tag, (other for schema in self._drafts.schemas for other in schema.elements))
        draft = self._drafts.record(id, tag, self._drafts.say(template, name=name), place, step)
        draft.subjects |= {("element", tag), ("type", old.type)} if old else set()
        return draft

    def _enter(self, entry: ElementPair) -> None:
        for typed, types in self._elements.compare(entry):
            if not typed.is_usual and typed.spec.xsi_type and entry.elements[OLD].type == ANY_TYPE:
                self._deferred.append(partial(self._arrive, typed, types))
            else:
                self._arrive(typed, types)

    def _arrive(self, entry: ElementPair, types: tuple[str, str]) -> None:
        if types not in self.pairs:
            old, new = self._drafts.schemas
            self.pairs[types] = TypePair((old.types[types[OLD]], new.types[types[NEW]]))
            self._pending.append(self.pairs[types])
        self.pairs[types].element_pairs.append(entry)
        self._elements.compare_value(entry, self.pairs[types])

    def _drain(self) -> None:
        while self._pending:
            pair = self._pending.popleft()
            old, new = pair.types
            if not isinstance(old, ComplexType) and not isinstance(new, ComplexType):
                continue
            compare_texts(self._drafts, old.text, new.text, pair)
            compare_attributes(self._drafts, self.values, pair)
            children = Children(self._drafts, self.contents, pair, self._elements.upheaval(pair))
            children.compare()
            self._elements.compare_text(pair, children.is_doubted)
            self._constraints.compare_assertions(pair)
            for meeting in particle_pairs(*children.contents):
                if all(meeting.is_wild):
                    self._deferred.append(partial(self._meet, pair, children, meeting))
                else:
                    self._meet(pair, children, meeting)

    def _meet(self, pair: TypePair, children: Children, meeting: ParticlePair) -> None:
        tag, (old, new), is_wild, before = meeting
        if old == new == "lax":
            # Inside it, every global element and attribute is checked again.
            old = new = Element(key="", tag=tag, type=ANY_TYPE)
        if isinstance(old, Element) and isinstance(new, Element):
            if all(is_wild):
                if tag in self._through_wildcards:
                    return
                self._through_wildcards.add(tag)
            sketch, is_usual = WitnessSpec(tag=tag), not all(is_wild)
            self._enter(
                ElementPair(
                    parent=pair,
                    elements=(old, new),
                    spec=sketch,
                    before=before,
                    is_usual=is_usual,
                )
            )
        elif old != new:
            self._doubt_unlike(pair, children, meeting)

    def _doubt_unlike(self, pair: TypePair, children: Children, meeting: ParticlePair) -> None:
        """For a child that one schema checks against a declaration and the other does not."""
        tag, readers, is_wild, before = meeting
        old, new = ([*map(wildcard_signature, content.wildcards)] for content in children.contents)
        is_global = any(tag in schema.elements for schema in self._drafts.schemas)
        for side, (ours, theirs) in enumerate((readers, readers[::-1])):
            if ours == "refuse":
                continue
            inside: Sequence[WitnessSpec] = [WitnessSpec()]
            if isinstance(ours, Element) and theirs != "refuse":
                if self._is_self_contained(side, ours, is_lax=theirs == "lax"):
                    continue
                inside = []
            elif theirs == "skip":
                continue
            elif theirs != "refuse":
                inside = _NONSENSE
            if not all(is_wild) and tag in children.changed:
                cause = children.changed[tag]
            elif all(is_wild) and is_global and old == new:
                cause = self._global_change(tag, pair)
            else:
                cause = children.wildcard_change()
            sketches = (WitnessSpec(contains=(one.named(tag),), before=before) for one in inside)
            cause.suspect(side, pair, *sketches)

    def _is_self_contained(self, side: int, element: Element, *, is_lax: bool) -> bool:
        """Whether nothing in a valid element matters to a schema that has no type for it."""
        contents, other = self.contents[side], self._drafts.schemas[1 - side]
        keys = (element.type, *(option.type for option in element.alternatives))
        tags = [element.tag]
        for found in (found for key in keys for found in contents.beneath(key)):
            owner, content = as_complex(found), contents.of(found)
            tags += [*content.declared, *(f"@{attribute.tag}" for attribute in owner.attributes)]
            if getattr(found, "builtin", "") == "ID" and self._references.are_used[1 - side]:
                return False
            if is_lax and (content.wildcards or owner.any_attribute or owner.derived):
                return False
        is_global = (t in other.elements or t.removeprefix("@") in other.attributes for t in tags)
        is_read = any(map(self.xpaths[1 - side].is_read, tags))
        return not is_read and not (is_lax and any(is_global))
