"""Elements of other trees, fragments, newer versions, and objects given to `validate`."""

from xml.etree import ElementTree

import pytest
from lxml import etree

from tests.projects import QUALIFIED, XSI, fresh_name, import_built, write_schema
from xsdpress.project.config import load_config

INCLUDED = """
<xs:group name="Extras"><xs:sequence><xs:element name="extra" minOccurs="0" form="unqualified">
  <xs:complexType><xs:attribute name="n" type="xs:int"/></xs:complexType>
</xs:element></xs:sequence></xs:group>"""
BODY = """
<xs:include schemaLocation="included.xsd"/>
<xs:complexType name="Address"><xs:attribute name="city" use="required"/></xs:complexType>
<xs:complexType name="Depot"><xs:complexContent><xs:extension base="Address">
  <xs:attribute name="gate" type="xs:int"/></xs:extension></xs:complexContent></xs:complexType>
<xs:complexType name="Spare"><xs:attribute name="n" type="xs:int"/>ASSERT</xs:complexType>
<xs:element name="order"><xs:complexType><xs:sequence>
  <xs:element name="from" type="Address" minOccurs="0"/>
  <xs:element name="to" type="Address" minOccurs="0"/>
  <xs:element name="line" maxOccurs="unbounded"><xs:complexType><xs:sequence>
    <xs:element name="n" type="xs:int" maxOccurs="unbounded"/>
    <xs:element name="kind" type="xs:QName" minOccurs="0"/>
  </xs:sequence><xs:attribute name="see" type="xs:IDREF"/></xs:complexType>
    <xs:unique name="once"><xs:selector xpath="*"/><xs:field xpath="."/></xs:unique>
  </xs:element>
  <xs:element name="prose" minOccurs="0"><xs:complexType mixed="true"/></xs:element>
  <xs:group ref="Extras"/>
  <xs:any namespace="urn:open" processContents="lax" minOccurs="0"/>
</xs:sequence></xs:complexType></xs:element>"""
RULES = """
from collections.abc import Iterator

from .bindings import Order
from .rulekit import Violation, rule


@rule("order.thirteen", "error", summary="No 13.", message="It is 13.")
def thirteen(order: Order) -> Iterator[Violation]:
    for line in order.line:
        if 13 in line.n:
            yield Violation(line, "n")
"""
ENVELOPE = f"""<e:Envelope xmlns:e="urn:e" xmlns:t="urn:t" xmlns:k="urn:k" {XSI}
><e:Body><!-- c -->
<t:order><t:to xsi:type="t:Depot"
  city="Faro"/><!-- c -->
<t:line><t:n>NUMBER</t:n>KIND</t:line></t:order>tail</e:Body></e:Envelope>"""


@pytest.fixture(scope="module", params=["", '<xs:assert test="true()"/>'], ids=["1.0", "1.1"])
def p(tmp_path_factory, request):
    folder = tmp_path_factory.mktemp("orders")
    write_schema(folder, INCLUDED, name="included.xsd")
    (folder / "rules.py").write_text(RULES)
    write_schema(folder, BODY.replace("ASSERT", request.param), QUALIFIED)
    settings = f'package = "{fresh_name()}"\nschema = "schema.xsd"\nonly = ["python"]'
    (folder / "xsdpress.toml").write_text(settings)
    return import_built(load_config(folder))


def envelope(library, number="1", kind=""):
    return library.fromstring(ENVELOPE.replace("NUMBER", number).replace("KIND", kind))


def findings(p, *arguments, **keywords):
    read = p.loads if isinstance(arguments[0], str) else p.load
    with pytest.raises(p.DocumentError) as raised:
        read(*arguments, **keywords)
    return [(one.code, one.path, one.line) for one in raised.value.findings]


@pytest.mark.parametrize("library", [etree, ElementTree])
def test_an_element_is_read_and_its_tree_is_left_unchanged(p, library):
    tree = envelope(library, " 1 ")
    before = library.tostring(tree)
    order = tree.find(".//{urn:t}order")
    assert p.load(order) == p.Order(to=p.Depot(city="Faro"), line=[p.OrderLine(n=[1])])
    assert p.load(order.find("{urn:t}line"), p.OrderLine) == p.OrderLine(n=[1])
    assert p.validate(order).ok
    assert library.tostring(tree) == before
    assert findings(p, library.ElementTree(tree))[0][0] == "document.kind"


def test_a_value_keeps_an_inherited_prefix_or_is_refused(p):
    kind = "<t:kind>k:a</t:kind>"
    assert p.load(envelope(etree, kind=kind)[0][1]).line[0].kind.text == "{urn:k}a"
    assert findings(p, envelope(ElementTree, kind=kind)[0][0])[0][0] == "xml.prefixes-lost"


@pytest.mark.parametrize(("library", "line"), [(etree, 5), (ElementTree, None)])
def test_a_finding_in_an_element_has_the_line_of_the_envelope(p, library, line):
    order = envelope(library, "x").find(".//{urn:t}order")
    assert findings(p, order) == [("value.type", "/order/line[1]/n[1]", line)]


def test_a_fragment_is_written_and_read_alone(p):
    line = p.OrderLine(n=[1], see="elsewhere")
    text = p.dumps(line, indent=None, declaration=False, prefixes=False)
    assert text == '<line xmlns="urn:t" see="elsewhere"><n>1</n></line>'
    assert p.loads(text, p.OrderLine) == line
    assert findings(p, text)[0][0] == "document.kind"
    assert findings(p, text, p.Address)[0][0] == "document.kind"


def test_a_fragment_is_validated_against_its_declaration(p):
    text = '<line xmlns="urn:t">\n<n>1</n><n>X</n></line>'
    assert findings(p, text, p.OrderLine) == [("value.type", "/line/n[2]", 2)]
    assert findings(p, text.replace("X", "1"), p.OrderLine)[0][0] == "key.duplicate"
    with pytest.raises(p.DocumentError, match=r"element\.missing"):
        p.dumps(p.OrderLine())


def test_an_unqualified_element_of_an_included_group_is_a_fragment_too(p):
    extra = p.loads(
        '<order xmlns="urn:t"><line><n>1</n></line><extra xmlns="" n="1"/></order>'
    ).extra
    assert p.dumps(extra, declaration=False) == '<extra n="1"/>\n'
    assert findings(p, '<extra n="x"/>', type(extra)) == [("value.type", "/extra/@n", 1)]


def test_a_class_of_several_elements_needs_a_name(p):
    with pytest.raises(TypeError, match="Pass name= with 'from' or 'to'"):
        p.dumps(p.Address(city="Faro"))
    with pytest.raises(ValueError, match="not written as 'via'"):
        p.dumps(p.Address(city="Faro"), name="via")
    depot = p.Depot(city="Faro", gate=2)
    text = p.dumps(depot, name="to", prefixes=False)
    assert 'xsi:type="Depot"' in text
    assert p.loads(text, p.Address) == p.loads(text, p.Depot) == depot
    assert p.validate(depot).ok


def test_a_type_that_no_element_has_takes_any_name(p):
    assert p.loads(p.dumps(p.Spare(n=1), name="part"), p.Spare) == p.Spare(n=1)
    assert findings(p, '<any n="x"/>', p.Spare) == [("value.type", "/any/@n", 1)]


def test_validate_runs_the_rules_on_an_object(p):
    assert p.validate(p.Order(line=[p.OrderLine(n=[1])])).findings == ()
    (finding,) = p.validate(p.Order(line=[p.OrderLine(n=(1,)), p.OrderLine(n=["13"])])).findings
    assert (finding.code, finding.path) == ("order.thirteen", "/order/line[2]/n[1]")
    assert finding.line is None
    assert [one.code for one in p.validate(p.Order()).findings] == ["element.missing"]


NEWER = """<order xmlns="urn:t" xmlns:o="urn:open" tier="gold">
<to city="Faro">
  <floor><a/></floor>
</to>
<o:early/>
<line><n unit="kg">NUMBER<why/></n></line>
<prose>one <b>bold</b>two</prose><o:kept a="1"><b/></o:kept></order>"""


@pytest.mark.parametrize("as_element", [False, True])
def test_what_is_undeclared_is_reported_and_left_out(p, as_element):
    text = NEWER.replace("NUMBER", "1")
    assert findings(p, text)
    skipped = []
    if as_element:
        order = p.load(etree.fromstring(text), on_unknown=skipped.append)
    else:
        order = p.loads(text, on_unknown=skipped.append)
    assert (order.to.city, order.line[0].n) == ("Faro", [1])
    assert order.prose.content == ["one two"]
    assert order.any_element.attributes == {"a": "1"}
    assert [(one.code, one.path, one.line) for one in skipped] == [
        ("attribute.unknown", "/order/@tier", 1),
        ("element.unknown", "/order/to/floor", 3),
        ("element.unknown", "/order/early", 5),
        ("attribute.unknown", "/order/line[1]/n[1]/@unit", 6),
        ("element.unknown", "/order/line[1]/n[1]/why", 6),
        ("element.unknown", "/order/prose/b", 7),
    ]


@pytest.mark.parametrize(
    ("number", "code"),
    [
        ("x", "value.type"),
        ("1<gap/>2", "element.in-value"),
        ("1</n></line><from city=''/><line><n>2", "element.order"),
    ],
)
def test_all_the_rest_must_be_valid(p, number, code):
    found = findings(p, NEWER.replace("NUMBER", number), on_unknown=lambda finding: None)
    assert [(one[0], one[2]) for one in found] == [(code, 6)]


def test_on_unknown_must_be_a_function(p):
    with pytest.raises(TypeError, match="on_unknown: expected a function"):
        p.loads(NEWER, on_unknown=[])
