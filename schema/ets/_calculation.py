"""The CO2 of a source stream or a stack, worked out from the inputs that the report gives."""

from __future__ import annotations

from decimal import Decimal
from typing import NamedTuple

from ._figures import (
    ONE,
    PERCENT,
    THOUSAND,
    THOUSANDTH,
    ZERO,
    Figure,
    amount,
    exact,
    factor,
    percentage,
    product,
    remainder,
    share,
)
from .bindings import Co2Emissions, InputValue, MassBalanceElement, MeasurementUnit

_MILLIONTH = exact("0.000001")
_CO2_PER_CARBON = exact("3.664")


class Unit(NamedTuple):
    """A unit as a multiple of the base units `of` and `per`."""

    scale: Figure
    of: str
    per: str = ""


UNITS = {
    MeasurementUnit.TONNES: Unit(ONE, "t"),
    MeasurementUnit.KILOGRAMS: Unit(THOUSANDTH, "t"),
    MeasurementUnit.CUBIC_METRES: Unit(ONE, "m3"),
    MeasurementUnit.NM3: Unit(ONE, "Nm3"),
    MeasurementUnit.THOUSAND_NM3: Unit(THOUSAND, "Nm3"),
    MeasurementUnit.GIGAJOULES: Unit(THOUSANDTH, "TJ"),
    MeasurementUnit.TERAJOULES: Unit(ONE, "TJ"),
    MeasurementUnit.GJ_PER_TONNE: Unit(THOUSANDTH, "TJ", "t"),
    MeasurementUnit.TJ_PER_TONNE: Unit(ONE, "TJ", "t"),
    MeasurementUnit.GJ_PER_CUBIC_METRE: Unit(THOUSANDTH, "TJ", "m3"),
    MeasurementUnit.MJ_PER_NM3: Unit(_MILLIONTH, "TJ", "Nm3"),
    MeasurementUnit.TJ_PER_NM3: Unit(ONE, "TJ", "Nm3"),
    MeasurementUnit.TONNES_CO2_PER_TJ: Unit(ONE, "tCO2", "TJ"),
    MeasurementUnit.TONNES_CO2_PER_TONNE: Unit(ONE, "tCO2", "t"),
    MeasurementUnit.TONNES_CO2_PER_CUBIC_METRE: Unit(ONE, "tCO2", "m3"),
    MeasurementUnit.TONNES_CO2_PER_NM3: Unit(ONE, "tCO2", "Nm3"),
    MeasurementUnit.TONNES_CARBON_PER_TJ: Unit(ONE, "tC", "TJ"),
    MeasurementUnit.TONNES_CARBON_PER_TONNE: Unit(ONE, "tC", "t"),
    MeasurementUnit.TONNES_CARBON_PER_NM3: Unit(ONE, "tC", "Nm3"),
    MeasurementUnit.FRACTION: Unit(ONE, "share"),
    MeasurementUnit.PERCENT: Unit(PERCENT, "share"),
}


def _units(of: tuple[str, ...], per: tuple[str, ...] = ("",)) -> tuple[MeasurementUnit, ...]:
    return tuple(code for code, unit in UNITS.items() if unit.of in of and unit.per in per)


_BASES = ("t", "m3", "Nm3", "TJ")
_AMOUNTS = _units(_BASES)
_SHARES = _units(("share",))
_WHOLE = {MeasurementUnit.FRACTION: Decimal(1), MeasurementUnit.PERCENT: Decimal(100)}
_SCALES = {code: unit.scale.value for code, unit in UNITS.items()}
_CALORIFIC = {base: _units(("TJ",), (base,)) for base in _BASES}
_FACTORS = {
    (of, base, by_energy): _units((of,), (base, "TJ") if by_energy else (base,))
    for of in ("tCO2", "tC")
    for base in _BASES
    for by_energy in (False, True)
}


class Misfit(NamedTuple):
    """An input whose unit does not go with the others."""

    input: InputValue
    allowed: tuple[MeasurementUnit, ...]


class Calculation(NamedTuple):
    """What combustion, process and mass balance have in common."""

    consumption: InputValue
    rate: InputValue
    calorific_value: InputValue | None = None
    #: The oxidation factor, conversion factor and composition, as far as they are given.
    shares: tuple[InputValue, ...] = ()
    biomass: InputValue | None = None
    #: Whether the rate can be per terajoule of a fuel that is given as a mass or a volume.
    by_energy: bool = True
    #: Set for a mass balance, whose rate is carbon and not CO2.
    side: MassBalanceElement | None = None

    @property
    def all_shares(self) -> tuple[InputValue, ...]:
        return (*self.shares, self.biomass) if self.biomass else self.shares

    @property
    def needs_calorific_value(self) -> bool:
        return _unit(self.rate).per != _unit(self.consumption).of

    def misfits(self) -> list[Misfit]:
        found = [Misfit(v, _SHARES) for v in self.all_shares if v.metric_of_measure not in _WHOLE]
        if self.consumption.metric_of_measure not in _AMOUNTS:
            return [*found, Misfit(self.consumption, _AMOUNTS)]
        base, heat = _unit(self.consumption).of, self.calorific_value
        rates = _FACTORS["tC" if self.side else "tCO2", base, self.by_energy]
        if self.rate.metric_of_measure not in rates:
            found.append(Misfit(self.rate, rates))
        elif heat and heat.metric_of_measure not in _CALORIFIC[base] and self.needs_calorific_value:
            found.append(Misfit(heat, _CALORIFIC[base]))
        return found

    def impossible_inputs(self) -> list[InputValue]:
        """Negative figures, and shares above the whole."""
        shares = self.all_shares
        unsigned = [self.rate, self.calorific_value, *shares]
        if self.side is not MassBalanceElement.STOCK_CHANGES:
            unsigned.append(self.consumption)
        negative = [value for value in unsigned if value and value.data_value < 0]
        return negative + [
            value
            for value in shares
            if value.data_value > _WHOLE.get(value.metric_of_measure, value.data_value)
        ]

    def nominal_tonnes(self) -> Decimal:
        """The value of `tonnes`, quickly: with no margin, and no check of the inputs."""
        inputs = [self.consumption, self.rate, *self.shares]
        if self.calorific_value and self.needs_calorific_value:
            inputs.append(self.calorific_value)
        terms = [
            term for one in inputs for term in (one.data_value, _SCALES[one.metric_of_measure])
        ]
        if biomass := self.biomass:
            terms.append(
                remainder(product((biomass.data_value, _SCALES[biomass.metric_of_measure])))
            )
        if self.side:
            terms += (
                _CO2_PER_CARBON.value,
                Decimal(1 if self.side is MassBalanceElement.INPUT else -1),
            )
        return product(terms)

    def tonnes(self) -> Figure | None:
        """None when the inputs have a fault that another rule reports."""
        if self.misfits() or self.impossible_inputs():
            return None
        result = amount(self.consumption.data_value).times(_unit(self.consumption).scale)
        result = result.times(_factor(self.rate))
        if self.needs_calorific_value:
            if self.calorific_value is None:
                return None
            result = result.times(_factor(self.calorific_value))
        for value in self.shares:
            result = result.times(_share(value))
        if self.biomass:
            result = result.times(ONE.minus(_share(self.biomass)))
        if self.side is None:
            return result
        result = result.times(_CO2_PER_CARBON)
        return result if self.side is MassBalanceElement.INPUT else ZERO.minus(result)


def calculation_of(entry: Co2Emissions) -> Calculation | None:
    if fuel := entry.combustion:
        return Calculation(
            fuel.consumption,
            fuel.emission_factor,
            fuel.net_calorific_value,
            shares=(fuel.oxidation_factor,),
            biomass=fuel.biomass,
        )
    if material := entry.process:
        return Calculation(
            material.consumption,
            material.emission_factor,
            shares=tuple(filter(None, (material.conversion_factor, material.composition))),
            biomass=material.biomass,
            by_energy=False,
        )
    if term := entry.mass_balance:
        return Calculation(
            term.consumption,
            term.carbon_content,
            term.net_calorific_value,
            side=term.mass_balance_element_reference,
        )
    return None


def computed_tonnes(entry: Co2Emissions) -> Figure | None:
    """None when the entry gives no inputs, or inputs that cannot be used."""
    if stack := entry.co2_cems:
        grams = factor(stack.concentration_of_flue_gas).times(amount(stack.volume_flow_rate))
        return grams.times(_MILLIONTH).times(ONE.minus(percentage(stack.biogenic_co2)))
    calculation = calculation_of(entry)
    return calculation.tonnes() if calculation else None


def _unit(value: InputValue) -> Unit:
    return UNITS[value.metric_of_measure]


def _factor(value: InputValue) -> Figure:
    return factor(value.data_value).times(_unit(value).scale)


def _share(value: InputValue) -> Figure:
    return share(value.data_value, _unit(value).scale)
