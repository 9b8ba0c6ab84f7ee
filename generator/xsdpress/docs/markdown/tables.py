"""Works out the rows of a section's table, and the lines of a tree."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...runtime.language import N_
from ...runtime.schema import phrases
from ...runtime.schema.model import Wildcard
from ..model.descriptions import span
from ..model.links import type_link
from ..model.reference import FieldDoc, GroupDoc, Item, TypeDoc
from ..model.tree import TreeNode
from ..model.urls import rule_target
from .escaping import code, inline
from .formatter import MarkdownFormatter, anchor

_MOST_CODES = 8


class TableRow(NamedTuple):
    """The cells of one row of a table of fields, as Markdown."""

    field: str
    occurs: str = ""
    classification: str = ""
    value: str = ""
    description: str = ""


def section_rows(
    formatter: MarkdownFormatter, section: TypeDoc, anchored: bool = True
) -> list[TableRow]:
    return list(_rows(formatter, section.items, 0, anchored))


def element_rows(formatter: MarkdownFormatter) -> list[TableRow]:
    return [
        field_row(formatter, field_doc)
        for field_doc in formatter.describer.reference.other_elements
    ]


def _rows(
    formatter: MarkdownFormatter, items: list[Item], depth: int, anchored: bool
) -> Iterator[TableRow]:
    describer, t = formatter.describer, formatter.describer.t
    indent = "&emsp;" * (depth - 1) + "↳&nbsp;" if depth else ""
    for item in items:
        if isinstance(item, GroupDoc):
            yield TableRow(f"{indent}**{inline(describer.group(item))}**")
            yield from _rows(formatter, item.items, depth + 1, anchored)
        elif isinstance(item, Wildcard):
            about = "<br>".join(
                filter(
                    None, [formatter.cell(item.text), formatter.phrase(describer.wildcard(item))]
                )
            )
            occurs = phrases.occurrence(t, item.min, item.max)
            yield TableRow(f"{indent}*{t('Any element')}*", occurs, "", t("any content"), about)
        else:
            row = field_row(formatter, item, anchored)
            yield row._replace(field=indent + row.field)


def field_row(formatter: MarkdownFormatter, field_doc: FieldDoc, anchored: bool = True) -> TableRow:
    name = code(field_doc.name)
    if field_doc.section:
        name = formatter.link(field_doc.name, field_doc.section.target)
    if label := formatter.describer.label(field_doc):
        name += f"<br>{inline(label)}"
    if anchored:
        name = f'<a id="{anchor(field_doc.target)}"></a>{name}'
    return TableRow(
        name,
        inline(formatter.describer.facts(field_doc).occurs),
        formatter.labels(field_doc.classifications),
        value_cell(formatter, field_doc),
        _description_cell(formatter, field_doc),
    )


def _description_cell(formatter: MarkdownFormatter, field_doc: FieldDoc) -> str:
    facts, t = formatter.describer.facts(field_doc), formatter.describer.t
    about = [formatter.cell(field_doc.field.text), *map(formatter.phrase, facts.notes)]
    if field_doc.inherited_from and not field_doc.is_primary:
        base = formatter.phrase(type_link(field_doc.inherited_from))
        about = [formatter.brief(field_doc.field.text), t("Inherited from {base}.", base=base)]
    if field_doc.value and field_doc.section and field_doc.section.attributes:
        names = formatter.link(
            ", ".join(a.name for a in field_doc.section.attributes), field_doc.section.target
        )
        about.append(t("Attributes: {names}", names=names))
    if field_doc.rules:
        rules = ", ".join(
            formatter.link(rule.code, rule_target(rule.code)) for rule in field_doc.rules
        )
        about.append(t("Rules: {names}", names=rules))
    if field_doc.example_value:
        template = N_("Example: {value}")
        if field_doc.is_placeholder:
            template = N_("Example: {value} (placeholder)")
        about.append(t(template, value=code(field_doc.example_value)))
    if field_doc.python_name:
        typed = field_doc.python_name
        if field_doc.python_type:
            typed += f": {field_doc.python_type}"
        # No one way of writing a bar inside code suits the tables of both GitHub and Jekyll.
        about.append("Python: " + " \\| ".join(map(code, typed.split(" | "))))
    return "<br>".join(filter(None, about))


entry_row = field_row  # For projects' copies of older templates.


def value_cell(formatter: MarkdownFormatter, field_doc: FieldDoc) -> str:
    facts = formatter.describer.facts(field_doc)
    lines = [inline(facts.kind), *map(formatter.phrase, facts.limits)]
    for found in field_doc.code_lists:
        codes = found.type.codes
        shown = ", ".join(code(one.value) for one in codes[:_MOST_CODES])
        more = ", …" if len(codes) > _MOST_CODES else ""
        lines.append(f"[{shown}{more}]({formatter.href(found.target)})")
    return "<br>".join(lines)


def tree_text(formatter: MarkdownFormatter, tree: TreeNode) -> str:
    rows = list(_tree_rows(formatter, tree, "", "", None))
    width = min(max(len(left) for left, _ in rows), 56)
    return "\n".join(f"{left:{width}}  # {right}" if right else left for left, right in rows)


def _tree_rows(
    formatter: MarkdownFormatter, node: TreeNode, lead: str, indent: str, inherited: str | None
) -> Iterator[tuple[str, str]]:
    item, t = node.item, formatter.describer.t
    if isinstance(item, GroupDoc):
        yield f"{lead}‹{formatter.describer.group(item)}›", ""
    else:
        if isinstance(item, FieldDoc):
            name, text = item.name, item.field.text
            least = 0 if item.presence == "optional" else item.min
        else:
            name, text = f"‹{t('Any element')}›", item.text
            least = item.min
        is_once = node.stands_in or (least, item.max) == (1, 1)
        count = "" if is_once else f" {span(least, item.max)}"
        mark = {"recursive": " ↻", "elsewhere": " →"}.get(node.folded or "", "")
        about = formatter.plain(text, 90)
        if isinstance(item, FieldDoc) and (label := formatter.describer.label(item)):
            about = f"{label}: {about}" if about else label
        if node.classification and node.classification != inherited:
            about = f"[{formatter.label(node.classification)}] {about}"
        yield f"{lead}{name}{count}{mark}", about.strip()
    for child in node.children:
        branch, below = ("└── ", "    ") if child is node.children[-1] else ("├── ", "│   ")
        yield from _tree_rows(
            formatter, child, indent + branch, indent + below, node.classification
        )
