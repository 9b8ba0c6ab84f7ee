"""Colours code. XML is on every field, so it has a quick tokeniser of its own that can link."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from html import escape
from typing import NamedTuple

from markupsafe import Markup

_MARKUP = re.compile(
    r"""(?P<aside><!--.*?-->|<\?.*?\?>)|<!\[CDATA\[.*?\]\]>
    |(?P<open></?)(?P<name>[^\s<>/!]+)(?P<rest>(?:[^<>"']|"[^"]*"|'[^']*')*?)(?P<close>/?>)""",
    re.S | re.X,
)
_ATTRIBUTE = re.compile(r"""([^\s=]+)(\s*=\s*)("[^"]*"|'[^']*')""")


class Annotation(NamedTuple):
    """What a start tag leads to. Its attributes go by local name."""

    href: str | None
    attributes: dict[str, str]
    note: str


def _word(kind: str, text: str, href: str | None = None) -> str:
    if href:
        return f'<a class="{kind}" href="{escape(href)}">{escape(text)}</a>'
    return "\n".join(f'<span class="{kind}">{escape(line)}</span>' for line in text.split("\n"))


def _attributes(rest: str, links: dict[str, str]) -> str:
    written = []
    for index, part in enumerate(_ATTRIBUTE.split(rest)):
        if index % 4 == 1:
            written.append(_word("na", part, links.get(part.rpartition(":")[2])))
        else:
            written.append(_word("s", part) if index % 4 == 3 else escape(part))
    return "".join(written)


def _pieces(xml: str, annotate: Callable[[], Annotation] | None) -> Iterator[tuple[str, str]]:
    position, plain = 0, Annotation(None, {}, "")
    for found in _MARKUP.finditer(xml):
        yield escape(xml[position : found.start()]), ""
        position = found.end()
        if not found["name"]:
            yield _word("c", found[0]) if found["aside"] else escape(found[0]), ""
            continue
        href, links, note = annotate() if annotate and found["open"] == "<" else plain
        start, end = escape(found["open"]), escape(found["close"])
        if href or found["rest"]:
            name = _word("nt", found["name"], href)
            yield _word("nt", found["open"]) + name, note
            yield _attributes(found["rest"], links) + _word("nt", found["close"]), ""
        else:
            yield f'<span class="nt">{start}{escape(found["name"])}{end}</span>', ""
    yield escape(xml[position:]), ""


@lru_cache(maxsize=8192)
def xml(text: str) -> Markup:
    return Markup("".join(piece for piece, _ in _pieces(text, None)))


def annotated_lines(
    text: str, annotate: Callable[[], Annotation]
) -> Iterator[tuple[Markup, Markup]]:
    """Each line, and the note on its first tag. `annotate` is called once for each element."""
    line, first_note = "", ""
    for piece, note in _pieces(text, annotate):
        first_note = first_note or note
        start, *others = piece.split("\n")
        line += start
        for other in others:
            yield Markup(line), Markup(first_note)
            line, first_note = other, ""
    if line:
        yield Markup(line), Markup(first_note)


def code(text: str, language: str) -> Markup:
    if language in ("xml", "xsd"):
        return xml(text)
    if language in ("", "text"):
        return Markup(escape(text))
    from pygments import highlight
    from pygments.formatters.html import HtmlFormatter
    from pygments.lexers import get_lexer_by_name
    from pygments.util import ClassNotFound

    try:
        lexer = get_lexer_by_name(language)
    except ClassNotFound:
        return Markup(escape(text))
    return Markup(highlight(text, lexer, HtmlFormatter(nowrap=True)).rstrip("\n"))
