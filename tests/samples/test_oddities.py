"""Every kind of sample is valid for both validators, whatever the schema is like."""

import json

import pytest
from lxml import etree

from tests.projects import QUALIFIED, write_schema
from tests.samples import oddities as x
from xsdpress.loader import ReadOptions, read_model
from xsdpress.runtime.validation.engines.libxml2_compiling import compile_libxml2
from xsdpress.runtime.validation.engines.xmlschema_engine import compile_xmlschema
from xsdpress.samples import NoSample, Sampler, make_counter_examples, make_sample

KINDS = [("minimal", 0), ("complete", 0), ("random", 0), ("random", 1), ("random", 2)]


def model_for(folder, body, attributes=""):
    return read_model(write_schema(folder, body, attributes), ReadOptions(roots=["r"]))


def assert_valid_samples(model, kinds=KINDS):
    sampler, second = Sampler(model), compile_xmlschema(model.bundle)
    for kind, seed in kinds:
        data = sampler.document(model.schema.roots[0], kind, seed)
        assert b"ns0" not in data
        assert [error.reason for error in second.iter_errors(etree.fromstring(data))] == [], data
        if model.bundle.engine == "libxml2":
            compile_libxml2(model.bundle).assertValid(etree.fromstring(data))


@pytest.mark.parametrize("name", x.ODDITIES)
def test_samples_are_valid(tmp_path, name):
    assert_valid_samples(model_for(tmp_path, x.ODDITIES[name]))


@pytest.mark.parametrize("attributes", [QUALIFIED, 'targetNamespace="urn:t" xmlns="urn:t"'])
@pytest.mark.parametrize("name", ["abstract-type", "implied", "strict", "lax", "substitution"])
def test_samples_are_valid_in_a_namespace(tmp_path, name, attributes):
    assert_valid_samples(model_for(tmp_path, x.ODDITIES[name], attributes))


@pytest.mark.parametrize(
    ("name", "constraints"),
    [
        ("padded-number", {"minInclusive", "maxInclusive", "pattern", "type"}),
        ("money", {"totalDigits", "pattern", "missing-attribute"}),
        ("date-range", {"minExclusive", "maxExclusive"}),
        ("pattern-length", {"length", "pattern"}),
        ("pattern-long", {"minLength"}),
        ("uri", {"maxLength"}),
        ("list-length", {"length", "type"}),
        ("union-codes", {"enumeration"}),
        ("implied", {"fixed", "nil", "order", "too-many", "missing-element"}),
        ("recursion", {"choice", "unexpected-element", "unexpected-attribute", "unexpected-text"}),
        ("abstract-type", {"abstract"}),
        ("optional-key-field", {"key", "key-field"}),
        ("distinct-references", {"keyref", "unique"}),
        ("idref-pattern", {"id", "idref"}),
        ("less", {"assertion"}),
        ("facet", {"assertion"}),
        ("new-builtins", {"explicitTimezone", "type"}),
    ],
)
def test_counter_examples_are_refused_by_the_other_validator_too(tmp_path, name, constraints):
    model = model_for(tmp_path, x.ODDITIES[name])
    files, second = make_counter_examples(model), compile_xmlschema(model.bundle)
    entries = json.loads(files.pop("manifest.json"))["documents"]
    assert {entry["constraint"] for entry in entries} >= constraints
    assert [entry["file"] for entry in entries] == list(files)
    for entry in entries:
        tree = etree.fromstring(files[entry["file"]])
        assert not second.is_valid(tree), entry
        [node] = tree.xpath(entry["path"].partition("/@")[0])
        assert node.sourceline == entry["line"]


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (x.root(x.sequence(x.element("a", "Nothing"))) + x.NOTHING, "/r/a.*pattern a.*xp:example"),
        (x.element("r", "xs:ENTITY"), "DTD"),
        (x.root(x.asserted("false()")), r'assertion "false\(\)".*xp:example'),
        (x.root(x.sequence('<xs:element ref="r"/>')), "requires itself"),
        (x.root(x.choice()), "choice that has no branch"),
        (x.root(x.sequence('<xs:any namespace="urn:x"/>')), "strict xs:any"),
        (x.root(x.sequence(x.element("a", more=f'minOccurs="9999999" {x.MANY}'))), "minOccurs"),
        (x.element("r", "A") + x.complex_type("A", "", 'abstract="true"'), "abstract"),
        (x.root(x.attribute("a", "xs:IDREF", x.REQUIRED)), "an ID that some element has"),
        (x.value("xs:string", pattern="a{900000}"), "pattern"),
        (x.value("xs:string", minLength=2**31 - 1), "minLength"),
        (
            x.root(
                x.sequence(x.element("v", "xs:boolean", f'minOccurs="3" {x.MANY}')),
                x.identity("unique", "U", "v", "."),
            ),
            "xs:unique U",
        ),
    ],
)
def test_what_cannot_be_met_is_named(tmp_path, body, words):
    model = model_for(tmp_path, body)
    for kind in ("minimal", "complete", "random"):
        with pytest.raises(NoSample, match=words):
            make_sample(model, "r", kind)


def test_an_optional_element_is_left_out_if_mending_it_breaks_its_parent(tmp_path):
    body = """<xs:element name="r"><xs:complexType><xs:sequence>
      <xs:element name="a" minOccurs="0"><xs:complexType><xs:sequence>
        <xs:element name="b"><xs:complexType>
          <xs:attribute name="id" type="xs:int"/><xs:assert test="@id"/>
        </xs:complexType></xs:element>
      </xs:sequence><xs:assert test="not(b/@id)"/></xs:complexType></xs:element>
    </xs:sequence></xs:complexType></xs:element>"""
    model = model_for(tmp_path, body)
    assert len(etree.fromstring(make_sample(model, "r", "complete"))) == 0
