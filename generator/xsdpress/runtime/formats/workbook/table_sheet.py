"""Writes the sheet of a repeating element: one row for each occurrence."""

from __future__ import annotations

from xlsxwriter import utility  # type: ignore[import-untyped, unused-ignore]

from ...findings import Refusal
from ...language import N_
from ..tables.layout import Table
from .archive import MOST_ROWS
from .cell_writing import CellWriter
from .guidance import ColumnGuide, clipped, section_label
from .markers import COMPUTED, REQUIRED, parent_path_text, path_text
from .sheet_writing import SheetMaker
from .styles import LINE_HEIGHT, SMALL, SMALL_LINE_HEIGHT, TALLEST_ROW, lines_needed

# Rows, counted from 0. The hidden paths come last, so that anything may be added above them.
_TITLE, _SECTION, _LABEL, _STATUS, _PATH, _FIRST = range(6)
_MOST_COLUMNS = 16_383
# In characters.
_WIDEST_COLUMN = 60
_WIDEST_FROZEN = 55
_PAGE_WIDTH = 240


class TableSheet:
    """One column for each field: the keys, the required, the optional and then the rare."""

    def __init__(self, maker: SheetMaker, table: Table) -> None:
        self._maker = maker
        self._table = table
        self._sheet = maker.new_sheet(table)
        self._index = 0
        #: Of the columns that are not hidden.
        self._widths: list[float] = []
        self._label_lines = 2
        self._section_lines = 1

    def write(self, *, hidden: bool) -> None:
        maker, table, sheet = self._maker, self._table, self._sheet
        if len(table.columns) > _MOST_COLUMNS:
            template = N_("{name} needs more than the {limit} columns that a sheet can have.")
            raise Refusal("workbook.limit", template, name=table.element.name, limit=_MOST_COLUMNS)
        if hidden:
            sheet.hide()
        sheet.set_row(_TITLE, 28)
        sheet.write_string(_TITLE, 0, self._title(), maker.styles.get("title"))
        self._parent_column()
        frozen = self._index + 1
        for guide in sorted(maker.guides(table), key=self._rank):
            self._column(guide)
            self._index += 1
        if sum(self._widths[:frozen]) > _WIDEST_FROZEN:
            frozen -= 1
        sheet.freeze_panes(_FIRST, frozen)
        sheet.fit_to_pages(int(sum(self._widths) // _PAGE_WIDTH) + 1, 0)
        sheet.set_row(_SECTION, min(SMALL_LINE_HEIGHT * self._section_lines + 4, TALLEST_ROW))
        sheet.set_row(_LABEL, min(LINE_HEIGHT * self._label_lines + 4, TALLEST_ROW))
        sheet.set_row(_STATUS, SMALL_LINE_HEIGHT * 3 + 3)
        sheet.set_row(_PATH, None, None, {"hidden": True})
        sheet.repeat_rows(_SECTION, _STATUS)

    def _rank(self, guide: ColumnGuide) -> tuple[bool, ...]:
        is_key = guide.column is self._table.key
        is_closed = guide.is_rare and not guide.is_used
        return not is_key, guide.is_rare, is_closed, guide.sign != REQUIRED, guide.sign != COMPUTED

    def _title(self) -> str:
        """The element's label, after its path if that is not all of the sheet's name."""
        t, element = self._maker.t, self._table.element
        if self._maker.names[self._table] == element.label(t.language):
            return element.label(t.language)
        return section_label(element.lineage[1:], t)

    def _header(self, section: str, label: str, sign: str, status: str, width: float) -> None:
        """No cell is merged, so that each column can be moved."""
        sheet, styles, index = self._sheet, self._maker.styles, self._index
        sheet.write_string(_SECTION, index, section, styles.get("group"))
        sheet.write_string(_LABEL, index, label, styles.get(sign))
        sheet.write_string(_STATUS, index, status, styles.get("status"))
        self._section_lines = max(self._section_lines, lines_needed(section, width * SMALL - 2))
        self._label_lines = max(self._label_lines, lines_needed(label, width - 2))

    def _parent_column(self) -> None:
        """Writes the column that ties each row to its parent's, if the parent is not the root."""
        maker, table, sheet = self._maker, self._table, self._sheet
        t, parent = maker.t, table.parent
        if parent is None or parent.key is None:
            return
        cells = CellWriter(parent.key, t.language)
        keys = [row.parent.values[parent.key] for row in table.rows if row.parent]
        width = min(32, max(20, maker.write_values(sheet, (_FIRST, 0), keys, cells, "cell") + 3))
        status = f"{REQUIRED}{t('required')}\n{t('Pick from the list')}"
        self._header(t("Belongs to"), parent.element.label(t.language), REQUIRED, status, width)
        path = parent_path_text(table.element, path_text(parent.element, parent.key))
        sheet.write_string(_PATH, 0, path)
        self._widths.append(width)
        sheet.set_column(0, 0, width, maker.styles.get("cell", cells.format))
        advice = t(
            "Fill in the sheet {sheet} first, then pick one of its rows.", sheet=maker.names[parent]
        )
        options = {"validate": "list", "source": maker.key_ranges[parent], "error_type": "warning"}
        messages = {"input_message": advice, "error_message": advice}
        sheet.data_validation(_FIRST, 0, MOST_ROWS, 0, options | messages)
        self._index += 1

    def _column(self, guide: ColumnGuide) -> None:
        maker, table, sheet, index = self._maker, self._table, self._sheet, self._index
        t, column = maker.t, guide.column
        cells = CellWriter(column, t.language)
        texts = [row.values.get(column) for row in table.rows]
        longest = maker.write_values(sheet, (_FIRST, index), texts, cells, "cell")
        example = cells.choices.get(guide.example, guide.example)
        longest = longest or min(len(example), 26)
        longest_word = max(map(len, guide.label.split()), default=0)
        width = min(
            _WIDEST_COLUMN, max(16, longest + 3, longest_word + 4, len(guide.label) // 2 + 5)
        )
        status = guide.status
        if example:
            status += "\n" + clipped(t("e.g. {example}", example=example), int(width * 1.7))
        section = section_label(guide.section[-2:], t)
        if lines_needed(section, width * SMALL - 2) > 2:
            section = section_label(guide.section[-1:], t)
        self._header(section, guide.label, guide.sign, status, width)
        sheet.write_string(_PATH, index, path_text(table.element, column))
        outline = {"level": 1, "hidden": not guide.is_used} if guide.is_rare else {}
        if not outline.get("hidden"):
            self._widths.append(width)
        sheet.set_column(index, index, width, maker.styles.get("cell", cells.format), outline)
        options = maker.validations.options(cells)
        if guide.help:
            options["input_title"] = clipped(guide.label, 32)
            options["input_message"] = clipped(guide.help, 255)
        if options["validate"] != "any" or guide.help:
            sheet.data_validation(_FIRST, index, MOST_ROWS, index, options)
        if column is table.key:
            keys = utility.xl_range_abs(
                _FIRST, index, _FIRST + max(2 * len(table.rows), 1000), index
            )
            maker.key_ranges[table] = f"={utility.quote_sheetname(maker.names[table])}!{keys}"
