"""Occurrences that a validator gets wrong by itself."""

import itertools
import random
import re

import pytest

from tests.codegen.notation import MANY, V11, choice, derived, el, expanded, named, root, seq
from tests.equivalence import assert_round_trip
from tests.projects import package_of
from xsdpress.runtime.schema.automaton import Automaton
from xsdpress.runtime.schema.model import ComplexType, Element, Group, Schema

HEADS = el("h") + el("s", extra='substitutionGroup="h"')


def occurs(least, most):
    return f'minOccurs="{least}" maxOccurs="{most}"'


def head(least, most):
    return f'<~element ref="h" {occurs(least, most)}/>'


def document(names):
    children = ('<o xmlns="urn:o"/>' if name == "o" else f"<{name}/>" for name in names)
    return f"<r>{''.join(children)}</r>"


NEVER = el("a", extra=occurs(0, 0))
TWO_OTHERS = f'<~any processContents="skip" {occurs(2, 2)}/>'
MODELS = {
    "a prohibited element comes last": (seq(el("b"), NEVER), ["b"], ["ba"]),
    "a prohibited element is alone": (seq(NEVER), [""], ["a"]),
    "a prohibited branch": (choice(NEVER, el("b")), ["b"], ["", "a"]),
    "a counted head in a choice": (choice(el("b"), head(0, 2)), ["b", "hs"], ["hb"]),
    "an endless head in a choice": (choice(head(0, "unbounded"), el("b")), ["b", "hsh"], ["hb"]),
    "a list resumed after a wildcard": (
        seq(el("a", extra=MANY), f'<~any namespace="##other" processContents="lax" {MANY}/>'),
        ["aaoo"],
        ["aoa"],
    ),
    "an optional branch twice": (
        seq(el("c"), choice(el("b", extra=occurs(0, 1)), el("a", extra=MANY)), extra=occurs(0, 1)),
        ["cb", "caa"],
        ["cbb"],
    ),
    "a counted head after a list": (
        seq(el("a", extra=MANY), head(2, "unbounded")),
        ["ahs"],
        ["ah", "ahah"],
    ),
    "a counted wildcard": (seq(TWO_OTHERS, extra=occurs(0, 1)), ["", "xy"], ["x"]),
    "a counted group": (
        choice(el("b", extra=occurs(0, 2)), head(0, 2), el("c"), extra=occurs(1, 2)),
        ["bbhs"],
        ["bbhb"],
    ),
}


@pytest.mark.parametrize("version", ["", V11], ids=["1.0", "1.1"])
@pytest.mark.parametrize("name", MODELS)
def test_what_does_not_fit_is_refused_and_explained(tmp_path, name, version):
    content, valid, invalid = MODELS[name]
    package = package_of(tmp_path, expanded(HEADS + root(content)), version)
    for names in valid:
        assert_round_trip(package, document(names))
    for names in invalid:
        with pytest.raises(package.DocumentError) as raised:
            package.loads(document(names))
        assert {f.code.partition(".")[0] for f in raised.value.findings} == {"element"}


@pytest.mark.parametrize("version", ["", V11], ids=["1.0", "1.1"])
def test_a_restriction_can_prohibit_an_element(tmp_path, version):
    wide = named("Wide", seq(el("b"), el("a", extra=MANY)))
    narrow = derived("Narrow", "Wide", seq(el("b"), NEVER), "restriction")
    package = package_of(tmp_path, expanded(wide + narrow + el("r", "Narrow")), version)
    assert_round_trip(package, document("b"))
    assert [f.code for f in package.validate(document("ba").encode()).findings] == [
        "element.unknown"
    ]


def test_it_is_not_written_either(tmp_path):
    package = package_of(tmp_path, expanded(root(seq(TWO_OTHERS, extra=occurs(0, 1)))))
    loaded = package.loads(document("xy"))
    loaded.any_elements.pop()
    with pytest.raises(package.DocumentError):
        package.dumps(loaded)


def automaton_of(content):
    schema = Schema(
        namespace="", roots=(), prefixes={}, elements={}, attributes={}, types={}, named_types={}
    )
    return Automaton(schema, ComplexType(key="T", content=content))


def random_particle(chance, depth):
    """With the regular expression that says the same."""
    least = chance.choice((0, 1, 1, 2))
    most = chance.choice((max(least, 1), least + 1, least + 2, None))
    count = f"{{{least},{most or ''}}}"
    if depth == 2 or (depth and chance.random() < 0.5):
        tag = chance.choice("ab")
        return Element(key=tag, tag=tag, type="", min=least, max=most), tag + count
    kind = chance.choice(("sequence", "choice"))
    parts, patterns = zip(*(random_particle(chance, depth + 1) for _ in "12"), strict=True)
    pattern = ("|" if kind == "choice" else "").join(patterns)
    return Group(kind=kind, particles=parts, min=least, max=most), f"(?:{pattern}){count}"


@pytest.mark.parametrize("seed", range(30))
def test_the_automaton_agrees_with_a_regular_expression(seed):
    content, pattern = random_particle(random.Random(seed), 0)
    automaton = automaton_of(content)
    words = ["".join(w) for n in range(7) for w in itertools.product("ab", repeat=n)]
    assert [*filter(automaton.accepts, words)] == [w for w in words if re.fullmatch(pattern, w)]


def test_nested_counts_do_not_multiply_its_states():
    inner = Element(key="a", tag="a", type="", max=99)
    automaton = automaton_of(Group(kind="choice", particles=(inner,), max=999))
    state = automaton.start
    for _ in range(300):
        state = automaton.step(state, "a").state
    assert len(state) <= 4
