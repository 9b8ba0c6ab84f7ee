"""Compares the value of an attribute or the text of an element: its type, default and fixed."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain
from typing import NamedTuple, TypeAlias

from ...runtime.language import N_
from ...runtime.schema.model import Attribute, Code, Element, Field, SimpleType
from ...runtime.schema.phrases import Literal, Phrase
from ...runtime.schema.values import accepts
from ...samples.values.texts import lengths
from ..changes import NEW, OLD
from ..inclusion.type_inclusion import Gaps, TypeInclusion
from .documentation import compare_annotations
from .id_references import IdReferenceChanges
from .state import PendingChange, PendingChanges, Place, Subject, SuspectedBreak, WitnessSpec
from .value_changes import ValueChange, parts, type_change, value_changes
from .xpaths import XPaths

_VALUE_CONSTRAINTS = {
    "default": N_("Default value: was {old}; is now {new}."),
    "fixed": N_("Fixed value: was {old}; is now {new}."),
}
#: Each difference between two types, with the change that reports it.
_Recorded: TypeAlias = list[tuple[ValueChange, PendingChange]]


@dataclass(frozen=True, kw_only=True)
class ValuePair:
    """One value of a document, as each schema sees it."""

    fields: tuple[Field, Field]
    types: tuple[SimpleType, SimpleType]
    place: Place
    step: str = ""
    #: The keys of the declarations, or of the types that give simple content its type.
    about: tuple[str, str]
    subjects: frozenset[Subject] = frozenset()
    #: For each side, whether an assertion reads it as `$value`.
    is_asserted: tuple[bool, bool] = (False, False)
    #: With a cause, every difference is part of that change, and none is described.
    cause: PendingChange | None = None

    @property
    def is_attribute(self) -> bool:
        return isinstance(self.fields[OLD], Attribute)

    def spec(self, text: str) -> WitnessSpec:
        """An element in which the value is `text`."""
        if self.is_attribute:
            return WitnessSpec(attributes={self.fields[OLD].tag: text})
        return WitnessSpec(text=text)


class EnumerationUse(NamedTuple):
    """The first place where an old enumeration is used, and the new enumeration there."""

    new_key: str | None
    place: Place
    step: str


class ValueComparer:
    """Records the changes to values, and decides which of them may break which direction."""

    def __init__(
        self, changes: PendingChanges, xpaths: tuple[XPaths, XPaths], references: IdReferenceChanges
    ) -> None:
        self._changes = changes
        self._schemas = changes.schemas
        self._xpaths = xpaths
        self._references = references
        old, new = changes.value_finders
        self._inclusions = (TypeInclusion(old, new), TypeInclusion(new, old))
        self._differences: dict[tuple[str, str], list[ValueChange]] = {}
        self._gaps: dict[tuple[object, ...], Gaps] = {}
        #: By the key of the old enumeration.
        self.enumerations: dict[str, EnumerationUse] = {}

    def compare(self, value: ValuePair) -> None:
        old, new = value.types
        if (old.key, new.key) not in self._differences:
            self._differences[old.key, new.key] = list(value_changes(self._changes, old, new))
            if not value.cause:
                self._compare_annotations(value, old, new)
        recorded = [
            (difference, value.cause or self._record(value, difference))
            for difference in self._differences[old.key, new.key]
        ]
        default_change = self._compare_value_constraint(value, "default")
        fixed_change = self._compare_value_constraint(value, "fixed")
        for side in (OLD, NEW):
            if recorded:
                self._suspect_types(value, side, recorded)
                self._suspect_meaning(value, side, recorded)
            if fixed_change:
                self._suspect_fixed(value, side, fixed_change)
            if change := fixed_change or default_change:
                self._suspect_absent(value, side, change)

    def gaps(
        self,
        side: int,
        types: tuple[SimpleType, SimpleType],
        fixed: tuple[str | None, str | None] = (None, None),
    ) -> Gaps:
        """The ways in which the other side's type may refuse a value of this side's."""
        key = (side, types[OLD].key, types[NEW].key, fixed)
        if key not in self._gaps:
            ours = _fixed_to(types[side], fixed[side])
            theirs = _fixed_to(types[1 - side], fixed[1 - side])
            self._gaps[key] = self._inclusions[side].between(ours, theirs)
        return self._gaps[key]

    def is_depended_on(self, side: int, simple: SimpleType, field: Field) -> bool:
        """Whether an ID reference, identity constraint or assertion may depend on the value."""
        return bool(self._references.roles(side, simple)) or self._is_read(side, field)

    def matters_when_absent(self, side: int, attribute: Attribute) -> bool:
        """Whether an attribute's default or fixed value can make a document invalid."""
        simple = self._schemas[side].simple(attribute.type)
        return has_value_constraint(attribute) and self.is_depended_on(side, simple, attribute)

    def _is_read(self, side: int, field: Field) -> bool:
        step = f"@{field.tag}" if isinstance(field, Attribute) else field.tag
        return self._xpaths[side].is_read(step)

    def _compare_annotations(self, value: ValuePair, old: SimpleType, new: SimpleType) -> None:
        compare_annotations(self._changes, old, new, value.place, value.step)
        if old.code_list:
            use = EnumerationUse(new.code_list, value.place, value.step)
            self.enumerations.setdefault(old.code_list, use)
        old_parts = parts(self._schemas[OLD], old)
        new_parts = parts(self._schemas[NEW], new)
        for old_part, new_part in zip(old_parts, new_parts, strict=False):
            self._compare_annotations(value, old_part, new_part)

    def _record(self, value: ValuePair, difference: ValueChange) -> PendingChange:
        old, new = difference.types
        is_same_type = old.key == new.key or (old.name and old.name == new.name)
        about = self._edited_type(difference) if is_same_type else value.about
        change = self._changes.record(
            difference.id, about, difference.message, value.place, value.step
        )
        change.subjects |= {*value.subjects, ("codes", old.code_list or ""), ("type", old.key)}
        return change

    def _edited_type(self, difference: ValueChange) -> str:
        """The key of the topmost base type that shows the same difference."""
        old, new = difference.types
        while old.base and old.base == new.base:
            old_base, new_base = (schema.simple(old.base) for schema in self._schemas)
            inherited = value_changes(self._changes, old_base, new_base)
            if all(other.message != difference.message for other in inherited):
                break
            old, new = old_base, new_base
        return old.key

    def _compare_value_constraint(self, value: ValuePair, kind: str) -> PendingChange | None:
        """Records a change to the `default` or the `fixed` value, if there is one."""
        old, new = (getattr(field, kind) for field in value.fields)
        if old == new:
            return None
        if value.cause:
            return value.cause
        template = _VALUE_CONSTRAINTS[kind]
        message = self._changes.say(template, old=self._describe(old), new=self._describe(new))
        about = self._changes.origin(value.fields[OLD])
        change = self._changes.record(f"{kind}-changed", about, message, value.place, value.step)
        change.subjects |= value.subjects
        return change

    def _describe(self, text: str | None) -> Literal | Phrase:
        return self._changes.say_none() if text is None else Literal(text or '""')

    def _suspect_types(self, value: ValuePair, side: int, recorded: _Recorded) -> None:
        """Assigns each way in which the other type may refuse a value to the change behind it."""
        fixed = [field.fixed for field in value.fields]
        if fixed[OLD] != fixed[NEW]:
            fixed[1 - side] = None  # That change has suspected breaks of its own.
        gaps = self.gaps(side, value.types, (fixed[OLD], fixed[NEW]))
        if not gaps:
            return
        candidates = [(d, change) for d, change in recorded if d.side != 1 - side]
        unexplained = dict(gaps)
        for difference, change in candidates:
            if difference.types == value.types:
                if difference.aspect in gaps:
                    self._suspect_texts(value, side, change, gaps[difference.aspect])
                    unexplained.pop(difference.aspect, None)
            elif "type" in gaps and self._suspect_part(value, side, difference, change, gaps):
                unexplained.pop("type", None)
        general = _general_change(recorded)
        if unexplained and (general or len(unexplained) == len(gaps)):
            change = general or self._fallback_change(value, candidates)
            self._suspect_texts(value, side, change, chain(*unexplained.values()))

    def _fallback_change(self, value: ValuePair, candidates: _Recorded) -> PendingChange:
        if candidates:
            return candidates[0][1]
        return self._record(value, type_change(self._changes, *value.types))

    def _suspect_part(
        self,
        value: ValuePair,
        side: int,
        difference: ValueChange,
        change: PendingChange,
        gaps: Gaps,
    ) -> bool:
        """Suspects a change to a list's item type or a union's member. False if it is harmless."""
        part_gaps = self.gaps(side, difference.types)
        found = [texts for key, texts in part_gaps.items() if difference.aspect in (None, key)]
        if not found:
            return False
        ours, theirs = value.types[side], value.types[1 - side]
        item_count = max(lengths(ours)[0], 1) if ours.item else 1
        refused = []
        for part_text in chain(*found, gaps["type"]):
            text = " ".join([part_text] * item_count)
            is_ours = accepts(self._schemas[side], ours, text)
            if is_ours and not accepts(self._schemas[1 - side], theirs, text):
                refused.append(text)
        self._suspect_texts(value, side, change, refused)
        return True

    def _suspect_texts(
        self, value: ValuePair, side: int, change: PendingChange, texts: Iterable[str]
    ) -> None:
        if not value.is_attribute and has_value_constraint(value.fields[1 - side]):
            # The other schema fills an empty element in, and so does not refuse it.
            texts = [text for text in texts if text]
        change.suspect(side, value.place, *map(value.spec, texts))

    def _suspect_meaning(self, value: ValuePair, side: int, recorded: _Recorded) -> None:
        """Suspects texts that both accept, but as different values, or as an ID in only one."""
        change = _general_change(recorded) or recorded[0][1]
        ours, theirs = value.types[side], value.types[1 - side]
        is_read = value.is_asserted[1 - side] or self._is_read(1 - side, value.fields[1 - side])
        if is_read and not self._inclusions[side].reads_alike(ours, theirs):
            change.suspect(side, value.place)
        change.suspected_breaks[side].extend(
            self._references.suspected_breaks(side, value.types, value.place, value.spec)
        )

    def _suspect_fixed(self, value: ValuePair, side: int, change: PendingChange) -> None:
        ours, theirs = value.fields[side], value.fields[1 - side]
        if theirs.fixed is None:
            return
        gaps = self.gaps(side, value.types, (value.fields[OLD].fixed, value.fields[NEW].fixed))
        if "codes" in gaps:
            self._suspect_texts(value, side, change, gaps["codes"])
        elif isinstance(ours, Element) and ours.nillable and ours.fixed is None:
            # An element with a fixed value cannot be nil.
            change.suspect(side, value.place, WitnessSpec(nil=True))

    def _suspect_absent(self, value: ValuePair, side: int, change: PendingChange) -> None:
        """Suspects an empty element or an absent attribute, which each side fills in otherwise."""
        ours, theirs = value.fields[side], value.fields[1 - side]
        their_type = value.types[1 - side]
        only_we_fill = has_value_constraint(ours) and not has_value_constraint(theirs)
        is_left_empty = only_we_fill and not value.is_attribute
        if is_left_empty and not accepts(self._schemas[1 - side], their_type, ""):
            change.suspect(side, value.place, WitnessSpec(text=""))
        if _value_constraint(ours) == _value_constraint(theirs):
            return
        if isinstance(ours, Attribute) and ours.required:
            return
        if value.is_asserted[1 - side] or self.is_depended_on(1 - side, their_type, theirs):
            absent = WitnessSpec(is_minimal=True) if value.is_attribute else WitnessSpec(text="")
            errors = "IDC|ID|key|unique|Assert"
            suspected = SuspectedBreak(value.place, lambda: [absent], errors, needs_duplicate=True)
            change.suspected_breaks[side].append(suspected)


def has_value_constraint(field: Field) -> bool:
    """Whether a field has a default or a fixed value."""
    return _value_constraint(field) is not None


def _value_constraint(field: Field) -> str | None:
    return field.default if field.fixed is None else field.fixed


def _general_change(recorded: _Recorded) -> PendingChange | None:
    """The first change that can affect every facet, such as a new built-in type."""
    return next((change for difference, change in recorded if not difference.aspect), None)


def _fixed_to(simple: SimpleType, fixed: str | None) -> SimpleType:
    """A type with a fixed value, as an enumeration of that one value."""
    if fixed is None:
        return simple
    return replace(simple, key=f"{simple.key}={fixed}", codes=(Code(key="", value=fixed),))
