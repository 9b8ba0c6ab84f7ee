"""The values of real documents, by path."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TypeAlias

#: Local names from the root down, with `@` before that of an attribute.
NamePath: TypeAlias = tuple[str, ...]
#: No sample repeats a field more often.
_MOST_VALUES = 20


class RealValues:
    """What real documents have at each path. False when there are none.

    A field that they lack takes the values of the path that ends most like its own, since
    `Buyer/Address/City` is a good example for `Seller/Address/City`.
    """

    def __init__(self) -> None:
        self._elements: set[NamePath] = set()
        #: By each tail of a path.
        self._values: dict[NamePath, list[str]] = {}
        self._named: set[tuple[str, str]] = set()

    def __bool__(self) -> bool:
        return bool(self._elements)

    def add_element(self, path: NamePath) -> None:
        self._elements.add(path)

    def add_value(self, path: NamePath, value: str) -> None:
        for tail in _tails(path):
            known = self._values.setdefault(tail, [])
            if len(known) < _MOST_VALUES:
                known.append(value)
                self._named.add((path[-1], value))

    def has_element(self, path: NamePath) -> bool:
        return path in self._elements

    def near(self, path: NamePath) -> Iterator[tuple[NamePath, list[str]]]:
        """Yields the tails of a path that have values, longest first. A name alone is too vague."""
        for tail in _tails(path):
            if tail in self._values:
                yield tail, self._values[tail]

    def is_real(self, name: str, value: str) -> bool:
        """Whether a field of this name has the value somewhere."""
        return (name, value) in self._named


def _tails(path: NamePath) -> Iterator[NamePath]:
    """The path from the root, which an empty name marks, then its ends of two or more names."""
    rooted = ("", *path)
    return (rooted[start:] for start in range(len(rooted) - 1))
