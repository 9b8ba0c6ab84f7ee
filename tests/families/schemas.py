"""Small families of schemas for tests."""

from tests.projects import fresh_name, import_built, write_schema
from xsdpress.project.config import load_config


def in_namespace(name):
    return (
        f'targetNamespace="urn:{name}" xmlns="urn:{name}" xmlns:c="urn:common"'
        ' elementFormDefault="qualified"'
    )


def about(text):
    return f"<xs:annotation><xs:documentation>{text}</xs:documentation></xs:annotation>"


def element(name, type_name="xs:string", more=""):
    return f'<xs:element name="{name}" type="{type_name}" {more}/>'


def sequence(*children):
    return f"<xs:sequence>{''.join(children)}</xs:sequence>"


def complex_type(name, *children, text=""):
    annotation = about(text) if text else ""
    return f'<xs:complexType name="{name}">{annotation}{sequence(*children)}</xs:complexType>'


def root(name, *children, text=""):
    content = f"<xs:complexType>{sequence(*children)}</xs:complexType>"
    return f'<xs:element name="{name}">{about(text) if text else ""}{content}</xs:element>'


def codes(name, *values):
    listed = "".join(f'<xs:enumeration value="{value}"/>' for value in values)
    restriction = f'<xs:restriction base="xs:string">{listed}</xs:restriction>'
    return f'<xs:simpleType name="{name}">{restriction}</xs:simpleType>'


IMPORT = '<xs:import namespace="urn:common" schemaLocation="common.xsd"/>'
INCLUDE = '<xs:include schemaLocation="common.xsd"/>'
GROWER_TEXT = "Someone who raises plants."
COMMON = (
    complex_type(
        "Grower",
        element("name"),
        element("soil", "Soil"),
        element("plot", "Plot"),
        text=GROWER_TEXT,
    )
    + complex_type("Plot", element("area", "Area"))
    + codes("Soil", "clay", "sand")
    + '<xs:simpleType name="Area"><xs:restriction base="xs:int"><xs:minInclusive value="1"/>'
    + "</xs:restriction></xs:simpleType>"
)


def write_entry(folder, name, link=IMPORT, more="", grower=None):
    """Writes an entry whose root has a grower, from the file that `link` brings in."""
    grower = grower or element("grower", "c:Grower" if link == IMPORT else "Grower")
    body = link + root(name, grower, text=f"The {name} of a nursery.") + more
    return write_schema(folder, body, in_namespace(name), f"{name}.xsd")


def write_family(folder, link=IMPORT, names=("order", "bill"), common=COMMON):
    attributes = in_namespace("common") if link == IMPORT else 'elementFormDefault="qualified"'
    write_schema(folder, common, attributes, "common.xsd")
    for name in names:
        write_entry(folder, name, link)


def configure(folder, settings='schemas = "xsd/*.xsd"', package="nursery"):
    (folder / "xsdpress.toml").write_text(f'package = "{package}"\n{settings}\n', "utf-8")


def package_in(folder, settings='schemas = "xsd/*.xsd"'):
    """Builds the Python package of the project in `folder`, and imports it."""
    configure(folder, f'only = ["python"]\n{settings}', fresh_name())
    return import_built(load_config(folder))
