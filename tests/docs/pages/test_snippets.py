import pytest

from tests.docs.model.depot import built, depot, reference_of
from xsdpress.docs.pages.snippets import SnippetChecker

GAP = "<!-- … -->"
BUYER = "<Buyer><Name>A</Name></Buyer>"
LINE = "<Line><Sku>ABC</Sku><Emissões>1</Emissões></Line>"
ORDER = f"<Order>{BUYER}{LINE}<Cash>true</Cash></Order>"


@pytest.fixture(scope="module")
def checker():
    return SnippetChecker(reference_of(depot()))


@pytest.mark.parametrize(
    ("xml", "path"),
    [
        (ORDER, None),
        ('<?xml version="1.0"?>\n' + ORDER.replace("<Order>", '<Order xmlns="urn:t">'), None),
        (f"<Order>{GAP}<Card>2026-01-15</Card></Order>", None),
        (f"<Order>{BUYER}<!-- ... --></Order>", "/Order"),
        (LINE, "/Order/Line"),
        (LINE, "/Order"),
        (f"<Sku>ABC</Sku>{GAP}<Grade>01</Grade>", None),
        (f"<Sku>{GAP}</Sku>", None),
        ("<t:Name>A<!-- a remark -->B</t:Name>", None),
        ('<Remark xsi:nil="true"/>', None),
        ('<Buyer xsi:type="Carrier"><Name>A</Name><Fleet>3</Fleet></Buyer>', None),
        ("<Paper>brown</Paper>", "/Order"),
        ("<Crate>text<Crate/></Crate>", None),
        (f'<Order>{GAP}<x:y xmlns:x="urn:x"><z/></x:y></Order>', None),
    ],
)
def test_accepted(checker, xml, path):
    assert checker.errors(xml, path) == []


@pytest.mark.parametrize(
    ("xml", "path", "cause"),
    [
        ("<Invented/>", None, "there is no element Invented"),
        (f"<Line>{GAP}<Grad>01</Grad></Line>", None, "no element called Grad. Did you mean Grade?"),
        ("<Line><Sku>ABC</Sku></Line>", None, "Line lacks the required element Emissões"),
        ("<Line><Sku>ABC</Sku><!-- a remark --></Line>", None, "Mark what is left out"),
        (f"<Grade>01</Grade>{GAP}<Sku>ABC</Sku>", None, "Sku is out of order in Line"),
        (
            f"<Cash>true</Cash>{GAP}<Card>2026-01-15</Card>",
            None,
            "Card or Cash (line 1 of the block)",
        ),
        ("<Grade>1</Grade>", None, 'not one of the codes of Grade. Expected: "01"'),
        ("<Emissões>1,5</Emissões>", None, "Use a point for decimals"),
        (f'<Line units="t">{GAP}</Line>', None, "no attribute called units. Did you mean unit?"),
        (f"{LINE.replace('<Sku>ABC</Sku>', GAP)}{LINE.replace('<Sku>ABC</Sku>', '')}", None, "Sku"),
        ("<Line>...</Line>", None, "holds only elements"),
        ('<Name xsi:nil="true"/>', None, "cannot have xsi:nil"),
        ('<Buyer xsi:type="Line"/>', None, "xsi:type"),
        ("<Wrapping/>", "/Order", "no element called Wrapping"),
        (ORDER.replace("<Order>", '<Order xmlns="urn:old">'), None, 'namespace "urn:t"'),
        (ORDER.replace(LINE, LINE * 2), None, "OneLineEach"),
        (LINE * 2, None, '"ABC" occurs twice'),
        (LINE, "/Order/Buyer", "no element Line at /Order/Buyer"),
        (LINE, "/Order/Gone", "no field /Order/Gone"),
        ("<Line><Sku></Line>", None, "Sku"),
        ("just words", None, "no element here"),
    ],
)
def test_refused(checker, xml, path, cause):
    assert cause in checker.errors(xml, path)[0].cause


def test_an_error_has_its_own_line(checker):
    assert checker.errors(f"<Line>\n{GAP}\n<Grade>9</Grade>\n</Line>\n", None)[0].line == 3
    assert checker.errors(ORDER.replace(LINE, f"\n{LINE}" * 2), None)[0].line == 3


def test_assertions_hold_in_a_fragment(tmp_path):
    body = """<xs:element name="Top"><xs:complexType><xs:sequence>
    <xs:element name="Span"><xs:complexType>
      <xs:attribute name="low" type="xs:int"/><xs:attribute name="high" type="xs:int"/>
      <xs:assert test="not(@low gt @high)"/>
    </xs:complexType></xs:element></xs:sequence></xs:complexType></xs:element>"""
    checker = SnippetChecker(reference_of(built(tmp_path, body)))
    assert checker.errors('<Span low="1" high="2"/>', None) == []
    assert "@low gt @high" in checker.errors('<Span low="3" high="2"/>', None)[0].cause


@pytest.mark.parametrize(("second", "causes"), [("2.50", ['"2.50" occurs twice']), ("2.05", [])])
def test_keys_are_compared_by_value(tmp_path, second, causes):
    body = """<xs:element name="Sizes">
      <xs:complexType><xs:sequence>
        <xs:element name="Size" type="xs:decimal" maxOccurs="unbounded"/>
      </xs:sequence></xs:complexType>
      <xs:unique name="u"><xs:selector xpath="Size"/><xs:field xpath="."/></xs:unique>
    </xs:element>"""
    checker = SnippetChecker(reference_of(built(tmp_path, body)))
    errors = checker.errors(f"<Size>2.5</Size><Size>{second}</Size>", None)
    assert [error.cause.partition(",")[0] for error in errors] == causes
