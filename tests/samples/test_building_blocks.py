"""The entry points for documents that show one thing, and the parts under them."""

import re

import pytest
from elementpath.regex import translate_pattern
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.projects import QUALIFIED, model_of
from tests.samples import oddities as x
from xsdpress.regex.matching_texts import Patterns
from xsdpress.samples import NoSample, RouteStep, Sampler, near_misses, serialise
from xsdpress.samples.rng import Rng

_ATOMS = st.sampled_from(["a", "b", ".", r"\d", "[a-c]", "[^a]", r"\p{Lu}", r"[\w-[a-y]]", r"\."])
_PATTERNS = st.recursive(
    _ATOMS,
    lambda inner: st.one_of(
        st.builds("{}{}".format, inner, inner),
        st.builds("({}|{})".format, inner, inner),
        st.builds("({}){}".format, inner, st.sampled_from(["?", "*", "+", "{2}", "{1,3}", "{2,}"])),
    ),
    max_leaves=6,
)


@given(_PATTERNS, st.integers(0, 99))
def test_a_text_is_found_for_any_pattern_and_again_at_its_length(pattern, seed):
    patterns = Patterns(((pattern,),))
    text = patterns.draw(Rng(seed), seed % 7, 0, 40)
    other = patterns.like("", len(text), len(text))
    assert len(other) == len(text)
    assert re.fullmatch(translate_pattern(pattern), text)
    assert re.fullmatch(translate_pattern(pattern), other)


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
