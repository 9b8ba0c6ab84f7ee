"""Each rule fires at the right place with both values, and not on the nearest sound document."""

from typing import NamedTuple

import pytest
from carbonxml import ets
from carbonxml.ets import rules
from carbonxml.ets._bands import BANDS

from tests.ets.documents import edited, findings
from tests.ets.outline import SCHEMA

PLANT, PLANT_PLAN = "EUETSReport-combustion-plant", "EUETSRequest-combustion-plant"
AIRLINE, AIRLINE_PLAN = "EUETSReport-aircraft-operator", "EUETSRequest-aircraft-operator"
COMPLETE, COMPLETE_PLAN = "EUETSReport-complete", "EUETSRequest-complete"
TOTAL = "TotalEmissionsDetails/TotalEmissions"
ENTRY = "EmissionsReportCO2Details"
GAS_OIL = f"{ENTRY}[4]/Combustion"


class Case(NamedTuple):
    code: str
    sample: str
    broken: dict
    #: The end of the finding's path.
    path: str
    values: list
    near: dict


def one(code, sample, field, broken, near, *values, at=None):
    return Case(code, sample, {field: broken}, at or field, [broken, *values], {field: near})


def simplified(used, *periods, tonnes=""):
    names = (f"TotalNumberOfFlights{n}Period" for n in ("First", "Second", "Third"))
    counts = "".join(f"<{n}>{count}</{n}>" for n, count in zip(names, periods, strict=False))
    return {
        "AviationTotalEmissionsData": "<SimplifiedApproachData><ConfirmationSimplifiedApproach>"
        f"{used}</ConfirmationSimplifiedApproach>{counts}"
        f"{tonnes and f'<TotalCO2Emissions>{tonnes}</TotalCO2Emissions>'}</SimplifiedApproachData>"
    }


def stack(name):
    return {
        ENTRY: f"<{ENTRY}><SourceStreamStackReference>{name}</SourceStreamStackReference>"
        f"<Emissions>0</Emissions><EmissionMetric>t</EmissionMetric></{ENTRY}>"
    }


def factors(entry, heat, rate):
    inputs = f"{ENTRY}[{entry}]/Combustion"
    return {
        f"{inputs}/CaloricHeatingValue/DataValue": heat,
        f"{inputs}/EmissionFactor/DataValue": rate,
    }


def unused(name):
    return (
        "<AdditionalInformation><AdditionalInformationDescription>Not used"
        f"</AdditionalInformationDescription><AdditionalInformationDetails>{name}"
        "</AdditionalInformationDetails></AdditionalInformation>"
    )


# fmt: off
CASES = [
    one("date-order", PLANT_PLAN, "ValidityEnd", "2007-12-31", "2008-01-01", "2008-01-01"),
    one("date-order", COMPLETE_PLAN, "InstallationStatus/EndDate", "2007-12-31", "12008-01-01"),
    one("date-order", PLANT, "QualificationValidityEndDate", "2009-05-31", "2009-06-01+14:00"),
    Case("date-order", AIRLINE, {"AircraftData[3]/StartingDate": "<EndDate>2010-10-14</EndDate>"},
         "AircraftData[3]/EndDate", ["2010-10-14", "2010-10-15"],
         {"AircraftData[3]/StartingDate": "<EndDate>2010-10-15</EndDate>"}),
    one("fleet-date", AIRLINE, "AircraftData[3]/StartingDate", "2009-12-31", "2010-01-01", "2010"),
    one("fleet-date", AIRLINE, "AircraftData[2]/EndDate", "2011-01-01", "2010-12-31", "2010"),
    one("permit-period", PLANT, "ReportingYear", "2013", "2012", "2008-01-01 – 2012-12-31"),
    one("permit-period", PLANT, "ReportingYear", "2007", "2008", "MP-2010-0107"),
    one("input-unit", PLANT, "CaloricHeatingValue/MetricOfMeasure", "MJ/Nm3", "TJ/t", "GJ/t, TJ/t"),
    one("input-unit", PLANT, "EmissionFactor/MetricOfMeasure", "tC/t", "tCO2/t", "tCO2/TJ, tCO2/t"),
    one("input-unit", PLANT, "Consumption/MetricOfMeasure", "%", "TJ", "t, kg, m3"),
    one("input-unit", PLANT, "OxidationFactor/MetricOfMeasure", "kg", "%", "fraction, %"),
    one("input-unit", PLANT, "Process/EmissionFactor/MetricOfMeasure", "tCO2/TJ", "tCO2/t"),
    one("input-range", PLANT, "OxidationFactor/DataValue", "99", "1.0", "fraction"),
    one("input-range", PLANT, "Biomass/DataValue", "100.1", "100.0", "%"),
    one("input-range", PLANT, "Consumption/DataValue", "-1", "0"),
    Case("calorific-value", PLANT, {"CaloricHeatingValue": None},
         "EmissionFactor/MetricOfMeasure", ["tCO2/TJ"],
         {"CaloricHeatingValue": None, "Consumption/MetricOfMeasure": "GJ"}),
    one("calorific-value", AIRLINE, "EmissionFactorMetric", "tCO2/TJ", "tCO2/t"),
    one("source-emissions", PLANT, f"{ENTRY}[1]/Emissions", "428652", "424365", "424365.48"),
    one("source-emissions", PLANT, f"{ENTRY}[3]/Emissions", "69888", "0.0", "give 0 t"),
    one("source-emissions", PLANT, f"{ENTRY}[5]/Emissions", "2288", "2174", "2173.6"),
    one("installation-total", PLANT, TOTAL, "514097.396", "515297", "515297.396"),
    Case("total-missing", PLANT, {"Pollutant": "NOx"}, "ReportDetails", ["CO2"], {}),
    Case("total-missing", COMPLETE, {"TotalEmissionsDetails[2]": None}, "ReportDetails", ["N2O"],
         {"TotalEmissionsDetails[2]": None, "EmissionsReportN2ODetails": None}),
    one("n2o-total", COMPLETE, "TotalEmissionsDetails[2]/TotalEmissions", "86", "84.4", "84"),
    one("n2o-hourly", COMPLETE, "TotalN2OEmissions", "85.0", "84.3", "10.5", "8000", "84"),
    one("n2o-equivalent", COMPLETE, "TotalCO2EquivalentEmissions", "25032", "26100", "26040"),
    one("n2o-production", COMPLETE, "ProductionRate", "42", "40.0", "336000", "320000"),
    one("n2o-hours", COMPLETE, "AnnualOperatingTime", "8002", "8000.4", "8000"),
    one("fuel-emissions", AIRLINE, "CO2Emissions", "24118", "24510", "24507", "Jet Kerosine"),
    one("aviation-total", AIRLINE, TOTAL, "24509", "24507.4", "24507"),
    Case("aviation-total", AIRLINE, simplified("false", tonnes="24000"), "TotalCO2Emissions",
         ["24000", "24507"], simplified("false", tonnes="24507")),
    Case("state-emissions", AIRLINE, {"AggregatedCO2MSArrival": ...}, "CO2Emissions",
         ["24507", "27657"], {"AggregatedCO2MSArrival/AggregatedCO2Emissions": "3151"}),
    Case("pair-emissions", AIRLINE, {"TotalEmissionsPerAerodromePair": "2800"}, "TotalEmissions",
         ["24507", "24472"], {"TotalEmissionsPerAerodromePair": "2836"}),
    one("data-gap", AIRLINE, "SimplifiedApproachAmountOfEmissions", "25200", "24507", "24507"),
    one("fuel-name", AIRLINE, "AggregatedCO2MSArrival[1]/NameOfFuel", "Jet A", " Jet  Kerosine "),
    Case("period-flights", AIRLINE, simplified("false", 1000, 1000, 1087), "TotalNumberOfFlights",
         ["3088", "3087"], simplified("false", 1000, 1000, 1088)),
    Case("period-flights", AIRLINE, simplified("false", 3089), "TotalNumberOfFlights",
         ["3088", "3089"], simplified("false", 3087)),
    Case("pair-flights", AIRLINE, {"TonneKilometreData[4]": None}, "TotalNumberOfFlights",
         ["3088", "2880", "TonneKilometreData"], {}),
    Case("small-emitter", AIRLINE, {**simplified("true"), TOTAL: "10000"},
         "ConfirmationSimplifiedApproach", ["10000", "1030"],
         {**simplified("true"), TOTAL: "9999"}),
    Case("small-emitter", AIRLINE, {**simplified("true", 243), "TotalNumberOfFlights": "600"},
         "ConfirmationSimplifiedApproach", ["24507", "243"],
         {**simplified("true", 242), "TotalNumberOfFlights": "726"}),
    one("passenger-kilometres", AIRLINE, "TotalPassengerKilometres", "19077120", "25670000",
        "25643520", "69120", "371"),
    one("tonne-kilometres", AIRLINE, "TotalFreightAndMailKilometres", "9936", "13500", "13356"),
    one("tonne-kilometres", AIRLINE, "TotalTonneKilometresPerAerodromePair", "2564352", "2578000",
        "2577708", "6948"),
    one("passenger-mass", AIRLINE, "TotalMassOfPassengersAndBagage", "6913", "6912.0", "6912"),
    one("estimate-total", PLANT_PLAN, "CO2TotalEmissionsEstimate", "560000", "550000", "523500"),
    one("estimate-total", COMPLETE_PLAN, "CO2TotalEmissionsEstimate", "60000", "400000", "73000"),
    one("estimate-total", AIRLINE_PLAN, "AviationTotalEmissionsEstimate", "2500", "24000", "25000"),
    one("category", PLANT_PLAN, "InstallationEmittingCategory", "B", "C", "523500", "category C"),
    Case("category", COMPLETE_PLAN, {"CO2TotalEmissionsEstimate": "50000"},
         "InstallationEmittingCategory", ["50000", "A2"], {"CO2TotalEmissionsEstimate": "50001"}),
    one("mixture-shares", COMPLETE_PLAN, "SourceStreamCode/Percentage", "99", "100.0",
        "Natural gas", at="SourceStreamData[1]"),
    Case("equipment-factors", COMPLETE_PLAN, {"TransportNetworkPieceOfEquipment": ...},
         "EmissionFactorPerPiece[1]", ["2", "1"],
         {"TransportNetworkPieceOfEquipment": ..., "EmissionFactorPerPiece": None}),
    Case("request-reference", PLANT, {"ParentDocumentReference": "MP-1"},
         "ParentDocumentReference[1]", ["MP-1", "MP-2010-0107"],
         {"ParentDocumentReference": "<ParentDocumentReference>MP-1</ParentDocumentReference>"}),
    one("source-stream-reference", PLANT, "SourceStreamReference", "hard coal", "Gas oil",
        "(Hard coal)"),
    one("unit-reference", PLANT, f"{ENTRY}[4]/InstallationUnitReference[2]", "K-2", "Scrubber",
        "Main boiler, Gas turbine, Standby boiler, Scrubber"),
    Case("stack-reference", PLANT, stack("Flare"), "SourceStreamStackReference",
         ["Flare", "Main stack"], stack("Main stack")),
    one("stack-reference", COMPLETE, "StackEmissionsSourceReference", "Flare", "Boiler stack"),
    one("aircraft-type-reference", AIRLINE, "AircraftData[1]/AircraftTypeReference", "B738",
        "AT72", "A320, AT72"),
    one("aircraft-type-reference", AIRLINE, "FuelUsePerAircraftType[1]/AircraftTypeReference[2]",
        "B738", "A320"),
    one("fuel-reference", AIRLINE, "FuelsUsedData[1]/NameOfFuel", "Biokerosene", "Jet Gasoline"),
    Case("planned-method", PLANT, {f"{ENTRY}[5]/SourceStreamReference": "Gas oil"}, f"{ENTRY}[5]",
         ["Gas oil", "Process", "Combustion"], {f"{ENTRY}[5]/Process": None}),
    Case("source-stream-missing", PLANT, {f"{ENTRY}[2]": None},
         "InstallationEmissionsReportDetails", ["Natural gas"], {}),
    Case("source-stream-missing", PLANT, {f"{ENTRY}[4]": None},
         "InstallationEmissionsReportDetails", ["Gas oil"],
         {f"{ENTRY}[4]": None, "VerificationStatus": unused("Gas oil")}),
    Case("factor-scale", PLANT, {f"{GAS_OIL}/CaloricHeatingValue/MetricOfMeasure": "TJ/t"},
         "CaloricHeatingValue/DataValue", ["42.7 TJ/t", "0.0427 would", "0.15 TJ/t"],
         {f"{GAS_OIL}/CaloricHeatingValue/MetricOfMeasure": "TJ/t",
          f"{GAS_OIL}/CaloricHeatingValue/DataValue": "0.0427"}),
    one("factor-scale", PLANT, "EmissionFactor/DataValue", "94500", "260", "94.5"),
    one("factor-scale", PLANT, "Process/EmissionFactor/DataValue", "440", "0", "0.44"),
    one("factor-scale", AIRLINE, "FuelsUsedData/EmissionFactor", "3150", "3.10", "3.15"),
    one("factor-range", PLANT, "EmissionFactor/DataValue", "945", "500", "15 to 500"),
    *(Case("factors-swapped", PLANT, factors(entry, rate, heat), "CaloricHeatingValue/DataValue",
           [heat, rate], factors(entry, *unusual))
      for entry, heat, rate, unusual in [
          (1, "25.2", "94.5", ("2.5", "260")),  # Coal; blast furnace gas.
          (2, "39.5", "56.8", ("91", "64.7")),  # Natural gas; propane.
          (3, "10.4", "112", ("120", "0")),  # Wood; hydrogen.
          (4, "42.7", "74", ("66", "32")),  # Gas oil; a gas that is rich in hydrogen.
      ]),
    Case("source-stream-repeated", PLANT, {f"{ENTRY}[2]": ...}, f"{ENTRY}[3]", ["Natural gas"],
         {f"{ENTRY}[2]": ..., f"{ENTRY}[3]/InstallationUnitReference": "Main boiler",
          f"{ENTRY}[3]/Emissions": "12"}),
    Case("source-stream-repeated", PLANT, {f"{ENTRY}[2]": ..., f"{ENTRY}[3]/Emissions": "12"},
         f"{ENTRY}[3]", ["Natural gas"],
         {f"{ENTRY}[2]": ..., f"{ENTRY}[3]/Emissions": "12", **factors(3, "38", "56")}),
    Case("verifier-missing", PLANT, {"VerificationInformation": None}, "VerificationStatus",
         ["Verified with comments"],
         {"VerificationInformation": None, "VerificationStatus": "Not yet verified"}),
    one("accreditation-expired", PLANT, "QualificationValidityEndDate", "2011-12-31", "2012-03-31"),
    one("relative-size", PLANT_PLAN, "RelativeSize", "De Minimis", "Major", "Hard coal", "10470 t"),
    one("relative-size", PLANT_PLAN, "RelativeSize", "Minor", "Major", "Hard coal", "52350 t"),
    one("relative-size", AIRLINE_PLAN, "SourceStreamClassification", "Minor", "Major", "5000 t"),
    one("tier-reason", PLANT_PLAN, "Consumption/AppliedTier", "1", "4", "where 4"),
    Case("domestic-flight", AIRLINE, {"MSOfDeparture": "FI", "CountryOfArrival": "FI"},
         "CountryOfArrival", ["FI"], {"MSOfDeparture": "FI", "CountryOfArrival": "SE"}),
    Case("domestic-flight", AIRLINE, {"MSOfArrival": "FI", "CountryOfDeparture": "FI"},
         "CountryOfDeparture", ["FI"], {}),
]
# fmt: on
ERRORS = {
    "data-gap",
    "date-order",
    "n2o-total",
    "passenger-kilometres",
    "period-flights",
    "source-stream-reference",
    "stack-reference",
    "unit-reference",
}
each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: case.code)


def found_by(case, changes, lang=None):
    found = findings(case.sample, changes, lang=lang)
    assert all(finding.code.startswith("ets.") for finding in found), "the XSD refuses the case"
    return [finding for finding in found if finding.code == f"ets.{case.code}"]


@each_case
def test_the_rule_fires(case):
    (finding,) = found_by(case, case.broken)
    assert finding.path.replace("[1]", "").endswith("/" + case.path.replace("[1]", ""))
    assert finding.severity == ("error" if case.code in ERRORS else "warning")
    assert [value for value in case.values if value not in finding.message] == []
    (translated,) = found_by(case, case.broken, "pt")
    assert translated.message != finding.message


@each_case
def test_the_rule_spares_the_near_case(case):
    assert found_by(case, case.near) == []


@pytest.mark.parametrize(("report", "request_"), [(PLANT, AIRLINE_PLAN), (AIRLINE, PLANT_PLAN)])
def test_a_request_of_the_other_kind_is_one_error_and_no_cascade(report, request_):
    found = ets.validate(edited(report), related=[ets.loads(edited(request_))]).findings
    assert [(finding.severity, finding.code) for finding in found] == [
        ("warning", "ets.request-reference"),
        ("error", "ets.request-kind"),
    ]
    assert found[1].path.endswith("EmissionsReportDetails")


def test_every_rule_has_a_case():
    codes = {getattr(rules, name).rule.code for name in rules.__all__}
    assert codes == {f"ets.{case.code}" for case in CASES} | {"ets.request-kind"}


def test_references_are_checked_only_when_the_request_is_given():
    assert ets.validate(edited(PLANT, {"SourceStreamReference": "Peat"})).findings == ()


@pytest.mark.parametrize(
    ("followed", "expected"),
    [("MP-2011-0002", []), ("MP-2010-0107", ["ets.source-stream-reference"]),
     ("cited nowhere else", ["ets.source-stream-reference"])],
)  # fmt: skip
def test_a_section_that_follows_another_cited_plan_is_not_held_to_this_one(followed, expected):
    cite = "<ParentDocumentReference>{}</ParentDocumentReference>".format
    changes = {
        "ParentDocumentReference": cite("MP-2011-0002"),
        f"{ENTRY}[3]": ...,
        f"{ENTRY}[4]/SourceStreamReference": "Peat",
        f"{ENTRY}[4]/EmissionMetric": cite(followed),
    }
    assert [finding.code for finding in findings(PLANT, changes)] == expected


def test_tier_2_leaves_the_passenger_mass_to_the_operator():
    found = findings(
        AIRLINE, {"TotalMassOfPassengersAndBagage": "6913"}, {"PassengerAndBagageMassTier": "2"}
    )
    assert found == ()


@pytest.mark.parametrize(("language", "point"), [("en", "."), ("pt", ",")])
def test_the_guides_show_the_bands_that_the_rules_use(language, point):
    page = (SCHEMA / "pages" / language / "limits.md").read_text("utf-8")
    for unit, band in BANDS.items():
        assert f"| {unit} | {band.low:f} | {band.high:f} |".replace(".", point) in page


@pytest.mark.parametrize(
    ("status", "found"),
    [("Positively verified", ["ets.verifier-missing"]), ("Partly verified", [])],
)
def test_a_verification_status_may_start_with_an_adverb(status, found):
    changes = {"VerificationInformation": None, "VerificationStatus": status}
    assert [f.code for f in findings("EUETSReport-combustion-plant", changes)] == found
