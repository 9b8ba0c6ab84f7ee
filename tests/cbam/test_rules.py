import re
from importlib.resources import files

import pytest
from carbonxml import cbam
from carbonxml._runtime.rules import rules_in
from carbonxml.cbam import rules

from tests.cbam.documents import ROOT, codes, draft, edited, findings, product
from tests.cbam.test_plausibility import MISTAKES

TOTAL = "TotalSpecificEmissions/Value"
AVERAGE = "WeightedAverageSpecificEmissions"
NO_SUMMARY = {"ConsolidatedSummary": None}
DEFAULTS = {"ProductsWithActualData": "0", "ProductsWithDefaultData": "1"}

# The rule, the edits that break it, the end of the finding's path, and words of its message.
BREACHES = [
    ("total", {TOTAL: "2.122", **NO_SUMMARY}, TOTAL, ["2.122", "1.850 + 0.172 = 2.022"]),
    ("count", {"Installations/@count": "3"}, "Installations/@count", ["3", "Installation", "1"]),
    ("count", {"Products/@count": "0"}, "Products/@count", ["0", "Product", "1"]),
    ("unit", {"MeasurementUnit": "MWh"}, "Production/MeasurementUnit", ["in tCO2e/t", "in MWh"]),
    (
        "unit",
        {"IndirectEmissions//Unit": "tCO2e/MWh", "IndirectEmissions//Value": "9"},
        "IndirectEmissions/SpecificEmissions/Unit",
        ["in tCO2e/MWh", "in t."],
    ),
    ("unit", {"TotalSpecificEmissions/Unit": "tCO2e/MWh"}, "TotalSpecificEmissions/Unit", []),
    ("summary-unit", {"TotalProduction/Unit": "MWh"}, "TotalProduction/Unit", ["unit MWh", "in t"]),
    ("summary-unit", {f"{AVERAGE}/Unit": "tCO2e/MWh"}, f"{AVERAGE}/Unit", ["unit tCO2e/MWh"]),
    ("summary-count", {"TotalInstallations": "4"}, "TotalInstallations", ["is 4", "gives 1"]),
    ("summary-count", {"TotalProducts": "4"}, "TotalProducts", ["TotalProducts is 4", "gives 1"]),
    ("summary-count", {"ProductsWithActualData": "0"}, "ActualData", ["is 0", "gives 1"]),
    ("summary-count", {"ProductsWithDefaultData": "1"}, "DefaultData", ["is 1", "gives 0"]),
    ("summary-figure", {"TotalProduction/Value": "1001"}, "Production/Value", ["1001 t", "1000 t"]),
    ("summary-figure", {"TotalProduction/Unit": "kg"}, "Production/Value", ["1000000.00 kg"]),
    ("summary-figure", {"Direct/Value": "1851.00"}, "Direct/Value", ["1851.00", "1850.00"]),
    ("summary-figure", {"Indirect/Unit": "kgCO2e"}, "Indirect/Value", ["172.00", "172000.00"]),
    ("summary-figure", {"Total/Value": "0"}, "/Total/Value", ["is 0 tCO2e", "2022 tCO2e"]),
    ("summary-figure", {f"{AVERAGE}/Value": "2.024"}, f"{AVERAGE}/Value", ["2.024", "2.022"]),
    ("index", {"Installation/@index": "2"}, "/@index", ["is 2", "number 1"]),
    ("index", {"Product/@index": "7"}, "/@index", ["is 7", "number 1"]),
    ("period-id", {"PeriodId": "2026-Q2"}, "PeriodId", ['"2026-Q2"', "2026-Q1"]),
    ("dataset-id", {"DatasetId": "batch\n7"}, "DatasetId", ['"batch 7"']),
    ("dataset-id", {"DatasetId": "7c1f4b9e52d34a869e07b3d8a61c25f4"}, "DatasetId", []),
    ("hs-code", {"HsCode": "720838"}, "HsCode", ["720838", "72083900", "with 720839"]),
    ("code-status", {"CnCode": ""}, "CnCode", ["CnCode is empty"]),
    ("code-status", {"HsCode": ""}, "HsCode", ["HsCode is empty"]),
    ("cn-scope", {"CnCode": "72044100", "HsCode": None}, "CnCode", ["72044100"]),
    ("cn-scope", {"CnCode": "84099100", "HsCode": None}, "CnCode", ["84099100"]),
    ("cn-category", {"Category": "cement"}, "Category", ["cement", "72083900", "iron/steel"]),
    ("cn-category", {"Category": "other"}, "Category", ["is other"]),
    ("country-unknown", {"Operator//Country": "UK"}, "Operator/Address/Country", ["code UK"]),
    ("country-unknown", {"Installation//Country": "ZZ"}, "Address/Country", ["code ZZ"]),
    ("country-scope", {"Installation//Country": "PT"}, "Address/Country", ["in PT"]),
    ("country-scope", {"Installation//Country": "NO"}, "Address/Country", ["in NO"]),
    (
        "justification",
        {"DirectEmissions/DeterminationType": "02", **DEFAULTS},
        "/DirectEmissions/DeterminationType",
        ["Justification"],
    ),
    (
        "justification",
        {"IndirectEmissions/DeterminationType": "02", **DEFAULTS},
        "/IndirectEmissions/DeterminationType",
        ["Justification"],
    ),
]
ERRORS = {"total", "count", "unit", "summary-unit"}

NEAR_MISSES = [
    {},
    {TOTAL: "2.02"},
    {"Installations/@count": "+01", "Product/@index": "01"},
    {"DirectEmissions//Unit": "kgCO2e/kg", f"{AVERAGE}/Unit": "kgCO2e/kg"},
    {"Quantity": "1000000", "MeasurementUnit": "kg"},
    {"TotalProduction/Value": "1000000", "TotalProduction/Unit": "kg"},
    {"Total/Value": "2022000", "Total/Unit": "kgCO2e"},
    {"Direct/Value": "1850.40", f"{AVERAGE}/Value": "2.02"},
    {"DatasetId": "7C1F4B9E-52D3-4A86-9E07-B3D8A61C25F4"},
    {"HsCode": None},
    {"CnCode": "", "CnCode/@status": "not_provided"},
    {"HsCode": "", "HsCode/@status": "to_be_confirmed_by_importer"},
    {"CnCode/@status": "to_be_confirmed_by_importer"},
    {"CnCode": "72021120", "HsCode": None},
    {"Category": "iron"},
    {"CnCode": "76011010", "HsCode": "760110", "Category": "aluminium"},
    {"Operator//Country": "CH"},
    {"Installation//Country": "GB"},
    {"Installation//Country": "XK"},
]


@pytest.mark.parametrize(("name", "edits", "path", "words"), BREACHES)
def test_a_breach_gives_one_finding_in_both_languages(name, edits, path, words):
    xml = edited(draft(), edits)
    report = cbam.validate(xml)
    (finding,) = report.findings
    assert finding.code == f"cbam.{name}"
    assert report.ok == (finding.severity == "warning") == (name not in ERRORS)
    assert finding.path.endswith(path)
    assert [word for word in words if word not in finding.message] == []
    (translated,) = cbam.validate(xml, lang="pt").findings
    assert translated.message != finding.message
    assert re.findall(r"\d+", translated.message) == re.findall(r"\d+", finding.message)


@pytest.mark.parametrize("edits", NEAR_MISSES)
def test_a_near_miss_is_clean(edits):
    assert findings(edits) == ()


def test_every_rule_has_a_breach():
    tested = {f"cbam.{case[0]}" for case in (*BREACHES, *MISTAKES)} | {"cbam.summary-mixed"}
    assert {rule.code for rule in rules_in(rules)} == tested


def test_a_finding_points_at_its_own_product_and_line():
    package = draft([product(), product()], [product(), product(precursor="0.100")])
    xml = edited(package, {"Installation[2]//Product[2]//" + TOTAL: "2.022", **NO_SUMMARY})
    (finding,) = cbam.validate(xml).findings
    assert finding.path == (
        f"{ROOT}/Installations/Installation[2]/Products/Product[2]/EmbeddedEmissions/{TOTAL}"
    )
    assert xml.splitlines()[finding.line - 1].strip() == b"<Value>2.022</Value>"
    assert "1.850 + 0.172 + 0.100 = 2.122" in finding.message


def test_a_summary_of_tonnes_and_megawatt_hours_is_flagged_and_its_emissions_still_checked():
    package = draft([product(), product()])
    power = {"Product[2]//MeasurementUnit": "MWh"} | {
        f"Product[2]//{figure}Emissions//Unit": "tCO2e/MWh"
        for figure in ("Direct", "Indirect", "TotalSpecific")
    }
    power |= {"Product[2]//CnCode": "27160000", "Product[2]//HsCode": "271600"}
    power |= {"Product[2]/Category": "electricity"}
    (finding,) = findings(power, package)
    assert (finding.code, finding.severity) == ("cbam.summary-mixed", "warning")
    assert finding.path == f"{ROOT}/ConsolidatedSummary/TotalProduction"
    assert codes(power | {"Total/Value": "1"}, package) == [finding.code, "cbam.summary-figure"]
    assert codes(power | NO_SUMMARY, package) == []


@pytest.mark.parametrize(("reason", "found"), [("Meter down", []), (" \n", ["cbam.justification"])])
def test_a_justification_must_say_something(reason, found):
    goods = product()
    direct = goods.embedded_emissions.direct_emissions
    direct.determination_type = cbam.DeterminationType.DEFAULT
    direct.justification = cbam.NonRegulatoryText(value=reason)
    assert codes({}, draft([goods])) == found


@pytest.mark.parametrize(
    ("label", "contradicts"),
    [
        *[(text, False) for text in ("Q1 2026", "2026q1", "Q12026", "1T26", "1T2026", "2026", "")],
        *[(text, False) for text in ("1º trimestre de 2026", "LOT 4711", "LOT2", "Jan to Mar")],
        *[(text, False) for text in ("FY2025-26 Q4", "Q4FY26", "2025/2026 T3", "FY2027 Q2")],
        *[(text, True) for text in ("FY2019-20 Q4", "2026-03 Q2")],
        *[(text, True) for text in ("2025-Q1", "2026Q4", "Q2", "2T26", "Q12025", "2026-Q5")],
        *[(text, True) for text in ("2º trimestre de 2026", "3rd quarter", "2025", "3026-Q1")],
    ],
)
def test_a_period_id_is_free_text_that_must_not_contradict(label, contradicts):
    assert codes({"PeriodId": label}) == ["cbam.period-id"] * contradicts


@pytest.mark.parametrize(
    ("year", "contradicts"),
    [("2026Z", False), ("2026-03:00", False), ("0001", True), ("12026", True)],
)
def test_odd_years_are_compared_by_their_number(year, contradicts):
    assert set(codes({"Year": year})) == ({"cbam.period-id", "cbam.year"} if contradicts else set())


def test_the_shipped_samples_are_clean():
    samples = [file for file in (files(cbam) / "samples").iterdir() if file.name.endswith(".xml")]
    assert len(samples) >= 2
    assert [cbam.validate(file.read_bytes()).findings for file in samples] == [()] * len(samples)
