"""Compares what the schemas say about a component, which no document depends on."""

from __future__ import annotations

from ...runtime.language import N_, Text
from ...runtime.schema.model import Annotated, Field, Schema, SimpleType
from ...runtime.schema.phrases import Literal
from .state import PendingChanges, Place


def compare_texts(
    drafts: PendingChanges, old: Text, new: Text, place: Place, step: str = ""
) -> None:
    if old.versions != new.versions:
        template = N_("The description changed.")
        if not (old and new):
            template = N_("The description was removed.") if old else N_("A description was added.")
        drafts.record(
            "documentation-changed", new.key or old.key, drafts.say(template), place, step
        )


def compare_notes(
    drafts: PendingChanges, old: Annotated, new: Annotated, place: Place, step: str = ""
) -> None:
    compare_texts(drafts, old.text, new.text, place, step)
    if old.examples != new.examples:
        message = drafts.say(N_("The example values changed."))
        drafts.record("documentation-changed", old.key, message, place, step)
    if isinstance(old, Field) and old.classification != new.classification:
        before, after = (
            Literal(one.classification) if one.classification else drafts.say(N_("(none)"))
            for one in (old, new)
        )
        template = N_("Classification: was {old}; is now {new}.")
        message = drafts.say(template, old=before, new=after)
        drafts.record("classification-changed", old.key, message, place, step)
    if isinstance(old, SimpleType) and isinstance(new, SimpleType):
        codes = {code.value: code for code in new.codes}
        for code in old.codes:
            if code.text.versions != codes.get(code.value, code).text.versions:
                template = N_("The description of the code {code} changed.")
                message = drafts.say(template, code=Literal(code.value))
                drafts.record("documentation-changed", code.key, message, place, step)


def compare_front_matter(drafts: PendingChanges) -> None:
    def said(schema: Schema) -> list[object]:
        texts = [schema.title, schema.text, schema.notice]
        texts += [text for one in schema.classifications for text in (one.label, one.text)]
        return [text.versions for text in texts]

    old, new = drafts.schemas
    if said(old) != said(new):
        message = drafts.say(N_("The description of the schema changed."))
        drafts.record("documentation-changed", "", message, None, "/")
