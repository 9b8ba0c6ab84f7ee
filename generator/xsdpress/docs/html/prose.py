"""Renders a parsed prose page as HTML."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import escape
from typing import Any

from markdown_it.renderer import RendererHTML
from markdown_it.token import Token
from markupsafe import Markup

from ..pages.markup import parser, plain_text
from ..pages.page import Embed, ProsePage
from . import highlight
from .formatter import href


class _Renderer(RendererHTML):
    """Adds embeds, highlighting and resolved links. Each method renders the token of its name."""

    def embed(self, tokens: Sequence[Token], idx: int, options: Any, env: Any) -> str:
        found = tokens[idx].meta.get("embed")
        return env["embed"](found) if found else f"<p>::: {escape(tokens[idx].info)}</p>\n"

    def fence(self, tokens: Sequence[Token], idx: int, options: Any, env: Any) -> str:
        code = highlight.code(tokens[idx].content.rstrip("\n"), tokens[idx].info)
        return f'<div class="code"><pre tabindex="0"><code>{code}</code></pre></div>\n'

    code_block = fence

    def link_open(self, tokens: Sequence[Token], idx: int, options: Any, env: Any) -> str:
        meta = tokens[idx].meta
        if meta.get("broken"):
            return "<a>"
        folder = f"../{meta['standard']}/" if "standard" in meta else ""
        address = folder + href(meta["target"]) if "target" in meta else tokens[idx].attrs["href"]
        return f'<a href="{escape(str(address))}">'

    def image(self, tokens: Sequence[Token], idx: int, options: Any, env: Any) -> str:
        text, file = escape(plain_text(tokens[idx])), tokens[idx].meta.get("file")
        return f'<img src="{file}" alt="{text}">' if file else text

    def table_open(self, tokens: Sequence[Token], idx: int, options: Any, env: Any) -> str:
        return '<div class="scroll" tabindex="0"><table>\n'

    def table_close(self, tokens: Sequence[Token], idx: int, options: Any, env: Any) -> str:
        return "</table></div>\n"


def prose_html(page: ProsePage, embed: Callable[[Embed], str]) -> Markup:
    return Markup(_Renderer().render(page.tokens, parser().options, {"embed": embed}))
