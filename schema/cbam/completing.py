"""Works out the figures of a document that follow from its other figures."""

from contextlib import suppress
from dataclasses import fields, is_dataclass
from decimal import Decimal, InvalidOperation
from functools import cache
from typing import Any, cast

from .bindings import (
    AbsoluteEmissions,
    CbamProducerDataPackage,
    ConsolidatedSummary,
    DataQuality,
    EmissionsUnit,
    MeasurementUnit,
    Product,
    SpecificEmissions,
    SpecificEmissionsUnit,
    TotalEmissions,
    TotalProduction,
    WeightedAverage,
)
from .figures import EXACT, ZERO, quotient, rounded
from .products import (
    BASE_UNIT,
    add_up,
    base_units,
    count_with_defaults,
    parts,
    products_of,
    sum_of,
)

_AVERAGE_UNIT = {
    MeasurementUnit.TONNE: SpecificEmissionsUnit.TCO2E_PER_TONNE,
    MeasurementUnit.MEGAWATT_HOUR: SpecificEmissionsUnit.TCO2E_PER_MWH,
}


def complete(package: CbamProducerDataPackage) -> CbamProducerDataPackage:
    """A deep copy with the counts, indexes, products' totals and summary worked out.

    Whatever those fields held is replaced. The summary is in t (or MWh) and tCO2e, rounded half up
    to six decimals, and its average is 0 when nothing was produced. A document with both goods by
    mass and electricity gets no summary, since their quantities cannot be added.

    Raises:
        ValueError: A product's units cannot go together, or one of its figures is no number.
    """
    package = cast(CbamProducerDataPackage, _copied(package))
    sites = package.installations
    sites.count = len(sites.installation)
    for position, site in enumerate(sites.installation, 1):
        site.index, site.products.count = position, len(site.products.product)
        for index, product in enumerate(site.products.product, 1):
            product.index = index
            _work_out_total(product)
    package.consolidated_summary = _summary(products_of(package), sites.count)
    return package


def _work_out_total(product: Product) -> None:
    production, figures = product.production, parts(product.embedded_emissions)
    production.quantity = _number(production.quantity, product)
    base = BASE_UNIT.get(production.measurement_unit)
    for figure in figures:
        figure.value = _number(figure.value, product)
        if base is None or BASE_UNIT.get(figure.unit) is not base:
            raise ValueError(
                f"product {product.product_id!r}: emissions in {figure.unit} cannot go with a"
                f" quantity in {production.measurement_unit}; use tCO2e/t or kgCO2e/kg with t or"
                " kg, and tCO2e/MWh with MWh"
            )
    product.embedded_emissions.total_specific_emissions = SpecificEmissions(
        value=sum_of(figures), unit=figures[0].unit
    )


def _number(value: object, product: Product) -> Decimal:
    """`dump` takes an int, a float or digits where a Decimal belongs, so this does too."""
    with suppress(InvalidOperation):
        number = EXACT.create_decimal(str(value))
        if number.is_finite():
            return number
    raise ValueError(f"product {product.product_id!r}: {value!r} is not a decimal number")


def _summary(products: list[Product], installations: int) -> ConsolidatedSummary | None:
    bases = base_units(products)
    if len(bases) != 1:
        return None
    unit, sums, defaults = bases.pop(), add_up(products), count_with_defaults(products)
    average = quotient(sums.total, sums.production) if sums.production else ZERO
    return ConsolidatedSummary(
        total_installations=installations,
        total_products=len(products),
        total_production=TotalProduction(value=rounded(sums.production), unit=unit),
        total_emissions=TotalEmissions(
            direct=_tonnes(sums.direct), indirect=_tonnes(sums.indirect), total=_tonnes(sums.total)
        ),
        weighted_average_specific_emissions=WeightedAverage(
            value=rounded(average), unit=_AVERAGE_UNIT[unit]
        ),
        data_quality=DataQuality(
            products_with_actual_data=len(products) - defaults, products_with_default_data=defaults
        ),
    )


def _tonnes(value: Decimal) -> AbsoluteEmissions:
    return AbsoluteEmissions(value=rounded(value), unit=EmissionsUnit.TCO2E)


def _copied(value: Any) -> Any:
    """Unlike deepcopy, it gives two products that share one object a copy each."""
    if isinstance(value, list | tuple) and not hasattr(value, "_fields"):
        return [_copied(item) for item in value]
    cls: type = type(value)
    if not (names := _field_names(cls)):
        return value
    twin: object = object.__new__(cls)
    for name in names:
        setattr(twin, name, _copied(getattr(value, name)))
    return twin


@cache
def _field_names(cls: type) -> tuple[str, ...]:
    return tuple(field.name for field in fields(cls)) if is_dataclass(cls) else ()
