import pytest

from tests.docs.model.depot import BODY, built, chain, depot, reference_of, write_project
from xsdpress.docs.model.descriptions import Describer, first_sentence
from xsdpress.docs.model.tree import MOST_ROWS, unfold
from xsdpress.docs.pages.embeds import field_at
from xsdpress.docs.pages.snippets import SnippetChecker
from xsdpress.project.build import build
from xsdpress.runtime.language import Translator


@pytest.fixture(scope="module")
def reference():
    return reference_of(depot())


def said(reference, path):
    facts = Describer(reference, Translator()).facts(field_at(reference, path))
    return " | ".join(map(str, (facts.occurs, facts.kind, *facts.limits, *facts.notes)))


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("/Order/Buyer", "xsi:type may name another type: Carrier."),
        ("/Order/Line", "1 or more | section"),
        ("/Order/Line/@unit", "optional | text | kg when left out"),
        ("/Order/Line/Sku", "3 capital letters[A-Z]{3} | No two Line have the same Sku."),
        ("/Order/Cash", "if chosen | true or false"),
        ("/Order/Remark", 'xsi:nil="true"'),
        ("/Order/Wrapping", "Abstract: write Paper in its place."),
        ("/Order/Paper", "It can take the place of Order/Wrapping."),
        ("/Order/Crate/Crate", "text and elements | Recursive"),
    ],
)
def test_fields_are_described_truthfully(reference, path, words):
    assert words in said(reference, path)


def test_an_inherited_classification_is_said_to_depend_on_the_place(reference):
    name = field_at(reference, "/Order/Buyer/Name")
    assert (name.classifications, name.varies) == (["legal"], True)
    buyer, agent = unfold(reference, reference.roots[0]).children[:2]
    assert [node.children[0].classification for node in (buyer, agent)] == ["legal", None]


def test_a_type_is_described_once_and_knows_its_uses(reference):
    party = field_at(reference, "/Order/Agent").section
    assert [use.path for use in party.uses] == ["/Order/Buyer", "/Order/Agent"]
    assert party.derived[0].children[0].inherited_from is party


def test_every_example_is_one_that_the_schema_accepts(reference):
    fields = [e for e in reference.fields() if e.example and not e.is_attribute]
    assert field_at(reference, "/Order/Card") in fields  # No sample takes that branch.
    checker = SnippetChecker(reference)
    assert [(e.path, f) for e in fields for f in checker.errors(e.example, None)] == []


def test_links_stay_when_the_schema_grows(reference, tmp_path):
    lookalikes = "".join(
        f'<xs:complexType name="{name}"><xs:attribute name="a"/></xs:complexType>'
        for name in ("party", "PARTY", "Párty")
    )
    body = BODY.replace('<xs:element name="Order">', lookalikes + '<xs:element name="Order">')
    buyer = '<xs:element name="Buyer"'
    body = body.replace(buyer, '<xs:element name="New" type="Line"/>' + buyer)
    grown = reference_of(build(write_project(tmp_path, body=body)))
    before, after = ({(e.field.key, e.target) for e in r.fields()} for r in (reference, grown))
    assert before < after
    assert len({section.target.page.lower() for section in grown.sections}) == len(grown.sections)


def test_the_tree_grows_with_components_not_paths(tmp_path):
    def rows(node):
        return 1 + sum(map(rows, node.children))

    reference = reference_of(built(tmp_path, chain(20)))
    tree = unfold(reference, reference.roots[0])
    assert rows(tree) == 41 < MOST_ROWS
    assert [node.folded for node in tree.children] == [None, "elsewhere"]


def test_the_tree_offers_substitutes_in_place_of_an_abstract_element(reference):
    group = unfold(reference, reference.roots[0]).children[5]
    assert (group.item.kind, group.item.min) == ("choice", 0)
    assert [node.item.name for node in group.children] == ["Paper"]


def test_the_fields_of_a_mere_base_are_listed_where_a_document_has_them(tmp_path):
    body = """<xs:complexType name="Base"><xs:attribute name="id"/></xs:complexType>
    <xs:element name="Top"><xs:complexType><xs:complexContent><xs:extension base="Base">
    <xs:attribute name="own"/></xs:extension></xs:complexContent></xs:complexType></xs:element>"""
    paths = [field_doc.path for field_doc in reference_of(built(tmp_path, body)).primary_fields()]
    assert paths == ["/Top", "/Top/@id", "/Top/@own"]


def test_chosen_roots_limit_the_reference(tmp_path):
    body = chain(1) + '<xs:element name="Other" type="xs:int"/>'
    assert "Other" in reference_of(built(tmp_path, body)).elements
    assert "Other" not in reference_of(built(tmp_path, body, roots=("Top",))).elements


def test_a_schema_with_no_root_documents_its_types(tmp_path):
    result = built(tmp_path, chain(2).replace('<xs:element name="Top" type="T0"/>', ""))
    assert result.problems == ()
    assert b"E1x1" in result.files["site/en/type.t1.html"]
    assert b"E1x1" in result.files["guides/en/structure.md"]


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("One. Two.", "One."),
        ("A unit, e.g. MWh. Two.", "A unit, e.g. MWh."),
        ("See Art. 3 of it.\n\nTwo.", "See Art. 3 of it."),
    ],
)
def test_first_sentence(text, first):
    assert first_sentence(text) == first
