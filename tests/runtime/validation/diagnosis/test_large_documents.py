"""The shortcuts that a large document or a long list takes change no finding."""

import random
from difflib import get_close_matches

import pytest

from tests.benchmarks.dimensions import SCHEMA_1_0
from tests.projects import model_of
from xsdpress.runtime.language import Translator
from xsdpress.runtime.validation.diagnosis import diagnose, resuming
from xsdpress.runtime.validation.diagnosis.quoting import nearest
from xsdpress.runtime.xml.names import attributes_of
from xsdpress.runtime.xml.parsing import parse
from xsdpress.runtime.xml.prefixes import is_used, used_prefixes

HEAD = '<xs:element name="head" type="xs:int"/><xs:element name="item" type="Item"'
LATER_FAULTS = [
    "<item><code>a</code><mass>1,5</mass></item>",
    '<item n="x"><code>b</code></item>',
    "<item><mass>x</mass><day>y</day></item>",
    "<item><code>a</code></item>",
    "<use>nothing</use>",
    '<mark id="m"/><mark id="m"/><mark to="n"/>',
    "<counted><y>1</y></counted>",
]


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    schema = SCHEMA_1_0.replace('<xs:element name="item" type="Item"', HEAD)
    return model_of(tmp_path_factory.mktemp("large"), schema)


def findings(model, text, validate=None):
    parsed = parse(text)
    errors = model.validator.faults(parsed.root, 201)
    report = diagnose(model.schema, parsed, errors, Translator(), "", 200, validate=validate)
    return report.findings


@pytest.mark.parametrize(
    "start",
    [
        "",
        "<haed>x</haed>",
        "<head>1</head><other><inner/></other>",
        "<head>1</head><head>x</head>",
        "<text>a</text><head>1</head>",
        "<wrapper><head>1</head></wrapper>",
    ],
)
def test_resuming_after_an_unexpected_element_finds_what_inspection_does(model, monkeypatch, start):
    monkeypatch.setattr(resuming, "_FEW_ELEMENTS", 10)
    items = [f"<item><code>c{n}</code></item>" for n in range(20)]
    text = "\n".join(["<r>", start, *items, *LATER_FAULTS, "</r>"])
    copies = []

    def validate(root, limit):
        copies.append(root)
        return model.validator.faults(root, limit)

    resumed = findings(model, text, validate)
    assert copies
    assert resumed == findings(model, text)
    assert len(resumed) > len(LATER_FAULTS)


def test_a_keyref_sees_only_the_keys_of_its_own_scope(model):
    text = '<r><head>1</head><scope k="a" ref="a"/><scope k="b" ref="a"/></r>'
    assert [one.path for one in findings(model, text)] == ["/r/scope[2]/@ref"]


def test_the_nearest_names_are_those_of_difflib():
    rng = random.Random(0)
    words = ["".join(rng.choices("abcd", k=rng.randint(0, 7))) for _ in range(150)]
    options = list(dict.fromkeys(words))
    for word in words[:40]:
        for most, cutoff in ((1, 0.74), (3, 0.8), (3, 1)):
            wrong = word + rng.choice(["", "a", "e"])
            expected = get_close_matches(wrong, options, most, cutoff)
            assert nearest(wrong, options, most, cutoff) == expected


def test_many_attributes_are_read_in_order():
    node = parse("<a " + " ".join(f'a{n}="&amp;{n}"' for n in range(80)) + "/>").root
    assert attributes_of(node) == node.items()


def test_many_prefixes_are_found_as_few_are():
    prefixes = [f"p{n}" for n in range(40)] + ["a-p1", "p"]
    text = '<p1:a x="p2:b xp3:c 1-p4:d" p5:y="/p6:e[@p7:f]">p8 a-p1:g (p9:h) p10:p11:i</p1:a>'
    expected = {prefix for prefix in prefixes if is_used(prefix, text)}
    assert used_prefixes(prefixes, text) == expected
    assert "p4" in expected
    assert "p3" not in expected
