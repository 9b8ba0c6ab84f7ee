"""Makes the findings that only a view of several windows can give."""

from __future__ import annotations

from typing import NamedTuple

from ..findings import Finding
from ..language import Translator
from ..xml.parsing import Node
from .window import Window


class FindingPlaces(NamedTuple):
    """Says where in one file something is."""

    file: str
    t: Translator
    #: False for XML that the user has not seen.
    has_lines: bool

    def finding(
        self, window: Window, code: str, message: str, node: Node, attribute: str | None = None
    ) -> Finding:
        path = window.positions.path(node, attribute)
        return self.finding_at(code, message, path, window.line(node, attribute))

    def finding_at(self, code: str, message: str, path: str, line: int) -> Finding:
        shown = line if self.has_lines else None
        return Finding(
            severity="error", code=code, message=message, path=path, line=shown, file=self.file
        )

    def pair(self, window: Window, line: int, node: Node, attribute: str | None) -> tuple[str, str]:
        """In words, the place of a value's first use, on `line`, and that of its second."""
        if not self.has_lines:
            return self.t("earlier in the document"), window.positions.path(node, attribute)
        second = window.line(node, attribute)
        return self.t("line {number}", number=line), self.t("line {number}", number=second)
