"""Works out a page's side menu, which unfolds only along the way to that page.

A shared section has no one way to it. There `templates/site/navigation.js` follows the reader's.
"""

from __future__ import annotations

from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from ..model import urls
from ..model.descriptions import Describer
from ..model.reference import FieldDoc, path_of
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
    label: str = ""
    #: For the link to carry, if the page is that of a shared section.
    path: str = ""
    schema: str = ""


def menu(
    describer: Describer,
    pages: list[ProsePage],
    here: str,
    trail: tuple[FieldDoc, ...],
) -> list[tuple[str, list[MenuItem]]]:
    """Returns the menu's groups, each with its heading. `trail` leads to the page `here`."""
    reference, t = describer.reference, describer.t

    def item(title: str, page: str, language: str | None = None) -> MenuItem:
        return MenuItem(title, page, is_current=page == here, language=language)

    guide = [item(t("Overview"), urls.OVERVIEW)]
    guide += (item(page.source.title, page.slug, page.language) for page in pages)
    lookup = [item(t("All sections"), urls.STRUCTURE)]
    if reference.other_elements:
        lookup.append(item(t("Global elements"), urls.ELEMENTS))
    lookup.append(item(t("Code lists and data types"), urls.DATA_TYPES))
    if not reference.is_common:
        lookup.append(item(t("Validation"), urls.VALIDATION))
        lookup.append(item(t("Samples and downloads"), urls.SAMPLES))
    documents = []
    roots = reference.roots[:_MOST]
    if trail and trail[0] not in roots and trail[0] in reference.roots:
        roots.append(trail[0])
    for root in roots:
        link = item(root.name, root.target.page)
        documents.append(link._replace(is_name=True, label=describer.label(root)))
        if trail[:1] == (root,) or len(reference.roots) == 1:
            documents += _submenu(describer, (root,), here, trail)
    groups = [(t("Guide"), guide), (t("Reference"), lookup), (t("Documents"), documents)]
    return [(title, items) for title, items in groups if items]


def _submenu(
    describer: Describer, above: tuple[FieldDoc, ...], here: str, trail: tuple[FieldDoc, ...]
) -> list[MenuItem]:
    """Lists the sections inside the last field `above`, and unfolds the one on the trail."""
    depth = len(above)
    if depth > _DEEPEST:
        return []
    children = _child_sections(above[-1])
    step = trail[depth] if depth < len(trail) else None
    shown = dict(islice(children.items(), _MOST))
    if step and step.name in children:
        shown[step.name] = step
    items = []
    for child in shown.values():
        if child.section:
            target = child.section.target_at(path_of((*above, child)))
            item = MenuItem(
                child.name,
                target.page,
                depth,
                is_name=True,
                is_current=child is step and target.page == here,
                label=describer.label(child),
                path=target.path,
                schema=target.schema,
            )
            items.append(item)
            if child is step:
                items += _submenu(describer, (*above, child), here, trail)
    return items


@lru_cache(maxsize=4 * _DEEPEST)  # Neighbouring pages have the same parents.
def _child_sections(parent: FieldDoc) -> dict[str, FieldDoc]:
    """The children that have elements inside, by name: the branches of a choice may repeat one."""
    if parent.section is None:
        return {}
    children = [one for child in parent.section.children for one in child.candidates]
    return {child.name: child for child in children if child.section and child.section.content}
