import decimal
import re

import pytest
from carbonxml import cbam
from hypothesis import given
from hypothesis import strategies as st

from tests.cbam.documents import codes, draft, edited, findings, product

TOTAL = "TotalSpecificEmissions/Value"
AVERAGE = "WeightedAverageSpecificEmissions/Value"


def arithmetic(found):
    """The codes that are not about whether a figure is believable."""
    return [code for code in found if not re.match(r"cbam\.(intensity|quantity|emissions)-", code)]


@pytest.mark.parametrize(
    ("direct", "indirect", "total", "accepted"),
    [
        ("0.333333", "0.333333", "0.666667", True),
        ("0.333333", "0.333333", "0.666668", False),
        ("1.85", "0.00", "1.86", True),
        ("1.85", "0.00", "1.87", False),
        ("0.650000", "0.180000", "0.8", True),
        ("0.650000", "0.180000", "1", False),
        ("1.850000", "0.172000", "2", True),
        ("2.200000", "0.200000", "2", False),
        ("2", "0", "2.4", False),
        ("1.850000", "0", "1.900000", False),
        ("0.0", "0.0", "0.1", False),
        ("0.300000", "0.100000", "0", False),
        ("1" + "0" * 40 + ".01", "0.01", "1" + "0" * 40 + ".02", True),
        ("1" + "0" * 40 + ".01", "0.01", "1" + "0" * 40 + ".05", False),
    ],
)
def test_a_total_may_differ_by_rounding_alone(direct, indirect, total, accepted):
    package = draft([product(direct=direct, indirect=indirect)])
    found = arithmetic(codes({TOTAL: total, "ConsolidatedSummary": None}, package))
    assert found == ([] if accepted else ["cbam.total"])


def test_a_summary_worked_out_before_rounding_is_accepted():
    # The products state 1000.4 t at 1.854 and 500.4 t at 0.504, rounded.
    package = draft([product("1000", "1.85", "0.00"), product("500", "0.50", "0.00")])
    exact = {"Direct/Value": "2106.9432", "Total/Value": "2106.9432", AVERAGE: "1.403880"}
    assert codes(exact | {"TotalProduction/Value": "1500.80"}, package) == []
    assert codes({"Direct/Value": "2110.00"}, package) == ["cbam.summary-figure"]


def test_an_average_may_come_from_the_summarys_own_rounded_figures():
    package = draft([product("30.000000", "1.850000", "0.172000")])
    assert codes({"Total/Value": "61", AVERAGE: "2.033333"}, package) == []
    assert codes({AVERAGE: "2.033333"}, package) == ["cbam.summary-figure"]


def test_a_rounded_quantity_does_not_excuse_the_average_of_one_product():
    assert codes({AVERAGE: "2.030"}, draft([product("2")])) == ["cbam.summary-figure"]


def test_with_no_production_any_average_will_do():
    assert codes({AVERAGE: "2.022"}, draft([product("0")])) == []


@pytest.mark.parametrize(
    ("path", "digits"), [("Quantity", 5000), (TOTAL, 5000), ("Products/@count", 4100)]
)
def test_a_huge_number_gets_a_short_finding(path, digits):
    found = findings({path: "9" * digits})
    assert found
    assert all(finding.code.startswith("cbam.") and len(finding.message) < 400 for finding in found)


def test_the_callers_decimal_context_changes_nothing():
    package = draft([product("1234.567", "1.234567", "0.000001"), product("7", unit="kg")])
    edits = {TOTAL: "1.234599", AVERAGE: "1.3", "Direct/Value": "1524.100000"}

    def outcome():
        xml = edited(package, edits)
        return xml, cbam.validate(xml), list(cbam.rows(cbam.loads(xml)))

    usual = outcome()
    assert len(usual[1].findings) == 4
    with decimal.localcontext(prec=2, Emax=2, traps=list(decimal.getcontext().traps)):
        assert outcome() == usual


amounts = st.from_regex(r"[0-9]{1,30}(\.[0-9]{1,6})?|0(\.0{0,5}[0-9])?", fullmatch=True)
products = st.builds(
    product, amounts, amounts, amounts, st.none() | amounts, st.sampled_from(["t", "kg", "MWh"])
)


@given(st.lists(st.lists(products, min_size=1, max_size=3), min_size=1, max_size=2))
def test_whatever_complete_works_out_passes_the_rules(installations):
    assert arithmetic(codes({}, draft(*installations))) == []


@given(
    st.fixed_dictionaries(
        {},
        optional={
            **dict.fromkeys(["Quantity", TOTAL, AVERAGE, "TotalProduction/Value"], amounts),
            **dict.fromkeys(
                ["MeasurementUnit", "TotalProduction/Unit"], st.sampled_from(["kg", "MWh"])
            ),
            "Year": st.sampled_from(["-0044", "-2026+14:00", "999999999999999999"]),
        },
    )
)
def test_a_valid_document_gets_the_rules_findings_and_no_exception(edits):
    assert all(code.startswith("cbam.") for code in codes(edits))
