"""An XSD 1.1 schema in its 1.0 form gets the verdicts that xmlschema alone gives."""

import random

import pytest

from tests.projects import QUALIFIED, XSI, model_of
from xsdpress.runtime.validation.lowering.declarations import ElementValidator
from xsdpress.runtime.validation.validator import Validator
from xsdpress.runtime.xml.parsing import parse

FIELDS = """<xs:sequence>
  <xs:element name="n" type="xs:decimal" minOccurs="0" maxOccurs="2" nillable="true"/>
  <xs:element name="i" type="xs:int" minOccurs="0" default="2"/>
  <xs:element name="s" type="xs:token" minOccurs="0"/>
  <xs:element name="d" type="xs:date" minOccurs="0"/>
  <xs:element name="e" type="xs:date" minOccurs="0"/>
  <xs:element name="b" type="xs:boolean" minOccurs="0"/>
  <xs:element name="p" minOccurs="0" maxOccurs="2"><xs:complexType><xs:simpleContent>
    <xs:extension base="xs:decimal"><xs:attribute name="u" type="xs:string"/></xs:extension>
  </xs:simpleContent></xs:complexType></xs:element>
</xs:sequence><xs:attribute name="a" type="xs:int" default="2"/>"""
NUMBERS = ["0", "-0.0", "2", "2.0", "+3", "-3", "0.1", "0.3", " 2 ", "0." + "0" * 400 + "1"]
DAYS = ["2026-01-01", "2026-01-02", "2026-01-02+14:00", "2026-01-01-12:00"]
VALUES = {
    "n": NUMBERS,
    "i": ["0", "2", "-3", "03", ""],
    "s": ["x", "xy", "x y", " x", "", "é"],
    "d": DAYS,
    "e": DAYS,
    "b": ["true", "false", "1", "0"],
    "p": NUMBERS,
}
COMPILED = [
    "if (t:n != 0 and not(t:s)) then true() else false()",
    "t:n eq 2 or empty(t:n)",
    "t:n > t:i",
    "t:i * 0.1 + 0.1 le 0.3",
    "t:i div @a = 1",
    "-t:i mod 2 = 1",
    "t:s = ('x', 'x y')",
    "t:s lt 'xy'",
    "starts-with(t:s, 'x') and string-length(t:s) gt 1",
    "contains(t:s, ' ') or ends-with(t:s, 'y')",
    "t:d lt t:e",
    "exists(t:d) = exists(t:e)",
    "@a = count(./t:p)",
    "t:p[@u = 'kg'][. > 0]",
    "t:p/@u != 'kg'",
    "not(../t:r/t:s eq 'x') and t:b",
    "t:b = true()",
    "t:b eq exists(t:s)",
    "sum(t:p) ge 2",
    "sum(t:p[@u = 'kg']) = t:n",
]
LEFT_TO_ELEMENTPATH = ["max(t:p) ge 2", "every $x in t:p satisfies $x gt 0", "count(*) lt 4"]


def without_lowering(model):
    validator = Validator(model.bundle, lambda: model.schema)
    validator.lowered = None
    return validator


def random_record(rng):
    children = []
    for name, values in VALUES.items():
        for _ in range(rng.choice([0, 1, 1, 1, 2] if name in "np" else [0, 1, 1, 1])):
            unit = rng.choice(["", ' u="kg"', ' u="t"']) if name == "p" else ""
            child = f"<{name}{unit}>{rng.choice(values)}</{name}>"
            is_nil = name == "n" and rng.random() < 0.1
            children.append('<n xsi:nil="true"/>' if is_nil else child)
    attribute = rng.choice(["", ' a="0"', ' a="1"', ' a="2"'])
    return f"<r{attribute}>{''.join(children)}</r>"


def records_of(content):
    return f"""<xs:element name="all"><xs:complexType><xs:sequence>
      <xs:element name="r" maxOccurs="unbounded">{content}</xs:element>
    </xs:sequence></xs:complexType></xs:element>"""


@pytest.fixture
def left_to_xmlschema(monkeypatch):
    """The elements that compiled code did not decide."""
    nodes = []
    errors = ElementValidator.errors

    def record(self, resolver, node):
        nodes.append(node)
        return errors(self, resolver, node)

    monkeypatch.setattr(ElementValidator, "errors", record)
    return nodes


@pytest.mark.parametrize("test", COMPILED + LEFT_TO_ELEMENTPATH)
def test_an_assertion_fails_on_the_same_elements(tmp_path, left_to_xmlschema, test):
    content = f'<xs:complexType>{FIELDS}<xs:assert test="{test}"/></xs:complexType>'
    model = model_of(tmp_path, records_of(content), f'{QUALIFIED} xmlns:t="urn:t"')
    rng = random.Random(0)
    records = "".join(random_record(rng) for _ in range(80))
    root = parse(f'<all xmlns="urn:t" {XSI}>{records}</all>').root
    refused = {error.node for error in model.validator.lowered.checks.errors(root)}
    assert (len(left_to_xmlschema) < 70) == (test in COMPILED)
    assert refused == {error.node for error in without_lowering(model).faults(root)}
    assert 0 < len(refused) < 80


def simple(base, facet):
    return f'<xs:simpleType><xs:restriction base="{base}">{facet}</xs:restriction></xs:simpleType>'


EVEN = simple("xs:int", '<xs:assertion test="$value mod 2 = 0"/>')
FREER_ALL = """<xs:complexType><xs:all><xs:element name="a" minOccurs="2" maxOccurs="3"/>
  <xs:element name="b" minOccurs="0"/></xs:all></xs:complexType>"""
NAMED_EVEN = EVEN.replace("<xs:simpleType", '<xs:simpleType name="Even"')


@pytest.mark.parametrize(
    ("content", "valid", "invalid"),
    [
        (EVEN, ["<r>2</r>", "<r> -2 </r>"], ["<r>3</r>", "<r>-3</r>", "<r>x</r>", "<r/>"]),
        (
            f"<xs:simpleType><xs:list>{EVEN}</xs:list></xs:simpleType>",
            ["<r>2 4</r>"],
            ["<r>2 3</r>"],
        ),
        (
            f'<xs:complexType><xs:attribute name="a">{EVEN}</xs:attribute></xs:complexType>',
            ["<r/>", '<r a="2"/>'],
            ['<r a="1"/>'],
        ),
        (
            simple("xs:date", '<xs:explicitTimezone value="required"/>'),
            ["<r>2026-01-01Z</r>", "<r>0000-01-01-03:00</r>"],
            ["<r>2026-01-01</r>", "<r>2026-02-30Z</r>"],
        ),
        (
            FREER_ALL,
            ["<r><a/><b/><a/></r>"],
            ["<r><a/><b/></r>", "<r><a/><a/><a/><a/></r>", "<r><a/><a/><b/><b/></r>", "<r/>"],
        ),
        (
            '<xs:complexType><xs:attribute name="q" type="xs:QName"/>'
            '<xs:assert test="count(@*) = 1"/></xs:complexType>',
            ['<r q="xsi:a"/>', '<r xmlns:p="urn:p" q="p:a"/>'],
            ["<r/>", '<r q="p:a"/>'],
        ),
        ("", ['<r xsi:type="Even">2</r>'], ['<r xsi:type="Even">1</r>']),
    ],
)
def test_small_and_large_documents_keep_their_verdicts(tmp_path, content, valid, invalid):
    model = model_of(tmp_path, records_of(content) + NAMED_EVEN)
    assert model.validator.lowered
    for record in valid + invalid:
        for before in ("", valid[0] * 1000):
            root = parse(f"<all {XSI}>{before}{record}</all>").root
            assert model.validator.is_valid(root) == (record in valid), record


def test_a_valid_document_does_not_need_xmlschema(tmp_path):
    model = model_of(tmp_path, records_of(EVEN))
    assert model.validator.is_valid(parse("<all><r>2</r></all>").root)
    assert "xmlschema" not in vars(model.validator)


def test_one_record_can_be_checked_by_itself(tmp_path):
    checks = model_of(tmp_path, records_of(EVEN)).validator.lowered.checks
    root = parse("<all><r>1</r><r>2</r></all>").root
    assert [[error.node for error in checks.errors(node)] for node in root] == [[root[0]], []]


def test_a_schema_with_no_1_0_form_is_left_to_xmlschema(tmp_path):
    alternative = '<xs:alternative test="@n" type="Counted"/>'
    counted = (
        '<xs:complexType name="Counted"><xs:attribute name="n" type="xs:int"/></xs:complexType>'
    )
    validator = model_of(tmp_path, records_of(alternative) + counted).validator
    assert validator.lowered is None
    assert not validator.is_valid(parse('<all><r n="x"/></all>').root)
