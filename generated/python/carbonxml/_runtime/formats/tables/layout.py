"""Chooses the tables of a document, their columns, and the keys that tie their rows together."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from ...schema.identity_paths import IdentityPath, parse_paths
from ...schema.model import Attribute, ComplexType
from .paths import Column, PathElement
from .rows import MARKS, Row

#: A schema with more columns or tables than these is too wide to offer them all.
MOST_COLUMNS = 3000
MOST_TABLES = 200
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
        offered = _offered(root.element, lambda element: True)
        #: True when the schema is too wide, so that some of its fields have no column.
        self.is_partial = offered is None
        if offered is None and self.is_blank:
            offered = _offered(root.element, _is_essential)
            offered = offered or _offered(root.element, lambda element: element.is_required)
        self.offered = offered or set()
        self.tables: list[Table] = []
        self._add(root.element, None)
        for table in self.tables:
            if table.parent and table.parent.parent and not table.parent.key:
                _choose_key(table.parent)

    def _add(self, element: PathElement, table: Table | None) -> None:
        if table is None or element.repeats:
            table = Table(element, table, rows=self._rows.get(element, []))
            self.tables.append(table)
        usual = list(usual_columns(element)) if element in self.offered else []
        table.columns += [one for one in element.columns() if one in usual or one in self._used]
        for child in element.children.values():
            if child in self.offered or child in self._occurring:
                self._add(child, table)


def usual_columns(element: PathElement) -> Iterator[Column]:
    """The columns that a blank form has for an element."""
    attributes = [column for column in element.attributes.values() if not _is_constant(column)]
    is_flag = not (element.children or attributes) and (element.repeats or not element.is_required)
    if element.has_text or is_flag or element.declaration.nillable:
        yield element.value
    yield from attributes
    if type_choices(element):
        yield element.xsi_type
    if element.parent and element.tag in element.parent.interleaved_tags:
        yield element.position


def type_choices(element: PathElement) -> list[ComplexType]:
    """The types that xsi:type can choose between; empty where there is no choice to make."""
    declared = element.types[0]
    choices = [one for one in element.complex_types if one.name and not one.abstract]
    if not isinstance(declared, ComplexType) or not declared.derived:
        return []
    return [] if choices == [declared] else choices


def _is_constant(column: Column) -> bool:
    return column.field is not None and column.field.fixed is not None


def _is_essential(element: PathElement) -> bool:
    """Whether it is required, a branch of a choice, or a single value."""
    return element.declaration.min > 0 or not (element.children or element.repeats)


def _offered(root: PathElement, wanted: Callable[[PathElement], bool]) -> set[PathElement] | None:
    """The wanted elements, short of recursion. None if they are too many for a workbook."""
    found = set()
    columns = tables = 0
    pending = [root]
    while pending:
        element = pending.pop()
        found.add(element)
        columns += len(list(usual_columns(element)))
        tables += element.repeats
        if max(columns, len(found) // 2) > MOST_COLUMNS or tables > MOST_TABLES:
            return None
        pending += [
            one for one in element.children.values() if not one.is_recursive and wanted(one)
        ]
    return found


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
