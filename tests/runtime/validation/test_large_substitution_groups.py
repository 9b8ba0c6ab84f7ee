"""Substitution groups so large that libxml2 is given their heads in choices of their own."""

import pytest
from lxml import etree

from tests.projects import model_of
from xsdpress.errors import InputError


def schema(other):
    members = "".join(f'<xs:element name="m{n}" substitutionGroup="head"/>' for n in range(210))
    return f"""<xs:element name="head"/>{members}<xs:element name="r"><xs:complexType>
      <xs:sequence><xs:choice maxOccurs="unbounded"><xs:element ref="head"/>{other}</xs:choice>
      <xs:choice><xs:element name="end"/></xs:choice></xs:sequence></xs:complexType></xs:element>"""


def test_members_stand_where_the_head_does(tmp_path):
    validator = model_of(tmp_path, schema('<xs:element name="x"/>')).validator
    assert validator.is_valid(etree.fromstring("<r><m9/><x/><head/><m200/><end/></r>"))
    assert not validator.is_valid(etree.fromstring("<r><end/></r>"))
    assert not validator.is_valid(etree.fromstring("<r><x/><end/><m9/></r>"))


def test_an_error_keeps_its_line(tmp_path):
    with pytest.raises(InputError, match=r"schema\.xsd:3"):
        model_of(tmp_path, schema('<xs:element ref="nowhere"/>'))
