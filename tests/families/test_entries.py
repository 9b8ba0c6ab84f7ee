"""Entry files are found by following links as a build does."""

import json

import pytest

from tests.families.schemas import COMMON, configure, element, in_namespace, root
from tests.projects import write_schema
from xsdpress.project.config import load_config

URL = "https://example.com/parts/v1"
BY_URL = f'<xs:import namespace="urn:common" schemaLocation="{URL}"/>'
CATALOG = f"""<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
<uri name="{URL}" uri="xsd/common.xsd"/></catalog>"""
WSDL = """<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><types>
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:service">{}</xs:schema>
</types></definitions>"""


def write(path, body, namespace="order"):
    path.parent.mkdir(parents=True, exist_ok=True)
    write_schema(path.parent, body, in_namespace(namespace), path.name)


def modules(folder, settings='schemas = "xsd"'):
    configure(folder, settings)
    return [schema.name for schema in load_config(folder).schemas]


@pytest.fixture
def imported_by_url(tmp_path):
    write(tmp_path / "xsd/order.xsd", BY_URL + root("Order", element("by", "c:Grower")))
    write(tmp_path / "xsd/common.xsd", COMMON + element("Note"), "common")
    (tmp_path / "catalog.xml").write_text(CATALOG)
    return tmp_path


@pytest.mark.parametrize(
    "setting", ['catalog = "catalog.xml"', f'locations = {{"{URL}" = "xsd/common.xsd"}}']
)
def test_a_file_that_the_configuration_gives_for_a_url_is_no_entry(imported_by_url, setting):
    assert modules(imported_by_url, f'schemas = "xsd"\n{setting}') == ["order"]


@pytest.mark.parametrize("sources", [[], ["xsd", "--package", "p", "--out", "generated"]])
def test_nor_is_one_that_an_option_gives(imported_by_url, xsdpress, sources):
    configure(imported_by_url, 'schemas = "xsd"')
    result = xsdpress("build", *sources, "--catalog", "catalog.xml", "--only", "python")
    assert result.exit_code == 0, result.output
    assert list(json.loads((imported_by_url / "generated/names.json").read_text())) == ["order"]


def test_a_root_may_be_in_a_file_that_is_included_by_url(tmp_path):
    write(tmp_path / "xsd/order.xsd", f'<xs:include schemaLocation="{URL}"/>' + element("Order"))
    write(tmp_path / "xsd/more.xsd", element("Bill"))
    settings = f'schemas = "xsd"\nroots = ["Bill"]\nlocations = {{"{URL}" = "xsd/more.xsd"}}'
    configure(tmp_path, settings)
    assert [one.roots for one in load_config(tmp_path).schemas] == [("Bill",)]


def test_links_are_followed_outside_the_folder_and_in_any_letter_case(tmp_path):
    write(tmp_path / "xsd/ORDER.XSD", '<xs:include schemaLocation="../all.xsd"/>' + element("A"))
    write(tmp_path / "all.xsd", '<xs:include schemaLocation="XSD/Part.xsd"/>')
    write(tmp_path / "xsd/part.xsd", element("B"))
    assert modules(tmp_path) == ["order"]


def test_versions_in_subfolders_count_when_the_top_has_only_types(tmp_path):
    write(tmp_path / "xsd/common.xsd", COMMON, "common")
    for version in ("1.0", "2.0"):
        write(tmp_path / f"xsd/{version}/order.xsd", element("Order"))
    assert modules(tmp_path) == ["schema_1_0_order", "schema_2_0_order"]


def test_a_wsdl_is_an_entry_if_it_declares_elements(tmp_path):
    write(tmp_path / "xsd/order.xsd", element("Order"))
    link = '<xs:import namespace="urn:order" schemaLocation="order.xsd"/>'
    (tmp_path / "xsd/service.wsdl").write_text(WSDL.format(link))
    assert modules(tmp_path) == ["order"]
    (tmp_path / "xsd/service.wsdl").write_text(WSDL.format(link + element("Place")))
    assert modules(tmp_path) == modules(tmp_path, 'schemas = "xsd/*.wsdl"') == ["service"]
