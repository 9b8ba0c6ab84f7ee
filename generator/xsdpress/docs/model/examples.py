"""Gives each field and section an example: from the samples, or else from the schema."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from itertools import chain

from lxml import etree

from ...project.context import Sample
from ...runtime.schema.model import Element, Field, SimpleType, Wildcard
from ...runtime.schema.type_resolver import TypeResolver
from ...runtime.xml.names import is_nil, local_name
from ...runtime.xml.parsing import Limits, Node, parse
from ...samples.values import ValueFinder
from .reference import FieldDoc, GroupDoc, Item, Reference, TypeDoc
from .snippets import attribute_snippet, snippet

_FIELD_LINES, _SECTION_LINES = 8, 36


class SampleReader:
    """Pairs the elements and attributes of a document with their entries."""

    def __init__(self, reference: Reference) -> None:
        self._reference = reference
        self._declarations = TypeResolver(reference.schema)
        self._by_tag = cache(self._index)

    @staticmethod
    def _index(section: TypeDoc) -> dict[tuple[bool, str], FieldDoc]:
        entries = [*section.entries, *(s for e in section.children for s in e.substitutes)]
        return {(entry.is_attribute, entry.field.tag): entry for entry in reversed(entries)}

    def member(self, section: TypeDoc | None, tag: str, *, attribute: bool) -> FieldDoc | None:
        return self._by_tag(section).get((attribute, tag)) if section else None

    def walk(self, sample: Sample) -> Iterator[tuple[Node, FieldDoc | None, TypeDoc | None]]:
        """Every element, in document order, with the section of its own type."""
        root = parse(sample.data, Limits(max_depth=2000)).root
        sections: dict[Node | None, TypeDoc | None] = {}
        for node in root.iter():
            tag = str(node.tag)
            entry = self.member(sections.get(node.getparent()), tag, attribute=False)
            entry = entry or self._reference.elements.get(tag)
            element = entry.field if entry and isinstance(entry.field, Element) else None
            governing = self._declarations.declared(node, element).type
            sections[node] = self._reference.section_of.get(governing.key)
            yield node, entry, sections[node]


def fullest_first(samples: tuple[Sample, ...]) -> list[Sample]:
    return sorted(samples, key=lambda sample: {"complete": 0, "minimal": 2}.get(sample.kind, 1))


def find_examples(reference: Reference) -> None:
    reader = SampleReader(reference)
    nodes: dict[FieldDoc | TypeDoc, Node] = {}
    for sample in fullest_first(reference.standard.samples.documents):
        for node, entry, section in reader.walk(sample):
            if is_nil(node):
                continue
            if entry and nodes.setdefault(entry, node) is node and entry.value:
                entry.example_value = node.text or ""
            if section:
                nodes.setdefault(section, node)
            for tag, value in node.items():
                found = reader.member(section, tag, attribute=True)
                if found and nodes.setdefault(found, node) is node:
                    found.example_value = value
    entries = list(reference.entries())
    values = ValueFinder(reference.schema)
    for entry in entries:
        if entry.value and entry.example_value is None:
            entry.example_value = _value(entry.field, entry.value, values)
    sketch = _InventedElement(reference)
    for entry in entries:
        entry.example = _example(entry, nodes.get(entry), sketch, entry in reference.roots)
    for section in reference.sections:
        shown = nodes.get(section)
        if shown is None and (use := next(filter(_is_concrete, section.uses), None)):
            shown = sketch.element(use, 2)
        if shown is not None:
            section.example = snippet(shown, _SECTION_LINES)


def _example(entry: FieldDoc, node: Node | None, sketch: _InventedElement, is_root: bool) -> str:
    if entry.value and entry.example_value is None:
        return ""
    if entry.is_attribute:
        uses = entry.parent.uses if entry.parent else []
        owner = local_name(str(node.tag)) if node is not None else uses[0].name if uses else "…"
        return attribute_snippet(owner, entry.name[1:], entry.example_value or "")
    if node is None and not _is_concrete(entry):
        return ""
    shown = sketch.element(entry, 1) if node is None else node
    if is_root:
        return snippet(shown, _SECTION_LINES, namespaces=node is not None)
    return snippet(shown, _FIELD_LINES)


def _is_concrete(entry: FieldDoc) -> bool:
    return not entry.is_abstract and not (entry.section and entry.section.type.abstract)


def _value(field: Field, simple: SimpleType, values: ValueFinder) -> str | None:
    if field.fixed is not None:
        return values.written(simple, field.fixed)
    stated = (example.value for example in (*field.examples, *simple.examples) if not example.path)
    default = [] if field.default is None else [values.written(simple, field.default)]
    return next(chain(stated, default, values.ordinary(simple, field.name)), None)


class _InventedElement:
    """Makes up an element that no sample has, such as the other branch of a choice."""

    def __init__(self, reference: Reference) -> None:
        self._schema = reference.schema

    def element(self, entry: FieldDoc, depth: int, parent: Node | None = None) -> Node:
        tag, prefix = entry.field.tag, entry.name.rpartition(":")[0]
        nsmap = {prefix or None: entry.field.namespace} if entry.field.namespace else None
        node = (
            etree.Element(tag, nsmap=nsmap)
            if parent is None
            else etree.SubElement(parent, tag, nsmap=nsmap)
        )
        section = entry.section
        for attribute in section.attributes if section else ():
            if attribute.min and not attribute.field.namespace:
                value = attribute.example_value
                node.set(attribute.field.tag, "…" if value is None else value)
        if entry.value and entry.example_value is not None:
            node.text = entry.example_value
        elif section and section.content and depth:
            self._add(section.content, node, depth)
        elif entry.value or (section and section.content):
            _omit(node)
        return node

    def _add(self, item: Item, node: Node, depth: int) -> None:
        if len(node) > (_FIELD_LINES if depth == 1 else _SECTION_LINES):
            _omit(node)
        elif isinstance(item, GroupDoc):
            for inner in item.items[: 1 if item.kind == "choice" else None]:
                self._add(inner, node, depth)
        elif isinstance(item, Wildcard) or not _is_concrete(item) or item.min > 1:
            _omit(node)
        else:
            self.element(item, depth - 1, node)


def _omit(node: Node) -> None:
    if not len(node) or isinstance(node[-1].tag, str):
        node.append(etree.Comment("…"))
