"""Compares descriptions, examples and classifications, on which no document's validity depends."""

from __future__ import annotations

from ...runtime.language import N_, Text
from ...runtime.schema.model import Annotated, Field, Schema, SimpleType
from ...runtime.schema.phrases import Literal, Phrase
from .state import PendingChanges, Place

_ID = "documentation-changed"


def compare_descriptions(
    changes: PendingChanges, old: Text, new: Text, place: Place, step: str = ""
) -> None:
    if old.versions == new.versions:
        return
    if old and new:
        template = N_("The description changed.")
    elif old:
        template = N_("The description was removed.")
    else:
        template = N_("A description was added.")
    changes.record(_ID, new.key or old.key, changes.say(template), place, step)


def compare_annotations(
    changes: PendingChanges, old: Annotated, new: Annotated, place: Place, step: str = ""
) -> None:
    """Compares all that is said about a field or a simple type, and its enumeration values."""
    compare_descriptions(changes, old.text, new.text, place, step)
    if old.examples != new.examples:
        changes.record(_ID, old.key, changes.say(N_("The example values changed.")), place, step)
    if isinstance(old, Field) and old.classification != new.classification:
        message = changes.say(
            N_("Classification: was {old}; is now {new}."),
            old=_classification(changes, old),
            new=_classification(changes, new),
        )
        changes.record("classification-changed", old.key, message, place, step)
    if isinstance(old, SimpleType) and isinstance(new, SimpleType):
        new_codes = {code.value: code for code in new.codes}
        for code in old.codes:
            if code.text.versions != new_codes.get(code.value, code).text.versions:
                template = N_("The description of the enumeration value {code} changed.")
                message = changes.say(template, code=Literal(code.value))
                changes.record(_ID, code.key, message, place, step)


def compare_schema_descriptions(changes: PendingChanges) -> None:
    old, new = changes.schemas
    if _schema_texts(old) != _schema_texts(new):
        message = changes.say(N_("The description of the schema changed."))
        changes.record(_ID, "", message, None, "/")


def compare_unreached_descriptions(changes: PendingChanges) -> None:
    """Compares the descriptions of the types that no element has, such as abstract bases."""
    old, new = changes.schemas
    reported = {about for _, about, _ in changes.by_key}
    for name, key in old.named_types.items():
        if name in new.named_types:
            old_text = old.types[key].text
            new_text = new.types[new.named_types[name]].text
            if (new_text.key or old_text.key) not in reported:
                compare_descriptions(changes, old_text, new_text, None, key)


def _classification(changes: PendingChanges, component: Annotated) -> Literal | Phrase:
    return Literal(component.classification) if component.classification else changes.say_none()


def _schema_texts(schema: Schema) -> list[object]:
    texts = [schema.title, schema.text, schema.notice]
    for classification in schema.classifications:
        texts += [classification.label, classification.text]
    return [text.versions for text in texts]
