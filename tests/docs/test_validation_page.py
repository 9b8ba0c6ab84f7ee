"""What the site and the guides say of constraints, samples and counter-examples."""

import pytest
from lxml import html

from tests.docs.model.depot import noted, write_project
from xsdpress.docs.model.counter_examples import FAULTS
from xsdpress.project.build import build
from xsdpress.runtime.schema.values import SCALAR_FACETS
from xsdpress.samples.counterexamples.verdicts import _KINDS

BODY = f"""
<xs:element name="Fair"><xs:complexType><xs:sequence>
  <xs:element name="Stall" maxOccurs="9"><xs:complexType><xs:sequence>
    <xs:element name="Name" type="xs:string"/>
    <xs:element name="Sign" maxOccurs="2"><xs:complexType>
      <xs:attribute name="id" type="xs:int" use="required"/>
    </xs:complexType></xs:element>
  </xs:sequence><xs:attribute name="row" type="xs:int"/></xs:complexType></xs:element>
  <xs:element name="Winner" type="xs:string"/>
  <xs:element name="Badge"><xs:simpleType><xs:restriction base="xs:string">
    <xs:pattern value="(ab){{2}}"/></xs:restriction></xs:simpleType></xs:element>
  <xs:choice><xs:element name="Sun" type="xs:int"/><xs:element name="Rain" type="xs:int"/>
  </xs:choice>
  <xs:choice maxOccurs="9">
    <xs:element name="Pie" type="xs:int"/><xs:element name="Jam" type="xs:int"/>
  </xs:choice>
</xs:sequence></xs:complexType>
  <xs:key name="stalls">{noted("No two stalls share a name.")}
    <xs:selector xpath="t:Stall"/><xs:field xpath="t:Name"/></xs:key>
  <xs:keyref name="winner" refer="t:stalls">{noted("The winner has a stall.")}
    <xs:selector xpath="t:Winner"/><xs:field xpath="."/></xs:keyref>
  <xs:unique name="rows"><xs:selector xpath="./*"/><xs:field xpath="@row"/></xs:unique>
  <xs:unique name="signs"><xs:selector xpath="t:Stall/t:Sign"/><xs:field xpath="@id"/></xs:unique>
</xs:element>
"""
PAGE = "---\ntitle: Start\n---\n\n::: sample minimal.xml\n\n::: example /Fair/Stall\n"
SCENARIO = 'title = "Summer"\ndescription = "A small fair."\n[Fair]\nSun = 1\n'


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    config = 'counter-examples = true\nonly = ["site", "guides", "samples"]'
    own = {"pages/en/start.md": PAGE, "scenarios/summer.toml": SCENARIO}
    result = build(write_project(tmp_path_factory.mktemp("fair"), config, BODY, own))
    assert result.problems == ()
    return {name: data.decode(errors="replace") for name, data in result.files.items()}


def texts(files, page, xpath):
    return [one.text_content() for one in html.fromstring(files[f"site/{page}"]).xpath(xpath)]


def test_each_constraint_is_said_once_and_by_the_names_of_its_elements(files):
    assert texts(files, "en/validation.html", "//ul[@class='rules']/li/p") == [
        "No two stalls share a name.",
        "Stall/Name",
        "The winner has a stall.",
        "Fair/Winner: must match a Name in Stall.",
        "No two Stall have the same @row.",
        "No two Sign have the same @id.",
    ]
    assert "- No two stalls share a name.<br>[`Stall/Name`](" in files["guides/en/validation.md"]


def test_the_branches_of_a_repeated_choice_can_stand_together(files):
    assert texts(files, "en/validation.html", "//div[dt='Choices']/dd") == [
        "Alternatives do not stand together: see Sun, Rain."
    ]


def test_a_table_shows_a_value_for_a_pattern_that_has_no_words(files):
    assert texts(files, "en/element.fair.html", "//tr[td/a='Badge']/td[3]") == [
        "text; follows a pattern; for example abab"
    ]


@pytest.mark.parametrize(
    ("file", "count"),
    [
        ("site/en/start.html", 2),
        ("guides/en/start.md", 2),
        ("site/en/sample.summer.html", 1),
        ("guides/en/samples.md", 3),
    ],
)
def test_invented_values_are_marked_wherever_a_sample_is(files, file, count):
    assert files[file].count("invented values as placeholders") == count


def test_counter_examples_are_described_in_the_readers_language(files):
    row = "//div[dt='key-stalls.xml']/dd"
    assert texts(files, "pt/samples.html", row) == [
        "O valor deve ser único, mas aparece duas vezes./Fair/Stall[2]/Name"
    ]
    assert "| O valor não segue o padrão. | `/Fair/Badge` |" in files["guides/pt/samples.md"]


def test_every_kind_of_counter_example_has_words():
    assert {*_KINDS, *SCALAR_FACETS.values()} - {"repeated"} <= set(FAULTS)
