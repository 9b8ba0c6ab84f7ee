"""Lists what the search finds. It is a script, since a page on file:// cannot fetch JSON."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..model.descriptions import Describer
from ..model.links import value_type_target
from ..model.reference import FieldDoc
from ..model.urls import Target, rule_target
from ..pages.markup import plain_text
from ..pages.page import ProsePage
from .formatter import href
from .outline import OutlineGraph, script

_LONGEST_TEXT = 600


class SearchEntry(NamedTuple):
    """One thing that the search can find."""

    kind: str
    name: str
    #: Where it is: the path of a field's parent, a code's list or a heading's page.
    place: str
    text: str
    target: Target
    #: More words that find it, such as its Python name.
    alias: str = ""
    label: str = ""
    field_doc: FieldDoc | None = None


class SchemaEntries(NamedTuple):
    """What the search can find in one schema: its entries, and any path of its graph."""

    folder: str
    entries: list[SearchEntry]
    graph: OutlineGraph
    is_common: bool = False


def search_entries(describer: Describer, pages: list[ProsePage]) -> Iterator[SearchEntry]:
    """Lists what can be found. Among equal matches the earlier wins, so shallow fields lead."""
    reference, t, language = describer.reference, describer.t, describer.t.language
    for field_doc in sorted(reference.fields(), key=lambda field_doc: len(field_doc.trail)):
        if field_doc.is_primary and not field_doc.common:
            place = field_doc.path.removesuffix(f"/{field_doc.name}")
            text = field_doc.field.text.get(language)[:_LONGEST_TEXT]
            yield SearchEntry(
                t("field"),
                field_doc.name,
                place,
                text,
                field_doc.target,
                field_doc.python_name,
                field_doc.field.label.get(language),
                field_doc,
            )
    for section in reference.own_sections:
        if section.type.name and (len(section.uses) != 1 or section.title != section.type.key):
            text = section.type.text.get(language)[:_LONGEST_TEXT]
            label = section.type.label.get(language)
            yield SearchEntry(
                t("type"), section.type.key, "", text, section.target, section.python_name, label
            )
    for key, simple in reference.value_types.items():
        yield SearchEntry(t("type"), key, "", simple.text.get(language), value_type_target(key))
    for found in reference.own_code_lists:
        if found.type.name:
            yield SearchEntry(
                t("code list"), found.title, "", found.type.text.get(language), found.target
            )
        for code in found.type.codes:
            target = Target(found.target.page, code_anchor(code.value))
            yield SearchEntry(t("code"), code.value, found.title, code.text.get(language), target)
    for rule in reference.schema_context.rules:
        yield SearchEntry(
            t("rule"), rule.code, "", rule.summary.get(language), rule_target(rule.code)
        )
    for page in pages:
        yield from _passages(page, t("guide"))


def code_anchor(value: str) -> str:
    return "code-" + "".join(c if c.isalnum() or c in "-_." else f"~{ord(c):x}~" for c in value)


def _passages(page: ProsePage, kind: str) -> Iterator[SearchEntry]:
    title = page.source.title
    passages = [(title, "", [page.source.description])]
    for opening, token in zip(page.tokens, page.tokens[1:], strict=False):
        if opening.type == "heading_open":
            passages.append((plain_text(token), str(opening.attrs["id"]), []))
        elif token.type == "inline":
            passages[-1][2].append(plain_text(token))
    for name, anchor, texts in passages:
        yield SearchEntry(
            kind, name, title if anchor else "", " ".join(texts), Target(page.slug, anchor)
        )


def index_script(schemas: list[SchemaEntries]) -> bytes:
    """Rows name their longer, repeated strings by position in a table."""
    strings: dict[str, int] = {}

    def shared(text: str) -> int:
        return strings.setdefault(text, len(strings))

    rows: list[list[object]] = []
    graphs = []
    row_of: dict[FieldDoc, int] = {}
    # The schemas of a family refer to the rows of what they have in common.
    common_first = sorted(schemas, key=lambda schema: not schema.is_common)
    for folder, entries, graph, _ in common_first:
        # The copies that inheritance makes of a field share the row of its declaration.
        row_numbers = {
            one.field.key: row_of[one.common] for one in graph.field_numbers if one.common
        }
        for entry in entries:
            if entry.field_doc:
                row_numbers[entry.field_doc.field.key] = len(rows)
            page, anchor = entry.target.page, entry.target.anchor
            # 0 stands for an anchor that is the name itself.
            short_anchor = 0 if anchor == entry.name else anchor
            texts = (folder + href(Target(page)), entry.kind, entry.place, entry.text)
            rows.append([entry.name, entry.alias, short_anchor, *map(shared, texts), entry.label])
        field_rows = [row_numbers[field_doc.field.key] for field_doc in graph.field_numbers]
        row_of.update(zip(graph.field_numbers, field_rows, strict=True))
        graphs.append({**graph.data, "folder": folder, "rows": field_rows})
    return script("xsdpressIndex", {"rows": rows, "strings": list(strings), "graphs": graphs})
