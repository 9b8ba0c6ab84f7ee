"""Puts a schema's texts, phrases and links into Markdown, for one file of one language."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial

from ...runtime.language import Text
from ...runtime.schema.phrases import Literal, Phrase
from ..model.blocks import blocks
from ..model.descriptions import Describer, first_sentence
from ..model.reference import FieldDoc, TypeDoc
from ..model.urls import DATA_TYPES, VALIDATION, Target, slug
from ..rendering import format_phrase
from . import escaping
from .blocks import block_markdown, cell_text


def anchor(target: Target) -> str:
    """Several of the site's pages share a file here, and GitHub lowers the case of anchors."""
    page = target.page.rpartition("/")[2]
    if page not in (VALIDATION, DATA_TYPES):
        name = target.anchor.replace("@", "At/")
        return f"{page}--{slug(name)}" if name else page
    return target.anchor.lower()


def _expression(pattern: str) -> str:
    # Jekyll allows no fold-out in a table's cell.
    return f" <sub>{escaping.code(pattern)}</sub>"


class MarkdownFormatter:
    """Writes Markdown for one guide at a time, noting which texts in it are untranslated."""

    def __init__(self, describer: Describer, files: Mapping[str, str], to_samples: str) -> None:
        """`files` has the guide that holds each of the site's pages, where their names differ."""
        self.describer = describer
        self.language = describer.t.language
        self._files = files
        self._to_samples = to_samples
        self._labels = {one.id: one.label for one in describer.reference.schema.classifications}
        self.file = ""
        #: The languages of the untranslated texts in the current file.
        self.marks: set[str] = set()

    def start(self, file: str) -> None:
        self.file, self.marks = file, set()

    def href(self, target: Target) -> str:
        if target.page.startswith("sample."):
            return self._files[target.page]
        file = self._files.get(target.page, target.page)
        place = f"#{anchor(target)}" if target.anchor or target.page in self._files else ""
        return place if file == self.file and place else f"{file}.md{place}"

    def sample(self, file: str) -> str:
        return escaping.address(self._to_samples + file)

    def link(self, name: str, target: Target) -> str:
        return f"[{escaping.code(name)}]({self.href(target)})"

    def heading(self, one: FieldDoc | TypeDoc) -> str:
        """The XML name, with the label if there is one."""
        name = one.name if isinstance(one, FieldDoc) else one.title
        return escaping.inline(" · ".join(filter(None, [name, self.describer.label(one)])))

    def links(self, fields: Iterable[FieldDoc], most: int = 12) -> str:
        found = list(fields)
        shown = ", ".join(
            self.link(field_doc.short_path, field_doc.target) for field_doc in found[:most]
        )
        if len(found) <= most:
            return shown
        return self.describer.t("{names} and {count} more", names=shown, count=len(found) - most)

    def phrase(self, phrase: Phrase | Literal) -> str:
        return format_phrase(phrase, escaping.inline, escaping.code, self.link, _expression)

    def _marked(self, text: Text, written: str) -> str:
        _, language, untranslated = text.wording(self.language)
        if not untranslated:
            return written
        self.marks.add(language)
        tag = escaping.inline(language).replace('"', "")
        return f'<span lang="{tag}">{written}</span> <sup>{tag}</sup>'

    def cell(self, text: Text) -> str:
        return self._marked(text, cell_text(text.get(self.language)))

    def brief(self, text: Text) -> str:
        return self._marked(text, escaping.linked(first_sentence(text.get(self.language))))

    def paragraphs(self, text: Text, between: str = "\n\n") -> str:
        paragraphs = text.get(self.language).split("\n\n")
        found = (block for paragraph in paragraphs for block in blocks(paragraph))
        if "\n" not in between:
            return self.cell(text)
        written = (block_markdown(block, partial(self._marked, text)) for block in found)
        return between.join(one.replace("\n", between[1:]) for one in written)

    def plain(self, text: Text, most: int) -> str:
        """For a code block, where nothing is markup."""
        content, language, untranslated = text.wording(self.language)
        sentence = first_sentence(content, most)
        if not untranslated:
            return sentence
        self.marks.add(language)
        return f"{sentence} ({language})"

    def label(self, classification: str) -> str:
        return self._labels[classification].get(self.language)

    def labels(self, classifications: Iterable[str]) -> str:
        return " / ".join(escaping.inline(self.label(one)) for one in classifications)
