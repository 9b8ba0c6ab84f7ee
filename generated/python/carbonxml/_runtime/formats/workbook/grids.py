"""Reads the cells of an .xlsx file with openpyxl.

Its public reader takes a formula with no stored result for a blank, garbles escaped characters,
and believes the size that a sheet claims. So this drives its cell parser directly.
"""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from typing import IO, Any, NamedTuple
from xml.etree.ElementTree import iterparse

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.datetime import from_excel
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from ...findings import Refusal
from .archive import damaged
from .stored import StoredError, StoredNumber

_ROW, _MERGED, _FORMULA, _VALUE, _STRING, _TEXT, _RUN = (
    f"{{{SHEET_MAIN_NS}}}{name}" for name in ("row", "mergeCell", "f", "v", "si", "t", "r")
)
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


class Grid(NamedTuple):
    """The cells of one sheet that are not blank, by row and then by column, counted from 1."""

    name: str
    rows: dict[int, dict[int, Any]]
    #: The ranges that are merged across rows: their first column, and their first and last rows.
    merged: list[tuple[int, int, int]]


def read_grids(data: bytes) -> list[Grid]:
    try:
        return list(_GridReader(data).grids())
    except (Refusal, MemoryError):
        raise
    except Exception:  # openpyxl has no exception of its own for a part that it cannot read.
        raise damaged() from None


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)


class _GridReader:
    """Opens a workbook's index, texts and styles, which its sheets refer to."""

    def __init__(self, data: bytes) -> None:
        reader: Any = ExcelReader(io.BytesIO(data), read_only=True, keep_links=False)
        reader.read_manifest()
        reader.read_workbook()
        apply_stylesheet(reader.archive, reader.wb)
        self._reader = reader
        self._book = reader.wb
        self._strings: list[str] = []
        if part := reader.package.find(SHARED_STRINGS):
            with reader.archive.open(part.PartName[1:]) as source:
                self._strings = list(_shared_strings(source))
        self._formats = [self._format(style.numFmtId) for style in self._book._cell_styles]
        index = reader.archive.read(reader.parser.workbook_part_name)
        #: Programs that do not calculate store 0 for each formula, and ask for this.
        self._is_uncalculated = bool(re.search(rb'fullCalcOnLoad="(1|true)"', index))

    def _format(self, number: int) -> str:
        if number < BUILTIN_FORMATS_MAX_SIZE:
            return BUILTIN_FORMATS.get(number, "General")
        return str(self._book._number_formats[number - BUILTIN_FORMATS_MAX_SIZE])

    def grids(self) -> Iterator[Grid]:
        seen = set()
        for sheet, relation in self._reader.parser.find_sheets():
            if relation.target in seen:
                raise damaged()
            seen.add(relation.target)
            if relation.Type.endswith("/worksheet"):
                with self._reader.archive.open(relation.target) as source:
                    yield self._grid(_unescaped(sheet.name), source)

    def _grid(self, name: str, source: IO[bytes]) -> Grid:
        grid = Grid(name, {}, [])
        parser: Any = WorkSheetParser(source, self._strings, data_only=True)
        for _, node in iterparse(source):
            if node.tag == _ROW:
                parser.row_counter = int(node.get("r", parser.row_counter + 1))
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
            return _unescaped(value)
        if kind == "e":
            return StoredError(value)
        if kind != "n":
            return value
        if is_formula and value == 0 and self._is_uncalculated:
            return StoredError("")
        return self._number(value, cell["style_id"] or 0, is_formula)

    def _number(self, value: float, style: int, is_formula: bool) -> object:
        book = self._book
        if style in book._date_formats:
            try:
                return from_excel(value, book.epoch, timedelta=style in book._timedelta_formats)
            except (OverflowError, ValueError):
                pass  # No date is that far away, so it is the number that it holds.
        shown_as = self._formats[style] if style < len(self._formats) else "General"
        return StoredNumber(value, shown_as, is_formula)


def _shared_strings(source: IO[bytes]) -> Iterator[str]:
    """The text of each entry, joined from its runs and without its phonetic guide."""
    for _, node in iterparse(source):
        if node.tag == _STRING:
            parts = [node, *node.iterfind(_RUN)]
            yield "".join(_unescaped(part.findtext(_TEXT, "")) for part in parts)
            node.clear()
