"""Rules on whether a product's quantity, its unit and its production route can be true."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ._bands import route_of, sector_of
from ._intensities import banded_products
from .bindings import (
    CategoryCode,
    CbamProducerDataPackage,
    Product,
    QuantityType,
    RouteCode,
)
from .figures import EXACT, places, rounded, shown
from .products import BASE_UNIT, from_base, products_of, units_agree
from .rulekit import Violation, rule

_LIKE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
#: Countries whose writers do not use a point for thousands.
_DECIMAL_POINT_CODES = (
    "AE AU BD BH CN EG GB GH HK IL IN JP KE KR KW MX MY NG NZ OM PH PK QA SA SG TH TW US"
)
_DECIMAL_POINT = frozenset(_DECIMAL_POINT_CODES.split())
#: A steelworks may also sell power and hydrogen, in a document of their own.
_OF_A_STEELWORKS = (
    CategoryCode.IRON,
    CategoryCode.STEEL,
    CategoryCode.ELECTRICITY,
    CategoryCode.HYDROGEN,
    CategoryCode.OTHER,
)
#: Ammonia and ammonium sulphate from coke ovens, and slag cement.
_BY_PRODUCTS = ("2814", "310221", "252390")


@rule(
    "cbam.quantity-range",
    "warning",
    summary="A quantity is no more than the largest installations make in a quarter.",
    message="{stated} {unit} is more than one installation makes in a quarter: at most {most} is"
    " expected for these goods. The figure is probably in a smaller unit, such as kilograms for"
    " tonnes or kWh for MWh. If so, write {likely}.",
    fields=["Production/Quantity"],
)
def quantity_is_in_range(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for product, band in banded_products(package):
        production = product.production
        quantity, unit = production.quantity, production.measurement_unit
        if quantity <= band.most or band.unit not in (None, BASE_UNIT[unit]):
            continue
        most = from_base(Decimal(band.most), unit)
        if quantity > most:
            likely = EXACT.scaleb(quantity, -3)
            if likely > most:
                likely = EXACT.scaleb(likely, -3)
            yield Violation(
                production,
                "quantity",
                stated=shown(quantity),
                unit=unit,
                most=shown(most),
                likely=shown(rounded(likely, 0)),
            )


@rule(
    "cbam.quantity-separator",
    "warning",
    summary="A quantity does not look as if its point were a thousands separator.",
    message="The quantity {stated} {unit} is read as less than {ceiling} {unit}, since the point"
    " marks decimals. If it was meant as a thousands separator, write {likely}. If the quantity is"
    " right, write it as {padded}.",
    fields=["Production/Quantity"],
)
def quantity_has_no_thousands_separator(package: CbamProducerDataPackage) -> Iterator[Violation]:
    suspects: list[Product] = []
    for site in package.installations.installation:
        if not {site.address.country, package.operator.address.country} <= _DECIMAL_POINT:
            suspects += filter(_may_be_thousands, site.products.product)
    if not suspects or _writes_three_decimals(package):
        return
    for production in (product.production for product in suspects):
        stated = shown(production.quantity)
        yield Violation(
            production,
            "quantity",
            stated=stated,
            unit=production.measurement_unit,
            ceiling=int(production.quantity) + 1,
            likely=stated.replace(".", ""),
            padded=stated.removesuffix("0") if stated.endswith("0") else f"{stated}0",
        )


def _may_be_thousands(product: Product) -> bool:
    production = product.production
    if production.quantity >= 1000 or not _LIKE_THOUSANDS.fullmatch(str(production.quantity)):
        return False
    # One batch is often a lorry load, weighed to the kilogram.
    is_batch = production.quantity_type is QuantityType.REPORTED_BATCH
    return not is_batch or str(production.quantity).endswith("0")


def _writes_three_decimals(package: CbamProducerDataPackage) -> bool:
    """Whether a quantity such as 0.125 or 1250.500 shows that the writer means decimals."""
    quantities = (product.production.quantity for product in products_of(package))
    return any(places(value) == 3 and not 1 <= value < 1000 for value in quantities)


@rule(
    "cbam.goods-unit",
    "warning",
    summary="Electricity is measured in MWh, and all other goods by mass.",
    message="The quantity is in {unit}, but these goods are measured in {expected}. Correct the"
    " units of the quantity and the emissions, or else the CN code and Category.",
    fields=["Production/MeasurementUnit"],
)
def unit_suits_the_goods(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for product, band in banded_products(package):
        unit = product.production.measurement_unit
        if band.unit not in (BASE_UNIT[unit], None) and units_agree(product):
            yield Violation(product.production, "measurement_unit", unit=unit, expected=band.unit)


@rule(
    "cbam.route",
    "warning",
    summary="An installation on an iron and steel route makes iron, steel and their by-products.",
    message="The route {route} makes iron and steel, but the product {product} is {category}. Write"
    " OTHER as the route, give the product an installation of its own, or correct its CN code and"
    " Category.",
    fields=["ProductionProcess/RouteCode"],
)
def route_suits_the_goods(package: CbamProducerDataPackage) -> Iterator[Violation]:
    for site in package.installations.installation:
        route = route_of(site)
        if route in (None, RouteCode.OTHER):
            continue
        for product in site.products.product:
            code = product.commodity_code.cn_code.value
            sector = sector_of(code, product.category.value)
            if sector not in _OF_A_STEELWORKS and not code.startswith(_BY_PRODUCTS):
                yield Violation(
                    site.production_process,
                    "route_code",
                    route=route,
                    product=shown(product.product_id),
                    category=sector,
                )
                break
