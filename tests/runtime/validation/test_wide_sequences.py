"""Types with hundreds of optional elements, which libxml2 is given in a relaxed form."""

import pytest

from tests.projects import model_of, package_of
from tests.tools import needs_recent_libxml2
from xsdpress.errors import InputError


def fields(numbers):
    return "".join(f'<xs:element name="f{n}" type="xs:int" minOccurs="0"/>' for n in numbers)


def wide(last='<xs:element name="end" type="xs:int" maxOccurs="2"/>'):
    return f"""
    <xs:group name="G"><xs:sequence>{fields(range(150))}</xs:sequence></xs:group>
    <xs:complexType name="Base"><xs:sequence>
      <xs:group ref="G"/>{fields(range(150, 300))}</xs:sequence></xs:complexType>
    <xs:element name="narrow"><xs:complexType><xs:group ref="G"/></xs:complexType></xs:element>
    <xs:element name="r"><xs:complexType><xs:complexContent><xs:extension base="Base">
      <xs:sequence>{fields(range(300, 410))}{last}</xs:sequence>
    </xs:extension></xs:complexContent></xs:complexType></xs:element>"""


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    return package_of(tmp_path_factory.mktemp("wide"), wide())


@pytest.mark.parametrize(
    "root, children, codes",
    [
        ("r", "f0 f7 f200 f409 end end", []),
        ("r", "f7 f0 end", ["element.order"]),
        ("r", "f7", ["element.missing"]),
        ("r", "f7 f7 end", ["element.too-many"]),
        ("r", "end end end", ["element.too-many"]),
        ("narrow", "f7 f0", ["element.order"]),
    ],
)
def test_order_and_number_are_still_checked(package, root, children, codes):
    content = "".join(f"<{name}>1</{name}>" for name in children.split())
    report = package.validate(f"<{root}>{content}</{root}>".encode())
    assert [finding.code for finding in report.findings] == codes


def test_a_wrong_object_is_not_written(package):
    with pytest.raises(package.DocumentError):
        package.dumps(package.R(end=[1, 2, 3]))


def test_inherited_and_grouped_elements_count(tmp_path):
    assert model_of(tmp_path, wide()).bundle.has_wide_sequences


@needs_recent_libxml2
@pytest.mark.parametrize(
    "last, cause",
    [
        ('<xs:element name="f305" type="xs:int"/>', "not determinist"),
        ('<xs:element name="f5" type="xs:int"/>', "not determinist"),
        ('<xs:element name="end" minOccurs="3" maxOccurs="2"/>', "minOccurs"),
    ],
)
def test_an_invalid_schema_is_still_refused(tmp_path, last, cause):
    with pytest.raises(InputError, match=cause):
        model_of(tmp_path, wide(last))
