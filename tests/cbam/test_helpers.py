from copy import deepcopy
from decimal import Decimal

import pytest
from carbonxml import cbam

from tests.cbam.documents import draft, edited, product


def test_complete_works_out_every_figure_on_a_copy():
    defaulted = product("500", "0.5", "0.3", "0.05", unit="kg")
    defaulted.embedded_emissions.indirect_emissions.determination_type = (
        cbam.DeterminationType.DEFAULT
    )
    package = draft([product(), product("2")], [defaulted])
    before = deepcopy(package)
    done = cbam.complete(package)
    done.operator.address.country = "IN"
    assert package == before

    sites = done.installations.installation
    assert done.installations.count == 2
    assert [(site.index, site.products.count) for site in sites] == [(1, 2), (2, 1)]
    goods = [item for site in sites for item in site.products.product]
    assert [item.index for item in goods] == [1, 2, 1]
    totals = [str(item.embedded_emissions.total_specific_emissions.value) for item in goods]
    assert totals == ["2.022", "2.022", "0.85"]
    summary = done.consolidated_summary
    emissions = summary.total_emissions
    figures = [summary.total_production, emissions.direct, emissions.indirect, emissions.total]
    assert [
        f"{f.value} {f.unit}" for f in [*figures, summary.weighted_average_specific_emissions]
    ] == [
        "1002.50 t",
        "1853.95 tCO2e",
        "172.494 tCO2e",
        "2026.469 tCO2e",
        "2.021415 tCO2e/t",
    ]
    assert (summary.total_installations, summary.total_products) == (2, 3)
    assert summary.data_quality == cbam.DataQuality(
        products_with_actual_data=2, products_with_default_data=1
    )


def test_complete_mends_a_loaded_document():
    package = draft()
    wrong = {"Products/@count": "9", "TotalSpecificEmissions/Value": "5", "Total/Value": "1"}
    assert cbam.complete(cbam.loads(edited(package, wrong))) == cbam.complete(package)


def test_the_average_is_rounded_half_up():
    package = draft([product("1", "0.000001", "0"), product("1", "0", "0")])
    average = cbam.complete(package).consolidated_summary.weighted_average_specific_emissions
    assert average.value == Decimal("0.000001")


def test_electricity_has_a_summary_unless_it_is_mixed_with_goods():
    package = cbam.complete(draft([product(unit="MWh")]))
    assert package.consolidated_summary.total_production.unit == "MWh"
    assert package.consolidated_summary.weighted_average_specific_emissions.unit == "tCO2e/MWh"
    package.installations.installation[0].products.product.append(product())
    assert cbam.complete(package).consolidated_summary is None


def test_complete_names_the_product_whose_units_clash():
    goods = product()
    goods.production.measurement_unit = cbam.MeasurementUnit.MEGAWATT_HOUR
    with pytest.raises(ValueError, match=f"'{goods.product_id}': emissions in tCO2e/t .* in MWh"):
        cbam.complete(draft([product(), goods]))


@pytest.mark.parametrize("quantity", [0.1, "0.1"])
def test_complete_takes_the_numbers_that_dump_takes(quantity):
    goods = product()
    goods.production.quantity = quantity
    summary = cbam.complete(draft([goods])).consolidated_summary
    assert summary.total_emissions.total.value == Decimal("0.2022")


@pytest.mark.parametrize("quantity", [None, "1,5", Decimal("NaN"), float("inf")])
def test_complete_names_the_product_whose_figure_is_no_number(quantity):
    goods = product()
    goods.production.quantity = quantity
    with pytest.raises(ValueError, match=f"'{goods.product_id}': .* is not a decimal number"):
        cbam.complete(draft([goods]))


def test_a_draft_that_was_not_completed_is_refused():
    with pytest.raises(cbam.DocumentError, match="count"):
        cbam.dumps(draft())
    with pytest.raises(ValueError, match="has no total"):
        list(cbam.rows(draft()))


def test_rows_give_each_product_with_its_installation_and_absolute_emissions():
    package = cbam.complete(draft([product()], [product("500", precursor="0.05", unit="kg")]))
    first, second = cbam.rows(package)
    assert list(first) == list(second)
    assert all(
        isinstance(v, str | Decimal | int | None) for v in [*first.values(), *second.values()]
    )
    assert (first["installation_id"], first["precursor_tco2e"]) == ("I1", None)
    expected = {
        "year": 2026,
        "generation_date": "2026-04-02",
        "installation_id": "I2",
        "cn_code": "72083900",
        "hs_code": "720839",
        "quantity": 500,
        "quantity_unit": "kg",
        "direct_determination": "01",
        "direct_tco2e": Decimal("0.925"),
        "precursor_specific": Decimal("0.05"),
        "total_tco2e": Decimal("1.036"),
    }
    assert {name: second[name] for name in expected} == expected


@pytest.mark.parametrize(
    ("code", "scope"),
    [
        ("72083900", "direct"),
        ("25231000", "direct_and_indirect"),
        ("72044100", "outside"),
        ("", None),
    ],
)
def test_rows_say_which_emissions_cbam_counts(code, scope):
    (row,) = cbam.rows(cbam.loads(edited(draft(), {"CnCode": code})))
    assert row["cn_scope"] == scope


def test_rows_never_multiply_units_that_clash():
    (row,) = cbam.rows(cbam.loads(edited(draft(), {"DirectEmissions//Unit": "tCO2e/MWh"})))
    assert (row["direct_tco2e"], row["indirect_tco2e"]) == (None, 172)


def test_one_object_used_twice_gets_two_indexes():
    (site,) = cbam.complete(draft([product()] * 2)).installations.installation
    assert [item.index for item in site.products.product] == [1, 2]


def unidentified(package):
    package.version = package.schema_version = package.reporting_period.period_id = None
    package.dataset_identification.dataset_id = package.dataset_identification.version = None
    return package


@pytest.mark.parametrize("replace", [True, False])
def test_complete_fills_versions_and_identifiers_the_same_way_each_time(replace):
    goods = product()
    goods.calculation_metadata = cbam.CalculationMetadata(status=cbam.CalculationStatus.LOCKED)
    package = unidentified(draft([goods]))
    done = cbam.complete(package, replace=replace)
    assert done == cbam.complete(package, replace=replace)
    assert not cbam.validate(cbam.dumps(done).encode()).findings
    assert (done.version, done.schema_version) == ("2.0", "2.0.0")
    assert done.dataset_identification.version == "1.0"
    assert done.reporting_period.period_id == "2026-Q1"
    goods.production.quantity += 1
    other = cbam.complete(package, replace=replace)
    assert other.dataset_identification.dataset_id != done.dataset_identification.dataset_id


def test_without_replace_given_values_stay_and_no_summary_is_added():
    wrong = {
        "Products/@count": "0",
        "Product/@index": "7",
        "TotalSpecificEmissions/Value": "0",
        "PeriodId": "",
    }
    for summary in ({"TotalProducts": "0", "Total/Value": "1"}, {"ConsolidatedSummary": None}):
        package = cbam.loads(edited(draft(), wrong | summary))
        assert cbam.complete(package, replace=False) == package


def test_without_replace_a_summary_that_was_begun_is_finished_in_its_own_units():
    package = draft()
    package.consolidated_summary = cbam.ConsolidatedSummary(
        total_products=9,
        total_production=cbam.TotalProduction(value=None, unit=cbam.MeasurementUnit.KILOGRAM),
    )
    summary = cbam.complete(package, replace=False).consolidated_summary
    assert (summary.total_products, summary.total_installations) == (9, 1)
    assert (summary.total_production.value, summary.total_emissions.total.value) == (10**6, 2022)


def test_without_replace_faults_are_left_for_validation():
    clashing, blank, bare = product(), product(), product()
    clashing.production.measurement_unit = cbam.MeasurementUnit.MEGAWATT_HOUR
    blank.embedded_emissions.direct_emissions.specific_emissions.value = None
    bare.embedded_emissions = bare.production = None
    package = unidentified(draft([clashing, blank, bare], []))
    package.installations.installation[1].products = package.operator = None
    package.consolidated_summary = cbam.ConsolidatedSummary()
    done = cbam.complete(package, replace=False)
    first, second, third = done.installations.installation[0].products.product
    assert first.embedded_emissions.total_specific_emissions.value == Decimal("2.022")
    assert (second.embedded_emissions.total_specific_emissions, third.index) == (None, 3)
    assert done.dataset_identification.dataset_id


@pytest.mark.parametrize(
    ("edits", "counted"),
    [
        ({}, 1900),
        ({"CnCode": "25232900"}, 2072),
        ({"CnCode": "72044100"}, 0),
        ({"Installation//Country": "NO"}, 0),
        ({"CnCode": ""}, None),
        ({"MeasurementUnit": "MWh"}, None),
    ],
)
def test_the_last_column_holds_what_cbam_counts(edits, counted):
    (row,) = cbam.rows(cbam.loads(edited(draft([product(precursor="0.05")]), edits)))
    assert list(row.items())[-1] == ("cbam_tco2e", counted)
