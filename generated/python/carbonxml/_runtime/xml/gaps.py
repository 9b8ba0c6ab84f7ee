"""Describes what a window on a large document leaves out."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from lxml import etree


class Gaps(NamedTuple):
    """What it takes to give the lines and paths of the file, and to overlook what is to come."""

    #: For each gap, the line of the window that follows it, and how many lines it hides.
    hidden_lines: Sequence[tuple[int, int]] = ()
    #: By the element that follows a gap, the local names of the siblings that it hides.
    hidden_siblings: Mapping[etree._Element, Counter[str]] = {}
    #: The elements whose end tags are yet to be read, from the root down.
    unfinished: Sequence[etree._Element] = ()

    def line_in_file(self, line: int) -> int:
        return line + sum(count for start, count in self.hidden_lines if start <= line)
