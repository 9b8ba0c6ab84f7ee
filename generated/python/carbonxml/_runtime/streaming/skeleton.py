"""Holds the text of a window: what is kept of the earlier ones, and then what is new."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..xml.gaps import Gaps
from ..xml.parsing import Node
from ..xml.start_tags import with_newlines


class Place(NamedTuple):
    """Where a start tag is in the text."""

    offset: int
    #: How many elements start before it.
    ordinal: int


class Removal(NamedTuple):
    """A run of siblings to take out of the text, from the first to the one that follows."""

    start: Place
    end: Place
    #: Their local names, with those of the siblings that are gone from among them already.
    names: Counter[str]


@dataclass(frozen=True, slots=True)
class _Gap:
    """Siblings that have been taken out before the element at `place`."""

    place: Place
    lines: int
    names: Counter[str]


class Skeleton:
    """The beginning of a document, without the records that have been dealt with."""

    def __init__(self) -> None:
        self.text = b""
        #: Where the last window ended.
        self.frontier = 0
        #: How many elements of the text were in the last window.
        self.known_elements = 0
        #: The ordinals of those that were unfinished, from the root down.
        self.unfinished: list[int] = []
        self._gaps: list[_Gap] = []

    def gaps(self, known: Sequence[Node] = (), unfinished: Sequence[Node] = ()) -> Gaps:
        """What the text leaves out. `known` are the first elements of its tree."""
        lines = []
        line, offset = 1, 0
        for gap in self._gaps:
            line += _line_ends(self.text[offset : gap.place.offset])
            offset = gap.place.offset
            lines.append((line, gap.lines))
        siblings = {known[gap.place.ordinal]: gap.names for gap in self._gaps if known}
        return Gaps(lines, siblings, unfinished)

    def remove(self, removal: Removal) -> None:
        """Takes the siblings out. Several removals must be made from the last to the first."""
        start, end, names = removal
        lines = _line_ends(self.text[start.offset : end.offset])
        # What stood on different lines must stay so, or a line could not be told in the file.
        filler = b"\n" if lines and self.text[start.offset - 1] not in b"\r\n" else b""
        self.text = self.text[: start.offset] + filler + self.text[end.offset :]
        size = end.offset - start.offset - len(filler)
        count = end.ordinal - start.ordinal
        before, after = [], []
        for gap in self._gaps:
            if gap.place < start:
                before.append(gap)
            elif gap.place <= end:
                lines += gap.lines
            else:
                place = Place(gap.place.offset - size, gap.place.ordinal - count)
                after.append(replace(gap, place=place))
        new = _Gap(Place(end.offset - size, start.ordinal), lines - len(filler), names)
        self._gaps = [*before, new, *after]
        self.frontier -= size
        self.known_elements -= count
        self.unfinished = [one - count if one >= end.ordinal else one for one in self.unfinished]


def _line_ends(text: bytes) -> int:
    return with_newlines(text).count(b"\n")
