"""The workbooks, the JSON Schemas, the wheel and the links that the site offers."""

import json
import os
import subprocess
import sys
from dataclasses import replace

import pytest

from tests.projects import fresh_name, import_built, write_schema
from tests.workbooks import blank_workbook, to_workbook
from xsdpress.errors import InputError
from xsdpress.project.build import build
from xsdpress.project.config import load_config

SCHEMA = """
<xs:element name="Order"><xs:complexType><xs:sequence>
  <xs:element name="Price" type="xs:decimal" maxOccurs="unbounded"/>
</xs:sequence></xs:complexType></xs:element>
<xs:element name="Envelope"><xs:complexType><xs:sequence>
  <xs:any processContents="skip"/>
</xs:sequence></xs:complexType></xs:element>
"""
LINKS = '[site]\nrepository = "https://x.example/r?a&b"\ncheck-page = "https://x.example/check/"\n'


def configured(folder, text):
    (folder / "xsdpress.toml").write_text(f'package = "{fresh_name()}"\n{text}')
    return load_config(folder)


@pytest.fixture(scope="module")
def config(tmp_path_factory):
    folder = tmp_path_factory.mktemp("offers")
    write_schema(folder, SCHEMA)
    (folder / "pages/en").mkdir(parents=True)
    (folder / "pages/en/start.md").write_text("---\ntitle: S\n---\n::: workbook\n\n::: install\n")
    return configured(folder, f'schema = "schema.xsd"\n{LINKS}')


@pytest.fixture(scope="module")
def package(config):
    return import_built(config)


@pytest.fixture
def site(config, package):
    return config.out / "site"


@pytest.mark.parametrize("lang", ["en", "pt"])
def test_the_workbooks_are_those_that_the_package_makes(site, package, lang):
    blank, filled = (f"downloads/Order-{kind}.{lang}.xlsx" for kind in ("blank", "filled"))
    sample = (site / "downloads/samples/Order-complete.xml").read_bytes()
    assert (site / blank).read_bytes() == blank_workbook(package, lang, "Order")
    assert (site / filled).read_bytes() == to_workbook(package, sample, lang)
    for name in ("samples", "start"):
        page = (site / lang / f"{name}.html").read_text("utf-8")
        assert blank in page and filled in page and ".whl" in page


def test_a_document_that_no_workbook_holds_is_named(site):
    assert list(site.glob("downloads/Envelope*.xlsx")) == []
    page = (site / "en/samples.html").read_text("utf-8")
    assert "Envelope has content that a blank workbook cannot hold." in page


def test_the_json_schema_is_the_packages(site, package):
    offered = json.loads((site / "downloads/Order.schema.json").read_bytes())
    assert offered == package.json_schema(package.Order)


def test_pip_installs_the_wheel(site, config, tmp_path):
    (wheel,) = site.glob("downloads/*.whl")
    options = ["--no-index", "--no-deps", "--no-compile", "--quiet", "--target", tmp_path]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, wheel], check=True)
    built = config.out / "python"
    for path in (built / config.package).rglob("*.*"):
        if "__pycache__" not in path.parts:
            assert (tmp_path / path.relative_to(built)).read_bytes() == path.read_bytes()
    (metadata,) = tmp_path.glob("*.dist-info/METADATA")
    assert 'Requires-Dist: flask>=3.1; extra == "web"' in metadata.read_text("utf-8")
    (command,) = tmp_path.glob(f"bin/{config.package}*")
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    assert b" 0.1.0" in subprocess.check_output([command, "--version"], env=environment)


def test_the_site_alone_has_the_same_downloads(site, config):
    result = build(replace(config, only=("site",)))
    assert not [problem for problem in result.problems if "link" in problem]
    for path in site.glob("downloads/*.*"):
        assert result.files[f"site/downloads/{path.name}"] == path.read_bytes(), path.name


def test_every_page_has_the_configured_links(site):
    for path in site.glob("pt/*.html"):
        page = path.read_text("utf-8")
        assert 'href="https://x.example/check/?lang=pt"' in page
        assert 'href="https://x.example/r?a&amp;b"' in page


@pytest.mark.parametrize("key", ["repository", "check-page"])
def test_a_link_must_be_a_web_address(tmp_path, key):
    write_schema(tmp_path, SCHEMA)
    with pytest.raises(InputError, match=key):
        configured(tmp_path, f'schema = "schema.xsd"\n[site]\n{key} = "javascript:alert(1)"')


def test_a_large_family_leaves_its_documents_files_to_the_package(tmp_path):
    for name in "abcdefg":
        write_schema(tmp_path, f'<xs:element name="{name}" type="xs:int"/>', name=f"x/{name}.xsd")
    (tmp_path / "x/a/pages/en").mkdir(parents=True)
    (tmp_path / "x/a/pages/en/s.md").write_text("---\ntitle: S\n---\n[B](../b/samples.md)\n")
    files = build(configured(tmp_path, 'schemas = "x/*.xsd"\nlanguages = ["en"]')).files
    assert [path for path in files if path.endswith((".xlsx", ".schema.json"))] == []
    assert b"sample b.b --kind blank -o blank.xlsx" in files["site/en/b/samples.html"]
    assert b".b.json_schema(" in files["site/en/b/samples.html"]
    assert b'<a href="../b/samples.html">B</a>' in files["site/en/a/s.html"]
