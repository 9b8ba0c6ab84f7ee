"""How far the rounding of the products' figures can move what is worked out from them."""

from decimal import Decimal, localcontext

from .bindings import Product
from .figures import EXACT, ZERO, slack
from .products import Sums, base_quantity, to_base


def sums_slack(products: list[Product]) -> Sums:
    production, emitted = ZERO, [ZERO, ZERO, ZERO]
    with localcontext(EXACT):
        for product in products:
            loose, emissions = _quantity_slack(product), product.embedded_emissions
            most = base_quantity(product.production) + loose
            production += loose
            figures = (
                emissions.direct_emissions.specific_emissions.value,
                emissions.indirect_emissions.specific_emissions.value,
                emissions.total_specific_emissions.value,
            )
            for position, figure in enumerate(figures):
                emitted[position] += most * slack(figure) + loose * figure
    return Sums(production, *emitted)


def average_slack(products: list[Product], average: Decimal) -> Decimal:
    """For average × production, in tCO2e.

    A quantity is on both sides of the division, so its rounding counts only as far as its product
    differs from the average.
    """
    allowed = ZERO
    with localcontext(EXACT):
        for product in products:
            loose = _quantity_slack(product)
            figure = product.embedded_emissions.total_specific_emissions.value
            most = base_quantity(product.production) + loose
            allowed += most * slack(figure) + loose * abs(figure - average)
    return allowed


def _quantity_slack(product: Product) -> Decimal:
    return to_base(slack(product.production.quantity), product.production.measurement_unit)
