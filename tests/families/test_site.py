"""A family has one site, in which a shared type has one page."""

import io
import zipfile

import pytest
from lxml import etree

from tests.docs.html.conftest import browser  # noqa: F401  (A fixture.)
from tests.families.schemas import (
    COMMON,
    GROWER_TEXT,
    IMPORT,
    INCLUDE,
    configure,
    write_family,
)
from xsdpress.project.build import build
from xsdpress.project.config import load_config
from xsdpress.project.output import write

NAMES = ("order", "bill", "quote", "claim", "label", "permit")


def built(folder, settings='schemas = "xsd"'):
    configure(folder, f'only = ["site", "guides", "samples"]\nlanguages = ["en"]\n{settings}')
    result = build(load_config(folder))
    assert not result.problems
    return result.files


def pages_named(files, ending):
    return sorted(path for path in files if path.endswith(ending))


@pytest.mark.parametrize("link", [IMPORT, INCLUDE], ids=["imported", "included"])
def test_a_shared_type_is_described_once(tmp_path, link):
    write_family(tmp_path / "xsd", link)
    files = built(tmp_path)
    for ending in ("grower.html", "plot.html", "soil.html"):
        [page] = pages_named(files, ending)
        assert page.startswith("site/en/shared-types/")
    [page] = pages_named(files, "grower.html")
    assert b"../order/" in files[page]
    assert b"../bill/" in files[page]
    assert b"<code>Grower</code>, in the module of each schema that uses it" in files[page]
    assert b"../shared-types/" in files["guides/en/order/structure.md"]
    assert GROWER_TEXT.encode() in files["guides/en/shared-types/structure.md"]


def test_each_version_has_its_own_pages_and_files(tmp_path):
    write_family(tmp_path / "xsd/v1", INCLUDE)
    write_family(tmp_path / "xsd/v2", INCLUDE, common=COMMON.replace('value="1"', 'value="5"'))
    files = built(tmp_path)
    assert len(pages_named(files, "type.plot.html")) == 2
    zipfile.ZipFile(io.BytesIO(files["site/downloads/nursery-xsd.zip"])).extractall(
        tmp_path / "zip"
    )
    for folder, module, is_valid in [("xsd", "v1", True), ("xsd-2", "v1", False)]:
        schema = etree.XMLSchema(file=str(tmp_path / "zip" / folder / "order.xsd"))
        sample = etree.fromstring(files[f"samples/{module}_order/minimal.xml"])
        next(sample.iter("{*}area")).text = "1"
        assert schema.validate(sample) == is_valid


def test_schemas_with_folders_of_their_own_keep_their_pages(tmp_path):
    write_family(tmp_path / "xsd")
    tables = '[schemas.order]\nfile = "xsd/order.xsd"\n[schemas.bill]\nfile = "xsd/bill.xsd"\n'
    assert pages_named(built(tmp_path, tables + 'folder = "."'), "grower.html") == [
        "site/en/bill/type.c--grower.html",
        "site/en/order/type.c--grower.html",
    ]


def test_a_shared_page_follows_the_path_of_any_schema(tmp_path, browser):  # noqa: F811
    write_family(tmp_path / "xsd", INCLUDE, NAMES)
    write(tmp_path / "out", built(tmp_path))
    page = browser.new_page(viewport={"width": 1280, "height": 800})
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    page.goto((tmp_path / "out/site/index.html").as_uri())
    page.get_by_role("link", name="quote").click()
    page.locator(".menu").get_by_role("link", name="grower").click()
    page.wait_for_selector(".at-path:not([hidden])")
    page.get_by_role("link", name="The fields of plot").click()
    page.wait_for_selector(".at-path:not([hidden])")
    assert "/shared-types/" in page.url
    assert page.locator(".at-path code.path").inner_text() == "/quote/grower/plot"
    assert page.locator(".intro .python dd").inner_text() == "nursery.quote.Plot"
    page.locator(".crumbs").get_by_role("link", name="quote").click()
    page.wait_for_url("**/quote/document._quote.html")
    page.locator("header [data-search]").click()
    page.keyboard.type("/claim/grower/name")
    page.get_by_role("option").first.click()
    page.wait_for_selector(".at-path:not([hidden])")
    assert page.locator(".at-path code.path").inner_text() == "/claim/grower"
    assert not errors
    page.close()
