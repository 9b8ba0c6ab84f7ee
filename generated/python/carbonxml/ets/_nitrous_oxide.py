"""Rules on the N2O in an installation's report."""

from __future__ import annotations

from collections.abc import Iterator

from ._figures import THOUSANDTH, amount, exact, rounded, total
from ._totals import in_unit, mismatch, totals_of
from .bindings import EmissionUnit, EuEtsReport, N2oEmissions, Pollutant
from .rulekit import Violation, rule

_WARMING_POTENTIAL = exact(310)
_LAST_YEAR_OF_PHASE_II = 2012


@rule(
    "ets.n2o-total",
    "error",
    summary="The report's N2O total is the one in its N2O section.",
    message="The N2O total is stated as {stated} {unit} here and as {computed} {unit} in "
    "EmissionsReportN2ODetails. Make the two agree.",
    fields=("TotalEmissionsDetails/TotalEmissions", "TotalN2OEmissions"),
)
def n2o_total(report: EuEtsReport) -> Iterator[Violation]:
    if (n2o := _section(report)) is None:
        return
    for stated in totals_of(report, Pollutant.N2O):
        unit = stated.emission_metric
        if unit is EmissionUnit.TONNES_CO2_EQUIVALENT:
            detailed = rounded(n2o.total_co2_equivalent_emissions)
        else:
            detailed = in_unit(rounded(n2o.total_n2o_emissions), unit)
        yield from mismatch(stated, "total_emissions", detailed, unit=unit)


@rule(
    "ets.n2o-hourly",
    "warning",
    summary="The year's N2O is the hourly average times the plant's operating hours.",
    message="The N2O is stated as {stated} t, but {rate} kg/h for {hours} hours gives {computed} "
    "t. Correct the total, the hourly average or the hours.",
    fields=("TotalN2OEmissions", "AnnualAverageHourlyEmissions"),
)
def n2o_hourly(report: EuEtsReport) -> Iterator[Violation]:
    if n2o := _section(report):
        rate, hours = n2o.annual_average_hourly_emissions, n2o.total_plant_operating_time
        tonnes = amount(rate).times(amount(hours)).times(THOUSANDTH)
        yield from mismatch(n2o, "total_n2o_emissions", tonnes, rate=rate, hours=hours)


@rule(
    "ets.n2o-equivalent",
    "warning",
    summary="Up to 2012, a tonne of N2O counts as 310 tonnes of CO2 equivalent.",
    message="The CO2 equivalent is stated as {stated} t, but {tonnes} t of N2O times 310 is "
    "{computed} t. Correct one of the two figures.",
    fields=("TotalCO2EquivalentEmissions",),
)
def n2o_equivalent(report: EuEtsReport) -> Iterator[Violation]:
    n2o, year = _section(report), report.report_details.reporting_year.year
    if n2o and year is not None and year <= _LAST_YEAR_OF_PHASE_II:
        tonnes = n2o.total_n2o_emissions
        equivalent = amount(tonnes).times(_WARMING_POTENTIAL)
        yield from mismatch(n2o, "total_co2_equivalent_emissions", equivalent, tonnes=tonnes)


@rule(
    "ets.n2o-production",
    "warning",
    summary="The production rate times the plant's operating hours is what its units produced.",
    message="{rate} t/h for {hours} hours gives {computed} t of product, but AnnualProduction adds "
    "up to {produced} t. Correct the rate, the hours or the production.",
    fields=("ProductionRate", "AnnualProduction"),
)
def n2o_production(report: EuEtsReport) -> Iterator[Violation]:
    if n2o := _section(report):
        rate, hours = n2o.production_rate, n2o.total_plant_operating_time
        computed = amount(rate).times(amount(hours))
        produced = total(rounded(source.annual_production) for source in n2o.n2o_emission_data)
        if computed.differs(produced):
            yield Violation(
                n2o,
                "production_rate",
                rate=rate,
                hours=hours,
                computed=computed.shown(produced.value),
                produced=produced.value,
            )


@rule(
    "ets.n2o-hours",
    "warning",
    summary="No unit runs for longer than the plant as a whole.",
    message="This unit ran for {stated} hours, but the whole plant for only {plant}. Correct one "
    "of the two figures.",
    fields=("AnnualOperatingTime",),
)
def n2o_hours(report: EuEtsReport) -> Iterator[Violation]:
    if n2o := _section(report):
        plant = n2o.total_plant_operating_time
        limit = rounded(plant)
        for source in n2o.n2o_emission_data:
            stated = source.annual_operating_time
            if rounded(stated).exceeds(limit):
                yield Violation(source, "annual_operating_time", stated=stated, plant=plant)


def _section(report: EuEtsReport) -> N2oEmissions | None:
    installation = report.installation_emissions_report_details
    return installation.emissions_report_n2o_details if installation else None
