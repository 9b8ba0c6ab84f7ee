"""Combining quarters into a year."""

from decimal import Decimal
from itertools import permutations

import pytest
from carbonxml import cbam
from xsdata.models.datatype import XmlPeriod

from tests.cbam.documents import draft, product


def quarter(number, *figures, version="1.0", status="final", name="SLAB", **options):
    goods = product(*figures, **options)
    goods.product_id = name
    package = draft([goods])
    package.reporting_period.quarter = number
    package.dataset_identification.version = version
    package.dataset_identification.dataset_status = status and cbam.DatasetStatus(status)
    return cbam.complete(package)


def only_product(package):
    return package.installations.installation[0].products.product[0]


def test_a_year_is_weighted_by_quantity():
    files = [
        quarter(1, "100", "2", "0.1"),
        quarter(2, "300000", "1", "0.2", "0.4", unit="kg"),
        quarter(3, "0", "9", "9"),
        quarter(4, "200", "1.5", "0"),
    ]
    only_product(files[0]).embedded_emissions.total_specific_emissions.value = Decimal(2)
    (row,) = cbam.combine_quarters(iter(files))
    expected = {
        "quarters": "Q1 v1.0; Q2 v1.0; Q3 v1.0; Q4 v1.0",
        "quantity": 600,
        "quantity_unit": "t",
        "direct_specific": Decimal("1.333333"),
        "indirect_specific": Decimal("0.116667"),
        "precursor_specific": Decimal("0.2"),
        "total_specific": Decimal("1.65"),
        "total_tco2e": 990,
        "cbam_tco2e": 920,
        "problems": "",
    }
    assert {name: row[name] for name in expected} == expected


def test_the_highest_version_wins_in_any_order_and_final_wins_a_tie():
    files = [
        quarter(1, "1", version="1.9"),
        quarter(1, "2", version="1.10", status="draft"),
        quarter(1, "3", version="1.10.0"),
        quarter(1, "3", version="1.10.0"),
    ]
    for order in permutations(files):
        (row,) = cbam.combine_quarters(order)
        assert (row["quantity"], row["problems"]) == (3, "no-file Q2 Q3 Q4")


def test_gaps_drafts_and_default_values_are_reported():
    files = [
        quarter(1, "10"),
        quarter(1, "20", version="2.0", status="draft"),
        quarter(2, name="WIRE"),
        quarter(4, "5", status=None),
    ]
    last = only_product(files[-1])
    last.embedded_emissions.direct_emissions.determination_type = cbam.DeterminationType.DEFAULT
    last.commodity_code.cn_code.value = ""
    slab, wire = cbam.combine_quarters(files)
    assert slab["problems"] == (
        "no-file Q3; not-listed Q2; draft Q1; no-status Q4; default-values Q4; mixed-cn-codes"
    )
    assert (slab["quantity"], slab["cn_code"], slab["cbam_tco2e"]) == (25, None, None)
    assert wire["problems"] == "no-file Q3; not-listed Q1 Q4"


@pytest.mark.parametrize("problem", ["conflict Q1", "mixed-units", "mixed-quantity-types"])
def test_what_cannot_be_added_has_no_figures(problem):
    other = quarter(2, unit="MWh" if problem == "mixed-units" else "t")
    if problem == "conflict Q1":
        other = quarter(1, "7")
    elif problem == "mixed-quantity-types":
        only_product(other).production.quantity_type = cbam.QuantityType.TOTAL_PRODUCTION
    (row,) = cbam.combine_quarters([quarter(1), other])
    assert row["problems"].startswith(problem)
    assert (row["quantity"], row["total_specific"], row["cbam_tco2e"]) == (None, None, None)
    assert list(row) == list(cbam.combine_quarters([quarter(1)])[0])


def test_operators_years_and_two_files_of_one_version_stay_apart():
    files = [quarter(1), quarter(1, name="POWER", unit="MWh"), quarter(1), quarter(1, "0")]
    files[2].operator.operator_id = "OTHER"
    files[3].reporting_period.year = XmlPeriod("2027")
    found = cbam.combine_quarters(files)
    assert [(r["operator_id"], r["year"], r["product_id"], r["quantity_unit"]) for r in found] == [
        ("OTHER", 2026, "SLAB", "t"),
        ("TAX-ID", 2026, "POWER", "MWh"),
        ("TAX-ID", 2026, "SLAB", "t"),
        ("TAX-ID", 2027, "SLAB", "t"),
    ]
    assert (found[-1]["total_tco2e"], found[-1]["total_specific"]) == (0, None)
    assert cbam.combine_quarters([]) == []
