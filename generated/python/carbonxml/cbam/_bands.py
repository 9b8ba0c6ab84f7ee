"""The range in which the figures of each kind of goods are believable.

The bands are wide, so that they catch a slip of units and not an unusual plant. The page on limits
shows this table with its sources, and a test keeps the two alike.
"""

from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from .bindings import CategoryCode, Installation, MeasurementUnit, RouteCode
from .goods import goods_of


class Band(NamedTuple):
    """Believable specific emissions, in tCO2e for each `unit`, and the largest quantity."""

    low: Decimal
    high: Decimal
    #: The most that one installation makes in a quarter.
    most: int
    #: Whether the goods can be made with no direct emissions. If so, `low` applies to all the
    #: emissions together and 0 is accepted. If not, it applies to direct and precursor emissions.
    can_be_zero: bool = False
    #: For goods that are made by burning fuel: the indirect emissions that suggest a swap.
    swapped_from: Decimal | None = None
    #: None for goods of which nothing is known.
    unit: MeasurementUnit | None = MeasurementUnit.TONNE


BLAST_FURNACE_STEEL = Band(Decimal("0.02"), Decimal(15), 20_000_000, swapped_from=Decimal("0.6"))
OTHER_STEEL = Band(Decimal("0.005"), Decimal(20), 20_000_000)
REDUCED_IRON = Band(Decimal("0.005"), Decimal(8), 10_000_000, can_be_zero=True)
FERRO_ALLOYS = Band(Decimal("0.02"), Decimal(100), 5_000_000)
SINTERED_ORE = Band(Decimal("0.002"), Decimal(2), 30_000_000)
ALUMINIUM = Band(Decimal("0.005"), Decimal(40), 3_000_000)
CEMENT = Band(Decimal("0.02"), Decimal(4), 15_000_000, swapped_from=Decimal("0.3"))
CALCINED_CLAY = Band(Decimal("0.005"), Decimal(2), 5_000_000, can_be_zero=True)
FERTILISERS = Band(Decimal("0.005"), Decimal(15), 10_000_000, can_be_zero=True)
HYDROGEN = Band(Decimal(0), Decimal(70), 1_000_000, can_be_zero=True)
ELECTRICITY = Band(
    Decimal("0.002"), Decimal(3), 100_000_000, can_be_zero=True, unit=MeasurementUnit.MEGAWATT_HOUR
)
UNKNOWN_GOODS = Band(Decimal(0), Decimal(100), 100_000_000, can_be_zero=True, unit=None)

_BY_HEADING = {
    "2507": CALCINED_CLAY,
    "2601": SINTERED_ORE,
    "7202": FERRO_ALLOYS,
    "7203": REDUCED_IRON,
}
_BY_CATEGORY = {
    CategoryCode.ALUMINIUM: ALUMINIUM,
    CategoryCode.CEMENT: CEMENT,
    CategoryCode.FERTILISER: FERTILISERS,
    CategoryCode.HYDROGEN: HYDROGEN,
    CategoryCode.ELECTRICITY: ELECTRICITY,
    CategoryCode.OTHER: UNKNOWN_GOODS,
}
_OXYGEN_ROUTES = (RouteCode.BF_BOF, RouteCode.DRI_BOF, RouteCode.COREX)


def route_of(site: Installation) -> RouteCode | None:
    return site.production_process.route_code if site.production_process else None


def sector_of(cn_code: str, category: CategoryCode) -> CategoryCode:
    """The category that the CN code belongs to, or the stated one when there is no code."""
    if not cn_code:
        return category
    goods = goods_of(cn_code)
    return goods.categories[0] if goods else CategoryCode.OTHER


@lru_cache(maxsize=4096)
def band_of(cn_code: str, category: CategoryCode, route: RouteCode | None) -> Band:
    sector = sector_of(cn_code, category)
    if sector is not CategoryCode.OTHER and cn_code[:4] in _BY_HEADING:
        return _BY_HEADING[cn_code[:4]]
    if sector in _BY_CATEGORY:
        return _BY_CATEGORY[sector]
    return BLAST_FURNACE_STEEL if route in _OXYGEN_ROUTES else OTHER_STEEL
