"""JSON becomes a valid tree and back without the command."""

import json

import carbonxml
import pytest
from carbonxml._runtime.formats.conversion import Converter

from tests.release.surface import DOCUMENTS, HERE

STORED = HERE / "recorded" / "cbam.json"


@pytest.fixture
def converter():
    package = carbonxml._package
    return Converter(package, "data", package.translator("en"), carbonxml.Limits())


def test_xml_becomes_a_dictionary(converter):
    tree = converter.read_xml((DOCUMENTS / "cbam.xml").read_bytes())
    assert converter.to_dict(tree) == json.loads(STORED.read_bytes())


def test_json_becomes_the_same_document(converter):
    tree = converter.read_json(STORED.read_bytes())
    assert carbonxml.loads(converter.to_xml(tree)) == carbonxml.load(DOCUMENTS / "cbam.xml")


def test_findings_about_json_have_no_lines_of_the_xml(converter):
    (root,) = json.loads(STORED.read_bytes())
    with pytest.raises(carbonxml.DocumentError) as raised:
        converter.read_json(json.dumps({root: {}}).encode())
    assert {(finding.file, finding.line) for finding in raised.value.findings} == {("data", None)}
