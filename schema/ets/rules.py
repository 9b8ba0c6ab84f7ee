"""What a request or a report must satisfy beyond its XSD.

A relation is an error only where the published description of the language makes it certain.
Where it is inferred, or comes from the monitoring guidelines, it is a warning.
"""

from ._aviation import (
    aviation_total,
    data_gap,
    domestic_flight,
    fuel_emissions,
    fuel_name,
    pair_emissions,
    state_emissions,
)
from ._dates import date_order, fleet_date, permit_period
from ._factors import factor_range, factor_scale, factors_swapped
from ._installation import (
    calorific_value,
    input_range,
    input_unit,
    installation_total,
    source_emissions,
    source_stream_repeated,
    total_missing,
)
from ._nitrous_oxide import n2o_equivalent, n2o_hourly, n2o_hours, n2o_production, n2o_total
from ._plans import category, equipment_factors, estimate_total, mixture_shares
from ._references import (
    aircraft_type_reference,
    fuel_reference,
    planned_method,
    request_kind,
    request_reference,
    source_stream_missing,
    source_stream_reference,
    stack_reference,
    unit_reference,
)
from ._tiers import relative_size, tier_reason
from ._traffic import (
    pair_flights,
    passenger_kilometres,
    passenger_mass,
    period_flights,
    small_emitter,
    tonne_kilometres,
)
from ._verification import accreditation_expired, verifier_missing

__all__ = [
    "accreditation_expired",
    "aircraft_type_reference",
    "aviation_total",
    "calorific_value",
    "category",
    "data_gap",
    "date_order",
    "domestic_flight",
    "equipment_factors",
    "estimate_total",
    "factor_range",
    "factor_scale",
    "factors_swapped",
    "fleet_date",
    "fuel_emissions",
    "fuel_name",
    "fuel_reference",
    "input_range",
    "input_unit",
    "installation_total",
    "mixture_shares",
    "n2o_equivalent",
    "n2o_hourly",
    "n2o_hours",
    "n2o_production",
    "n2o_total",
    "pair_emissions",
    "pair_flights",
    "passenger_kilometres",
    "passenger_mass",
    "period_flights",
    "permit_period",
    "planned_method",
    "relative_size",
    "request_kind",
    "request_reference",
    "small_emitter",
    "source_emissions",
    "source_stream_missing",
    "source_stream_reference",
    "source_stream_repeated",
    "stack_reference",
    "state_emissions",
    "tier_reason",
    "tonne_kilometres",
    "total_missing",
    "unit_reference",
    "verifier_missing",
]
