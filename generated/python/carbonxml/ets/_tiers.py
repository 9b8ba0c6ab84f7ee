"""Rules on the accuracy that a monitoring plan claims to need: size classes and tiers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import is_dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from ._figures import PERCENT, estimate, exact, product, total
from ._plans import stream_plans
from .bindings import EuEtsRequest, RelativeSize, Tier
from .rulekit import Violation, rule

_RANKS = {
    Tier.NO_TIER: 0,
    Tier.TIER_1: 1,
    Tier.TIER_2: 2,
    Tier.TIER_2A: 2,
    Tier.TIER_2B: 2,
    Tier.TIER_3: 3,
    Tier.TIER_4: 4,
}


class _Threshold(NamedTuple):
    """A class may always hold `tonnes`, and beyond that a percentage of the total up to `cap`."""

    tonnes: int
    percent: int
    cap: int

    def limit(self, whole: Decimal) -> Decimal:
        share = product((whole, Decimal(self.percent), PERCENT.value))
        return max(Decimal(self.tonnes), min(share, Decimal(self.cap)))


_THRESHOLDS = {
    RelativeSize.DE_MINIMIS: _Threshold(1_000, 2, 20_000),
    RelativeSize.MINOR: _Threshold(5_000, 10, 100_000),
}


class _Stream(NamedTuple):
    """A planned source stream, and the object and field that give its size class."""

    name: str
    tonnes: Decimal
    size: RelativeSize
    owner: object
    field: str


@rule(
    "ets.relative-size",
    "warning",
    summary="The source streams classed as minor or de minimis are together small enough for that.",
    message="The source streams classed as {size} add up to {tonnes} t a year, but here that class "
    "holds at most {limit} t. The largest is {name}: put it in a larger class, or correct its "
    "estimate if that is in kilograms.",
    fields=("RelativeSize", "SourceStreamClassification"),
)
def relative_size(request: EuEtsRequest) -> Iterator[Violation]:
    streams, whole = _planned_streams(request)
    for size, threshold in _THRESHOLDS.items():
        group = [stream for stream in streams if stream.size is size]
        tonnes = total(estimate(stream.tonnes) for stream in group)
        limit = exact(threshold.limit(whole))
        if tonnes.exceeds(limit):
            largest = max(group, key=lambda stream: stream.tonnes)
            yield Violation(
                largest.owner,
                largest.field,
                size=size,
                tonnes=tonnes.value,
                limit=limit.shown(),
                name=largest.name,
            )


@rule(
    "ets.tier-reason",
    "warning",
    summary="A tier below the required one comes with a reason.",
    message="The applied tier is {applied} where {required} is required, and no reason is given. "
    "Say in ExplanationForNon-Compliance what is infeasible or unreasonably costly, or correct "
    "the tiers if they are swapped.",
    fields=("AppliedTier",),
)
def tier_reason(request: EuEtsRequest) -> Iterator[Violation]:
    for section in _sections_with_tiers(request.operations_details.installation_operation_details):
        applied, required = section.applied_tier, section.required_tier
        reason = section.explanation_for_non_compliance or ""
        if _RANKS[applied] < _RANKS[required] and not reason.strip():
            yield Violation(section, "applied_tier", applied=applied, required=required)


def _planned_streams(request: EuEtsRequest) -> tuple[list[_Stream], Decimal]:
    """Lists the source streams of an installation or a fleet, with the estimated total."""
    streams = []
    installation = request.operations_details.installation_operation_details
    if installation:
        plan = installation.monitoring_plan_data_co2
        for stream in stream_plans(plan):
            name = stream.source_stream_reference
            tonnes = stream.source_stream_emissions_estimate.copy_abs()
            streams.append(_Stream(name, tonnes, stream.relative_size, stream, "relative_size"))
        return streams, plan.co2_total_emissions_estimate
    aviation = request.operations_details.aviation_operation_details
    flights = aviation and aviation.annual_emissions_monitoring_plan_data
    if not flights or not flights.uncertainty_assessment_data:
        return streams, Decimal(0)
    for fuel in flights.uncertainty_assessment_data.source_stream_uncertainty:
        name, tonnes = fuel.aviation_source_stream_name, fuel.annual_emissions_estimate
        size = fuel.source_stream_classification
        streams.append(_Stream(name, tonnes, size, fuel, "source_stream_classification"))
    return streams, flights.aviation_total_emissions_estimate


def _sections_with_tiers(part: Any) -> Iterator[Any]:
    """Yields every section, at any depth, that has a place for the reason for a lower tier."""
    if isinstance(part, list):
        for item in part:
            yield from _sections_with_tiers(item)
    elif hasattr(part, "explanation_for_non_compliance"):
        yield part
    elif is_dataclass(part):
        for name in part.__dataclass_fields__:
            yield from _sections_with_tiers(getattr(part, name))
