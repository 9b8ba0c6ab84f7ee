"""Documents get the specification's verdict where libxml2 or xmlschema alone would give another."""

import pytest

from tests.equivalence import assert_round_trip
from tests.projects import write_schema
from tests.w3c.packages import built

from . import identities, new_in_1_1, simple_types, structures
from .notation import document

AS_1_1 = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning" vc:minVersion="1.1"'
BOTH_VERSIONS = simple_types.BOTH_VERSIONS | structures.BOTH_VERSIONS | identities.BOTH_VERSIONS
UNMARKED = BOTH_VERSIONS | identities.XSD_1_0 | new_in_1_1.CASES
MARKED_AS_1_1 = BOTH_VERSIONS | simple_types.XSD_1_1 | identities.XSD_1_1


def check(folder, case, marker):
    path = write_schema(folder, case.schema_body(), f"{case.attributes} {marker}")
    with built(path) as package:
        verdicts = {
            text: package.validate(document(text).encode()).ok
            for text in (*case.valid, *case.invalid)
        }
        assert [text for text, is_valid in verdicts.items() if is_valid] == list(case.valid)
        for text in case.valid:
            assert_round_trip(package, document(text))
        for text in case.invalid:
            with pytest.raises(package.DocumentError):
                package.loads(document(text))


@pytest.mark.parametrize("name", UNMARKED)
def test_a_schema_with_no_version(tmp_path, name):
    check(tmp_path, UNMARKED[name], "")


@pytest.mark.parametrize("name", MARKED_AS_1_1)
def test_a_schema_marked_as_1_1(tmp_path, name):
    check(tmp_path, MARKED_AS_1_1[name], AS_1_1)
