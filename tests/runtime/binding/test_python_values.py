import datetime
import io
import re
from collections import deque
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest
from pydantic import TypeAdapter

from tests.projects import package_of

TYPES = {
    "count": "xs:int",
    "amount": "xs:decimal",
    "ratio": "xs:double",
    "sold": "xs:boolean",
    "note": "xs:string",
    "day": "xs:date",
    "at": "xs:dateTime",
    "month": "xs:gYearMonth",
    "span": "xs:duration",
    "data": "xs:hexBinary",
    "size": "Size",
    "either": "Either",
    "sizes": "Numbers",
    "free": "xs:anyType",
    "part": "Part",
}
FIELDS = "".join(f'<xs:element name="{n}" type="{t}" minOccurs="0"/>' for n, t in TYPES.items())
BODY = f"""
<xs:simpleType name="Size"><xs:restriction base="xs:string">
  <xs:enumeration value="S"/><xs:enumeration value="NaN"/></xs:restriction></xs:simpleType>
<xs:simpleType name="Either"><xs:union memberTypes="xs:int xs:string"/></xs:simpleType>
<xs:simpleType name="Numbers"><xs:list itemType="xs:int"/></xs:simpleType>
<xs:complexType name="Part"><xs:attribute name="n" type="xs:int"/></xs:complexType>
<xs:complexType name="Other"/>
<xs:element name="r"><xs:complexType><xs:sequence>{FIELDS}
  <xs:element name="x" type="xs:decimal" minOccurs="0" maxOccurs="unbounded"/>
  <xs:element name="gap" type="xs:int" minOccurs="0" maxOccurs="unbounded" nillable="true"/>
  <xs:element name="parts" type="Part" minOccurs="0" maxOccurs="unbounded"/>
</xs:sequence><xs:attribute name="tag" type="xs:string"/></xs:complexType></xs:element>"""


@pytest.fixture(scope="module")
def p(tmp_path_factory):
    return package_of(tmp_path_factory.mktemp("values"), BODY)


def texts(p, **fields):
    return re.findall(r">([^<]+)<", p.dumps(p.R(**fields), indent=None))


@pytest.mark.parametrize(
    ("field", "value", "expected"),
    [
        ("count", np.int64(3), "3"),
        ("count", np.array(3), "3"),
        ("count", np.float64(3), "3"),
        ("amount", np.float32(0.1), "0.1"),
        ("amount", np.uint8(2), "2"),
        ("ratio", np.float32("nan"), "NaN"),
        ("ratio", float("nan"), "NaN"),
        ("sold", np.True_, "true"),
        ("note", np.str_("a"), "a"),
        ("day", pd.Timestamp("2026-01-02"), "2026-01-02"),
        ("day", np.datetime64("2026-01-02T00:00:00", "ns"), "2026-01-02"),
        ("at", np.datetime64("2026-01-02"), "2026-01-02T00:00:00"),
        ("at", np.datetime64("2026-01-02T03:04:10.50"), "2026-01-02T03:04:10.5"),
        ("at", pd.Timestamp("2026-01-02 03:04", tz="UTC"), "2026-01-02T03:04:00+00:00"),
        ("month", pd.Period("2026-01"), "2026-01"),
        ("month", np.datetime64("2026-01"), "2026-01"),
        ("span", datetime.timedelta(0), "PT0S"),
        ("span", datetime.timedelta(days=1, minutes=90), "P1DT1H30M"),
        ("span", -datetime.timedelta(seconds=10, milliseconds=500), "-PT10.5S"),
        ("span", pd.Timedelta(-1, "ns"), "-PT0.000000001S"),
        ("span", np.timedelta64(2, "W"), "P14D"),
        ("span", np.timedelta64(-3, "M"), "-P3M"),
        ("data", bytearray(b"\x01"), "01"),
        ("either", np.int8(4), "4"),
        ("sizes", np.arange(3), "0 1 2"),
        ("sizes", range(2), "0 1"),
    ],
)
def test_a_value_is_written_as_its_field_spells_it(p, field, value, expected):
    assert texts(p, **{field: value}) == [expected]


@pytest.mark.parametrize(
    "missing", [pd.NA, pd.NaT, np.nan, np.float32("nan"), np.datetime64("NaT", "s")], ids=repr
)
@pytest.mark.parametrize("validate", [True, False])
def test_a_missing_value_is_absent(p, missing, validate):
    for field in {*TYPES, "x", "parts", "tag"} - {"ratio"}:
        assert p.dumps(p.R(**{field: missing}), validate=validate).endswith("<r/>\n"), field


@pytest.mark.parametrize(
    "make",
    [
        lambda: (n / 10 for n in (1, 2)),
        lambda: deque([0.1, Decimal("0.2")]),
        lambda: {0.1: 0, 0.2: 0}.keys(),
        lambda: np.array([0.1, np.nan, 0.2]),
        lambda: pd.Series([0.1, 0.2], dtype="float32", index=[7, 3]),
        lambda: pd.Series([0.1, None, 0.2], dtype="Float64"),
        lambda: pd.Series([0.1, None, 0.2], dtype=object),
    ],
)
def test_any_iterable_repeats_an_element_each_time_it_is_written(p, make):
    document = p.R(x=make())
    assert p.validate(document).ok
    assert p.loads(p.dumps(document)).x == [Decimal("0.1"), Decimal("0.2")]


def test_an_array_of_one_item_is_not_taken_for_an_empty_list(p):
    assert texts(p, x=np.array([0])) == ["0"]


def test_a_missing_item_of_a_nillable_element_is_nil(p):
    assert p.loads(p.dumps(p.R(gap=pd.Series([1, None])))).gap == [1, None]


@pytest.mark.parametrize(
    ("field", "value", "words"),
    [
        ("note", np.int64(3), "str but found numpy.int64"),
        ("count", {}, "int but found dict {}"),
        ("day", [1], "XmlDate but found list [1]"),
        ("size", object, "Size but found type"),
        ("x", "12", "list[Decimal] but found str '12'"),
        ("x", {"a": 1}, "list[Decimal] but found dict"),
        ("x", pd.DataFrame({1: [2]}), "list[Decimal] but found pandas.DataFrame"),
        ("x", np.ones((1, 2)), "Decimal but found numpy.ndarray"),
        ("parts", [5], "Part but found int 5"),
    ],
)
def test_a_refusal_names_the_field_its_type_and_the_value(p, field, value, words):
    (finding,) = p.validate(p.R(**{field: value})).findings
    assert finding.message.startswith(f"Expected {words}")
    assert finding.message.endswith(f" in the field R.{field}.")
    assert finding.path.startswith(f"/r/{field}")


def test_an_object_of_an_unrelated_class_is_refused_by_its_class(p):
    with pytest.raises(p.DocumentError, match=r"Part but found Other .* R\.parts.*/r/parts\[2\]"):
        p.dumps(p.R(parts=iter([p.Part(), p.Other()])))


@pytest.mark.parametrize(
    "fields", [{"count": 3.5}, {"count": 2.0**60}, {"day": pd.Timestamp("2026-01-02 00:00:00.5")}]
)
def test_no_value_is_rounded_to_fit(p, fields):
    assert not p.validate(p.R(**fields)).ok


@pytest.mark.parametrize("error", [ValueError("mine"), KeyError("mine")])
def test_what_a_generator_raises_reaches_the_program_and_no_rest_is_written(p, error):
    def numbers():
        yield 1
        raise error

    document = p.R(x=numbers())
    with pytest.raises(type(error)) as raised:
        p.dumps(document)
    assert raised.value is error
    with pytest.raises(p.DocumentError, match="used up"):
        p.dumps(document)


def test_a_generator_may_write_documents_of_its_own(p):
    lengths = (len(p.loads(p.dumps(p.R(x=iter([1, 2])))).x) for _ in range(2))
    target = io.BytesIO()
    p.dump(p.R(sizes=lengths), target)
    assert p.loads(target.getvalue()).sizes == [2, 2]


def test_from_dict_and_pydantic_take_a_row_of_pandas_as_writing_does(p):
    row = {
        "count": np.int64(3),
        "amount": np.float32(0.1),
        "sold": np.True_,
        "note": float("nan"),
        "day": pd.Timestamp("2026-01-02"),
        "at": np.datetime64("2026-01-02T00:00:00"),
        "size": pd.NA,
        "x": pd.Series([0.1, 2], dtype="float32"),
    }
    expected = p.loads(p.dumps(p.R(**row)))
    assert expected.note is None
    assert p.from_dict({"r": row}) == expected
    adapter = TypeAdapter(p.R)
    assert adapter.validate_json(adapter.dump_json(p.R(**row), warnings="error")) == expected
