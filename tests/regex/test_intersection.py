"""Texts for patterns that are inherited over several restrictions."""

import re
from itertools import product
from math import inf

import pytest
from lxml import etree

from tests.projects import model_of
from xsdpress.regex.matching_texts import intersecting_generator_for, needs_intersecting
from xsdpress.samples import make_sample

KINDS = [
    f"{area}\\.{kind}" for area in ("north", "south", "east") for kind in ("Oak", "Elm", "Yew")
]
STACKED = (
    (r"tree:wood\.[a-z]+\.[A-Za-z]+=[^=]+",),
    tuple(f".+\\.{kind}=.+" for kind in KINDS),
    (r".+=[A-Z]+/[^/]+",),
    (r".+\[[0-9]+\]",),
    (r".+\.east\.Yew=.+",),
)


def matches(groups, text):
    return all(any(re.fullmatch(pattern, text) for pattern in group) for group in groups)


@pytest.mark.parametrize("low, high", [(0, inf), (60, 60), (0, 24)])
def test_a_common_text_is_found_within_the_lengths(low, high):
    assert needs_intersecting(STACKED)
    text = intersecting_generator_for(STACKED).like("", low, high)
    assert matches(STACKED, text) and low <= len(text) <= high


def test_patterns_with_nothing_in_common_give_no_text():
    groups = (*STACKED, (r".+\.west\.Oak=.+",))
    assert intersecting_generator_for(groups).like("", 0, inf) is None


def test_a_text_is_found_for_just_the_lengths_that_have_one():
    patterns = ("(ab|b)*a?", "[ab]*bb[ab]*", "(a|bb)+", "([ab]{3})*", "a[ab]{2,5}")
    for groups in product([(pattern,) for pattern in patterns], repeat=3):
        generator = intersecting_generator_for(groups)
        for size in range(7):
            texts = [t for t in map("".join, product("ab", repeat=size)) if matches(groups, t)]
            assert generator.like("", size, size) in (texts or [None])


def test_a_sample_has_a_value_of_stacked_restrictions(tmp_path):
    types = ""
    for step, group in enumerate(STACKED):
        facets = "".join(f'<xs:pattern value="{pattern}"/>' for pattern in group)
        base = f"T{step - 1}" if step else "xs:token"
        types += (
            f'<xs:simpleType name="T{step}"><xs:restriction base="{base}">{facets}'
            "</xs:restriction></xs:simpleType>"
        )
    model = model_of(tmp_path, f'{types}<xs:element name="r" type="T4"/>')
    for kind in ("minimal", "random"):
        assert matches(STACKED, etree.fromstring(make_sample(model, "r", kind)).text)
