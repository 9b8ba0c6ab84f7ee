"""Whatever the edit: a direction that is called safe is safe, and a witness is a witness."""

import copy
import os
import random

import pytest
from lxml import etree

from tests.diff.random_schemas import disturb, edit, has_facet_twice, schema
from xsdpress.diff import Release, compare
from xsdpress.errors import InputError
from xsdpress.loader import read_model
from xsdpress.runtime.language import Translator
from xsdpress.samples import NoSample, make_sample

#: For a longer run: XSDPRESS_DIFF_SEEDS=2000 pytest tests/diff/test_random_edits.py
SEEDS = int(os.environ.get("XSDPRESS_DIFF_SEEDS", 40))


def compiled(path, root):
    """None for an incorrect schema."""
    if has_facet_twice(root):
        return None
    try:
        etree.XMLSchema(etree.fromstring(etree.tostring(root)))
        etree.indent(root)
        path.write_bytes(etree.tostring(root))
        return read_model(path)
    except (etree.XMLSchemaParseError, InputError):
        return None


def edited_pair(folder, rng):
    old = new = None
    while old is None:
        before = schema(rng)
        old = compiled(folder / "old.xsd", before)
    while new is None:
        after = copy.deepcopy(before)
        for _ in range(rng.choice([1, 1, 1, 2, 3])):
            edit(rng, after)
        new = compiled(folder / "new.xsd", after)
        if etree.tostring(after) == etree.tostring(before):
            new = None
    return old, new


def documents(model, rng):
    """Random samples, and valid documents that are a few odd steps away from them."""
    for seed in range(4):
        try:
            document = etree.fromstring(make_sample(model, "{urn:t}root", "random", seed))
        except NoSample:
            continue
        yield document
        for _ in range(80):
            if model.validator.is_valid(other := disturb(rng, document)):
                yield (document := other)


def check(folder, seed):
    rng = random.Random(seed)
    old, new = edited_pair(folder, rng)
    changes = compare(Release(old), Release(new), Translator(), ["root"])
    for direction, ours, theirs in (("documents", old, new), ("readers", new, old)):
        for witness in filter(None, (change.witnesses.get(direction) for change in changes)):
            assert ours.validator.is_valid(etree.fromstring(witness.xml))
            assert not theirs.validator.is_valid(etree.fromstring(witness.xml))
        if not any(direction in change.breaks for change in changes):
            for document in documents(ours, rng):
                faults = theirs.validator.faults(document)
                assert not faults, (direction, etree.tostring(document), faults)
    return changes


@pytest.mark.parametrize("seed", range(SEEDS))
def test_a_safe_direction_is_safe_and_a_witness_is_real(tmp_path, seed):
    check(tmp_path, seed)
