"""Writes the fields and the codes of a schema as CSV, in one language."""

from __future__ import annotations

from collections.abc import Iterator

from ...project.context import Files
from ...runtime.formats.csv import to_csv
from ..model.descriptions import Describer, Expression, without_expressions
from ..model.reference import FieldDoc, path_of


def csv_files(describer: Describer) -> Files:
    """Returns the files by name. The headings are the same in every language, for programs."""
    reference, language = describer.reference, describer.t.language
    files = {}
    if fields := [_field_row(describer, field_doc) for field_doc in reference.native_fields()]:
        files[f"fields.{language}.csv"] = to_csv(fields)
    if codes := list(_code_rows(describer)):
        files[f"codes.{language}.csv"] = to_csv(codes)
    return files


def _field_row(describer: Describer, field_doc: FieldDoc) -> dict[str, object]:
    field, facts, language = field_doc.field, describer.facts(field_doc), describer.t.language
    trails = field_doc.parent.trails if field_doc.parent else [()]
    parts = [part for limit in facts.limits for part in limit.parts]
    return {
        "path": field_doc.path,
        "name": field_doc.name.removeprefix("@"),
        "node": "attribute" if field_doc.is_attribute else "element",
        "label": field.label.get(language),
        "min": field_doc.min,
        "max": "unbounded" if field_doc.max is None else field_doc.max,
        "occurs": facts.occurs,
        "type": field.type if describer.reference.schema.types[field.type].name else "",
        "kind": facts.kind,
        "limits": "; ".join(map(without_expressions, facts.limits)),
        "pattern": " ".join(part.text for part in parts if isinstance(part, Expression)),
        "code_list": " ".join(code_list.title for code_list in field_doc.code_lists),
        "classification": " ".join(field_doc.classifications),
        "description": field.text.get(language),
        "example": field_doc.example_value,
        "example_is_placeholder": "true" if field_doc.is_placeholder else "false",
        "namespace": field.namespace,
        "first_paths": " ".join(dict.fromkeys(path_of((*trail, field_doc)) for trail in trails)),
    }


def _code_rows(describer: Describer) -> Iterator[dict[str, object]]:
    language = describer.t.language
    for code_list in describer.reference.code_lists.values():
        for code in code_list.type.codes:
            yield {
                "code_list": code_list.title,
                "code": code.value,
                "label": code.label.get(language),
                "meaning": code.text.get(language),
            }
