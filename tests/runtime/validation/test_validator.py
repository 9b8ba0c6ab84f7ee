"""The quick check that writing uses must never accept what the full one refuses."""

from pathlib import Path

import carbonxml
import pytest

from tests.projects import model_of
from xsdpress.runtime.xml.parsing import parse

SAMPLES = Path(__file__).parents[3] / "generated/samples"


@pytest.mark.parametrize("form", carbonxml._package.schema_modules, ids=lambda form: form.name)
def test_it_accepts_the_samples_and_no_counter_example(form):
    def verdicts(pattern):
        paths = (SAMPLES / form.name).glob(pattern)
        return {form.validator.surely_accepts(path.read_bytes()) for path in paths}

    assert (verdicts("*.xml"), verdicts("invalid/*.xml")) == ({True}, {False})


@pytest.mark.parametrize("children", ['<e id="a"/><e id="a"/>', '<e id="a"/><e to="b"/>'])
def test_it_leaves_ids_to_the_full_one(tmp_path, children):
    ids = '<xs:attribute name="id" type="xs:ID"/>'
    refs = '<xs:attribute name="to" type="xs:IDREF"/>' if "to=" in children else ""
    inner = f'<xs:element name="e" maxOccurs="2"><xs:complexType>{ids}{refs}</xs:complexType>'
    content = f"<xs:complexType><xs:sequence>{inner}</xs:element></xs:sequence></xs:complexType>"
    validator = model_of(tmp_path, f'<xs:element name="r">{content}</xs:element>').validator
    document = f"<r>{children}</r>".encode()
    assert validator.is_valid(parse('<r><e id="a"/></r>').root)
    assert not validator.is_valid(parse(document).root)
    assert not validator.surely_accepts(document)
