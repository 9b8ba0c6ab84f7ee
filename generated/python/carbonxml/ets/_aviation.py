"""Rules on the fuel and emissions in an aircraft operator's report."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import TypeAlias

from ._figures import ONE, THOUSANDTH, Figure, amount, factor, percentage, rounded, total
from ._totals import co2_tonnes, mismatch, total_mismatch, totals_of
from .bindings import (
    ArrivalEmissions,
    AviationEmissions,
    AviationFactorUnit,
    BiomassFuel,
    DepartureEmissions,
    DomesticEmissions,
    EuEtsReport,
    FuelByAircraftType,
    FuelUsed,
    Pollutant,
)
from .rulekit import Violation, rule

_ByState: TypeAlias = DomesticEmissions | DepartureEmissions | ArrivalEmissions


def fuels_of(report: EuEtsReport) -> list[FuelUsed]:
    aviation = report.aviation_emissions_report_details
    fuels = aviation.aviation_total_emissions_data if aviation else None
    return fuels.fuels_used_data if fuels else []


def is_by_energy(fuel: FuelUsed) -> bool:
    return fuel.emission_factor_metric is AviationFactorUnit.TONNES_CO2_PER_TJ


def stated_co2(report: EuEtsReport) -> Figure | None:
    """The report's CO2 total in tonnes. The XSD allows one total for each gas."""
    totals = totals_of(report, Pollutant.CO2)
    return co2_tonnes(totals[0].total_emissions, totals[0].emission_metric) if totals else None


@rule(
    "ets.fuel-emissions",
    "warning",
    summary="A fuel's CO2 is its consumption times its emission factor, less the biomass share.",
    message="The CO2 from {fuel} is stated as {stated} t, but its consumption, emission factor and "
    "biomass content give {computed} t. Correct the result, or the input that is wrong.",
    fields=("FuelsUsedData/CO2Emissions",),
)
def fuel_emissions(report: EuEtsReport) -> Iterator[Violation]:
    for fuel in fuels_of(report):
        tonnes = amount(fuel.fuel_consumption).times(factor(fuel.emission_factor))
        if is_by_energy(fuel):
            if fuel.net_calorific_value is None:
                continue
            tonnes = tonnes.times(factor(fuel.net_calorific_value)).times(THOUSANDTH)
        fossil = tonnes.times(ONE.minus(percentage(fuel.biomass_content)))
        yield from mismatch(fuel, "co2_emissions", fossil, fuel=fuel.name_of_fuel)


@rule(
    "ets.aviation-total",
    "warning",
    summary="An aircraft operator's CO2 total is the sum of the CO2 from its fuels.",
    message="The CO2 total is stated as {stated} {unit}, but the fuels add up to {computed} "
    "{unit}. Correct the total, or the fuel that is wrong or missing.",
    fields=("TotalEmissionsDetails/TotalEmissions", "SimplifiedApproachData/TotalCO2Emissions"),
)
def aviation_total(report: EuEtsReport) -> Iterator[Violation]:
    aviation, fuels = report.aviation_emissions_report_details, fuels_of(report)
    if aviation and fuels:
        tonnes = total(rounded(fuel.co2_emissions) for fuel in fuels)
        yield from total_mismatch(report, Pollutant.CO2, tonnes)
        simplified = aviation.simplified_approach_data
        if simplified and simplified.total_co2_emissions is not None:
            yield from mismatch(simplified, "total_co2_emissions", tonnes, unit="t")


@rule(
    "ets.state-emissions",
    "warning",
    summary="Where emissions are split by state, each fuel's domestic, departing and arriving "
    "flights add up to its CO2.",
    message="The CO2 from {fuel} is stated as {stated} t, but its domestic, departing and arriving "
    "flights add up to {computed} t. Count each flight once: one between Member States is a "
    "departure only.",
    fields=("FuelsUsedData/CO2Emissions", "AggregatedCO2Emissions"),
)
def state_emissions(report: EuEtsReport) -> Iterator[Violation]:
    aviation = report.aviation_emissions_report_details
    split: dict[str, list[Figure]] = defaultdict(list)
    if aviation:
        for row in _by_state(aviation):
            split[row.name_of_fuel].append(rounded(row.aggregated_co2_emissions))
    # One fuel has several entries when its batches differ in their factors.
    batches: dict[str, list[FuelUsed]] = defaultdict(list)
    if split:
        for fuel in fuels_of(report):
            batches[fuel.name_of_fuel].append(fuel)
    for name, entries in batches.items():
        stated = total(rounded(entry.co2_emissions) for entry in entries)
        if stated.differs(computed := total(split[name])):
            yield Violation(
                entries[0], "co2_emissions", fuel=name, stated=stated.value, computed=computed.value
            )


@rule(
    "ets.pair-emissions",
    "warning",
    summary="Where emissions are split by aerodrome pair, the pairs add up to the CO2 total.",
    message="The CO2 total is stated as {stated} {unit}, but the aerodrome pairs add up to "
    "{computed} {unit}. Correct the total, or the pair that is wrong or missing.",
    fields=("TotalEmissionsDetails/TotalEmissions", "TotalEmissionsPerAerodromePair"),
)
def pair_emissions(report: EuEtsReport) -> Iterator[Violation]:
    aviation = report.aviation_emissions_report_details
    if aviation and (pairs := aviation.additional_emissions_data_per_aerodrome_pair):
        tonnes = total(rounded(pair.total_emissions_per_aerodrome_pair) for pair in pairs)
        yield from total_mismatch(report, Pollutant.CO2, tonnes)


@rule(
    "ets.data-gap",
    "error",
    summary="The emissions estimated for gaps in the data are not more than the CO2 total.",
    message="{stated} t of CO2 is estimated for data gaps, but the whole year's total is {total} "
    "t. Correct this figure, or include it in the total.",
    fields=("SimplifiedApproachAmountOfEmissions",),
)
def data_gap(report: EuEtsReport) -> Iterator[Violation]:
    aviation, whole = report.aviation_emissions_report_details, stated_co2(report)
    gaps = aviation.data_gaps if aviation else None
    stated = gaps.simplified_approach_amount_of_emissions if gaps else None
    if stated is not None and whole is not None and rounded(stated).exceeds(whole):
        yield Violation(
            gaps,
            "simplified_approach_amount_of_emissions",
            stated=stated,
            total=whole.shown(stated),
        )


@rule(
    "ets.fuel-name",
    "warning",
    summary="Every fuel that the report mentions is one of those in FuelsUsedData.",
    message='FuelsUsedData has no fuel "{name}". Spell the name as it is there, or add the fuel.',
    fields=("NameOfFuel",),
)
def fuel_name(report: EuEtsReport) -> Iterator[Violation]:
    if (aviation := report.aviation_emissions_report_details) is None:
        return
    known = {fuel.name_of_fuel for fuel in fuels_of(report)}
    fuels = aviation.aviation_total_emissions_data
    mentions: list[FuelByAircraftType | BiomassFuel | _ByState] = [
        *(fuels.fuel_use_per_aircraft_type if fuels else ()),
        *aviation.biomass_data,
        *_by_state(aviation),
    ]
    for mention in mentions:
        if mention.name_of_fuel not in known:
            yield Violation(mention, "name_of_fuel", name=mention.name_of_fuel)


@rule(
    "ets.domestic-flight",
    "warning",
    summary="A flight within one state is among the domestic flights, and no other.",
    message="These flights leave from and land in {state}, so they are domestic. Move them to "
    "AggregatedCO2DomesticFlights, or correct the country.",
    fields=(
        "AggregatedCO2MSDeparture/CountryOfArrival",
        "AggregatedCO2MSArrival/CountryOfDeparture",
    ),
)
def domestic_flight(report: EuEtsReport) -> Iterator[Violation]:
    aviation = report.aviation_emissions_report_details
    if aviation is None:
        return
    for departure in aviation.aggregated_co2_ms_departure:
        if departure.country_of_arrival == departure.ms_of_departure.value:
            yield Violation(departure, "country_of_arrival", state=departure.ms_of_departure)
    for arrival in aviation.aggregated_co2_ms_arrival:
        if arrival.country_of_departure == arrival.ms_of_arrival.value:
            yield Violation(arrival, "country_of_departure", state=arrival.ms_of_arrival)


def _by_state(aviation: AviationEmissions) -> list[_ByState]:
    return [
        *aviation.aggregated_co2_domestic_flights,
        *aviation.aggregated_co2_ms_departure,
        *aviation.aggregated_co2_ms_arrival,
    ]
