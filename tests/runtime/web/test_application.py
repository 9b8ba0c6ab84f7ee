import io
import json
import subprocess
import sys
from importlib import import_module
from pathlib import Path
from urllib.parse import urljoin

import pytest
from lxml import html
from werkzeug.middleware.dispatcher import DispatcherMiddleware
from werkzeug.test import Client

from tests.projects import fresh_name, import_built, write_schema
from tests.workbooks import Book
from xsdpress.project.config import load_config


def order(buyer="Ana", total="5"):
    return f"<Order>\n<Buyer>{buyer}</Buyer>\n<Total>{total}</Total>\n</Order>".encode()


def check(app, data, name="order.xml", related=(), status=200, lang="en"):
    files = {"file": (io.BytesIO(data), name)}
    files["related"] = [(io.BytesIO(one), "budget") for one in related]
    answer = app.test_client().post(f"/?lang={lang}", data=files)
    assert answer.status_code == status
    return html.fromstring(answer.text)


def headline(page):
    return page.xpath("normalize-space(//section/h2)")


def findings(page):
    rows = page.xpath("//tbody/tr")
    return [(row.findtext(".//strong"), row.findtext(".//code")) for row in rows]


def offered(page):
    return page.xpath("//button[@name='to']/@value")


def download(app, page, to):
    form = page.forms[0]
    return app.test_client().post(urljoin("/", form.action), data={**form.fields, "to": to})


@pytest.mark.parametrize("data", [order(total="x"), order("closed"), b"<Order>", b"", b"\0\xff"])
def test_the_findings_are_those_of_validate(app, shop, data):
    page = check(app, data, lang="pt")
    expected = shop.validate(io.BytesIO(data), lang="pt").findings
    assert findings(page) == [(f"Linha {one.line}", one.code) for one in expected]
    assert expected[0].message in page.text_content()
    assert headline(page) == "order.xml ainda não é válido"


def test_a_blank_workbook_is_filled_in_checked_by_cell_and_downloaded_as_xml(app, shop):
    link = html.fromstring(app.test_client().get("/").text).xpath("//main//a/@href")[0]
    book = Book(app.test_client().get(urljoin("/", link)).data)
    cell = book.put("Buyer", "closed")
    book.put("Total", 5)
    page = check(app, book.data(), "março.xlsx")
    assert (findings(page), offered(page)) == ([(cell, "order.closed")], [])
    book.put("Buyer", "Ana")
    answer = download(app, check(app, book.data(), "março.xlsx"), "xml")
    assert "mar%C3%A7o.xml" in answer.headers["Content-Disposition"]
    assert shop.loads(answer.data) == shop.loads(order())


def test_json_goes_through_the_rules(app):
    data = download(app, check(app, order()), "json").data
    assert json.loads(data)["Order"]["Buyer"] == "Ana"
    assert offered(check(app, data, "a.json")) == ["xml", "xlsx"]
    page = check(app, data.replace(b"Ana", b"closed"), "a.json")
    assert (findings(page), offered(page)) == ([("Line 3", "order.closed")], ["xlsx"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    ("members", "expected"),
    [
        ('"Total": "x",\n"Buyer": "\\"Total\\": {"', ("Line 3", "value.type")),
        ('"Buyer": "Ana"', ("Line 2", "element.missing")),
        ('"Total": 1,\n"Totl": [1, {}],\n"Buyer": ""', ("Line 4", "json.unknown-key")),
        ('"Total": 1,\n"Buyer": "",\n"Total": 2', ("Line 5", "json.duplicate-key")),
        ('"Total": 1\n"Buyer": ""', ("Line 4", "json.syntax")),
    ],
)
def test_a_finding_in_json_has_its_line(app, members, expected, encoding):
    text = f'{{\n"Order": {{\n{members}\n}}}}'
    assert findings(check(app, text.encode(encoding), "a.json")) == [expected]


@pytest.mark.parametrize("budget", [b'<Budget most="1"/>', b'{"Budget": {"@most": "1"}}'])
def test_a_related_file_reaches_its_rule(app, budget):
    assert findings(check(app, order(total=2000))) == []
    page = check(app, order(total=2000), related=[budget])
    assert findings(page) == [("Line 3", "order.budget")]
    assert headline(page) == "order.xml is valid, with warnings"


def test_a_bad_related_file_is_named(app):
    page = check(app, order(), related=[b"<Budget/>"])
    assert headline(page) == "A related document must itself be valid."
    assert page.findtext(".//td/span") == "budget"


def test_users_text_stays_text(app):
    page = check(app, order("closed&lt;script>{{7*7}}"), "<img src=x>'.xml")
    assert "closed<script>{{7*7}} is closed." in page.text_content()
    assert page.findtext(".//title") == "<img src=x>'.xml is not valid yet · Shop <&>"
    assert page.xpath("//script | //main//img") == []


@pytest.mark.parametrize(
    ("query", "accepted", "language"),
    [
        ("", "pt-BR,en;q=0.8", "pt"),
        ("", "de,en;q=0.2,pt;q=0.5", "pt"),
        ("", "pt;q=0", "en"),
        ("?lang=en", "pt", "en"),
        ("?lang=xx", "*", "en"),
    ],
)
def test_it_is_in_the_readers_language(app, query, accepted, language):
    answer = app.test_client().get(f"/{query}", headers={"Accept-Language": accepted})
    assert html.fromstring(answer.text).get("lang") == language


@pytest.mark.parametrize("path", ["/a/b", "/a/b/", "/a/b/no/such/page"])
def test_every_link_works_under_a_prefix(app, path):
    client = Client(DispatcherMiddleware(None, {"/a/b": app}))
    answer = client.get(path, follow_redirects=True)
    links = {urljoin(answer.request.url, one[2]) for one in html.iterlinks(answer.text)}
    assert {client.get(link).status_code for link in links} == {200}
    assert len(links) == 9


def test_it_has_the_colour_of_the_site(app):
    assert "--accent: #223399" in app.test_client().get("/assets/theme.css").text


def test_the_limit_counts_all_files_and_holds_for_a_download(app, monkeypatch):
    page = check(app, order())
    monkeypatch.setitem(app.config, "UPLOAD_LIMIT", len(order()))
    assert download(app, check(app, order()), "json").status_code == 200
    refused = check(app, order(), related=[b" "], status=413)
    assert headline(refused) == f"The upload is larger than the limit of {len(order())} bytes."
    monkeypatch.setitem(app.config, "UPLOAD_LIMIT", 10)
    assert download(app, page, "json").status_code == 413


@pytest.mark.parametrize("content", ["", "é", "AAAA"])
def test_a_bad_request_gets_the_page(app, content):
    for path in ("/", "/convert"):
        answer = app.test_client().post(path, data={"to": "xml", "name": "", "content": content})
        assert answer.status_code == 400
        assert "Choose" in headline(html.fromstring(answer.text))


def test_a_failing_rule_is_shown_but_its_text_is_not_logged(app, caplog):
    assert "crash secret" in headline(check(app, order("crash secret"), status=500))
    assert "ValueError" in caplog.text
    assert "secret" not in caplog.text


@pytest.mark.parametrize(
    "code", ["import {0}.web", "from {0}.__main__ import main; sys.argv[1:] = ['serve']; main()"]
)
def test_without_the_extra_the_message_has_the_pip_line(shop, code):
    program = "import sys; sys.modules['flask'] = None; " + code.format(shop.__name__)
    folder = Path(shop.__file__).parents[1]
    done = subprocess.run([sys.executable, "-c", program], cwd=folder, capture_output=True)
    assert done.returncode != 0
    assert f'pip install "{shop.__name__}[web]"' in done.stderr.decode()


@pytest.mark.parametrize(
    ("table", "own"),
    [('schema = "schema.xsd"', "web"), ('[schemas.web]\nfile = "schema.xsd"', "web.web")],
)
def test_an_authors_module_named_web_keeps_its_name(tmp_path, table, own):
    write_schema(tmp_path, '<xs:element name="a" type="xs:int"/>')
    (tmp_path / "helpers.py").write_text("from .web import ANSWER\n__all__ = ['ANSWER']")
    (tmp_path / "web.py").write_text("ANSWER = 42")
    name = fresh_name()
    (tmp_path / "xsdpress.toml").write_text(f'package = "{name}"\nonly = ["python"]\n{table}')
    import_built(load_config(tmp_path))
    assert import_module(f"{name}.{own}").ANSWER == 42
    assert headline(check(import_module(f"{name}._web").app, b"<a>1</a>")) == "order.xml is valid"
