"""Works out a page's side menu, which unfolds only along the way to that page."""

from __future__ import annotations

from typing import NamedTuple

from ...runtime.language import Translator
from ..model import urls
from ..model.reference import FieldDoc, Reference
from ..pages.page import ProsePage

_MOST, _DEEPEST = 40, 12


class MenuItem(NamedTuple):
    """One link of the side menu."""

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
    """Returns the menu's groups, each with its heading. `trail` leads to the page `here`."""

    def item(title: str, page: str, language: str | None = None) -> MenuItem:
        return MenuItem(title, page, is_current=page == here, language=language)

    guide = [item(t("Overview"), urls.OVERVIEW)]
    guide += (item(page.source.title, page.slug, page.language) for page in pages)
    lookup = [item(t("All sections"), urls.STRUCTURE)]
    if reference.other_elements:
        lookup.append(item(t("Global elements"), urls.ELEMENTS))
    lookup += [
        item(t("Code lists and data types"), urls.DATA_TYPES),
        item(t("Validation"), urls.VALIDATION),
        item(t("Samples and downloads"), urls.SAMPLES),
    ]
    documents = []
    for index, root in enumerate(reference.roots):
        is_on_trail = trail[:1] == (root,)
        if index < _MOST or is_on_trail:
            page = root.target.page
            documents.append(MenuItem(root.name, page, is_name=True, is_current=page == here))
            if is_on_trail or len(reference.roots) == 1:
                documents += _submenu(root, 1, here, trail)
    groups = [(t("Guide"), guide), (t("Reference"), lookup), (t("Documents"), documents)]
    return [(title, items) for title, items in groups if items]


def _submenu(
    parent: FieldDoc, depth: int, here: str, trail: tuple[FieldDoc, ...]
) -> list[MenuItem]:
    """Lists the sections inside `parent`, and unfolds the one that is on the trail."""
    if depth > _DEEPEST:
        return []
    children = _child_sections(parent)
    step = trail[depth] if depth < len(trail) else None
    if step and step.name in children:
        children[step.name] = step
    items = []
    for index, child in enumerate(children.values()):
        if child.section and (index < _MOST or child is step):
            page = child.section.target.page
            is_current = child is step and page == here
            items.append(MenuItem(child.name, page, depth, is_name=True, is_current=is_current))
            if child is step:
                items += _submenu(child, depth + 1, here, trail)
    return items


def _child_sections(parent: FieldDoc) -> dict[str, FieldDoc]:
    """The children that have elements inside, by name: the branches of a choice may repeat one."""
    if parent.section is None:
        return {}
    children = [one for child in parent.section.children for one in child.candidates]
    return {child.name: child for child in children if child.section and child.section.content}
