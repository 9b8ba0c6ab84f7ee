"""Writes the outline of a schema, from which a page's scripts work out any path.

The outline is a graph of fields and sections, so it grows with components and not with paths.
`templates/site/outline.js` reads it. Like the search index it is a script, since a page on
file:// cannot fetch JSON.
"""

from __future__ import annotations

import json

from ...runtime.schema import phrases
from ..model.descriptions import Describer
from ..model.path_examples import path_examples
from ..model.reference import FieldDoc, GroupDoc, Item, Reference, TypeDoc
from ..model.repetition import without_repetition
from . import highlight
from .formatter import HtmlFormatter


def script(variable: str, value: object) -> bytes:
    """Returns a script that sets a global variable."""
    data = json.dumps(value, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    return f"window.{variable} = {data};\n".encode()


class OutlineGraph:
    """The part of an outline that is the same in every language. Numbers stand for components."""

    def __init__(self, reference: Reference) -> None:
        self.field_numbers = {one: number for number, one in enumerate(reference.fields())}
        self.section_numbers = {one: number for number, one in enumerate(reference.sections)}
        self.data = {
            "schema": reference.schema_context.config.name,
            "roots": [self.field_numbers[root] for root in reference.roots],
            "fields": [self._field(field_doc) for field_doc in self.field_numbers],
            "sections": [self._section(section) for section in reference.sections],
        }
        self.examples = {
            path: {
                "type": example.type_key,
                "section": highlight.xml(example.section),
                "fields": {anchor: highlight.xml(xml) for anchor, xml in example.fields.items()},
                "placeholders": example.placeholders,
            }
            for path, example in path_examples(reference).items()
        }

    def _field(self, field_doc: FieldDoc) -> list[object]:
        """Its name and sections, then its anchor and page where they cannot be worked out."""
        sections = [self.section_numbers[section] for section in field_doc.sections]
        row: list[object] = [field_doc.name, sections]
        if field_doc.parent is None:
            row += [field_doc.target.anchor, field_doc.target.page]
        elif field_doc.target.anchor != field_doc.name:
            row.append(field_doc.target.anchor)
        return row

    def _section(self, section: TypeDoc) -> list[object]:
        members = [self.field_numbers[member] for member in section.members]
        return [section.title, section.target.page, int(section.is_shared), members]


class OutlineWriter:
    """Adds the words of one language to a graph."""

    def __init__(self, graph: OutlineGraph, describer: Describer, formatter: HtmlFormatter) -> None:
        self._graph = graph
        self._describer = describer
        self._formatter = formatter
        self._t = describer.t
        self._strings: dict[str, int] = {}

    def write(self) -> bytes:
        t, graph, schema = self._t, self._graph, self._describer.reference.schema
        outline = {
            **graph.data,
            "title": self._describer.reference.title.get(t.language),
            "details": [self._details(field_doc) for field_doc in graph.field_numbers],
            "contents": [self._content(section) for section in graph.section_numbers],
            "examples": graph.examples,
            "badges": {one.id: self._formatter.badge(one.id) for one in schema.classifications},
            "messages": {
                "chosen": t("if chosen"),
                "fieldsOf": t("The fields of {name}", name="#"),
                "withType": t("With the type {name}", name="#"),
                "more": t("Matching fields shown: {count}. The folded rows have more.", count="#"),
            },
        }
        return script("xsdpressOutline", outline | {"strings": list(self._strings)})

    def _details(self, field_doc: FieldDoc) -> dict[str, object]:
        """What the tree and the headings say of a field. `gist`, `lead` and `about` are HTML.

        Texts repeat a lot, so each is given as its position in a table.
        """
        field, formatter = field_doc.field, self._formatter
        details: dict[str, str | bool | None] = {
            "label": self._describer.label(field_doc),
            "gist": formatter.brief(field.text, 120),
            "facts": self._describer.type_and_limits(field_doc),
            "occurs": self._describer.facts(field_doc).occurs,
            "presence": field_doc.presence,
            "classification": field.classification,
            "hasValue": field_doc.value is not None,
            "isAnyType": field_doc.section is None and bool(field_doc.sections),
        }
        if field.text and any(section.is_shared for section in field_doc.sections):
            texts = without_repetition(field.text, field_doc.sections[0].type.text)
            details.update(zip(("lead", "about"), map(formatter.paragraphs, texts), strict=False))
        return {name: self._shortened(value) for name, value in details.items() if value}

    def _shortened(self, value: str | bool) -> int:
        if isinstance(value, bool):
            return value
        return self._strings.setdefault(value, len(self._strings))

    def _content(self, section: TypeDoc) -> dict[str, object]:
        content: dict[str, object] = {
            "type": section.type.key,
            "hasElements": section.content is not None,
            "items": self._items(section.items),
        }
        if section.target.is_outside and section.python_name:
            module = self._describer.reference.schema_context.module
            content["python"] = f"{module}.{section.python_name}"
        return content

    def _items(self, items: list[Item]) -> list[object]:
        """A field is its number. A substitution group is a choice among its members."""
        written: list[object] = []
        for item in items:
            if isinstance(item, GroupDoc):
                written.append(self._group(item, self._items(item.items)))
            elif not isinstance(item, FieldDoc):
                occurs = phrases.occurrence(self._t, item.min, item.max)
                gist = self._formatter.brief(item.text, 120)
                name = self._t("Any element")
                written.append({"any": name, "min": item.min, "occurs": occurs, "gist": gist})
            elif item.candidates == [item]:
                written.append(self._graph.field_numbers[item])
            elif item.candidates:
                choice = GroupDoc(kind="choice", min=item.min, max=item.max)
                numbers: list[object] = [self._graph.field_numbers[one] for one in item.candidates]
                head = self._graph.field_numbers[item]
                written.append(self._group(choice, numbers) | {"head": head})
        return written

    def _group(self, group: GroupDoc, items: list[object]) -> dict[str, object]:
        return {"group": self._describer.group(group), "min": group.min, "items": items}
