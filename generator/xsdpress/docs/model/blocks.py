"""Finds the lists, tables and web addresses in a description. `loader.markup` has the notation."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import groupby
from typing import TypeAlias

_ITEM = re.compile(r"(?:[-*•]|(?P<number>[0-9]{1,3})\.) (?P<text>.*)")
_ROW = re.compile(r"\| .* \|")
_RULE = re.compile(r"\|( --- \|)+")
_INDENT = "  "
#: Only these schemes become links. Punctuation at the end belongs to the sentence.
_ADDRESS = re.compile(
    r"""(\b(?:https?://|mailto:)\w(?:[^\s<>"'`()\[\]{}|\\]|\([\w%-]*\))*"""
    r"""(?<![.,;:!?…”’»*])(?![^\s]*…))"""
)


@dataclass
class ItemList:
    """A list. Each item is made of blocks."""

    is_numbered: bool
    items: list[list[Block]] = field(default_factory=list)


@dataclass
class TextTable:
    """A table whose rows are all as wide. `head` is empty if it has none."""

    head: list[str]
    rows: list[list[str]]


#: A string is a paragraph, which may have line breaks.
Block: TypeAlias = str | ItemList | TextTable


def blocks(paragraph: str) -> list[Block]:
    """Splits what stands between two blank lines into its blocks."""
    if "\n" not in paragraph:
        return [paragraph]
    found: list[Block] = []
    for kind, group in groupby(paragraph.split("\n"), _kind):
        lines = list(group)
        if kind == "table" and len(lines) > 1:
            found.append(_table(lines))
        elif kind == "list" and (item_list := _list(lines)):
            found.append(item_list)
        elif found and isinstance(found[-1], str):
            found[-1] = "\n".join([found[-1], *lines])
        else:
            found.append("\n".join(lines))
    return found


def _kind(line: str) -> str:
    if _ROW.fullmatch(line):
        return "table"
    return "list" if _ITEM.match(line) or line.startswith(_INDENT) else "text"


def _table(lines: list[str]) -> TextTable:
    has_head = bool(_RULE.fullmatch(lines[1]))
    if has_head:
        lines = [lines[0], *lines[2:]]
    rows = [re.split(r"(?<!\\)\|", line[1:-1]) for line in lines]
    width = max(map(len, rows))
    rows = [[cell.strip().replace("\\|", "|") for cell in row] for row in rows]
    rows = [row + [""] * (width - len(row)) for row in rows]
    return TextTable(rows[0], rows[1:]) if has_head else TextTable([], rows)


def _list(lines: list[str]) -> ItemList | None:
    """Returns None unless the items are all bullets, or are numbered 1, 2, 3 and so on."""
    numbers: list[str | None] = []
    items: list[list[str]] = []
    for line in lines:
        if item := _ITEM.match(line):
            numbers.append(item["number"])
            items.append([item["text"]])
        elif items:
            items[-1].append(line.removeprefix(_INDENT))
        else:
            return None
    # Other numbers are codes, which a list would number anew.
    if any(numbers) and numbers != [str(number + 1) for number in range(len(numbers))]:
        return None
    return ItemList(any(numbers), [blocks("\n".join(item)) for item in items])


def with_links(text: str, words: Callable[[str], str], link: Callable[[str], str]) -> str:
    """Writes each web address in a text with `link`, and the rest with `words`."""
    if "://" not in text and "mailto:" not in text:
        return words(text)
    parts = _ADDRESS.split(text)
    return "".join(link(part) if index % 2 else words(part) for index, part in enumerate(parts))
