"""Writes the form: one row for each field that occurs once."""

from __future__ import annotations

from itertools import groupby
from typing import Any

from ..tables.layout import Table
from .cell_writing import CellWriter
from .guidance import ColumnGuide, clipped, section_label
from .markers import FORM_VALUES, REQUIRED, path_text
from .sheet_writing import SheetMaker
from .styles import LINE_HEIGHT, SMALL, SMALL_LINE_HEIGHT, TALLEST_ROW, lines_needed

# Columns and rows, counted from 0.
_LABEL, _VALUE, _STATUS, _HELP, _EXAMPLE, _PATH = range(6)
_TITLE, _MARKER, _HEADINGS, _FIRST = range(4)
_WIDTHS = (34, 40, 20, 66, 30)


class FormSheet:
    """The fields under the headings of their sections. The rare ones come last, in a group."""

    def __init__(self, maker: SheetMaker, table: Table) -> None:
        self._maker = maker
        self._table = table
        self._sheet = maker.new_sheet(table)
        self._row = _FIRST

    def write(self) -> None:
        t, styles, sheet = self._maker.t, self._maker.styles, self._sheet
        sheet.hide_gridlines(2)
        sheet.fit_to_pages(1, 0)
        for index, width in enumerate(_WIDTHS):
            sheet.set_column(index, index, width)
        sheet.set_column(_PATH, _PATH, None, None, {"hidden": True})
        sheet.set_row(_TITLE, 28)
        sheet.write_string(_TITLE, 0, self._table.element.label(t.language), styles.get("title"))
        sheet.set_row(_MARKER, None, None, {"hidden": True})
        sheet.write_string(_MARKER, _VALUE, FORM_VALUES)
        headings = (t("Field"), t("Value"), t("Required?"), t("Help"), t("Example"))
        for index, heading in enumerate(headings):
            sheet.write_string(_HEADINGS, index, heading, styles.get(REQUIRED))
        sheet.set_row(_HEADINGS, 20)
        sheet.freeze_panes(_FIRST, 0)
        guides = self._maker.guides(self._table)
        self._sections([guide for guide in guides if not guide.is_rare], {})
        rare = [guide for guide in guides if guide.is_rare]
        # A computed value that is given stays in sight, since it is checked.
        self._sections([guide for guide in rare if guide.is_used], {})
        if unused := [guide for guide in rare if not guide.is_used]:
            heading = t("Computed and rarely used fields (the + in the margin opens them)")
            sheet.write_string(self._row, 0, heading, styles.get("heading"))
            sheet.set_row(self._row, 34, None, {"collapsed": True})
            self._row += 1
            self._sections(unused, {"level": 1, "hidden": True})

    def _sections(self, guides: list[ColumnGuide], outline: dict[str, Any]) -> None:
        sheet, style = self._sheet, self._maker.styles.get("section")
        for section, members in groupby(guides, lambda guide: guide.section):
            if section or self._row > _FIRST:
                sheet.merge_range(self._row, _LABEL, self._row, _EXAMPLE, "", style)
                title = section_label(section or (self._table.element,), self._maker.t)
                sheet.write_string(self._row, _LABEL, title, style)
                sheet.set_row(self._row, 20, None, outline)
                self._row += 1
            for guide in members:
                sheet.set_row(self._row, self._field(guide), None, outline)
                self._row += 1

    def _field(self, guide: ColumnGuide) -> float:
        """Writes one field, and returns the height that it needs."""
        maker, sheet, row = self._maker, self._sheet, self._row
        styles = maker.styles
        cells = CellWriter(guide.column, maker.t.language)
        emphasis = "required " if guide.sign == REQUIRED else ""
        sheet.write_string(row, _LABEL, guide.label, styles.get(f"{emphasis}label"))
        sheet.write_blank(row, _VALUE, None, styles.get(f"{emphasis}input", cells.format))
        text = self._table.rows[0].values.get(guide.column)
        length = maker.write_values(sheet, (row, _VALUE), [text], cells, f"{emphasis}input")
        lines = max(lines_needed(guide.label, _WIDTHS[_LABEL] - 3), length // _WIDTHS[_VALUE] + 1)
        height = LINE_HEIGHT * min(lines, 8)
        example = clipped(cells.choices.get(guide.example, guide.example), 100)
        for index, note in enumerate((guide.status, clipped(guide.help, 1000), example), _STATUS):
            sheet.write_string(row, index, note, styles.get("note"))
            height = max(height, SMALL_LINE_HEIGHT * lines_needed(note, _WIDTHS[index] * SMALL - 3))
        sheet.write_string(row, _PATH, path_text(self._table.element, guide.column))
        options = maker.validations.options(cells)
        if options["validate"] != "any":
            sheet.data_validation(row, _VALUE, row, _VALUE, options)
        return min(height + 5, TALLEST_ROW)
