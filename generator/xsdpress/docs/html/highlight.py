"""Colours code. XML is on every field, so it has a quick tokeniser of its own that can link."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from html import escape
from typing import NamedTuple, TypeAlias

from markupsafe import Markup

from ...runtime.language import Text

Note: TypeAlias = Text | None
_MARKUP = re.compile(
    r"""(?P<comment><!--.*?-->|<\?.*?\?>)|<!\[CDATA\[.*?\]\]>
    |(?P<open></?)(?P<name>[^\s<>/!]+)(?P<rest>(?:[^<>"']|"[^"]*"|'[^']*')*?)(?P<close>/?>)""",
    re.S | re.X,
)
_ATTRIBUTE = re.compile(r"""([^\s=]+)(\s*=\s*)("[^"]*"|'[^']*')""")
_BETWEEN_TAGS = re.compile(r'(?<=>)</span>(\n *)<span class="nt">')


class Annotation(NamedTuple):
    """What a start tag leads to. Its attributes go by local name."""

    href: str | None
    attributes: dict[str, str]
    note: Note


@lru_cache(maxsize=8192)
def _token(kind: str, text: str, href: str | None = None) -> str:
    """Wraps text in a link or a span. `kind` is the CSS class that Pygments would use."""
    if href:
        return f'<a class="{kind}" href="{escape(href)}">{escape(text)}</a>'
    return "\n".join(f'<span class="{kind}">{escape(line)}</span>' for line in text.split("\n"))


def _attributes(rest: str, links: dict[str, str]) -> str:
    written = []
    # The split goes in fours: other text, a name, an equals sign and a value.
    for index, part in enumerate(_ATTRIBUTE.split(rest)):
        if index % 4 == 1:
            written.append(_token("na", part, links.get(part.rpartition(":")[2])))
        elif index % 4 == 3:
            written.append(_token("s", part))
        else:
            written.append(escape(part))
    return "".join(written)


def _pieces(xml: str, annotate: Callable[[], Annotation] | None) -> Iterator[tuple[str, Note]]:
    """Yields the highlighted HTML piece by piece, each start tag with its note."""
    position = 0
    plain = Annotation(None, {}, None)
    for found in _MARKUP.finditer(xml):
        before = escape(xml[position : found.start()])
        position = found.end()
        comment, start, name, rest, end = found.groups()
        if not name:
            yield before + (_token("c", comment) if comment else escape(found[0])), None
            continue
        href, links, note = annotate() if annotate and start == "<" else plain
        name = _token("nt", name, href) if href else escape(name)
        start = "&lt;" + start[1:]
        if "\n" in rest:  # A listing is cut into lines, and no span may cross them.
            name += f'</span>{_attributes(rest, links)}<span class="nt">'
        elif rest:
            name += _attributes(rest, links)
        yield before, None
        yield f'<span class="nt">{start}{name}{end}</span>', note
    yield escape(xml[position:]), None


@lru_cache(maxsize=65536)
def xml(text: str) -> Markup:
    """Highlights XML. Tags on successive lines share a span, to keep pages small."""
    html = "".join([piece for piece, _ in _pieces(text, None)])
    return Markup(_BETWEEN_TAGS.sub(r"\1", html))


def annotated_lines(text: str, annotate: Callable[[], Annotation]) -> Iterator[tuple[Markup, Note]]:
    """Each line, and the note on its first tag. `annotate` is called once for each element."""
    line, first_note = "", None
    for piece, note in _pieces(text, annotate):
        first_note = first_note or note
        start, *others = piece.split("\n")
        line += start
        for other in others:
            yield Markup(line), first_note
            line, first_note = other, None
    if line:
        yield Markup(line), first_note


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
