from itertools import product
from math import inf

import pytest

from xsdpress.runtime.schema.automaton import Automaton
from xsdpress.runtime.schema.missing_children import MissingChildren, matching_tag
from xsdpress.runtime.schema.model import ComplexType, Element, Group, Schema
from xsdpress.runtime.schema.occurrences import excluded_by, is_emptiable, max_occurs, min_occurs

SCHEMA = Schema(
    namespace="", roots=(), prefixes={}, elements={}, attributes={}, types={}, named_types={}
)


def element(tag, **occurs):
    return Element(key=tag, tag=tag, type="xs:string", **occurs)


def group(kind, *particles, **occurs):
    return Group(kind=kind, particles=particles, **occurs)


def search(content):
    automaton = Automaton(SCHEMA, ComplexType(key="T", content=content))
    return MissingChildren(automaton, [matching_tag(SCHEMA, leaf) for leaf in automaton.leaves])


A, B, C = map(element, "abc")
A_OR_B_THEN_C = group("sequence", group("choice", element("a", min=2, max=2), B), C)


@pytest.mark.parametrize(
    "content",
    [
        A_OR_B_THEN_C,
        group("sequence", A, element("b", min=0), max=2),
        group("choice", group("sequence", A, A), A, C, min=2, max=2),
        group("all", A, element("b", min=0), min=0),
    ],
)
def test_counts_are_those_of_the_accepted_children(content):
    owner = ComplexType(key="T", content=content)
    candidates = (tags for length in range(6) for tags in product("abc", repeat=length))
    accepted = list(filter(Automaton(SCHEMA, owner).accepts, candidates))
    assert is_emptiable(content) == (() in accepted)
    for tag in "abc":
        counts = [tags.count(tag) for tags in accepted]
        assert (min_occurs(owner, tag), max_occurs(owner, tag)) == (min(counts), max(counts))


def test_an_unbounded_group_counts_only_what_it_holds():
    owner = ComplexType(key="T", content=group("sequence", A, max=None))
    assert (max_occurs(owner, "a"), max_occurs(owner, "b")) == (inf, 0)


def test_a_choice_excludes_its_other_branches():
    assert excluded_by(A_OR_B_THEN_C, "a") == {"b"}
    assert excluded_by(A_OR_B_THEN_C, "c") == set()


def test_the_fewest_missing_children_are_found():
    missing = search(A_OR_B_THEN_C)
    start = missing.automaton.start
    insertions, state = missing.before(start, "c")
    assert [missing.tags[one.leaf] for one in insertions] == ["b"]
    assert missing.before(state, "a") is None
    after_a = missing.automaton.after("a", start)
    assert [missing.tags[one.leaf] for one in missing.before_end(after_a, 9)] == ["a", "c"]


def test_an_omission_stays_in_its_branch():
    missing = search(A_OR_B_THEN_C)
    state = missing.after_omission(missing.automaton.after("a", missing.automaton.start))
    assert missing.automaton.step(state, "c")
    assert missing.automaton.step(state, "b") is None
