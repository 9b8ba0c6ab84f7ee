"""The examples that a shared type has at each of its paths."""

from tests.docs.model.depot import built, reference_of
from xsdpress.docs.model import path_examples

BODY = """
<xs:element name="Trip"><xs:complexType><xs:sequence>
  <xs:element name="From" type="Place"/>
  <xs:element name="Leg"><xs:complexType><xs:sequence>
    <xs:element name="Via" type="Place"/></xs:sequence></xs:complexType></xs:element>
  <xs:element name="To" type="Place"/>
</xs:sequence></xs:complexType></xs:element>
<xs:complexType name="Place"><xs:attribute name="id" type="xs:ID" use="required"/></xs:complexType>
"""


def test_the_shortest_paths_keep_their_examples_when_there_is_no_room_for_all(
    tmp_path, monkeypatch
):
    reference = reference_of(built(tmp_path, BODY))
    assert list(path_examples.path_examples(reference)) == ["/Trip/To", "/Trip/Leg/Via"]
    monkeypatch.setattr(path_examples, "_MOST_CHARACTERS", 70)
    assert list(path_examples.path_examples(reference)) == ["/Trip/To"]
