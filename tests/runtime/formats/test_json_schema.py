"""`json_schema` accepts the JSON form of every valid document, and refuses what it can tell."""

import json
import re
import subprocess
from decimal import Decimal

import pytest
from carbonxml import cbam
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from tests.codegen.notation import (
    MANY,
    NILLABLE,
    OPTIONAL,
    SHAPES,
    attr,
    choice,
    el,
    expanded,
    root,
    seq,
    simple,
)
from tests.projects import model_of, package_of
from tests.tools import require_tool
from xsdpress.runtime.formats.json_schema import regexes
from xsdpress.runtime.formats.json_schema.documents import json_schema
from xsdpress.runtime.formats.json_schema.numbers import decimal_text_keywords
from xsdpress.runtime.schema.model import Facets, SimpleType


def validator_of(folder, body):
    schema = json_schema(model_of(folder, expanded(body)).schema, "r", "r", "en")
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(json.loads(json.dumps(schema, ensure_ascii=False).encode()))


def restricted(base, *facets):
    return simple("V", base, *facets) + el("r", "V")


VALUES = {
    "codes": (restricted("~string", ("enumeration", "01")), ["01"], ["1", 1, " 01"]),
    "padded token": (restricted("~token", ("enumeration", "A")), ["A", " A\n"], ["B", "", " "]),
    "integer codes": (restricted("~int", ("enumeration", "7")), [7, "+07"], [8, "08", "x"]),
    "decimal codes": (restricted("~decimal", ("enumeration", "1.5")), ["1.50", 1.5], ["15", 2]),
    "length": (restricted("~string", ("length", "2")), ["ab", "😀😀"], ["a", "abc"]),
    "empty": (restricted("~string", ("maxLength", "0")), [""], ["a"]),
    "pattern": (restricted("~string", ("pattern", r"\d{2}|[a-z-[aeiou]]\$")), ["٣4", "b$"], ["a$"]),
    "anchors": (restricted("~string", ("pattern", "^a")), ["^a"], ["a", "^ab"]),
    "unsigned byte": (el("r", "~unsignedByte"), [0, 255, "+255", "-0"], [256, -1, "0256", 1.5]),
    "digits": (
        restricted("~decimal", ("totalDigits", "4"), ("fractionDigits", "2")),
        ["12.34", "0012.3400", "1234", "-.5"],
        ["1.234", "123.45", "10000", "1,5"],
    ),
    "float": (restricted("~float", ("maxInclusive", "1")), ["1.00000001", "1e0", "-5"], ["1.1", 2]),
    "negative digits": (restricted("~int", ("totalDigits", "1")), [-9, 9], [-10, 10]),
    "base64": (el("r", "~base64Binary"), ["", "AP 8=", "AA=="], ["A", "AB=="]),
    "date": (el("r", "~date"), ["2026-01-31", "2026-01-31Z"], ["31/01/2026", "2026-13-01", 2026]),
    "boolean": (el("r", "~boolean"), [True, False], ["yes", 2]),
    "hex": (restricted("~hexBinary", ("length", "1")), ["0a"], ["0a0b", "zz"]),
    "union": (
        '<~simpleType name="V"><~union memberTypes="~date ~int"/></~simpleType>' + el("r", "V"),
        ["2026-01-31", " 5 "],
        ["soon"],
    ),
    "list": (restricted("~NMTOKENS", ("maxLength", "2")), ["a b", " a  b"], ["a b c"]),
    "default": (el("r", "~int", 'default="3"'), [4, ""], ["x"]),
    "fixed": (el("r", "~decimal", 'fixed="1.0"'), ["1", ""], ["2"]),
    "nil": (el("r", "~int", NILLABLE), [None, 1], [{}]),
    "not nil": (el("r", "~int"), [{"@xsi:nil": "false", "#text": 1}], [None, {"#text": 1}]),
    "attributes": (
        root(attr("a", "~int", 'use="required"')),
        [{"@a": 1}, {"@a": 1, "@xsi:noNamespaceSchemaLocation": "r.xsd"}],
        [{}, {"@a": "x"}, {"@a": 1, "@b": 1}],
    ),
    "counts": (
        root(seq(el("a", extra='minOccurs="2" maxOccurs="3"'))),
        [{"a": ["", ""]}],
        [{}, {"a": [""]}, {"a": [""] * 4}, {"a": ["", ""], "b": ""}],
    ),
    "choice": (
        root(choice(el("a"), seq(el("b"), el("c")))),
        [{"a": ""}, {"b": "", "c": ""}],
        [{}, {"b": ""}, {"a": "", "b": "", "c": ""}],
    ),
    "repeated choice": (
        root(choice(el("a"), el("b"), extra='maxOccurs="unbounded"')),
        [{"a": [""], "b": [""], "#order": ["b", "a"]}],
        [{}],
    ),
    "optional group": (
        root(seq(seq(el("a"), el("b"), extra=OPTIONAL), el("c", extra=MANY))),
        [{}, {"a": "", "b": ""}],
        [{"a": ""}],
    ),
}


@pytest.mark.parametrize("name", VALUES)
def test_it_accepts_the_valid_and_refuses_the_invalid(tmp_path, name):
    body, valid, invalid = VALUES[name]
    validator = validator_of(tmp_path, body)
    assert [value for value in valid if not validator.is_valid({"r": value})] == []
    assert [value for value in invalid if validator.is_valid({"r": value})] == []


def test_xsi_type_chooses_the_definition(tmp_path):
    package = package_of(tmp_path, expanded(SHAPES + root(seq(el("s", "Shape")))))
    validator = Draft202012Validator(package.json_schema(package.R))
    assert validator.is_valid({"r": {"s": {"@xsi:type": "Disc", "id": 1, "radius": 1}}})
    assert not validator.is_valid({"r": {"s": {"@xsi:type": "Disc", "id": 1}}})
    assert not validator.is_valid({"r": {"s": {"@xsi:type": "Cube", "id": 1}}})
    assert not validator.is_valid({"r": {"s": {"id": 1, "radius": 1}}})


NUMBERS = st.from_regex(r"[+-]?([019]{1,3}(\.[0159]{0,3})?|\.[059]{1,2})", fullmatch=True)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(NUMBERS, NUMBERS)
def test_a_bound_on_a_text_agrees_with_arithmetic(bound, text):
    expected = {
        "min_inclusive": Decimal(text) >= Decimal(bound),
        "min_exclusive": Decimal(text) > Decimal(bound),
        "max_inclusive": Decimal(text) <= Decimal(bound),
        "max_exclusive": Decimal(text) < Decimal(bound),
    }
    for facet, is_valid in expected.items():
        bounded = SimpleType(key="V", builtin="decimal", facets=Facets(**{facet: bound}))
        assert Draft202012Validator(decimal_text_keywords(bounded)).is_valid(text) == is_valid


def test_javascript_reads_the_patterns_as_python_does():
    cases = [
        (r"[\^\-\]\\&|~]+", "^-]\\&|~"),
        (r"\p{Lu}\w*\.(a|b){2,}", "Éa😀.ab"),
        (r".\S\i\c", "😀éa-"),
        (r"a{0}()\*/ ", "*/ "),
    ]
    written = [(regexes.from_xsd((pattern,), is_ascii=False), text) for pattern, text in cases]
    assert all(re.search(pattern, text) for pattern, text in written)
    script = f"console.log({json.dumps(written)}.every(([p, t]) => new RegExp(p, 'u').test(t)))"
    done = subprocess.run([require_tool("node"), "-e", script], capture_output=True, text=True)
    assert done.stdout == "true\n", done.stderr


def test_it_has_labels_descriptions_and_codes_in_each_language():
    english = cbam.json_schema(cbam.CbamProducerDataPackage)["$defs"]
    portuguese = cbam.json_schema(cbam.CbamProducerDataPackage, lang="pt")["$defs"]
    assert english["DatasetStatus"]["enum"] == [status.value for status in cbam.DatasetStatus]
    assert english["Address"]["properties"]["Country"]["title"] == "Country"
    assert portuguese["Address"]["properties"]["Country"]["title"] == "País"
    assert english["DatasetStatus"]["anyOf"] != portuguese["DatasetStatus"]["anyOf"]
    with pytest.raises(TypeError, match="Address is not the class of a document"):
        cbam.json_schema(cbam.Address)
