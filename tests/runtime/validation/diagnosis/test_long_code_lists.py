"""Against thousands of codes, the findings are those of a short list."""

import pytest

from tests.projects import package_of

TOWNS = {f"T{number:05}": f"Town number {number}" for number in range(4000)}
TOWNS |= {"OURO-PRETO": "Vila Rica", "0072": "Mariana"}


@pytest.fixture(scope="module")
def towns(tmp_path_factory):
    codes = "".join(
        f'<xs:enumeration value="{code}"><xs:annotation><xs:documentation>{meaning}'
        "</xs:documentation></xs:annotation></xs:enumeration>"
        for code, meaning in TOWNS.items()
    )
    body = f"""<xs:element name="r"><xs:complexType><xs:sequence>
      <xs:element name="town" maxOccurs="unbounded"><xs:simpleType>
        <xs:restriction base="xs:token">{codes}</xs:restriction></xs:simpleType></xs:element>
      <xs:element name="days" type="xs:int"/>
    </xs:sequence></xs:complexType></xs:element>"""
    return package_of(tmp_path_factory.mktemp("towns"), body)


def findings(package, values, days="1"):
    text = "".join(f"<town>{value}</town>\n" for value in values)
    return package.validate(f"<r>{text}<days>{days}</days></r>".encode()).findings


@pytest.mark.parametrize("wrong", [0, 1, 2, 10])
def test_each_wrong_code_is_one_finding_and_later_faults_are_found(towns, wrong):
    values = ["T00007", *(f"X{number}" for number in range(wrong)), " T03999 "]
    found = findings(towns, values, days="many")
    expected = [f"/r/town[{place}]" for place in range(2, wrong + 2)]
    assert [finding.path for finding in found] == [*expected, "/r/days"]
    assert {finding.code for finding in found[:-1]} <= {"value.enumeration"}


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("t00123", "T00123"),
        ("X03210", "T03210"),
        ("OURO-PRETA", "OURO-PRETO"),
        ("ORO-PRETO", "OURO-PRETO"),
        ("vila rica", "OURO-PRETO"),
        ("Town number 1234", "T01234"),
        ("T00055 - Town number 55", "T00055"),
        ("72", "0072"),
    ],
)
def test_the_fix_names_the_code_that_was_meant(towns, typed, meant):
    [finding] = findings(towns, [typed])
    assert finding.message.rstrip(".?").endswith(f' "{meant}"')
