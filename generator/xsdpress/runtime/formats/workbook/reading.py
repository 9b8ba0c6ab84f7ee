"""Turns the sheets of a workbook into rows, each tied to its parent."""

from __future__ import annotations

from typing import Any

from ...findings import Finding, Refusal, Severity
from ...language import N_, Translator
from ...schema.type_resolver import TypeResolver
from ...validation.diagnosis.problems import sentences
from ...validation.diagnosis.quoting import nearest, quoted, shortened
from ...xml.escaping import escape
from ..tables.paths import Column, PathElement, root_element
from ..tables.rows import MARKS, Row
from .cell_reading import CellReader, PaddedNumber, trimmed
from .guidance import as_typed, full_label
from .markers import HiddenPath, parse_path
from .recognising import FoundSheet, Recognised, column_at, element_at

#: Stands in for a cell that could not be read, so that its element is not reported missing too.
_UNREADABLE = "\N{REPLACEMENT CHARACTER}?"
_MOST_LISTED = 10


class WorkbookReader:
    """Reads the rows of one workbook, and collects the findings about its cells."""

    def __init__(self, recognised: Recognised, file: str, t: Translator, most: int) -> None:
        """It keeps one error more than `most`, and as many warnings."""
        self._file = file
        self.t = t
        self._room = {"error": most + 1, "warning": most + 1}
        self.findings: list[Finding] = []
        self.root = Row(root_element(TypeResolver(recognised.module.schema), recognised.tag))
        #: By the element that their rows are.
        self.sheets: dict[PathElement, FoundSheet] = {}
        self._rows: dict[PathElement, list[Row]] = {self.root.element: [self.root]}
        self._keys: dict[Column, dict[str | None, Row]] = {}
        paths = [path for sheet in recognised.sheets for path in sheet.paths.values()]
        self._key_paths = set(filter(None, (parse_path(path.parent_key) for path in paths)))
        for sheet in recognised.sheets:
            self._sheet(sheet)

    def _report(
        self, code: str, message: str, cell: str, path: str = "", severity: Severity = "error"
    ) -> None:
        if self._room[severity]:
            self._room[severity] -= 1
            finding = Finding(
                severity=severity, code=code, message=message, path=path, file=self._file, cell=cell
            )
            self.findings.append(finding)

    def _sheet(self, sheet: FoundSheet) -> None:
        element = None
        if sheet.steps[0] == self.root.element.name:
            element = element_at(self.root.element, sheet.steps[1:])
        if element is None:
            self._left_out(sheet, list(sheet.paths), sheet.steps)
            return
        if element in self.sheets:
            message = self.t(
                "This sheet is a copy of {sheet}. Put all the rows in one of them, and delete"
                " the other.",
                sheet=self.sheets[element].name,
            )
            self._report("workbook.layout", message, sheet.next_cell())
            return
        self.sheets[element] = sheet
        link = self._resolve(sheet, element)
        if sheet.is_form:
            self.root.number = sheet.next_record
            rows = [self.root]
        else:
            rows = [Row(element, number) for number in sheet.records]
        for column, place in sheet.places.items():
            self._column(sheet, rows, column, place)
        if not sheet.is_form:
            self._rows[element] = [row for row in rows if _has_content(row)]
            self._link(sheet, element, link)

    def _resolve(self, sheet: FoundSheet, element: PathElement) -> int | None:
        """Notes where each column is, and returns the place of the one that names the parent."""
        link = None
        for place, path in sheet.paths.items():
            if path.row == sheet.steps and path.parent_key:
                link = link or place
                continue
            column = column_at(element, path.field) if path.row == sheet.steps else None
            if column is None:
                self._left_out(sheet, [place], path.row + path.field)
                if path in self._key_paths:  # The field is gone, but it still names the rows.
                    sheet.places[element.key] = place
            elif column not in sheet.places or not _first_filled(sheet, [sheet.places[column]]):
                sheet.places[column] = place
            elif cell := _first_filled(sheet, [place]):
                message = self.t(
                    "{name} is here and also at {place}. Delete one of them. For notes, insert a"
                    " new column instead of copying one.",
                    name=full_label(column, self.t),
                    place=_first_filled(sheet, [sheet.places[column]]),
                )
                self._report("workbook.layout", message, cell, column.path)
        return link

    def _left_out(self, sheet: FoundSheet, places: list[int], steps: tuple[str, ...]) -> None:
        """Warns if there are values for something that the schema does not have."""
        if cell := _first_filled(sheet, places):
            message = self.t(
                "This version of the schema has no {name}, so its values are left out.",
                name=shortened("/" + "/".join(steps), 200),
            )
            self._report("workbook.unknown-field", message, cell, severity="warning")

    def _column(self, sheet: FoundSheet, rows: list[Row], column: Column, place: int) -> None:
        reader = CellReader(column)
        known: dict[object, str] = {}
        for row in rows:
            value = sheet.records[row.number].get(place)
            if value is None:
                continue
            text = known.get(value)
            if text is None:
                text = self._cell(reader, value, sheet, row.number, place)
                if text is None:
                    continue
                if text is not _UNREADABLE and not isinstance(text, PaddedNumber):
                    known[value] = text
            row.values[column] = text

    def _cell(
        self, reader: CellReader, value: Any, sheet: FoundSheet, record: int, place: int
    ) -> str | None:
        t, column = self.t, reader.column
        try:
            text = reader.read(value)
            if text and not text.isprintable() and (text not in MARKS or "\0" in str(value)):
                escape(text)  # It refuses the characters that XML lacks.
            if text and column.kind == "position" and not (text.isdecimal() and len(text) < 10):
                raise Refusal("value.type", N_("{name} cannot be {value}."), value=quoted(text))
        except Refusal as refusal:
            message = t(refusal.template, name=full_label(column, t), **_advice(refusal, t))
            self._report(refusal.code, message, sheet.cell(record, place), column.path)
            return _UNREADABLE
        if isinstance(text, PaddedNumber):
            message = t(
                "{name} is a number, which cannot start with a zero, so it was read as {value}."
                " To be sure, format the cell as text and type it again.",
                name=full_label(column, t),
                value=quoted(text),
            )
            cell = sheet.cell(record, place)
            self._report("workbook.leading-zero", message, cell, column.path, "warning")
        return text

    def _link(self, sheet: FoundSheet, element: PathElement, link: int | None) -> None:
        """Gives each row to its parent. With one possible parent, the row need not name it."""
        key_path = parse_path(sheet.paths[link].parent_key) if link else None
        parent_element, key = self._parent_and_key(element, key_path)
        parents = self._rows.get(parent_element, [])
        by_key = self._by_key(parents, key) if key and self._rows[element] else {}
        reader = CellReader(key) if key else None
        parent_name = parent_element.label(self.t.language)
        if parent_element in self.sheets:
            parent_name = self.sheets[parent_element].name
        place = link or min(sheet.paths)
        for row in self._rows[element]:
            name = None
            if reader and place in sheet.records[row.number]:
                name = self._cell(
                    reader, sheet.records[row.number][place], sheet, row.number, place
                )
            if name in by_key:
                by_key[name].add(row)
            elif name is None and len(parents) == 1:
                parents[0].add(row)
            elif name is not _UNREADABLE and self._room["error"]:
                message = _orphan(self.t, name, parent_name, by_key)
                self._report(
                    "workbook.orphan", message, sheet.cell(row.number, place), element.path
                )

    def _parent_and_key(
        self, element: PathElement, key_path: HiddenPath | None
    ) -> tuple[PathElement, Column | None]:
        """The element whose rows are the parents, and the column that they are named in."""
        outer = element.lineage[:-1]
        parent = element_at(self.root.element, key_path.row[1:]) if key_path else None
        if key_path is None or parent is None or parent not in outer:
            return next(one for one in reversed(outer) if one in self._rows), None
        return parent, column_at(parent, key_path.field) or parent.key

    def _by_key(self, parents: list[Row], key: Column) -> dict[str | None, Row]:
        if key in self._keys:
            return self._keys[key]
        found = self._keys[key] = {}
        for parent in parents:
            name = parent.values.get(key)
            if name is None or name is _UNREADABLE or found.setdefault(name, parent) is parent:
                continue
            sheet = self.sheets[parent.element]
            place = sheet.places.get(key, min(sheet.paths))
            message = self.t(
                "{name} {value} is also at {place}. Each row needs its own, since other sheets"
                " point at it.",
                name=full_label(key, self.t),
                value=quoted(name),
                place=sheet.cell(found[name].number, place),
            )
            self._report("key.duplicate", message, sheet.cell(parent.number, place), key.path)
        return found


def _advice(refusal: Refusal, t: Translator) -> dict[str, object]:
    """The values of a message. A quoted one is the cell's own text, and stays as it is."""
    return {
        name: value if str(value).startswith('"') else as_typed(str(value), t)
        for name, value in refusal.values.items()
    }


def _has_content(row: Row) -> bool:
    return any(column.is_content and text != column.implied for column, text in row.values.items())


def _first_filled(sheet: FoundSheet, places: list[int]) -> str | None:
    """The first cell of these columns that is not blank."""
    for number, cells in sheet.records.items():
        for place in places:
            if place in cells and trimmed(str(cells[place])):
                return sheet.cell(number, place)
    return None


def _orphan(t: Translator, name: str | None, sheet: str, keys: dict[str | None, Row]) -> str:
    if name is None:
        return sentences(
            t("This row does not say which row of the sheet {sheet} it belongs to.", sheet=sheet),
            t("Pick one from the list, or delete the row if it is a total or a note."),
        )
    message = t(
        "This row belongs to {value}, but the sheet {sheet} has no such row.",
        value=quoted(name),
        sheet=sheet,
    )
    names = [key for key in keys if key]
    if close := nearest(name, names[:300]):
        return sentences(message, t("Did you mean {value}?", value=quoted(close[0])))
    if 0 < len(names) <= _MOST_LISTED:
        return sentences(message, t("Allowed: {names}.", names=", ".join(map(quoted, names))))
    return message
