"""pydantic knows a shared class, and those that it holds, by the names of the module in use."""

import pytest
from pydantic import BaseModel, TypeAdapter

from tests.codegen.notation import ANY, attr, derived, expanded
from tests.families.schemas import (
    complex_type,
    element,
    package_in,
    root,
    write_entry,
    write_family,
)


@pytest.fixture(scope="module")
def p(tmp_path_factory):
    folder = tmp_path_factory.mktemp("names")
    helper = element("helper", "Grower", 'minOccurs="0"')
    box = element("box", "Box", 'minOccurs="0"')
    common = complex_type("Grower", helper, box) + complex_type("Box", expanded(ANY)) + root("note")
    write_family(folder / "xsd", common=common)
    for name, own in (("order", root("note")), ("bill", "")):
        firm = expanded(derived("Firm", "c:Grower", attr(f"{name}Code")))
        write_entry(folder / "xsd", name, more=firm + own)
    package = package_in(folder)
    assert package.order.CNote is package.bill.Note
    return package


def test_each_module_of_one_model_has_its_own_names(p):
    class Pair(BaseModel):
        order: p.order.Order
        bill: p.bill.Bill

    notes = p.order.Box(any_elements=[p.order.Note(), p.order.CNote()])
    order = p.order.Order(grower=p.order.Grower(helper=p.order.Firm(order_code="o", box=notes)))
    note = p.bill.Box(any_elements=[p.bill.Note()])
    bill = p.bill.Bill(grower=p.bill.Grower(helper=p.bill.Firm(bill_code="b", box=note)))
    pair = Pair(order=order, bill=bill)
    data = pair.model_dump(mode="json", exclude_defaults=True, warnings="error")
    assert data["order"]["grower"]["helper"] == {
        "Firm": {"order_code": "o", "box": {"any_elements": [{"Note": {}}, {"CNote": {}}]}}
    }
    assert data["bill"]["grower"]["helper"] == {
        "Firm": {"bill_code": "b", "box": {"any_elements": [{"Note": {}}]}}
    }
    assert Pair.model_validate(data) == pair


def test_a_shared_class_alone_names_the_module_of_a_subclass(p):
    grower = p.order.Grower(helper=p.order.Firm(helper=p.bill.Firm()))
    adapter = TypeAdapter(p.order.Grower)
    data = adapter.dump_python(grower, mode="json", exclude_defaults=True)
    assert data == {"helper": {"order.Firm": {"helper": {"bill.Firm": {}}}}}
    assert adapter.validate_python(data) == grower
