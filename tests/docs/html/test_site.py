import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree, html

from tests.docs.model.depot import HOSTILE, depot, write_project
from xsdpress.docs.html import highlight
from xsdpress.docs.html.colours import contrast, palette
from xsdpress.docs.html.links import broken_links
from xsdpress.project.archives import archive
from xsdpress.project.build import build

RULES = """
from collections.abc import Iterator
from . import bindings
from .rulekit import Violation, rule

@rule("depot.clean", "warning", summary="Emissions stay low.", message="High.",
      fields=["Line/Emissões"])
def clean(order: bindings.Order) -> Iterator[Violation]:
    yield from ()
"""


def page(path, result=None):
    return html.fromstring((result or depot()).files[f"site/{path}"].decode())


def pages(language):
    folder = f"site/{language}/"
    return [path.removeprefix(folder) for path in depot().files if path.startswith(folder)]


def test_it_has_no_broken_link():
    assert depot().problems == ()


def test_pages_and_anchors_are_the_same_in_every_language():
    assert pages("en") == pages("pt")
    for name in pages("en"):
        english, portuguese = page(f"en/{name}"), page(f"pt/{name}")
        ids = english.xpath("//@id")
        assert ids == portuguese.xpath("//@id")
        assert len(ids) == len(set(ids))
        assert (english.get("lang"), portuguese.get("lang")) == ("en", "pt")
        assert english.xpath("//link[@hreflang='pt']/@href") == [
            f"https://docs.example/d/pt/{name}"
        ]
        assert english.xpath("string(//meta[@name='description']/@content)")
        assert "Not for customs use." in english.text_content()
        assert "Por IA." in portuguese.text_content()


def test_the_sitemap_lists_every_page():
    listed = etree.fromstring(depot().files["site/sitemap.xml"]).iter("{*}loc")
    expected = {f"https://docs.example/d/{tag}/{n}" for tag in ("en", "pt") for n in pages(tag)}
    assert {node.text for node in listed} == expected


def test_untranslated_text_is_marked_with_its_language():
    remark = page("pt/element.order.html").get_element_by_id("Remark")
    assert remark.xpath("p/span[@lang='en']/text()") == [HOSTILE]
    assert remark.xpath("p/abbr/@title") == ["não traduzido"]
    assert not page("en/element.order.html").xpath("//abbr")
    assert page("pt/start.html").xpath("//article/@lang") == ["en"]


def test_the_diagram_shows_sequence_choice_and_repetition():
    (svg,) = page("en/element.order.html").xpath("//details/svg")
    boxes = {group.xpath("string(.//text)"): group for group in svg.iter("g")}
    assert [boxes[name].get("class") for name in ("in order", "one of")] == ["sequence", "choice"]
    assert boxes["Line"].xpath("text/text() | a/@href") == ["type.line.html", "1..∞"]
    assert boxes["Agent"].get("class") == "element optional"


def test_an_annotated_sample_is_the_file_with_each_name_linked():
    (listing,) = page("en/sample.complete.html").xpath("//pre")
    data = depot().files["samples/complete.xml"]
    names = [etree.QName(n).localname for n in etree.fromstring(data).iter("{urn:t}*")]
    assert listing.xpath(".//a[@class='nt']/text()") == names
    assert listing.xpath(".//a[. = 'unit']/@href")[0] == "type.line.html#@unit"
    etree.strip_elements(listing, "small", with_tail=False)
    assert listing.text_content() == data.decode()


def test_prose_embeds_generated_content_and_keeps_raw_html_as_text():
    (article,) = page("en/start.html").xpath("//article")
    assert article.xpath("p/a[code = 'Name']/@href") == ["type.party.html?path=/Order/Buyer#Name"]
    for text in ("<b>Raw</b>", "Carbon given off.", "Spotless.", "<Name>Acme Ltd</Name>"):
        assert text in article.text_content()


def test_a_rule_and_its_fields_link_to_each_other(tmp_path):
    result = build(write_project(tmp_path, files={"rules.py": RULES}))
    field = page("en/type.line.html", result).get_element_by_id("Emissões")
    assert "validation.html#rule-depot.clean" in field.xpath(".//a/@href")
    rule = page("en/validation.html", result).get_element_by_id("rule-depot.clean")
    assert "type.line.html#Emissões" in rule.xpath(".//a/@href")
    assert b"Emissions stay low." in result.files["guides/en/validation.md"]


def test_a_project_overrides_the_look_and_adds_a_language(tmp_path):
    config = (
        'languages = ["en", "ar"]\ntemplates = "own"\n'
        '[site]\ntitle = "A & B"\nlogo = "Mark.SVG"\ncolour = "#ffee00"'
    )
    files = {
        "Mark.SVG": "<svg/>",
        "own/site/custom.css": "h1 {}",
        "own/site/codes.html.jinja": "<h1>Ours</h1><a href='gone.html'>x</a>",
        "locale/interface.ar.po": 'msgid "Overview"\nmsgstr "نظرة عامة"\n',
    }
    result = build(write_project(tmp_path, config, files=files))
    home = page("ar/index.html", result)
    assert (home.get("dir"), home.xpath("string(//a[@class='brand'])")) == ("rtl", "A & B")
    assert "نظرة عامة" in home.text_content()
    assert home.xpath("//header//img/@src") == ["../assets/logo.svg"]
    assert result.files["site/assets/custom.css"] == b"h1 {}"
    assert palette("#ffee00")["light"].encode() in result.files["site/assets/theme.css"]
    assert page("en/type.grade.html", result).xpath("//h1/text()") == ["Ours"]
    (problem,) = result.problems
    assert "broken link gone.html" in problem


@given(st.integers(0, 0xFFFFFF) | st.sampled_from([0, 0xFFFFFF, 0xFFFF00, 0x0000FF]))
def test_any_colour_gives_readable_text(number):
    shades = palette(f"#{number:06x}")
    for theme, surfaces in (("light", ["#ffffff", "#f6f8fa"]), ("dark", ["#0f1318", "#171c23"])):
        for surface in (*surfaces, shades[f"{theme}_wash"]):
            assert contrast(shades[theme], surface) >= 4.5


@given(st.lists(st.sampled_from([*"<>/\"'=a &\n", "<!--", "-->", "<![CDATA[", "]]>", "<b c='"])))
def test_highlighting_changes_no_character(pieces):
    text = "".join(pieces)
    shown = etree.fromstring(f"<pre>{highlight.xml(text)}</pre>")
    assert "".join(shown.itertext()) == text


def test_an_archive_depends_on_its_files_alone():
    data = archive({"b": b"2", "a": b"1"})
    assert data == archive({"a": b"1", "b": b"2"})
    infos = zipfile.ZipFile(io.BytesIO(data)).infolist()
    assert {(info.compress_type, info.date_time[0]) for info in infos} == {(0, 1980)}


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.html", '\n<a href="b.html#y">', "out/a.html:2: broken link b.html#y: there is no such"),
        ("a.html", '<a href="#x">', "no such anchor"),
        ("a.html", '<img src="../b.html">', "there is no file"),
        ("a.html", '<a href="/b.html">', "only at the root of a domain"),
        ("a.md", "`[a](code.md)` \\](text.md) [b](b.html#x) [c](c.md)", "there is no file c.md"),
    ],
)
def test_broken_links_are_found(name, content, cause):
    files = {name: content.encode(), "b.html": b'<p id="x">'}
    for thorough in (False, True):
        (problem,) = broken_links(files, "out", thorough=thorough)
        assert cause in problem
