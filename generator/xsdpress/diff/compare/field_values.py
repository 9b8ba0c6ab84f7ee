"""Compares the value of an attribute or the text of an element: its type, default and fixed."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain

from ...runtime.language import N_
from ...runtime.schema.model import Attribute, Code, Element, Field, SimpleType
from ...runtime.schema.phrases import Literal
from ...runtime.schema.values import accepts
from ..changes import NEW, OLD
from ..inclusion.lexical_space import lengths
from ..inclusion.type_inclusion import Gaps, TypeInclusion
from .documentation import compare_notes
from .id_references import IdReferenceChanges
from .state import PendingChange, PendingChanges, Place, SuspectedBreak, WitnessSpec
from .value_changes import ValueChange, parts, retyped, value_changes
from .xpaths import XPaths

_IMPLIED = {
    "default": N_("Default value: was {old}; is now {new}."),
    "fixed": N_("Fixed value: was {old}; is now {new}."),
}


@dataclass(frozen=True, kw_only=True)
class ValuePair:
    """One value of a document, as each schema sees it."""

    fields: tuple[Field, Field]
    types: tuple[SimpleType, SimpleType]
    place: Place
    step: str = ""
    #: The keys of the declarations, or of the types that give simple content its type.
    about: tuple[str, str]
    subjects: frozenset[tuple[str, ...]] = frozenset()
    #: For each side, whether an assertion reads it as `$value`.
    is_asserted: tuple[bool, bool] = (False, False)
    #: A change that is to take the blame for every difference, which then is not described.
    cause: PendingChange | None = None

    @property
    def is_attribute(self) -> bool:
        return isinstance(self.fields[OLD], Attribute)

    def sketch(self, text: str) -> WitnessSpec:
        tag = self.fields[OLD].tag
        return WitnessSpec(attributes={tag: text}) if self.is_attribute else WitnessSpec(text=text)


class FieldValues:
    def __init__(
        self, drafts: PendingChanges, xpaths: tuple[XPaths, XPaths], references: IdReferenceChanges
    ) -> None:
        self._drafts, self._xpaths, self._references = drafts, xpaths, references
        self._schemas = drafts.schemas
        old, new = drafts.value_finders
        self._finders = (TypeInclusion(old, new), TypeInclusion(new, old))
        self._changes: dict[tuple[str, str], list[ValueChange]] = {}
        self._gaps: dict[tuple[object, ...], Gaps] = {}
        #: By the key of an old list of codes: the new one in its place, and where.
        self.code_lists: dict[str, tuple[str | None, Place, str]] = {}

    def compare(self, site: ValuePair) -> None:
        old, new = site.types
        if (old.key, new.key) not in self._changes:
            self._changes[old.key, new.key] = list(value_changes(self._drafts, old, new))
            if not site.cause:
                self._compare_notes(site, old, new)
        changes = self._changes[old.key, new.key]
        noted = [(change, site.cause or self._note(site, change)) for change in changes]
        implied = {kind: draft for kind in _IMPLIED if (draft := self._note_implied(site, kind))}
        for side in (OLD, NEW):
            if noted:
                self._doubt_types(site, side, noted)
                self._doubt_meaning(
                    site, side, next((d for c, d in noted if not c.aspect), noted[0][1])
                )
            if implied:
                self._doubt_implied(site, side, implied)

    def gaps(
        self,
        side: int,
        types: tuple[SimpleType, SimpleType],
        fixed: tuple[str | None, str | None] = (None, None),
    ) -> Gaps:
        key = (side, types[OLD].key, types[NEW].key, fixed)
        if key not in self._gaps:
            ours, theirs = (_fixed_to(types[one], fixed[one]) for one in (side, 1 - side))
            self._gaps[key] = self._finders[side].between(ours, theirs)
        return self._gaps[key]

    def is_linked(self, side: int, simple: SimpleType, field: Field) -> bool:
        """Whether something else in a document depends on the value."""
        tag = "@" * isinstance(field, Attribute) + field.tag
        return bool(self._references.roles(side, simple)) or self._xpaths[side].is_read(tag)

    def is_felt(self, side: int, attribute: Attribute) -> bool:
        """Whether an attribute can make a document invalid by being left out."""
        is_filled = (attribute.default, attribute.fixed) != (None, None)
        simple = self._schemas[side].simple(attribute.type)
        return is_filled and self.is_linked(side, simple, attribute)

    def _compare_notes(self, site: ValuePair, old: SimpleType, new: SimpleType) -> None:
        compare_notes(self._drafts, old, new, site.place, site.step)
        if old.code_list:
            self.code_lists.setdefault(old.code_list, (new.code_list, site.place, site.step))
        inner = (parts(schema, one) for schema, one in zip(self._schemas, (old, new), strict=True))
        for pair in zip(*inner, strict=False):
            self._compare_notes(site, *pair)

    def _note(self, site: ValuePair, change: ValueChange) -> PendingChange:
        old, new = change.types
        about: object = site.about
        if old.key == new.key or (old.name and old.name == new.name):
            about = self._origin(change)
        draft = self._drafts.record(change.id, about, change.message, site.place, site.step)
        draft.subjects |= {*site.subjects, ("codes", old.code_list or ""), ("type", old.key)}
        return draft

    def _origin(self, change: ValueChange) -> str:
        """The type that was edited, of which these may be restrictions."""
        old, new = change.types
        while old.base and old.base == new.base:
            bases = (self._schemas[OLD].simple(old.base), self._schemas[NEW].simple(old.base))
            if change.message not in (c.message for c in value_changes(self._drafts, *bases)):
                break
            old, new = bases
        return old.key

    def _note_implied(self, site: ValuePair, kind: str) -> PendingChange | None:
        old, new = values = [getattr(field, kind) for field in site.fields]
        if old == new or site.cause:
            return None if old == new else site.cause
        old, new = (
            self._drafts.say(N_("(none)")) if value is None else Literal(value or '""')
            for value in values
        )
        message = self._drafts.say(_IMPLIED[kind], old=old, new=new)
        about = self._drafts.origin(site.fields[OLD])
        draft = self._drafts.record(f"{kind}-changed", about, message, site.place, site.step)
        draft.subjects |= site.subjects
        return draft

    def _doubt_types(
        self, site: ValuePair, side: int, noted: list[tuple[ValueChange, PendingChange]]
    ) -> None:
        fixed = [field.fixed for field in site.fields]
        if fixed[OLD] != fixed[NEW]:
            fixed[1 - side] = None
        gaps = self.gaps(side, site.types, (fixed[OLD], fixed[NEW]))
        left = dict(gaps)
        for change, draft in noted if gaps else ():
            if change.side == 1 - side:
                continue
            if change.types == site.types and change.aspect in gaps:
                self._doubt(site, side, draft, left.pop(change.aspect, gaps[change.aspect]))
            elif change.types != site.types and "type" in gaps:
                inner = self.gaps(side, change.types)
                found = [
                    texts for aspect, texts in inner.items() if change.aspect in (None, aspect)
                ]
                if found:
                    texts = self._telling(site, side, chain(*found, gaps["type"]))
                    self._doubt(site, side, draft, texts)
                    left.pop("type", None)
        general = [draft for change, draft in noted if not change.aspect]
        if left and (general or len(left) == len(gaps)):
            able = [draft for change, draft in noted if change.side != 1 - side]
            draft = (general or able or [self._note(site, retyped(self._drafts, *site.types))])[0]
            self._doubt(site, side, draft, list(chain(*left.values())))

    def _telling(self, site: ValuePair, side: int, texts: Iterable[str]) -> list[str]:
        """Those texts of an item or a member that tell the whole types apart."""
        ours, theirs = site.types[side], site.types[1 - side]
        count = max(lengths(ours)[0], 1) if ours.item else 1
        return [
            text
            for text in (" ".join([one] * count) for one in texts)
            if accepts(self._schemas[side], ours, text)
            and not accepts(self._schemas[1 - side], theirs, text)
        ]

    def _doubt(self, site: ValuePair, side: int, draft: PendingChange, texts: list[str]) -> None:
        theirs = site.fields[1 - side]
        if not site.is_attribute and (theirs.default, theirs.fixed) != (None, None):
            texts = [text for text in texts if text]
        draft.suspect(side, site.place, *map(site.sketch, texts))

    def _doubt_meaning(self, site: ValuePair, side: int, draft: PendingChange) -> None:
        """A text that both accept can still stand for another value, or play another part."""
        ours, theirs = site.types[side], site.types[1 - side]
        if self._is_read(site, 1 - side) and not self._finders[side].reads_alike(ours, theirs):
            draft.suspect(side, site.place)
        draft.suspected_breaks[side].extend(
            self._references.doubts(side, site.types, site.place, site.sketch)
        )

    def _doubt_implied(self, site: ValuePair, side: int, implied: dict[str, PendingChange]) -> None:
        ours, theirs = site.fields[side], site.fields[1 - side]
        other = site.types[1 - side]
        draft = implied.get("fixed") or implied["default"]
        if "fixed" in implied and theirs.fixed is not None:
            gaps = self.gaps(side, site.types, (site.fields[OLD].fixed, site.fields[NEW].fixed))
            if "codes" in gaps:
                self._doubt(site, side, draft, gaps["codes"])
            elif isinstance(ours, Element) and ours.nillable and ours.fixed is None:
                draft.suspect(
                    side, site.place, WitnessSpec(nil=True)
                )  # A fixed element cannot be nil.
        is_filled = [(field.default, field.fixed) != (None, None) for field in (ours, theirs)]
        is_emptied = not site.is_attribute and is_filled == [True, False]
        if is_emptied and not accepts(self._schemas[1 - side], other, ""):
            draft.suspect(side, site.place, WitnessSpec(text=""))
        is_linked = site.is_asserted[1 - side] or self.is_linked(1 - side, other, theirs)
        filled = [field.default if field.fixed is None else field.fixed for field in site.fields]
        if is_linked and filled[OLD] != filled[NEW] and not getattr(ours, "required", False):
            absent = WitnessSpec(is_minimal=True) if site.is_attribute else WitnessSpec(text="")
            draft.suspected_breaks[side].append(
                SuspectedBreak(
                    site.place, lambda: [absent], "IDC|ID|key|unique|Assert", needs_duplicate=True
                )
            )

    def _is_read(self, site: ValuePair, side: int) -> bool:
        tag = "@" * site.is_attribute + site.fields[side].tag
        return site.is_asserted[side] or self._xpaths[side].is_read(tag)


def _fixed_to(simple: SimpleType, fixed: str | None) -> SimpleType:
    return (
        simple
        if fixed is None
        else replace(simple, key=f"{simple.key}={fixed}", codes=(Code(key="", value=fixed),))
    )
