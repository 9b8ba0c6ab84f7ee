"""Finds what the samples hold at each path of a section that occurs in several places."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from ...runtime.xml.names import is_nil, local_name
from ...runtime.xml.parsing import Node
from .examples import FIELD_LINES, SECTION_LINES, SampleReader, fullest_first
from .placeholders import Placeholders
from .reference import FieldDoc, Reference, TypeDoc
from .snippets import attribute_snippet, snippet

#: Each value inside an element, with the tags that lead down to it.
_Values: TypeAlias = frozenset[tuple[str, str]]
#: Every page of a shared type loads all these examples, so their text is bounded.
_MOST_CHARACTERS = 500_000


class _SampleElement(NamedTuple):
    """An element of a sample, and the section that describes it."""

    path: str
    node: Node
    section: TypeDoc


class PathExample(NamedTuple):
    """The examples of a section at one path."""

    type_key: str
    section: str
    #: By anchor.
    fields: dict[str, str]
    #: The anchors of the fields whose value here is invented.
    placeholders: list[str]


def path_examples(reference: Reference) -> dict[str, PathExample]:
    """Gives the examples of the paths that need their own, shortest first, while there is room."""
    reader = SampleReader(reference)
    placeholders = Placeholders(reference)
    places = sorted(_distinct_places(reader, reference), key=lambda one: one.path.count("/"))
    room = _MOST_CHARACTERS
    found = {}
    for path, node, section in places:
        fields = dict(_field_examples(reader, node, section))
        invented = [
            one.target.anchor
            for one in section.fields
            if one.target.anchor in fields and placeholders.is_invented(one, _value_in(node, one))
        ]
        example = snippet(node, SECTION_LINES)
        room -= len(path) + len(example) + sum(map(len, fields.values()))
        if room < 0:
            break
        found[path] = PathExample(section.type.key, example, fields, invented)
    return found


def _distinct_places(reader: SampleReader, reference: Reference) -> Iterator[_SampleElement]:
    """The paths at which a shared section has values that its own page does not show.

    Elsewhere the page's example is as good, once it has the name of the element.
    """
    shown: dict[TypeDoc, _Values] = {}
    seen: set[str] = set()
    for sample in fullest_first(reference.schema_context.samples.documents):
        for node, _, section, path in reader.walk_paths(sample):
            if not section or not section.is_shared or path in seen or is_nil(node):
                continue
            seen.add(path)
            values = frozenset(_values(node))
            if not values <= shown.setdefault(section, values):
                yield _SampleElement(path, node, section)


def _value_in(node: Node, field_doc: FieldDoc) -> str | None:
    tag = field_doc.field.tag
    return node.get(tag) if field_doc.is_attribute else node.findtext(tag)


def _values(node: Node, above: str = "") -> Iterator[tuple[str, str]]:
    for tag, value in node.items():
        yield f"{above}/@{tag}", value
    if text := (node.text or "").strip():
        yield above, text
    if above.count("/") < SECTION_LINES:  # Nothing deeper can be in an example.
        for child in node:
            yield from _values(child, f"{above}/{child.tag!s}")


def _field_examples(
    reader: SampleReader, node: Node, section: TypeDoc
) -> Iterator[tuple[str, str]]:
    """The anchor and the example of each field whose example here is not its usual one."""
    examples: dict[FieldDoc, str] = {}
    for tag, value in node.items():
        if attribute := reader.member(section, tag, attribute=True):
            owner = local_name(str(node.tag))
            examples[attribute] = attribute_snippet(owner, attribute.name[1:], value)
    for child in node:
        element = reader.member(section, str(child.tag), attribute=False)
        if element and element.parent and element not in examples:
            examples[element] = snippet(child, FIELD_LINES)
    for field_doc, example in examples.items():
        if example != field_doc.example:
            yield field_doc.target.anchor, example
