from .bindings import SeedOrder

__all__ = ["plants"]


def plants(order: SeedOrder) -> int:
    return sum(tray.count for tray in order.tray)
