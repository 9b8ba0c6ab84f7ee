import xml.parsers.expat

import pytest

from tests.projects import model_of
from xsdpress.runtime.validation.diagnosis.positions import Positions
from xsdpress.runtime.xml.parsing import parse

BODY = """<xs:element name="r"><xs:complexType><xs:sequence>
  <xs:element name="once" minOccurs="0"/>
  <xs:choice maxOccurs="unbounded"><xs:element name="a"/><xs:element name="b"/></xs:choice>
</xs:sequence></xs:complexType></xs:element>"""
PROLOG = '<?xml version="1.0"?>\n<!DOCTYPE r [\n<!-- it\'s <a> -->\n<!ENTITY e "a > b">\n]>\n'
PART = '<a\n x=">"\n><!-- <b>\n --><![CDATA[<b>\n]]><?pi <b>?><c/>é&e;</a><b\n/>\n'


@pytest.fixture(scope="module")
def schema(tmp_path_factory):
    return model_of(tmp_path_factory.mktemp("places"), BODY).schema


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_lines_are_those_of_another_parser_even_past_65535(schema, ending):
    text = PROLOG + "<r>" + PART * 300 + "\n" * 66_000 + PART * 300 + "</r>"
    data = text.replace("\n", ending).encode()
    expected, expat = [], xml.parsers.expat.ParserCreate()
    expat.StartElementHandler = lambda *_: expected.append(expat.CurrentLineNumber)
    expat.Parse(data, True)
    parsed = parse(data)
    places = Positions(schema, parsed)
    assert [places.line(node) for node in reversed([*parsed.root.iter()])] == expected[::-1]


def test_an_attribute_has_its_own_line(schema):
    parsed = parse('<r\n xmlns:p="urn:p"\n x="y=\'1\'\n"\n p:x="2"><a/></r>')
    places = Positions(schema, parsed)
    assert [places.line(parsed.root, name) for name in ("x", "{urn:p}x", "absent")] == [3, 5, 1]


def test_paths_number_what_may_repeat_and_what_does(schema):
    parsed = parse("<r><once/><once/><a/><b/><a x='1'/></r>")
    places = Positions(schema, parsed)
    paths = [places.path(node) for node in parsed.root]
    assert paths == ["/r/once", "/r/once[2]", "/r/a[1]", "/r/b[1]", "/r/a[2]"]
    assert places.path(parsed.root[-1], "x") == "/r/a[2]/@x"


def test_elements_inside_entities_do_not_shift_the_others(schema):
    parsed = parse('<!DOCTYPE r [<!ENTITY e "<a/><a/>">]>\n<r>&e;\n<b/>\n<a/>\n<a/></r>')
    assert Positions(schema, parsed).line(parsed.root[2]) == 3
