import re

from elementpath.regex import translate_pattern
from hypothesis import given
from hypothesis import strategies as st

from xsdpress.regex.matching_texts import generator_for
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
    generator = generator_for(((pattern,),))
    text = generator.draw(Rng(seed), seed % 7, 0, 40)
    other = generator.like("", len(text), len(text))
    assert len(other) == len(text)
    assert re.fullmatch(translate_pattern(pattern), text)
    assert re.fullmatch(translate_pattern(pattern), other)
