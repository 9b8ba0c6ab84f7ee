"""Reading and writing where XSD 1.1, wildcards, xsi:type, fragments and streaming meet."""

import gzip
import io

import pytest

from tests.codegen.notation import (
    ANY,
    MANY,
    OPTIONAL,
    V11,
    attr,
    derived,
    el,
    expanded,
    named,
    root,
    seq,
)
from tests.projects import XSI, package_of

KINDS = (
    f'<~element name="kind" {MANY}><~alternative test="@k" type="Pair"/></~element>',
    el("free", "~anyType", OPTIONAL),
    el("bag", "Bag", MANY),
)
BODY = (
    root(seq(*KINDS))
    + named("Pair", seq(el("a"), el("b")) + attr("k"))
    + el("pair", "Pair")
    + named("Bag", seq(ANY))
    + derived("Purse", "Bag", seq(el("coin", "~int")), "restriction")
)
INDENTED = """<?xml version="1.0" encoding="UTF-8"?>
<r>
  <kind k="1">
    <a> x </a>
    <b/>
  </kind>
  <bag>
    <unknown>
      <pair>
        <a/>
        <b/>
      </pair>
    </unknown>
  </bag>
</r>
"""


@pytest.fixture(scope="module")
def p(tmp_path_factory):
    return package_of(tmp_path_factory.mktemp("combinations"), expanded(BODY), V11)


def test_layout_is_no_part_of_an_any_element_whose_type_has_no_text(p):
    document = p.loads(INDENTED)
    assert p.dumps(document) == INDENTED
    compact = p.dumps(document, indent=None)
    assert '<kind k="1"><a> x </a><b/></kind>' in compact
    assert "<unknown>\n      <pair><a/><b/></pair>\n    </unknown>" in compact
    assert p.loads(compact) == document == p.from_dict(p.to_dict(document))


def test_an_unknown_element_leaves_no_trace_in_an_any_element(p):
    newer = INDENTED.replace("<b/>", "<b/><c/>")
    assert p.loads(newer, on_unknown=lambda finding: None) == p.loads(INDENTED)


def test_iterload_gives_what_xsi_type_makes_an_object_of_the_class(p):
    purse = 'xsi:type="Purse"><coin>1</coin>'
    text = f"<r {XSI}><free {purse}</free><bag/><bag {purse}</bag><bag/></r>".encode()
    assert list(p.iterload(io.BytesIO(text), p.Purse)) == [p.Purse(coin=1)] * 2
    assert list(p.iterload(io.BytesIO(text), p.Bag)) == [p.Bag()] * 2


def test_the_header_keeps_the_schema_location_for_writing(p):
    text = f'<r {XSI} xsi:noNamespaceSchemaLocation="r.xsd"><bag/><bag/></r>'
    records = p.iterload(io.BytesIO(text.encode()), p.Bag)
    records.header.bag = records
    target = io.BytesIO()
    p.dump(records.header, target, indent=None, declaration=False)
    assert target.getvalue().decode() == text


def test_a_fragment_is_held_to_an_assertion_that_only_xmlschema_can_test(tmp_path):
    assertion = """<~assert test="every $n in tokenize(@v, ' ') satisfies $n ne 'no'"/>"""
    body = root(seq(el("line", "Line"))) + named("Line", attr("v") + assertion)
    p = package_of(tmp_path, expanded(body), V11)
    assert p.loads(p.dumps(p.Line(v="a b")), p.Line) == p.Line(v="a b")
    assert not p.validate(p.Line(v="a no")).ok


def test_a_local_element_of_another_namespace_is_written_every_time(tmp_path):
    child = el("c", "~int", 'targetNamespace="urn:other"')
    body = named("B", seq(ANY)) + derived("D", "B", seq(child), "restriction") + el("r", "D")
    p = package_of(tmp_path, expanded(body), V11)
    assert [p.loads(p.dumps(p.R(c=number))).c for number in (1, 2)] == [1, 2]


def test_a_mistaken_argument_is_named(p):
    with pytest.raises(TypeError, match='binary mode \\("wb"\\)'):
        p.dump(p.R(), io.StringIO())
    with pytest.raises(TypeError, match="a path or a binary file after the document, not R"):
        p.dump("r.xml", p.R())
    with pytest.raises(TypeError, match="root: expected a class of this package, found 'R'"):
        p.loads("<r/>", "R")
    assert p.loads("<r/>", p.R | p.Bag) == p.loads("<r/>", (p.R, p.Bag)) == p.R()


def test_a_compressed_file_is_called_so(p):
    data = gzip.compress(b"<r/>")
    for read in (p.load, lambda file: list(p.iterload(file, p.Bag))):
        with pytest.raises(p.DocumentError, match="compressed with gzip"):
            read(io.BytesIO(data))
