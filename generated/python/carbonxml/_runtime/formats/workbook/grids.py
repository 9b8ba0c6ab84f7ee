"""Reads the cells of an .xlsx file with openpyxl.

Its public reader takes a formula with no stored result for a blank, garbles escaped characters,
and believes the size that a sheet claims. So this drives its cell parser directly.
"""

from __future__ import annotations

import io
from typing import Any, NamedTuple

from openpyxl.styles.numbers import is_date_format, is_timedelta_format
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.datetime import WINDOWS_EPOCH, from_excel
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.xml.constants import SHEET_MAIN_NS

from ...findings import Refusal
from .archive import damaged
from .parts import WorkbookParts, unescaped
from .stored import EarlyDate, StoredError, StoredNumber

_ROW, _MERGED, _FORMULA, _VALUE = (
    f"{{{SHEET_MAIN_NS}}}{name}" for name in ("row", "mergeCell", "f", "v")
)
#: The number of 1 March 1900. Excel counts a 29 February before it, and other programs do not.
_FIRST_AGREED_DAY = 61


class Grid(NamedTuple):
    """The cells of one sheet that are not blank, by row and then by column, counted from 1."""

    name: str
    rows: dict[int, dict[int, Any]]
    #: The ranges that are merged across rows: their first column, and their first and last rows.
    merged: list[tuple[int, int, int]]
    is_hidden: bool


def read_grids(data: bytes) -> list[Grid]:
    try:
        return _GridReader(WorkbookParts(data)).grids()
    except (Refusal, MemoryError):
        raise
    except Exception:  # A part that is missing or garbled can raise anything.
        raise damaged() from None


class _GridReader:
    """Gives each cell the value that its type, its number format and its formula make it."""

    def __init__(self, parts: WorkbookParts) -> None:
        self._parts = parts
        self._date_formats = set(filter(is_date_format, set(parts.formats)))

    def grids(self) -> list[Grid]:
        return [self._grid(*sheet) for sheet in self._parts.sheets()]

    def _grid(self, name: str, part: str, is_hidden: bool) -> Grid:
        grid = Grid(name, {}, [], is_hidden)
        parser: Any = WorkSheetParser(io.BytesIO(), self._parts.strings, data_only=True)
        for node in self._parts.elements(part):
            if node.tag == _ROW:
                parser.row_counter = int(float(node.get("r", parser.row_counter + 1)))
                parser.col_counter = 0
                cells = {}
                for cell_node in node:
                    cell = parser.parse_cell(cell_node)
                    value = self._value(cell, cell_node) if len(cell_node) else None
                    if value is not None and value != "":
                        cells[cell["column"]] = value
                if cells:
                    grid.rows.setdefault(parser.row_counter, {}).update(cells)
                node.clear()
            elif node.tag == _MERGED:
                column, first, _, last = range_boundaries(node.get("ref", ""))
                if column and first and last and last > first:
                    grid.merged.append((column, first, last))
        return grid

    def _value(self, cell: dict[str, Any], node: Any) -> object:
        value, kind = cell["value"], cell["data_type"]
        if kind == "s" and node.get("t") == "s":
            return value
        is_formula = node[0].tag == _FORMULA
        if value is None:
            is_empty_text = node.get("t") == "str" and node.find(_VALUE) is not None
            return StoredError("") if is_formula and not is_empty_text else None
        if kind == "s":
            return unescaped(value)
        if kind == "e":
            return StoredError(value)
        if kind != "n":
            return value
        if is_formula and value == 0 and self._parts.is_uncalculated:
            return StoredError("")
        return self._number(value, cell["style_id"] or 0, is_formula)

    def _number(self, value: float, style: int, is_formula: bool) -> object:
        formats, epoch = self._parts.formats, self._parts.epoch
        shown_as = formats[style] if style < len(formats) else "General"
        if shown_as in self._date_formats:
            is_length = is_timedelta_format(shown_as)
            if 1 <= value < _FIRST_AGREED_DAY and epoch == WINDOWS_EPOCH and not is_length:
                return EarlyDate(value)
            try:
                return from_excel(value, epoch, timedelta=is_length)
            except (OverflowError, ValueError):
                pass  # No date is that far away, so it is the number that it holds.
        return StoredNumber(value, shown_as, is_formula)
