"""Round trips of random samples: of random content models, and of our own schemas."""

import random
from pathlib import Path

import pytest

from tests.codegen.notation import V11, choice, derived, el, expanded, named, seq
from tests.equivalence import assert_round_trip
from tests.peers import disagreement
from tests.projects import QUALIFIED, package_for, write_schema
from xsdpress.errors import InputError
from xsdpress.loader import read_model
from xsdpress.samples import make_sample

TYPES = {
    "a": "~int",
    "b": "~int",
    "c": "~string",
    "d": "Leaf",
    "e": "Leaf",
    "f": "~QName",
    "g": "Base",
}
OCCURS = ("", "", 'minOccurs="0"', 'maxOccurs="2"', 'minOccurs="0" maxOccurs="unbounded"')
WILDCARDS = ('namespace="##other" processContents="lax"', 'processContents="skip"')


def particle(chance, depth):
    occurs = chance.choice(OCCURS)
    if depth == 0 or (depth < 3 and chance.random() < 0.35):
        parts = [particle(chance, depth + 1) for _ in range(chance.randint(1, 3))]
        return chance.choice((seq, choice))(*parts, extra=occurs)
    if chance.random() < 0.1:
        return f"<~any {chance.choice(WILDCARDS)} {occurs}/>"
    name = chance.choice(list(TYPES))
    nillable = chance.choice(("", "", 'nillable="true"'))
    return el(name, TYPES[name], f"{OCCURS[2] if name == 'g' else occurs} {nillable}")


def random_schema(folder, seed):
    """The first of the seed's schemas that is unambiguous."""
    chance = random.Random(seed)
    while True:
        body = (
            named("Leaf", '<~attribute name="k" type="~int"/>')
            + named("Base", particle(chance, 0))
            + derived("More", "Base", particle(chance, 0))
            + el("r", "Base")
        )
        path = write_schema(folder, expanded(body), QUALIFIED + f" {V11}" * (seed % 4 == 0))
        try:
            return path, read_model(path)
        except InputError:
            continue


@pytest.mark.parametrize("seed", range(12))
def test_any_content_model_keeps_its_order(tmp_path, seed):
    path, model = random_schema(tmp_path, seed)
    package = package_for(path, tmp_path / "out")
    for sample in range(10):
        assert_round_trip(package, make_sample(model, "{urn:t}r", "random", sample))


@pytest.mark.parametrize("name", ["cbam", "ets"])
def test_our_schemas_give_the_objects_that_xsdata_does(tmp_path, name):
    source = Path(__file__).parents[2] / "schema" / name
    for file in source.glob("*.xsd"):
        (tmp_path / file.name).write_bytes(file.read_bytes())
    package, model = (
        package_for(tmp_path / f"{name}.xsd", tmp_path / "out"),
        read_model(source / f"{name}.xsd"),
    )
    samples = [
        make_sample(model, root, "random", seed)
        for root in model.schema.roots
        for seed in range(20)
    ]
    for sample in samples:
        assert_round_trip(package, sample)
    assert {disagreement(package, sample) for sample in samples} - {None} == {""}
