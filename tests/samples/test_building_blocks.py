"""The parts that samples and the diff's witnesses are both built from."""

import pytest
from lxml import etree

from tests.projects import QUALIFIED, model_of
from tests.samples import oddities as x
from xsdpress.samples import NoSample, Sampler, near_misses
from xsdpress.samples.builder.draft import Draft, ValueSlot


def test_candidates_reach_the_bounds_and_misses_pass_them(tmp_path):
    body = x.value("xs:decimal", minExclusive=0, maxInclusive=50, fractionDigits=2)
    sampler = Sampler(model_of(tmp_path, body))
    simple = sampler.schema.simple("T")
    candidates = sampler.values.candidates(simple)
    assert {"0.01", "50"} < set(candidates)
    assert all(0 < float(text) <= 50 for text in candidates)
    assert {"0", "50.01", "1.111"} < set(near_misses(sampler.values, simple))


def test_a_document_grows_around_an_outline(tmp_path):
    model = model_of(tmp_path, x.ODDITIES["abstract-type"], QUALIFIED)
    sampler = Sampler(model)
    outline = Draft("{urn:t}r", model.schema.elements["{urn:t}r"])
    shape = outline.add(Draft("{urn:t}s", type=model.schema.types["Circle"], given=True))
    radius = shape.add(Draft("{urn:t}radius", value=ValueSlot("41", pinned=True), given=True))
    data = sampler.written(sampler.grown(outline))
    assert b"<radius>41</radius>" in data
    assert b'<s xsi:type="Circle">' in data
    assert b"xmlns:xs=" not in data
    assert model.validator.is_valid(etree.fromstring(data))
    radius.value.set("wide")
    with pytest.raises(NoSample):
        sampler.grown(outline)


def test_an_added_element_with_no_namespace_stays_in_none(tmp_path):
    sampler = Sampler(model_of(tmp_path, x.root(""), QUALIFIED))
    root = Draft("{urn:t}r")
    root.add(Draft("plain")).add(Draft("{urn:t}inner"))
    tags = [node.tag for node in etree.fromstring(sampler.written(root)).iter()]
    assert tags == ["{urn:t}r", "plain", "{urn:t}inner"]
