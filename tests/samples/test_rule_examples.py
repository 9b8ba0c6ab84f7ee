"""A rule's failing example is a changed sample, which the build proves to break the rule."""

import carbonxml
import pytest
from lxml import html

from tests.conftest import REPOSITORY
from tests.docs.model.depot import write_project
from xsdpress.errors import InputError
from xsdpress.project.build import build
from xsdpress.project.context import Edit
from xsdpress.samples.edits import EditError, edited

BODY = """
<xs:element name="Order"><xs:complexType><xs:sequence>
  <xs:element name="Count" type="xs:int" default="1"/>
</xs:sequence></xs:complexType></xs:element>
"""
RULE = """
@rule("depot.{0}", "error", summary="Few.", message="{{count}} is <too> many.")
def {0}(order: bindings.Order) -> Iterator[Violation]:
    if order.count > 9:
        yield Violation(order, "count", count=order.count)
"""
RULES = (
    "from collections.abc import Iterator\nfrom . import bindings\n"
    "from .rulekit import Violation, rule\n"
    + "".join(map(RULE.format, ("good", "mild", "invalid", "lost", "unsampled", "bare")))
)
EXAMPLES = """
["depot.good"]
set."Count" = "10"
["depot.mild"]
set."Count" = "2"
["depot.invalid"]
set."Count" = "many"
["depot.lost"]
remove = ["Order/Cont"]
["depot.unsampled"]
sample = "other.xml"
["depot.goood"]
"""
DOCUMENT = b'<a xmlns="urn:a"><b u="1">x</b><b>y</b><c><b>z</b></c></a>'


def built_with(folder, examples):
    files = {"rules.py": RULES, "rule-examples.toml": examples}
    return build(write_project(folder, body=BODY, files=files))


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return built_with(tmp_path_factory.mktemp("rules"), EXAMPLES)


def test_the_site_and_the_guide_show_the_change_and_the_finding(result):
    page = html.fromstring(result.files["site/en/validation.html"].decode())
    (shown,) = page.xpath("//details")
    assert shown.getparent().get("id") == "rule-depot.good"
    assert "Change /Order/Count from 1 to 10." in shown.text_content()
    assert "10 is <too> many." in shown.text_content()
    assert shown.xpath(".//a[@download]/@href") == ["../downloads/rules/depot.good.xml"]
    assert b"<Count>10</Count>" in result.files["site/downloads/rules/depot.good.xml"]
    assert b"Change `/Order/Count` from `1` to `10`." in result.files["guides/en/validation.md"]


def test_an_example_that_does_not_break_its_rule_is_a_problem(result):
    causes = [
        "depot.mild is left out: with complete.xml, the changed document does not break the rule",
        "invalid is left out: with complete.xml, the XSD refuses the document at /Order/Count",
        "depot.lost is left out: with complete.xml, it has no Order/Cont",
        "it needs one of the samples that the rule checks: complete.xml, minimal.xml",
        "there is no rule depot.goood. Did you mean depot.good?",
    ]
    for problem, cause in zip(result.problems, causes, strict=True):
        assert "rule-examples.toml: " in problem and cause in problem


@pytest.mark.parametrize("text", ['[depot.good]\nset.Count = "1"', '["depot.good"]\nset.Count = 1'])
def test_a_malformed_file_stops_the_build(tmp_path, text):
    with pytest.raises(InputError, match=r"rule-examples\.toml.*cannot read"):
        built_with(tmp_path, text)


@pytest.mark.parametrize(
    ("edit", "path", "changed"),
    [
        (Edit("set", "b[2]", "<"), "/a/b[2]", "<b>&lt;</b>"),
        (Edit("set", "c/b", "w"), "/a/c/b", "<c><b>w</b>"),
        (Edit("set", "/a/c/@v", "2"), "/a/c/@v", '<c v="2">'),
        (Edit("remove", "b/@u"), "/a/b[1]/@u", "<b>x</b>"),
        (Edit("remove", "b[2]"), "/a/b[2]", "x</b><c>"),
        (Edit("repeat", "c"), "/a/c", "</c><c><b>z</b></c>"),
        (Edit("after", "b", "<d/><e/>"), "/a/b[1]", "x</b><d/><e/><b>y"),
    ],
)
def test_edits(edit, path, changed):
    data, (made,) = edited(DOCUMENT, [edit])
    assert made.path == path
    assert changed in data.decode()


@pytest.mark.parametrize(
    "edit",
    [
        Edit("set", "/c", "1"),
        Edit("set", "c", "1"),
        Edit("set", "b[3]", "1"),
        Edit("set", "b", "\0"),
        Edit("set", "b/@", "1"),
        Edit("set", "b/@a b", "1"),
        Edit("remove", "a"),
        Edit("remove", "c/@u"),
        Edit("repeat", "b/@u"),
        Edit("after", "b", "<d>"),
    ],
)
def test_an_edit_that_does_not_fit_is_refused(edit):
    with pytest.raises(EditError):
        edited(DOCUMENT, [edit])


@pytest.mark.parametrize("name", ["cbam", "ets"])
def test_every_rule_of_ours_has_a_download_that_validate_finds_it_in(our_site, name):
    folder = our_site / "en" / name
    rules = html.parse(folder / "validation.html").xpath("//li[starts-with(@id, 'rule-')]")
    assert len(rules) > 30
    for rule in rules:
        (download,) = rule.xpath(".//a[@download]/@href")
        related = rule.xpath("details/ol/li[contains(., 'related document')]/a/code/text()")
        paths = [REPOSITORY / "generated/samples" / name / file for file in related]
        findings = carbonxml.validate(folder / download, related=paths, lang="en").findings
        code = rule.get("id").removeprefix("rule-")
        messages = [finding.message for finding in findings if finding.code == code]
        assert any(one in rule.text_content() for one in messages), code
