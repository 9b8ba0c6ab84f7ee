"""Compares the generated Python, and assigns each break to the schema change that causes it."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field

from ...codegen.bindings.plan import Plan, PythonClass, PythonEnum, PythonField
from ...runtime.binding.parse_values import ATOMIC
from ...runtime.language import N_
from ...runtime.schema.phrases import Literal, Phrase, joined
from ...runtime.xml.names import local_name
from ..changes import NEW, OLD
from .state import PendingChange, PendingChanges, Place, Subject, TypePair
from .walk import Walk

_IDENTIFIER = re.compile(r"[^\W\d](?:\w|[^\x00-\x7f])*")
#: Of several changes to one field, those that are the likelier to change its Python come first.
_CAUSES = (
    *("element-", "attribute-", "occurrence-", "code-", "type-", "text-"),
    *("nillable-", "default-", "fixed-", "derived-", "abstract-", "alternatives-"),
    *("wildcard-", "content-", "order-", "pattern-"),
)


@dataclass
class _PythonBreak:
    """A difference in the generated Python that can break a program."""

    id: str
    message: Phrase
    place: Place
    step: str
    #: What a schema change has to be about to be its cause, the surest signs first.
    subjects: list[Subject] = field(default_factory=list)


class PythonComparer:
    """Compares the classes, fields and enum members of two plans of the bindings."""

    def __init__(self, changes: PendingChanges, walk: Walk, old: Plan, new: Plan) -> None:
        self._changes = changes
        self._walk = walk
        self._old = old
        self._new = new
        self._pairs: dict[str, TypePair] = {}
        for (key, _), pair in walk.pairs.items():
            self._pairs.setdefault(key, pair)
        self._renamed = self._find_renamed()
        self._breaks: dict[object, _PythonBreak] = {}

    def compare(self, keys: Collection[str] | None) -> None:
        """Records the breaks. `keys` limits them to the classes of those types and elements."""
        for cls in self._old.classes.values():
            key = self._key(cls).removesuffix("#item").removesuffix("#nillable")
            if keys is None or key in keys:
                self._compare_class(cls)
        for enum in self._old.enums.values():
            if keys is None or enum.key in keys:
                self._compare_enum(enum)
        causes = self._causes()
        for found in self._breaks.values():
            change = next((causes[s] for s in found.subjects if s in causes), None)
            change = change or self._changes.record(
                found.id, "", found.message, found.place, found.step
            )
            change.python.append(found.message)

    def _causes(self) -> dict[Subject, PendingChange]:
        """The change that is the likeliest cause of a break in each subject."""
        causes: dict[Subject, PendingChange] = {}
        for prefix in _CAUSES:
            for change in self._changes.by_key.values():
                if change.id.startswith(prefix):
                    for subject in self._subjects_of(change):
                        causes.setdefault(subject, change)
        return causes

    def _subjects_of(self, change: PendingChange) -> Iterator[Subject]:
        """A change's own subjects, and all the types inside one that it takes away."""
        yield from change.subjects
        if change.id.endswith(("-removed", "text-changed")):
            for kind, key, *_ in change.subjects:
                if kind == "type" and key:
                    for inner in self._walk.contents[OLD].beneath(key):
                        yield ("type", inner.key)

    def _key(self, cls: PythonClass) -> str:
        return self._old.binding.classes[cls.name].type

    def _find_renamed(self) -> dict[str, str]:
        """The new name of each class or enum that lives on under another."""
        old, new = self._old, self._new
        keys = {key: pair.types[NEW].key for key, pair in self._pairs.items()}
        keys |= {key: use.new_key or "" for key, use in self._walk.values.enumerations.items()}
        successors = [
            (child.cls, new.binding.elements.get(tag, child).cls)
            for tag, child in old.binding.elements.items()
        ]
        successors += [
            (name, new.class_of(keys.get(key, key))) for key, name in old.type_classes.items()
        ]
        found: dict[str, str] = {}
        for name, successor in successors:
            for ours, theirs in ((old.classes, new.classes), (old.enums, new.enums)):
                if (
                    name
                    and successor
                    and name in ours
                    and name not in theirs
                    and successor in theirs
                ):
                    found.setdefault(name, successor)
        return found

    def _add(
        self,
        id: str,
        template: str,
        where: tuple[Place, str],
        subjects: Iterable[Subject],
        about: object = None,
        **names: str | Phrase,
    ) -> None:
        """Adds a break. Those `about` the same thing are one, as with an inherited field."""
        values = {k: Literal(v) if isinstance(v, str) else v for k, v in names.items()}
        message = self._changes.say(template, **values)
        found = self._breaks.setdefault((id, about or message), _PythonBreak(id, message, *where))
        found.subjects += subjects

    def _report_missing_class(
        self, name: str, where: tuple[Place, str], subjects: list[Subject]
    ) -> None:
        if successor := self._renamed.get(name):
            template = N_("The class {name} is now called {new}.")
            self._add("python-class-renamed", template, where, (), name=name, new=successor)
        else:
            template = N_("The class {name} is gone.")
            self._add("python-class-removed", template, where, subjects, name=name)

    def _compare_class(self, old: PythonClass) -> None:
        key, tag = self._key(old), self._old.binding.classes[old.name].tag
        pair = self._pairs.get(key)
        where = (pair, "") if pair else (None, key.partition("#")[0])
        if old.name not in self._new.classes:
            subjects = [
                ("element", tag or ""),
                ("type", key.partition("#")[0]),
                *self._wrapper_subjects(old),
            ]
            self._report_missing_class(old.name, where, subjects)
        new = self._new.classes.get(self._renamed.get(old.name, old.name))
        if new is None:
            return
        base = self._renamed.get(old.base or "", old.base)
        if old.base and base in self._new.classes and base not in self._ancestors(new):
            template = N_("The class {name} is no longer a subclass of {base}.")
            subjects = [("content", key)]
            self._add(
                "python-class-retyped", template, where, subjects, name=old.name, base=old.base
            )
        self._compare_fields(old, new)

    def _compare_fields(self, old: PythonClass, new: PythonClass) -> None:
        new_fields = {one.name: one for one in new.fields}
        old_names = {one.name for one in old.fields}
        added = {name: one for name, one in new_fields.items() if name not in old_names}
        for one in old.fields:
            successor = new_fields.get(one.name)
            if successor is None:
                successor = next((f for f in added.values() if _held(f) == _held(one)), None)
            if successor:
                added.pop(successor.name, None)
            for id, template, values in self._field_breaks(one, successor):
                self._add_field(id, template, old, one, successor, values)
        for one in added.values():
            if one.default is None:
                template = N_("The new field {name} is required.")
                self._add_field("python-field-required", template, old, one, None, {})

    def _wrapper_subjects(self, cls: PythonClass) -> Iterator[Subject]:
        """The fields that hold a class which is there only to wrap their element."""
        if not cls.key.endswith(("#item", "#nillable")):
            return
        for holder in self._old.classes.values():
            key = self._key(holder)
            for one in holder.fields:
                for child in one.slot.children:
                    if child.cls == cls.name:
                        yield from (("child", key, child.tag), ("content", key), ("type", key))

    def _ancestors(self, cls: PythonClass) -> list[str]:
        if cls.base:
            return [cls.name, *self._ancestors(self._new.classes[cls.base])]
        return [cls.name]

    def _field_breaks(
        self, old: PythonField, new: PythonField | None
    ) -> Iterator[tuple[str, str, dict[str, str]]]:
        """The id, the message and the message's values of each break in one field."""
        if new is None:
            yield "python-field-removed", N_("The field {name} is gone."), {}
            return
        if new.name != old.name:
            yield (
                "python-field-renamed",
                N_("The field {name} is now called {new}."),
                {"new": new.name},
            )
        old_kind, old_step = _held(old)
        new_kind, new_step = _held(new)
        if {old_kind, new_kind} <= {"element", "attribute"} and old_step != new_step:
            template = N_("The field {name} held {old} and now holds {new}.")
            yield "python-field-repointed", template, {"old": old_step, "new": new_step}
        renamed = _IDENTIFIER.sub(lambda name: self._renamed.get(name[0], name[0]), old.annotation)
        if _unordered(renamed) != _unordered(new.annotation):
            values = {"old": old.annotation, "new": new.annotation}
            yield "python-field-retyped", N_("The field {name} was {old} and is now {new}."), values
        elif new.default is None and old.default is not None:
            yield "python-field-required", N_("The field {name} is now required."), {}

    def _add_field(
        self,
        id: str,
        template: str,
        cls: PythonClass,
        one: PythonField,
        successor: PythonField | None,
        values: dict[str, str],
    ) -> None:
        key = self._key(cls)
        _, step = _held(one)
        subjects = _field_subjects(key, one, successor)
        pair = self._pairs.get(key)
        where = (pair, step) if pair else (None, one.key.partition("/#")[0])
        about = (one.key, one.name, *values.values())
        self._add(id, template, where, subjects, about, name=f"{cls.name}.{one.name}", **values)

    def _compare_enum(self, old: PythonEnum) -> None:
        use = self._walk.values.enumerations.get(old.key)
        where = (use.place, use.step) if use else (None, old.key)
        subjects: list[Subject] = [("codes", old.key), ("type", old.key)]
        if old.name not in self._new.enums:
            self._report_missing_class(old.name, where, subjects)
        new = self._new.enums.get(self._renamed.get(old.name, old.name))
        if new is None:
            return
        old_class = ATOMIC[old.kind][0]
        new_class = ATOMIC[new.kind][0]
        if old_class is not new_class:
            template = N_("The values of {name} were {old} and are now {new}.")
            values = {"name": old.name, "old": old_class.__name__, "new": new_class.__name__}
            self._add("python-class-retyped", template, where, subjects, None, **values)
        self._compare_members(old, new, where, subjects, as_text=old_class is not new_class)

    def _compare_members(
        self,
        old: PythonEnum,
        new: PythonEnum,
        where: tuple[Place, str],
        subjects: list[Subject],
        *,
        as_text: bool,
    ) -> None:
        new_values = _member_values(new, as_text=as_text)
        new_names = {value: name for name, value in new_values.items()}
        removed = []
        for name, value in _member_values(old, as_text=as_text).items():
            member = f"{old.name}.{name}"
            if name in new_values:
                if new_values[name] != value:
                    template = N_("The member {name} stood for {old} and now stands for {new}.")
                    values = {"old": old.members[name].value, "new": new.members[name].value}
                    id = "python-member-repointed"
                    self._add(id, template, where, subjects, None, name=member, **values)
            elif value in new_names:
                template = N_("The member {name} is now called {new}.")
                id = "python-member-renamed"
                self._add(id, template, where, (), name=member, new=new_names[value])
            else:
                removed.append(Literal(member))
        if removed:
            template = N_("Members gone: {names}.")
            self._add("python-member-removed", template, where, subjects, names=joined(removed))


def _member_values(enum: PythonEnum, *, as_text: bool) -> dict[str, object]:
    parse = str if as_text else ATOMIC[enum.kind][1]
    return {name: parse(code.value) for name, code in enum.members.items()}


def _field_subjects(key: str, old: PythonField, new: PythonField | None) -> list[Subject]:
    """What a schema change may be about if it breaks a field of the type `key`."""
    slot = old.slot
    subjects: list[Subject] = [("child", key, child.tag) for child in slot.children]
    if new:
        subjects += [("child", key, child.tag) for child in new.slot.children]
    if slot.kind == "attribute":
        subjects.append(("attribute", key, slot.tag))
    else:
        subjects.append((slot.kind, key))
    shape = (slot.required, slot.many, slot.kind)
    is_reshaped = new is None or shape != (new.slot.required, new.slot.many, new.slot.kind)
    if slot.is_content and (slot.kind != "element" or is_reshaped):
        subjects.append(("content", key))
    if slot.is_content or slot.kind == "text":
        subjects.append(("nil", key))
    return subjects


def _held(python_field: PythonField) -> tuple[str, str]:
    """The kind of a field, and the step of a path to the one thing that it holds, if any."""
    slot = python_field.slot
    if slot.kind == "attribute":
        return slot.kind, f"@{local_name(slot.tag)}"
    if slot.kind == "element":
        return slot.kind, local_name(slot.children[0].tag)
    return slot.kind, ""


def _unordered(annotation: str) -> object:
    """A form of a type annotation in which the order of a union's members does not count."""
    levels: list[set[object]] = [set()]
    for token in re.findall(r"(?:\w|[^\x00-\x7f])+\[?|\]", annotation):
        if token == "]":
            inner = frozenset(levels.pop())
            levels[-1].add(inner)
        elif token.endswith("["):
            levels.append({token})
        else:
            levels[-1].add(token)
    return levels[0]
