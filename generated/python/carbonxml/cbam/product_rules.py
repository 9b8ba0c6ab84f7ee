"""Rules on each product's figures and customs codes."""

from collections.abc import Iterator
from functools import reduce

from .bindings import (
    CategoryCode,
    CbamProducerDataPackage,
    DeterminationType,
    Product,
    SpecificEmissions,
)
from .figures import EXACT, distance, shown, slack
from .goods import goods_of
from .products import BASE_UNIT, parts, products_of, sum_of, units_agree
from .rulekit import Violation, rule

_NOT_ANNEX_II = (CategoryCode.CEMENT, CategoryCode.FERTILISER, CategoryCode.OTHER)


@rule(
    "cbam.total",
    "error",
    summary="A product's total is the sum of its direct, indirect and precursor emissions, allowing"
    " for rounding.",
    message="The total is {stated} {unit}, but its parts give {parts} = {computed}."
    " Write {computed}, or correct the part that is wrong.",
    fields=["EmbeddedEmissions/TotalSpecificEmissions"],
)
def total_is_the_sum(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for product in _with_other_totals(package):
        if not _leaves_out_indirect(product):
            yield _total_violation(product)


@rule(
    "cbam.total-direct-only",
    "warning",
    summary="The total of Annex II goods includes their indirect emissions, although CBAM does not"
    " count those.",
    message="The total is {stated} {unit}, which leaves out the indirect emissions. As what CBAM"
    " counts, that is right: for Annex II goods it counts direct emissions only. As the sum of all"
    " parts, which the format's examples give, it would be {parts} = {computed}. Write {computed},"
    " or tell the importer which you mean.",
    fields=["EmbeddedEmissions/TotalSpecificEmissions"],
)
def total_includes_indirect(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for product in _with_other_totals(package):
        if _leaves_out_indirect(product):
            yield _total_violation(product)


def _with_other_totals(package: CbamProducerDataPackage) -> Iterator[Product]:
    """The products whose total is not the sum of all their parts."""
    for product in products_of(package):
        total = product.embedded_emissions.total_specific_emissions
        figures = parts(product.embedded_emissions)
        # Figures in units that clash have no sum, and cbam.unit reports them.
        if not _adds_up(figures, total) and all(
            BASE_UNIT[figure.unit] is BASE_UNIT[total.unit] for figure in figures
        ):
            yield product


def _adds_up(figures: list[SpecificEmissions], total: SpecificEmissions) -> bool:
    computed = sum_of(figures)
    if computed == total.value:
        return True
    allowed = reduce(EXACT.add, [slack(figure.value) for figure in (*figures, total)])
    return distance(total.value, computed) <= allowed


def _leaves_out_indirect(product: Product) -> bool:
    """Whether it is Annex II goods, by CN code or else by category, with the total CBAM counts."""
    if code := product.commodity_code.cn_code.value:
        goods = goods_of(code)
        direct_only = goods is not None and goods.direct_only
    else:
        direct_only = product.category.value not in _NOT_ANNEX_II
    direct, _, *precursors = parts(product.embedded_emissions)
    total = product.embedded_emissions.total_specific_emissions
    return direct_only and _adds_up([direct, *precursors], total)


def _total_violation(product: Product) -> Violation:
    total = product.embedded_emissions.total_specific_emissions
    figures = parts(product.embedded_emissions)
    return Violation(
        total,
        "value",
        stated=shown(total.value),
        computed=shown(sum_of(figures)),
        parts=" + ".join(shown(figure.value) for figure in figures),
        unit=total.unit,
    )


@rule(
    "cbam.unit",
    "error",
    summary="A product's specific emissions are per mass when its quantity is a mass, and per MWh"
    " when it is in MWh.",
    message="Emissions in {unit} cannot go with a quantity in {quantity_unit}. Use tCO2e/t or"
    " kgCO2e/kg with t or kg, and tCO2e/MWh with MWh.",
    fields=["Production/MeasurementUnit", "SpecificEmissions/Unit", "TotalSpecificEmissions/Unit"],
)
def units_go_together(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for product in products_of(package):
        if units_agree(product):
            continue
        emissions, unit = product.embedded_emissions, product.production.measurement_unit
        figures = [*parts(emissions), emissions.total_specific_emissions]
        odd = [figure for figure in figures if BASE_UNIT[figure.unit] is not BASE_UNIT[unit]]
        if len(odd) == len(figures):
            # The figures agree with one another, so the one slip is likely the quantity's.
            yield Violation(
                product.production, "measurement_unit", unit=odd[0].unit, quantity_unit=unit
            )
        else:
            for figure in odd:
                yield Violation(figure, "unit", unit=figure.unit, quantity_unit=unit)


@rule(
    "cbam.justification",
    "warning",
    summary="Default values come with a justification.",
    message="DeterminationType is 02 (default values), but no reason is given. Say in"
    " Justification why actual data was not used.",
    fields=[
        "DirectEmissions/DeterminationType",
        "DirectEmissions/Justification",
        "IndirectEmissions/DeterminationType",
        "IndirectEmissions/Justification",
    ],
)
def defaults_are_justified(package: CbamProducerDataPackage) -> Iterator[Violation]:
    default = DeterminationType.DEFAULT
    for product in products_of(package):
        emissions = product.embedded_emissions
        for kind in (emissions.direct_emissions, emissions.indirect_emissions):
            if kind.determination_type == default and not (
                kind.justification and kind.justification.value.strip()
            ):
                yield Violation(kind, "determination_type")


@rule(
    "cbam.code-status",
    "warning",
    summary="An empty CN or HS code has a status that says why.",
    message="{element} is empty and has no status. Give the code, or add"
    ' status="to_be_confirmed_by_importer" or status="not_provided".',
    fields=["CommodityCode/CnCode", "CommodityCode/HsCode", "CnCode/@status", "HsCode/@status"],
)
def empty_codes_have_a_status(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for product in products_of(package):
        cn, hs = product.commodity_code.cn_code, product.commodity_code.hs_code
        if not cn.value and cn.status is None:
            yield Violation(cn, element="CnCode")
        if hs is not None and not hs.value and hs.status is None:
            yield Violation(hs, element="HsCode")


@rule(
    "cbam.hs-code",
    "warning",
    summary="The HS code is the first six digits of the CN code.",
    message="The HS code is {stated}, but the CN code {cn_code} starts with {computed}. Correct the"
    " one that is wrong.",
    fields=["CommodityCode/HsCode", "CommodityCode/CnCode"],
)
def hs_code_starts_cn_code(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for product in products_of(package):
        cn, hs = product.commodity_code.cn_code.value, product.commodity_code.hs_code
        if cn and hs is not None and not cn.startswith(hs.value):
            yield Violation(hs, stated=hs.value, cn_code=cn, computed=cn[:6])


@rule(
    "cbam.cn-scope",
    "warning",
    summary="The CN code is among the goods that CBAM covers.",
    message="The CN code {cn_code} is not among the goods that CBAM covers. Check it against"
    " Annex I of Regulation (EU) 2023/956; if it is right, the product can be left out.",
    fields=["CommodityCode/CnCode"],
)
def cn_code_is_under_cbam(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for product in products_of(package):
        cn = product.commodity_code.cn_code
        if cn.value and goods_of(cn.value) is None:
            yield Violation(cn, cn_code=cn.value)


@rule(
    "cbam.cn-category",
    "warning",
    summary="Category is that of the CN code's sector. Iron and steel are one sector.",
    message="Category is {stated}, but the CN code {cn_code} belongs to {computed}. Correct the one"
    " that is wrong.",
    fields=["Product/Category", "CommodityCode/CnCode"],
)
def category_suits_cn_code(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for product in products_of(package):
        cn, category = product.commodity_code.cn_code.value, product.category.value
        goods = goods_of(cn)
        if goods is not None and category not in goods.categories:
            computed = "/".join(goods.categories)
            yield Violation(product, "category", stated=category, cn_code=cn, computed=computed)
