"""Choices, amounts with patterns, lists with one name, and what Excel accepts in a file."""

import io
import re
import zipfile
from xml.sax.saxutils import escape

import pytest
from lxml import etree

from tests.projects import package_for, write_schema
from tests.workbooks import Book, assert_workbook_round_trip, blank_workbook, to_workbook, to_xml

LONG = "😀 word " * 700
AWKWARD = ("History", "'quoted'", "a/b:c*d?[e]\\f", "😀" * 40, "😀" * 41, "FORM", "R1C1", LONG)


def labelled(number, label):
    return f"""
    <xs:element name="L{number}" minOccurs="0" maxOccurs="9">
      <xs:annotation>
        <xs:documentation>{LONG}</xs:documentation>
        <xs:appinfo>
          <xp:label xmlns:xp="urn:xsdpress:annotations:1">{escape(label)}</xp:label>
        </xs:appinfo>
      </xs:annotation>
      <xs:simpleType><xs:restriction base="xs:string">
        {"".join(f'<xs:enumeration value="code,{code}"/>' for code in range(60))}
      </xs:restriction></xs:simpleType>
    </xs:element>"""


SCHEMA = rf"""
<xs:element name="Bill"><xs:complexType><xs:sequence>
  <xs:choice>
    <xs:element name="Iban" type="xs:string"/>
    <xs:sequence>
      <xs:element name="Bank" type="xs:string"/><xs:element name="Account" type="xs:string"/>
    </xs:sequence>
  </xs:choice>
  <xs:element ref="Carrier" minOccurs="0"/>
  <xs:element name="Amount" minOccurs="0"><xs:simpleType><xs:restriction base="xs:string">
    <xs:pattern value="[0-9]+(\.[0-9]{{2}})?"/>
  </xs:restriction></xs:simpleType></xs:element>
  <xs:element name="Code" minOccurs="0"><xs:simpleType><xs:restriction base="xs:string">
    <xs:pattern value="[0-9]{{7}}"/>
  </xs:restriction></xs:simpleType></xs:element>
  <xs:element name="Rate" minOccurs="0"><xs:simpleType><xs:restriction base="xs:decimal">
    <xs:fractionDigits value="3"/><xs:maxInclusive value="2.125"/>
  </xs:restriction></xs:simpleType></xs:element>
  <xs:element name="Term" minOccurs="0">
    <xs:simpleType><xs:union memberTypes="xs:decimal xs:date"/></xs:simpleType>
  </xs:element>
  <xs:element name="Year" type="xs:gYear" minOccurs="0"/>
  <xs:element name="Days" type="xs:int" minOccurs="0" nillable="true"/>
  <xs:element name="Pack" type="Pack" minOccurs="0"/>
  <xs:element name="Buyer" type="Party" minOccurs="0"/>
  <xs:element name="Seller" type="Party" minOccurs="0"/>
  {"".join(labelled(number, label) for number, label in enumerate(AWKWARD))}
</xs:sequence></xs:complexType></xs:element>
<xs:element name="Carrier" type="xs:string" abstract="true"/>
<xs:element name="Ship" type="xs:string" substitutionGroup="Carrier"/>
<xs:element name="Truck" type="xs:string" substitutionGroup="Carrier"/>
<xs:complexType name="Pack"><xs:sequence/></xs:complexType>
<xs:complexType name="Drum"><xs:complexContent><xs:extension base="Pack">
  <xs:sequence><xs:element name="Litres" type="xs:int"/></xs:sequence>
</xs:extension></xs:complexContent></xs:complexType>
<xs:complexType name="Party"><xs:sequence>
  <xs:element name="Address" minOccurs="0"><xs:complexType><xs:sequence>
    <xs:element name="Town" type="xs:string"/>
    <xs:element name="Line" type="xs:string" maxOccurs="3"/>
  </xs:sequence></xs:complexType></xs:element>
</xs:sequence></xs:complexType>
"""


@pytest.fixture(scope="module")
def bills(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bills")
    return package_for(write_schema(folder, SCHEMA), folder / "out")


@pytest.fixture(scope="module")
def blank(bills):
    return blank_workbook(bills, root="Bill")


@pytest.fixture
def book(blank):
    book = Book(blank)
    book.put("|Iban", "x")
    return book


@pytest.mark.parametrize(
    ("field", "typed", "expected"),
    [
        ("Amount", "10,5", "10.50"),
        ("Amount", "1.234,50", "1234.50"),
        ("Term", "1,5", "1.5"),
        ("Term", "25/12/2026", "2026-12-25"),
    ],
)
def test_a_number_or_date_is_read_where_a_pattern_or_union_takes_it(
    bills, book, field, typed, expected
):
    book.put(f"|{field}", typed)
    assert f"<{field}>{expected}</{field}>".encode() in to_xml(bills, book.data())


@pytest.mark.parametrize(
    ("field", "typed", "code", "words"),
    [
        ("|Amount", "1.500", "workbook.ambiguous", "write 1500 or 1.5."),
        ("|Amount", "ten", "value.pattern", "1 or more digits, then optionally"),
        ("|Code", "1.234.567", "value.pattern", '"1234567"'),
        ("|Rate", 1 / 3, "value.fraction-digits", "ROUND"),
        ("|Year", 26, "value.type", 'Year cannot be "26"'),
        ("|Bank", "b", "element.conflict", "Bank or Iban"),
    ],
)
def test_a_faulty_cell_is_explained(bills, book, field, typed, code, words):
    cell = book.put(field, typed)
    (finding,) = bills.validate(book.data()).findings
    assert (finding.code, finding.cell) == (code, cell)
    assert words in finding.message
    assert "ue000" not in finding.message


def test_two_members_of_a_substitution_group_conflict(bills, book):
    first = book.put("|Ship", "a")
    book.put("|Truck", "b")
    (finding,) = bills.validate(book.data()).findings
    assert finding.message == f"Bill can have Truck or Ship ({first}), but not both."


def test_portuguese_findings_have_numbers_as_they_are_typed(bills, book):
    book.put("|Rate", 2.5)
    (finding,) = bills.validate(book.data(), lang="pt").findings
    assert re.findall(r"\d[.,]\d+", finding.message) == ["2,5", "2,125"]


@pytest.mark.parametrize(
    ("field", "words"),
    [
        ("|Iban", "If you use Iban, leave blank: Bank, Account."),
        ("|Account", "If you use Account, leave blank: Iban."),
        ("|Ship", "If you use Ship, leave blank: Truck."),
        ("|Pack/Litres", "Litres is only for the Kind Drum."),
    ],
)
def test_the_help_says_when_a_field_can_be_used(book, field, words):
    assert book.cell(field).offset(column=2).value.startswith(words)


def test_sheets_of_one_name_say_whose_they_are_and_a_hidden_one_says_so(bills, book):
    assert {"Line (Buyer)", "Line (Seller)"} <= set(book.sheets.sheetnames) - set(book.visible())
    book.put("Seller/Address/Town", "Natal")
    (finding,) = bills.validate(book.data()).findings
    assert finding.cell == "Line (Seller)!A6"
    assert "It is hidden" in finding.message


def test_a_number_cell_lets_nil_be_typed(book):
    cell = book.cell("|Days")
    (check,) = [
        one for one in cell.parent.data_validations.dataValidation if cell.coordinate in one
    ]
    assert check.errorStyle == "warning"


@pytest.mark.parametrize("text", ["<r>x</r>", "● item", "_x000D_", "#values", "/Bill/Line|."])
def test_a_text_that_looks_like_part_of_the_file_stays_text(bills, text):
    line = f"<Line>{escape(text)}</Line>"
    party = f"<Buyer><Address><Town/>{line}{line}</Address></Buyer>"
    assert_workbook_round_trip(bills, f"<Bill><Iban>{escape(text)}</Iban>{party}</Bill>".encode())


def units(text):
    return len(text.encode("utf-16-le")) // 2


#: Excel repairs a file that has a longer one of these.
LONGEST = {"promptTitle": 32, "errorTitle": 32, "prompt": 255, "error": 255}


@pytest.mark.filterwarnings("error")  # XlsxWriter leaves out what is too long, with a warning.
@pytest.mark.parametrize("language", ["en", "pt"])
def test_the_file_is_within_excels_limits(bills, language):
    document = b"<Bill><Iban>a&#13;b</Iban><L7>code,1</L7></Bill>"
    for data in (blank_workbook(bills, language, "Bill"), to_workbook(bills, document, language)):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            parts = [etree.fromstring(archive.read(name)) for name in archive.namelist()]

        def every(name, parts=parts):
            found = [node for part in parts for node in part.iter(f"{{*}}{name}")]
            assert found
            return found

        names = [sheet.get("name") for sheet in every("sheet")]
        assert len({name.casefold() for name in [*names, "History"]}) == len(names) + 1
        assert [name for name in names if re.search(r"[][:*?/\\]|^'|'$", name)] == []
        assert max(map(units, names)) <= 31
        for check in every("dataValidation"):
            assert all(units(check.get(key, "")) <= most for key, most in LONGEST.items())
        assert max(len(formula.text) for formula in every("formula1")) <= 255
        assert max(float(row.get("ht", 0)) for row in every("row")) <= 409
        assert max(units(text.text or "") for text in every("t")) <= 32767
