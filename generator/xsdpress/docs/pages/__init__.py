"""Reads the prose pages of each standard, and finds where they have drifted from it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

from ..model.reference import Reference
from ..model.urls import FIXED_PAGES
from .folder import PageFolder
from .markup import anchor_headings, parser
from .page import PageLink, ProsePage
from .resolver import PageResolver
from .source import PageSource
from .spelling import did_you_mean


@dataclass
class Prose:
    """The prose pages of a project, and what is wrong with them."""

    #: By the standard's name, then by language, in order. A page stands in for its translation
    #: when that is missing or stale, and so may be in another language.
    pages: dict[str, dict[str, list[ProsePage]]] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)
    untranslated: list[str] = field(default_factory=list)


def read_prose(references: Sequence[Reference], languages: tuple[str, ...]) -> Prose:
    prose = Prose()
    for reference in references:
        config = reference.schema_context.config
        folder = PageFolder(config.folder, reference.schema.language, languages, prose.problems)
        prose.pages[config.name] = _pages(folder, reference, languages, prose.problems)
        prose.problems += folder.orphans()
        prose.untranslated += folder.untranslated()
    _check_links(prose)
    return prose


def _pages(
    folder: PageFolder, reference: Reference, languages: tuple[str, ...], problems: list[str]
) -> dict[str, list[ProsePage]]:
    """Parses the pages of one schema, by language."""
    resolver = PageResolver(reference, problems)

    def parsed(
        slug: str, language: str, source: PageSource, original: ProsePage | None
    ) -> ProsePage:
        tokens = parser().parse(source.body)
        page = ProsePage(slug=slug, language=language, source=source, tokens=tokens)
        resolver.resolve(page)
        anchor_headings(page, original, problems)
        return page

    originals = [parsed(slug, folder.language, one, None) for slug, one in folder.originals.items()]
    by_language: dict[str, list[ProsePage]] = {language: [] for language in languages}
    for language, pages in by_language.items():
        for original in originals:
            source = folder.translation(original.slug, language)
            pages.append(parsed(original.slug, language, source, original) if source else original)
    return by_language


def _check_links(prose: Prose) -> None:
    """Reports broken links between pages. Every language has the anchors of the original."""
    anchors: dict[str, dict[str, set[str]]] = {}
    pages: dict[Path, ProsePage] = {}
    for name, by_language in prose.pages.items():
        anchors[name] = {slug: set() for slug in FIXED_PAGES}
        for page in chain.from_iterable(by_language.values()):
            anchors[name].setdefault(page.slug, {heading.anchor for heading in page.headings})
            pages[page.source.path] = page
    for page in pages.values():
        broken = set()
        for link in page.links:
            known = anchors.get(link.standard, {})
            if link.slug not in known:
                cause = f"there is no such page{did_you_mean(link.slug, known)}"
            elif link.anchor and link.anchor not in known[link.slug]:
                cause = f"the page has no such heading{did_you_mean(link.anchor, known[link.slug])}"
            else:
                continue
            broken.add(link)
            prose.problems.append(
                f"{page.source.path}:{link.line}: broken link {link.written}: {cause}"
            )
        _mark_broken(page, broken)


def _mark_broken(page: ProsePage, links: set[PageLink]) -> None:
    for block in page.tokens:
        for token in block.children or ():
            if token.meta.get("link") in links:
                token.meta["broken"] = True
