"""The line and the readable path of an element."""

from __future__ import annotations

from ..components import Schema, local_name
from ..parsing import Node, Parsed


class Places:
    def __init__(self, schema: Schema, parsed: Parsed) -> None:
        self._parsed = parsed

    def line(self, node: Node, attribute: str | None = None) -> int | None:
        return node.sourceline

    def path(self, node: Node, attribute: str | None = None) -> str:
        steps = [local_name(str(step.tag)) for step in (*reversed([*node.iterancestors()]), node)]
        return "/" + "/".join([*steps, f"@{local_name(attribute)}"] if attribute else steps)
