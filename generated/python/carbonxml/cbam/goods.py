"""The goods under CBAM, by the first digits of their CN code.

The source is Annexes I and II of Regulation (EU) 2023/956, as secondary sources gave them in late
2026. A prefix shows scope; it does not prove that an eight-digit code exists.
"""

from functools import lru_cache
from typing import NamedTuple

from .bindings import CategoryCode


class Goods(NamedTuple):
    #: The values of Category that suit these goods.
    categories: tuple[CategoryCode, ...]
    #: Listed in Annex II: CBAM counts their direct emissions alone.
    direct_only: bool


_FERROUS = (CategoryCode.IRON, CategoryCode.STEEL)
_COVERED = {
    # Of 25070080 only calcined clay is covered, which the code does not show.
    Goods((CategoryCode.CEMENT,), False): "25070080 25231000 25232100 25232900 25233000 25239000",
    Goods((CategoryCode.ELECTRICITY,), True): "27160000",
    Goods((CategoryCode.FERTILISER,), False): "28080000 2814 28342100 3102 3105",
    Goods((CategoryCode.HYDROGEN,), True): "28041000",
    Goods(_FERROUS, False): "26011200",
    Goods(_FERROUS, True): "72 7301 7302 730300 7304 7305 7306 7307 7308 730900 7310 731100"
    " 7318 7326",
    Goods((CategoryCode.ALUMINIUM,), True): "7601 7603 7604 7605 7606 7607 7608 76090000 7610"
    " 76110000 7612 76130000 7614 7616",
}
# Fertilisers with no nitrogen, most ferro-alloys, and scrap.
_EXCEPTED = (
    "31056000 72022 72023000 72025000 72027000 72028000 72029100 72029200 72029300 720299 7204"
)

#: None marks an exception to a shorter prefix.
BY_PREFIX: dict[str, Goods | None] = {
    **{prefix: goods for goods, prefixes in _COVERED.items() for prefix in prefixes.split()},
    **dict.fromkeys(_EXCEPTED.split()),
}


@lru_cache(maxsize=4096)
def goods_of(cn_code: str) -> Goods | None:
    """None for a code outside CBAM. The longest prefix decides."""
    prefixes = (cn_code[:length] for length in range(len(cn_code), 0, -1))
    return next((BY_PREFIX[prefix] for prefix in prefixes if prefix in BY_PREFIX), None)
