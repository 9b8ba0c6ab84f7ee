"""What follows from the products of a document. The rules and `complete` both rely on it."""

from decimal import Decimal, localcontext
from typing import NamedTuple

from .bindings import (
    CbamProducerDataPackage,
    DeterminationType,
    EmbeddedEmissions,
    MeasurementUnit,
    Product,
    Production,
    SpecificEmissions,
    SpecificEmissionsUnit,
)
from .figures import EXACT, ZERO

#: The unit that a quantity is converted to, or that specific emissions are per. Units go together
#: when they have the same one. A figure in kgCO2e/kg needs no conversion: it is that in tCO2e/t.
BASE_UNIT: dict[str, MeasurementUnit] = {
    MeasurementUnit.TONNE: MeasurementUnit.TONNE,
    MeasurementUnit.KILOGRAM: MeasurementUnit.TONNE,
    MeasurementUnit.MEGAWATT_HOUR: MeasurementUnit.MEGAWATT_HOUR,
    SpecificEmissionsUnit.TCO2E_PER_TONNE: MeasurementUnit.TONNE,
    SpecificEmissionsUnit.KGCO2E_PER_KG: MeasurementUnit.TONNE,
    SpecificEmissionsUnit.TCO2E_PER_MWH: MeasurementUnit.MEGAWATT_HOUR,
}
_IN_KILOGRAMS = ("kg", "kgCO2e")


class Sums(NamedTuple):
    """Production in t or MWh, and emissions in tCO2e."""

    production: Decimal
    direct: Decimal
    indirect: Decimal
    total: Decimal


def products_of(package: CbamProducerDataPackage) -> list[Product]:
    return [p for site in package.installations.installation for p in site.products.product]


def to_base(value: Decimal, unit: str) -> Decimal:
    """Kilograms, of goods or of CO2e, as tonnes."""
    return EXACT.scaleb(value, -3) if unit in _IN_KILOGRAMS else value


def from_base(value: Decimal, unit: str) -> Decimal:
    return EXACT.scaleb(value, 3) if unit in _IN_KILOGRAMS else value


def base_quantity(production: Production) -> Decimal:
    return to_base(production.quantity, production.measurement_unit)


def base_units(products: list[Product]) -> set[MeasurementUnit]:
    return {BASE_UNIT[product.production.measurement_unit] for product in products}


def parts(emissions: EmbeddedEmissions) -> list[SpecificEmissions]:
    """Direct, indirect and any precursor emissions."""
    found = [
        emissions.direct_emissions.specific_emissions,
        emissions.indirect_emissions.specific_emissions,
    ]
    if emissions.precursor_emissions is not None:
        found.append(emissions.precursor_emissions.specific_emissions)
    return found


def sum_of(figures: list[SpecificEmissions]) -> Decimal:
    total = ZERO
    for figure in figures:
        total = EXACT.add(total, figure.value)
    return total


def units_agree(product: Product) -> bool:
    """All of its specific emissions are per the kind of unit that its quantity is in."""
    emissions, base = product.embedded_emissions, BASE_UNIT[product.production.measurement_unit]
    precursors = emissions.precursor_emissions
    return (
        BASE_UNIT[emissions.direct_emissions.specific_emissions.unit] is base
        and BASE_UNIT[emissions.indirect_emissions.specific_emissions.unit] is base
        and BASE_UNIT[emissions.total_specific_emissions.unit] is base
        and (precursors is None or BASE_UNIT[precursors.specific_emissions.unit] is base)
    )


def count_with_defaults(products: list[Product]) -> int:
    default = DeterminationType.DEFAULT
    return sum(
        product.embedded_emissions.direct_emissions.determination_type == default
        or product.embedded_emissions.indirect_emissions.determination_type == default
        for product in products
    )


def add_up(products: list[Product]) -> Sums:
    production = direct = indirect = total = ZERO
    with localcontext(EXACT):
        for product in products:
            quantity, emissions = base_quantity(product.production), product.embedded_emissions
            production += quantity
            direct += quantity * emissions.direct_emissions.specific_emissions.value
            indirect += quantity * emissions.indirect_emissions.specific_emissions.value
            total += quantity * emissions.total_specific_emissions.value
    return Sums(production, direct, indirect, total)
