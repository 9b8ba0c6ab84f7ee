"""Defines the context that the checks share, and the problems that they report."""

from __future__ import annotations

from dataclasses import dataclass

from ...language import Translator
from ...schema.model import Schema
from ...xml.parsing import Node, Parsed
from .positions import Positions


@dataclass(frozen=True, slots=True)
class Problem:
    """A finding that is still attached to its element."""

    code: str
    message: str
    node: Node
    attribute: str | None = None
    #: The local names of what `node` lacks, any one of which would do.
    lacks: tuple[str, ...] = ()
    #: Local names that this problem accounts for, should they be lacking at or just below `scope`.
    accounts_for: tuple[str, ...] = ()
    scope: Node | None = None


class DiagnosisContext:
    """The document under examination, with its schema and the language of the messages."""

    def __init__(
        self, schema: Schema, parsed: Parsed, t: Translator, limit: int, *, lines: bool = True
    ) -> None:
        self.schema = schema
        self.root = parsed.root
        self.t = t
        self.limit = limit
        self.positions = Positions(schema, parsed)
        self.resolver = self.positions.resolver
        #: For an excerpt: by parent, the positions among its children where some are left out.
        self.omissions: dict[Node, set[int]] = {}
        #: True for a window on a larger document.
        self.is_window = parsed.gaps is not None
        if parsed.gaps:
            for node in parsed.gaps.unfinished:
                self.omissions[node] = {len(node)}
        self._lines = lines

    def place(self, node: Node, attribute: str | None = None) -> str:
        """Names the place of a second element that a message points to."""
        if self._lines and (number := self.positions.line(node, attribute)):
            return self.t("line {number}", number=number)
        return self.positions.path(node, attribute)


def sentences(*parts: str) -> str:
    """Joins those that are not empty."""
    return " ".join(part for part in parts if part)
