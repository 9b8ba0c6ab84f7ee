"""Parses a page's Markdown, and gives its headings their anchors."""

from __future__ import annotations

import re
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.token import Token

from ..model.urls import unaccented
from .page import Heading, ProsePage

_EXPLICIT = re.compile(r"\s*\{#([^\s{}]*)\}$")


@cache
def parser() -> MarkdownIt:
    markdown = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
    markdown.block.ruler.before("fence", "embed", _embed, {"alt": ["paragraph", "list"]})
    return markdown


def _embed(state: StateBlock, line: int, _end: int, silent: bool) -> bool:
    text = state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]]
    if state.is_code_block(line) or not text.startswith(":::"):
        return False
    if not silent:
        token = state.push("embed", "", 0)
        token.info, token.map = text[3:].strip(), [line, line + 1]
        state.line = line + 1
    return True


def plain_text(inline: Token) -> str:
    breaks = ("softbreak", "hardbreak")
    return "".join(" " if one.type in breaks else one.content for one in inline.children or ())


def anchor_headings(page: ProsePage, original: ProsePage | None, problems: list[str]) -> None:
    """A translation's headings take the anchors of its original's, by position."""
    path, tokens = page.source.path, page.tokens
    starts = [index for index, token in enumerate(tokens) if token.type == "heading_open"]
    # The title is the page's only first-level heading.
    shift = int(any(tokens[index].tag == "h1" for index in starts))
    given = [heading.anchor for heading in original.headings] if original else []
    for position, index in enumerate(starts):
        opening, inline = tokens[index], tokens[index + 1]
        line = (opening.map or [0])[0] + 1
        level = min(int(opening.tag[1]) + shift, 6)
        opening.tag = tokens[index + 2].tag = f"h{level}"
        explicit, taken = _take_anchor(inline), [heading.anchor for heading in page.headings]
        text = plain_text(inline)
        if explicit is not None and (explicit in taken or not re.fullmatch(r"\w[\w.-]*", explicit)):
            problems.append(
                f"{path}:{line}: {{#{explicit}}} is not a new anchor of letters, digits and -"
            )
            explicit = None
        anchor = stem = explicit or (given[position] if position < len(given) else _slug(text))
        count = 0
        while anchor in taken:
            count += 1
            anchor = f"{stem}-{count}"
        opening.attrSet("id", anchor)
        page.headings.append(Heading(level, anchor, text))
    if original and sorted(given) != sorted(heading.anchor for heading in page.headings):
        problems.append(
            f"{path}:1: its {len(starts)} headings do not match the {len(given)} of"
            f" {original.source.path}, whose anchors are: {', '.join(given) or 'none'}"
        )


def _take_anchor(inline: Token) -> str | None:
    last = (inline.children or [inline])[-1]
    found = _EXPLICIT.search(last.content) if last.type == "text" else None
    if found:
        last.content = last.content[: found.start()]
    return found[1] if found else None


def _slug(text: str) -> str:
    words = re.sub(r"[^\w\s-]", "", unaccented(text).lower()).split()
    return "-".join(words).lstrip("-") or "section"
