"""xp:label: read from the schema, and translated through the catalogues."""

from pathlib import Path

import pytest

from tests.projects import write_schema
from xsdpress.i18n.catalogues import Catalogues
from xsdpress.loader import ReadOptions, read_model
from xsdpress.runtime.schema.model import ComplexType


def labelled(text):
    return f"<xs:annotation><xs:appinfo>{text}</xs:appinfo></xs:annotation>"


SCHEMA = f"""
<xs:element name="Wt" type="xs:int">{labelled("<xp:label> Net   weight </xp:label>")}</xs:element>
<xs:simpleType name="Id">{labelled("<xp:label>Identifier</xp:label>")}
  <xs:restriction base="xs:token"/>
</xs:simpleType>
<xs:element name="Box"><xs:complexType>
  <xs:sequence><xs:element ref="Wt"/><xs:element name="Nr" type="Id"/></xs:sequence>
  <xs:attribute name="c">
    {labelled('<xp:label>Colour</xp:label><xp:label xml:lang="pt">Cor</xp:label>')}
  </xs:attribute>
</xs:complexType></xs:element>"""


def test_a_label_is_translated_and_follows_a_reference_but_not_a_type(tmp_path):
    (tmp_path / "pt.po").write_text(
        'msgctxt "/Wt#label"\nmsgid "Net weight"\nmsgstr "Peso líquido"\n', "utf-8"
    )
    catalogues = Catalogues(tmp_path, ["en", "pt"])
    schema = read_model(write_schema(tmp_path, SCHEMA), ReadOptions(), catalogues).schema
    box = schema.types["/Box"]
    weight, number = box.elements()
    assert weight.label.versions == {"en": "Net weight", "pt": "Peso líquido"}
    assert box.attributes[0].label.versions == {"en": "Colour", "pt": "Cor"}
    assert not number.label
    assert [gap.wanted.context for gap in catalogues.gaps()] == ["Id#label"]


@pytest.mark.parametrize("name", ["cbam", "ets"])
def test_every_field_of_ours_has_a_label_that_its_siblings_lack(name):
    folder = Path(__file__).parents[2] / "schema" / name
    catalogues = Catalogues(folder / "locale", ["en", "pt"])
    schema = read_model(folder / f"{name}.xsd", ReadOptions(), catalogues).schema
    types = [type_ for type_ in schema.types.values() if isinstance(type_, ComplexType)]
    for fields in [schema.elements.values(), *([*t.elements(), *t.attributes] for t in types)]:
        for language in ("en", "pt"):
            labels = {field.label.versions[language] for field in fields}
            assert len(labels) == len({field.tag for field in fields}), labels
