"""Writes the first sheet, which says how to fill in the others."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from xlsxwriter import utility  # type: ignore[import-untyped, unused-ignore]

from ...validation.diagnosis.quoting import first_sentence, listed
from ..tables.layout import Table, TableLayout
from .guidance import STATUS_WORDS, section_label
from .markers import COMPUTED, CONDITIONAL, FORMAT_VERSION, OPTIONAL, REQUIRED
from .sheet_list import sheet_sign
from .sheet_writing import SheetMaker
from .styles import LINE_HEIGHT, TALLEST_ROW, lines_needed

_WIDTHS = (32, 88)


class InstructionSheet:
    """The title, the steps, the legend and a list of the sheets, from top to bottom."""

    def __init__(self, sheet: Any, maker: SheetMaker, layout: TableLayout) -> None:
        self._sheet = sheet
        self._styles = maker.styles
        self._names = maker.names
        self.t = maker.t
        self._layout = layout
        self._row = 0

    def write(self, hidden: set[Table]) -> None:
        t, sheet = self.t, self._sheet
        root = self._layout.root.element
        sheet.hide_gridlines(2)
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        for index, width in enumerate(_WIDTHS):
            sheet.set_column(index, index, width)
        self._heading(root.label(t.language), "title")
        if description := root.declaration.text.get(t.language).partition("\n\n")[0]:
            self._paragraph(" ".join(description.split()))
        self._heading(t("How to fill it in"))
        for number, step in enumerate(self._steps(), 1):
            self._paragraph(f"{number}. {step}")
        self._heading(t("What the signs mean"))
        for sign, explanation in self._legend():
            self._pair(f"{sign}{t(STATUS_WORDS[sign])}", sign, explanation)
        self._heading(t("Good to know"))
        for advice in self._advice():
            self._paragraph(f"• {advice}")
        self._list_sheets(hidden)
        self._row += 1
        if notice := root.schema.notice.get(t.language):
            self._paragraph(" ".join(notice.split()), "note")
        versions = t("Workbook format {format}.", format=FORMAT_VERSION)
        if root.schema.version:
            versions += " " + t("Schema version {version}.", version=root.schema.version)
        self._paragraph(versions, "note")

    def _steps(self) -> Iterator[str]:
        t = self.t
        form, *others = self._layout.tables
        yield t(
            "Fill in the column {value} of the sheet {sheet}.",
            value=t("Value"),
            sheet=self._names[form],
        )
        if others:
            yield t("In each of the other sheets, add one row for each item, below the header.")
        if any(table.key for table in others):
            yield t(
                "Where a sheet starts with “Belongs to”, pick the row that each item is part of."
            )
        yield t("Save it as an Excel workbook (.xlsx) and check it. Each finding names its cell.")

    def _legend(self) -> Iterator[tuple[str, str]]:
        t = self.t
        yield REQUIRED, t("Always fill it in.")
        yield CONDITIONAL, t("Fill it in if you use the section or the choice that it is part of.")
        yield OPTIONAL, t("Leave it blank if it does not apply.")
        if any(column.is_computed for table in self._layout.tables for column in table.columns):
            yield (
                COMPUTED,
                t("It is worked out for you. A value that you give is kept, and checked."),
            )

    def _advice(self) -> Iterator[str]:
        t = self.t
        yield t("Pick codes from the drop-down lists. Select a cell to see its help.")
        yield t("Type numbers with no thousands separator and no % sign, and dates as YYYY-MM-DD.")
        yield t("Rarely used columns are grouped away at the right. The + above them opens them.")
        yield t(
            "You may rename sheets, move or delete whole columns, and add columns for your notes."
            " Keep the hidden rows, columns and sheets: the workbook is read by them."
        )
        if self._layout.is_partial:
            yield t(
                "The schema is too wide for one workbook, so only some of its fields are here."
                " For others, start from the workbook of a document that has them."
            )
        elif left_out := _left_out(self._layout):
            yield t(
                "A workbook cannot hold all that the schema allows in: {names}. Use XML for open"
                " content, text with markup, or an element inside itself.",
                names=listed(t, left_out),
            )

    def _list_sheets(self, hidden: set[Table]) -> None:
        t = self.t
        self._heading(t("The sheets"))
        for table in self._layout.tables:
            if table not in hidden:
                name = self._names[table]
                self._sheet.write_url(self._row, 0, f"internal:{utility.quote_sheetname(name)}!A1")
                self._pair(name, "link", self._about(table))
        if hidden:
            self._heading(t("Hidden sheets, for optional lists"))
            self._paragraph(t("To use one, right-click any sheet's tab and choose to unhide it."))
        for table in self._layout.tables:
            if table in hidden:
                self._pair(self._names[table], "text", self._about(table))

    def _about(self, table: Table) -> str:
        t, element = self.t, table.element
        if table.parent is None:
            return t("What occurs only once.")
        sign = sheet_sign(table)
        about = f"{sign}{t(STATUS_WORDS[sign])} · {section_label(element.lineage[1:], t)}"
        if description := first_sentence(element.declaration.text.get(t.language)):
            return f"{about}: {description}."
        return about

    def _heading(self, text: str, style: str = "heading") -> None:
        self._sheet.write_string(self._row, 0, text, self._styles.get(style))
        self._sheet.set_row(self._row, 32)
        self._row += 1

    def _paragraph(self, text: str, style: str = "text") -> None:
        self._sheet.merge_range(self._row, 0, self._row, 1, "", self._styles.get(style))
        self._sheet.write_string(self._row, 0, text, self._styles.get(style))
        self._fit_row(text, sum(_WIDTHS))
        self._row += 1

    def _pair(self, name: str, style: str, text: str) -> None:
        self._sheet.write_string(self._row, 0, name, self._styles.get(style))
        self._sheet.write_string(self._row, 1, text, self._styles.get("label"))
        self._fit_row(text, _WIDTHS[1] - 2)
        self._row += 1

    def _fit_row(self, text: str, width: int) -> None:
        height = LINE_HEIGHT * lines_needed(text, width) + 4
        self._sheet.set_row(self._row, min(height, TALLEST_ROW))


def _left_out(layout: TableLayout) -> list[str]:
    """The names of the elements that can have content which no column holds."""
    names = set()
    for element in layout.offered:
        is_open = any(one.any_attribute for one in element.complex_types)
        if element.wildcards or is_open or (element.is_mixed and element.children):
            names.add(element.name)
        names.update(child.name for child in element.children.values() if child.is_recursive)
    return sorted(names)
