"""Makes, edits and reads the workbooks of a generated package."""

import io
import subprocess
import zipfile
from importlib import import_module

import openpyxl

from tests.equivalence import assert_equivalent, schema_of


def converter(package, lang=None, file="book.xlsx", **limits):
    runtime = f"{package.__name__.partition('.')[0]}._runtime"
    cls = import_module(f"{runtime}.formats.workbook.converting").WorkbookConverter
    whole = package._package
    return cls(whole, file, whole.translator(lang), package.Limits(**limits))


def to_workbook(package, document, lang=None):
    made = converter(package, lang, "document.xml")
    return made.to_workbook(made.read_xml(document))


def blank_workbook(package, lang=None, root=""):
    tag = next(tag for tag in package._package.roots if tag.endswith(root))
    return converter(package, lang).blank_workbook(tag)


def to_xml(package, workbook):
    made = converter(package)
    return made.to_xml(made.read_workbook(workbook))


def assert_workbook_round_trip(package, document, lang=None):
    """Returns the workbook."""
    workbook = to_workbook(package, document, lang)
    assert_equivalent(schema_of(package), document, to_xml(package, workbook))
    return workbook


def saved_again(folder, workbooks, extension="xlsx"):
    """The workbooks, by name, as LibreOffice saves them."""
    for name, data in workbooks.items():
        (folder / f"{name}.xlsx").write_bytes(data)
    command = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless"]
    command += ["--convert-to", extension, "--outdir", "saved"]
    command += [f"{name}.xlsx" for name in workbooks]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=600)
    return {name: (folder / "saved" / f"{name}.{extension}").read_bytes() for name in workbooks}


def with_text_replaced(workbook, replacements):
    """The workbook with these changes in the XML of its parts. Each must be found."""
    with zipfile.ZipFile(io.BytesIO(workbook)) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    for old, new in replacements.items():
        assert any(old in part for part in parts.values()), old
        parts = {name: part.replace(old, new) for name, part in parts.items()}
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as target:
        for name, part in parts.items():
            target.writestr(name, part)
    return output.getvalue()


class Book:
    """A workbook being edited. Fields are named by the end of their hidden path."""

    def __init__(self, data):
        self.sheets = openpyxl.load_workbook(io.BytesIO(data))

    def cell(self, field, row=1):
        """The cell of a field such as `Line|Price`; `row` counts a table's rows from 1."""
        for sheet in self.sheets:
            for cells in sheet.iter_rows():
                for cell in cells:
                    path = str(cell.value).partition("=")[0]
                    if path.startswith("/") and path.endswith(field):
                        if path.partition("|")[0].count("/") == 1:
                            return sheet.cell(cell.row, 2)
                        return sheet.cell(cell.row + row, cell.column)
        raise KeyError(field)

    def put(self, field, value, row=1, number_format=None):
        """Fills in a cell, and returns its name."""
        cell = self.cell(field, row)
        cell.value = value
        if number_format:
            cell.number_format = number_format
        return f"{cell.parent.title}!{cell.coordinate}"

    def visible(self):
        return [sheet.title for sheet in self.sheets if sheet.sheet_state == "visible"]

    def data(self):
        output = io.BytesIO()
        self.sheets.save(output)
        return output.getvalue()
