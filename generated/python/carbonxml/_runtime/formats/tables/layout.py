"""Chooses the tables of a document, their columns, and the keys that tie their rows together."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...schema.identity_paths import IdentityPath, parse_paths
from ...schema.model import Attribute
from .offering import partial_offer, whole_offer
from .paths import Column, PathElement
from .rows import MARKS, Row

_LONGEST_KEY = 40


@dataclass(eq=False)
class Table:
    """The rows of one repeating element, or the one row of the root."""

    element: PathElement
    parent: Table | None
    #: In the order of the schema.
    columns: list[Column] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    #: The column that the rows of child tables refer to. The root needs none.
    key: Column | None = None


class TableLayout:
    """The tables for a document's rows, or for a blank form. The root's comes first."""

    def __init__(self, root: Row) -> None:
        self.root = root
        self._rows: dict[PathElement, list[Row]] = {}
        self._used: set[Column] = set()
        for row in root.walk():
            self._rows.setdefault(row.element, []).append(row)
            self._used.update(row.values)
        self._occurring = {outer for column in self._used for outer in column.owner.lineage}
        self._occurring.update(outer for element in self._rows for outer in element.lineage)
        self.is_blank = not root.values and not root.children
        whole = whole_offer(root.element)
        #: True when the schema is too wide, so that some of its fields have no column.
        self.is_partial = whole is None
        #: The columns that there are even if no row uses them, by their element.
        self.offered = whole or {}
        if self.is_partial and self.is_blank:
            self.offered = partial_offer(root.element)
        self.tables: list[Table] = []
        self._add(root.element, None)
        for table in self.tables:
            if table.parent and table.parent.parent and not table.parent.key:
                _choose_key(table.parent)

    def _add(self, element: PathElement, table: Table | None) -> None:
        if table is None or element.repeats:
            table = Table(element, table, rows=self._rows.get(element, []))
            self.tables.append(table)
        usual = self.offered.get(element, [])
        table.columns += [one for one in element.columns() if one in usual or one in self._used]
        for child in element.children.values():
            if child in self.offered or child in self._occurring:
                self._add(child, table)


def _choose_key(table: Table) -> None:
    """Takes a field that the schema makes unique, or else adds a column that names each row."""
    for column in table.columns:
        if _identifies_rows(column, table) and _is_distinct(table.rows, column):
            table.key = column
            return
    table.key = table.element.key
    source = next((one for one in table.columns if _can_name_rows(table.rows, one)), None)
    for number, row in enumerate(table.rows, 1):
        row.values[table.key] = row.values[source] if source else str(number)
    table.columns.insert(0, table.key)


def _is_distinct(rows: list[Row], column: Column) -> bool:
    return len({row.values.get(column, "") for row in rows} - {"", *MARKS}) == len(rows)


def _can_name_rows(rows: list[Row], column: Column) -> bool:
    is_text = column.simple is not None and column.simple.primitive == "string"
    if not is_text or not _is_distinct(rows, column):
        return False
    return all(len(row.values[column]) <= _LONGEST_KEY for row in rows)


def _identifies_rows(column: Column, table: Table) -> bool:
    """Whether every row must have a value here, and no two rows of the document the same."""
    inside = column.owner.lineage[len(table.element.lineage) :]
    if column.simple is None or column.is_computed or not all(one.is_required for one in inside):
        return False
    if column.kind != "value" and not (
        isinstance(column.field, Attribute) and column.field.required
    ):
        return False
    return column.simple.builtin == "ID" or _has_identity_constraint(column, table)


def _has_identity_constraint(column: Column, table: Table) -> bool:
    """Whether an xs:key or xs:unique on this column alone covers all the rows of the table."""
    attribute = column.tag if column.kind == "attribute" else None
    for scope in table.element.lineage:
        if scope.repeats:
            break
        for identity in scope.declaration.identities:
            if identity.kind == "keyref" or len(identity.fields) != 1:
                continue
            selectors = parse_paths(identity.selector, identity.namespaces)
            fields = parse_paths(identity.fields[0], identity.namespaces)
            if _reaches(selectors, scope, table.element, None) and _reaches(
                fields, table.element, column.owner, attribute
            ):
                return True
    return False


def _reaches(
    paths: tuple[IdentityPath, ...], start: PathElement, end: PathElement, attribute: str | None
) -> bool:
    for path in paths:
        if path.attribute and attribute:
            ends_there = path.attribute.matches(attribute)
        else:
            ends_there = path.attribute is None and attribute is None
        if ends_there and path.leads_to(start, end, lambda element: element.parent):
            return True
    return False
