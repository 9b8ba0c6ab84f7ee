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
_LARGEST = 700_000
_LINE, _NOTE = 30, 240


@dataclass(frozen=True)
class SampleListing:
    """The same in every language. A field's description goes beside its first occurrence."""

    lines: list[tuple[Markup, Text | None]]
    is_whole: bool


def listing(reference: Reference, sample: Sample) -> SampleListing:
    reader = SampleReader(reference)
    elements, noted = reader.walk(sample), set[FieldDoc]()

    def annotate() -> Annotation:
        node, entry, section = next(elements)
        attributes = {
            local_name(tag): href(found.target)
            for tag in node.attrib
            if (found := reader.member(section, tag, attribute=True))
        }
        if entry is None:
            return Annotation(None, attributes, None)
        note = None if entry in noted else entry.field.text
        noted.add(entry)
        return Annotation(href(entry.target), attributes, note)

    lines: list[tuple[Markup, Text | None]] = []
    size = 0
    for line, note in annotated_lines(sample.data.decode(), annotate):
        size += len(line) + _LINE + (_NOTE if note else 0)
        if size > _LARGEST:
            return SampleListing(lines, False)
        lines.append((line, note))
    return SampleListing(lines, True)
