"""Figures that agree with one another but cannot be true, and unusual ones that are right."""

import re
from decimal import Decimal
from pathlib import Path

import pytest
from carbonxml import cbam
from carbonxml.cbam import _bands
from carbonxml.cbam.goods import goods_of

from tests.cbam.documents import draft, edited, product

STEEL, SCREWS, PIG_IRON, DRI = "72163100", "73181595", "72011011", "72031000"
FERRO_NICKEL, PELLETS, ALUMINIUM, CLINKER = "72026000", "26011200", "76011090", "25231000"
CEMENT, CLAY, AMMONIA, UREA = "25232900", "25070080", "28141000", "31021010"
HYDROGEN, POWER = "28041000", "27160000"
TOTAL = "TotalSpecificEmissions/Value"


def goods(code=STEEL, direct="0.650", indirect="0.180", quantity="500", **options):
    """A product. `factor` is a value and a unit, and `status` that of its calculation."""
    unit = options.get("unit", "MWh" if code == POWER else "t")
    made = product(quantity, direct, indirect, options.get("precursor"), unit)
    made.commodity_code = cbam.CommodityCode(cn_code=cbam.CnCode(value=code))
    if code:
        made.category.value = goods_of(code).categories[-1]
    else:
        made.commodity_code.cn_code.status = cbam.CommodityCodeStatus.NOT_PROVIDED
        made.category.value = cbam.CategoryCode(options["category"])
    made.product_id = options.get("id", made.product_id)
    made.production.quantity_type = cbam.QuantityType(options.get("type", "EU_EXPORT"))
    if "factor" in options:
        value, _, per = options["factor"].partition(" ")
        made.embedded_emissions.indirect_emissions.electricity_factor = cbam.ElectricityFactor(
            source_code=cbam.ElectricitySourceCode.NATIONAL_GRID, value=Decimal(value), unit=per
        )
    if "status" in options:
        made.calculation_metadata = cbam.CalculationMetadata(
            status=cbam.CalculationStatus(options["status"])
        )
    return made


def file(*products, route=None, status="draft", deadline=None, country="BR", edits=None):
    package = draft(list(products) or [goods()])
    (site,) = package.installations.installation
    site.address.country = package.operator.address.country = country
    package.dataset_identification.dataset_status = cbam.DatasetStatus(status)
    package.reporting_period.submission_deadline = deadline
    if route:
        site.production_process = cbam.ProductionProcess(
            route_code=cbam.RouteCode(route), methodology_code=cbam.MethodologyCode.MASS_BALANCE
        )
    in_one_unit = len({p.production.measurement_unit == "MWh" for p in site.products.product}) == 1
    return edited(package, ({"ConsolidatedSummary": None} if in_one_unit else {}) | (edits or {}))


def dated(year="2026", quarter="1", generated="2026-04-02", **options):
    edits = {"Year": year, "Quarter": quarter, "PeriodId": "", "GenerationDate": generated}
    return file(edits=edits, **options)


# The rule, the file, and words of the message.
MISTAKES = [
    ("intensity-scale", file(goods(direct="830"), route="EAF"), ["0.005 to 20", "0.83.", "1.66."]),
    ("intensity-kilograms", file(goods(direct="1850", quantity="20"), route="BF-BOF"), ["1.85 "]),
    ("intensity-kilograms", file(goods(CLINKER, "842", "0.04", "90000")), ["0.842"]),
    ("intensity-kilograms", file(goods(ALUMINIUM, "1.6", "14200", "40")), ["to 40", "14.2"]),
    ("intensity-kilograms", file(goods(POWER, "1041", "0", "90000")), ["tCO2e/MWh", "1.041"]),
    ("intensity-kilograms", file(goods(HYDROGEN, "10400", "0", "3")), ["10.4"]),
    ("intensity-kilograms", file(goods(SCREWS, quantity="8", precursor="1900")), ["1.9 "]),
    ("intensity-kilograms", file(goods("", "830", quantity="0", category="steel")), ["0.83"]),
    ("intensity-absolute", file(goods(direct="20881.6", quantity="12400")), ["1.684"]),
    ("intensity-absolute", file(goods(UREA, "35000", "0.1", "25000000", unit="kg")), ["1.4 "]),
    ("intensity-low", file(goods(direct="0.00065", indirect="0.00018")), ["write 0.65"]),
    ("intensity-low", file(goods(direct="0.00185"), route="COREX"), ["0.02 to 15", "1.85"]),
    ("intensity-low", file(goods(AMMONIA, "0.0024", "0.0001")), ["write 2.4"]),
    ("intensity-low", file(goods(CEMENT, "0.00076", "0.00005")), ["write 0.76"]),
    ("intensity-low", file(goods(POWER, "0.00104", "0")), ["write 1.04"]),
    ("intensity-range", file(goods(direct="0", indirect="0"), route="BF-BOF"), ["0.02 to 15"]),
    ("intensity-range", file(goods(PIG_IRON, "0", "0.05"), route="BF-BOF"), ["write 0"]),
    ("intensity-range", file(goods(CLINKER, "0", "0.04")), ["0.02 to 4"]),
    ("intensity-range", file(goods(direct="35"), route="BF-BOF"), ["35 tCO2e/t"]),
    ("intensity-range", file(goods(direct="12", precursor="12")), ["24.180"]),
    ("emissions-swapped", file(goods(STEEL, "0.17", "1.85"), route="BF-BOF"), ["0.17", "1.85"]),
    ("emissions-swapped", file(goods(PIG_IRON, "0", "2.3"), route="COREX"), ["swapped"]),
    ("emissions-swapped", file(goods(CLINKER, "0.04", "0.83")), ["swapped"]),
    ("quantity-range", file(goods(quantity="500000000")), ["most 20000000", "write 500000."]),
    ("quantity-range", file(goods(ALUMINIUM, quantity="45000000")), ["write 45000."]),
    ("quantity-range", file(goods(POWER, quantity="950000000")), ["MWh", "write 950000."]),
    ("quantity-range", file(goods(quantity="500000000000", unit="kg")), ["20000000000"]),
    ("quantity-separator", file(goods(quantity="12.400")), ["than 13 t", "12400", "12.40."]),
    ("quantity-separator", file(goods(CEMENT, quantity="250.375"), country="TR"), ["250.3750"]),
    ("quantity-separator", file(goods(quantity="1.500", type="REPORTED_BATCH")), ["1500"]),
    ("factor-scale", file(goods(factor="86 tCO2e/MWh")), ["0.002 to 3", "0.086"]),
    ("factor-scale", file(goods(factor="0.000716 tCO2/MWh")), ["0.716"]),
    ("factor-scale", file(goods(factor="0.71 kgCO2e/MWh")), ["2 to 3000", "710"]),
    ("factor-range", file(goods(factor="7.1 tCO2e/MWh")), ["0.002 to 3"]),
    ("factor-unit", file(goods(factor="0.086 kWh")), ['"kWh"', "tCO2e/MWh"]),
    ("factor-unit", file(goods(factor="450 tCO2e/t")), []),
    ("factor-unit", file(goods(factor="0.086")), ['""']),
    ("factor-zero", file(goods(factor="0.000 tCO2e/MWh")), ["0.180 tCO2e/t"]),
    ("year", dated("2062", status="final"), ["2062", "2026-04-02"]),
    ("year", dated("2019", generated="2019-04-02"), ["2019", "2023"]),
    ("generation-date", dated("2036", status="final"), ["2036", "2026-04-02"]),
    ("generation-date", dated(generated="2062-04-02"), ["2025 to 2031"]),
    ("deadline", dated(deadline="2025-12-31"), ["2025-12-31", "2026-03-31"]),
    ("deadline", dated(quarter="3", deadline="2026-08-10"), ["2026-09-30"]),
    ("deadline", dated(deadline="2072-09-30"), ["2031"]),
    ("final-early", dated(generated="2026-01-15", status="final"), ["2026-01-15", "2026-03-31"]),
    ("final-early", dated(quarter="4", generated="2026-12-30Z", status="final"), ["2026-12-31"]),
    ("final-unfinished", file(goods(status="not_calculated", id="A"), status="final"), ["of A"]),
    ("final-unfinished", file(goods(status="draft"), status="final"), ["is draft"]),
    *[
        ("blank", file(edits={name: text}), [name])
        for name, text in {
            "OperatorId": "",
            "OperatorName": " \n",
            "InstallationId": "\u00a0",
            "InstallationName": "-",
            "ProductId": "\u200b",
        }.items()
    ],
    ("id-lookalike", file(goods(id="P-1"), goods(id="P-1 ")), ['"P-1 "', '"P-1"']),
    ("id-lookalike", file(goods(id="AÇO 1"), goods(id="aço\u00a01\u200b")), ['"AÇO 1"']),
    ("version", file(edits={"Operator/../@schemaVersion": "1.0.0"}), ["1.0.0", "Write 2.0.0"]),
    ("version", file(edits={"Operator/../@version": "20"}), ["Write 2.0."]),
    ("goods-unit", file(goods(unit="MWh")), ["in MWh", "in t."]),
    ("goods-unit", file(goods(POWER, unit="t")), ["in t,", "in MWh"]),
    ("goods-unit", file(goods("", unit="kg", category="electricity")), ["in kg"]),
    ("route", file(goods(CEMENT, id="CP-II"), goods(CLINKER), route="EAF"), ["CP-II is cement"]),
    ("route", file(goods(), goods(ALUMINIUM), route="BF-BOF"), ["BF-BOF", "aluminium"]),
    ("route", file(goods(UREA), route="DRI-EAF"), ["fertiliser"]),
    ("total-direct-only", file(edits={TOTAL: "0.65"}), ["Annex II", "0.650 + 0.180 = 0.830"]),
    ("total-direct-only", file(goods(ALUMINIUM, precursor="2"), edits={TOTAL: "2.65"}), []),
    ("total-direct-only", file(goods("", category="steel"), edits={TOTAL: "0.65"}), []),
]

UNUSUAL = {
    "kilograms": file(goods(quantity="500000000", unit="kg")),
    "green hydrogen": file(goods(HYDROGEN, "0", "0", factor="0 tCO2e/MWh")),
    "hydrogen from a coal grid": file(goods(HYDROGEN, "0", "52")),
    "green ammonia": file(goods(AMMONIA, "0", "0.06")),
    "iron from hydrogen": file(goods(DRI, "0", "0"), route="DRI-EAF"),
    "ferro-nickel": file(goods(FERRO_NICKEL, "35", "12"), route="EAF"),
    "pellets": file(goods(PELLETS, "0.03", "0.002", "7000000")),
    "lignite power": file(goods(POWER, "1.04", "0", "6000000"), route="OTHER", country="RS"),
    "hydropower": file(goods(POWER, "0", "0"), country="AL"),
    "aluminium on coal": file(goods(ALUMINIUM, "2.1", "18.4", factor="1.3 tCO2e/MWh")),
    "remelted aluminium": file(goods(ALUMINIUM, "0.09", "0.02")),
    "charcoal blast furnace": file(goods(PIG_IRON, "0.06", "0.08"), route="BF-BOF"),
    "arc furnace on a coal grid": file(goods(STEEL, "0.08", "0.95"), route="EAF"),
    "re-roller": file(goods(STEEL, "0", "0.7", precursor="2.2"), route="BF-BOF"),
    "grinding plant": file(goods(CEMENT, "0", "0.05", precursor="0.7")),
    "electric calciner": file(goods(CLAY, "0", "0.4")),
    "idle plant": file(goods(STEEL, "0", "0", "0"), route="BF-BOF"),
    "not yet calculated": file(goods(STEEL, "0", "0", status="not_calculated"), route="BF-BOF"),
    "steelworks that sells power": file(goods(), goods(POWER, "1.9", "0"), route="BF-BOF"),
    "its power in a file apart": file(goods(POWER, "1.9", "0"), route="BF-BOF"),
    "a sample": file(goods(quantity="0.125")),
    "three decimals throughout": file(goods(quantity="12.400"), goods(quantity="1250.500")),
    "a lorry load": file(goods(quantity="24.375", type="REPORTED_BATCH")),
    "decimal point country": file(goods(quantity="12.400"), country="IN"),
    "factor in grams": file(goods(factor="86 g CO₂eq/kWh")),
    "factor in kilograms": file(goods(factor="0.086 kgCO2e/kWh")),
    "first quarter of CBAM": dated("2023", "4", "2024-01-20", deadline="2024-01-31"),
    "final on the last day": dated(generated="2026-03-31", status="final", deadline="2027-09-30"),
    "forecast": dated("2027", generated="2026-11-30"),
    "late correction": dated(generated="2029-02-01", status="final"),
    "names in other scripts": file(edits={"OperatorName": "示例钢铁", "InstallationId": "١"}),
    "short version": file(edits={"Operator/../@schemaVersion": "2.0"}),
}


@pytest.mark.parametrize(("name", "xml", "words"), MISTAKES, ids=[case[0] for case in MISTAKES])
def test_a_mistake_gives_one_warning_in_both_languages(name, xml, words):
    (finding,) = cbam.validate(xml).findings
    assert (finding.code, finding.severity) == (f"cbam.{name}", "warning")
    assert [word for word in words if word not in finding.message] == []
    (translated,) = cbam.validate(xml, lang="pt").findings
    assert translated.message != finding.message
    assert re.findall(r"\d+", translated.message) == re.findall(r"\d+", finding.message)


@pytest.mark.parametrize("name", UNUSUAL)
def test_an_unusual_file_that_is_right_is_clean(name):
    assert cbam.validate(UNUSUAL[name]).findings == ()


@pytest.mark.parametrize(
    ("made", "total"),
    [(goods(CEMENT), "0.65"), (goods(PELLETS), "0.65"), (goods(precursor="0.4"), "0.65")],
)
def test_any_other_short_total_is_still_an_error(made, total):
    (finding,) = cbam.validate(file(made, edits={TOTAL: total})).findings
    assert (finding.code, finding.severity) == ("cbam.total", "error")


@pytest.mark.parametrize(
    ("code", "offered"), [("2507008080", True), ("2507 00 80 80", True), ("250700808", False)]
)
def test_a_taric_code_is_refused_with_its_first_eight_digits(code, offered):
    for language in ("en", "pt"):
        (finding,) = cbam.validate(file(edits={"CnCode": code}), lang=language).findings
        assert finding.severity == "error"
        assert ('"25070080"' in finding.message) == offered


@pytest.mark.parametrize("language", ["en", "pt"])
def test_the_guides_show_the_bands(language):
    page = Path(__file__).parents[2] / "schema/cbam/pages" / language / "limits.md"
    section = page.read_text("utf-8").partition("{#bands}")[2].partition("\n#")[0]
    lines = [line.split(" | ") for line in section.splitlines() if line.startswith("| ")][2:]
    shown = [[Decimal(cell.replace(",", ".")) for cell in cells[1:4]] for cells in lines]
    bands = [band for band in vars(_bands).values() if isinstance(band, _bands.Band)]
    assert shown == [[band.low, band.high, band.most // 10**6] for band in bands]
