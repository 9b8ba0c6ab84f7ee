import re

import pytest
from click.testing import CliRunner

from tests.projects import model_of, write_schema
from xsdpress.cli import main
from xsdpress.samples import make_sample

BODY = """
<xs:complexType name="Party"><xs:sequence>
  <xs:element name="Name" type="xs:string"/>
  <xs:element name="Motto" type="xs:string" minOccurs="0"/>
</xs:sequence></xs:complexType>
<xs:element name="Bill"><xs:complexType><xs:sequence>
  <xs:element name="From" type="Party"/>
  <xs:element name="To" type="Party"/>
  <xs:choice>
    <xs:element name="Cash" type="xs:string"/><xs:element name="Card" type="xs:int"/>
  </xs:choice>
</xs:sequence><xs:attribute name="ref" type="xs:string"/></xs:complexType></xs:element>
"""
BILL = '<Bill ref="R-77"><From><Name>Mill</Name></From><To><Name>Inn</Name></To>\n{}</Bill>'


@pytest.fixture
def build(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_schema(tmp_path, BODY)

    def run(document, *arguments):
        (tmp_path / "real.xml").write_text(document, "utf-8")
        arguments = arguments or ("schema.xsd", "--package=p", "--out=out", "--example=real.xml")
        return CliRunner().invoke(main, ["build", "--only=samples,guides", *arguments])

    return run


def test_real_values_fill_samples_and_guides_and_the_rest_are_marked(build, tmp_path):
    assert build(BILL.format("<Card>4711</Card>")).exit_code == 0
    complete = (tmp_path / "out/samples/complete.xml").read_text()
    assert re.findall(r">(Mill|Inn|4711)<", complete) == ["Mill", "Inn", "4711"]
    assert 'ref="R-77"' in complete
    assert "<Card>4711" in (tmp_path / "out/samples/minimal.xml").read_text()
    guides = "".join(path.read_text() for path in (tmp_path / "out/guides/en").glob("*.md"))
    assert "Example: `Mill`<br>" in guides
    assert "Example: `Example motto` (placeholder)" in guides


def test_a_project_lists_its_examples(build, tmp_path):
    config = 'package = "p"\nschema = "schema.xsd"\nexamples = ["real.xml"]\n'
    (tmp_path / "xsdpress.toml").write_text(config)
    assert build(BILL.format("<Cash>coins</Cash>"), "--languages=en").exit_code == 0
    assert "<Cash>coins" in (tmp_path / "generated/samples/minimal.xml").read_text()


@pytest.mark.parametrize(
    ("document", "message"),
    [
        (BILL.format("<Card>x</Card>"), "real.xml:2: the example is not valid"),
        ("<Other/>", "real.xml:1: the example's root Other is no global element"),
        ("", "real.xml:1: The file is empty"),
    ],
)
def test_a_bad_example_stops_the_build(build, tmp_path, document, message):
    result = build(document)
    assert (result.exit_code, message in result.output) == (2, True)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("language", "value"),
    [("en", "Example motivo"), ("pt", "Exemplo de motivo"), ("hu", "[motivo]")],
)
def test_invented_values_follow_the_schemas_language(tmp_path, language, value):
    body = '<xs:element name="motivo" type="xs:string"/>'
    model = model_of(tmp_path, body, f'xml:lang="{language}"')
    assert f">{value}<" in make_sample(model, "motivo", "minimal").decode()


@pytest.mark.parametrize(("name", "unit"), [("Latitude", "DD"), ("NetWeight", "KGM"), ("N", "C62")])
def test_a_unit_suits_what_it_measures(tmp_path, name, unit):
    body = f"""<xs:element name="{name}"><xs:complexType><xs:simpleContent>
      <xs:extension base="xs:decimal"><xs:attribute name="unitCode" type="xs:token"/></xs:extension>
    </xs:simpleContent></xs:complexType></xs:element>"""
    assert f'unitCode="{unit}"' in make_sample(model_of(tmp_path, body), name, "complete").decode()


def test_a_large_complete_sample_has_no_empty_elements(tmp_path):
    links = "".join(f'<xs:element name="to{n}" type="T{n}" minOccurs="0"/>' for n in range(8))
    own = '<xs:element name="ID" type="xs:int" minOccurs="0"/>'
    types = "".join(
        f'<xs:complexType name="T{n}"><xs:sequence>{own}{links}</xs:sequence></xs:complexType>'
        for n in range(8)
    )
    model = model_of(tmp_path, f'<xs:element name="r" type="T0"/>{types}')
    assert b"/>" not in make_sample(model, "r", "complete")
