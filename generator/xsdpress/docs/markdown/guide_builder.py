"""Writes the guides of one schema in one language."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial

from jinja2 import Environment

from ...runtime.language import Translator
from ..languages import language_of
from ..model import urls, validation_summary
from ..model.descriptions import Describer, first_sentence
from ..model.reference import FieldDoc, Reference, TypeDoc
from ..model.tree import unfold
from ..pages.page import Embed, ProsePage
from ..rendering import schema_values, template_values
from . import escaping, tables
from .chapters import Chapter
from .formatter import MarkdownFormatter, anchor
from .prose import ProseWriter

#: Past this, the cardinality table lists only the top of each document.
_MOST_COUNTED = 150


@dataclass(frozen=True)
class Guide:
    """One Markdown file, with the function that writes its body."""

    name: str
    title: str
    description: str
    write: Callable[[], str]
    #: The language of a prose page that stands in for its translation.
    stand_in: str | None = None
    chapter: Chapter | None = field(default=None, kw_only=True)


def frame(
    templates: Environment, t: Translator, guide: Guide, body: str, **values: object
) -> bytes:
    """Wraps a body in front matter, a title, notices and links to the neighbouring guides."""
    if language_of(t.language).direction == "rtl":
        body = escaping.left_to_right(body)
    unset = dict.fromkeys(("before", "after", "notice", "marks", "note"))
    text = templates.get_template("guides/frame.md.jinja").render(
        unset | values, t=t, md=escaping, guide=guide, body=body.strip()
    )
    return text.encode()


def guides_of_pages(reference: Reference, chapters: list[Chapter]) -> dict[str, str]:
    """Returns the guide that holds each page of the site that has no guide of the same name."""
    files = {section.target.page: urls.STRUCTURE for section in reference.own_sections}
    files |= {s.target.page: chapter.name for chapter in chapters for s in chapter.sections}
    elements = (*reference.roots, *reference.other_elements)
    files |= {field_doc.target.page: urls.STRUCTURE for field_doc in elements}
    return files | {one.target.page: urls.DATA_TYPES for one in reference.own_code_lists}


class GuideBuilder:
    """Lists the guides of one schema in one language, and renders each."""

    def __init__(
        self,
        templates: Environment,
        describer: Describer,
        chapters: list[Chapter],
        pages: list[ProsePage],
        common_guides: Mapping[str, str],
    ) -> None:
        self._templates = templates
        self._chapters = chapters
        self._pages = pages
        self._reference = reference = describer.reference
        self._t = describer.t
        name = reference.schema_context.config.name
        to_samples = f"../../../samples/{name}/" if name else "../../samples/"
        files = {**common_guides, **guides_of_pages(reference, chapters)}
        for sample in reference.schema_context.samples.documents:
            files[urls.sample_page(sample.file)] = escaping.address(to_samples + sample.file)
        self._formatter = MarkdownFormatter(describer, files, to_samples)
        self._context = schema_values(
            describer, md=escaping, formatter=self._formatter, tables=tables, anchor=anchor
        )
        self._parts = templates.get_template("guides/parts.md.jinja").make_module(self._context)
        self._guides = list(self._contents())

    def files(self, note: str | None) -> Iterator[tuple[str, bytes]]:
        formatter, guides = self._formatter, self._guides
        for index, guide in enumerate(guides):
            formatter.start(guide.name)
            body, notice = guide.write(), self._reference.schema.notice
            framed = frame(
                self._templates,
                self._t,
                guide,
                body,
                before=guides[index - 1] if index else None,
                after=guides[index + 1] if index + 1 < len(guides) else None,
                notice=formatter.paragraphs(notice, "\n>\n> ") if notice else None,
                marks=sorted(formatter.marks),
                note=note,
            )
            yield f"{guide.name}.md", framed
        for page in self._pages:
            yield from page.images.items()

    def _render(self, name: str, **values: object) -> str:
        template = self._templates.get_template(f"guides/{name}.md.jinja")
        return template.render(self._context, parts=self._parts, **template_values(**values))

    def _contents(self) -> Iterator[Guide]:
        t, reference = self._t, self._reference
        title = reference.title.get(t.language)
        about = first_sentence(reference.schema.text.get(t.language))
        yield Guide(
            urls.OVERVIEW,
            title,
            about or t("Field guide to {title}.", title=title),
            lambda: self._render("overview", guides=self._guides[1:]),
        )
        writer = ProseWriter(self._formatter, self._embed)
        for page in self._pages:
            stand_in = page.language if page.language != t.language else None
            source = page.source
            yield Guide(
                page.slug, source.title, source.description, partial(writer.page, page), stand_in
            )
        about = t("The tree of each document, and its fields section by section.")
        yield Guide(urls.STRUCTURE, t("Structure"), about, self._structure)
        for chapter in self._chapters:
            yield self._chapter(chapter)
        about = t("The codes with their meanings, and the types that values have.")
        yield Guide(
            urls.DATA_TYPES,
            t("Code lists and data types"),
            about,
            partial(self._render, "data-types"),
        )
        if reference.is_common:
            return
        about = t("What validation ensures, how often fields occur, and the rules.")
        yield Guide(urls.VALIDATION, t("Validation"), about, self._validation)
        about = t("Valid documents to start from.")
        yield Guide(urls.SAMPLES, t("Samples"), about, partial(self._render, "samples"))

    def _tree(self, top: FieldDoc, wanted: Callable[[TypeDoc], bool]) -> str:
        return escaping.fenced(
            tables.tree_text(self._formatter, unfold(self._reference, top, wanted)), "text"
        )

    def _root_tree(self, root: FieldDoc) -> str:
        """Draws a document's tree, leaving folded what other chapters describe."""
        if not self._chapters:
            return self._tree(root, lambda section: True)
        for chapter in self._chapters:
            if chapter.head is root.section:
                return self._tree(root, chapter.sections.__contains__)
        return self._tree(root, lambda section: section is root.section)

    def _structure(self) -> str:
        trees = [(root, self._root_tree(root)) for root in self._reference.roots]
        return self._render(
            "structure",
            trees=trees,
            marks=set(re.findall(" ([→↻])(?: |$)", "".join(tree for _, tree in trees), re.M)),
            chapters=[guide for guide in self._guides if guide.chapter],
        )

    def _chapter(self, chapter: Chapter) -> Guide:
        t, head = self._t, chapter.head

        def write() -> str:
            tree = ""
            if head and head.uses and head.uses[0].parent:
                tree = self._tree(head.uses[0], chapter.sections.__contains__)
            return self._render("chapter", sections=chapter.sections, tree=tree)

        if head:
            about = first_sentence(head.text.get(t.language))
            about = about or t("The fields of {name}.", name=head.title)
            return Guide(chapter.name, head.title, about, write, chapter=chapter)
        title = t("Recurring types")
        if sum(one.head is None for one in self._chapters) > 1:
            title = t("Recurring types, from {name}", name=chapter.sections[0].title)
        about = t("Types that several sections use, described once.")
        return Guide(chapter.name, title, about, write, chapter=chapter)

    def _validation(self) -> str:
        reference = self._reference
        counted = validation_summary.counted(reference)
        is_cut = len(counted) > _MOST_COUNTED
        return self._render(
            "validation",
            summary=validation_summary.validation_summary(self._formatter.describer),
            counted=[e for e in counted if not is_cut or len(e.trail) <= 2],
            is_cut=is_cut,
            attributes=validation_summary.special_attributes(reference),
        )

    def _embed(self, embed: Embed) -> str:
        return self._render("embed", embed=embed)
