"""Works out the rows of a section's table, and the lines of a tree."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...runtime.schema import phrases
from ...runtime.schema.model import Wildcard
from ..model.descriptions import span, type_link
from ..model.reference import FieldDoc, GroupDoc, Item, TypeDoc
from ..model.tree import TreeNode
from ..model.urls import rule_target
from .escaping import code, inline
from .formatter import MarkdownFormatter, anchor

_MOST_CODES = 8


class TableRow(NamedTuple):
    field: str
    occurs: str = ""
    classification: str = ""
    value: str = ""
    description: str = ""


def section_rows(pen: MarkdownFormatter, section: TypeDoc, anchored: bool = True) -> list[TableRow]:
    return list(_rows(pen, section.items, 0, anchored))


def element_rows(pen: MarkdownFormatter) -> list[TableRow]:
    return [entry_row(pen, entry) for entry in pen.wording.reference.other_elements]


def _rows(
    pen: MarkdownFormatter, items: list[Item], depth: int, anchored: bool
) -> Iterator[TableRow]:
    wording, t = pen.wording, pen.wording.t
    indent = "&emsp;" * (depth - 1) + "↳&nbsp;" if depth else ""
    for item in items:
        if isinstance(item, GroupDoc):
            yield TableRow(f"{indent}**{inline(wording.group(item))}**")
            yield from _rows(pen, item.items, depth + 1, anchored)
        elif isinstance(item, Wildcard):
            about = "<br>".join(
                filter(None, [pen.cell(item.text), pen.phrase(wording.wildcard(item))])
            )
            occurs = phrases.occurrence(t, item.min, item.max)
            yield TableRow(f"{indent}*{t('Any element')}*", occurs, "", t("any content"), about)
        else:
            row = entry_row(pen, item, anchored)
            yield row._replace(field=indent + row.field)


def entry_row(pen: MarkdownFormatter, entry: FieldDoc, anchored: bool = True) -> TableRow:
    facts, t = pen.wording.facts(entry), pen.wording.t
    name = pen.link(entry.name, entry.section.target) if entry.section else code(entry.name)
    if anchored:
        name = f'<a id="{anchor(entry.target)}"></a>{name}'
    about = [pen.cell(entry.field.text), *map(pen.phrase, facts.notes)]
    if entry.inherited_from and not entry.is_primary:
        base = pen.phrase(type_link(entry.inherited_from))
        about = [pen.brief(entry.field.text), t("Inherited from {base}.", base=base)]
    if entry.value and entry.section and entry.section.attributes:
        names = pen.link(", ".join(a.name for a in entry.section.attributes), entry.section.target)
        about.append(t("Attributes: {names}", names=names))
    if entry.rules:
        rules = ", ".join(pen.link(rule.code, rule_target(rule.code)) for rule in entry.rules)
        about.append(t("Rules: {names}", names=rules))
    if entry.example_value:
        about.append(t("Example: {value}", value=code(entry.example_value)))
    if entry.python_name:
        typed = (
            f"{entry.python_name}: {entry.python_type}" if entry.python_type else entry.python_name
        )
        # No one way of writing a bar inside code suits the tables of both GitHub and Jekyll.
        about.append("Python: " + " \\| ".join(map(code, typed.split(" | "))))
    return TableRow(
        name,
        inline(facts.occurs),
        pen.labels(entry.classifications),
        value_cell(pen, entry),
        "<br>".join(filter(None, about)),
    )


def value_cell(pen: MarkdownFormatter, entry: FieldDoc) -> str:
    facts = pen.wording.facts(entry)
    lines = [inline(facts.kind), *map(pen.phrase, facts.limits)]
    for found in entry.code_lists:
        codes = found.type.codes
        shown = ", ".join(code(one.value) for one in codes[:_MOST_CODES])
        more = ", …" if len(codes) > _MOST_CODES else ""
        lines.append(f"[{shown}{more}]({pen.href(found.target)})")
    return "<br>".join(lines)


def tree_text(pen: MarkdownFormatter, tree: TreeNode) -> str:
    rows = list(_tree_rows(pen, tree, "", "", None))
    width = min(max(len(left) for left, _ in rows), 56)
    return "\n".join(f"{left:{width}}  # {right}" if right else left for left, right in rows)


def _tree_rows(
    pen: MarkdownFormatter, twig: TreeNode, lead: str, indent: str, inherited: str | None
) -> Iterator[tuple[str, str]]:
    item, t = twig.item, pen.wording.t
    if isinstance(item, GroupDoc):
        yield f"{lead}‹{pen.wording.group(item)}›", ""
    else:
        name = item.name if isinstance(item, FieldDoc) else f"‹{t('Any element')}›"
        least = 0 if isinstance(item, FieldDoc) and item.presence == "optional" else item.min
        is_once = twig.stands_in or (least, item.max) == (1, 1)
        count = "" if is_once else f" {span(least, item.max)}"
        mark = {"recursive": " ↻", "elsewhere": " →"}.get(twig.folded or "", "")
        own = twig.classification if twig.classification != inherited else None
        about = pen.plain(item.field.text if isinstance(item, FieldDoc) else item.text, 90)
        label = f"[{pen.label(own)}]" if own else ""
        yield f"{lead}{name}{count}{mark}", f"{label} {about}".strip()
    for child in twig.children:
        branch, below = ("└── ", "    ") if child is twig.children[-1] else ("├── ", "│   ")
        yield from _tree_rows(pen, child, indent + branch, indent + below, twig.classification)
