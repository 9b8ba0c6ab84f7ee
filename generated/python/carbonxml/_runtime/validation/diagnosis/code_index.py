"""Narrows a code list to the codes that are worth comparing with a wrong value."""

from __future__ import annotations

from bisect import bisect_left
from functools import cached_property

from ...schema.model import Code
from .quoting import all_folded, folded

#: A list of up to this many codes is compared whole.
_SHORT_LIST = 300
#: How many codes are taken on each side of a value's place in a sorted list.
_NEIGHBOURS = 10


class CodeIndex:
    """The codes of one type, prepared once for all the wrong values of a document."""

    def __init__(self, codes: list[Code]) -> None:
        self.codes = codes
        self.values = [code.value for code in codes]

    @cached_property
    def by_casefold(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for value in self.values:
            found.setdefault(value.casefold(), []).append(value)
        return found

    def described_like(self, text: str) -> list[Code]:
        """The codes with a name or meaning that starts with `text`, and those that start `text`."""
        start = folded(text)
        first = bisect_left(self._by_meaning, (start,))
        last = bisect_left(self._by_meaning, (start + "\U0010ffff",))
        positions = {position for _, position in self._by_meaning[first:last]}
        for length in range(len(text) + 1):
            if text[:length] in self._positions:
                positions.add(self._positions[text[:length]])
        return [self.codes[position] for position in sorted(positions)]

    def spelt_like(self, text: str) -> list[str]:
        """The values that `text` may be a misspelling of.

        A slip leaves the start or the end of a code intact, so in a long list the code is near
        `text` in the alphabetical order of the codes, or in that of the codes read backwards.
        """
        if len(self.values) <= _SHORT_LIST:
            return self.values
        positions: set[int] = set()
        for order, key in zip(self._by_spelling, (folded(text), folded(text)[::-1]), strict=True):
            place = bisect_left(order, (key,))
            near = order[max(place - _NEIGHBOURS, 0) : place + _NEIGHBOURS]
            positions.update(position for _, position in near)
        return [self.values[position] for position in sorted(positions)]

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {value: position for position, value in enumerate(self.values)}

    @cached_property
    def _by_meaning(self) -> list[tuple[str, int]]:
        """Each folded name and description with the position of its code, in sorted order."""
        meanings, positions = [], []
        for position, code in enumerate(self.codes):
            for meaning in meanings_of(code):
                meanings.append(meaning)
                positions.append(position)
        return sorted(zip(all_folded(meanings), positions, strict=True))

    @cached_property
    def _by_spelling(self) -> tuple[list[tuple[str, int]], list[tuple[str, int]]]:
        """Each folded value with its position, in sorted order: as it is, and backwards."""
        forwards = [(key, position) for position, key in enumerate(all_folded(self.values))]
        return sorted(forwards), sorted((key[::-1], position) for key, position in forwards)


def meanings_of(code: Code) -> list[str]:
    """What a person may write in place of a code: its name, or its description in any language."""
    meanings = list(code.text.versions.values())
    if code.python_name:
        meanings.insert(0, code.python_name)
    return meanings
