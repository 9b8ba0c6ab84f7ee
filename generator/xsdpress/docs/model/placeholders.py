"""Tells the example values that xsdpress invented from those that somebody gave."""

from __future__ import annotations

from ...runtime.schema.model import Annotated
from .reference import FieldDoc, Reference


class Placeholders:
    """Knows the values that the schema, its scenarios and its real documents give."""

    def __init__(self, reference: Reference) -> None:
        schema = reference.schema
        self._real = reference.schema_context.samples.real_values
        holders: list[Annotated] = [*schema.types.values(), *schema.elements.values()]
        holders += (field_doc.field for field_doc in reference.fields())
        #: With the name of their field: those of scenarios, and of xp:example with a path.
        self._given = {
            (example.path.strip().strip("/").rpartition("/")[2], example.value)
            for holder in holders
            for example in holder.examples
            if example.path
        }
        for sample in reference.schema_context.samples.documents:
            self._given |= sample.given_values
        self._schema = schema

    def is_invented(self, field_doc: FieldDoc, value: str | None) -> bool:
        """A code or a truth value never is, since the schema lists it."""
        field, simple = field_doc.field, field_doc.value
        if value is None or simple is None or simple.codes or simple.primitive == "boolean":
            return False
        own = (*field.examples, *simple.examples, *self._schema.types[field.type].examples)
        if value == field.value_constraint or any(example.value == value for example in own):
            return False
        named = ("@" * field_doc.is_attribute + field.name, value)
        return named not in self._given and not self._real.is_real(*named)
