import inspect
import warnings

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.projects import QUALIFIED, model_of, package_of, write_schema
from xsdpress.codegen.bindings import plan_bindings
from xsdpress.codegen.bindings.identifiers import class_name, field_name, member_name
from xsdpress.errors import InputError


def codes(*values):
    listed = "".join(f'<xs:enumeration value="{value}"/>' for value in values)
    return (
        '<xs:simpleType name="C"><xs:restriction base="xs:string">'
        f"{listed}</xs:restriction></xs:simpleType>"
    )


def members(plan):
    return {name: code.value for name, code in plan.enums["C"].members.items()}


@pytest.mark.parametrize(
    ("xml", "cls", "field"),
    [
        ("XMLDataPackage", "XmlDataPackage", "xml_data_package"),
        ("Medição", "Medicao", "medicao"),
        ("CO2TransferPoint", "Co2TransferPoint", "co2_transfer_point"),
        ("N2OActivity", "N2oActivity", "n2o_activity"),
        ("partyIDs", "PartyIds", "party_ids"),
        ("non-stop.flight", "NonStopFlight", "non_stop_flight"),
        ("class", "Class", "class_"),
        ("_1", "Type1", "value_1"),
        ("住所", "住所", "住所"),
    ],
)
def test_names_read_well(xml, cls, field):
    assert (class_name(xml), field_name(xml)) == (cls, field)


@pytest.mark.parametrize(
    ("code", "name"),
    [
        ("01", "VALUE_01"),
        ("1.0", "VALUE_1_DOT_0"),
        ("B+", "B_PLUS"),
        ("B-", "B_MINUS"),
        ("inUse", "IN_USE"),
        ("in-use", "IN_USE"),
        ("m³", "M_SUPERSCRIPT_THREE"),
        ("sã", "SÃ"),
        ("", "EMPTY"),
        ("€", "EURO"),
    ],
)
def test_members_read_well(code, name):
    assert member_name(code) == name


@given(st.text())
def test_any_text_gives_a_public_identifier(text):
    for name in (class_name(text), field_name(text), member_name(text)):
        assert name.isidentifier()
        assert not name.startswith("_")


def test_a_code_that_differs_in_more_than_case_needs_no_history(tmp_path):
    old = ["02", "2", "2.0", "B+", "B-", "só", "sã"]
    before = members(plan_bindings(model_of(tmp_path, codes(*old))))
    after = members(
        plan_bindings(model_of(tmp_path, codes("B", "B*", "so", "sô", "2-0", "002", *old)))
    )
    assert before.items() <= after.items()


@given(st.lists(st.text("aAb-_ ", min_size=1, max_size=3), min_size=2, max_size=6, unique=True))
def test_no_added_code_moves_a_name(tmp_path_factory, values):
    folder = tmp_path_factory.mktemp("codes")
    old = plan_bindings(model_of(folder, codes(*values[1:])))
    new = plan_bindings(model_of(folder, codes(*values)), previous=old.names)
    assert members(old).items() < members(new).items()


def test_no_added_type_or_field_moves_a_name(tmp_path):
    def schema(types, elements):
        content = f'<xs:sequence>{elements}</xs:sequence><xs:attribute name="id"/>'
        return model_of(tmp_path, f'{types}<xs:complexType name="order">{content}</xs:complexType>')

    old = plan_bindings(schema("", ""))
    grown = schema('<xs:complexType name="Order"/>', '<xs:element name="ID" type="xs:int"/>')
    new = plan_bindings(grown, previous=old.names)
    assert (new.class_of("order"), new.class_of("Order")) == ("Order", "OrderType")
    assert new.fields_by_tag("order")["id", True].name == "id"
    assert new.fields_by_tag("order")["ID", False].name == "id_element"


def test_namesakes_from_two_namespaces_keep_their_names(tmp_path):
    member = '<xs:element name="mode" type="xs:int" substitutionGroup="t:head" xmlns:t="urn:t"/>'
    write_schema(
        tmp_path, f'<xs:import namespace="urn:t"/>{member}', 'targetNamespace="urn:o"', "o.xsd"
    )
    content = (
        '<xs:complexType name="T"><xs:sequence>'
        '<xs:element ref="head"/></xs:sequence></xs:complexType>'
    )
    link = '<xs:import namespace="urn:o" schemaLocation="o.xsd"/>'
    model = model_of(
        tmp_path, f'{link}<xs:element name="head" type="xs:int"/>{member}{content}', QUALIFIED
    )
    first = plan_bindings(model)
    assert first.fields_by_tag("T")["{urn:t}mode", False].name == "mode"
    assert plan_bindings(model, previous=first.names).classes == first.classes


def test_the_configuration_wins_over_the_schema(tmp_path):
    named = (
        '<xs:enumeration value="01"><xs:annotation><xs:appinfo>'
        "<xp:name>FIRST</xp:name></xs:appinfo></xs:annotation></xs:enumeration>"
    )
    model = model_of(tmp_path, codes("01", "02").replace('<xs:enumeration value="01"/>', named))
    assert members(plan_bindings(model)) == {"FIRST": "01", "VALUE_02": "02"}
    assert members(plan_bindings(model, {"C=01": "ONE"})) == {"ONE": "01", "VALUE_02": "02"}
    with pytest.raises(InputError, match="taken by C=01"):
        plan_bindings(model, {"C=02": "FIRST"})
    with pytest.raises(InputError, match='Did you mean "C=02"'):
        plan_bindings(model, {"C=022": "TWO"})


@pytest.mark.parametrize(
    "text",
    [r"In C:\temp\new if a &lt; b", '"""x""" and "y"', "ends with \\", "{{ x }} \u202e", '"'],
)
def test_a_description_stays_text_in_a_docstring(tmp_path, text):
    about = f"<xs:annotation><xs:documentation>{text}</xs:documentation></xs:annotation>"
    inner = f'<xs:sequence><xs:element name="b" type="xs:int">{about}</xs:element></xs:sequence>'
    body = f'<xs:element name="a">{about}<xs:complexType>{inner}</xs:complexType></xs:element>'
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        package = package_of(
            tmp_path, f'{body}<xs:element name="c" type="xs:int">{about}</xs:element>'
        )
    plain = text.replace("&lt;", "<")
    assert inspect.getdoc(package.A) == f"{plain}\n\nAttributes:\n    b: {plain}"
    assert inspect.getdoc(package.C) == plain
