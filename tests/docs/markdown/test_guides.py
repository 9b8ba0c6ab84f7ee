import re

import pytest
from lxml import html

from tests.docs.markdown.test_markdown import GITHUB
from tests.docs.model.depot import HOSTILE, built, chain, depot, noted, write_project
from xsdpress.project.build import build


def guides(result, language="en"):
    folder = f"guides/{language}/"
    found = result.files.items()
    return {p.removeprefix(folder): data.decode() for p, data in found if p.startswith(folder)}


def rendered(text):
    return html.fromstring(f"<div>{GITHUB.render(text.split('---', 2)[2])}</div>")


def row(text, name):
    cells = rendered(text).xpath("(.//tr[td[1]//code = $name])[1]/td", name=name)
    return [" ".join(" ".join(cell.itertext()).split()) for cell in cells]


def test_front_matter_chains_the_guides():
    found, order = guides(depot()), ["index"]
    while following := re.search(r'next_page:\n  url: "(.*)\.html"', found[f"{order[-1]}.md"]):
        assert f'prev_page:\n  url: "{order[-1]}.html"' in found[f"{following[1]}.md"]
        order.append(following[1])
    assert order == ["index", "start", "structure", "data-types", "validation", "samples"]
    assert all(re.match('---\ntitle: ".+"\ndescription: ".+"\n', text) for text in found.values())


def test_a_row_says_all_about_its_field():
    structure = guides(depot())["structure.md"]
    assert row(structure, "Emissões") == [
        "Emissões",
        "required",
        "decimal number",
        "Carbon given off. Example: 2.5 Python: emissoes: Decimal",
    ]
    assert row(structure, "Grade")[-1].endswith("Python: grade: Grade | None")
    assert row(structure, "Buyer")[:3] == ["Buyer", "required", "LEGAL"]
    assert row(guides(depot(), "pt")["data-types.md"], "01")[:2] == ["01", "Impecável."]


def test_the_tree_shows_repetition_choice_and_recursion():
    tree = rendered(guides(depot())["structure.md"]).xpath("string(.//pre)")
    for line in ("├── Line 1..∞", "├── ‹Choose one›\n│   ├── Cash", "└── Crate 0..1 ↻"):
        assert line in tree
    assert re.search(r"Buyer +# \[LEGAL\] Who buys\.", tree)


def test_validation_lists_keys_cardinality_and_attributes():
    validation = guides(depot())["validation.md"]
    assert "No two `Line` have the same `Sku`." in validation
    assert row(validation, "Order/Line")[1:3] == ["1", "∞"]
    assert "kg when left out" in row(validation, "@unit")[2]


def test_users_text_is_neither_markup_nor_liquid():
    found = guides(depot())
    assert not [name for name, text in found.items() if re.search(r"\{[{%]", text)]
    assert row(found["structure.md"], "Remark")[-1].startswith(HOSTILE)
    start = rendered(found["start.md"])
    assert not start.xpath(".//b")
    assert 'print(f"{{literal}}")' in start.text_content()


@pytest.mark.parametrize("name", guides(depot()))
def test_every_guide_has_the_notice_and_the_translation_note(name):
    english, portuguese = guides(depot())[name], guides(depot(), "pt")[name]
    assert "> Not for customs use." in english
    assert '<span lang="en">Not for customs use.</span> <sup>en</sup>' in portuguese
    assert "Por IA." in portuguese
    assert "Por IA." not in english


def test_the_portuguese_guide_has_no_english_of_ours():
    text = "\n".join(text for name, text in guides(depot(), "pt").items() if name != "start.md")
    text = re.sub(
        r'(?s)```.*?```|<pre>.*?</pre>|<span lang="en">.*?</span>|`.*?`|\]\(.*?\)|<.*?>', "", text
    )
    text = re.sub(r"(?m)^(  url|description): .*", "", text)
    assert not re.findall(r"(?i)\b(?:the|of|and|with|required|optional|field|example)\b", text)


def test_a_prose_page_keeps_its_shape(tmp_path):
    body = (
        "1. *One* and **two**\n   - ~~three~~ `a|b`\n2. Look\\![here](https://example.com/a_(b))\n\n"
        "> Quoted  \n> \\# lines\n\n| A | B |\n| :-- | --: |\n| `x\\|y` | 1\\. |\n\n***\n\n"
        "````text\n```\n````\n"
    )
    files = {"pages/en/start.md": f"---\ntitle: T\n---\n{body}"}
    written = guides(build(write_project(tmp_path, files=files)))["start.md"]
    written = written.split("Not for customs use.\n")[1].rpartition("\n---\n")[0]
    expected = GITHUB.render(body).replace("<br />", "<br>").replace("(b)", "%28b%29")
    assert GITHUB.render(written) == expected


def test_a_list_in_a_description_keeps_its_lines(tmp_path):
    listed = noted("One of:\n1 - In\n2 - Out")
    files = built(tmp_path, f'<xs:element name="Way" type="xs:int">{listed}</xs:element>').files
    for path in ("guides/en/structure.md", "site/en/document.way.html"):
        assert b"One of:<br>1 - In<br>2 - Out" in files[path]


def test_a_large_schema_is_split_and_each_type_is_described_once(tmp_path):
    result = built(tmp_path, chain(12, fields=25))
    found = guides(result)
    assert result.problems == ()
    assert len([name for name in found if name.startswith("type")]) > 1
    for number in range(12):
        assert "".join(found.values()).count(f'<a id="type.t{number}">') == 1
