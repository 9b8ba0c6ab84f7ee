"""Sheets as people rearrange them, workbooks of other schemas, and files that are no workbook."""

import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from tests.equivalence import assert_equivalent, schema_of
from tests.projects import package_for
from tests.workbooks import to_xml

STORED = Path(__file__).parent / "format_1"


def rename_and_reorder(book):
    book.sheets["Line"].title = "My lines"
    book.sheets.move_sheet("My lines", -3)


def add_titles(book):
    for name in ("Form", "Line"):
        book.sheets[name].insert_rows(1, 2)
        book.sheets[name]["A1"] = "Spring order"
        book.sheets[name].insert_rows(4)
        book.sheets[name]["B4"] = "Do not forget"


def add_notes(book):
    for name in ("Form", "Line"):
        book.sheets[name].insert_cols(2)
        for row in (3, 6, 9):
            book.sheets[name].cell(row, 2, "ask Monday")
    book.sheets.create_sheet("Notes").append(["Price", 3])


def add_empty_rows(book):
    book.sheets["Line"].insert_rows(7, 3)
    book.sheets["Line"]["C8"] = "  "
    book.sheets["Line"]["XFD1048576"] = "far away"


def move_a_column(book):
    book.sheets["Line"].move_range("A1:A9", cols=30)


def delete_what_is_unused(book):
    note = book.cell("Line|Note")
    note.parent.delete_cols(note.column)
    for name in ("Instructions", "Tag", "xsdpress"):
        del book.sheets[name]


def insert_a_row_above_the_hidden_one(book):
    book.sheets["Line"].insert_rows(5)
    book.sheets["Line"].move_range("A7:Z7", rows=-2)


@pytest.mark.parametrize(
    "edit",
    [
        rename_and_reorder,
        add_titles,
        add_notes,
        move_a_column,
        delete_what_is_unused,
        add_empty_rows,
        insert_a_row_above_the_hidden_one,
    ],
)
def test_a_rearranged_workbook_gives_the_same_document(tea, filled, filled_bytes, edit):
    edit(filled)
    assert to_xml(tea, filled.data()) == to_xml(tea, filled_bytes)


def only_finding(package, data):
    (finding,) = package.validate(data).findings
    return finding


def test_a_merged_cell_counts_for_each_of_its_rows(tea, filled):
    filled.put("Line|Note", "both")
    letter = filled.cell("Line|Note").column_letter
    filled.sheets["Line"].merge_cells(f"{letter}6:{letter}7")
    assert to_xml(tea, filled.data()).count(b"<Note>both</Note>") == 2


def test_with_one_parent_a_row_need_not_name_it(tea, filled):
    filled.put("Box|@mark", None, 2)
    for row in (1, 2):
        filled.put("Line|#parent", None, row)
    assert [len(box.line) for box in tea.load(io.BytesIO(filled.data())).boxes.box] == [2]


def test_a_parent_with_no_rows_and_a_repeated_key_are_reported(tea, filled):
    cell = filled.put("Box|@mark", "east", 3)
    finding = only_finding(tea, filled.data())
    assert (finding.cell, finding.code) == (cell, "element.missing")
    assert "sheet Line" in finding.message
    filled.put("Box|@mark", "north", 3)
    finding = only_finding(tea, filled.data())
    assert (finding.cell, finding.code) == (cell, "key.duplicate")
    assert "Box!A6" in finding.message


def test_a_deleted_required_column_is_named(tea, filled):
    filled.sheets["Line"].delete_cols(filled.cell("Line|Price").column)
    findings = tea.validate(filled.data()).findings
    assert [finding.cell for finding in findings] == ["Line!A6", "Line!A7"]
    assert "Unit price is required, but this workbook has no place" in findings[0].message


@pytest.mark.parametrize(
    "edit",
    [
        lambda book: book.sheets["Line"].delete_rows(5),
        lambda book: book.sheets["Line"].delete_rows(1, 5),
        lambda book: book.sheets["Line"].move_range("A4:Z4", rows=5),
        lambda book: book.sheets["Line"].append([cell.value for cell in book.sheets["Line"][4]]),
        lambda book: book.put("Line|Price", None, row=0),
        lambda book: book.sheets.copy_worksheet(book.sheets["Line"]),
        lambda book: book.put("Line|Price", book.cell("Line|Grade", 0).value, row=0),
        lambda book: book.sheets["Form"].delete_cols(2),
        lambda book: book.sheets["Form"].delete_cols(6),
    ],
)
def test_values_that_cannot_be_placed_are_not_dropped(tea, filled, edit):
    edit(filled)
    findings = tea.validate(filled.data()).findings
    assert any(finding.code == "workbook.layout" and finding.cell for finding in findings)


def test_the_stored_workbook_of_format_1_reads_whole(tea, order_xml):
    written = to_xml(tea, (STORED / "order.xlsx").read_bytes())
    assert_equivalent(schema_of(tea), order_xml, written)
    assert b"<Price>1.500</Price>" in written


def test_a_workbook_of_an_earlier_schema_reads_where_its_fields_exist(shop_xsd, tmp_path):
    later = (
        shop_xsd.replace("urn:shop:1", "urn:shop:2")
        .replace('name="Pieces"', 'name="Units"')
        .replace('name="mark" type="xs:token" use="required"', 'name="colour"')
        .replace("@mark", "@colour")
        .replace('name="Day" type="xs:date"', 'name="Day" type="xs:date" maxOccurs="3"')
    )
    (tmp_path / "shop.xsd").write_text(later, "utf-8")
    package = package_for(tmp_path / "shop.xsd", tmp_path / "out")
    report = package.validate(STORED / "order.xlsx")
    found = [(finding.severity, finding.code, finding.cell) for finding in report.findings]
    assert found == [("warning", "workbook.unknown-field", cell) for cell in ("Box!A6", "Line!G6")]
    with pytest.warns(UserWarning, match="unknown-field"):
        order = package.load(STORED / "order.xlsx")
    assert [str(day) for day in order.day] == ["2026-04-03"]
    assert [len(box.line) for box in order.boxes.box] == [2, 1]


def test_a_newer_format_and_another_document_are_refused(tea, filled, filled_bytes):
    import carbonxml

    filled.sheets["xsdpress"]["B1"] = "2"
    assert only_finding(tea, filled.data()).code == "workbook.version"
    assert only_finding(carbonxml, filled_bytes).code == "document.kind"


def archive(**parts):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as written:
        for name, data in parts.items():
            written.writestr(f"xl/{name}.xml", data)
    return output.getvalue()


def foreign():
    output = io.BytesIO()
    openpyxl.Workbook().save(output)
    return output.getvalue()


@pytest.mark.parametrize(
    ("make", "code", "words"),
    [
        (lambda _: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "workbook.unreadable", "old .xls"),
        (lambda _: b"a;b\n1;2\n", "workbook.unreadable", "not an .xlsx"),
        (lambda _: b"", "workbook.unreadable", "not an .xlsx"),
        (lambda _: archive(letter=b""), "workbook.unreadable", "not an .xlsx"),
        (lambda _: archive(workbook=b"<"), "workbook.unreadable", "damaged"),
        (lambda good: good[:3000], "workbook.unreadable", "damaged"),
        (lambda _: foreign(), "workbook.layout", "blank workbook"),
        (lambda _: archive(workbook=b"</row>" * 201_000), "workbook.limit", "200000 rows"),
    ],
)
def test_a_file_that_is_no_workbook_gets_a_clear_message(
    tea, filled_bytes, tmp_path, make, code, words
):
    (tmp_path / "q.xlsx").write_bytes(make(filled_bytes))
    finding = only_finding(tea, tmp_path / "q.xlsx")
    assert (finding.code, finding.cell) == (code, None)
    assert words in finding.message


def test_the_unpacked_size_is_limited(tea):
    data = archive(workbook=bytes(2_000_000))
    (finding,) = tea.validate(data, limits=tea.Limits(max_bytes=1_000_000)).findings
    assert finding.message == "The workbook unpacks to more than the limit of 1000000 bytes."
