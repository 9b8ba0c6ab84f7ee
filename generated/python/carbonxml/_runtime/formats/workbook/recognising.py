"""Finds the hidden paths of a workbook, and so what each sheet and column holds."""

from __future__ import annotations

from bisect import bisect
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from ...findings import Finding, Refusal
from ...language import N_, Translator
from ...schema_module import SchemaModule
from ...schema_set import SchemaSet
from ...validation.diagnosis.quoting import shortened
from ...xml.names import XSI, clark, local_name
from ...xml.tag_writer import is_name
from ..json.keys import XMLNS, root_tag
from ..tables.paths import KEY, POSITION, Column, PathElement
from .grids import Grid
from .markers import (
    FORM_VALUES,
    FORMAT_VERSION,
    SHEET_SEPARATOR,
    STATUS_SIGNS,
    HiddenPath,
    parse_path,
)
from .stored import StoredNumber, cell_name


class SheetRefusal(Refusal):
    """A fault in how a sheet is laid out, with the cell that shows it."""

    def __init__(self, template: str, cell: str) -> None:
        super().__init__("workbook.layout", template)
        self.cell = cell

    def finding(self, file: str, t: Translator) -> Finding:
        return replace(super().finding(file, t), cell=self.cell)


@dataclass(eq=False)
class FoundSheet:
    """A sheet that has hidden paths. The form is read as a table turned on its side."""

    name: str
    is_form: bool
    #: By place: the column of a table, or the row of the form.
    paths: dict[int, HiddenPath]
    #: The cells of each row of a table by its number, or those of the form's column of values.
    records: dict[int, dict[int, Any]]
    #: Where a new record would go.
    next_record: int
    is_hidden: bool = False
    #: The place of each of the schema's columns, once the paths are resolved.
    places: dict[Column, int] = field(default_factory=dict)

    @property
    def steps(self) -> tuple[str, ...]:
        """From the root to the element that each record is."""
        return next(iter(self.paths.values())).row

    def cell(self, record: int, place: int) -> str:
        if self.is_form:
            return cell_name(self.name, place, record)
        return cell_name(self.name, record, place)

    def next_cell(self) -> str:
        return self.cell(self.next_record, min(self.paths))


class Recognised(NamedTuple):
    """The document that a workbook is for, and its sheets, parents before their children."""

    module: SchemaModule
    tag: str
    sheets: list[FoundSheet]


def recognise(grids: list[Grid], schemas: SchemaSet) -> Recognised:
    """Raises Refusal unless the workbook is one of ours, for a document of these schemas."""
    facts = _facts(grids)
    version = facts.get("#format", "1")
    if not version.isdecimal() or int(version[:9]) > FORMAT_VERSION:
        template = N_(
            "The workbook is of format {found}, and this version of the package reads up to"
            " format {known}. Install a newer version."
        )
        raise Refusal("workbook.version", template, found=shortened(version), known=FORMAT_VERSION)
    sheets = [sheet for sheet in map(_found_sheet, grids) if sheet]
    if not sheets:
        template = N_(
            "This spreadsheet was not made from a blank workbook of this package, so its columns"
            " cannot be recognised. Start from a blank workbook, and copy the values into it."
        )
        raise Refusal("workbook.layout", template)
    _check_headers(grids, sheets, facts.get("#sheets", "").split(SHEET_SEPARATOR))
    sheets.sort(key=lambda sheet: len(sheet.steps))
    name = sheets[0].steps[0]
    tag = facts.get("#root", "")
    if local_name(tag) != name or not schemas.schema_module_of(tag):
        # The namespace may have changed with the schema's version.
        tag = root_tag(schemas, name) or ""
    named = (one for one in schemas.rivals_for(tag) if one.name == facts.get("#module"))
    module = next(named, schemas.schema_module_of(tag))
    if module is None:
        template = N_("This document is {found}, where {expected} is expected.")
        expected = ", ".join(map(local_name, schemas.roots))
        raise Refusal("document.kind", template, found=shortened(name), expected=expected)
    return Recognised(module, tag, sheets)


def _facts(grids: list[Grid]) -> dict[str, str]:
    """What the hidden sheet says about the workbook. It is read without, if that was deleted."""
    for grid in grids:
        facts = {}
        for number in sorted(grid.rows)[:10]:
            name, *others = grid.rows[number].values()
            if others and isinstance(others[0], StoredNumber):
                facts[str(name)] = str(others[0].value)
            elif others:
                facts[str(name)] = str(others[0])
        if "#format" in facts:
            return facts
    return {}


def _check_headers(grids: list[Grid], sheets: list[FoundSheet], written: list[str]) -> None:
    """Refuses a sheet of ours that has lost its whole header, and would pass for one of notes."""
    unrecognised = set(written).difference(sheet.name for sheet in sheets)
    for grid in grids:
        if grid.name in unrecognised and grid.rows:
            template = N_(
                "The header of this sheet was deleted or pasted over, so its columns cannot be"
                " recognised. Undo that, or copy the values below the header of a blank workbook."
            )
            raise SheetRefusal(template, cell_name(grid.name, 1, 1))


def _is_status(value: object) -> bool:
    return isinstance(value, str) and value.startswith(STATUS_SIGNS)


def _found_sheet(grid: Grid) -> FoundSheet | None:
    """None for a sheet that is not ours, such as the instructions or someone's notes."""
    for number in sorted(grid.rows):
        for column, value in grid.rows[number].items():
            if isinstance(value, str) and value.strip() == FORM_VALUES:
                return _form(grid, column)
            if path := parse_path(value):
                if len(path.row) > 1:
                    return _table(grid, number)
                template = N_(
                    "The form's column of values, or the hidden row that marks it, was deleted."
                    " Undo that, or copy the values into a blank workbook."
                )
                raise SheetRefusal(template, cell_name(grid.name, number, 1))
    statuses = [n for n, cells in grid.rows.items() if any(map(_is_status, cells.values()))]
    # A header has the signs in one row. The instructions, or a list with bullets, have several.
    if len(statuses) == 1 and statuses[0] < max(grid.rows):
        cells = grid.rows[statuses[0]]
        if sum(map(_is_status, cells.values())) * 2 > len(cells):
            raise _lost_path(grid, statuses[0], min(cells))
    return None


def _lost_path(grid: Grid, row: int, column: int) -> Refusal:
    template = N_(
        "The hidden cell that says which field this is was deleted, or left behind when cells"
        " were moved. Undo that, or copy the values into a blank workbook."
    )
    return SheetRefusal(template, cell_name(grid.name, row, column))


def _form(grid: Grid, value_column: int) -> FoundSheet | None:
    paths = {}
    values = {}
    for number, cells in grid.rows.items():
        others = [value for column, value in cells.items() if column != value_column]
        if path := next(filter(None, map(parse_path, others)), None):
            paths[number] = path
            if value_column in cells:
                values[number] = cells[value_column]
        elif value_column in cells and any(map(_is_status, others)):
            raise _lost_path(grid, number, value_column)
    if not paths:
        return None
    return FoundSheet(grid.name, True, paths, {value_column: values}, value_column)


def _table(grid: Grid, path_row: int) -> FoundSheet:
    paths = {}
    for column, value in grid.rows[path_row].items():
        if path := parse_path(value):
            paths[column] = path
    numbers = sorted(grid.rows)
    # Rows may have been inserted between the visible header and the hidden row below it.
    header_end = path_row
    for number in numbers[: numbers.index(path_row)]:
        if any(_is_status(grid.rows[number].get(column)) for column in paths):
            header_end = number
            break
    records = {n: grid.rows[n] for n in numbers if n > header_end and n != path_row}
    _check_no_header_among(records, grid.rows[header_end], min(paths), grid.name)
    for column, value in grid.rows[header_end].items():
        is_lost = _is_status(value) and column not in paths
        if is_lost and any(column in cells for cells in records.values()):
            raise _lost_path(grid, header_end, column)
    _fill_merged(records, grid.merged)
    return FoundSheet(grid.name, False, paths, records, numbers[-1] + 1, grid.is_hidden)


def _check_no_header_among(
    records: dict[int, dict[int, Any]], header: dict[int, Any], column: int, sheet: str
) -> None:
    """Refuses a table whose header was pasted again below, or was sorted along with its rows."""
    status = header.get(column)
    for number, cells in records.items():
        value = cells.get(column)
        # A value may start with a bullet too, so it counts only as the header's or in its stead.
        if _is_status(value) and (value == status or not _is_status(status)):
            template = N_(
                "A row of the header is among the values, as happens when it is sorted or pasted"
                " with them. Undo that, and select only the rows below the header."
            )
            raise SheetRefusal(template, cell_name(sheet, number, column))


def _fill_merged(records: dict[int, dict[int, Any]], merged: list[tuple[int, int, int]]) -> None:
    """Gives the value of a merged cell to each of the rows that show it."""
    numbers = list(records)
    for column, first, last in merged:
        if column in records.get(first, {}):
            for number in numbers[bisect(numbers, first) : bisect(numbers, last)]:
                records[number].setdefault(column, records[first][column])


def element_at(start: PathElement, steps: tuple[str, ...]) -> PathElement | None:
    """The element that the steps lead to; None if the schema does not have it."""
    element = start
    for step in steps:
        children = list(element.children.values())
        matches = [child for child in children if step in (child.step, child.tag)]
        matches = matches or [child for child in children if child.name == local_name(step)]
        if not matches or matches[0].is_recursive:
            return None
        element = matches[0]
    return element


def column_at(row_element: PathElement, steps: tuple[str, ...]) -> Column | None:
    """The column that a hidden path names; None if the schema does not have it."""
    last = ""
    if steps and steps[-1].startswith(("@", "#")):
        steps, last = steps[:-1], steps[-1]
    owner = element_at(row_element, steps)
    if owner is None:
        return None
    prefix, _, name = last.partition(":")
    if prefix == "@xsi" and name in ("type", "nil", "schemaLocation", "noNamespaceSchemaLocation"):
        return owner.undeclared_attribute(clark(XSI, name))
    if prefix == XMLNS and is_name(name) and local_name(name) == name:
        return owner.prefix(name)
    columns = {"": owner.value, POSITION: owner.position, KEY: owner.key}
    columns |= {column.step: column for column in owner.attributes.values()}
    return columns.get(last)
