"""A type that several schemas share is one class."""

import copy
import json
import pickle
import subprocess
import sys

import pytest
from xsdata.formats.dataclass.parsers import XmlParser

from tests.families.schemas import (
    COMMON,
    IMPORT,
    INCLUDE,
    codes,
    complex_type,
    configure,
    element,
    in_namespace,
    package_in,
    root,
    sequence,
    write_entry,
    write_family,
)
from tests.projects import write_schema
from xsdpress.project.build import build
from xsdpress.project.config import load_config
from xsdpress.project.names import previous_names
from xsdpress.runtime.storage import from_family_json, to_json

TABLES = '[schemas.order]\nfile = "xsd/order.xsd"\n[schemas.bill]\nfile = "xsd/bill.xsd"\n'


def grower_of(module):
    return module.Grower(name="Ada", soil=module.Soil.CLAY, plot=module.Plot(area=2))


@pytest.mark.parametrize("link", [IMPORT, INCLUDE], ids=["imported", "included"])
@pytest.mark.parametrize("settings", ['schemas = "xsd"', TABLES + 'folder = "."'])
def test_what_one_module_reads_another_writes(tmp_path, link, settings):
    write_family(tmp_path / "xsd", link)
    p = package_in(tmp_path, settings)
    assert (p.order.Grower, p.order.Soil) == (p.bill.Grower, p.bill.Soil)
    bill = p.bill.loads(p.bill.dumps(p.bill.Bill(grower=grower_of(p.bill))))
    order = p.order.Order(grower=bill.grower)
    written = p.dumps(order)
    assert "urn:bill" not in written
    assert p.loads(written) == pickle.loads(pickle.dumps(order)) == order
    assert XmlParser().from_string(written, p.order.Order) == order
    with pytest.raises(p.DocumentError, match="grower/plot/area"):
        p.loads(written.replace(">2<", ">0<"))


def test_importing_one_module_loads_no_other(tmp_path):
    write_family(tmp_path / "xsd")
    name = package_in(tmp_path).__name__
    program = f"import sys, {name}.order; print(*sys.modules)"
    folder = tmp_path / "generated/python"
    loaded = subprocess.check_output([sys.executable, "-c", program], cwd=folder, text=True).split()
    assert f"{name}.order.bindings" in loaded
    assert not [module for module in loaded if module.startswith(f"{name}.bill")]


def test_two_versions_keep_their_differing_types_apart(tmp_path):
    write_family(tmp_path / "xsd/v1", INCLUDE)
    write_family(tmp_path / "xsd/v2", INCLUDE, common=COMMON.replace('value="1"', 'value="5"'))
    p = package_in(tmp_path, 'schemas = "xsd"')
    old, new = p.v1_order, p.v2_order
    assert old.Soil is new.Soil
    assert old.Plot is p.v1_bill.Plot is not new.Plot is p.v2_bill.Plot
    assert old.Grower is not new.Grower
    assert old.loads(p.dumps(old.Order(grower=grower_of(old)))).grower.plot.area == 2
    with pytest.raises(p.DocumentError, match="area"):
        p.dumps(new.Order(grower=grower_of(new)))


def test_a_shared_class_can_have_another_name_in_each_module(tmp_path):
    write_family(tmp_path / "xsd")
    choice = (
        f'<xs:choice maxOccurs="9">{element("a", "c:Grower")}{element("b", "Plot")}</xs:choice>'
    )
    own = complex_type("Grower", element("id")) + complex_type("Plot", element("id"))
    write_entry(tmp_path / "xsd", "order", more=own, grower=choice)
    p = package_in(tmp_path)
    assert p.order.CGrower is p.bill.Grower is not p.order.Grower
    order = p.order.Order(items=[grower_of(p.bill), p.order.Plot(id="1")])
    assert p.loads(p.dumps(order)) == order


def test_a_type_stays_shared_however_one_schema_uses_it(tmp_path):
    write_family(tmp_path / "xsd", INCLUDE, ("order", "bill"))
    extension = f'<xs:extension base="Grower">{sequence(element("licence"))}</xs:extension>'
    derived = f'<xs:complexType name="Farm"><xs:complexContent>{extension}</xs:complexContent>'
    write_entry(tmp_path / "xsd", "farm", INCLUDE, derived + "</xs:complexType>")
    write_entry(tmp_path / "xsd", "gap", INCLUDE, grower=element("g", "Grower", 'nillable="true"'))
    body = INCLUDE + element("Grower", "Grower")
    write_schema(tmp_path / "xsd", body, in_namespace("alone"), "alone.xsd")
    p = package_in(tmp_path)
    assert p.order.Grower is p.farm.Grower is p.gap.Grower is p.alone.Grower
    order = p.loads(p.dumps(p.order.Order(grower=grower_of(p.order))))
    assert p.alone.loads(p.dumps(copy.copy(order.grower))) == order.grower
    assert p.loads(p.dumps(p.gap.Gap(g=p.gap.Grower(nil=True)))).g.nil
    farm = p.farm.FarmType(name="B", soil=p.farm.Soil.SAND, plot=p.farm.Plot(area=1), licence="L")
    assert p.loads(p.dumps(p.farm.Farm(grower=farm))).grower == farm
    with pytest.raises(p.DocumentError, match="FarmType"):
        p.dumps(p.order.Order(grower=farm))


def test_a_document_of_an_included_file_keeps_its_namespace(tmp_path):
    uses_tag = complex_type("Tags", '<xs:element ref="tag"/>') + element("tag")
    write_family(tmp_path / "xsd", INCLUDE, common=COMMON + root("note", element("a")) + uses_tag)
    p = package_in(tmp_path)
    assert "urn:order" in p.dumps(p.order.Note(a="x"))
    assert "urn:bill" in p.dumps(p.bill.Note(a="x"))
    assert "urn:order" in p.order.dumps(p.bill.Tag(value="x"))
    with pytest.raises(TypeError, match="several namespaces"):
        p.dumps(p.bill.Tag(value="x"))


def test_names_stay_as_a_family_grows_and_shrinks(tmp_path):
    def names():
        return previous_names(load_config(tmp_path))["order"]

    folder = tmp_path / "xsd"
    soil = codes("Soil", "clay", "sand")
    write_family(folder, names=["order"])
    package_in(tmp_path, 'schemas = "xsd/**/*.xsd"')
    # The newer code would take the older one's name in a schema with no history.
    write_family(
        folder, names=["order"], common=COMMON.replace(soil, codes("Soil", "CLAY", "clay"))
    )
    package_in(tmp_path, 'schemas = "xsd/**/*.xsd"')
    before = names()
    write_entry(folder, "bill")
    write_family(folder / "next", names=["order"])
    p = package_in(tmp_path, 'schemas = "xsd/**/*.xsd"')
    assert p.order.Soil is p.bill.Soil is not p.next_order.Soil
    assert (p.bill.Soil.CLAY.value, names()) == ("clay", before)
    (folder / "bill.xsd").unlink()
    assert package_in(tmp_path, 'schemas = "xsd/**/*.xsd"').order.Soil.CLAY.value == "clay"
    assert names() == before


def test_names_of_a_family_apply_where_they_fit(tmp_path):
    write_family(tmp_path / "xsd")
    names = '[names]\n"/order" = "Purchase"\n"c:Grower/name" = "title"'
    p = package_in(tmp_path, f'schemas = "xsd"\n{names}')
    assert p.order.Purchase.Meta.name == "order"
    assert p.order.Grower is p.bill.Grower
    assert "title" in p.bill.Grower.__slots__


def test_each_module_reads_back_its_whole_model_and_mapping(tmp_path):
    write_family(tmp_path / "xsd", INCLUDE, ("order", "bill", "quote"))
    write_entry(tmp_path / "xsd", "claim", INCLUDE, complex_type("Extra", element("a", "Plot")))
    configure(tmp_path, 'schemas = "xsd"\nonly = ["python"]')
    result = build(load_config(tmp_path))
    for schema in result.context.schemas:
        for name, stored in [("_model", schema.model.schema), ("_binding", schema.plan.binding)]:
            own = result.files[f"python/nursery/{schema.config.name}/{name}.json"]
            shared = result.files[f"python/nursery/_shared/{name}.json"]
            assert json.loads(own)
            assert len(own) < len(to_json(stored))
            read = from_family_json(own, shared, schema.model.schema.namespace)
            assert to_json(read) == to_json(stored)
