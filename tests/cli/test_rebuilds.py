"""What the preview server works out again after an edit, and what it keeps."""

from pathlib import Path

import pytest

from tests.projects import write_schema
from xsdpress import loader
from xsdpress.cli.preview import Preview
from xsdpress.docs.html.site_builder import SiteBuilder

SCHEMA = """<xs:element name="order"><xs:annotation><xs:documentation>An order.</xs:documentation>
  </xs:annotation><xs:complexType><xs:sequence><xs:element name="{field}" type="xs:int"/>
  </xs:sequence></xs:complexType></xs:element>"""
CATALOGUE = """msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\n"

msgctxt "/order"
msgid "An order."
msgstr "Um pedido."

msgctxt "scenario:rush#title"
msgid "In a rush"
msgstr "Com pressa"
"""


def save(path, text):
    path = Path(path).resolve()
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")
    return path


def fresh_site():
    with Preview(0) as server:
        server.rebuild()
        assert server.state.error is None
        return server.state.files


@pytest.fixture
def rebuild(tmp_path, monkeypatch):
    """Tells a server of a changed file. Returns the costly stages that then ran, and the site."""
    monkeypatch.chdir(tmp_path)
    write_schema(tmp_path, SCHEMA.format(field="count"))
    save("xsdpress.toml", 'package = "served"\nschema = "schema.xsd"\n')
    save("pages/en/start.md", "---\ntitle: Start\n---\nFirst words.\n")
    save("scenarios/rush.toml", 'title = "In a rush"\n[order]\n')
    ran = set()

    def record(owner, name):
        original = getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda one: ran.add(name) or original(one))

    record(loader, "compile_sources")
    record(SiteBuilder, "reference_pages")
    with Preview(0) as server:
        server.rebuild()

        def after_change(path):
            ran.clear()
            server.forget(path)
            server.rebuild()
            stages = set(ran)
            assert server.state.files == fresh_site()
            return stages, b"".join(server.state.files.values()).decode(errors="replace")

        yield after_change


def test_an_edit_pays_only_for_what_it_changes(rebuild, tmp_path):
    stages, site = rebuild(save("pages/en/start.md", "---\ntitle: Start\n---\nOther words.\n"))
    assert stages == set() and "Other words." in site
    stages, site = rebuild(save("pages/en/start.md", "---\ntitle: Begin\n---\nOther words.\n"))
    assert stages == {"reference_pages"} and "Begin" in site
    stages, site = rebuild(save("locale/pt.po", CATALOGUE))
    assert stages == {"reference_pages"} and "Um pedido." in site and "Com pressa" in site
    stages, site = rebuild(write_schema(tmp_path, SCHEMA.format(field="amount")).resolve())
    assert "compile_sources" in stages and "amount" in site
