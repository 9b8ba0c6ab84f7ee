"""The sheets of a workbook: what each is called, whether it is required, and which are hidden."""

from __future__ import annotations

import re
from collections import Counter

from ...language import Translator
from ..tables.layout import Table, TableLayout
from ..tables.paths import PathElement
from .archive import ABOUT_SHEET
from .guidance import clipped
from .markers import CONDITIONAL, OPTIONAL, REQUIRED

_LONGEST_NAME = 31
_SHORTEST_HINT = 6
#: Excel keeps this name for itself.
_RESERVED = "History"
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\!\s]+")
#: A list with this many columns, those of its own lists included, is a main part of its document.
_MAIN_COLUMNS = 20


def sheet_names(tables: list[Table], taken: list[str], t: Translator) -> dict[Table, str]:
    """A distinct name for each table that a spreadsheet accepts.

    It is the label. Where several have the same, it also says where each is: "Line (Debtor)".
    """
    used = {name.casefold() for name in (*taken, ABOUT_SHEET, _RESERVED)}
    labels = {table: [_name(one, t) for one in table.element.lineage] for table in tables}
    names = {}
    for table, (*outer, label) in labels.items():
        namesakes = [others[:-1] for others in labels.values() if others[-1] == label]
        name = clipped(label, _LONGEST_NAME)
        room = _LONGEST_NAME - _length(f"{label} ()")
        if len(namesakes) > 1 and room >= _SHORTEST_HINT:
            name = f"{label} ({clipped(_hint(outer, namesakes), room)})"
        number = 1
        while name.casefold() in used:
            number += 1
            name = f"{clipped(label, _LONGEST_NAME - len(f' {number}'))} {number}"
        used.add(name.casefold())
        names[table] = name
    return names


def _name(element: PathElement, t: Translator) -> str:
    label = _NOT_IN_A_NAME.sub(" ", element.label(t.language)).replace("'", "’")
    return label.strip() or element.name


def _length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


def _hint(outer: list[str], namesakes: list[list[str]]) -> str:
    """The fewest of a table's outer labels that tell it from the others among `namesakes`."""
    chosen = []
    while len(namesakes) > 1:
        shared = Counter(label for others in namesakes for label in set(others))
        rarest = min(reversed(outer), key=shared.__getitem__)
        if shared[rarest] == len(namesakes):
            break
        chosen.append(rarest)
        namesakes = [others for others in namesakes if rarest in others]
    return ", ".join(chosen) or outer[-1]


def sheet_sign(table: Table) -> str:
    """The status sign that says whether a table must have a row."""
    if all(element.is_required for element in table.element.lineage):
        return REQUIRED
    return CONDITIONAL if table.element.declaration.min > 0 else OPTIONAL


def hidden_tables(layout: TableLayout) -> set[Table]:
    """The empty tables that few people need.

    In a document's workbook those are all the empty ones. In a blank one they are the small
    optional lists that are inside optional sections or that come up all over the schema, such as
    notes, and whatever is inside those. A schema that is too wide shows only its outermost
    optional lists.
    """
    uses = Counter(table.element.tag for table in layout.tables)
    widths = {table: len(table.columns) for table in layout.tables}
    for table in reversed(layout.tables):
        if table.parent:
            widths[table.parent] += widths[table]
    hidden = set()
    for table in layout.tables:
        if table.rows or table.parent is None:
            continue
        levels = table.element.lineage[len(table.parent.element.lineage) :]
        optional = sum(element.declaration.min == 0 for element in levels)
        is_rare = optional > 1 or (optional == 1 and uses[table.element.tag] > 2)
        is_rare = is_rare and widths[table] < _MAIN_COLUMNS
        if layout.is_partial and optional and len(table.element.lineage) > 2:
            is_rare = True
        if is_rare or table.parent in hidden or not layout.is_blank:
            hidden.add(table)
    return hidden
