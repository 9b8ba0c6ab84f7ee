"""A document as a table, for the importer's spreadsheet."""

from collections.abc import Iterator
from decimal import Decimal

from .bindings import CbamProducerDataPackage, Installation, Product
from .countries import OUTSIDE_CBAM
from .figures import EXACT, ZERO, rounded
from .goods import goods_of
from .products import BASE_UNIT, base_quantity, parts, sum_of
from .rulekit import UNSET


def rows(package: CbamProducerDataPackage) -> Iterator[dict[str, object]]:
    """One row for each product, with its dataset, operator and installation.

    Every row has the same keys in the same order, and None for what the document leaves out.
    Figures are as stated, right or wrong. The `*_tco2e` columns are quantity × specific emissions,
    or None where their units cannot go together. The last, `cbam_tco2e`, holds the emissions that
    CBAM counts for the product.

    Raises:
        ValueError: A product has no total yet, because `complete` has not been called.
    """
    dataset, period = package.dataset_identification, package.reporting_period
    heading = {
        "dataset_id": dataset.dataset_id,
        "dataset_version": dataset.version,
        "dataset_status": dataset.dataset_status,
        "generation_date": str(dataset.generation_date),
        "year": period.year.year,
        "quarter": period.quarter,
        "operator_id": package.operator.operator_id,
        "operator_name": package.operator.operator_name,
        "operator_country": package.operator.address.country,
    }
    for site in package.installations.installation:
        place = heading | _installation(site)
        for product in site.products.product:
            row = place | _goods(product) | _figures(product) | _methods(product)
            yield row | {"cbam_tco2e": _counted(site, product)}


def _installation(site: Installation) -> dict[str, object]:
    process = site.production_process
    return {
        "installation_id": site.installation_id,
        "installation_name": site.installation_name,
        "installation_country": site.address.country,
        "installation_subdivision": site.address.sub_division,
        "installation_city": site.address.city,
        "installation_route": process and process.route_code,
        "installation_methodology": process and process.methodology_code,
    }


def _goods(product: Product) -> dict[str, object]:
    cn, hs = product.commodity_code.cn_code, product.commodity_code.hs_code
    goods = goods_of(cn.value)
    scope = "outside"
    if goods is not None:
        scope = "direct" if goods.direct_only else "direct_and_indirect"
    return {
        "product_id": product.product_id,
        "description": product.description.value,
        "category": product.category.value,
        "cn_code": cn.value or None,
        "cn_status": cn.status,
        "cn_scope": scope if cn.value else None,
        "hs_code": (hs and hs.value) or None,
        "hs_status": hs and hs.status,
        "quantity_type": product.production.quantity_type,
        "quantity": product.production.quantity,
        "quantity_unit": product.production.measurement_unit,
    }


def _figures(product: Product) -> dict[str, object]:
    emissions, production = product.embedded_emissions, product.production
    if emissions.total_specific_emissions is UNSET:
        raise ValueError(f"product {product.product_id!r} has no total: call complete() first")
    precursors = emissions.precursor_emissions
    figures = {
        "direct": emissions.direct_emissions.specific_emissions,
        "indirect": emissions.indirect_emissions.specific_emissions,
        "precursor": precursors.specific_emissions if precursors else None,
        "total": emissions.total_specific_emissions,
    }
    quantity, base = base_quantity(production), BASE_UNIT[production.measurement_unit]
    columns: dict[str, object] = {}
    for name, figure in figures.items():
        columns[f"{name}_specific"] = figure and figure.value
        columns[f"{name}_unit"] = figure and figure.unit
        columns[f"{name}_tco2e"] = (
            rounded(EXACT.multiply(quantity, figure.value))
            if figure and BASE_UNIT[figure.unit] is base
            else None
        )
    return columns


def _counted(site: Installation, product: Product) -> Decimal | None:
    """In tCO2e. None when there is no CN code to decide by, or the units cannot go together."""
    code = product.commodity_code.cn_code.value
    goods = goods_of(code)
    if site.address.country in OUTSIDE_CBAM or (code and goods is None):
        return rounded(ZERO)
    if goods is None:
        return None
    direct, indirect, *precursors = parts(product.embedded_emissions)
    counted = [direct, *precursors] if goods.direct_only else [direct, indirect, *precursors]
    base = BASE_UNIT[product.production.measurement_unit]
    if any(BASE_UNIT[figure.unit] is not base for figure in counted):
        return None
    return rounded(EXACT.multiply(base_quantity(product.production), sum_of(counted)))


def _methods(product: Product) -> dict[str, object]:
    direct = product.embedded_emissions.direct_emissions
    indirect = product.embedded_emissions.indirect_emissions
    factor, calculation = indirect.electricity_factor, product.calculation_metadata
    return {
        "direct_determination": direct.determination_type,
        "direct_methodology": direct.methodology_code,
        "direct_justification": direct.justification and direct.justification.value,
        "indirect_determination": indirect.determination_type,
        "indirect_justification": indirect.justification and indirect.justification.value,
        "electricity_source": factor and factor.source_code,
        "electricity_factor": factor and factor.value,
        "electricity_factor_unit": factor and factor.unit,
        "calculation_status": calculation and calculation.status,
    }
