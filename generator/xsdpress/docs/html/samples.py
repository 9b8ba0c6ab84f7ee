"""Annotates a sample: each element and attribute leads to its field."""

from __future__ import annotations

from dataclasses import dataclass

from markupsafe import Markup

from ...project.context import Sample
from ...runtime.language import Text
from ...runtime.xml.names import local_name
from ..model.examples import SampleReader
from ..model.reference import FieldDoc, Reference
from .formatter import href
from .highlight import Annotation, annotated_lines

#: Characters of HTML, past which a reader is better served by the download.
_LARGEST = 900_000
_LINE, _NOTE = 30, 240


@dataclass(frozen=True)
class SampleListing:
    """A sample's highlighted lines, with each field's description at its first occurrence."""

    lines: list[tuple[Markup, Text | None]]
    is_whole: bool


def listing(reference: Reference, sample: Sample) -> SampleListing:
    reader = SampleReader(reference)
    elements = reader.walk_paths(sample)
    noted: set[FieldDoc] = set()

    def address(field_doc: FieldDoc, path: str) -> str:
        """A borrowed section is the same wherever it is, so a link to it needs no path."""
        if field_doc.parent and reference.is_borrowed(field_doc.parent):
            return href(field_doc.target)
        return href(field_doc.target_at(path))

    def annotate() -> Annotation:
        node, field_doc, section, path = next(elements)
        attributes = {
            local_name(tag): address(found, f"{path}/{found.name}")
            for tag in node.attrib
            if (found := reader.member(section, tag, attribute=True))
        }
        if field_doc is None:
            return Annotation(None, attributes, None)
        note = None if field_doc in noted else field_doc.field.text
        noted.add(field_doc)
        return Annotation(address(field_doc, path), attributes, note)

    lines: list[tuple[Markup, Text | None]] = []
    size = 0
    for line, note in annotated_lines(sample.data.decode(), annotate):
        size += len(line) + _LINE + (_NOTE if note else 0)
        if size > _LARGEST:
            return SampleListing(lines, False)
        lines.append((line, note))
    return SampleListing(lines, True)
