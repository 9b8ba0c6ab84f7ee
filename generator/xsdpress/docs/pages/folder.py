"""Finds the prose pages of a schema in each language, and tells which need a translator."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from ...errors import InputError
from ...runtime.language import closest
from ...textfile import UnreadableText
from ..model.urls import ELEMENTS, FIXED_PAGES
from .source import PageSource, read_source


class PageFolder:
    """The `pages` folder of one schema. What is wrong in it is added to `problems`."""

    def __init__(
        self, folder: Path, own_language: str, languages: tuple[str, ...], problems: list[str]
    ) -> None:
        self._path = folder / "pages"
        self._problems = problems
        options = [closest(own_language, languages) or own_language, languages[0]]
        #: That of the originals.
        self.language = next((tag for tag in options if (self._path / tag).is_dir()), options[0])
        sources = self._sources(self.language)
        for path in sorted([*self._path.glob("*.md"), *self._path.glob("*/*/*.md")]):
            cause = f"a page goes directly in a language's folder, such as {self.language}"
            problems.append(f"{path}:1: {cause}")
        order = sorted(sources, key=lambda s: (sources[s].order is None, sources[s].order, s))
        #: By slug, in the order of the menu.
        self.originals = {slug: sources[slug] for slug in order}
        self._translations = {tag: self._sources(tag) for tag in languages if tag != self.language}

    def orphans(self) -> Iterator[str]:
        """Reports each translation that has no original."""
        for translations in self._translations.values():
            for slug, source in translations.items():
                if slug not in self.originals:
                    missing = self._path / self.language / source.path.name
                    yield f"{source.path}:1: it translates no page: {missing} is missing"

    def translation(self, slug: str, language: str) -> PageSource | None:
        """The translation of a page, unless it is missing or stale."""
        source = self._translations.get(language, {}).get(slug)
        if source and source.translates == self.originals[slug].fingerprint:
            return source
        return None

    def untranslated(self) -> Iterator[str]:
        """Says what to do about each translation that is missing or stale."""
        for language, translations in self._translations.items():
            for slug, original in self.originals.items():
                if self.translation(slug, language):
                    continue
                if source := translations.get(slug):
                    place = f"{source.path}:{source.translates_line}"
                    report = f"{place}: stale translation of {original.path}. Update it, then put"
                else:
                    path = self._path / language / original.path.name
                    report = f"{path}:1: missing translation of {original.path}. Write it, with"
                yield f"{report} `source: {original.fingerprint}` in its front matter"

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
                found[path.stem] = read_source(path, self._problems)
            except UnreadableText:
                raise
            except InputError as error:
                self._problems.append(str(error))
        return found
