"""Seeded choices that are the same in every version of Python."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from random import Random
from typing import TypeVar

T = TypeVar("T")


class Rng:
    """Makes seeded choices with `Random.random` alone, whose sequence Python keeps stable."""

    def __init__(self, seed: int | str) -> None:
        self._random = Random(str(seed)).random

    def happens(self, probability: float) -> bool:
        return self._random() < probability

    def between(self, low: int, high: int) -> int:
        """An integer from `low` to `high`, both included, however far apart."""
        span = high - low + 1
        drawn = 0
        for _ in range(span.bit_length() // 32 + 1):
            drawn = drawn << 48 | int(self._random() * (1 << 48))
        return low + drawn % span

    def pick(self, items: Sequence[T]) -> T:
        return items[int(self._random() * len(items))]

    def shuffled(self, items: Iterable[T]) -> list[T]:
        return sorted(items, key=lambda _: self._random())
