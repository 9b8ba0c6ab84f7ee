"""What a written workbook looks like, and `tables`."""

import zipfile
from datetime import date, datetime
from decimal import Decimal
from io import BytesIO

import pandas
import pytest

from tests.workbooks import Book, blank_workbook, to_workbook


@pytest.fixture(scope="module")
def book(tea, order_xml):
    return Book(to_workbook(tea, order_xml))


def validation_of(cell):
    (found,) = [
        one for one in cell.parent.data_validations.dataValidation if cell.coordinate in one
    ]
    return found


def listed(book, cell):
    sheet, _, cells = validation_of(cell).formula1.partition("!")
    return [row[0].value for row in book.sheets[sheet][cells] if row[0].value]


def test_each_repeating_element_has_a_sheet_and_a_wrapper_has_none(book):
    assert book.visible() == ["Instructions", "Form", "Box", "Line", "Tag", "Call", "Visit"]


def test_the_form_has_label_value_status_help_and_example(tea):
    buyer = Book(blank_workbook(tea)).cell("|Buyer")
    label, value, status, help_, example, _ = (cell.value for cell in buyer.parent[buyer.row])
    assert (label, value, status, example) == ("Buyer's name", None, "● required", "Tea House")
    assert help_ == "Who pays. Expected: text, up to 30 characters."


def test_required_columns_come_first_and_rare_ones_are_grouped_away(tea):
    sheet = Book(blank_workbook(tea, "pt")).sheets["Line"]
    labels = [cell.value for cell in sheet[3]]
    assert labels == [
        "Box",
        "Nome da linha",
        "Grade",
        "Preço unitário",
        "Note",
        "Pieces",
        "Tariff",
        "taxed",
    ]
    assert (sheet.column_dimensions["H"].hidden, sheet.column_dimensions["H"].outlineLevel) == (
        True,
        1,
    )
    assert (sheet.freeze_panes, sheet.row_dimensions[5].hidden) == ("C6", True)


def test_codes_and_parents_are_lists_and_limits_are_validated(book):
    assert listed(book, book.cell("Line|Grade", 50)) == ["01 – Whole leaf", "02 – Broken leaf"]
    assert listed(book, book.cell("Line|#parent", 50)) == ["north", "south"]
    price, buyer = validation_of(book.cell("Line|Price")), validation_of(book.cell("|Buyer"))
    assert (price.type, price.operator, float(price.formula1)) == (
        "decimal",
        "greaterThanOrEqual",
        0,
    )
    assert (buyer.type, buyer.formula2) == ("textLength", "30")


def test_each_value_has_a_cell_that_holds_it_exactly(book):
    assert book.cell("|Day").value == datetime(2026, 4, 3)
    assert [book.cell("Line|Price", row).value for row in (1, 2, 3)] == [
        1.5,
        "0.12345678901234567",
        4,
    ]
    tariff, account = book.cell("Line|Tariff"), book.cell("|Payment/Account")
    assert (tariff.value, tariff.number_format) == ("090210", "@")
    assert (account.value, account.data_type) == ("=SUM(A1:A2)", "s")


def test_the_bytes_depend_on_the_inputs_alone(tea, order_xml):
    data = to_workbook(tea, order_xml)
    assert data == to_workbook(tea, order_xml)
    with zipfile.ZipFile(BytesIO(data)) as archive:
        assert {entry.date_time[0] for entry in archive.infolist()} == {1980}
        assert archive.read("docProps/core.xml").count(b"2000-01-01T") == 2


@pytest.mark.parametrize("text", [b"x" * 32768, b"_x0041_x0042_"], ids=["long", "escapes"])
def test_a_text_that_a_cell_cannot_hold_is_refused_by_name(tea, order_xml, text):
    with pytest.raises(tea.DocumentError, match=r"workbook\.limit Visit "):
        to_workbook(tea, order_xml.replace(b"Monday", text))


def test_tables_are_plain_rows_that_pandas_can_join(tea, order_xml):
    tables = tea.tables(tea.loads(order_xml))
    assert list(tables) == ["Order", "Box", "Line", "Tag", "Call", "Visit"]
    (order,) = tables["Order"]
    assert (order["Day"], order["Due"], order["Urgent"]) == (date(2026, 4, 3), None, True)
    assert tables["Line"][0] == {
        "@mark": "north",
        "Line#key": "1",
        "@taxed": False,
        "Note": " two spaces ",
        "Grade": "01",
        "Price": Decimal("1.500"),
        "Pieces": 12,
        "Tariff": "090210",
    }
    joined = pandas.DataFrame(tables["Tag"]).merge(pandas.DataFrame(tables["Line"]), on="Line#key")
    assert joined[["#text", "@mark"]].values.tolist() == [["green", "north"], ["loose", "north"]]
