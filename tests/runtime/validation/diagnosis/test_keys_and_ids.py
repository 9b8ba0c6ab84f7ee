"""The findings and the validator's verdict agree on typed keys and on IDs."""

from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.projects import model_of
from xsdpress.i18n.interface import translator
from xsdpress.runtime.validation.diagnosis import diagnose
from xsdpress.runtime.xml.parsing import parse

#: For each type, some distinct values, each in several spellings.
SPELLINGS = {
    "xs:string": [["a"], ["A"], [" a"]],
    "xs:token": [["a b", " a  b "], ["ab"]],
    "xs:boolean": [["true", "1"], ["false", "0"]],
    "xs:decimal": [["1", "1.0", "+01.00"], ["0", "+0.0", ".0"], ["10"]],
    "xs:float": [["1", "1e0", "1.00000001"], ["1.0000001"], ["INF"]],
    "xs:double": [["100", "1E2", "100.0"], ["100.00000001"], ["-INF"]],
    "xs:hexBinary": [["0aff", "0AFF", "0aFf"], ["0aff00"]],
    "xs:base64Binary": [["YWJj", "YW Jj"], ["ywjj"]],
    "xs:dateTime": [
        ["2030-05-01T01:00:00Z", "2030-05-01T01:00:00.0+00:00", "2030-04-30T22:00:00-03:00"],
        ["2030-05-01T01:00:00.5Z", "2030-05-01T01:00:00.50Z"],
        ["2030-05-01T01:00:00"],
    ],
    "xs:date": [["2030-05-01Z", "2030-05-01+00:00"], ["2030-05-02"]],
    "xs:time": [["12:00:00Z", "12:00:00.0+00:00"], ["12:00:01Z"]],
    "xs:duration": [["P1D", "PT24H"], ["P1Y", "P12M"], ["-P1D"]],
    "xs:QName": [["p:a", "q:a"], ["r:a"], ["a"]],
    "Numbers": [["1 2", "01  2"], ["2 1"]],
    "NumberOrWord": [["7", "07"], ["seven"]],
}
KEYED = """
<xs:simpleType name="Numbers"><xs:list itemType="xs:int"/></xs:simpleType>
<xs:simpleType name="NumberOrWord"><xs:union memberTypes="xs:int xs:token"/></xs:simpleType>
<xs:element name="index">
  <xs:complexType><xs:sequence>
    <xs:element name="count" type="xs:int"/>
    <xs:element name="key" type="{type}" maxOccurs="unbounded"/>
    <xs:element name="use" type="{type}" minOccurs="0" maxOccurs="unbounded"/>
  </xs:sequence></xs:complexType>
  <xs:key name="k"><xs:selector xpath="key"/><xs:field xpath="."/></xs:key>
  <xs:keyref name="r" refer="k"><xs:selector xpath="use"/><xs:field xpath="."/></xs:keyref>
</xs:element>
"""


@pytest.fixture(scope="module")
def keyed_model(tmp_path_factory):
    return cache(lambda name: model_of(tmp_path_factory.mktemp("keys"), KEYED.format(type=name)))


def index(keys, uses=()):
    children = [f"<key>{key}</key>" for key in keys] + [f"<use>{use}</use>" for use in uses]
    prefixes = 'xmlns:p="urn:one" xmlns:q="urn:one" xmlns:r="urn:two"'
    return f"<index {prefixes}><count>1</count>{''.join(children)}</index>"


def finding_codes(model, xml):
    parsed = parse(xml)
    errors = model.validator.faults(parsed.root)
    if not errors:
        return []
    report = diagnose(model.schema, parsed, errors, translator("en"), "", 50)
    return [finding.code for finding in report.findings]


@pytest.mark.parametrize("type_name", SPELLINGS)
@settings(max_examples=40)
@given(data=st.data())
def test_findings_and_verdict_agree_on_typed_keys(keyed_model, type_name, data):
    value_of = {text: i for i, texts in enumerate(SPELLINGS[type_name]) for text in texts}
    texts = st.sampled_from(list(value_of))
    keys = data.draw(st.lists(texts, min_size=1, max_size=3))
    uses = data.draw(st.lists(texts, max_size=2))
    known = {value_of[key] for key in keys}
    expected = ["key.duplicate"] * (len(keys) - len(known))
    expected += ["key.unknown" for use in uses if value_of[use] not in known]
    assert finding_codes(keyed_model(type_name), index(keys, uses)) == expected


def test_hexadecimal_keys_in_different_case_are_duplicates(keyed_model):
    assert finding_codes(keyed_model("xs:hexBinary"), index(["c0de", "C0DE"])) == ["key.duplicate"]


def test_a_reference_in_another_time_zone_holds_beside_a_duplicate(keyed_model):
    xml = index(["2031-07-09T08:00:00Z"] * 2, ["2031-07-09T10:00:00+02:00"])
    assert finding_codes(keyed_model("xs:dateTime"), xml) == ["key.duplicate"]


@pytest.mark.parametrize(
    ("type_name", "key", "same", "other"),
    [("xs:time", "12:00:00Z", "13:30:00+01:30", "13:30:00Z"), ("xs:decimal", "0", "-0.0", "-1")],
)
def test_a_reference_that_libxml2_alone_misses_holds(keyed_model, type_name, key, same, other):
    model = keyed_model(type_name)
    assert finding_codes(model, index([key], [same])) == []
    assert finding_codes(model, index([key], [same, other])) == ["key.unknown"]


LINKED = """
<xs:element name="link" type="xs:IDREF"/>
<xs:element name="page"><xs:complexType><xs:sequence>
  {first}
  <xs:element name="anchor" type="xs:ID"/>
  <xs:any processContents="{process}"/>
</xs:sequence></xs:complexType></xs:element>
"""


@pytest.mark.parametrize("first", ['<xs:element ref="link"/>', '<xs:any processContents="lax"/>'])
@pytest.mark.parametrize(
    ("process", "links", "expected"),
    [
        ("skip", ("top", "gone"), []),
        ("skip", ("gone", "top"), ["id.unknown"]),
        ("lax", ("top", "gone"), ["id.unknown"]),
    ],
)
def test_an_idref_counts_only_where_it_is_not_skipped(tmp_path, first, process, links, expected):
    model = model_of(tmp_path, LINKED.format(first=first, process=process))
    xml = "<page><link>{}</link><anchor>top</anchor><link>{}</link></page>".format(*links)
    assert finding_codes(model, xml) == expected
