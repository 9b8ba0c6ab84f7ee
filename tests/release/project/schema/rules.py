from collections.abc import Iterator

from .bindings import SeedOrder
from .helpers import plants
from .rulekit import Violation, rule


@rule(
    "nursery.total",
    "error",
    summary="The total counts every seedling.",
    message="The total is {stated}, but the trays hold {computed}.",
    fields=["/Order/Total"],
)
def total_counts_every_seedling(order: SeedOrder) -> Iterator[Violation]:
    if order.total != plants(order):
        yield Violation(order, "total", stated=order.total, computed=plants(order))
