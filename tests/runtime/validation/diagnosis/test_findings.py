"""Each kind of fault gives one finding, in the same words from either validator."""

from dataclasses import replace

import pytest

from tests.codegen.notation import (
    MANY,
    NILLABLE,
    OPTIONAL,
    SHAPES,
    V11,
    attr,
    choice,
    el,
    expanded,
    named,
    root,
    seq,
    simple,
)
from tests.projects import QUALIFIED, XSI, model_of
from xsdpress.i18n.interface import translator
from xsdpress.runtime.validation.diagnosis import diagnose, unknown_root
from xsdpress.runtime.validation.validator import Validator, ValidatorError
from xsdpress.runtime.xml.parsing import parse


def holder(name, content, inside=""):
    return f'<~element name="{name}"><~complexType>{content}</~complexType>{inside}</~element>'


def identity(kind, name, selector, field, extra=""):
    paths = f'<~selector xpath="{selector}"/><~field xpath="{field}"/>'
    return f'<~{kind} name="{name}" {extra}>{paths}</~{kind}>'


BODY = (
    SHAPES
    + named("Place", seq(el("city"), el("zone", "~int", OPTIONAL)))
    + named("Abstract", "", 'abstract="true"')
    + holder(
        "order",
        seq(
            el("sender"),
            el("place", "Place", OPTIONAL),
            choice(el("cash"), el("card"), extra=OPTIONAL),
            el("line", "~int", 'maxOccurs="3"'),
            el("note", extra=OPTIONAL),
        )
        + attr("serial", "~int"),
    )
    + holder("pay", choice(el("cash"), el("card")))
    + holder("bag", f"<~all>{el('one', '~int')}{el('two')}{el('three')}</~all>")
    + holder("box", attr("size", "~int", 'use="required"') + attr("rev", extra='fixed="2"'))
    + holder("nils", seq(el("may", "~int", f"{NILLABLE} {OPTIONAL}"), el("not", "~int", OPTIONAL)))
    + holder("typed", seq(el("s", "Shape", OPTIONAL), el("a", "Abstract", OPTIONAL)))
    + el("head", extra='abstract="true"')
    + el("member", extra='substitutionGroup="head"')
    + holder("group", seq('<~element ref="head"/>'))
    + holder("open", seq('<~any namespace="##local"/>'))
    + el("name", "~QName")
    + named("Item", seq(el("code", "~decimal", OPTIONAL)) + attr("id", "~ID"))
    + holder(
        "stock",
        seq(el("title", extra=OPTIONAL), el("item", "Item", MANY), el("use", "~decimal", MANY))
        + attr("see", "~IDREFS"),
        identity("key", "k", "item", "code") + identity("keyref", "kr", "use", ".", 'refer="k"'),
    )
)
ITEM = "<item><code>1</code></item>"
#: A document, then the code, the path and some words of each finding.
CASES = [
    ("<order><line>1</line></order>", "element.missing /order element sender. It goes before line"),
    ("<order><sender/></order>", "element.missing /order element line. It goes after sender"),
    ("<pay/>", "element.missing /pay one of cash or card"),
    ("<bag><two/></bag>", "element.missing /bag element one", "element.missing /bag element three"),
    (
        "<bag><two/><two/><three/><one>x</one></bag>",
        "element.too-many /bag/two[2] only one",
        'value.type /bag/one "x"',
    ),
    ("<order><sendr/><line>1</line></order>", "element.unknown /order/sendr Did you mean sender?"),
    (
        "<order><from>A</from><line>1</line></order>",
        "element.unknown /order/from sender is required in its place",
    ),
    (
        "<order><sender/><lines><line>1</line></lines></order>",
        "element.unknown /order/lines Remove its tags",
    ),
    (
        "<order><sender/><Place><city/><zone>x</zone></Place><line>1</line></order>",
        "element.unknown /order/Place place?",
        "value.type /order/Place/zone whole number",
    ),
    (
        "<order><line>1</line><line>2</line><sender/></order>",
        "element.order /order/sender before line",
    ),
    (
        "<order><sender/><note/><card/><line>1</line></order>",
        "element.order /order/note after line",
    ),
    (
        "<order><sender/><place/><city/><line>1</line></order>",
        "element.misplaced /order/city order/place",
    ),
    (
        "<order><place><city/><sender/></place><line>1</line></order>",
        "element.misplaced /order/place/sender is in order",
    ),
    (
        f"<order><sender/>{'<line>1</line>' * 6}</order>",
        "element.too-many /order/line[4] 6 of line but can have at most 3",
    ),
    (
        "<order><sender/><cash/><card/><line>1</line></order>",
        "element.conflict /order/card card or cash",
    ),
    (
        "<order><sender/><place xmlns='urn:x'><city/></place><line>1</line></order>",
        'element.namespace /order/place "urn:x" but must be in no namespace',
    ),
    ("<order sender='A'><line>1</line></order>", "element.as-attribute /order/@sender <sender>"),
    ("<box><size>1</size></box>", 'attribute.as-element /box/size size="1"'),
    (
        "<order><sender>a<b/></sender><line>1</line></order>",
        "element.in-value /order/sender/b holds a value",
    ),
    ("<order><sender/>oops<line>1</line></order>", 'text.unexpected /order/sender "oops"'),
    ("<box size='1'>t</box>", "text.unexpected /box must be empty"),
    ("<box/>", "attribute.missing /box attribute size"),
    ("<box Size='1'/>", "attribute.unknown /box/@Size Did you mean size?"),
    ("<box xmlns:p='urn:p' p:size='1'/>", "attribute.namespace /box/@size in no namespace"),
    ("<box size='1' rev='3'/>", 'value.fixed /box/@rev must be "2"'),
    ("<name>p:x</name>", 'value.prefix /name "p"'),
    (f"<nils {XSI}><not xsi:nil='true'/></nils>", "nil.not-allowed /nils/not/@nil leave it out"),
    (f"<nils {XSI}><may xsi:nil='true'>1</may></nils>", "nil.not-empty /nils/may must be empty"),
    (
        f"<typed {XSI}><s xsi:type='Disk'><id>1</id><radius>1</radius></s></typed>",
        "type.unknown /typed/s/@type Disc?",
    ),
    (
        f"<typed {XSI}><s xsi:type='Place'><city/></s></typed>",
        "type.not-allowed /typed/s/@type Allowed: Shape, Disc",
    ),
    ("<typed><a/></typed>", "type.abstract /typed/a needs an xsi:type"),
    (
        "<typed><s><id>1</id><radius>1</radius></s></typed>",
        "element.unknown /typed/s/radius xsi:type on s: Disc",
    ),
    ("<group><head/></group>", "element.abstract /group/head Write member"),
    ("<open><what/></open>", "element.undeclared /open/what schema declares"),
    ("<open/>", "element.missing /open one more element, in no namespace"),
    (
        f"<stock>\n{ITEM}\n<item><code>1.0</code></item></stock>",
        "key.duplicate /stock/item[2]/code twice (line 2 and line 3)",
    ),
    ("<stock><item/></stock>", "key.missing /stock/item[1] needs code"),
    (
        f"<stock>{ITEM}<use>1.0</use><use>7</use></stock>",
        'key.unknown /stock/use[2] in the document are "1"',
    ),
    ("<stock><itme><code>1</code></itme><use>1</use></stock>", "element.unknown /stock/itme item?"),
    (
        "<stock><item><code>1,5</code></item><use>1.5</use></stock>",
        'value.type /stock/item[1]/code "1.5"',
    ),
    (
        f"<stock><titel/>{ITEM * 2}</stock>",
        "element.unknown /stock/titel title?",
        "key.duplicate /stock/item[2]/code twice",
    ),
    (
        "<stock>\n<item id='a'><code>1</code></item>\n<item id='a'><code>2</code></item></stock>",
        "id.duplicate /stock/item[2]/@id twice (line 2 and line 3)",
    ),
    (
        "<stock see='first frist'><item id='first'><code>1</code></item></stock>",
        'id.unknown /stock/@see Did you mean "first"?',
    ),
    (
        "<order serial='x'>\n<bogus/>\n<sender/>\n"
        "<place>\n<zone>y</zone></place>\n<line>z</line></order>",
        "value.type /order/@serial x",
        "element.unknown /order/bogus Allowed: sender",
        "element.missing /order/place city",
        "value.type /order/place/zone y",
        "value.type /order/line[1] z",
    ),
]


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return model_of(tmp_path_factory.mktemp("findings"), expanded(BODY))


@pytest.fixture(scope="module", params=["libxml2", "xmlschema-1.1"])
def validator(request, model):
    return Validator(replace(model.bundle, engine=request.param), lambda: model.schema)


def report_of(model, document, validator=None, limit=200, language="en"):
    parsed = parse(document)
    faults = (validator or model.validator).faults(parsed.root, limit + 1)
    assert faults
    return diagnose(model.schema, parsed, faults, translator(language), "f.xml", limit)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case[1][:40])
def test_each_fault_is_one_finding(model, validator, case):
    document, *expected = case
    findings = report_of(model, document, validator).findings
    wanted = [line.split(" ", 2) for line in expected]
    assert [[f.code, f.path] for f in findings] == [parts[:2] for parts in wanted]
    for finding, (_, _, words) in zip(findings, wanted, strict=True):
        assert words in finding.message


def test_every_message_is_translated(model):
    english, portuguese = translator("en"), translator("pt")
    assert english("Remove it.") != portuguese("Remove it.")
    for document, *_ in CASES:
        pairs = (report_of(model, document, language=tag).findings for tag in ("en", "pt"))
        for one, other in zip(*pairs, strict=True):
            assert not set(one.message.split(". ")) & set(other.message.split(". "))


@pytest.mark.parametrize("item", ["<item><code>x</code></item>", "<item><cod>5</cod></item>", ITEM])
@pytest.mark.parametrize(("count", "truncated"), [(10, False), (11, True), (500, True)])
def test_the_cap_is_exact(model, validator, item, count, truncated):
    """One bad key draws three complaints from libxml2, which must not use up the cap."""
    report = report_of(model, f"<stock>{ITEM}{item * count}</stock>", validator, limit=10)
    assert (len(report.findings), report.truncated) == (10, truncated)


def test_faults_after_an_unexpected_element_are_found_in_a_long_list(model):
    uses = "<use>1</use>\n" * 3000
    report = report_of(model, f"<stock><bogus/>{ITEM}\n{uses}<use>x</use>\n{uses}<title/></stock>")
    found = [(f.code, f.line) for f in report.findings]
    assert found == [("element.unknown", 1), ("value.type", 3002), ("element.order", 6003)]


def test_a_complaint_that_the_model_cannot_explain_is_passed_on_without_namespaces(model):
    fault = ValidatorError("SCHEMAV_NEW", "Element '{urn:x}cash': [A-Z]{2} is odd.", "/pay/cash")
    parsed = parse("<pay>\n<cash/></pay>")
    (finding,) = diagnose(model.schema, parsed, [fault], translator("en"), "f", 5).findings
    assert (finding.code, finding.line, finding.path) == ("schema.invalid", 2, "/pay/cash")
    assert finding.message.endswith("Element 'cash': [A-Z]{2} is odd.")


def test_children_that_all_lack_the_namespace_are_one_finding(tmp_path):
    body = named("P", seq(el("c"))) + root(seq(el("a"), el("b", "P")))
    model = model_of(tmp_path, expanded(body), QUALIFIED)
    (finding,) = report_of(model, "<t:r xmlns:t='urn:t'><a/><b><c/></b></t:r>").findings
    assert finding.message == 'a is in no namespace but must be in the namespace "urn:t".'


def test_xsd_1_1_assertions_and_alternatives(tmp_path):
    about = "<~annotation><~documentation>A range runs upwards.</~documentation></~annotation>"
    body = (
        simple("Small", "~int", ("maxInclusive", 9))
        + '<~simpleType name="Even"><~restriction base="~int">'
        + '<~assertion test="$value mod 2 = 0"/></~restriction></~simpleType>'
        + named("Counted", seq(el("n", "Small")) + attr("kind"))
        + root(
            seq(
                el("low", "~int"),
                el("high", "~int"),
                el("even", "Even", OPTIONAL),
                f'<~element name="x" {OPTIONAL}><~alternative test="@kind=1" type="Counted"/>'
                "</~element>",
            )
            + f'<~assert test="low ge 0"/><~assert test="low le high">{about}</~assert>'
        )
    )
    model = model_of(tmp_path, expanded(body), V11)
    document = "<r><low>2</low><high>1</high>\n<even>3</even>\n<x kind='1'><n>10</n></x></r>"
    first, second, third = report_of(model, document).findings
    assert first.message.endswith("A range runs upwards. The test is: low le high")
    assert (second.code, second.path) == ("assertion.failed", "/r/even")
    assert (third.code, third.path) == ("value.max-inclusive", "/r/x/n")
    (only,) = report_of(model, "<r><low>x</low><high>1</high></r>").findings
    assert only.code == "value.type"


def test_a_schema_with_no_global_element_accepts_no_document():
    finding = unknown_root(parse("<a/>"), [], [], translator("en"), "f")
    assert finding.code == "document.kind"
    assert "declares no element" in finding.message
