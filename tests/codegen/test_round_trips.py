import pickle

import pytest

from tests.codegen.constructs import CONSTRUCTS
from tests.codegen.notation import expanded
from tests.equivalence import assert_round_trip
from tests.projects import package_for, write_schema
from tests.runtime.formats.forms import assert_other_forms
from xsdpress.loader import read_model
from xsdpress.samples import make_sample


@pytest.mark.parametrize("name", CONSTRUCTS)
def test_nothing_is_lost(tmp_path, name):
    body, attributes, documents = CONSTRUCTS[name]
    path = write_schema(tmp_path, expanded(body), attributes)
    package = package_for(path, tmp_path / "out")
    for document in documents:
        loaded = assert_round_trip(package, document)
        assert package.dumps(pickle.loads(pickle.dumps(loaded))) == package.dumps(loaded)
        assert_other_forms(package, loaded)
    model = read_model(path)
    for root in model.schema.roots:
        for seed in range(5):
            sample = make_sample(model, root, "random", seed)
            assert_other_forms(package, assert_round_trip(package, sample))
