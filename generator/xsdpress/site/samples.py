"""Annotates a sample: each element and attribute leads to its field."""

from __future__ import annotations

from dataclasses import dataclass

from markupsafe import Markup

from ..edition import Sample
from ..reference.examples import Reader
from ..reference.view import Entry, Reference
from ..runtime.components import local_name
from .highlight import Annotation, annotated_lines
from .ink import Ink, href

#: Characters of HTML, past which a reader is better served by the download.
_LARGEST = 600_000


@dataclass(frozen=True)
class Listing:
    lines: list[tuple[Markup, Markup]]
    is_whole: bool


def listing(reference: Reference, sample: Sample, ink: Ink) -> Listing:
    reader = Reader(reference)
    elements, noted = reader.walk(sample), set[Entry]()

    def annotate() -> Annotation:
        node, entry, section = next(elements)
        attributes = {
            local_name(tag): href(found.target)
            for tag in node.attrib
            if (found := reader.member(section, tag, attribute=True))
        }
        if entry is None:
            return Annotation(None, attributes, "")
        note = "" if entry in noted else ink.brief(entry.field.text, 110)
        noted.add(entry)
        return Annotation(href(entry.target), attributes, note)

    lines: list[tuple[Markup, Markup]] = []
    size = 0
    for line, note in annotated_lines(sample.data.decode(), annotate):
        size += len(line) + len(note) + 40
        if size > _LARGEST:
            return Listing(lines, False)
        lines.append((line, note))
    return Listing(lines, True)
