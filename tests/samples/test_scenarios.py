import pytest
from lxml import etree

from tests.projects import model_of
from tests.samples import oddities as x
from xsdpress.errors import InputError
from xsdpress.project.config import SchemaConfig
from xsdpress.samples import make_samples

_WEIGHT = '<xs:simpleContent><xs:extension base="xs:decimal">{}</xs:extension></xs:simpleContent>'
ORDER = x.holder(
    "Order",
    x.sequence(
        x.element("Date", "xs:date"),
        x.holder("Buyer", x.sequence(x.element("Name")), x.OPTIONAL),
        x.holder(
            "Line",
            x.sequence(x.element("Id", "xs:int"), x.element("Weight", "Weight", x.OPTIONAL)),
            x.ANY_NUMBER,
        ),
        x.element("Gift", "xs:int", f'{x.OPTIONAL} maxOccurs="2"'),
        x.choice(x.element("Paid", "xs:boolean"), x.element("Due", "xs:date", 'nillable="true"')),
    ),
    constraints=x.identity("key", "Ids", "Line", "Id")
    + x.identity("keyref", "Gifts", "Gift", ".", refer="Ids"),
) + x.complex_type("Weight", _WEIGHT.format(x.attribute("unit")))


def scenario(folder, text, name="rush.toml", body=ORDER):
    model = model_of(folder, body)
    (folder / "scenarios").mkdir(exist_ok=True)
    (folder / "scenarios" / name).write_text(text, "utf-8")
    config = SchemaConfig(file=folder / "schema.xsd", folder=folder)
    return make_samples(model, config).documents[-1]


def test_what_is_given_is_kept_in_the_order_of_the_schema_and_the_rest_is_filled(tmp_path):
    sample = scenario(
        tmp_path,
        """
        title = "A rush order"
        [Order]
        Paid = false
        Gift = [7, 7]
        Date = 2031-05-06
        [[Order.Line]]
        Id = 7
        Weight = { "#text" = 0.10000000000000000010, "@unit" = "kg" }
        [[Order.Line]]
        Weight = 1e3
        [Order.Buyer]
        """,
    )
    tree = etree.fromstring(sample.data)
    assert (sample.file, sample.kind, sample.title.key) == (
        "rush.xml",
        "rush",
        "scenario:rush#title",
    )
    assert [node.tag for node in tree] == ["Date", "Buyer", "Line", "Line", "Gift", "Gift", "Paid"]
    assert tree.xpath("Date/text() | Paid/text()") == ["2031-05-06", "false"]
    assert tree.xpath("Line/Weight/text()") == ["0.10000000000000000010", "1000"]
    assert tree.xpath("Line/Weight/@unit") == ["kg"]
    assert len(tree.xpath("Buyer/Name | Line/Id")) == 3


def test_a_reference_gets_its_target(tmp_path):
    tree = etree.fromstring(scenario(tmp_path, "[Order]\nGift = 41").data)
    assert tree.xpath("Line/Id/text()") == ["41"]


def test_nil(tmp_path):
    assert b'<Due xsi:nil="true"/>' in scenario(tmp_path, '[Order.Due]\n"@xsi:nil" = true').data


def test_the_fields_choose_a_derived_type(tmp_path):
    body = x.ODDITIES["abstract-type"]
    text = '[[r.s]]\n"@side" = 2\n[[r.s]]\n"@xsi:type" = "Circle"'
    tree = etree.fromstring(scenario(tmp_path, text, body=body).data)
    assert [node.values()[0] for node in tree] == ["Box", "Circle"]


def test_with_several_roots_the_file_names_the_root(tmp_path):
    sample = scenario(tmp_path, "[Order]", "rush.Order.toml", ORDER + x.holder("Reply", ""))
    assert (sample.file, sample.kind) == ("rush-Order.xml", "rush")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[Order]\nDat = 1", 'Order.Dat: unknown name. Did you mean "Date"'),
        ("[Invoice]", "Invoice: unknown name"),
        ("title = 3\n[Order]", "title: must be a string"),
        ("", "one table"),
        ("[Order", "not valid TOML"),
        ("[[Order]]", "Order: it holds no text"),
        ("[[Order.Line]]\n[[Order.Line]]\nId = 1.5", r'Order.Line\[2\].Id: "1.5" is refused'),
        ("[Order]\nBuyer = 'x'", "Order.Buyer: it holds no text"),
        ('[Order.Buyer]\nName = "\\u0001"', "U\\+0001"),
        ("[Order]\nDate = [[1]]", "one value"),
        ("[Order.Date]\n'@xsi:nil' = true", "not nillable"),
        ("[Order]\nGift = [1, 1, 1]", r"Order.Gift\[3\]: there is room for only 2"),
        (
            "[Order]\nPaid = true\nDue = 2030-01-01",
            "Order.Due: Due cannot stand together with Paid",
        ),
        ("[Order]\nLine = [{Id = 1}, {Id = 1}]", r'Line\[2\]: "1" is refused: xs:key Ids'),
        ("[Order]\nLine = [{Id = 1}]\nGift = 2", 'Order.Gift: "2" is refused: xs:keyref Gifts'),
    ],
)
def test_a_slip_is_named_with_its_file_and_place(tmp_path, text, message):
    with pytest.raises(InputError, match=rf"rush\.toml.*{message}"):
        scenario(tmp_path, text)


@pytest.mark.parametrize("name", ["minimal.toml", "a b.toml", "rush.Reply.toml"])
def test_a_bad_file_name_is_refused(tmp_path, name):
    with pytest.raises(InputError, match="name"):
        scenario(tmp_path, "[Order]", name)
