"""What the checks share, and what they hand back."""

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
    """One invalid document under examination."""

    def __init__(
        self, schema: Schema, parsed: Parsed, t: Translator, limit: int, *, lines: bool = True
    ) -> None:
        self.schema = schema
        self.root = parsed.root
        self.t = t
        self.limit = limit
        self.places = Positions(schema, parsed)
        self.governing = self.places.governing
        self._lines = lines

    def place(self, node: Node, attribute: str | None = None) -> str:
        """For a message that points to a second element."""
        if self._lines:
            return self.t("line {number}", number=self.places.line(node, attribute))
        return self.places.path(node, attribute)


def sentences(*parts: str) -> str:
    return " ".join(part for part in parts if part)
