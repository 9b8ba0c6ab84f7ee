"""Compares the attributes that two types allow."""

from __future__ import annotations

from ...runtime.language import N_
from ...runtime.schema import phrases
from ...runtime.schema.model import Attribute, SimpleType
from ...runtime.xml.names import local_name
from ..changes import NEW, OLD
from ..inclusion.content_models import as_complex
from ..inclusion.sequences import undeclared_tags, wildcard_signature
from .documentation import compare_annotations
from .field_values import ValueComparer, ValuePair
from .state import PendingChange, PendingChanges, Subject, TypePair, WitnessSpec, named
from .wildcards import attribute_wildcard_change


class AttributeComparer:
    """Compares the attributes of one pair of types, both declared ones and a wildcard's."""

    def __init__(self, changes: PendingChanges, values: ValueComparer, pair: TypePair) -> None:
        self._changes = changes
        self._values = values
        self._pair = pair
        self._owners = [as_complex(type_) for type_ in pair.types]
        self._declared = [{a.tag: a for a in owner.attributes} for owner in self._owners]

    def compare(self) -> None:
        for tag in self._tags():
            old = self._attribute(OLD, tag)
            new = self._attribute(NEW, tag)
            if old is None and new is None:
                continue
            cause = self._presence_change(tag, old, new)
            if cause:
                self._add_subjects(cause, tag)
                self._suspect_presence(cause, OLD, tag, old, new)
                self._suspect_presence(cause, NEW, tag, new, old)
            elif old and new:
                self._compare_use(old, new)
                compare_annotations(self._changes, old, new, self._pair, _step(tag))
            if old and new:
                self._compare_values(old, new, cause)

    def _tags(self) -> list[str]:
        """The declared tags and, if there is a wildcard, every other kind that it could admit."""
        tags = [*self._declared[OLD], *self._declared[NEW]]
        wildcards = [owner.any_attribute for owner in self._owners if owner.any_attribute]
        if wildcards:
            old, new = self._changes.schemas
            global_tags = [*old.attributes, *new.attributes]
            known = {*tags, *global_tags}
            tags += undeclared_tags(wildcards, known.__contains__) + global_tags
        return list(dict.fromkeys(tags))

    def _attribute(self, side: int, tag: str) -> Attribute | None:
        """What a tag is checked against: None if it is refused, and no key if it is unchecked."""
        if tag in self._declared[side]:
            return self._declared[side][tag]
        wildcard = self._owners[side].any_attribute
        if wildcard is None or not wildcard.admits(tag):
            return None
        global_attributes = self._changes.schemas[side].attributes
        if wildcard.process != "skip" and tag in global_attributes:
            return global_attributes[tag]
        if wildcard.process == "strict":
            return None
        return Attribute(key="", tag=tag, type="xs:anySimpleType")

    def _presence_change(
        self, tag: str, old: Attribute | None, new: Attribute | None
    ) -> PendingChange | None:
        """Records why only one side declares, allows or checks the attribute, if that is so."""
        if tag in self._declared[OLD] and tag not in self._declared[NEW]:
            return self._removed(self._declared[OLD][tag])
        if tag in self._declared[NEW] and tag not in self._declared[OLD]:
            return self._added(self._declared[NEW][tag])
        if old and new and bool(old.key) == bool(new.key):
            return None
        old_wildcard, new_wildcard = (owner.any_attribute for owner in self._owners)
        if wildcard_signature(old_wildcard) != wildcard_signature(new_wildcard):
            return attribute_wildcard_change(self._changes, self._pair, old_wildcard, new_wildcard)
        if tag in self._changes.schemas[NEW].attributes:
            id, template = "attribute-added", N_("The global attribute {name} was added.")
        else:
            id, template = "attribute-removed", N_("The global attribute {name} was removed.")
        message = self._changes.say(template, name=named(tag))
        return self._changes.record(id, tag, message, self._pair, _step(tag))

    def _added(self, attribute: Attribute) -> PendingChange:
        template = N_("The attribute {name} was added ({occurs}).")
        return self._record("attribute-added", template, attribute)

    def _removed(self, attribute: Attribute) -> PendingChange:
        template = N_("The attribute {name} was removed.")
        change = self._record("attribute-removed", template, attribute)
        change.subjects.add(("type", attribute.type))
        return change

    def _record(self, id: str, template: str, attribute: Attribute) -> PendingChange:
        name = named(attribute.tag, [*self._declared[OLD], *self._declared[NEW]])
        occurs = phrases.occurrence(self._changes.t, attribute.required, 1)
        message = self._changes.say(template, name=name, occurs=occurs)
        return self._changes.record(id, attribute.key, message, self._pair, _step(attribute.tag))

    def _add_subjects(self, change: PendingChange, tag: str) -> None:
        change.subjects.add(self._subject(tag))
        if any(isinstance(type_, SimpleType) for type_ in self._pair.types):
            # In Python, a plain value becomes an object, or the reverse.
            for element_pair in self._pair.element_pairs:
                change.subjects |= element_pair.subjects

    def _suspect_presence(
        self,
        change: PendingChange,
        side: int,
        tag: str,
        ours: Attribute | None,
        theirs: Attribute | None,
    ) -> None:
        if theirs is None:
            change.suspect(side, self._pair, WitnessSpec(attributes={tag: None}))
        elif theirs.required:
            change.suspect(side, self._pair, WitnessSpec(omitted_attribute=tag))
        elif ours is None and self._values.matters_when_absent(1 - side, theirs):
            change.suspect(side, self._pair)

    def _compare_use(self, old: Attribute, new: Attribute) -> None:
        if old.required == new.required:
            return
        if new.required:
            id, template = "attribute-required", N_("The attribute {name} is now required.")
        else:
            id, template = "attribute-optional", N_("The attribute {name} is now optional.")
        message = self._changes.say(template, name=named(old.tag))
        change = self._changes.record(id, old.key, message, self._pair, _step(old.tag))
        change.subjects.add(self._subject(old.tag))
        optional_side = OLD if new.required else NEW
        change.suspect(optional_side, self._pair, WitnessSpec(omitted_attribute=old.tag))

    def _compare_values(self, old: Attribute, new: Attribute, cause: PendingChange | None) -> None:
        old_schema, new_schema = self._changes.schemas
        value = ValuePair(
            fields=(old, new),
            types=(old_schema.simple(old.type), new_schema.simple(new.type)),
            place=self._pair,
            step=_step(old.tag),
            about=(self._changes.origin(old), new.type),
            subjects=frozenset({self._subject(old.tag)}),
            cause=cause,
        )
        self._values.compare(value)

    def _subject(self, tag: str) -> Subject:
        return ("attribute", self._owners[OLD].key, tag)


def _step(tag: str) -> str:
    return f"@{local_name(tag)}"
