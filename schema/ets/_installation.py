"""Rules on the CO2 in an installation's report."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator

from ._aviation import fuels_of, is_by_energy
from ._calculation import Calculation, calculation_of, computed_tonnes
from ._figures import ONE, ZERO, Figure, percentage, rounded, rounds_to, total
from ._totals import co2_tonnes, in_unit, mismatch, total_mismatch, totals_of
from .bindings import Co2Emissions, Co2Transfer, EmissionUnit, EuEtsReport, Pollutant
from .rulekit import Violation, rule


@rule(
    "ets.input-unit",
    "warning",
    summary="The units of a calculation's inputs go together.",
    message="The unit {unit} does not fit this input and the rest of the calculation, so the "
    "emissions were not checked. Use one of: {allowed}.",
    fields=("MetricOfMeasure",),
)
def input_unit(report: EuEtsReport) -> Iterator[Violation]:
    for calculation in calculations_of(report):
        for value, allowed in calculation.misfits():
            unit = value.metric_of_measure
            yield Violation(value, "metric_of_measure", unit=unit, allowed=", ".join(allowed))


@rule(
    "ets.input-range",
    "warning",
    summary="No input is negative, except a fall in stock, and no share is more than the whole.",
    message="This input cannot be {value} ({unit}), so the emissions were not checked. Only a fall "
    "in stock is negative, and a share is at most 1 as a fraction or 100 in percent.",
    fields=("DataValue",),
)
def input_range(report: EuEtsReport) -> Iterator[Violation]:
    for calculation in calculations_of(report):
        for one in calculation.impossible_inputs():
            yield Violation(one, "data_value", value=one.data_value, unit=one.metric_of_measure)


@rule(
    "ets.calorific-value",
    "warning",
    summary="A factor per terajoule has a net calorific value, unless consumption is energy.",
    message="The factor is in {rate} and the consumption in {unit}, so the emissions were not "
    "checked. Add the net calorific value, or give the factor per unit of consumption.",
    fields=(
        "Combustion/CaloricHeatingValue",
        "EmissionsReportCO2Details/MassBalance/CaloricHeatingValue",
        "FuelsUsedData/NetCalorificValue",
    ),
)
def calorific_value(report: EuEtsReport) -> Iterator[Violation]:
    for one in calculations_of(report):
        if one.calorific_value is None and one.needs_calorific_value and not one.misfits():
            rate, unit = one.rate.metric_of_measure, one.consumption.metric_of_measure
            yield Violation(one.rate, "metric_of_measure", rate=rate, unit=unit)
    for fuel in fuels_of(report):
        if is_by_energy(fuel) and fuel.net_calorific_value is None:
            rate_per_energy = fuel.emission_factor_metric
            yield Violation(fuel, "emission_factor_metric", rate=rate_per_energy, unit="t")


@rule(
    "ets.source-emissions",
    "warning",
    summary="The emissions of a source stream or a stack follow from the inputs given for it.",
    message="The emissions are stated as {stated} {unit}, but the inputs give {computed} {unit}. "
    "Correct the result, or the input or unit that is wrong.",
    fields=("EmissionsReportCO2Details/Emissions",),
)
def source_emissions(report: EuEtsReport) -> Iterator[Violation]:
    for entry in _entries(report):
        unit, calculation = entry.emission_metric, calculation_of(entry)
        in_tonnes = unit is not EmissionUnit.KILOGRAMS
        if calculation and in_tonnes and rounds_to(entry.emissions, calculation.nominal_tonnes()):
            continue
        if (tonnes := computed_tonnes(entry)) is not None:
            yield from mismatch(entry, "emissions", in_unit(tonnes, unit), unit=unit)


@rule(
    "ets.installation-total",
    "warning",
    summary="An installation's CO2 total is its source streams, stacks, CO2 received and CCS "
    "emissions, less the deductible CO2 sent out.",
    message="The CO2 total is stated as {stated} {unit}, but the source streams, stacks, transfers "
    "and CCS emissions come to {computed} {unit}. Correct the total, or the part that is wrong "
    "or missing.",
    fields=("TotalEmissionsDetails/TotalEmissions",),
)
def installation_total(report: EuEtsReport) -> Iterator[Violation]:
    if (installation := report.installation_emissions_report_details) is None:
        return
    parts = [co2_tonnes(entry.emissions, entry.emission_metric) for entry in _entries(report)]
    parts += map(_net_received, installation.emissions_report_transferred_co2_details)
    if ccs := installation.emissions_report_ccs_details:
        stages = (
            ccs.total_co2_emissions_from_ccs_capture_activities,
            ccs.total_co2_emissions_from_ccs_transfer_activities,
            ccs.total_co2_emissions_from_ccs_geo_storage_activities,
        )
        parts += (rounded(stage) for stage in stages if stage is not None)
    yield from total_mismatch(report, Pollutant.CO2, total(parts))


@rule(
    "ets.total-missing",
    "warning",
    summary="Each gas that the report details has a total.",
    message="The report details emissions of {gas} but has no total for it. Add a "
    "TotalEmissionsDetails for {gas}.",
    fields=("ReportDetails/TotalEmissionsDetails",),
)
def total_missing(report: EuEtsReport) -> Iterator[Violation]:
    installation = report.installation_emissions_report_details
    detailed = {
        Pollutant.CO2: bool(installation or fuels_of(report)),
        Pollutant.N2O: bool(installation and installation.emissions_report_n2o_details),
    }
    for gas, present in detailed.items():
        if present and not totals_of(report, gas):
            yield Violation(report.report_details, gas=gas)


@rule(
    "ets.source-stream-repeated",
    "warning",
    summary="A source stream or stack is entered once, unless its units or its factors differ.",
    message="{name} is already in the report with the same emissions, or the same units and "
    "factors, so it may be counted twice. Remove this entry, or merge the two.",
    fields=("EmissionsReportCO2Details",),
)
def source_stream_repeated(report: EuEtsReport) -> Iterator[Violation]:
    by_name: dict[str | None, list[Co2Emissions]] = defaultdict(list)
    for entry in _entries(report):
        by_name[entry.source_stream_reference or entry.source_stream_stack_reference].append(entry)
    for name, entries in by_name.items():
        if len(entries) == 1:
            continue
        seen: set[Hashable] = set()
        for entry in entries:
            marks = _marks_of(entry)
            if not seen.isdisjoint(marks):
                yield Violation(entry, name=name)
            seen.update(marks)


def _marks_of(entry: Co2Emissions) -> list[Hashable]:
    """Lists what a second entry for the same source stream has no reason to share with this one."""
    basis: list[Hashable] = [
        frozenset(entry.installation_unit_reference),
        frozenset(entry.parent_document_reference),
    ]
    calculation = calculation_of(entry)
    if calculation:
        factors = (calculation.rate, calculation.calorific_value, *calculation.all_shares)
        basis.append(calculation.side)
        basis.extend(factor.data_value for factor in factors if factor)
    marks: list[Hashable] = [tuple(basis)]
    if entry.emissions:
        marks.append(entry.emissions)
    return marks


def _net_received(transfer: Co2Transfer) -> Figure:
    received, sent = transfer.received_co2_total_emissions, transfer.transferred_co2_total_emissions
    net = ZERO if received is None else rounded(received)
    if sent is None:
        return net
    deductible = ONE.minus(percentage(transfer.transferred_co2_biomass_part)).minus(
        percentage(transfer.transferred_co2_non_ets_part)
    )
    # The two shares can overlap, and a transfer never adds to the sender's emissions.
    return net.minus(rounded(sent).times(deductible)) if deductible.value > 0 else net


def _entries(report: EuEtsReport) -> list[Co2Emissions]:
    installation = report.installation_emissions_report_details
    return installation.emissions_report_co2_details if installation else []


def calculations_of(report: EuEtsReport) -> Iterator[Calculation]:
    """Yields the inputs of each source stream that is calculated."""
    return filter(None, map(calculation_of, _entries(report)))
