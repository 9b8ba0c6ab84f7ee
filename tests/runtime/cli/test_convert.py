import csv
import io
import json
from types import SimpleNamespace

import pytest

from tests.codegen.constructs import CONSTRUCTS
from tests.codegen.notation import MANY, choice, el, expanded, root
from tests.equivalence import assert_equivalent
from tests.projects import XSI, model_of
from xsdpress.runtime.formats.json.from_xml import JsonBuilder
from xsdpress.runtime.formats.json.keys import package_root_key
from xsdpress.runtime.formats.json.parsing import read_json
from xsdpress.runtime.formats.json.to_xml import XmlBuilder
from xsdpress.runtime.language import Translator
from xsdpress.runtime.schema_set import SchemaSet
from xsdpress.runtime.xml.parsing import DEFAULT_LIMITS, parse
from xsdpress.samples import make_sample

XML = f"""<Order xmlns="urn:sales:2" {XSI}><Paid>1</Paid><Due xsi:nil="true"/>
<Line unit="kg"><Name/><Price>0.10000000000000000010</Price><Count>3</Count></Line></Order>"""
LINE = '{"Order": {"Line": [{"Name": "a", "Price": %s}]}}'


def there_and_back(schema, document):
    form = SimpleNamespace(roots=schema.roots, tags=set(schema.elements), schema=schema)
    package = SchemaSet((form,))
    tree = parse(document).root
    data = {package_root_key(package, tree.tag): JsonBuilder(schema).document(tree)}
    builder = XmlBuilder(package, Translator(), "f", DEFAULT_LIMITS)
    # Many programs do not keep the order of keys.
    text = builder.document(read_json(json.dumps(data, sort_keys=True).encode(), DEFAULT_LIMITS))
    return data, text, builder.findings


@pytest.mark.parametrize("name", CONSTRUCTS)
def test_nothing_is_lost(tmp_path, name):
    body, attributes, documents = CONSTRUCTS[name]
    model = model_of(tmp_path, expanded(body), attributes)
    samples = [
        make_sample(model, tag, "random", seed) for tag in model.schema.roots for seed in range(3)
    ]
    for document in [*documents, *samples]:
        _, text, findings = there_and_back(model.schema, document)
        assert findings == []
        assert model.validator.is_valid(parse(text).root)
        assert_equivalent(model.schema, document, text)


def test_order_is_spelt_out_only_when_it_is_not_the_schemas(tmp_path):
    schema = model_of(tmp_path, expanded(root(choice(el("a"), el("b"), extra=MANY)))).schema
    assert there_and_back(schema, "<r><a/><b/></r>")[0] == {"r": {"a": [""], "b": [""]}}
    assert there_and_back(schema, "<r><b/><a/><b/></r>")[0]["r"]["#order"] == ["b", "a", "b"]


def test_the_json_form(run):
    line = {"@unit": "kg", "Name": "", "Price": "0.10000000000000000010", "Count": 3}
    members = {"@xmlns:xsi": XSI.split('"')[1], "Paid": True, "Due": None, "Line": [line]}
    assert json.loads(run("convert", "-", stdin=XML).stdout) == {"Order": members}


@pytest.mark.parametrize(
    ("number", "written"),
    [("0.10000000000000000010", "0.10000000000000000010"), ("4e-9", "0.000000004"), ("1E2", "100")],
)
def test_json_numbers_are_exact(run, number, written):
    assert f"<Price>{written}</Price>" in run("convert", "-", stdin=LINE % number).stdout


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_json_in_any_unicode_encoding(run, encoding):
    text = '{"Order": {"Paid": null, "Line": {"Price": 1, "Name": "aço"}}}'
    result = run("convert", "-", stdin=text.encode(encoding))
    assert "\n  <Line>\n    <Name>aço</Name>\n    <Price>1</Price>" in result.stdout
    assert "Paid" not in result.stdout


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (
            '{"Order":\n{"Paid": true,}}',
            "in.json:2: error json.syntax Column 14: JSON allows no comma",
        ),
        (LINE % "1,5", "decimal point"),
        ('{"Order": {"Line": [{"Name": "a', "cut off"),
        ("", "The file is empty"),
        ("// note\n{}", "no comments"),
        ("```json\n{}\n```", "Remove the lines"),
        (b'{"Order":\n"a\xe7o"}', "in.json:2: error json.encoding The byte 0xE7"),
        (LINE % '1, "Price": 2', 'json.duplicate-key The key "Price" is given twice'),
        (
            LINE % '1, "unit": "kg"',
            'json.unknown-key The key "unit" is not known here.'
            ' Did you mean "@unit"?\n    /Order/Line[1]',
        ),
        ('{"Ordr": {}}', 'Did you mean "Order"?'),
        ("[]", "json.shape Expected an object with one key"),
        (LINE % "[1, 2]", "found an array.\n    /Order/Line[1]/Price"),
        (LINE % "true", "found true"),
        ('{"Order": {"Line": ["x"]}}', 'Expected an object, but found "x"'),
        ('{"Order": {"Paid": true, "#order": []}}', "0 of Paid, instead of 1"),
        ('{"Order": {"@xmlns:a b": "u"}}', "json.unknown-key"),
        (LINE % '"\\u0000"', "value.character"),
        (LINE % '"\\ud800"', "value.character"),
        (LINE % "NaN", "in.json: error value.type"),
        (LINE % "1e999999999", "in.json: error value.type"),
        (LINE % "null", "in.json: error element.missing"),
        ('{"Order": {"Line": [{"Price": 1}]}}', "before Price (/Order/Line[1]/Price)"),
        pytest.param("[" * 100_000, "limit.depth", id="deep"),
        ('<Order xmlns="urn:sales:2">\n<Paid>sim</Paid></Order>', "in.json:2: error value.type"),
    ],
)
def test_bad_input_names_the_place_and_leaves_the_output_alone(run, tmp_path, data, words):
    (tmp_path / "in.json").write_bytes(data if isinstance(data, bytes) else data.encode())
    (tmp_path / "out").write_text("old")
    result = run("convert", "in.json", "-o", "out")
    assert words in result.stderr
    assert (result.exit_code, result.stdout, (tmp_path / "out").read_text()) == (1, "", "old")


def test_the_name_of_the_output_chooses_the_form(run, tmp_path):
    assert run("convert", "-", "-o", "out.xml", stdin=XML).exit_code == 0
    assert "<Price>0.10000000000000000010</Price>" in (tmp_path / "out.xml").read_text()
    result = run("convert", "-", "-o", "gone/out.json", stdin=XML)
    assert result.exit_code == 2
    assert "out.json: No such file" in result.stderr


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@a", " =1", "\t1", "＝1"])
def test_text_like_a_formula_stays_text_and_a_number_a_number(run, order, name):
    order("a.xml", "-0.000000010", name=name)
    data = run("convert", "a.xml", "--to=csv").stdout_bytes
    assert data.startswith(b"\xef\xbb\xbfname,price,unit,paid\r\n")
    assert [*csv.reader(io.StringIO(data.decode()))][1] == [f"'{name}", "-0.000000010", "", ""]


def test_csv_with_decimal_commas(run):
    text = '{"Order": {"Paid": true, "Line": [{"@unit": "t", "Name": "1.5;\\"=x", "Price": 1.5}]}}'
    data = run("convert", "-", "--to=csv", "--decimal-comma", stdin=text).stdout_bytes
    assert data.endswith(b'paid\r\n"1.5;""=x";1,5;t;true\r\n')


def test_a_schema_with_no_rows_has_no_csv(run):
    result = run("convert", "-", "--to=csv", stdin='{"Letter": {"To": ""}}')
    assert (result.exit_code, result.stderr) == (
        2,
        "<stdin>: A Letter document has no CSV form. Use --to json.\n",
    )
