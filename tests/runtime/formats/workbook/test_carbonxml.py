"""The workbooks of our own schemas."""

import io
from decimal import Decimal

import openpyxl
import pytest
from carbonxml import cbam, ets

from tests.workbooks import Book, assert_workbook_round_trip, blank_workbook

SAMPLES = [
    pytest.param(package, path, id=f"{tag.rpartition('}')[2]}-{kind}")
    for package in (cbam, ets)
    for tag, kinds in package._package.schema_modules[0].samples.items()
    for kind, path in kinds.items()
]
TYPED = {
    "|DatasetIdentification/GenerationDate": "2026-04-10",
    "|ReportingPeriod/Year": 2026,
    "|ReportingPeriod/Quarter": 1,
    "|Operator/OperatorId": "98.765.432/0001-00",
    "|Operator/OperatorName": "Aços Serra Fictícia",
    "|Operator/Address/Country": "BR",
    "Installation|InstallationId": "U1",
    "Installation|InstallationName": "Usina",
    "Installation|Address/Country": "BR",
    "Product|ProductId": 1,
    "Product|Description": "Placa",
    "Product|Category": "steel",
    "CnCode": 72071210,
    "QuantityType": "TOTAL_PRODUCTION",
    "Production/Quantity": 100,
    "MeasurementUnit": "t",
    "/DirectEmissions/DeterminationType": 1,
    "/DirectEmissions/SpecificEmissions/Value": "1,5",
    "/DirectEmissions/SpecificEmissions/Unit": "tCO2e/t",
    "IndirectEmissions/DeterminationType": "01",
    "IndirectEmissions/SpecificEmissions/Value": 0.25,
    "IndirectEmissions/SpecificEmissions/Unit": "tCO2e/t",
}


@pytest.mark.parametrize(("package", "path"), SAMPLES)
def test_each_sample_and_scenario_comes_back_equal(package, path):
    assert_workbook_round_trip(package, path.read_bytes(), "pt")


def test_a_producer_fills_in_no_count_index_total_version_or_uuid():
    book = Book(blank_workbook(cbam, "pt"))
    assert book.visible() == ["Instruções", "Formulário", "Instalação", "Produto"]
    for field, value in TYPED.items():
        book.put(field, value)
    assert cbam.validate(book.data()).findings == ()
    (site,) = cbam.load(io.BytesIO(book.data())).installations.installation
    total = site.products.product[0].embedded_emissions.total_specific_emissions
    assert (site.index, site.products.count, total.value) == (1, 1, Decimal("1.75"))

    cells = [book.put("Products/@count", 2), book.put("TotalSpecificEmissions/Value", 9)]
    assert [finding.cell for finding in cbam.validate(book.data()).findings] == cells


@pytest.mark.parametrize(("lang", "example"), [("en", "e.g. 1.684"), ("pt", "ex.: 1,684")])
def test_an_example_has_the_decimal_separator_of_the_language(lang, example):
    book = openpyxl.load_workbook(io.BytesIO(blank_workbook(cbam, lang)))
    cells = [str(value) for sheet in book for row in sheet.values for value in row]
    assert any(cell.endswith(example) for cell in cells)
