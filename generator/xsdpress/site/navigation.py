"""Works out a page's side menu, which unfolds only along the way to that page."""

from __future__ import annotations

from typing import NamedTuple

from ..pages.page import Page
from ..reference import addresses
from ..reference.view import Entry, Reference
from ..runtime.language import Translator

_MOST, _DEEPEST = 40, 12


class Stop(NamedTuple):
    title: str
    page: str
    depth: int = 0
    #: An element's name, not words.
    is_name: bool = False
    is_current: bool = False
    language: str | None = None


def menu(
    reference: Reference, pages: list[Page], t: Translator, here: str, trail: tuple[Entry, ...]
) -> list[tuple[str, list[Stop]]]:
    def stop(title: str, page: str, language: str | None = None) -> Stop:
        return Stop(title, page, is_current=page == here, language=language)

    def inside(entry: Entry, depth: int) -> list[Stop]:
        stops = []
        fields = entry.section.children if entry.section and depth <= _DEEPEST else []
        children = [one for field in fields for one in field.candidates]
        step = trail[depth] if depth < len(trail) else None
        # The branches of a choice may repeat a name.
        by_name = {c.name: c for c in children if c.section and c.section.content}
        sections = [step if step and step.name == name else c for name, c in by_name.items()]
        for index, child in enumerate(sections):
            if child.section and (index < _MOST or child is step):
                page = child.section.target.page
                stops.append(Stop(child.name, page, depth, True, child is step and page == here))
                stops += inside(child, depth + 1) if child is step else []
        return stops

    documents = []
    for index, root in enumerate(reference.roots):
        is_here = trail[:1] == (root,)
        if index < _MOST or is_here:
            documents.append(Stop(root.name, root.target.page, 0, True, root.target.page == here))
            documents += inside(root, 1) if is_here or len(reference.roots) == 1 else []
    guide = [stop(t("Overview"), addresses.OVERVIEW)]
    guide += (stop(page.source.title, page.slug, page.language) for page in pages)
    lookup = [
        stop(t("All sections"), addresses.STRUCTURE),
        *([stop(t("Global elements"), addresses.ELEMENTS)] if reference.other_elements else []),
        stop(t("Code lists and data types"), addresses.DATA_TYPES),
        stop(t("Validation"), addresses.VALIDATION),
        stop(t("Samples and downloads"), addresses.SAMPLES),
    ]
    groups = [(t("Guide"), guide), (t("Reference"), lookup), (t("Documents"), documents)]
    return [(title, stops) for title, stops in groups if stops]
