"""Fills in the version numbers and identifiers of a document where they are None."""

from contextlib import suppress
from uuid import NAMESPACE_URL, uuid5

from .bindings import CbamProducerDataPackage, Product
from .products import parts
from .rulekit import UNSET

FORMAT_VERSION = "2.0"
SCHEMA_VERSION = "2.0.0"


def fill_identifiers(package: CbamProducerDataPackage) -> None:
    """Sections that are missing are passed over: validation reports them."""
    _fill(package, "version", FORMAT_VERSION)
    _fill(package, "schema_version", SCHEMA_VERSION)
    _fill(package.dataset_identification, "version", "1.0")
    if package.package_metadata is not None:
        _fill(package.package_metadata.generating_software, "schema_version", SCHEMA_VERSION)
    if period := package.reporting_period:
        _fill(period, "period_id", f"{period.year}-Q{period.quarter}")
    products: list[Product] = []
    if package.installations:
        for site in package.installations.installation:
            products += site.products.product if site.products else ()
    for product in products:
        _fill(product.calculation_metadata, "version", 1)
    dataset = package.dataset_identification
    if dataset and dataset.dataset_id is UNSET:
        dataset.dataset_id = _dataset_id(package, products)


def _fill(section: object, name: str, value: object) -> None:
    if section is not None and getattr(section, name) is UNSET:
        setattr(section, name, value)


def _dataset_id(package: CbamProducerDataPackage, products: list[Product]) -> str:
    """A name-based UUID: the same data always gets the same one, and other figures another."""
    facts: list[object] = [
        package.dataset_identification,
        package.reporting_period,
        package.operator,
    ]
    for product in products:
        with suppress(AttributeError):
            facts += (product.product_id, product.commodity_code.cn_code.value)
            facts += (product.production.quantity, product.production.measurement_unit)
            facts += (figure.value for figure in parts(product.embedded_emissions))
    return str(uuid5(NAMESPACE_URL, ascii([str(fact) for fact in facts])))
