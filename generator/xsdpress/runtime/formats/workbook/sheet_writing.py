"""What the writers of the form and of the tables share."""

from __future__ import annotations

import re
from collections.abc import Iterable
from datetime import datetime
from typing import Any

from ...findings import Refusal
from ...language import N_, Translator
from ...validation.diagnosis.quoting import quoted
from ...xml.parsing import Node
from ..tables.layout import Table
from ..tables.paths import Column
from .cell_writing import CellWriter
from .guidance import ColumnGuide, clipped
from .markers import REQUIRED
from .sheet_list import sheet_sign
from .styles import DARK, CellStyles
from .validations import CellValidations

_LONGEST_TEXT = 32_767
#: A file writes a character as `_x000D_`, and programs go wrong where two of those would overlap.
_OVERLAPPING_ESCAPES = re.compile(r"_x[0-9A-Fa-f]{4}(_x[0-9A-Fa-f]{4}_|\r)")


class SheetMaker:
    """Adds sheets to one workbook. All text goes in as text, never as a formula."""

    def __init__(
        self, book: Any, names: dict[Table, str], t: Translator, sample: Node | None
    ) -> None:
        """`sample` is the document that the examples come from."""
        self._book = book
        self._sample = sample
        self.names = names
        self.t = t
        self.styles = CellStyles(book)
        self.validations = CellValidations(t)
        #: For the drop-down lists of child tables: the cells that hold each table's keys.
        self.key_ranges: dict[Table, str] = {}

    def new_sheet(self, table: Table) -> Any:
        sheet = self._book.add_worksheet(self.names[table])
        if sheet_sign(table) == REQUIRED:
            sheet.set_tab_color(DARK)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.outline_settings(True, False, False)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def guides(self, table: Table) -> list[ColumnGuide]:
        return [ColumnGuide(column, table, self.t, self._sample) for column in table.columns]

    def write_values(
        self,
        sheet: Any,
        start: tuple[int, int],
        texts: Iterable[str | None],
        cells: CellWriter,
        style: str,
    ) -> int:
        """Writes values down a column, and returns the length of the longest."""
        first_row, index = start
        known: dict[str, tuple[Any, Any, Any]] = {}
        longest = 0
        for row, text in enumerate(texts, first_row):
            if text is None:
                continue
            if text not in known:
                value, number_format = cells.stored(text)
                write = sheet.write_number
                if isinstance(value, str):
                    write = sheet.write_string
                    _check_text(value, cells.reader.column)
                elif isinstance(value, datetime):
                    write = sheet.write_datetime
                longest = max(longest, len(value if isinstance(value, str) else text))
                known[text] = (write, value, self.styles.get(style, number_format))
            write, value, cell_format = known[text]
            write(row, index, value, cell_format)
        return longest


def _check_text(text: str, column: Column) -> None:
    """Refuses a text that would not come back from a cell."""
    name = column.step or column.owner.name
    if len(text) > _LONGEST_TEXT // 2 and clipped(text, _LONGEST_TEXT) != text:
        template = N_("{name} is longer than the {limit} characters that a cell can hold.")
        refusal = Refusal("workbook.limit", template, name=name, limit=_LONGEST_TEXT)
    elif found := _OVERLAPPING_ESCAPES.search(text):
        template = N_("{name} contains {value}, which spreadsheet programs garble.")
        refusal = Refusal("workbook.limit", template, name=name, value=quoted(found[0]))
    else:
        return
    refusal.path = column.path
    raise refusal
