"""Rules on the monitoring plans in a request."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from typing import TypeAlias

from ._figures import ZERO, Figure, estimate, exact, rounded, total
from .bindings import (
    CatalyticCrackerPlan,
    Co2MonitoringPlan,
    CombustionPlan,
    EuEtsRequest,
    InstallationCategory,
    MassBalanceElement,
    MassBalancePlan,
    ProcessPlan,
)
from .rulekit import Violation, rule

StreamPlan: TypeAlias = CombustionPlan | CatalyticCrackerPlan | ProcessPlan | MassBalancePlan


def stream_plans(plan: Co2MonitoringPlan) -> list[StreamPlan]:
    return [
        *plan.calculated_combustion,
        *plan.calculated_catalytic_cracker,
        *plan.calculated_process,
        *plan.mass_balance,
    ]


@rule(
    "ets.estimate-total",
    "warning",
    summary="A plan's estimate of its total CO2 is within 5% of the sum of its source streams.",
    message="The total is estimated at {stated} t, but the source streams' estimates add up to "
    "{computed} t. Correct the total, or the source stream that is wrong or missing.",
    fields=("CO2TotalEmissionsEstimate", "AviationTotalEmissionsEstimate"),
)
def estimate_total(request: EuEtsRequest) -> Iterator[Violation]:
    installation = request.operations_details.installation_operation_details
    if installation and (streams := stream_plans(plan := installation.monitoring_plan_data_co2)):
        stated, parts = plan.co2_total_emissions_estimate, total(map(_signed_estimate, streams))
        # These have no estimates of their own, so the listed parts may fall short of the total.
        partial = plan.co2_cems or plan.fallback_method or installation.monitoring_plan_data_ccs
        conflicts_with = parts.exceeds if partial else parts.differs
        if conflicts_with(estimate(stated)):
            yield Violation(
                plan, "co2_total_emissions_estimate", stated=stated, computed=parts.value
            )
    aviation = request.operations_details.aviation_operation_details
    flights = aviation.annual_emissions_monitoring_plan_data if aviation else None
    if flights and flights.uncertainty_assessment_data:
        fuels = flights.uncertainty_assessment_data.source_stream_uncertainty
        stated = flights.aviation_total_emissions_estimate
        parts = total(rounded(fuel.annual_emissions_estimate) for fuel in fuels)
        if parts.differs(estimate(stated)):
            yield Violation(
                flights, "aviation_total_emissions_estimate", stated=stated, computed=parts.value
            )


@rule(
    "ets.category",
    "warning",
    summary="An installation's category fits its estimated emissions.",
    message="The category is {stated}, but an estimate of {tonnes} t a year falls in category "
    "{computed}. Correct one of them, unless past emissions justify the category.",
    fields=("InstallationEmittingCategory",),
)
def category(request: EuEtsRequest) -> Iterator[Violation]:
    if installation := request.operations_details.installation_operation_details:
        plan = installation.monitoring_plan_data_co2
        stated, tonnes = plan.installation_emitting_category, plan.co2_total_emissions_estimate
        fitting = _categories(tonnes)
        if stated not in fitting:
            yield Violation(
                plan,
                "installation_emitting_category",
                stated=stated,
                tonnes=tonnes,
                computed=fitting[0],
            )


@rule(
    "ets.mixture-shares",
    "warning",
    summary="The components of a source stream add up to 100%.",
    message="The components of {name} add up to {computed}%, not 100%. Correct a share, or add "
    "the missing component.",
    fields=("SourceStreamCode/Percentage",),
)
def mixture_shares(request: EuEtsRequest) -> Iterator[Violation]:
    installation, whole = request.operations_details.installation_operation_details, exact(100)
    if installation:
        for stream in installation.installation_description.source_stream_data:
            codes = stream.source_stream_code
            shares = [rounded(code.percentage) for code in codes if code.percentage is not None]
            given = total(shares)
            if given.exceeds(whole) or (
                shares and len(shares) == len(codes) and whole.exceeds(given)
            ):
                yield Violation(stream, name=stream.source_stream_name, computed=given.value)


@rule(
    "ets.equipment-factors",
    "warning",
    summary="A transport network that gives emission factors has one for each kind of equipment.",
    message="The kinds of equipment number {pieces} and their emission factors {factors}. They are "
    "paired by position, so give one EmissionFactorPerPiece for each kind.",
    fields=("EmissionFactorPerPiece",),
)
def equipment_factors(request: EuEtsRequest) -> Iterator[Violation]:
    installation = request.operations_details.installation_operation_details
    if installation:
        for item in installation.installation_description.ccs_item:
            pieces = len(item.transport_network_piece_of_equipment)
            factors = len(item.emission_factor_per_piece)
            if factors and factors != pieces:
                yield Violation(item, "emission_factor_per_piece", pieces=pieces, factors=factors)


def _signed_estimate(stream: StreamPlan) -> Figure:
    tonnes = rounded(stream.source_stream_emissions_estimate)
    leaves = (
        isinstance(stream, MassBalancePlan)
        and stream.type_of_mass_balance_element is not MassBalanceElement.INPUT
    )
    return ZERO.minus(tonnes) if leaves else tonnes


def _categories(tonnes: Decimal) -> tuple[InstallationCategory, ...]:
    if tonnes < 25_000:
        return InstallationCategory.A1, InstallationCategory.A
    if tonnes <= 50_000:
        return InstallationCategory.A2, InstallationCategory.A
    return (InstallationCategory.B if tonnes <= 500_000 else InstallationCategory.C,)
