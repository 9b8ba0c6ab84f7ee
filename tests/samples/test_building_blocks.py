"""The entry points for documents that show one thing, and the parts under them."""

import pytest
from lxml import etree

from tests.projects import QUALIFIED, model_of
from tests.samples import oddities as x
from xsdpress.samples import NoSample, RouteStep, Sampler, near_misses, serialise


def test_candidates_reach_the_bounds_and_misses_pass_them(tmp_path):
    body = x.value("xs:decimal", minExclusive=0, maxInclusive=50, fractionDigits=2)
    sampler = Sampler(model_of(tmp_path, body))
    simple = sampler.schema.simple("T")
    candidates = sampler.values.candidates(simple)
    assert {"0.01", "50"} < set(candidates)
    assert all(0 < float(text) <= 50 for text in candidates)
    assert {"0", "50.01", "1.111"} < set(near_misses(sampler.values, simple))


def test_a_document_around_a_chain(tmp_path):
    model = model_of(tmp_path, x.ODDITIES["abstract-type"], QUALIFIED)
    chain = ["{urn:t}r", RouteStep("{urn:t}s", "Circle"), "{urn:t}radius"]
    root, target = Sampler(model).containing(chain, text="41")
    assert (target.text, target.getroottree().getroot()) == ("41", root)
    assert b'<s xsi:type="Circle">' in serialise(root)
    assert b"xmlns:xs=" not in serialise(root)
    assert model.validator.is_valid(etree.fromstring(serialise(root)))
    with pytest.raises(NoSample):
        Sampler(model).containing(chain, text="wide")


def test_an_added_element_with_no_namespace_stays_in_none(tmp_path):
    sampler = Sampler(model_of(tmp_path, x.root(""), QUALIFIED))
    root = sampler.subtree(sampler.schema.elements["{urn:t}r"])
    etree.SubElement(etree.SubElement(root, "plain"), "{urn:t}inner")
    tags = [node.tag for node in etree.fromstring(serialise(root)).iter()]
    assert tags == ["{urn:t}r", "plain", "{urn:t}inner"]
