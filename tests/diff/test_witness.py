"""How a witness is built and written."""

from tests.diff.pairs import changes_of, element, restricted, root, sequence, simple, verdicts
from tests.diff.test_random_edits import check
from tests.projects import model_of
from tests.tools import needs_recent_libxml2
from xsdpress.diff.witness.writing import write_witness
from xsdpress.samples.builder.draft import Draft, ValueSlot
from xsdpress.samples.values import ValueFinder


def test_a_witness_shows_the_whitespace_in_a_value_and_moves_only_namespaces(tmp_path):
    values = ValueFinder(model_of(tmp_path, root("")).schema)
    draft = Draft("{urn:a&b}r")
    draft.add(Draft("{urn:a&b}v", value=ValueSlot('\t xmlns="urn:a&b"\n')))
    assert write_witness(values, draft, {"urn:a&b": "urn:c"}) == (
        '<r xmlns="urn:c">\n  <v>&#9; xmlns="urn:a&amp;b"&#10;</v>\n</r>'
    )


def test_a_required_recursion_ends_with_nil(tmp_path):
    def schema(length):
        content = sequence(element("v", type="V"), element("n", type="T", more='nillable="true"'))
        return (
            f'<xs:element name="r" type="T"/><xs:complexType name="T">{content}</xs:complexType>'
            + simple(restricted("string", maxLength=length))
        )

    assert verdicts(changes_of(tmp_path, schema(5), schema(4))) == ["length-changed D"]


@needs_recent_libxml2  # The random pair depends on which schemas it refuses.
def test_a_wanted_attribute_of_an_element_with_a_simple_type_gets_a_value(tmp_path):
    assert "identity-added" in [change.id for change in check(tmp_path, 121)]
