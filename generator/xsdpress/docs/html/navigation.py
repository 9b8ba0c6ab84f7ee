"""Works out a page's side menu, which unfolds only along the way to that page."""

from __future__ import annotations

from typing import NamedTuple

from ...runtime.language import Translator
from ..model import urls
from ..model.reference import FieldDoc, Reference
from ..pages.page import ProsePage

_MOST, _DEEPEST = 40, 12


class MenuItem(NamedTuple):
    title: str
    page: str
    depth: int = 0
    #: An element's name, not words.
    is_name: bool = False
    is_current: bool = False
    language: str | None = None


def menu(
    reference: Reference,
    pages: list[ProsePage],
    t: Translator,
    here: str,
    trail: tuple[FieldDoc, ...],
) -> list[tuple[str, list[MenuItem]]]:
    def stop(title: str, page: str, language: str | None = None) -> MenuItem:
        return MenuItem(title, page, is_current=page == here, language=language)

    def inside(entry: FieldDoc, depth: int) -> list[MenuItem]:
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
                stops.append(
                    MenuItem(child.name, page, depth, True, child is step and page == here)
                )
                stops += inside(child, depth + 1) if child is step else []
        return stops

    documents = []
    for index, root in enumerate(reference.roots):
        is_here = trail[:1] == (root,)
        if index < _MOST or is_here:
            documents.append(
                MenuItem(root.name, root.target.page, 0, True, root.target.page == here)
            )
            documents += inside(root, 1) if is_here or len(reference.roots) == 1 else []
    guide = [stop(t("Overview"), urls.OVERVIEW)]
    guide += (stop(page.source.title, page.slug, page.language) for page in pages)
    lookup = [
        stop(t("All sections"), urls.STRUCTURE),
        *([stop(t("Global elements"), urls.ELEMENTS)] if reference.other_elements else []),
        stop(t("Code lists and data types"), urls.DATA_TYPES),
        stop(t("Validation"), urls.VALIDATION),
        stop(t("Samples and downloads"), urls.SAMPLES),
    ]
    groups = [(t("Guide"), guide), (t("Reference"), lookup), (t("Documents"), documents)]
    return [(title, stops) for title, stops in groups if stops]
