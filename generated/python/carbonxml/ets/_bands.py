"""The range in which each kind of calculation factor is believable.

The bands are wide, so that they catch a slip of units and not an unusual fuel. The page on limits
shows this table with its sources, and a test keeps the two alike.
"""

from __future__ import annotations

from decimal import Decimal
from typing import NamedTuple

from ._calculation import UNITS
from .bindings import MeasurementUnit

_CO2_PER_CARBON = Decimal("3.664")


class Band(NamedTuple):
    """The lowest and the highest believable value of a factor."""

    low: Decimal
    high: Decimal

    def holds(self, value: Decimal) -> bool:
        return self.low <= value <= self.high


def _band(low: str, high: str) -> Band:
    return Band(Decimal(low), Decimal(high))


BANDS = {
    MeasurementUnit.GJ_PER_TONNE: _band("0.5", "150"),
    MeasurementUnit.GJ_PER_CUBIC_METRE: _band("0.5", "60"),
    MeasurementUnit.MJ_PER_NM3: _band("0.5", "200"),
    MeasurementUnit.TONNES_CO2_PER_TJ: _band("15", "500"),
    MeasurementUnit.TONNES_CO2_PER_TONNE: _band("0.0005", "4"),
    MeasurementUnit.TONNES_CO2_PER_CUBIC_METRE: _band("0.05", "6"),
    MeasurementUnit.TONNES_CO2_PER_NM3: _band("0.00002", "0.015"),
    MeasurementUnit.TONNES_CARBON_PER_TJ: _band("4", "140"),
    MeasurementUnit.TONNES_CARBON_PER_TONNE: _band("0.00001", "1"),
    MeasurementUnit.TONNES_CARBON_PER_NM3: _band("0.000005", "0.004"),
}


def _in_every_unit() -> dict[MeasurementUnit, Band]:
    """Gives the bands in the other units of the same quantity too, such as TJ/t for GJ/t."""
    bands = {}
    for listed, band in BANDS.items():
        base = UNITS[listed]
        for code, unit in UNITS.items():
            if (unit.of, unit.per) == (base.of, base.per):
                shift = base.scale.value.adjusted() - unit.scale.value.adjusted()
                bands[code] = Band(shifted(band.low, shift), shifted(band.high, shift))
    return bands


def shifted(value: Decimal, places: int) -> Decimal:
    """Moves the decimal point to the right, exactly."""
    sign, digits, exponent = value.as_tuple()
    return Decimal((sign, digits, int(exponent) + places))


BAND_BY_UNIT = _in_every_unit()


def can_be_one_fuel(heat: Decimal, heat_unit: MeasurementUnit, co2_per_tj: Decimal) -> bool:
    """Says whether a fuel with so little carbon could hold so much energy.

    The energy that does not come from carbon comes at best from hydrogen.
    """
    if heat_unit is MeasurementUnit.GJ_PER_TONNE:
        carbon_share = float(heat) * float(co2_per_tj) / 1000 / float(_CO2_PER_CARBON)
        most = 33 * carbon_share + 120 * (1 - carbon_share)
        return float(heat) <= 1.25 * most
    if heat_unit is MeasurementUnit.MJ_PER_NM3:
        # Hydrogen holds 11 MJ/Nm3, and methane 36 MJ/Nm3 at 55 tCO2/TJ.
        return heat <= 45 or co2_per_tj >= 50
    return True
