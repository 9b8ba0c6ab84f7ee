"""Rules on the flights and tonne-kilometres in an aircraft operator's report."""

from __future__ import annotations

from collections.abc import Iterator

from ._aviation import stated_co2
from ._figures import amount, exact, total
from ._totals import mismatch
from .bindings import (
    EuEtsReport,
    EuEtsRequest,
    PassengerMassTier,
    SimplifiedApproach,
    TonneKilometres,
)
from .rulekit import Violation, rule

_DEFAULT_PASSENGER_TONNES = exact("0.1")
_SMALL_EMITTER_TONNES = 10_000
_SMALL_EMITTER_FLIGHTS = 243


@rule(
    "ets.period-flights",
    "error",
    summary="The flights of the three four-month periods add up to the year's.",
    message="The year has {stated} flights, but its three periods add up to {computed}. Correct "
    "the total or a period.",
    fields=(
        "TotalNumberOfFlights",
        "TotalNumberOfFlightsFirstPeriod",
        "TotalNumberOfFlightsSecondPeriod",
        "TotalNumberOfFlightsThirdPeriod",
    ),
)
def period_flights(report: EuEtsReport) -> Iterator[Violation]:
    aviation = report.aviation_emissions_report_details
    if aviation and aviation.simplified_approach_data:
        periods = _periods(aviation.simplified_approach_data)
        stated, computed = aviation.total_number_of_flights, sum(periods)
        if computed > stated or (len(periods) == 3 and computed < stated):
            yield Violation(aviation, "total_number_of_flights", stated=stated, computed=computed)


@rule(
    "ets.pair-flights",
    "warning",
    summary="Each list of aerodrome pairs accounts for all the year's flights.",
    message="The year has {stated} flights, but those in {section} add up to {computed}. Correct "
    "the total, or the pair that is wrong or missing.",
    fields=("TotalNumberOfFlights", "TotalNumberOfFlightsPerAerodromePair"),
)
def pair_flights(report: EuEtsReport) -> Iterator[Violation]:
    if (aviation := report.aviation_emissions_report_details) is None:
        return
    stated = aviation.total_number_of_flights
    for section, pairs in (
        ("TonneKilometreData", aviation.tonne_kilometre_data),
        (
            "AdditionalEmissionsDataPerAerodromePair",
            aviation.additional_emissions_data_per_aerodrome_pair,
        ),
    ):
        computed = sum(pair.total_number_of_flights_per_aerodrome_pair for pair in pairs)
        if pairs and computed != stated:
            yield Violation(
                aviation,
                "total_number_of_flights",
                stated=stated,
                computed=computed,
                section=section,
            )


@rule(
    "ets.small-emitter",
    "warning",
    summary="The simplified procedure is used only below 10,000 tonnes of CO2 a year, or below 243 "
    "flights in each four-month period.",
    message="The simplified procedure needs less than 10,000 t of CO2, or fewer than 243 flights "
    "in each period. This report has {tonnes} t and at least {flights} flights in one period. "
    "Correct the figures, or ask the competent authority which method applies.",
    fields=("ConfirmationSimplifiedApproach",),
)
def small_emitter(report: EuEtsReport) -> Iterator[Violation]:
    aviation, tonnes = report.aviation_emissions_report_details, stated_co2(report)
    simplified = aviation.simplified_approach_data if aviation else None
    if aviation and simplified and simplified.confirmation_simplified_approach and tonnes:
        # Even with no periods given, the busiest has at least a third of the year's flights.
        flights = max([(aviation.total_number_of_flights + 2) // 3, *_periods(simplified)])
        if tonnes.value >= _SMALL_EMITTER_TONNES and flights >= _SMALL_EMITTER_FLIGHTS:
            yield Violation(
                simplified,
                "confirmation_simplified_approach",
                tonnes=tonnes.shown(),
                flights=flights,
            )


@rule(
    "ets.passenger-kilometres",
    "error",
    summary="Passenger-kilometres are the passengers times the distance.",
    message="{stated} passenger-kilometres are stated, but {passengers} passengers over "
    "{distance} km give {computed}. Multiply by Distance as written: it includes the 95 km.",
    fields=("TotalPassengerKilometres",),
)
def passenger_kilometres(report: EuEtsReport) -> Iterator[Violation]:
    for route in _routes(report):
        passengers, distance = route.total_number_of_passengers, route.distance
        computed = exact(passengers).times(amount(distance))
        yield from mismatch(
            route, "total_passenger_kilometres", computed, passengers=passengers, distance=distance
        )


@rule(
    "ets.tonne-kilometres",
    "warning",
    summary="Tonne-kilometres are the mass carried, in tonnes, times the distance.",
    message="{stated} tonne-kilometres are stated, but {mass} t over {distance} km gives "
    "{computed}. Give masses in tonnes, and multiply by Distance as written: it includes the 95 "
    "km.",
    fields=("TotalFreightAndMailKilometres", "TotalTonneKilometresPerAerodromePair"),
)
def tonne_kilometres(report: EuEtsReport) -> Iterator[Violation]:
    for route in _routes(report):
        freight = amount(route.total_mass_of_freight_and_mail)
        payload = total((freight, amount(route.total_mass_of_passengers_and_baggage)))
        for field, mass in (
            ("total_freight_and_mail_kilometres", freight),
            ("total_tonne_kilometres_per_aerodrome_pair", payload),
        ):
            computed = mass.times(amount(route.distance))
            yield from mismatch(route, field, computed, mass=mass.value, distance=route.distance)


@rule(
    "ets.passenger-mass",
    "warning",
    summary="Where the request chooses tier 1, each passenger counts as 100 kg with baggage.",
    message="The mass is stated as {stated} t, but the plan's tier 1 gives {computed} t for "
    "{passengers} passengers. Count 100 kg for each, or check against a plan that uses tier 2.",
    fields=("TotalMassOfPassengersAndBagage",),
)
def passenger_mass(report: EuEtsReport, request: EuEtsRequest) -> Iterator[Violation]:
    operation = request.operations_details.aviation_operation_details
    plan = operation.tonne_kilometre_monitoring_plan_data if operation else None
    if plan is None:
        return
    masses = plan.tonne_kilometre_payload_monitoring_data.passenger_and_baggage_data
    if masses.passenger_and_baggage_mass_tier is PassengerMassTier.TIER_1:
        for route in _routes(report):
            passengers = route.total_number_of_passengers
            computed = exact(passengers).times(_DEFAULT_PASSENGER_TONNES)
            yield from mismatch(
                route, "total_mass_of_passengers_and_baggage", computed, passengers=passengers
            )


def _routes(report: EuEtsReport) -> list[TonneKilometres]:
    aviation = report.aviation_emissions_report_details
    return aviation.tonne_kilometre_data if aviation else []


def _periods(simplified: SimplifiedApproach) -> list[int]:
    counts = (
        simplified.total_number_of_flights_first_period,
        simplified.total_number_of_flights_second_period,
        simplified.total_number_of_flights_third_period,
    )
    return [count for count in counts if count is not None]
