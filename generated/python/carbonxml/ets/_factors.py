"""Rules on whether a report's calculation factors can be true."""

from __future__ import annotations

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from ._aviation import fuels_of
from ._bands import BAND_BY_UNIT, can_be_one_fuel, shifted
from ._figures import exact
from ._installation import calculations_of
from .bindings import EuEtsReport, MeasurementUnit
from .rulekit import Violation, rule

_FIELDS = (
    "Combustion/CaloricHeatingValue",
    "Combustion/EmissionFactor",
    "Process/EmissionFactor",
    "EmissionsReportCO2Details/MassBalance/CarbonContent",
    "FuelsUsedData/EmissionFactor",
    "FuelsUsedData/NetCalorificValue",
)


class _Factor(NamedTuple):
    """A figure with its unit, and the object and field that hold it."""

    value: Decimal
    unit: MeasurementUnit
    owner: object
    field: str

    def is_believable(self) -> bool:
        """Zero stands for biomass or hydrogen. Other rules report a wrong sign or unit."""
        band = BAND_BY_UNIT.get(self.unit)
        return band is None or self.value <= 0 or band.holds(self.value)

    def rescaled(self) -> Decimal | None:
        """Finds the believable value that is a thousand or a million times larger or smaller."""
        for places in (-3, 3, -6, 6):
            value = shifted(self.value, places)
            if BAND_BY_UNIT[self.unit].holds(value):
                return value
        return None

    def violation(self, **values: object) -> Violation:
        low, high = (exact(end).shown(end) for end in BAND_BY_UNIT[self.unit])
        return Violation(
            self.owner, self.field, value=self.value, unit=self.unit, low=low, high=high, **values
        )


@rule(
    "ets.factors-swapped",
    "warning",
    summary="A fuel's net calorific value and its emission factor are not in each other's place.",
    message="No fuel has a net calorific value of {heat} {unit} and an emission factor of {rate} "
    "tCO2/TJ, but the other way round they are usual. The two figures are probably swapped.",
    fields=("Combustion/CaloricHeatingValue", "FuelsUsedData/NetCalorificValue"),
)
def factors_swapped(report: EuEtsReport) -> Iterator[Violation]:
    for rate, heat in _factor_pairs(report):
        if heat and _are_swapped(rate, heat):
            yield Violation(
                heat.owner, heat.field, heat=heat.value, unit=heat.unit, rate=rate.value
            )


@rule(
    "ets.factor-scale",
    "warning",
    summary="A calculation factor is not a thousand or a million times too large or too small.",
    message="{value} {unit} is outside the expected {low} to {high} {unit}, but {likely} would "
    "fit. The figure is probably in another unit, such as gigajoules for terajoules or kilograms "
    "for tonnes. Correct the figure or its unit, and the totals that follow from it.",
    fields=_FIELDS,
)
def factor_scale(report: EuEtsReport) -> Iterator[Violation]:
    for factor in _unbelievable_factors(report):
        likely = factor.rescaled()
        if likely is not None:
            yield factor.violation(likely=likely)


@rule(
    "ets.factor-range",
    "warning",
    summary="A calorific value, emission factor or carbon content is in the range of real fuels "
    "and materials.",
    message="{value} {unit} is outside the expected {low} to {high} {unit}. Check the figure and "
    "its unit against their source.",
    fields=_FIELDS,
)
def factor_range(report: EuEtsReport) -> Iterator[Violation]:
    for factor in _unbelievable_factors(report):
        if factor.rescaled() is None:
            yield factor.violation()


def _factor_pairs(report: EuEtsReport) -> Iterator[tuple[_Factor, _Factor | None]]:
    """Yields each emission factor or carbon content, with the calorific value beside it."""
    for calculation in calculations_of(report):
        given = calculation.rate
        rate = _Factor(given.data_value, given.metric_of_measure, given, "data_value")
        heat = None
        if calculation.calorific_value:
            given = calculation.calorific_value
            heat = _Factor(given.data_value, given.metric_of_measure, given, "data_value")
        yield rate, heat
    for fuel in fuels_of(report):
        unit = MeasurementUnit(fuel.emission_factor_metric.value)
        rate = _Factor(fuel.emission_factor, unit, fuel, "emission_factor")
        heat = None
        if fuel.net_calorific_value is not None:
            unit = MeasurementUnit.GJ_PER_TONNE
            heat = _Factor(fuel.net_calorific_value, unit, fuel, "net_calorific_value")
        yield rate, heat


def _unbelievable_factors(report: EuEtsReport) -> Iterator[_Factor]:
    """Yields the factors outside their bands, unless a swap explains them."""
    for rate, heat in _factor_pairs(report):
        outside = [factor for factor in (rate, heat) if factor and not factor.is_believable()]
        if outside and not (heat and _are_swapped(rate, heat)):
            yield from outside


def _are_swapped(rate: _Factor, heat: _Factor) -> bool:
    if rate.unit is not MeasurementUnit.TONNES_CO2_PER_TJ or heat.unit not in BAND_BY_UNIT:
        return False
    if rate.value <= 0 or heat.value <= 0:
        return False
    if _is_a_fuel(heat.value, heat.unit, rate.value):
        return False
    return _is_a_fuel(rate.value, heat.unit, heat.value)


def _is_a_fuel(heat: Decimal, heat_unit: MeasurementUnit, co2_per_tj: Decimal) -> bool:
    return (
        BAND_BY_UNIT[heat_unit].holds(heat)
        and BAND_BY_UNIT[MeasurementUnit.TONNES_CO2_PER_TJ].holds(co2_per_tj)
        and can_be_one_fuel(heat, heat_unit, co2_per_tj)
    )
