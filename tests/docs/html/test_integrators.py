"""What the site gives to those who work in another language than Python."""

import csv
import io
import shlex
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from lxml import etree

from tests.docs.html.bank import bank
from tests.docs.html.test_site import page
from tests.docs.model.depot import built, depot, noted, write_project
from tests.projects import XS
from tests.tools import require_tool
from xsdpress.docs.model.repetition import without_repetition
from xsdpress.project.build import build
from xsdpress.runtime.language import Text


def rows(result, name):
    text = result.files[f"site/downloads/{name}"].decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text)))


def sequence(name, content, more=""):
    return (
        f'<xs:element name="{name}"><xs:complexType><xs:sequence>{content}</xs:sequence>{more}'
        "</xs:complexType></xs:element>"
    )


def test_a_section_has_a_compact_table_of_its_fields():
    table = page("en/type.line.html").xpath("//table[@class='glance']/tbody/tr")
    assert [[cell.text_content() for cell in row] for row in table] == [
        ["@unit", "0..1", "text; kg when left out"],
        ["Sku", "1", "text; 3 capital letters"],
        ["Emissões", "1", "decimal number"],
        ["Grade", "0..1", "code: 01, 02"],
    ]


def test_the_xsd_source_has_its_groups_but_no_annotations_or_inner_sections(tmp_path):
    inner = sequence("Inner", '<xs:element name="Deep" type="xs:int"/>')
    body = (
        sequence("Top", f'{inner}<xs:group ref="Extra"/>')
        + f'<xs:group name="Extra">{noted("Noted.")}<xs:sequence>'
        '<xs:element name="More" type="xs:date"/></xs:sequence></xs:group>'
    )
    (code,) = page("en/element.top.html", built(tmp_path, body)).xpath(
        "//h2[@id='-source']/following-sibling::details[1]//code"
    )
    source = etree.fromstring(f'<all xmlns:xs="{XS}">{code.text_content()}</all>')
    assert source.xpath("//@name") == ["Top", "Inner", "Extra", "More"]
    assert "Noted." not in code.text_content()


def test_fields_and_codes_download_in_each_language():
    fields = {row["path"]: row for row in rows(depot(), "fields.pt.csv")}
    assert fields["/Order/Line/Emissões"]["description"] == "Emissões de carbono."
    assert (fields["/Order/Line"]["min"], fields["/Order/Line"]["max"]) == ("1", "unbounded")
    assert fields["Party/Name"]["first_paths"] == "/Order/Buyer/Name /Order/Agent/Name"
    assert [row["meaning"] for row in rows(depot(), "codes.en.csv")] == ["Spotless.", "Dented."]
    links = page("pt/samples.html").xpath("//a[@download]/@href")
    assert {"../downloads/fields.pt.csv", "../downloads/codes.pt.csv"} <= set(links)


def test_no_cell_can_become_a_formula(tmp_path):
    texts = ["=1+1", "+1+1", "-1+1", "@SUM(A1)"]
    codes = "".join(
        f'<xs:enumeration value="{text}">{noted(text, None, f"<xp:label>{text}</xp:label>")}'
        "</xs:enumeration>"
        for text in texts
    )
    body = sequence("Top", "", f'<xs:attribute name="a" type="C">{noted("=A1")}</xs:attribute>') + (
        f'<xs:simpleType name="C"><xs:restriction base="xs:string">{codes}</xs:restriction>'
        "</xs:simpleType>"
    )
    result = built(tmp_path, body)
    assert [row["code"] for row in rows(result, "codes.en.csv")] == [f"'{one}" for one in texts]
    for row in (*rows(result, "codes.en.csv"), *rows(result, "fields.en.csv")):
        assert not [cell for cell in row.values() if cell.startswith(tuple("=+-@"))]


@pytest.mark.parametrize("assertion", ["", '<xs:assert test="Count gt 0"/>'], ids=["1.0", "1.1"])
def test_the_command_on_the_validation_page_works_on_the_downloads(tmp_path, assertion):
    (tmp_path / "part.xsd").write_text(
        f'<xs:schema xmlns:xs="{XS}"><xs:simpleType name="Count">'
        '<xs:restriction base="xs:positiveInteger"/></xs:simpleType></xs:schema>'
    )
    top = sequence("Top", '<xs:element name="Count" type="Count"/>', assertion)
    result = built(tmp_path, f'<xs:include schemaLocation="part.xsd"/>{top}')
    validation = page("en/validation.html", result)
    (download,) = validation.xpath("//p[@class='files']/a/@href")
    folder = tmp_path / "reader"
    zipfile.ZipFile(io.BytesIO(result.files[f"site/{download[3:]}"])).extractall(folder)
    tool, *arguments = shlex.split(validation.xpath("//pre")[-1].text_content())
    assert tool == ("xmlschema-validate" if assertion else "xmllint")
    command = [
        Path(sys.executable).with_name(tool) if assertion else require_tool(tool),
        *arguments,
    ]
    for count, is_valid in (("1", True), ("x", False)):
        (folder / "document.xml").write_text(f"<Top><Count>{count}</Count></Top>")
        finished = subprocess.run(command, cwd=folder, capture_output=True)
        assert (finished.returncode == 0) == is_valid


def test_the_validation_page_lists_the_kinds_of_check_that_the_schema_has(tmp_path):
    def topics(result):
        return page("en/validation.html", result).xpath("//dl/div/dt/text()")

    always = ["Well-formed XML", "Names", "Structure and cardinality"]
    assert topics(depot()) == [
        *always,
        *("Choices", "Substitutes and derived types", "Nil", "Other elements and attributes"),
        *("Data types", "Code lists", "Formats", "Uniqueness and references"),
    ]
    attributes = '<xs:attribute name="id" type="xs:ID"/><xs:attribute name="v" fixed="1"/>'
    result = built(tmp_path, sequence("Top", "", attributes))
    assert topics(result) == [*always, "Data types", "Fixed values", "IDs"]
    assert topics(bank())[-1] == "Rules"


@pytest.mark.parametrize(
    ("of_field", "of_type", "kept"),
    [
        ("The buyer's delivery address.", "A delivery address.", [0]),
        ("Status of the processed invoice", "Type: status of the processed invoice", [1]),
        ("Who buys.", "A person or a company.", [0, 1]),
        ("Rate of 2010.", "Rate of 2011, before any taxes.", [0, 1]),
        ("", "A party.", [1]),
    ],
)
def test_near_identical_descriptions_are_not_both_shown(of_field, of_type, kept):
    texts = [Text(versions={"en": text} if text else {}) for text in (of_field, of_type)]
    assert without_repetition(*texts) == [texts[index] for index in kept]


def test_a_documents_page_describes_its_root_once():
    assert page("en/document.order.html").xpath("//main")[0].text_content().count("One order.") == 1


@pytest.mark.parametrize(
    ("file", "body", "title"),
    [
        ("pay.02.xsd", sequence("Document", '<xs:element name="Pay"/>'), "pay.02 Pay"),
        ("pay.02.xsd", '<xs:element name="Document" type="xs:int"/>', "pay.02"),
        ("Document.xsd", '<xs:element name="Document" type="xs:int"/>', "depot"),
        ("pay.02.xsd", '<xs:element name="Payment" type="xs:int"/>', "Payment"),
    ],
)
def test_the_title_is_never_just_document(tmp_path, file, body, title):
    write_project(tmp_path, body=body)
    (tmp_path / "schema.xsd").rename(tmp_path / file)
    settings = f'package = "depot"\nschema = "{file}"\nonly = ["site"]'
    result = build(write_project(tmp_path, files={"xsdpress.toml": settings}))
    assert page("en/index.html", result).xpath("string(//a[@class='brand'])") == title


def test_labels_stand_beside_names_in_the_guides(tmp_path):
    weight = f'<xs:element name="Wt">{noted("Heavy.", None, "<xp:label>Net|weight</xp:label>")}'
    content = '<xs:complexType><xs:attribute name="a"/></xs:complexType></xs:element>'
    guide = built(tmp_path, sequence("Top", weight + content)).files["guides/en/structure.md"]
    for text in ("### Wt · Net\\|weight", ")<br>Net\\|weight |", "# Net|weight: Heavy."):
        assert text in guide.decode()
