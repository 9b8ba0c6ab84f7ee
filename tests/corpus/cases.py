"""Tries a folder of cases: `python -m tests.corpus.cases FOLDER`.

A case is a folder with a `schema.xsd`. Its `doc.xml` must survive a round trip, its `bad.xml`
must be refused with a line, and a schema with neither must itself be refused.
"""

import sys
import warnings
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from tests.equivalence import assert_round_trip
from tests.projects import package_for
from xsdpress.errors import InputError


def run_case(case, out):
    good, bad = case / "doc.xml", case / "bad.xml"
    if not good.exists() and not bad.exists():
        with pytest.raises(InputError) as refused:
            package_for(case / "schema.xsd", out)
        return f"schema refused: {refused.value.cause}"
    package = package_for(case / "schema.xsd", out)
    assert {"minimal.xml", "complete.xml"} <= {path.name for path in (out / "samples").iterdir()}
    results = []
    if good.exists():
        assert "ns0" not in package.dumps(assert_round_trip(package, good.read_bytes()))
        results.append("round trip")
    if bad.exists():
        with pytest.raises(package.DocumentError) as refused:
            package.load(bad)
        assert all(f.line and "{" not in f.path for f in refused.value.findings)
        results += [f"{finding.code} at line {finding.line}" for finding in refused.value.findings]
    return ", ".join(results)


def main(folder):
    warnings.simplefilter("error")
    cases = sorted(path.parent for path in Path(folder).glob("*/schema.xsd"))
    assert cases, f"no cases in {folder}"
    for case in cases:
        with TemporaryDirectory() as out:
            print(f"{case.name}: {run_case(case, Path(out))}")


if __name__ == "__main__":
    main(*sys.argv[1:])
