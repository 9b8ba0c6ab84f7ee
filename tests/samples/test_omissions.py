"""The warning about what a complete sample leaves out."""

from tests.projects import model_of
from xsdpress.project.config import SchemaConfig
from xsdpress.samples import make_sample, make_samples

IMPOSSIBLE = """<xs:simpleType name="Never"><xs:restriction base="xs:string">
  <xs:pattern value="[a-z]{2}"/><xs:minLength value="3"/></xs:restriction></xs:simpleType>"""


def warnings_of(folder, content, attributes="", types=""):
    model = model_of(
        folder,
        f"""{IMPOSSIBLE}{types}<xs:element name="r"><xs:complexType>
        <xs:sequence>{content}</xs:sequence>{attributes}</xs:complexType></xs:element>""",
    )
    config = SchemaConfig(file=folder / "schema.xsd", folder=folder)
    return model, make_samples(model, config).warnings


def test_fields_with_no_value_are_named_in_one_warning(tmp_path):
    attributes = "".join(f'<xs:attribute name="a{n}" type="Never"/>' for n in range(4))
    content = '<xs:element name="e" type="Never" minOccurs="0"/>'
    model, [warning] = warnings_of(tmp_path, content, attributes)
    assert "the complete sample of r leaves out r/@a0, r/@a1, r/@a2 and 2 more: no value" in warning
    said = []
    make_sample(model, "r", "complete", warn=said.append)
    assert said[0].startswith("the complete sample leaves out r/@a0")


def test_an_element_that_is_too_large_is_named(tmp_path):
    content = """<xs:element name="big" minOccurs="0"><xs:complexType><xs:sequence>
      <xs:element name="n" type="xs:int" minOccurs="3000" maxOccurs="3000"/>
    </xs:sequence></xs:complexType></xs:element>"""
    _, [warning] = warnings_of(tmp_path, content)
    assert warning.endswith("leaves out r/big: big needs more than 2,500 elements")


def test_a_sample_that_is_cut_short_says_so(tmp_path):
    types = '<xs:complexType name="T70"/>' + "".join(
        f'<xs:complexType name="T{n}"><xs:sequence>'
        f'<xs:element name="t" type="T{n + 1}" minOccurs="0"/></xs:sequence></xs:complexType>'
        for n in range(70)
    )
    _, [warning] = warnings_of(tmp_path, '<xs:element name="t" type="T0"/>', types=types)
    assert warning.endswith("or deeper than 60 levels")


def test_the_other_branch_of_a_choice_is_no_omission(tmp_path):
    content = '<xs:choice><xs:element name="a"/><xs:element name="b"/></xs:choice>'
    assert warnings_of(tmp_path, content)[1] == ()
