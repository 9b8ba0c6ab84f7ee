"""Shares the sections of a large schema out among files of a readable size."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..model.reference import Reference, TypeDoc

#: In fields. A schema of up to `ONE_FILE` has no chapters.
ONE_FILE, LARGEST, SMALLEST = 200, 130, 20


@dataclass(eq=False)
class Chapter:
    name: str
    #: The section that all its others are inside; None for a chapter of recurring types.
    head: TypeDoc | None
    sections: list[TypeDoc] = field(default_factory=list)


def _size(sections: list[TypeDoc]) -> int:
    return sum(len(section.attributes) + len(section.children) for section in sections)


def chapters(reference: Reference) -> list[Chapter]:
    """A section goes with the only one that uses it. Those used by several are set apart."""
    if _size(reference.sections) <= ONE_FILE:
        return []
    position = {section: index for index, section in enumerate(reference.sections)}
    inner: dict[TypeDoc, list[TypeDoc]] = {section: [] for section in reference.sections}
    tops: list[TypeDoc] = []
    for section in reference.sections:
        users = {use.parent for use in section.uses} - {section}
        user = users.pop() if len(users) == 1 else None
        (inner[user] if user and position[user] < position[section] else tops).append(section)
    whole: dict[TypeDoc, list[TypeDoc]] = {}
    for section in reversed(reference.sections):
        whole[section] = [section, *(one for child in inner[section] for one in whole[child])]
    roots = {root.section for root in reference.roots}
    pending = [top for top in tops if top in roots or _size(whole[top]) >= 2 * SMALLEST]
    recurring = [top for top in tops if top not in pending]
    found = []
    pending.sort(key=lambda top: (top in roots, -position[top]))
    while pending:
        head = pending.pop()
        is_large = _size(whole[head]) > LARGEST
        apart = [one for one in inner[head] if is_large and _size(whole[one]) >= SMALLEST]
        kept = [one for child in inner[head] if child not in apart for one in whole[child]]
        found.append(Chapter(head.target.page, head, [head, *kept]))
        pending += reversed(apart)
    packed: list[Chapter] = []
    for top in sorted(recurring, key=lambda section: section.title.casefold()):
        if not packed or _size(packed[-1].sections + whole[top]) > ONE_FILE:
            packed.append(Chapter(f"types.{len(packed) + 1}", None))
        packed[-1].sections += whole[top]
    return found + packed
