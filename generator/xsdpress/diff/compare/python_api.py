"""Compares the generated code, and lays each break at the schema change that causes it."""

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
from .state import PendingChange, PendingChanges, Place, TypePair
from .walk import Walk

_IDENTIFIER = re.compile(r"[^\W\d]\w*")
#: Of several changes to one field, those that are the likelier to change its Python come first.
_CAUSES = (
    *("element-", "attribute-", "occurrence-", "code-", "type-", "text-"),
    *("nillable-", "default-", "fixed-", "derived-", "abstract-", "alternatives-"),
    *("wildcard-", "content-", "order-", "pattern-"),
)


@dataclass
class _Break:
    id: str
    message: Phrase
    place: Place
    step: str
    #: What a schema change has to be about to be its cause, the surest signs first.
    subjects: list[tuple[str, ...]] = field(default_factory=list)


class PythonBreaks:
    def __init__(self, drafts: PendingChanges, walk: Walk, old: Plan, new: Plan) -> None:
        self._drafts, self._walk, self._old, self._new = drafts, walk, old, new
        self._pairs: dict[str, TypePair] = {}
        for (key, _), pair in walk.pairs.items():
            self._pairs.setdefault(key, pair)
        self._renamed = self._find_renamed()
        self._breaks: dict[object, _Break] = {}

    def compare(self, keys: Collection[str] | None) -> None:
        """`keys` limits it to the classes of those types and elements."""
        for cls in self._old.classes.values():
            if (
                keys is None
                or self._key(cls).removesuffix("#item").removesuffix("#nillable") in keys
            ):
                self._class(cls)
        for enum in self._old.enums.values():
            if keys is None or enum.key in keys:
                self._enum(enum)
        causes = self._causes()
        for found in self._breaks.values():
            draft = next((causes[s] for s in found.subjects if s in causes), None)
            draft = draft or self._drafts.record(
                found.id, "", found.message, found.place, found.step
            )
            draft.python.append(found.message)

    def _causes(self) -> dict[tuple[str, ...], PendingChange]:
        causes: dict[tuple[str, ...], PendingChange] = {}
        for start in _CAUSES:
            for draft in self._drafts.by_key.values():
                for subject in sorted(draft.subjects) if draft.id.startswith(start) else ():
                    causes.setdefault(subject, draft)
                    if (
                        subject[0] == "type"
                        and subject[1]
                        and draft.id.endswith(("-removed", "text-changed"))
                    ):
                        for inner in self._walk.contents[OLD].beneath(subject[1]):
                            causes.setdefault(("type", inner.key), draft)
        return causes

    def _key(self, cls: PythonClass) -> str:
        return self._old.binding.classes[cls.name].type

    def _find_renamed(self) -> dict[str, str]:
        old, new = self._old, self._new
        keys = {key: pair.types[NEW].key for key, pair in self._pairs.items()}
        keys |= {key: heir or "" for key, (heir, _, _) in self._walk.values.code_lists.items()}
        heirs = [
            (child.cls, new.binding.elements.get(tag, child).cls)
            for tag, child in old.binding.elements.items()
        ]
        heirs += [
            (name, new.class_of(keys.get(key, key))) for key, name in old.type_classes.items()
        ]
        found: dict[str, str] = {}
        for name, heir in heirs:
            for ours, theirs in ((old.classes, new.classes), (old.enums, new.enums)):
                if name and heir and name in ours and name not in theirs and heir in theirs:
                    found.setdefault(name, heir)
        return found

    def _add(
        self,
        id: str,
        template: str,
        where: tuple[Place, str],
        subjects: Iterable[tuple[str, ...]],
        about: object = None,
        **names: str | Phrase,
    ) -> None:
        """Breaks that are `about` the same thing are one, as with an inherited field."""
        values = {k: Literal(v) if isinstance(v, str) else v for k, v in names.items()}
        message = self._drafts.say(template, **values)
        found = self._breaks.setdefault((id, about or message), _Break(id, message, *where))
        found.subjects += subjects

    def _gone(self, name: str, where: tuple[Place, str], subjects: list[tuple[str, ...]]) -> None:
        if heir := self._renamed.get(name):
            template = N_("The class {name} is now called {new}.")
            self._add("python-class-renamed", template, where, (), name=name, new=heir)
        else:
            template = N_("The class {name} is gone.")
            self._add("python-class-removed", template, where, subjects, name=name)

    def _class(self, old: PythonClass) -> None:
        key, tag = self._key(old), self._old.binding.classes[old.name].tag
        pair = self._pairs.get(key)
        where = (pair, "") if pair else (None, key.partition("#")[0])
        if old.name not in self._new.classes:
            subjects = [
                ("element", tag or ""),
                ("type", key.partition("#")[0]),
                *self._holders(old),
            ]
            self._gone(old.name, where, subjects)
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
        fields = {one.name: one for one in new.fields}
        fresh = [one for one in new.fields if all(one.name != o.name for o in old.fields)]
        for one in old.fields:
            other = fields.get(one.name)
            heir = other or next((f for f in fresh if _holds(f) == _holds(one)), None)
            if heir in fresh:
                fresh.remove(heir)
            for id, template, values in self._field(one, heir):
                self._add_field(id, template, old, one, heir, values)
        for one in fresh:
            if one.default is None:
                template = N_("The new field {name} is required.")
                self._add_field("python-field-required", template, old, one, None, {})

    def _holders(self, cls: PythonClass) -> Iterator[tuple[str, ...]]:
        """The fields that hold a class which is there only to wrap their element."""
        for holder in (
            self._old.classes.values() if cls.key.endswith(("#item", "#nillable")) else ()
        ):
            for child in (
                c for one in holder.fields for c in one.slot.children if c.cls == cls.name
            ):
                key = self._key(holder)
                yield from (("child", key, child.tag), ("content", key), ("type", key))

    def _ancestors(self, cls: PythonClass) -> list[str]:
        return [cls.name, *(self._ancestors(self._new.classes[cls.base]) if cls.base else ())]

    def _field(
        self, old: PythonField, new: PythonField | None
    ) -> Iterator[tuple[str, str, dict[str, str]]]:
        if new is None:
            yield "python-field-removed", N_("The field {name} is gone."), {}
            return
        if new.name != old.name:
            yield (
                "python-field-renamed",
                N_("The field {name} is now called {new}."),
                {"new": new.name},
            )
        (ours,), (theirs,) = (_holds(one)[:1] for one in (old, new))
        if {ours, theirs} <= {"element", "attribute"} and _holds(old) != _holds(new):
            values = {"old": _holds(old)[1], "new": _holds(new)[1]}
            yield (
                "python-field-repointed",
                N_("The field {name} held {old} and now holds {new}."),
                values,
            )
        renamed = _IDENTIFIER.sub(lambda name: self._renamed.get(name[0], name[0]), old.annotation)
        if _canonical(renamed) != _canonical(new.annotation):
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
        heir: PythonField | None,
        values: dict[str, str],
    ) -> None:
        key, (kind, step) = self._key(cls), _holds(one)
        children = (*one.slot.children, *(heir.slot.children if heir else ()))
        subjects: list[tuple[str, ...]] = [("child", key, child.tag) for child in children]
        subjects.append(("attribute", key, one.slot.tag) if kind == "attribute" else (kind, key))
        is_reshaped = not heir or (one.slot.required, one.slot.many, kind) != (
            heir.slot.required,
            heir.slot.many,
            heir.slot.kind,
        )
        if one.slot.is_content and (kind != "element" or is_reshaped):
            subjects.append(("content", key))
        subjects += [("nil", key)] if one.slot.is_content or kind == "text" else []
        pair = self._pairs.get(key)
        where = (pair, step) if pair else (None, one.key.partition("/#")[0])
        about = (one.key, one.name, *values.values())
        self._add(id, template, where, subjects, about, name=f"{cls.name}.{one.name}", **values)

    def _enum(self, old: PythonEnum) -> None:
        where = self._walk.values.code_lists.get(old.key, (None, None, old.key))[1:]
        subjects: list[tuple[str, ...]] = [("codes", old.key), ("type", old.key)]
        if old.name not in self._new.enums:
            self._gone(old.name, where, subjects)
        new = self._new.enums.get(self._renamed.get(old.name, old.name))
        if new is None:
            return
        before, after = (
            {name: ATOMIC[enum.kind][1](code.value) for name, code in enum.members.items()}
            for enum in (old, new)
        )
        if ATOMIC[old.kind][0] is not ATOMIC[new.kind][0]:
            values = {"old": ATOMIC[old.kind][0].__name__, "new": ATOMIC[new.kind][0].__name__}
            template = N_("The values of {name} were {old} and are now {new}.")
            self._add(
                "python-class-retyped", template, where, subjects, None, name=old.name, **values
            )
            before, after = ({n: c.value for n, c in enum.members.items()} for enum in (old, new))
        names, gone = {value: name for name, value in after.items()}, []
        for name, value in before.items():
            member = f"{old.name}.{name}"
            if name in after and after[name] != value:
                template = N_("The member {name} stood for {old} and now stands for {new}.")
                was, now = old.members[name].value, new.members[name].value
                self._add(
                    "python-member-repointed",
                    template,
                    where,
                    subjects,
                    name=member,
                    old=was,
                    new=now,
                )
            elif name not in after and value in names:
                template = N_("The member {name} is now called {new}.")
                self._add(
                    "python-member-renamed", template, where, (), name=member, new=names[value]
                )
            elif name not in after:
                gone.append(Literal(member))
        if gone:
            self._add(
                "python-member-removed",
                N_("Members gone: {names}."),
                where,
                subjects,
                names=joined(gone),
            )


def _holds(found: PythonField) -> tuple[str, str]:
    """The kind of a field, and the step of a path to the one thing that it holds, if any."""
    slot = found.slot
    if slot.kind == "attribute":
        return slot.kind, f"@{local_name(slot.tag)}"
    return slot.kind, local_name(slot.children[0].tag) if slot.kind == "element" else ""


def _canonical(annotation: str) -> object:
    """The same for unions that differ only in their order."""
    levels: list[set[object]] = [set()]
    for token in re.findall(r"\w+\[?|\]", annotation):
        if token == "]":
            inner = frozenset(levels.pop())
            levels[-1].add(inner)
        elif token.endswith("["):
            levels.append({token})
        else:
            levels[-1].add(token)
    return levels[0]
