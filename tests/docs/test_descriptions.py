"""A publisher's documentation, from the schema to docstrings, guides and site."""

import subprocess
from html import unescape

import pytest
from click.testing import CliRunner
from lxml import html
from markdown_it import MarkdownIt

from tests.projects import model_of, write_schema
from tests.tools import require_tool
from xsdpress.cli import main
from xsdpress.project.build import build
from xsdpress.project.config import Config, SchemaConfig

URL = "https://example.org/~ann/a_b_c?x=1&y=2"
PLAIN = f"""Write --MM-DD or ---DD, "so" and it's done... See {URL}."""
RICH = """<p>Pick <b>one</b>.<br/>Just one.</p><ul><li>oak<ol><li>red</li><li>white</li></ol></li>
<li>ash</li></ul><table><tr><th>Code</th><th>Wood</th></tr><tr><td>O</td><td>a|b</td></tr></table>
<a href="https://example.org/woods">list</a> <a href="javascript:alert(1)">bad</a>
<script>alert(2)</script> Write <wood kind="x">oak</wood>."""


def described(text):
    return f"<xs:annotation><xs:documentation>{text}</xs:documentation></xs:annotation>"


BODY = f"""
<xs:element name="Yard">{described(RICH)}<xs:complexType><xs:sequence>
  <xs:element name="Wood" type="xs:string" maxOccurs="9">{described(RICH)}</xs:element>
  <xs:element name="Day" type="xs:gMonthDay">{described(PLAIN.replace("&", "&amp;"))}</xs:element>
  <xs:element name="Cut">{described("1-sawn; 2-split")}<xs:simpleType>
    <xs:restriction base="xs:string"><xs:enumeration value="1"/><xs:enumeration value="2"/>
  </xs:restriction></xs:simpleType></xs:element>
  <xs:element name="Lot"><xs:simpleType><xs:restriction base="xs:string">
    <xs:pattern value="[A-Z]{{2}}[0-9]"/></xs:restriction></xs:simpleType></xs:element>
  <xs:element name="Sold" type="xs:string"/><xs:element name="Kept" type="xs:string"/>
</xs:sequence></xs:complexType>
  <xs:key name="woods"><xs:selector xpath="Wood"/><xs:field xpath="."/></xs:key>
  <xs:keyref name="r" refer="woods">
    <xs:selector xpath="Sold|Kept"/><xs:field xpath="."/></xs:keyref>
</xs:element>
"""


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("yard")
    schema = SchemaConfig(file=write_schema(folder, BODY), folder=folder)
    config = Config(package="p", out=folder / "out", schemas=(schema,), only=("guides", "site"))
    return {name: data.decode(errors="replace") for name, data in build(config).files.items()}


def pages(files, folder):
    return {name: text for name, text in files.items() if name.startswith(folder)}


def text_of(tmp_path, documentation):
    model = model_of(tmp_path, f'<xs:element name="a">{described(documentation)}</xs:element>')
    return model.schema.elements["a"].text.get("en")


def test_the_plain_text_keeps_the_structure(tmp_path):
    assert text_of(tmp_path, RICH).split("\n\n") == [
        "Pick one.\nJust one.",
        "- oak\n  1. red\n  2. white\n- ash",
        "| Code | Wood |\n| --- | --- |\n| O | a\\|b |",
        "list (https://example.org/woods) bad (javascript:alert(1)) <script>alert(2)</script>"
        ' Write <wood kind="x">oak</wood>.',
    ]


def test_named_parts_follow_the_definition(tmp_path):
    record = """<Component><Cardinality>1</Cardinality><BusinessTerms>Log</BusinessTerms>
      <Definition>A trunk.</Definition><Examples/></Component>"""
    assert text_of(tmp_path, record) == "A trunk.\n\nBusiness terms: Log"


def assert_has_structure(page):
    assert page.xpath("//ul/li/ol/li[normalize-space()='white']")
    assert page.xpath("//table[.//th='Wood']//td[.='a|b']")
    assert page.xpath("//a[@href='https://example.org/woods']")
    assert page.xpath("//a/@href[contains(., '~ann')]")[0] == URL
    assert not page.xpath("//a[starts-with(@href, 'javascript')]|//script[contains(., 'alert')]")
    assert PLAIN in page.text_content()
    assert "month and day (--MM-DD)" in page.text_content()
    assert not set(page.text_content()) & set("“”‘’—")


def test_the_site_shows_the_structure(files):
    bodies = (
        html.fromstring(text).find(".//main")
        for text in pages(files, "site/en/").values()
        if text.startswith("<!")
    )
    assert_has_structure(
        html.fromstring("".join(html.tostring(one, encoding="unicode") for one in bodies))
    )


def test_commonmark_shows_the_structure_of_the_guides(files):
    markdown = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    bodies = (text.partition("\n---\n")[2] for text in pages(files, "guides/en/").values())
    assert_has_structure(html.fromstring("".join(map(markdown.render, bodies))))


def test_jekyll_shows_the_structure_of_the_guides(files, tmp_path):
    for name, text in pages(files, "guides/en/").items():
        (tmp_path / name.rpartition("/")[2]).write_text(text, "utf-8")
    command = [require_tool("jekyll"), "build", "--quiet", "--disable-disk-cache"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    built = "".join(path.read_text("utf-8") for path in sorted(tmp_path.glob("_site/*.html")))
    assert_has_structure(html.fromstring(built))


def test_a_code_list_with_no_descriptions_has_the_text_of_its_field(files):
    assert any("1-sawn" in text for name, text in pages(files, "site/en/").items() if "cut" in name)
    assert "1-sawn" in files["guides/en/data-types.md"]


def test_a_pattern_is_in_words_with_the_expression_folded(files):
    site = "".join(pages(files, "site/pt/").values())
    folded = '<details class="pattern"><summary>Expressão regular</summary>'
    folded += "<code>[A-Z]{2}[0-9]</code>"
    assert f"2 letras maiúsculas, depois 1 dígito {folded}" in site


def test_a_keyref_links_to_its_key(files):
    page = html.fromstring(files["site/en/validation.html"])
    (sentence,) = page.xpath("//p[contains(., 'must match')]")
    assert unescape(sentence.text_content()) == "Each Sold or Kept must match a Wood."
    assert [link.text_content() for link in sentence.iter("a")] == ["Wood"]


def test_a_translation_of_the_flattened_text_stays_current(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = 'See <a href="https://example.org/a">the list</a>.'
    write_schema(tmp_path, f'<xs:element name="a" type="xs:int">{described(text)}</xs:element>')
    (tmp_path / "xsdpress.toml").write_text(
        'package = "p"\nschema = "schema.xsd"\nonly = ["guides"]'
    )
    catalogue = tmp_path / "locale/pt.po"
    catalogue.parent.mkdir()
    catalogue.write_text('msgctxt "/a"\nmsgid "See the list."\nmsgstr "Veja a lista."\n')
    for command in ("build", "check", "translate", "check"):
        assert CliRunner().invoke(main, [command]).exit_code == 0
    assert "Veja a lista." in (tmp_path / "generated/guides/pt/structure.md").read_text()
    entries = catalogue.read_text()
    assert 'msgid "See the list (https://example.org/a)."\nmsgstr "Veja a lista."' in entries
    assert "fuzzy" not in entries
    assert "#~" not in entries


def test_inline_code_stays_left_to_right_in_a_right_to_left_guide(tmp_path):
    schema = SchemaConfig(file=write_schema(tmp_path, BODY), folder=tmp_path)
    config = Config(
        package="p", out=tmp_path / "out", schemas=(schema,), only=("guides",), languages=("ar",)
    )
    guide = build(config).files["guides/ar/structure.md"].decode().partition("\n---\n")[2]
    page = html.fromstring(MarkdownIt("commonmark").enable("table").render(guide))
    inline = page.xpath("//code[not(parent::pre)]")
    assert {code.getparent().get("dir") for code in inline} == {"ltr"}
    assert not any("<span" in block.text_content() for block in page.iter("pre"))
