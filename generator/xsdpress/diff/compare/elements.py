"""Compares two declarations of an element, and finds the pairs of types that they allow it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain

from ...runtime.language import N_
from ...runtime.schema.model import ANY_TYPE, ComplexType, Element, Facets, SimpleType, Type
from ...runtime.schema.phrases import Literal, Phrase, joined
from ...runtime.xml.names import collapse
from ..changes import NEW, OLD
from ..inclusion.content_models import Contents, as_complex
from .constraints import Constraints
from .documentation import compare_notes
from .field_values import FieldValues, ValuePair
from .state import (
    ElementPair,
    PendingChange,
    PendingChanges,
    SuspectedBreak,
    TypePair,
    WitnessSpec,
    named,
)
from .value_changes import summary
from .xpaths import XPaths, meeting_test

_DERIVED = (
    ("derived-type-removed", N_("The type {name} can no longer be chosen with xsi:type.")),
    ("derived-type-added", N_("The type {name} can now be chosen with xsi:type.")),
)
_TEXT_KINDS = {
    "mixed": N_("text mixed with elements"),
    "elements": N_("child elements"),
    "empty": N_("no content"),
}
#: A way into an element, with the keys of the old and the new type that it leads to.
Typed = tuple[ElementPair, tuple[str, str]]


class Elements:
    def __init__(
        self,
        drafts: PendingChanges,
        contents: tuple[Contents, Contents],
        xpaths: tuple[XPaths, XPaths],
        values: FieldValues,
        constraints: Constraints,
    ) -> None:
        self._drafts, self._contents, self._xpaths = drafts, contents, xpaths
        self._values, self._constraints = values, constraints
        self._schemas = drafts.schemas
        self._has_untyped = False

    def compare(self, entry: ElementPair) -> list[Typed]:
        old, new = entry.elements
        compare_notes(self._drafts, old, new, entry)
        if old.nillable != new.nillable:
            self._nillable(entry)
        if old.identities or new.identities:
            self._constraints.compare_identities(entry)
        if old.alternatives or new.alternatives:
            return list(self._alternatives(entry))
        return [*self._types(entry, (old, new)), *self._untyped(entry)]

    def compare_value(self, entry: ElementPair, pair: TypePair) -> None:
        owners = [*map(as_complex, pair.types)]
        old, new = (self._text_type(side, pair.types[side]) for side in (OLD, NEW))
        is_implied = any((e.default, e.fixed) != (None, None) for e in entry.elements)
        is_value = all(owner.value for owner in owners)
        if not (is_value or is_implied):
            return
        about = (self._drafts.origin(entry.elements[OLD]), pair.types[NEW].key)
        if all(isinstance(found, ComplexType) for found in pair.types):
            about = (owners[OLD].key, owners[NEW].key)
        site = ValuePair(
            fields=entry.elements,
            # Where the kind of content changes, `compare_text` says so.
            types=(old, new) if is_value else (self._schemas[OLD].simple("xs:string"),) * 2,
            place=entry,
            about=about,
            subjects=frozenset({*entry.subjects, ("text", owners[OLD].key)}),
            is_asserted=(bool(owners[OLD].assertions), bool(owners[NEW].assertions)),
        )
        self._values.compare(site)

    def compare_text(self, pair: TypePair, is_doubted: list[bool]) -> None:
        """`is_doubted` tells the directions that the children already break."""
        kinds = [_kind(as_complex(found)) for found in pair.types]
        if kinds[OLD] == kinds[NEW]:
            return
        if {*kinds} == {"elements", "empty"} and is_doubted[kinds.index("elements")]:
            return
        draft = self._text_change(pair)
        types = (self._text_type(OLD, pair.types[OLD]), self._text_type(NEW, pair.types[NEW]))
        for side in (OLD, NEW):
            if gaps := self._values.gaps(side, types):
                texts = sorted(chain(*gaps.values()), key=lambda text: not text.strip())
                draft.suspect(side, pair, *(WitnessSpec(text=text) for text in texts))
            elif any(
                self._values.is_linked(one, types[one], e.elements[one])
                for one in (OLD, NEW)
                for e in pair.element_pairs
            ):
                draft.suspect(side, pair)

    def upheaval(self, pair: TypePair) -> PendingChange | None:
        """A value that became a group of elements, or the reverse, is one change, not many."""
        old, new = (bool(as_complex(found).value) for found in pair.types)
        return self._text_change(pair) if old != new else None

    def _held(self, side: int, found: Type) -> Phrase:
        schema, tags = self._schemas[side], list(self._contents[side].of(found).declared)
        if simple := schema.value_type(found.key):
            return self._drafts.say(
                N_("a value of {type}"), type=summary(self._drafts, schema, simple)
            )
        kind = self._drafts.say(_TEXT_KINDS[_kind(as_complex(found))])
        names = joined([*map(named, tags[:8]), *([Literal("…")] if tags[8:] else [])])
        return Phrase((*kind.parts, " (", *names.parts, ")")) if tags else kind

    def _text_change(self, pair: TypePair) -> PendingChange:
        old, new = (self._held(side, pair.types[side]) for side in (OLD, NEW))
        message = self._drafts.say(
            N_("The element held {old} and now holds {new}."), old=old, new=new
        )
        keys = tuple(found.key for found in pair.types)
        draft = self._drafts.record("text-changed", keys, message, pair)
        draft.subjects |= {("content", keys[OLD]), ("text", keys[OLD]), ("type", keys[OLD])}
        draft.subjects.update(*(entry.subjects for entry in pair.element_pairs))
        return draft

    def _text_type(self, side: int, found: Type) -> SimpleType:
        schema, kind = self._schemas[side], _kind(as_complex(found))
        if simple := schema.value_type(found.key):
            return simple
        base = schema.simple("xs:token" if kind == "elements" else "xs:string")
        return base if kind == "mixed" else replace(base, key=f"#{kind}", facets=Facets(length=0))

    def _nillable(self, entry: ElementPair) -> None:
        old, new = entry.elements
        template = N_("It can now be nil.") if new.nillable else N_("It can no longer be nil.")
        drafts = self._drafts
        draft = drafts.record("nillable-changed", drafts.origin(old), drafts.say(template), entry)
        draft.subjects |= {*entry.subjects, ("nil", old.type), ("type", old.type)}
        side = NEW if new.nillable else OLD
        # Even xsi:nil="false" needs a nillable element, so a fixed value does not spare it.
        draft.suspect(side, entry, WitnessSpec(nil=True), WitnessSpec(nil=False))
        if self._xpaths[side].is_key(old.tag):
            draft.suspect(1 - side, entry, WitnessSpec(), error_pattern="nillable")

    def _types(self, entry: ElementPair, elements: tuple[Element, Element]) -> Iterator[Typed]:
        drafts, origin = self._drafts, self._drafts.origin(entry.elements[OLD])
        declared = [s.types[e.type] for s, e in zip(self._schemas, elements, strict=True)]
        is_abstract = [as_complex(found).abstract for found in declared]
        if not any(is_abstract):
            yield entry, (elements[OLD].type, elements[NEW].type)
        elif not all(is_abstract):
            template = N_("Its type is no longer abstract, so xsi:type can be left out.")
            if is_abstract[NEW]:
                template = N_("Its type is now abstract, so xsi:type has to choose another.")
            about = tuple(element.type for element in elements)
            draft = drafts.record("abstract-changed", about, drafts.say(template), entry)
            draft.suspect(is_abstract.index(False), entry, WitnessSpec())
        if not any(as_complex(found).derived for found in declared):
            return
        old, new = choices = [
            {found.name: found.key for found in schema.instance_types(element) if found.name}
            for schema, element in zip(self._schemas, elements, strict=True)
        ]
        for name in {**old, **new}:
            # An xsi:type that only repeats the declared type is not held against a new name.
            sides = [s for s in (OLD, NEW) if name in choices[s] and name != declared[s].name]
            if sides and name in old and name in new:
                yield (
                    replace(entry, spec=replace(entry.spec, xsi_type=name)),
                    (old[name], new[name]),
                )
            elif sides:
                id, template = _DERIVED[sides[0]]
                about = (name, origin if elements[OLD].block != elements[NEW].block else "")
                draft = drafts.record(id, about, drafts.say(template, name=named(name)), entry)
                draft.subjects |= {*entry.subjects, ("type", old.get(name, ""))}
                draft.suspect(sides[0], entry, WitnessSpec(xsi_type=name))

    def _untyped(self, entry: ElementPair) -> Iterator[Typed]:
        """An untyped element can take any complex type, so those of one name are compared."""
        old, new = self._schemas
        if not self._has_untyped and all(
            e.type == ANY_TYPE and not e.block for e in entry.elements
        ):
            self._has_untyped = True
            for name, key in old.named_types.items():
                found = (old.types[key], new.types.get(new.named_types.get(name, "")))
                if key != ANY_TYPE and all(
                    isinstance(f, ComplexType) and not f.abstract for f in found
                ):
                    sketch = replace(entry.spec, xsi_type=name)
                    yield (
                        replace(entry, spec=sketch, is_usual=False),
                        (key, new.named_types[name]),
                    )

    def _alternatives(self, entry: ElementPair) -> Iterator[Typed]:
        tables = [_table(element) for element in entry.elements]
        old, new = (
            {xpaths.test(test) if test else None: (test, key) for test, key in reversed(table)}
            for xpaths, table in zip(self._xpaths, tables, strict=True)
        )
        if list(old) != list(new):
            before, after = (self._conditions(table) for table in tables)
            template = N_("The conditions that choose its type: were {old}; are now {new}.")
            message = self._drafts.say(template, old=before, new=after)
            about = self._drafts.origin(entry.elements[OLD])
            draft = self._drafts.record("alternatives-changed", about, message, entry)
            draft.subjects |= entry.subjects
            tests = " ".join(test or "" for table in tables for test, _ in table)
            for side in (OLD, NEW):
                sketches = partial(self._each_alternative, side, tables[side], tests)
                draft.suspected_breaks[side].append(SuspectedBreak(entry, sketches))
        for meaning in reversed([meaning for meaning in old if meaning in new]):
            keys = (old[meaning][1], new[meaning][1])
            sketch = replace(entry.spec, types=keys, attributes=meeting_test(old[meaning][0]))
            first, second = (
                replace(e, type=key) for e, key in zip(entry.elements, keys, strict=True)
            )
            yield from self._types(replace(entry, spec=sketch), (first, second))

    def _each_alternative(
        self, side: int, table: list[tuple[str | None, str]], tests: str
    ) -> Iterator[WitnessSpec]:
        for _, key in table:
            content = self._contents[side].of(self._schemas[side].types[key])
            for sketch in self._constraints.variations(side, self._schemas[side].types[key], tests):
                yield replace(sketch, types=(key, key))
                for tag in list(content.declared)[:4]:
                    yield replace(sketch, types=(key, key), contains=(WitnessSpec(tag=tag),))

    def _conditions(self, table: list[tuple[str | None, str]]) -> Phrase:
        tests = [Literal(collapse(test)) for test, _ in table if test]
        return joined(tests) if tests else self._drafts.say(N_("(none)"))


def _table(element: Element) -> list[tuple[str | None, str]]:
    """Each test with its type, and last the type for when none holds."""
    table = [(option.test, option.type) for option in element.alternatives]
    return table if table and table[-1][0] is None else [*table, (None, element.type)]


def _kind(found: ComplexType) -> str:
    if found.value or found.mixed:
        return "value" if found.value else "mixed"
    return "elements" if found.content or found.open_content else "empty"
