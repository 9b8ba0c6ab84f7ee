"""Gives each field and section an example: from the samples, or else from the schema."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from itertools import chain, takewhile

from lxml import etree

from ...project.context import Sample
from ...runtime.schema.model import Element, SimpleType, Wildcard
from ...runtime.schema.type_resolver import TypeResolver
from ...runtime.xml.names import is_nil, local_name
from ...runtime.xml.parsing import Limits, Node, parse
from ...samples.values import ValueFinder
from .placeholders import Placeholders
from .reference import FieldDoc, GroupDoc, Item, Reference, TypeDoc
from .snippets import attribute_snippet, snippet

FIELD_LINES, SECTION_LINES = 8, 36


class SampleReader:
    """Pairs the elements and attributes of a document with their fields."""

    def __init__(self, reference: Reference) -> None:
        self._reference = reference
        self._declarations = TypeResolver(reference.schema)
        self._by_tag = cache(self._index)

    @staticmethod
    def _index(section: TypeDoc) -> dict[tuple[bool, str], FieldDoc]:
        fields = [*section.fields, *(s for e in section.children for s in e.substitutes)]
        return {
            (field_doc.is_attribute, field_doc.field.tag): field_doc
            for field_doc in reversed(fields)
        }

    def member(self, section: TypeDoc | None, tag: str, *, attribute: bool) -> FieldDoc | None:
        return self._by_tag(section).get((attribute, tag)) if section else None

    def walk(self, sample: Sample) -> Iterator[tuple[Node, FieldDoc | None, TypeDoc | None]]:
        """Every element, in document order, with the section of its own type."""
        root = parse(sample.data, Limits(max_depth=2000)).root
        sections: dict[Node | None, TypeDoc | None] = {}
        for node in root.iter():
            tag = str(node.tag)
            field_doc = self.member(sections.get(node.getparent()), tag, attribute=False)
            field_doc = field_doc or self._reference.elements.get(tag)
            element = (
                field_doc.field if field_doc and isinstance(field_doc.field, Element) else None
            )
            governing = self._declarations.declared(node, element).type
            sections[node] = self._reference.section_of.get(governing.key)
            yield node, field_doc, sections[node]

    def walk_paths(
        self, sample: Sample
    ) -> Iterator[tuple[Node, FieldDoc | None, TypeDoc | None, str]]:
        """As `walk`, with the path of each element."""
        paths: dict[Node | None, str] = {None: ""}
        for node, field_doc, section in self.walk(sample):
            name = field_doc.name if field_doc else local_name(str(node.tag))
            paths[node] = f"{paths[node.getparent()]}/{name}"
            yield node, field_doc, section, paths[node]


def fullest_first(samples: tuple[Sample, ...]) -> list[Sample]:
    return sorted(samples, key=lambda sample: {"complete": 0, "minimal": 2}.get(sample.kind, 1))


def find_examples(reference: Reference) -> None:
    placeholders = Placeholders(reference)
    nodes, invented = _read_samples(reference, placeholders)
    fields = list(reference.fields())
    values = ValueFinder(reference.schema, reference.schema_context.samples.real_values)
    for field_doc in fields:
        if field_doc.value and field_doc.example_value is None:
            field_doc.example_value = _value(field_doc, field_doc.value, values)
        field_doc.is_placeholder = placeholders.is_invented(field_doc, field_doc.example_value)
    for field_doc in fields:
        field_doc.example = _example(field_doc, nodes.get(field_doc), field_doc in reference.roots)
    for section in reference.sections:
        shown = nodes.get(section)
        if shown is None:
            section.has_placeholders = any(one.is_placeholder for one in section.fields)
        else:
            section.has_placeholders = shown in invented
        if shown is None and (use := next(filter(_is_concrete, section.uses), None)):
            shown = _invent_element(use, 2)
        if shown is not None:
            section.example = snippet(shown, SECTION_LINES)


def _read_samples(
    reference: Reference, placeholders: Placeholders
) -> tuple[dict[FieldDoc | TypeDoc, Node], set[Node]]:
    """Finds the first element that shows each field and section, and notes the fields' values.

    Also returns the elements with an invented value anywhere inside.
    """
    invented: set[Node] = set()
    reader = SampleReader(reference)
    nodes: dict[FieldDoc | TypeDoc, Node] = {}
    for sample in fullest_first(reference.schema_context.samples.documents):
        for node, field_doc, section, path in reader.walk_paths(sample):
            if is_nil(node):
                continue
            if field_doc and nodes.setdefault(field_doc, node) is node and field_doc.value:
                field_doc.example_value = node.text or ""
            if section and nodes.setdefault(section, node) is node:
                section.example_path = path
            values = [(field_doc, node.text)]
            for tag, value in node.items():
                found = reader.member(section, tag, attribute=True)
                values.append((found, value))
                if found and nodes.setdefault(found, node) is node:
                    found.example_value = value
            if _has_invented_value(placeholders, values):
                invented.update(takewhile(lambda one: one not in invented, _upwards(node)))
                reference.samples_with_placeholders.add(sample.file)
    return nodes, invented


def _has_invented_value(
    placeholders: Placeholders, values: list[tuple[FieldDoc | None, str | None]]
) -> bool:
    return any(one and placeholders.is_invented(one, value) for one, value in values)


def _upwards(node: Node) -> Iterator[Node]:
    return chain([node], node.iterancestors())


def _example(field_doc: FieldDoc, node: Node | None, is_root: bool) -> str:
    if field_doc.value and field_doc.example_value is None:
        return ""
    if field_doc.is_attribute:
        owner = "…"
        if node is not None:
            owner = local_name(str(node.tag))
        elif field_doc.parent and field_doc.parent.uses:
            owner = field_doc.parent.uses[0].name
        return attribute_snippet(owner, field_doc.name[1:], field_doc.example_value or "")
    if node is None and not _is_concrete(field_doc):
        return ""
    shown = _invent_element(field_doc, 1) if node is None else node
    if is_root:
        return snippet(shown, SECTION_LINES, namespaces=node is not None)
    return snippet(shown, FIELD_LINES)


def _is_concrete(field_doc: FieldDoc) -> bool:
    return not field_doc.is_abstract and not (field_doc.section and field_doc.section.type.abstract)


def _value(field_doc: FieldDoc, simple: SimpleType, values: ValueFinder) -> str | None:
    field = field_doc.field
    if field.fixed is not None:
        return values.written(simple, field.fixed)
    stated = (example.value for example in (*field.examples, *simple.examples) if not example.path)
    default = [] if field.default is None else [values.written(simple, field.default)]
    return next(
        chain(
            _real_values(field_doc, simple, values),
            stated,
            default,
            values.ordinary(simple, field.name),
        ),
        None,
    )


def _real_values(field_doc: FieldDoc, simple: SimpleType, values: ValueFinder) -> Iterator[str]:
    """What real documents have for a field that is in no sample."""
    if not values.real or field_doc.parent is None:
        return
    name = "@" * field_doc.is_attribute + field_doc.field.name
    for use in field_doc.parent.uses:
        for _, found in values.real.near((use.field.name, name)):
            yield from (text for text in found if values.accepts(simple, text))


def _invent_element(field_doc: FieldDoc, depth: int, parent: Node | None = None) -> Node:
    """Makes up an element that no sample has, such as the other branch of a choice."""
    node = _new_element(field_doc, parent)
    content = None
    if field_doc.section:
        content = field_doc.section.content
        for attribute in field_doc.section.attributes:
            if attribute.min and not attribute.field.namespace:
                value = attribute.example_value
                node.set(attribute.field.tag, "…" if value is None else value)
    if field_doc.value and field_doc.example_value is not None:
        node.text = field_doc.example_value
    elif content and depth:
        _invent_content(content, node, depth)
    elif field_doc.value or content:
        _omit(node)
    return node


def _new_element(field_doc: FieldDoc, parent: Node | None) -> Node:
    field = field_doc.field
    prefix = field_doc.name.rpartition(":")[0] or None
    nsmap = {prefix: field.namespace} if field.namespace else None
    if parent is None:
        return etree.Element(field.tag, nsmap=nsmap)
    return etree.SubElement(parent, field.tag, nsmap=nsmap)


def _invent_content(item: Item, node: Node, depth: int) -> None:
    most_children = FIELD_LINES if depth == 1 else SECTION_LINES
    if len(node) > most_children:
        _omit(node)
    elif isinstance(item, GroupDoc):
        shown = item.items[:1] if item.kind == "choice" else item.items
        for inner in shown:
            _invent_content(inner, node, depth)
    elif isinstance(item, Wildcard) or not _is_concrete(item) or item.min > 1:
        _omit(node)
    else:
        _invent_element(item, depth - 1, node)


def _omit(node: Node) -> None:
    """Appends a comment that stands for what is left out, unless the last child is one."""
    if not len(node) or isinstance(node[-1].tag, str):
        node.append(etree.Comment("…"))
