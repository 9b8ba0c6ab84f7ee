"""Rules on the emission factor of the electricity that a product uses."""

import re
import unicodedata
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache

from ._bands import ELECTRICITY
from .bindings import CbamProducerDataPackage, ElectricityFactor
from .figures import EXACT, rounded, shown
from .products import products_of
from .rulekit import Violation, rule

_UNIT = re.compile(
    r"(?P<mass>t|ton|tonnes?|toneladas?|kg|g)(de)?(co2(e|eq)?)?(/|per|por)(?P<energy>[kmg]wh)"
)
#: Powers of ten that give tonnes, and MWh.
_MASS = {"kg": -3, "g": -6}
_ENERGY = {"kwh": -3, "mwh": 0, "gwh": 3}


@rule(
    "cbam.factor-unit",
    "warning",
    summary="The unit of an electricity factor is a mass of CO2e for an amount of electricity.",
    message='The unit "{unit}" is not that of an emission factor for electricity. Give the factor'
    " in tCO2e/MWh: the emissions of one MWh, not the electricity used.",
    fields=["ElectricityFactor/Unit"],
)
def factor_has_a_unit(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for factor in _factors(package):
        if _power_of_ten(factor.unit) is None:
            yield Violation(factor, "unit", unit=shown(factor.unit))


@rule(
    "cbam.factor-scale",
    "warning",
    summary="An electricity factor is not a thousand times too large or too small.",
    message="{stated} {unit} is outside the expected {low} to {high}, but {likely} would fit. The"
    " figure is probably in another unit, such as kilograms for tonnes or kWh for MWh. Correct it,"
    " and any indirect emissions that were worked out from it.",
    fields=["ElectricityFactor/Value"],
)
def factor_has_its_scale(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for violation in _outside_the_band(package):
        if "likely" in violation.values:
            yield violation


@rule(
    "cbam.factor-range",
    "warning",
    summary="An electricity factor is in the range of real power plants.",
    message="{stated} {unit} is outside the expected {low} to {high}. Check the factor and its unit"
    " against their source.",
    fields=["ElectricityFactor/Value"],
)
def factor_is_in_range(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for violation in _outside_the_band(package):
        if "likely" not in violation.values:
            yield violation


@rule(
    "cbam.factor-zero",
    "warning",
    summary="An electricity factor of 0 goes with indirect emissions of 0.",
    message="The electricity factor is 0, so indirect emissions of 0 are expected, but they are"
    " {indirect} {unit}. Give the factor that was used, or leave ElectricityFactor out if you do"
    " not know it.",
    fields=["ElectricityFactor/Value", "IndirectEmissions/SpecificEmissions"],
)
def zero_factor_gives_no_emissions(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for product in products_of(package):
        indirect = product.embedded_emissions.indirect_emissions
        factor, figure = indirect.electricity_factor, indirect.specific_emissions
        if factor is not None and not factor.value and figure.value:
            yield Violation(factor, "value", indirect=shown(figure.value), unit=figure.unit)


def _factors(package: CbamProducerDataPackage) -> Iterator[ElectricityFactor]:
    for product in products_of(package):
        if factor := product.embedded_emissions.indirect_emissions.electricity_factor:
            yield factor


@lru_cache(maxsize=64)
def _power_of_ten(unit: str) -> int | None:
    """What turns a figure in this unit into tCO2e/MWh. None when it is no such unit."""
    found = _UNIT.fullmatch(re.sub(r"[\s.\-_]", "", unicodedata.normalize("NFKC", unit).lower()))
    return _MASS.get(found["mass"], 0) - _ENERGY[found["energy"]] if found else None


@lru_cache(maxsize=16)
def _band_in_unit(power: int) -> tuple[Decimal, Decimal]:
    return EXACT.scaleb(ELECTRICITY.low, -power), EXACT.scaleb(ELECTRICITY.high, -power)


def _outside_the_band(package: CbamProducerDataPackage) -> Iterator[Violation]:
    """Each has the value `likely` when a slip of a thousand explains the factor."""
    for factor in _factors(package):
        power = _power_of_ten(factor.unit)
        if power is None or not factor.value:
            continue
        low, high = _band_in_unit(power)
        if low <= factor.value <= high:
            continue
        values = {"stated": factor.value, "low": low, "high": high}
        likely = EXACT.scaleb(factor.value, 3 if factor.value < low else -3)
        if EXACT.multiply(low, 5) <= likely <= high:
            values["likely"] = rounded(likely, 0)
        texts = {name: shown(value) for name, value in values.items()}
        yield Violation(factor, "value", unit=shown(factor.unit), **texts)
