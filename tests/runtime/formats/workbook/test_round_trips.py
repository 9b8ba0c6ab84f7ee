"""XML to workbook to XML, for every kind of content, and what a workbook cannot hold."""

from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.codegen.notation import (
    ANY,
    MANY,
    NILLABLE,
    OPTIONAL,
    SHAPES,
    attr,
    choice,
    derived,
    el,
    expanded,
    named,
    seq,
    simple,
)
from tests.equivalence import assert_equivalent, schema_of
from tests.projects import QUALIFIED, package_for, write_schema
from tests.tools import require_tool
from tests.workbooks import (
    Book,
    assert_workbook_round_trip,
    blank_workbook,
    saved_again,
    to_workbook,
    to_xml,
)
from xsdpress.loader import read_model
from xsdpress.samples import make_sample

FEW = 'minOccurs="0" maxOccurs="3"'
BUILT_IN = (
    "decimal",
    "double",
    "long",
    "boolean",
    "date",
    "dateTime",
    "time",
    "gYear",
    "duration",
    "QName",
    "hexBinary",
)
TYPES = (
    SHAPES
    + named("Empty", "")
    + named(
        "Loose", seq(el("x", extra=OPTIONAL), el("y", "~int", FEW)) + attr("z", extra='default="1"')
    )
    + derived("Sized", "~string", attr("unit") + attr("n", "~int", 'fixed="1"'), kind="simple")
    + '<~simpleType name="Numbers"><~list itemType="~decimal"/></~simpleType>'
    + '<~simpleType name="Either"><~union memberTypes="~int ~date Code"/></~simpleType>'
    + simple("Code", "~string", *(("enumeration", code) for code in ("1", "01", " a", "", "(nil)")))
    + simple("Fixed", "~decimal", ("pattern", r"\d\.\d{3}"))
    + el("head", "Shape", 'abstract="true"')
    + el("disc", "Disc", 'substitutionGroup="head"')
    + el("ring", "Ring", 'substitutionGroup="head"')
    + named("Prose", seq(el("b", extra=MANY)), 'mixed="true"')
    + named("Open", seq(ANY) + '<~anyAttribute processContents="lax"/>')
    + named("Tree", seq(el("name"), el("tree", "Tree", OPTIONAL)))
)
CONTENTS = {
    "choices": seq(
        choice(el("a", "Loose"), seq(el("b"), el("c", "Empty", OPTIONAL))),
        choice(seq(el("d"), el("e")), seq(el("f"), el("d"))),
    ),
    "nils": seq(
        el("a", "~int", NILLABLE),
        el("b", "Loose", f"{NILLABLE} {OPTIONAL}"),
        el("c", "Sized", f"{NILLABLE} {FEW}"),
    ),
    "empties": seq(
        el("a", extra=OPTIONAL),
        el("b", "Loose", FEW),
        el("c", "Empty", FEW),
        el("d", "Sized", OPTIONAL),
        el("e", extra='default="x"'),
    ),
    "lists": seq(
        el("a", "Numbers", FEW), el("b", "Either", FEW), el("c", "Code", FEW), el("d", "Fixed", FEW)
    ),
    "types": seq(el("a", "Shape"), el("b", "Shape", FEW)),
    "substitutes": seq('<~element ref="head"/>', el("a"), f'<~element ref="head" {MANY}/>'),
    "groups": seq(
        seq(el("k"), el("v", "Loose", OPTIONAL), extra=FEW),
        choice(el("a"), el("b", "~int"), extra=FEW),
        el("c"),
        el("k"),
    ),
    "unordered": f"<~all>{el('a')}{el('b', 'Loose', OPTIONAL)}{el('c', '~date')}</~all>",
    "values": seq(*(el(name, f"~{name}", FEW) for name in BUILT_IN)),
}
OTHERS = {
    "texts": seq(el("s", extra=MANY), el("n", "~decimal", MANY)),
    "odd": seq(
        el("prose", "Prose", OPTIONAL), el("open", "Open", OPTIONAL), el("tree", "Tree", OPTIONAL)
    ),
    "pairs": seq(el("k"), el("v", "~int"), extra='maxOccurs="unbounded"'),
    "sealed": seq('<~any processContents="lax"/>'),
    "wide": seq(el("needed"), *(el(f"w{n}", "Wide", OPTIONAL) for n in range(60))),
}
TEXTS = [
    " ",
    "",
    "a\r\nb",
    "\ta",
    "=1+1",
    "'01",
    "+1",
    "#N/A",
    "(nil)",
    '"(nil)"',
    '""',
    '"',
    "_x0041_",
    "x005F_",
    '" ' * 2000 + ' "' * 2000,
    "<r>a</r>",
    "#values",
    "● a",
    "/texts/s|.",
    "😀",
]
NUMBERS = [
    "1.500",
    "-0",
    "007",
    ".5",
    "+1.500",
    "0.00001",
    "123456789012345",
    "1234567890123456.7",
    "12345.6789012",
    "100.00",
]


@pytest.fixture(scope="module")
def schema_path(tmp_path_factory):
    wide = named("Wide", seq(*(el(f"f{n}", extra=OPTIONAL) for n in range(60))))
    roots = (
        named(f"{name}Type", body) + el(name, f"{name}Type")
        for name, body in (CONTENTS | OTHERS).items()
    )
    return write_schema(
        tmp_path_factory.mktemp("varied"), expanded(TYPES + wide + "".join(roots)), QUALIFIED
    )


@pytest.fixture(scope="module")
def varied(schema_path):
    return package_for(
        schema_path, schema_path.parent / "out", roots=("texts", "odd", "pairs", "sealed", "wide")
    )


@pytest.fixture(scope="module")
def model(schema_path):
    return read_model(schema_path)


def texts_document(texts, numbers=()):
    strings = "".join(f"<s>{escape(text, {chr(13): '&#13;'})}</s>" for text in texts)
    return f'<texts xmlns="urn:t">{strings}{"".join(f"<n>{n}</n>" for n in numbers)}</texts>'


@pytest.mark.parametrize("root", CONTENTS)
def test_random_documents_come_back_equal(varied, model, root):
    for seed in range(10):
        assert_workbook_round_trip(varied, make_sample(model, f"{{urn:t}}{root}", "random", seed))


def test_awkward_texts_and_numbers_come_back_as_they_were_written(varied):
    written = to_xml(varied, assert_workbook_round_trip(varied, texts_document(TEXTS, NUMBERS)))
    assert all(f"<n>{number}</n>".encode() in written for number in NUMBERS)


@given(
    st.lists(
        st.lists(st.sampled_from(['"', " ", "(empty)", "a", "\n", "_x000D_ ", "\u00a0", "t:"])).map(
            "".join
        ),
        max_size=20,
    )
)
def test_any_text_comes_back(varied, texts):
    assert_workbook_round_trip(
        varied, texts_document(texts).replace("<texts", '<texts xmlns:t="urn:other"')
    )


def test_workbooks_that_libreoffice_saved_again_give_the_same(
    varied, model, tea, order_xml, tmp_path
):
    require_tool("soffice")
    # LibreOffice has one kind of line break.
    texts = texts_document([text for text in TEXTS if "\r" not in text], NUMBERS)
    values = make_sample(model, "{urn:t}values", "complete")
    documents = {"texts": (varied, texts), "values": (varied, values), "order": (tea, order_xml)}
    workbooks = {name: to_workbook(*pair) for name, pair in documents.items()}
    formulas = Book(workbooks["order"])
    formulas.put("Line|Price", "=0.1+0.2", row=3)
    formulas.put("Line|Note", '=IF(TRUE,"","a")', row=3)
    saved = saved_again(tmp_path, workbooks | {"formulas": formulas.data()})
    for name, (package, document) in documents.items():
        assert_equivalent(schema_of(package), document, to_xml(package, saved[name]))
    assert_equivalent(
        schema_of(tea), order_xml.replace(b">4<", b">0.3<"), to_xml(tea, saved["formulas"])
    )


@pytest.mark.parametrize(
    ("content", "words", "path", "in_tables"),
    [
        ("<prose>a<b>c</b></prose>", "mixed content", "/odd/prose", "a<b"),
        ("<open><thing/></open>", "thing, which only a wildcard", "/odd/open/thing[1]", "<thing"),
        ('<open size="big"/>', "@size, which only a wildcard", "/odd/open/@size", "big"),
        (
            "<tree><name/><tree><name>leaf</name></tree></tree>",
            "recursion",
            "/odd/tree/tree",
            "leaf",
        ),
    ],
)
def test_what_a_workbook_cannot_hold_is_refused_by_name_but_is_in_the_tables(
    varied, content, words, path, in_tables
):
    document = f'<odd xmlns="urn:t">{content}</odd>'
    with pytest.raises(varied.DocumentError) as raised:
        to_workbook(varied, document)
    (finding,) = raised.value.findings
    assert (finding.code, finding.path, finding.line) == ("workbook.unsupported", path, 1)
    assert words in finding.message
    assert in_tables in str(varied.tables(varied.loads(document))["odd"])


def test_such_types_are_held_where_the_document_does_not_use_them_so(varied):
    content = "<prose>plain</prose><open/><tree><name>a</name></tree>"
    assert_workbook_round_trip(varied, f'<odd xmlns="urn:t">{content}</odd>')


def test_a_blank_workbook_names_what_it_cannot_hold(varied):
    sheet = Book(blank_workbook(varied, root="odd")).sheets["Instructions"]
    assert any("allows in: open, prose, tree." in str(row[0]) for row in sheet.values)
    with pytest.raises(varied.DocumentError, match="cannot hold sealed"):
        blank_workbook(varied, root="sealed")


def test_a_repeated_group_takes_its_rows_in_turns(varied):
    book = Book(blank_workbook(varied, root="pairs"))
    for row in (1, 2):
        book.put("k|.", f"key {row}", row)
        book.put("v|.", row, row)
    expected = '<pairs xmlns="urn:t"><k>key 1</k><v>1</v><k>key 2</k><v>2</v></pairs>'
    assert_equivalent(schema_of(varied), expected, to_xml(varied, book.data()))


def test_a_wide_schema_gives_the_columns_that_a_document_uses(varied):
    document = '<wide xmlns="urn:t"><needed>a</needed><w7><f9>b</f9></w7></wide>'
    form = Book(assert_workbook_round_trip(varied, document)).sheets["Form"]
    assert [row[5] for row in form.values if row[5]] == ["/wide|needed", "/wide|w7/f9"]


def test_a_wide_schemas_blank_has_what_is_required_and_as_many_whole_sections_as_fit(varied):
    form = Book(blank_workbook(varied, root="wide")).sheets["Form"]
    sections = [f"/wide|w{outer}/f{inner}" for outer in range(49) for inner in range(60)]
    assert [row[5] for row in form.values if row[5]] == ["/wide|needed", *sections]
