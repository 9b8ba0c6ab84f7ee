"""Shares the sections of a large schema out among files of a readable size."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..model.reference import Reference, TypeDoc

#: In fields. A schema of up to `ONE_FILE` has no chapters.
ONE_FILE, LARGEST, SMALLEST = 200, 130, 20


@dataclass(eq=False)
class Chapter:
    """The sections that share one file of the guides."""

    name: str
    #: The section that all its others are inside; None for a chapter of recurring types.
    head: TypeDoc | None
    sections: list[TypeDoc] = field(default_factory=list)


def _size(sections: list[TypeDoc]) -> int:
    return sum(len(section.attributes) + len(section.children) for section in sections)


def chapters(reference: Reference) -> list[Chapter]:
    """Splits the sections into chapters, keeping each with the only section that uses it."""
    sections = reference.own_sections
    if _size(sections) <= ONE_FILE:
        return []
    tops, children = _forest(sections)
    subtree: dict[TypeDoc, list[TypeDoc]] = {}
    for section in reversed(sections):
        subtree[section] = [section]
        for child in children[section]:
            subtree[section] += subtree[child]
    roots = {root.section for root in reference.roots}
    heads = [top for top in tops if top in roots or _size(subtree[top]) >= 2 * SMALLEST]
    recurring = [subtree[top] for top in tops if top not in heads]
    heads.sort(key=lambda top: top not in roots)
    found = []
    pending = heads[::-1]
    while pending:
        head = pending.pop()
        chapter = Chapter(head.target.page, head, [head])
        is_large = _size(subtree[head]) > LARGEST
        split_off = []
        for child in children[head]:
            if is_large and _size(subtree[child]) >= SMALLEST:
                split_off.append(child)
            else:
                chapter.sections += subtree[child]
        found.append(chapter)
        pending += reversed(split_off)
    return found + _pack(recurring)


def _forest(sections: list[TypeDoc]) -> tuple[list[TypeDoc], dict[TypeDoc, list[TypeDoc]]]:
    """Puts each section under its only user, if that comes earlier. Returns tops and children."""
    tops: list[TypeDoc] = []
    children: dict[TypeDoc, list[TypeDoc]] = {}
    for section in sections:
        users = {use.parent for use in section.uses} - {section}
        only_user = users.pop() if len(users) == 1 else None
        if only_user and only_user in children:
            children[only_user].append(section)
        else:
            tops.append(section)
        children[section] = []
    return tops, children


def _pack(subtrees: list[list[TypeDoc]]) -> list[Chapter]:
    """Fills chapters with the recurring types, in alphabetical order."""
    packed: list[Chapter] = []
    for subtree in sorted(subtrees, key=lambda sections: sections[0].title.casefold()):
        if not packed or _size(packed[-1].sections + subtree) > ONE_FILE:
            packed.append(Chapter(f"types.{len(packed) + 1}", None))
        packed[-1].sections += subtree
    return packed
