"""The tables of a document as plain dictionaries, for `tables`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any

from ...schema.model import Schema
from ...schema.phrases import INTEGER_RANGES
from ...schema.type_resolver import TypeResolver
from ...xml.parsing import Node
from .from_xml import RowBuilder
from .layout import Table, TableLayout
from .paths import Column, root_element
from .rows import MARKS, PRESENT, Row

_READERS: dict[str, Callable[[str], object]] = {
    "decimal": Decimal,
    "float": float,
    "double": float,
    "boolean": lambda text: text in ("true", "1"),
    "date": date.fromisoformat,
    "dateTime": datetime.fromisoformat,
    "time": time.fromisoformat,
}


def plain_tables(schema: Schema, root: Node) -> dict[str, list[dict[str, Any]]]:
    element = root_element(TypeResolver(schema), str(root.tag))
    layout = TableLayout(RowBuilder(reversible=False).row(root, element))
    names = _table_names(layout.tables)
    return {names[table]: _plain_rows(table, names) for table in layout.tables}


def _table_names(tables: list[Table]) -> dict[Table, str]:
    """Each element's name, after as many of its ancestors' as it takes to be the only one."""
    names: dict[Table, str] = {}
    length = 1
    while len(names) < len(tables):
        ends = {one: "/".join(e.step for e in one.element.lineage[-length:]) for one in tables}
        counts = Counter(ends.values())
        for table, end in ends.items():
            if counts[end] == 1 or length >= len(table.element.lineage):
                names.setdefault(table, end)
        length += 1
    return names


def _column_name(table: Table, column: Column, names: dict[Table, str]) -> str:
    if column.kind == "key":
        return f"{names[table]}#key"
    return column.path[len(table.element.path) + 1 :] or "#text"


def _plain_rows(table: Table, names: dict[Table, str]) -> list[dict[str, Any]]:
    columns = {_column_name(table, column, names): column for column in table.columns}
    link = ""
    key = table.parent.key if table.parent else None
    if table.parent and key:
        link = _column_name(table.parent, key, names)
        if link in columns:
            link = f"../{link}"
    rows = []
    for row in table.rows:
        plain = {link: _plain_value(row.parent, key)} if key and row.parent else {}
        rows.append(plain | {name: _plain_value(row, column) for name, column in columns.items()})
    return rows


def _plain_value(row: Row, column: Column) -> object:
    """The value in its Python type; its text if it is a code, or if no such type can hold it."""
    text = row.values.get(column)
    if text == PRESENT:
        return True
    if text is None or text in MARKS:
        return None
    if not text and column.kind == "value":
        text = column.owner.declaration.value_constraint or ""
    simple = column.simple
    if simple is None or simple.variety != "atomic":
        return text
    read = int if simple.builtin in INTEGER_RANGES else _READERS.get(simple.primitive, str)
    try:
        return read(text)
    except (ValueError, ArithmeticError):
        return text
