"""Files as Excel's other formats and other programs save them."""

from datetime import date

import pytest

from tests.workbooks import to_xml, with_text_replaced

STRICT = {
    b"schemas.openxmlformats.org/spreadsheetml/2006": b"purl.oclc.org/ooxml/spreadsheetml",
    b"schemas.openxmlformats.org/officeDocument/2006": b"purl.oclc.org/ooxml/officeDocument",
    b"<workbook ": b'<workbook conformance="strict" ',
}
SHEET_TYPE = b"openxmlformats-officedocument.spreadsheetml.sheet.main"
DAY = b't="n"><v>46115</v>'
SHAPES = {
    "strict": STRICT | {DAY: b't="d"><v>2026-04-03T00:00:00</v>'},
    "macros": {SHEET_TYPE: b"ms-excel.sheet.macroEnabled.main"},
    "empty fill": {b"</fills>": b"<fill/></fills>"},
    "unknown font family": {b'<family val="2"': b'<family val="34"'},
    "unknown setting": {b"<workbookView ": b'<workbookView WindowWidth="3" '},
    "no named styles": {b"<cellStyles ": b"<unknown ", b"</cellStyles>": b"</unknown>"},
    "1904": {b"<workbookPr": b'<workbookPr date1904="1"', DAY: b't="n"><v>44653</v>'},
    "rich text": {
        b"<t>Tea House</t>": b'<r><rPr><b/></rPr><t xml:space="preserve">Tea </t></r>'
        b'<r><t>House</t></r><rPh sb="0" eb="1"><t>cha</t></rPh>'
    },
    "filtered rows": {b'<row r="7"': b'<row r="7" hidden="1"'},
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("shape", SHAPES)
def test_each_shape_gives_the_same_document(tea, filled, shape):
    filled.put("|Day", date(2026, 4, 3))
    data = filled.data()
    assert to_xml(tea, with_text_replaced(data, SHAPES[shape])) == to_xml(tea, data)


def test_a_built_in_date_format_of_a_chinese_spreadsheet_is_a_date(tea, filled):
    filled.put("|Day", 46115, number_format="mm-dd-yy")
    data = with_text_replaced(filled.data(), {b'numFmtId="14"': b'numFmtId="31"'})
    assert b"<Day>2026-04-03</Day>" in to_xml(tea, data)
