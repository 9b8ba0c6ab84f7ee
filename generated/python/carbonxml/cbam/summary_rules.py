"""Rules that hold ConsolidatedSummary against the products."""

from collections.abc import Iterator
from decimal import Decimal, localcontext

from .bindings import (
    AbsoluteEmissions,
    CbamProducerDataPackage,
    ConsolidatedSummary,
    MeasurementUnit,
    Product,
    TotalProduction,
    WeightedAverage,
)
from .figures import EXACT, ZERO, distance, places, quotient, rounded, shown, slack
from .products import (
    BASE_UNIT,
    Sums,
    add_up,
    base_units,
    count_with_defaults,
    from_base,
    products_of,
    to_base,
    units_agree,
)
from .rulekit import Violation, rule
from .tolerance import average_slack, sums_slack


@rule(
    "cbam.summary-unit",
    "error",
    summary="The summary's production and average are in units that suit the products' quantities.",
    message="The unit {unit} cannot go with products that are measured in {quantity_unit}. Use t or"
    " kg and tCO2e/t or kgCO2e/kg for a mass, and MWh and tCO2e/MWh for electricity.",
    fields=["TotalProduction/Unit", "WeightedAverageSpecificEmissions/Unit"],
)
def summary_units_suit_products(package: CbamProducerDataPackage) -> Iterator[Violation]:
    if (summary := package.consolidated_summary) is None:
        return
    products = products_of(package)
    bases = base_units(products)
    for figure in (summary.total_production, summary.weighted_average_specific_emissions):
        if BASE_UNIT[figure.unit] not in bases and all(map(units_agree, products)):
            unit = products[0].production.measurement_unit
            yield Violation(figure, "unit", unit=figure.unit, quantity_unit=unit)


@rule(
    "cbam.summary-mixed",
    "warning",
    summary="A document with both goods by mass and electricity has no summary, since their"
    " quantities cannot be added.",
    message="Some products are measured by mass and others in MWh, so they have no total production"
    " or average. Leave ConsolidatedSummary out, or send the electricity in its own document.",
    fields=["ConsolidatedSummary/TotalProduction"],
)
def summary_has_one_kind_of_unit(package: CbamProducerDataPackage) -> Iterator[Violation]:
    if (summary := package.consolidated_summary) is None:
        return
    products = products_of(package)
    if len(base_units(products)) > 1 and all(map(units_agree, products)):
        yield Violation(summary, "total_production")


@rule(
    "cbam.summary-count",
    "warning",
    summary="The summary's counts are those of the installations and products in the document.",
    message="{name} is {stated}, but counting gives {computed}. Write {computed}.",
    fields=[
        "ConsolidatedSummary/TotalInstallations",
        "ConsolidatedSummary/TotalProducts",
        "DataQuality/ProductsWithActualData",
        "DataQuality/ProductsWithDefaultData",
    ],
)
def summary_counts_agree(package: CbamProducerDataPackage) -> Iterator[Violation]:
    if (summary := package.consolidated_summary) is None:
        return
    products, quality = products_of(package), summary.data_quality
    defaults = count_with_defaults(products)
    for owner, field, computed in (
        (summary, "total_installations", len(package.installations.installation)),
        (summary, "total_products", len(products)),
        (quality, "products_with_actual_data", len(products) - defaults),
        (quality, "products_with_default_data", defaults),
    ):
        if (stated := getattr(owner, field)) != computed:
            name = field.title().replace("_", "")
            yield Violation(owner, field, name=name, stated=shown(stated), computed=computed)


@rule(
    "cbam.summary-figure",
    "warning",
    summary="The summary's production, emissions and average are what the products give, allowing"
    " for rounding.",
    message="{name} is {stated} {unit} in the summary, but the products give {computed} {unit}."
    " Go by the products, and work the summary out again.",
    fields=[
        "ConsolidatedSummary/TotalProduction",
        "TotalEmissions/Direct",
        "TotalEmissions/Indirect",
        "TotalEmissions/Total",
        "ConsolidatedSummary/WeightedAverageSpecificEmissions",
    ],
)
def summary_figures_agree(package: CbamProducerDataPackage) -> Iterator[Violation]:
    if (summary := package.consolidated_summary) is None:
        return
    products = products_of(package)
    if not all(map(units_agree, products)):
        return
    sums, bases = add_up(products), base_units(products)
    wrong = _wrong_sums(summary, products, sums, bases)
    yield from wrong.values()
    average = summary.weighted_average_specific_emissions
    if bases != {BASE_UNIT[average.unit]} or not sums.production:
        return
    # The writer may have divided the summary's own figures, which are rounded once more.
    if not wrong.keys() & {"Total", "TotalProduction"} and _is_own_quotient(summary):
        return
    gap = distance(EXACT.multiply(average.value, sums.production), sums.total)
    own = EXACT.multiply(slack(average.value), sums.production)
    if gap > own and gap > EXACT.add(own, average_slack(products, average.value)):
        computed = quotient(sums.total, sums.production)
        yield _differs("WeightedAverageSpecificEmissions", average, computed)


def _wrong_sums(
    summary: ConsolidatedSummary, products: list[Product], sums: Sums, bases: set[MeasurementUnit]
) -> dict[str, Violation]:
    emissions = summary.total_emissions
    figures: dict[str, TotalProduction | AbsoluteEmissions] = {
        "TotalProduction": summary.total_production,
        "Direct": emissions.direct,
        "Indirect": emissions.indirect,
        "Total": emissions.total,
    }
    wrong: dict[str, Violation] = {}
    inherited: Sums | None = None
    for position, (name, figure) in enumerate(figures.items()):
        if isinstance(figure, TotalProduction) and bases != {BASE_UNIT[figure.unit]}:
            continue
        gap = distance(to_base(figure.value, figure.unit), sums[position])
        unexplained = EXACT.subtract(gap, to_base(slack(figure.value), figure.unit))
        if unexplained > ZERO:
            # It takes another pass over the products, which a right summary is spared.
            inherited = inherited or sums_slack(products)
            if unexplained > inherited[position]:
                wrong[name] = _differs(name, figure, from_base(sums[position], figure.unit))
    return wrong


def _is_own_quotient(summary: ConsolidatedSummary) -> bool:
    production, total = summary.total_production, summary.total_emissions.total
    average = summary.weighted_average_specific_emissions.value
    quantity = to_base(production.value, production.unit)
    with localcontext(EXACT):
        gap = distance(average * quantity, to_base(total.value, total.unit))
        return quantity > ZERO and gap <= slack(average) * quantity


def _differs(
    name: str, figure: TotalProduction | AbsoluteEmissions | WeightedAverage, computed: Decimal
) -> Violation:
    return Violation(
        figure,
        "value",
        name=name,
        stated=shown(figure.value),
        computed=shown(rounded(computed, places(figure.value))),
        unit=figure.unit,
    )
