"""Reads the prose pages of each standard, and finds where they have drifted from it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path

from ...errors import InputError
from ...runtime.language import closest
from ...textfile import UnreadableText
from ..model.reference import Reference
from ..model.urls import ELEMENTS, FIXED_PAGES
from .markup import anchor_headings, parser
from .page import PageLink, ProsePage
from .resolver import PageResolver
from .source import PageSource, read_source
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
        prose.pages[reference.schema_context.config.name] = _Folder(
            reference, languages, prose
        ).read()
    _check_links(prose)
    return prose


class _Folder:
    """Reads the `pages` folder of one schema."""

    def __init__(self, reference: Reference, languages: tuple[str, ...], prose: Prose) -> None:
        self._path = reference.schema_context.config.folder / "pages"
        self._languages = languages
        self._prose = prose
        self._resolver = PageResolver(reference, prose.problems)
        own = reference.schema.language
        options = [closest(own, languages) or own, languages[0]]
        self._original = next((tag for tag in options if (self._path / tag).is_dir()), options[0])

    def read(self) -> dict[str, list[ProsePage]]:
        sources = self._sources(self._original)
        for path in sorted([*self._path.glob("*.md"), *self._path.glob("*/*/*.md")]):
            cause = f"a page goes directly in a language's folder, such as {self._original}"
            self._prose.problems.append(f"{path}:1: {cause}")
        order = sorted(sources, key=lambda s: (sources[s].order is None, sources[s].order, s))
        originals = [self._page(slug, self._original, sources[slug], None) for slug in order]
        by_language = {}
        for language in self._languages:
            if language == self._original:
                by_language[language] = originals
            else:
                by_language[language] = self._translations(language, originals)
        return by_language

    def _sources(self, language: str) -> dict[str, PageSource]:
        found: dict[str, PageSource] = {}
        folder: Path = self._path / language
        if not folder.is_dir():
            return found
        for path in sorted(folder.iterdir()):
            if path.suffix.lower() != ".md" or path.name.startswith("."):
                continue
            try:
                if not re.fullmatch(r"[a-z0-9][a-z0-9_-]*\.md", path.name):
                    raise InputError(path, "name a page with a-z, digits and -, then .md", 1)
                if path.stem in (*FIXED_PAGES, ELEMENTS):
                    raise InputError(path, "a generated page has this name: choose another", 1)
                found[path.stem] = read_source(path, self._prose.problems)
            except UnreadableText:
                raise
            except InputError as error:
                self._prose.problems.append(str(error))
        return found

    def _page(
        self, slug: str, language: str, source: PageSource, original: ProsePage | None
    ) -> ProsePage:
        page = ProsePage(
            slug=slug, language=language, source=source, tokens=parser().parse(source.body)
        )
        self._resolver.resolve(page)
        anchor_headings(page, original, self._prose.problems)
        return page

    def _translations(self, language: str, originals: list[ProsePage]) -> list[ProsePage]:
        sources = self._sources(language)
        shown = []
        for original in originals:
            source = sources.pop(original.slug, None)
            original_path = original.source.path
            fingerprint = original.source.fingerprint
            if source and source.translates == fingerprint:
                shown.append(self._page(original.slug, language, source, original))
                continue
            shown.append(original)
            if source is None:
                path = self._path / language / original_path.name
                report = f"{path}:1: missing translation of {original_path}. Write it, with"
            else:
                place = f"{source.path}:{source.translates_line}"
                report = f"{place}: stale translation of {original_path}. Update it, then put"
            self._prose.untranslated.append(f"{report} `source: {fingerprint}` in its front matter")
        for source in sources.values():
            missing = self._path / self._original / source.path.name
            self._prose.problems.append(
                f"{source.path}:1: it translates no page: {missing} is missing"
            )
        return shown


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
