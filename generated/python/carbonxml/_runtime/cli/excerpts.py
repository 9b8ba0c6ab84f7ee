"""The offending line of each finding, clipped around the fault when it is long."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from ..findings import Finding, Refusal
from ..package import Package
from ..streaming.sources import PIECE_BYTES, TextSource
from ..validation.diagnosis.positions import Positions
from ..xml.decoding import to_utf8
from ..xml.names import local_name
from ..xml.parsing import DEFAULT_LIMITS, Limits, Node, parse
from ..xml.start_tags import with_newlines
from .console import STDIN

_WIDTH = 120
_BEFORE = 20


def excerpts(
    package: Package, data: bytes, findings: Sequence[Finding], limits: Limits
) -> tuple[str, ...]:
    with suppress(Refusal):
        data = to_utf8(data)
    last = max(finding.line or 0 for finding in findings)
    lines = with_newlines(data).split(b"\n", last)[:last]
    columns = _Columns(package, data, limits)
    shown = []
    for finding in findings:
        line = b""
        if finding.line and finding.line <= len(lines) and finding.code != "xml.not-xml":
            line = lines[finding.line - 1].strip()
        if b"\0" in line[:100]:
            shown.append("")  # It is not text, or not in an encoding that could be told.
        elif len(line) <= _WIDTH:
            shown.append(_decoded(line))
        elif finding.code == "xml.truncated":
            shown.append("…" + _decoded(line[-_WIDTH:], "ignore"))
        else:
            shown.append(columns.around(finding.path))
    return tuple(shown)


def streamed_excerpts(path: Path, findings: Sequence[Finding]) -> tuple[str, ...]:
    """As `excerpts`, by reading a large file again. A long line is not shown."""
    wanted = {finding.line for finding in findings if finding.line}
    shown: dict[int | None, str] = {}
    if str(path) != STDIN and path.is_file():
        with suppress(OSError, Refusal), path.open("rb") as file:
            for number, line in _lines(TextSource(file, DEFAULT_LIMITS), wanted):
                if len(line.strip()) <= _WIDTH:
                    shown[number] = _decoded(line.strip())
    return tuple(shown.get(finding.line, "") for finding in findings)


def _lines(text: TextSource, wanted: set[int]) -> Iterator[tuple[int, bytes]]:
    """The wanted lines with their numbers. A very long one has only its end."""
    first = 1
    rest = b""
    while first <= max(wanted) and (piece := text.take(PIECE_BYTES)):
        if piece.endswith(b"\r"):
            piece += text.take(1)
        *lines, rest = with_newlines(rest[-PIECE_BYTES:] + piece).split(b"\n")
        for number in wanted:
            if first <= number < first + len(lines):
                yield number, lines[number - first]
        first += len(lines)
    if text.is_finished:
        yield first, rest


def _decoded(data: bytes, errors: str = "backslashreplace") -> str:
    return data.decode("utf-8", errors).replace("\t", " ")


class _Columns:
    """Finds the text around a finding, which has no column, by following its path."""

    def __init__(self, package: Package, data: bytes, limits: Limits) -> None:
        self._package = package
        self._data = data
        self._limits = limits
        self._children: dict[tuple[Node, str], list[Node]] = {}

    @cached_property
    def _document(self) -> tuple[Node, Positions]:
        parsed = parse(self._data.decode(), self._limits, entities=self._package.entities)
        schema_module = (
            self._package.schema_module_of(str(parsed.root.tag)) or self._package.schema_modules[0]
        )
        return parsed.root, Positions(schema_module.schema, parsed)

    def around(self, path: str) -> str:
        offset = self._offset(path) if path else None
        if offset is None:
            return ""
        start = max(0, offset - _BEFORE)
        end = offset + _WIDTH - _BEFORE
        before = re.split(rb"[\r\n]", self._data[start:offset])
        after = re.split(rb"[\r\n]", self._data[offset:end])
        opening = "…" if start and len(before) == 1 and before[0].strip() else ""
        closing = "…" if end < len(self._data) and len(after) == 1 else ""
        return opening + _decoded(before[-1] + after[0], "ignore").strip() + closing

    def _offset(self, path: str) -> int | None:
        node, places = self._document
        for step in path.split("/")[2:]:
            if step.startswith("@"):
                tags = (tag for tag in node.attrib if local_name(tag) == step[1:])
                return places.offset(node, next(tags, None))
            name, _, position = step.rstrip("]").partition("[")
            if (node, name) not in self._children:
                self._children[node, name] = [*node.iterchildren(f"{{*}}{name}")]
            node = self._children[node, name][int(position or 1) - 1]
        return places.offset(node)
