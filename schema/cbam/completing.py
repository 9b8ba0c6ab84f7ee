"""Works out the fields of a document that follow from its other fields: the xp:computed ones."""

from contextlib import suppress
from dataclasses import fields, is_dataclass
from decimal import Decimal, InvalidOperation
from functools import cache
from typing import Any, cast

from ._identifiers import fill_identifiers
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
    from_base,
    parts,
    products_of,
    sum_of,
)
from .rulekit import UNSET

_AVERAGE_UNIT = {
    MeasurementUnit.TONNE: SpecificEmissionsUnit.TCO2E_PER_TONNE,
    MeasurementUnit.MEGAWATT_HOUR: SpecificEmissionsUnit.TCO2E_PER_MWH,
}
#: What working on a section raises when a field that it needs is None, or is no number.
_INCOMPLETE = (AttributeError, KeyError, TypeError, ValueError)


def complete(package: CbamProducerDataPackage, *, replace: bool = True) -> CbamProducerDataPackage:
    """A deep copy with the counts, indexes, products' totals and summary worked out.

    The version numbers, PeriodId and DatasetId are filled in where they are None. The summary is in
    t (or MWh) and tCO2e, rounded half up to six decimals, and its average is 0 when nothing was
    produced. A document with both goods by mass and electricity gets no summary, since their
    quantities cannot be added.

    Args:
        package: The document, which is left as it is.
        replace: Whether counts, indexes, totals and summary replace what those fields held. With
            False, only fields that are None are filled, no summary is added, and nothing is
            raised: what cannot be worked out stays None, for validation to report.

    Raises:
        ValueError: A product's units cannot go together, or one of its figures is no number.
    """
    package = cast(CbamProducerDataPackage, _copied(package))
    if replace:
        _number_lists(package, replace=True)
        for product in products_of(package):
            _check_figures(product)
            product.embedded_emissions.total_specific_emissions = _total(product)
        package.consolidated_summary = _summary(package)
    else:
        _fill_blank_figures(package)
    fill_identifiers(package)
    return package


def _fill_blank_figures(package: CbamProducerDataPackage) -> None:
    if package.installations is UNSET:
        return
    _number_lists(package, replace=False)
    for site in package.installations.installation:
        if site.products:
            for product in site.products.product:
                with suppress(*_INCOMPLETE):
                    emissions = product.embedded_emissions
                    total = _merged(emissions.total_specific_emissions, _total(product))
                    emissions.total_specific_emissions = total
    if package.consolidated_summary is not None:
        with suppress(*_INCOMPLETE):
            _merged(package.consolidated_summary, _summary(package))


def _number_lists(package: CbamProducerDataPackage, *, replace: bool) -> None:
    """Sets the count of each list and the index of each item."""

    def put(owner: object, name: str, number: int) -> None:
        if replace or getattr(owner, name) is UNSET:
            setattr(owner, name, number)

    sites = package.installations
    put(sites, "count", len(sites.installation))
    for position, site in enumerate(sites.installation, 1):
        put(site, "index", position)
        if site.products is UNSET:
            continue
        put(site.products, "count", len(site.products.product))
        for index, product in enumerate(site.products.product, 1):
            put(product, "index", index)


def _merged(given: Any, computed: Any) -> Any:
    """`given`, with whatever is None in it taken from `computed`."""
    if given is None:
        return computed
    if computed is None:
        return given
    names = _field_names(cast(type, type(given)))
    if "unit" in names and given.value is None:
        computed.value = rounded(from_base(computed.value, given.unit))
    for name in names:
        setattr(given, name, _merged(getattr(given, name), getattr(computed, name)))
    return given


def _check_figures(product: Product) -> None:
    """Makes each figure a Decimal, and refuses units that cannot go together."""
    production = product.production
    production.quantity = _number(production.quantity, product)
    base = BASE_UNIT.get(production.measurement_unit)
    for figure in parts(product.embedded_emissions):
        figure.value = _number(figure.value, product)
        if base is None or BASE_UNIT.get(figure.unit) is not base:
            raise ValueError(
                f"product {product.product_id!r}: emissions in {figure.unit} cannot go with a"
                f" quantity in {production.measurement_unit}; use tCO2e/t or kgCO2e/kg with t or"
                " kg, and tCO2e/MWh with MWh"
            )


def _total(product: Product) -> SpecificEmissions:
    figures = parts(product.embedded_emissions)
    for figure in figures:
        figure.value = _number(figure.value, product)
    return SpecificEmissions(value=sum_of(figures), unit=figures[0].unit)


def _number(value: object, product: Product) -> Decimal:
    """`dump` takes an int, a float or digits where a Decimal belongs, so this does too."""
    with suppress(InvalidOperation):
        number = EXACT.create_decimal(str(value))
        if number.is_finite():
            return number
    raise ValueError(f"product {product.product_id!r}: {value!r} is not a decimal number")


def _summary(package: CbamProducerDataPackage) -> ConsolidatedSummary | None:
    products = products_of(package)
    bases = base_units(products)
    if len(bases) != 1:
        return None
    unit, sums, defaults = bases.pop(), add_up(products), count_with_defaults(products)
    average = quotient(sums.total, sums.production) if sums.production else ZERO
    return ConsolidatedSummary(
        total_installations=len(package.installations.installation),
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
