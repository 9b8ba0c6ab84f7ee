import datetime
import io
import os
from dataclasses import dataclass, replace
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.projects import QUALIFIED, XSI, package_of

BODY = r"""
<xs:simpleType name="Price"><xs:restriction base="xs:decimal">
  <xs:pattern value="\d+\.\d\d"/></xs:restriction></xs:simpleType>
<xs:complexType name="Line"><xs:sequence>
  <xs:element name="amount" type="xs:decimal"/>
  <xs:element name="price" type="Price" minOccurs="0"/>
  <xs:element name="note" type="xs:string" minOccurs="0" maxOccurs="unbounded"/>
  <xs:element name="day" type="xs:date" minOccurs="0"/>
</xs:sequence>
  <xs:attribute name="tag" type="xs:string"/><xs:attribute name="words" type="xs:NMTOKENS"/>
</xs:complexType>
<xs:element name="bill"><xs:complexType>
  <xs:sequence><xs:element name="line" type="Line" maxOccurs="unbounded"/></xs:sequence>
  <xs:attribute name="count" type="xs:int" use="required">
    <xs:annotation><xs:appinfo><xp:computed/></xs:appinfo></xs:annotation></xs:attribute>
</xs:complexType></xs:element>"""
XML_TEXT = st.text(
    st.characters(min_codepoint=32, max_codepoint=0xD7FF) | st.sampled_from("\t\r\n&<]>\"'😀")
)


@pytest.fixture(scope="module")
def bills(tmp_path_factory):
    return package_of(tmp_path_factory.mktemp("bills"), BODY, QUALIFIED)


def bill(bills, **fields):
    lines = [bills.Line(amount=Decimal(1)), bills.Line(**{"amount": Decimal(2), **fields})]
    return bills.Bill(line=lines, count=2)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"amount": Decimal("4E-8")}, "<amount>0.00000004</amount>"),
        ({"amount": Decimal("1.20E+3")}, "<amount>1200</amount>"),
        ({"amount": 4e-8}, "<amount>0.00000004</amount>"),
        ({"amount": 0.1}, "<amount>0.1</amount>"),
        ({"amount": 7}, "<amount>7</amount>"),
        ({"price": Decimal("7.5")}, "<price>7.50</price>"),
        ({"day": datetime.date(2026, 1, 5)}, "<day>2026-01-05</day>"),
        ({"note": ("a", "b")}, "<note>b</note>"),
    ],
)
def test_values_are_written_as_the_schema_spells_them(bills, fields, expected):
    assert expected in bills.dumps(bill(bills, **fields))


@pytest.mark.parametrize(
    ("fields", "path"),
    [
        ({"amount": None}, "/bill/line[2]"),
        ({"amount": Decimal("NaN")}, "/bill/line[2]/amount"),
        ({"amount": Decimal("1E+999999999")}, "/bill/line[2]/amount"),
        ({"amount": True}, "/bill/line[2]/amount"),
        ({"amount": "1</amount><amount>2"}, "/bill/line[2]/amount"),
        ({"price": Decimal("7.555")}, "/bill/line[2]/price"),
        ({"note": "one text, not a list"}, "/bill/line[2]/note"),
        ({"note": ""}, "/bill/line[2]/note"),
        ({"note": [None]}, "/bill/line[2]/note"),
        ({"note": ["bell\x07"]}, "/bill/line[2]/note"),
        ({"tag": 5}, "/bill/line[2]/@tag"),
        ({"words": ["two words"]}, "/bill/line[2]/@words"),
    ],
)
def test_a_wrong_value_is_refused_with_its_path(bills, fields, path):
    with pytest.raises(bills.DocumentError) as raised:
        bills.dumps(bill(bills, **fields))
    (finding,) = raised.value.findings
    assert finding.path.startswith(path)
    assert finding.line is None


def test_an_object_of_another_class_is_refused(bills):
    with pytest.raises(bills.DocumentError, match=r"Expected Line but found dict.*/bill/line\[1\]"):
        bills.dumps(bills.Bill(line=[{"amount": 1}], count=1))


def test_a_subclass_is_written_as_its_base(bills):
    @dataclass(kw_only=True)
    class Mine(bills.Line):
        private: int = 0

    written = bills.dumps(bills.Bill(line=[Mine(amount=Decimal(1))], count=1))
    assert bills.loads(written).line == [bills.Line(amount=Decimal(1))]


def test_a_computed_field_can_wait_until_writing(bills):
    unfinished = bills.Bill(line=[bills.Line(amount=Decimal(1))])
    with pytest.raises(bills.DocumentError, match="count"):
        bills.dumps(unfinished)
    assert 'count="1"' in bills.dumps(replace(unfinished, count=1))


@given(text=XML_TEXT, amount=st.decimals(allow_nan=False, allow_infinity=False))
def test_any_text_and_amount_come_back(bills, text, amount):
    document = bill(bills, amount=amount, note=[text], tag=text)
    assert bills.loads(bills.dumps(document)) == document


def test_a_hint_does_not_outlive_its_value(bills):
    typed = f'<amount {XSI} xmlns:s="http://www.w3.org/2001/XMLSchema" xsi:type="s:int">1</amount>'
    document = bills.loads(f'<bill xmlns="urn:t" count="1"><line>{typed}</line></bill>')
    assert "xsi:type" in bills.dumps(replace(document, count=2))
    document.line[0].amount = Decimal("1.5")
    assert "<amount>1.5</amount>" in bills.dumps(document)


def test_dump_replaces_a_file_whole_or_not_at_all(bills, tmp_path, monkeypatch):
    path = tmp_path / "bill.xml"
    path.write_text("old")
    path.chmod(0o640)
    with pytest.raises(bills.DocumentError, match=r"bill\.xml"):
        bills.dump(bill(bills, amount=None), path)
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", lambda _: os.close(-1))
        with pytest.raises(OSError, match=r"bill\.xml"):
            bills.dump(bill(bills), path)
    assert [(p.name, p.read_text()) for p in tmp_path.iterdir()] == [("bill.xml", "old")]
    (tmp_path / "link.xml").symlink_to(path)
    bills.dump(bill(bills), tmp_path / "link.xml")
    stream = io.BytesIO()
    bills.dump(bill(bills), stream)
    assert path.read_bytes() == stream.getvalue() == bills.dumps(bill(bills)).encode()
    assert path.stat().st_mode & 0o777 == 0o640
