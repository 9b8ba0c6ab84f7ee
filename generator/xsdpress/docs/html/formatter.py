"""Puts a schema's texts, phrases and links into HTML, in one language."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from html import escape
from urllib.parse import quote

from markupsafe import Markup

from ...runtime.language import Text
from ...runtime.schema.phrases import Literal, Phrase
from ..model.blocks import blocks
from ..model.descriptions import Describer, first_sentence
from ..model.reference import FieldDoc, TypeDoc
from ..model.urls import Target
from ..rendering import format_phrase
from .blocks import block_html, running_text

#: In a page that has untranslated text.
UNTRANSLATED = '<abbr class="foreign"'
_TONES = 6


def href(target: Target) -> str:
    """All the pages of a schema share a folder."""
    address = f"{target.page}.html"
    if target.path:
        address += f"?path={quote(target.path, safe='/:')}"
        if target.schema:
            address += f"&in={target.schema}"
    if target.anchor:
        address += f"#{target.anchor}"
    return address


def _code(text: str) -> str:
    return f"<code>{escape(text)}</code>"


class HtmlFormatter:
    """Writes escaped HTML, marking the texts that are untranslated."""

    def __init__(self, describer: Describer) -> None:
        self._describer = describer
        self._t = describer.t
        self._language = describer.t.language
        self._classifications = describer.reference.schema.classifications
        self.phrase = cache(self._phrase)
        self.badge = cache(self._badge)

    def _marked(self, text: Text, written: str, *, with_mark: bool = True) -> str:
        """Adds to some HTML of `text` its language, if it is untranslated."""
        _, language, untranslated = text.wording(self._language)
        if not untranslated:
            return written
        t = self._t
        tag, title = escape(language), escape(t("untranslated"))
        mark = f' {UNTRANSLATED} title="{title}">{tag}</abbr>' if with_mark else ""
        return f'<span lang="{tag}">{written}</span>{mark}'

    def line(self, text: Text) -> Markup:
        """The whole text, for a place that takes no blocks and no links."""
        return Markup(self._marked(text, escape(text.get(self._language)).replace("\n", "<br>")))

    def cell(self, text: Text) -> Markup:
        """The whole text, with no paragraph around a single line."""
        content = text.get(self._language)
        if "\n" in content:
            return self.paragraphs(text)
        return Markup(self._marked(text, running_text(content)))

    def brief(self, text: Text, most: int = 160) -> Markup:
        return Markup(self._marked(text, escape(first_sentence(text.get(self._language), most))))

    def paragraphs(self, text: Text, end: int | None = None, start: int = 0) -> Markup:
        content, language, untranslated = text.wording(self._language)
        paragraphs = content.split("\n\n")[start:end] if text else []
        found = [block for paragraph in paragraphs for block in blocks(paragraph)]
        last = max((index for index, one in enumerate(found) if isinstance(one, str)), default=None)
        attribute = f' lang="{escape(language)}"' if untranslated else ""
        written = []
        for index, block in enumerate(found):
            html = block_html(block)
            if isinstance(block, str):
                written.append(f"<p>{self._marked(text, html, with_mark=index == last)}</p>")
            else:
                written.append(f'<div class="structured"{attribute}>{html}</div>')
        return Markup("".join(written))

    def description(self, texts: list[Text]) -> Markup:
        """What stands under a section's heading: the main text, then any other."""
        parts = zip(("lead", "about"), texts, strict=False)
        return Markup(
            "".join(f'<div class="{kind}">{self.paragraphs(text)}</div>' for kind, text in parts)
        )

    def label(self, one: FieldDoc | TypeDoc) -> Markup:
        """The label, after a space, to follow an XML name."""
        label = self._describer.label(one)
        return Markup(f' <span class="label">{escape(label)}</span>' if label else "")

    def _phrase(self, phrase: Phrase | Literal) -> Markup:
        return Markup(format_phrase(phrase, escape, _code, self.link, self._fold_out))

    def _fold_out(self, pattern: str) -> str:
        t = self._t
        summary = f"<summary>{escape(t('Exact pattern'))}</summary>"
        return f' <details class="pattern">{summary}{_code(pattern)}</details>'

    def link(self, name: str, target: Target) -> Markup:
        return Markup(f'<a href="{escape(href(target))}">{_code(name)}</a>')

    def links(self, fields: Iterable[FieldDoc]) -> Markup:
        return Markup(", ".join(self.link(one.short_path, one.target) for one in fields))

    def _badge(self, classification: str) -> Markup:
        index, found = next(
            p for p in enumerate(self._classifications) if p[1].id == classification
        )
        label = self._marked(found.label, escape(found.label.get(self._language)), with_mark=False)
        return Markup(f'<span class="badge tone-{index % _TONES}">{label}</span>')

    def path(self, path: str) -> Markup:
        """Breaks, when it must, between steps."""
        return Markup(escape(path).replace("/", "<wbr>/").removeprefix("<wbr>"))
