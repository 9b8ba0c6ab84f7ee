"""Writes the paragraphs, lists, tables and links of a description as Markdown."""

from __future__ import annotations

from collections.abc import Callable

from ..model.blocks import Block, ItemList, TextTable, blocks
from . import escaping


def running_text(text: str) -> str:
    """Escapes a text for one line of Markdown, with its line breaks and links."""
    return "<br>".join(escaping.linked(line) for line in text.split("\n") if line)


def cell_text(text: str) -> str:
    """Writes a whole description for a table's cell, where a list or a table is just lines."""
    if "\n" not in text:
        return escaping.linked(text)
    found = (block for paragraph in text.split("\n\n") for block in blocks(paragraph))
    return "<br>".join(filter(None, map(_in_cell, found)))


def _in_cell(block: Block, depth: int = 0) -> str:
    lines = []
    if isinstance(block, TextTable):
        if head := " · ".join(map(running_text, block.head)):
            lines.append(f"<b>{head}</b>")
        lines += (" · ".join(map(running_text, row)) for row in block.rows)
    elif isinstance(block, ItemList):
        for number, item in enumerate(block.items, 1):
            marker = f"{number}." if block.is_numbered else "•"
            text = "<br>".join(_in_cell(inner, depth + 1) for inner in item)
            lines.append(f"{'&emsp;' * depth}{marker} {text}")
    else:
        lines.append(running_text(block))
    return "<br>".join(lines)


def block_markdown(block: Block, marked: Callable[[str], str]) -> str:
    """Writes a block that stands alone. `marked` adds the language to a text, if it needs it."""
    if isinstance(block, TextTable):
        head = block.head or [""] * len(block.rows[0])
        rows = [[running_text(cell) for cell in row] for row in (head, *block.rows)]
        rows.insert(1, ["---"] * len(head))
        return "\n".join(f"| {' | '.join(row)} |" for row in rows)
    if isinstance(block, str):
        return marked(escaping.line_start(running_text(block)))
    lines = []
    for number, item in enumerate(block.items, 1):
        marker = f"{number}. " if block.is_numbered else "- "
        first, *rest = "\n".join(_in_item(inner, marked) for inner in item).split("\n")
        lines += [marker + first, *(" " * len(marker) + line for line in rest)]
    return "\n".join(lines)


def _in_item(block: Block, marked: Callable[[str], str]) -> str:
    return _in_cell(block) if isinstance(block, TextTable) else block_markdown(block, marked)
