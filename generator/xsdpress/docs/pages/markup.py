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
    """The markdown-it block rule for a `:::` line."""
    text = state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]]
    if state.is_code_block(line) or not text.startswith(":::"):
        return False
    if not silent:
        token = state.push("embed", "", 0)
        token.info = text[3:].strip()
        token.map = [line, line + 1]
        state.line = line + 1
    return True


def plain_text(inline: Token) -> str:
    """The text of an inline token without its markup, on one line."""
    parts = []
    for token in inline.children or ():
        is_break = token.type in ("softbreak", "hardbreak")
        parts.append(" " if is_break else token.content)
    return "".join(parts)


def anchor_headings(page: ProsePage, original: ProsePage | None, problems: list[str]) -> None:
    """Gives each heading an anchor. A translation takes its original's, by position."""
    path = page.source.path
    tokens = page.tokens
    starts = [index for index, token in enumerate(tokens) if token.type == "heading_open"]
    # The title is the page's only first-level heading.
    shift = int(any(tokens[index].tag == "h1" for index in starts))
    given = [heading.anchor for heading in original.headings] if original else []
    for position, index in enumerate(starts):
        opening, inline, closing = tokens[index : index + 3]
        level = min(int(opening.tag[1]) + shift, 6)
        opening.tag = closing.tag = f"h{level}"
        taken = {heading.anchor for heading in page.headings}
        anchor = _pop_explicit_anchor(inline)
        if anchor is not None and (anchor in taken or not re.fullmatch(r"\w[\w.-]*", anchor)):
            line = (opening.map or [0])[0] + 1
            problems.append(
                f"{path}:{line}: {{#{anchor}}} is not a new anchor of letters, digits and -"
            )
            anchor = None
        text = plain_text(inline)
        if anchor is None:
            stem = given[position] if position < len(given) else _slug(text)
            anchor = _unique(stem, taken)
        opening.attrSet("id", anchor)
        page.headings.append(Heading(level, anchor, text))
    if original:
        _compare_anchors(page, original, problems)


def _compare_anchors(page: ProsePage, original: ProsePage, problems: list[str]) -> None:
    given = [heading.anchor for heading in original.headings]
    if sorted(given) != sorted(heading.anchor for heading in page.headings):
        problems.append(
            f"{page.source.path}:1: its {len(page.headings)} headings do not match the"
            f" {len(given)} of {original.source.path}, whose anchors are:"
            f" {', '.join(given) or 'none'}"
        )


def _pop_explicit_anchor(inline: Token) -> str | None:
    """Removes `{#anchor}` from the end of a heading, and returns the anchor."""
    last = (inline.children or [inline])[-1]
    found = _EXPLICIT.search(last.content)
    if last.type != "text" or found is None:
        return None
    last.content = last.content[: found.start()]
    return found[1]


def _unique(stem: str, taken: set[str]) -> str:
    anchor = stem
    count = 0
    while anchor in taken:
        count += 1
        anchor = f"{stem}-{count}"
    return anchor


def _slug(text: str) -> str:
    words = re.sub(r"[^\w\s-]", "", unaccented(text).lower()).split()
    return "-".join(words).lstrip("-") or "section"
