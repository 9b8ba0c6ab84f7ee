import re
from dataclasses import replace

import pytest

from tests.docs.model.depot import depot, write_project
from xsdpress.docs.model import build_references
from xsdpress.docs.pages import read_prose
from xsdpress.errors import InputError

FRONT = "---\ntitle: Start\n---\n"


@pytest.fixture
def read(tmp_path, monkeypatch):
    """Writes pages by `language/name`, and reads them all."""
    monkeypatch.chdir(tmp_path)
    standard = depot().context.schemas[0]
    here = replace(standard.config, folder=tmp_path.relative_to(tmp_path))
    context = replace(depot().context, schemas=(replace(standard, config=here),))
    [reference] = build_references(context)

    def write_and_read(pages):
        for name, content in pages.items():
            path = tmp_path / "pages" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_prose([reference], ("en", "pt"))

    return write_and_read


def source_line(prose):
    return re.search("`(source: [0-9a-f]+)`", prose.untranslated[0])[1]


@pytest.mark.parametrize(
    ("body", "report"),
    [
        ("a\n[x](field:/Order/Byer)", "5: there is no field /Order/Byer. Did you mean Buyer?"),
        ("[x](rule:gone)", "4: there is no rule gone"),
        ("[x](sample:gone.xml)", "4: there is no sample gone.xml"),
        ("[x](gone.md)", "4: broken link gone.md: there is no such page"),
        ("[x](#gone)", "4: broken link #gone: the page has no such heading"),
        ("[x](../other/start.md)", "4: broken link"),
        ("[x](file.pdf)", "4: the link"),
        ("| a |\n| - |\n| `<Sko>` |", "6: there is no element Sko. Did you mean Sku?"),
        ("`/Order/Line/Price`", "4: there is no field /Order/Line/Price"),
        ("`/Ordre/Line`", "4: there is no field /Ordre/Line. Did you mean Order?"),
        ("`Line/@units`", "4: there is no field Line/@units. Did you mean @unit?"),
        ("::: fields /Order/Cash", "4: /Order/Cash has no fields"),
        ("::: codes /Order/Cash", "4: /Order/Cash has no code list"),
        ("::: table", '4: "::: table" is none of'),
        ("- a\n\n  ```XML\n  <Grade>\n  3</Grade>\n  ```", "7: the schema refuses this XML"),
        ("```xml at=/Order\n<Cash>true</Cash>\n```", "4: an xml block takes just"),
        ("```\n<Invented/>\n```", "5: the schema refuses this XML"),
        ("![x](https://example.com/a.png)", "4: the image"),
        ("![x](../../secret.png)", "4: the image"),
        ("## A {#a}\n## B {#a}", "5: {#a} is not a new anchor"),
    ],
)
def test_drift_is_reported_with_its_line(read, body, report):
    (problem,) = read({"en/start.md": FRONT + body}).problems
    assert problem.startswith(f"pages/en/start.md:{report}")


def test_what_is_not_ours_is_left_alone(read):
    body = "`/usr/bin/env` `a/b` `<xs:element>` `<Line unit='t'>` `/Order/Line[2]/Sku`\n"
    links = "[a](https://example.com) [b](validation.md) [c](#a-title)\n## A title\n"
    assert read({"en/start.md": f"{FRONT}{body}{links}```text\n<No>\n```"}).problems == []


@pytest.mark.parametrize(
    ("name", "content", "report"),
    [
        ("start.md", "No front matter", "1: the page needs front matter with a title"),
        ("start.md", "---\ntitle: A\noder: 1\n---", '3: unknown key "oder". Did you mean "order"?'),
        ("start.md", "---\ntitle: A\norder: x\n---", "3: order is a whole number"),
        ("more/deep.md", FRONT, "1: a page goes directly in a language's folder"),
        ("samples.md", FRONT, "1: a generated page has this name"),
        ("Start Here.md", FRONT, "1: name a page with"),
    ],
)
def test_a_bad_file_is_named(read, name, content, report):
    (problem,) = read({f"en/{name}": content}).problems
    assert problem.startswith(f"pages/en/{name}:{report}")


def test_a_page_in_a_wrong_encoding_stops_the_build(read):
    with pytest.raises(InputError, match=r"start\.md:4: the byte 0xE7"):
        read({"en/start.md": b"---\ntitle: A\n---\n\xe7"})


def test_the_fingerprint_ignores_how_the_file_is_saved(read):
    text = '---\ntitle: "Ação"\n---\nOne two\nthree.\n'
    saved = [
        text.encode(),
        text.replace("\n", "\r\n").encode("utf-8-sig"),
        text.encode("utf-16"),
        text.replace("two\n", "two ").replace("\n---", "\norder: 3\n---").encode(),
    ]
    assert len({source_line(read({"en/start.md": one})) for one in saved}) == 1


def test_a_no_break_space_still_starts_a_heading(read):
    (page,) = read({"en/start.md": FRONT + "##\xa0One"}).pages[""]["en"]
    assert page.headings == [(2, "one", "One")]


def test_a_translation_is_missing_then_current_then_stale(read):
    def shown(prose):
        return prose.pages[""]["pt"][0]

    missing = read({"en/start.md": FRONT + "## Who sends it?\n"})
    assert missing.untranslated[0].startswith("pages/pt/start.md:1: missing translation")
    assert shown(missing).language == "en"

    current = read({"pt/start.md": f"---\ntitle: Início\n{source_line(missing)}\n---\n## Quem?"})
    assert (current.untranslated, current.problems) == ([], [])
    assert shown(current).headings == [(2, "who-sends-it", "Quem?")]

    stale = read({"en/start.md": FRONT + "## Who sends it?\nNew words."})
    assert stale.untranslated[0].startswith("pages/pt/start.md:3: stale translation")
    assert source_line(stale) != source_line(missing)
    assert shown(stale).language == "en"


def test_a_translation_keeps_the_headings_and_has_an_original(read):
    line = source_line(read({"en/start.md": FRONT + "## One\n## Two\n"}))
    prose = read({"pt/start.md": f"---\ntitle: A\n{line}\n---\n## Um\n", "pt/alone.md": FRONT})
    assert "1 headings do not match the 2" in prose.problems[0]
    assert prose.problems[1].startswith("pages/pt/alone.md:1: it translates no page")


def test_pages_follow_their_order_then_their_names(read):
    ordered = {f"en/{n}.md": f"---\ntitle: T\norder: {o}\n---" for n, o in (("b", 10), ("c", 9))}
    pages = read({"en/a.md": FRONT, "en/0.md": FRONT, **ordered}).pages[""]["en"]
    assert [page.slug for page in pages] == ["c", "b", "0", "a"]


def test_check_fails_on_a_field_that_is_gone_and_build_only_warns(xsdpress, tmp_path):
    page = {"pages/en/start.md": FRONT + "[](field:/Order/Gone)"}
    write_project(tmp_path, 'languages = ["en"]', files=page)
    assert xsdpress("build").exit_code == 0
    result = xsdpress("check")
    assert result.exit_code == 1
    assert "pages/en/start.md:4: there is no field /Order/Gone" in result.stdout
