import random

import pytest
from lxml import etree

from xsdpress.runtime.schema.patterns.automaton import PatternAutomaton
from xsdpress.runtime.schema.patterns.characters import PatternError
from xsdpress.runtime.schema.patterns.parser import escape, parse


def libxml2_schema(pattern):
    return etree.XMLSchema(
        etree.XML(
            '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="v"><simpleType>'
            f'<restriction base="string"><pattern value="{pattern}"/></restriction>'
            "</simpleType></element></schema>"
        )
    )


@pytest.mark.parametrize(
    "pattern",
    [
        r"[a-c-[b]]+\d?",
        r"[^a\s]{1,2}|",
        r"(a?b){2,}",
        r"[-a^]\.?\W",
        r"\i\c*",
        r"\P{Ll}*a",
        "a{0}.$",
        r"\p{IsBasicLatin}\P{IsBasicLatin}",
    ],
)
def test_a_pattern_matches_what_libxml2_matches(pattern):
    rng = random.Random(0)
    texts = ["".join(rng.choices("aabbc1 .-^$éA_", k=rng.randrange(5))) for _ in range(3000)]
    schema = libxml2_schema(pattern)
    matched = set(filter(PatternAutomaton(parse(pattern)).matches, texts))
    assert matched
    assert matched == {text for text in texts if schema.validate(etree.XML(f"<v>{text}</v>"))}


@pytest.mark.parametrize("pattern", ["(a+)+b", "(a|aa)*b", "(a*)*b", r"(\w+ ?)+b"])
def test_a_pattern_that_makes_others_backtrack_is_matched(pattern):
    automaton = PatternAutomaton(parse(pattern))
    assert automaton.matches("a" * 5000 + "b")
    assert not automaton.matches("a" * 5000 + "!")


@pytest.mark.parametrize("pattern", ["(a", "a)", "[a", "a\\", r"\p{L", "[z-a]", "(" * 5000])
def test_a_malformed_pattern_is_refused(pattern):
    with pytest.raises(PatternError):
        parse(pattern)


def test_an_escaped_text_matches_itself():
    text = r"a\d|.?*+(){1}[^-]$"
    assert PatternAutomaton(parse(escape(text))).matches(text)
