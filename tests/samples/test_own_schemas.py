"""The samples of this repository, judged by the validator that did not vet them."""

import json
from pathlib import Path

import pytest
from lxml import etree

from xsdpress.loader import read_model
from xsdpress.project.config import load_config
from xsdpress.runtime.schema.model import ComplexType
from xsdpress.runtime.validation.engines.xmlschema_engine import compile_xmlschema
from xsdpress.samples import make_samples

SCHEMAS = load_config(Path(__file__).parents[2]).schemas


@pytest.mark.parametrize("config", SCHEMAS, ids=lambda config: config.name)
def test_samples_pass_and_counter_examples_fail_in_one_place(config):
    model = read_model(config.file)
    samples, second = make_samples(model, config), compile_xmlschema(model.bundle)
    assert samples.warnings == ()
    assert all(second.is_valid(etree.fromstring(sample.data)) for sample in samples.documents)

    entries = json.loads(samples.counter_examples["invalid/manifest.json"])["documents"]
    for entry in entries:
        tree = etree.fromstring(samples.counter_examples[f"invalid/{entry['file']}"])
        assert len({error.path for error in second.iter_errors(tree)}) == 1, entry

    owners = [found for found in model.schema.types.values() if isinstance(found, ComplexType)]
    elements = [*model.schema.elements.values(), *(e for t in owners for e in t.elements())]
    identities = {identity.name for element in elements for identity in element.identities}
    assert sum(e["constraint"] in ("unique", "key", "keyref") for e in entries) == len(identities)
