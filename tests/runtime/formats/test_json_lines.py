"""The lines of findings in a JSON text."""

import pytest

from xsdpress.runtime.findings import Finding
from xsdpress.runtime.formats.json.lines import with_lines

TEXT = b"""{"Order": {
  "Line": [
    {"Price": 1},
    {"{urn:a/b}Price": 2,
     "@xml:lang": "en"}
  ],
  "Note": "only one"
}}"""


@pytest.mark.parametrize(
    ("path", "line"),
    [
        ("/Order/Line[1]/Price", 3),
        ("/Order/Line[2]/Price", 4),
        ("/Order/Line[2]/@lang", 5),
        ("/Order/Line[3]", 2),
        ("/Order/Note[1]", 7),
        ("/Order/Absent", 1),
    ],
)
def test_a_path_leads_to_the_line_of_its_last_known_step(path, line):
    finding = Finding(severity="error", code="value.type", message="", path=path, file="a.json")
    assert [one.line for one in with_lines([finding], TEXT)] == [line]
