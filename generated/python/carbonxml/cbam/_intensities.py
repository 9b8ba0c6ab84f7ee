"""Rules on whether a product's specific emissions can be true, and on the likely slip."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from ._bands import Band, band_of, route_of
from .bindings import CalculationStatus, CbamProducerDataPackage, Product, SpecificEmissions
from .figures import EXACT, ZERO, quotient, rounded, shown
from .products import BASE_UNIT, base_quantity, parts, sum_of, units_agree
from .rulekit import Violation, rule

_FIELDS = (
    "DirectEmissions/SpecificEmissions",
    "IndirectEmissions/SpecificEmissions",
    "PrecursorEmissions/SpecificEmissions",
)


#: The least that a corrected figure may be, in tCO2e a unit.
_SMALLEST_PART = Decimal("0.001")


class _Outlier(NamedTuple):
    """A figure outside its band, with what it would be if a known slip is undone."""

    figure: SpecificEmissions
    band: Band
    thousandth: Decimal | None = None
    per_unit: Decimal | None = None
    thousandfold: Decimal | None = None

    def violation(self, **likely: Decimal) -> Violation:
        return Violation(
            self.figure,
            "value",
            stated=shown(self.figure.value),
            unit=self.figure.unit,
            low=self.band.low,
            high=self.band.high,
            **{name: rounded(value, 0) for name, value in likely.items()},
        )


@rule(
    "cbam.intensity-kilograms",
    "warning",
    summary="Specific emissions are not a thousand times too large for the goods and the route.",
    message="{stated} {unit} is too high: {low} to {high} is expected for these goods. The figure"
    " is probably in kilograms of CO2e instead of tonnes, or lost its decimal point. If so, write"
    " {likely} and correct the total.",
    fields=_FIELDS,
)
def intensity_in_kilograms(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for outlier in _too_high(package):
        if outlier.thousandth and not outlier.per_unit:
            yield outlier.violation(likely=outlier.thousandth)


@rule(
    "cbam.intensity-absolute",
    "warning",
    summary="Specific emissions are those of one unit, not of the whole quantity.",
    message="{stated} {unit} is too high: {low} to {high} is expected for these goods. The figure"
    " is probably the absolute emissions of the whole quantity. If so, divide by the quantity:"
    " write {likely} and correct the total.",
    fields=_FIELDS,
)
def intensity_is_absolute(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for outlier in _too_high(package):
        if outlier.per_unit and not outlier.thousandth:
            yield outlier.violation(likely=outlier.per_unit)


@rule(
    "cbam.intensity-scale",
    "warning",
    summary="Specific emissions are not so large that they could be either kilograms or the"
    " emissions of the whole quantity.",
    message="{stated} {unit} is too high: {low} to {high} is expected for these goods. If the"
    " figure is in kilograms of CO2e instead of tonnes, write {thousandth}. If it is the absolute"
    " emissions of the whole quantity, write {per_unit}. Then correct the total.",
    fields=_FIELDS,
)
def intensity_has_either_slip(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for outlier in _too_high(package):
        if outlier.thousandth and outlier.per_unit:
            yield outlier.violation(thousandth=outlier.thousandth, per_unit=outlier.per_unit)


@rule(
    "cbam.intensity-low",
    "warning",
    summary="Specific emissions are not a thousand times too small for the goods and the route.",
    message="{stated} {unit} is too low: {low} to {high} is expected for these goods. The figure"
    " was probably divided by 1000 once too often, as in tonnes of CO2e per kilogram. If so, write"
    " {likely}, and check the product's other figures.",
    fields=_FIELDS[:1],
)
def intensity_is_a_thousandth(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for outlier in _too_low(package):
        if outlier.thousandfold:
            yield outlier.violation(likely=outlier.thousandfold)


@rule(
    "cbam.intensity-range",
    "warning",
    summary="Specific emissions are in the range of real plants for the goods and the route.",
    message="{stated} {unit} is outside the {low} to {high} that is expected for these goods. Check"
    " the figure, its decimal point and its unit against the calculation. Do not write 0 for a"
    " figure that you do not have.",
    fields=_FIELDS,
)
def intensity_is_in_range(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for outlier in (*_too_high(package), *_too_low(package)):
        if not (outlier.thousandth or outlier.per_unit or outlier.thousandfold):
            yield outlier.violation()


@rule(
    "cbam.emissions-swapped",
    "warning",
    summary="Direct and indirect emissions are not in each other's place, for cement and for steel"
    " from a blast furnace or an oxygen converter.",
    message="Direct emissions are {direct} and indirect ones {indirect} {unit}, but making these"
    " goods this way burns fuel, so direct emissions are expected to be the larger. The two figures"
    " are probably swapped.",
    fields=_FIELDS[:2],
)
def emissions_are_not_swapped(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for product, band in banded_products(package):
        if _is_swapped(product, band) and _is_comparable(product, band):
            direct, indirect, *_ = parts(product.embedded_emissions)
            yield Violation(
                direct,
                "value",
                direct=shown(direct.value),
                indirect=shown(indirect.value),
                unit=indirect.unit,
            )


def banded_products(package: CbamProducerDataPackage) -> Iterator[tuple[Product, Band]]:
    for site in package.installations.installation:
        route = route_of(site)
        for product in site.products.product:
            code = product.commodity_code.cn_code.value
            yield product, band_of(code, product.category.value, route)


def _is_comparable(product: Product, band: Band) -> bool:
    """Whether the figures are in the band's unit. Other rules report it when they are not."""
    unit = BASE_UNIT[product.production.measurement_unit]
    return band.unit in (None, unit) and units_agree(product)


def _is_swapped(product: Product, band: Band) -> bool:
    indirect = product.embedded_emissions.indirect_emissions.specific_emissions.value
    if band.swapped_from is None or not band.swapped_from <= indirect <= band.high:
        return False
    direct, _, *precursors = parts(product.embedded_emissions)
    return sum_of([direct, *precursors]) < indirect


def _too_high(package: CbamProducerDataPackage) -> Iterator[_Outlier]:
    """Each part that is above its band, or else the total when only their sum is."""
    for product, band in banded_products(package):
        emissions = product.embedded_emissions
        total = emissions.total_specific_emissions
        indirect = emissions.indirect_emissions.specific_emissions
        # A total is at least each of its other parts, or cbam.total reports it.
        if max(total.value, indirect.value) <= band.high or not _is_comparable(product, band):
            continue
        figures = parts(emissions)
        above = [figure for figure in figures if figure.value > band.high]
        for figure in above:
            yield _explained(figure, product, band)
        if not above and sum_of(figures) > band.high:
            yield _Outlier(total, band)


def _explained(figure: SpecificEmissions, product: Product, band: Band) -> _Outlier:
    """A slip explains a figure when undoing it gives a value well inside the band."""
    is_direct = figure is product.embedded_emissions.direct_emissions.specific_emissions
    least = EXACT.scaleb(band.low, 1) if is_direct else _SMALLEST_PART

    def fitting(divisor: Decimal) -> Decimal | None:
        value = quotient(figure.value, divisor) if divisor else ZERO
        return value if max(least, _SMALLEST_PART) <= value <= band.high else None

    return _Outlier(
        figure, band, fitting(Decimal(1000)), fitting(base_quantity(product.production))
    )


def _too_low(package: CbamProducerDataPackage) -> Iterator[_Outlier]:
    for product, band in banded_products(package):
        direct = product.embedded_emissions.direct_emissions.specific_emissions
        if direct.value >= band.low or not _expects_emissions(product, band):
            continue
        _, indirect, *precursors = parts(product.embedded_emissions)
        counted = [direct, *precursors]
        if band.can_be_zero:
            counted.append(indirect)
        emitted = sum_of(counted)
        if emitted >= band.low or (band.can_be_zero and not emitted):
            continue
        largest = max(counted, key=lambda figure: figure.value)
        likely = EXACT.scaleb(largest.value, 3)
        yield _Outlier(largest, band, thousandfold=likely if likely <= band.high else None)


def _expects_emissions(product: Product, band: Band) -> bool:
    """An idle plant, and a product that is not calculated yet, rightly state zeros."""
    calculation = product.calculation_metadata
    if calculation and calculation.status is CalculationStatus.NOT_CALCULATED:
        return False
    if not product.production.quantity:
        return False
    return _is_comparable(product, band) and not _is_swapped(product, band)
