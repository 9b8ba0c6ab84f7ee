"""What each kind of sample holds, and how annotations steer it."""

import os
import subprocess
import sys

import pytest
from lxml import etree

from tests.projects import QUALIFIED, model_of, write_schema
from tests.samples import oddities as x
from xsdpress.errors import InputError
from xsdpress.project.config import SchemaConfig
from xsdpress.samples import Sampler, make_sample, make_samples


def noted(name, notes, type_="xs:string", more=""):
    annotation = f"<xs:annotation><xs:appinfo>{notes}</xs:appinfo></xs:annotation>"
    return f'<xs:element name="{name}" type="{type_}" {more}>{annotation}</xs:element>'


def example(text, more=""):
    return f"<xp:example {more}>{text}</xp:example>"


def tree(folder, body, kind="complete"):
    return etree.fromstring(make_sample(model_of(folder, body), "r", kind))


def test_layout(tmp_path):
    fields = x.sequence(noted("a", example("Açaí")), x.element("b", more=x.OPTIONAL))
    model = model_of(tmp_path, x.root(fields + x.attribute("c")), QUALIFIED)
    assert make_sample(model, "{urn:t}r", "minimal").decode() == (
        '<?xml version="1.0" encoding="UTF-8"?>\n<r xmlns="urn:t">\n  <a>Açaí</a>\n</r>\n'
    )
    complete = etree.fromstring(make_sample(model, "{urn:t}r", "complete"))
    assert (len(complete), complete.keys()) == (2, ["c"])


def test_examples_take_turns_and_a_kind_has_its_own(tmp_path):
    notes = (
        example("1") + example("2") + example("9", 'kind="minimal"') + "<xp:repeat>3</xp:repeat>"
    )
    body = x.root(x.sequence(noted("a", notes, more=x.MANY)))
    assert tree(tmp_path, body).xpath("a/text()") == ["1", "2", "1"]
    assert tree(tmp_path, body, "minimal").xpath("a/text()") == ["9"]


def test_the_outermost_path_wins(tmp_path):
    inner = x.complex_type("In", x.sequence(noted("v", example("own"))) + x.attribute("c"))
    middle = x.complex_type("Mid", x.sequence(noted("i", example("near", 'path="v"'), "In")))
    far = example("far", 'path="i/v"') + example("mark", 'path="i/@c"')
    fields = x.sequence(noted("a", far, "Mid"), x.element("b", "Mid"), x.element("d", "In"))
    found = tree(tmp_path, x.root(fields) + inner + middle)
    assert found.xpath("//v/text()") == ["far", "near", "own"]
    assert found.xpath("a/i/@c") == ["mark"]


@pytest.mark.parametrize("kind", ["minimal", "complete"])
def test_a_choice_takes_the_preferred_branch_or_the_first(tmp_path, kind):
    plain = x.choice(x.element("a"), x.element("b"))
    steered = x.choice(x.element("c"), noted("d", "<xp:prefer/>"))
    assert [n.tag for n in tree(tmp_path, x.root(x.sequence(plain, steered)), kind)] == ["a", "d"]


@pytest.mark.parametrize(
    ("field", "cause"),
    [
        (noted("b", example("many"), "xs:int"), "not a valid xs:int"),
        (noted("b", example("2"), "xs:int", 'fixed="1"'), 'fixed at "1"'),
        (noted("b", example("2", 'path="nowhere"')), 'nothing is at the path "nowhere"'),
    ],
)
def test_a_refused_example_is_an_error_even_where_no_sample_uses_it(tmp_path, field, cause):
    with pytest.raises(InputError, match=rf"schema\.xsd:3: .*{cause}"):
        tree(tmp_path, x.root(x.choice(x.element("a"), f"\n{field}")))


def test_the_complete_sample_shows_each_substitute(tmp_path):
    assert [node.tag for node in tree(tmp_path, x.ODDITIES["substitution"])] == ["one", "two"]


def test_values_are_guessed_from_names(tmp_path):
    names = {"ContactEmail": "string", "currency_code": "token", "Country": "string"}
    names |= {"NetAmount": "decimal", "StartDate": "date", "EndDate": "date"}
    fields = x.sequence(*(x.element(name, f"xs:{type_}") for name, type_ in names.items()))
    assert tree(tmp_path, x.root(fields)).xpath("*/text()") == [
        *("contact@example.com", "EUR", "PT", "1250.00", "2025-03-14", "2025-04-13")
    ]


def test_a_tangle_of_types_stays_readable_and_shows_every_field(tmp_path):
    def fields(number):
        links = (x.element(f"to{n}", f"T{n}", x.OPTIONAL) for n in range(12))
        return x.sequence(x.element(f"own{number}", more=x.OPTIONAL), *links)

    body = x.element("r", "T0") + "".join(x.complex_type(f"T{n}", fields(n)) for n in range(12))
    tags = [node.tag for node in tree(tmp_path, body).iter()]
    assert set(tags) >= {f"own{n}" for n in range(12)}
    assert len(tags) < 400


@pytest.mark.parametrize(
    ("name", "xpaths"),
    [
        ("all", ["*[1][self::a]", "*[1][self::c]", "b", "self::*[not(b)]"]),
        ("implied", ["a[@xsi:nil]", "a[not(@xsi:nil or node())]", "a[. = 2147483647]"]),
        ("abstract-type", ["s[@xsi:type='Box']", "s[@xsi:type='Circle']"]),
        ("substitution", ["one", "two"]),
        ("mixed", ["b/b", "text()[normalize-space()]", "i/following-sibling::b"]),
        ("lax", ["@*", "*[1]/*"]),
    ],
)
def test_random_documents_vary(tmp_path, name, xpaths):
    sampler = Sampler(model_of(tmp_path, x.ODDITIES[name]))
    trees = [etree.fromstring(sampler.document("r", "random", seed)) for seed in range(120)]
    namespaces = {"xsi": "http://www.w3.org/2001/XMLSchema-instance"}
    assert [p for p in xpaths if not any(t.xpath(p, namespaces=namespaces) for t in trees)] == []


def test_a_root_with_no_sample_is_a_warning_and_the_rest_is_given(tmp_path):
    model = model_of(tmp_path, x.holder("good", "") + x.holder("bad", x.choice()))
    config = SchemaConfig(file=tmp_path / "schema.xsd", folder=tmp_path)
    samples = make_samples(model, config)
    assert [one.file for one in samples.documents] == ["good-minimal.xml", "good-complete.xml"]
    assert ["no minimal sample of bad" in warning for warning in samples.warnings] == [True, False]


def test_hash_seeds_change_nothing(tmp_path):
    names = ("categories", "two-groups", "distinct-references", "mixed", "lax")
    paths = [write_schema(tmp_path, x.ODDITIES[name], name=f"{name}.xsd") for name in names]
    script = (
        "import sys, pathlib; from xsdpress import samples, loader\n"
        "for m in map(loader.read_model, map(pathlib.Path, sys.argv[1:])):\n"
        "    print([samples.make_sample(m, 'r', 'random', n) for n in range(4)])\n"
        "    print(samples.make_counter_examples(m))"
    )
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", script, *paths], env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "12"
    }
    assert len(outputs) == 1
