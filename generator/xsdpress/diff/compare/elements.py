"""Compares two declarations of an element, and finds the pairs of types that they allow it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import TypeAlias

from ...runtime.language import N_
from ...runtime.schema.model import ANY_TYPE, ComplexType, Element
from ...runtime.schema.phrases import Literal, Phrase, joined
from ...runtime.xml.names import collapse
from ..changes import NEW, OLD
from ..inclusion.content_models import Contents, as_complex
from .constraints import ConstraintComparer
from .documentation import compare_annotations
from .state import ElementPair, PendingChanges, SuspectedBreak, WitnessSpec, named
from .xpaths import XPaths, attributes_meeting

#: A way to write an element, with the keys of the old and the new type that then govern it.
TypedPair: TypeAlias = tuple[ElementPair, tuple[str, str]]
#: The test of each XSD 1.1 type alternative with the key of its type. The last has no test.
TypeTable: TypeAlias = list[tuple[str | None, str]]


class ElementComparer:
    """Compares nillability, xsi:type choices and type alternatives."""

    def __init__(
        self,
        changes: PendingChanges,
        contents: tuple[Contents, Contents],
        xpaths: tuple[XPaths, XPaths],
        constraints: ConstraintComparer,
    ) -> None:
        self._changes = changes
        self._schemas = changes.schemas
        self._contents = contents
        self._xpaths = xpaths
        self._constraints = constraints
        self._has_seen_untyped = False

    def compare(self, pair: ElementPair) -> list[TypedPair]:
        """Records the changes to the declarations, and returns the types to compare next."""
        old, new = pair.elements
        compare_annotations(self._changes, old, new, pair)
        if old.nillable != new.nillable:
            self._record_nillable(pair)
        if old.identities or new.identities:
            self._constraints.compare_identities(pair)
        if old.alternatives or new.alternatives:
            return list(self._alternative_types(pair))
        return [*self._instance_types(pair, old, new), *self._types_of_untyped(pair)]

    def _record_nillable(self, pair: ElementPair) -> None:
        old, new = pair.elements
        if new.nillable:
            side, template = NEW, N_("It can now be nil.")
        else:
            side, template = OLD, N_("It can no longer be nil.")
        message = self._changes.say(template)
        change = self._changes.record("nillable-changed", self._changes.origin(old), message, pair)
        change.subjects |= {*pair.subjects, ("nil", old.type), ("type", old.type)}
        # Even xsi:nil="false" needs a nillable element, so a fixed value does not make this safe.
        change.suspect(side, pair, WitnessSpec(nil=True), WitnessSpec(nil=False))
        if self._xpaths[side].is_key(old.tag):
            # A field of a key must not be nillable, whether or not it is nil.
            change.suspect(1 - side, pair, WitnessSpec(), error_pattern="nillable")

    def _instance_types(self, pair: ElementPair, old: Element, new: Element) -> Iterator[TypedPair]:
        """The declared types, and then the derived ones that xsi:type can choose on both sides."""
        old_type = as_complex(self._schemas[OLD].types[old.type])
        new_type = as_complex(self._schemas[NEW].types[new.type])
        if old_type.abstract != new_type.abstract:
            self._record_abstract(pair, old_type, new_type)
        elif not old_type.abstract:
            yield pair, (old.type, new.type)
        if old_type.derived or new_type.derived:
            yield from self._derived_types(pair, old, new)

    def _record_abstract(self, pair: ElementPair, old: ComplexType, new: ComplexType) -> None:
        if new.abstract:
            side, template = OLD, N_("Its type is now abstract, so xsi:type has to choose another.")
        else:
            side, template = NEW, N_("Its type is no longer abstract, so xsi:type can be left out.")
        message = self._changes.say(template)
        change = self._changes.record("abstract-changed", (old.key, new.key), message, pair)
        change.suspect(side, pair, WitnessSpec())

    def _derived_types(self, pair: ElementPair, old: Element, new: Element) -> Iterator[TypedPair]:
        old_keys = self._xsi_types(OLD, old)
        new_keys = self._xsi_types(NEW, new)
        for name in old_keys | new_keys:
            # An xsi:type that only repeats the declared type does not count: it may be renamed.
            is_in_old = name in old_keys and old_keys[name] != old.type
            is_in_new = name in new_keys and new_keys[name] != new.type
            if not (is_in_old or is_in_new):
                continue
            if name in old_keys and name in new_keys:
                spec = replace(pair.spec, xsi_type=name)
                yield replace(pair, spec=spec), (old_keys[name], new_keys[name])
                continue
            if is_in_old:
                side, id = OLD, "derived-type-removed"
                template = N_("The type {name} can no longer be chosen with xsi:type.")
            else:
                side, id = NEW, "derived-type-added"
                template = N_("The type {name} can now be chosen with xsi:type.")
            blocker = self._changes.origin(pair.elements[OLD]) if old.block != new.block else ""
            message = self._changes.say(template, name=named(name))
            change = self._changes.record(id, (name, blocker), message, pair)
            change.subjects |= {*pair.subjects, ("type", old_keys.get(name, ""))}
            change.suspect(side, pair, WitnessSpec(xsi_type=name))

    def _xsi_types(self, side: int, element: Element) -> dict[str, str]:
        """The keys of the types that xsi:type can choose, by name."""
        types = self._schemas[side].instance_types(element)
        return {type_.name: type_.key for type_ in types if type_.name}

    def _types_of_untyped(self, pair: ElementPair) -> Iterator[TypedPair]:
        """Pairs all complex types by name, once, since an untyped element can take any of them."""
        if self._has_seen_untyped or any(e.type != ANY_TYPE or e.block for e in pair.elements):
            return
        self._has_seen_untyped = True
        old, new = self._schemas
        for name, old_key in old.named_types.items():
            new_key = new.named_types.get(name)
            if old_key == ANY_TYPE or new_key is None:
                continue
            types = (old.types[old_key], new.types[new_key])
            if all(isinstance(type_, ComplexType) and not type_.abstract for type_ in types):
                spec = replace(pair.spec, xsi_type=name)
                yield replace(pair, spec=spec, is_usual=False), (old_key, new_key)

    def _alternative_types(self, pair: ElementPair) -> Iterator[TypedPair]:
        """Pairs the types of the alternatives that have the same test."""
        old, new = pair.elements
        old_rows = self._rows_by_test(OLD, old)
        new_rows = self._rows_by_test(NEW, new)
        if list(old_rows) != list(new_rows):
            self._record_alternatives(pair)
        for normalized in reversed(old_rows):
            if normalized not in new_rows:
                continue
            test, old_key = old_rows[normalized]
            _, new_key = new_rows[normalized]
            spec = replace(pair.spec, types=(old_key, new_key), attributes=attributes_meeting(test))
            yield from self._instance_types(
                replace(pair, spec=spec), replace(old, type=old_key), replace(new, type=new_key)
            )

    def _rows_by_test(self, side: int, element: Element) -> dict[object, tuple[str | None, str]]:
        """The type table from the bottom up, so that the first of two equal tests is kept."""
        rows: dict[object, tuple[str | None, str]] = {}
        for test, key in reversed(_type_table(element)):
            normalized = self._xpaths[side].test(test) if test else None
            rows[normalized] = (test, key)
        return rows

    def _record_alternatives(self, pair: ElementPair) -> None:
        tables = [_type_table(element) for element in pair.elements]
        message = self._changes.say(
            N_("The conditions that choose its type: were {old}; are now {new}."),
            old=self._describe_tests(tables[OLD]),
            new=self._describe_tests(tables[NEW]),
        )
        about = self._changes.origin(pair.elements[OLD])
        change = self._changes.record("alternatives-changed", about, message, pair)
        change.subjects |= pair.subjects
        tests = " ".join(test or "" for test, _ in tables[OLD] + tables[NEW])
        for side in (OLD, NEW):
            specs = partial(self._alternative_specs, side, tables[side], tests)
            change.suspected_breaks[side].append(SuspectedBreak(pair, specs))

    def _alternative_specs(self, side: int, table: TypeTable, tests: str) -> Iterator[WitnessSpec]:
        """Elements of each type in the table, with various values for what the tests read."""
        for _, key in table:
            type_ = self._schemas[side].types[key]
            some_children = list(self._contents[side].of(type_).declared)[:4]
            for spec in self._constraints.variations(side, type_, tests):
                yield replace(spec, types=(key, key))
                for tag in some_children:
                    yield replace(spec, types=(key, key), contains=(WitnessSpec(tag=tag),))

    def _describe_tests(self, table: TypeTable) -> Phrase:
        tests = [Literal(collapse(test)) for test, _ in table if test]
        return joined(tests) if tests else self._changes.say_none()


def _type_table(element: Element) -> TypeTable:
    table = [(option.test, option.type) for option in element.alternatives]
    if not table or table[-1][0] is not None:
        table.append((None, element.type))
    return table
