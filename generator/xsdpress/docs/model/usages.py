"""Works out where each section occurs, and what its fields inherit from those places."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator

from .reference import FieldDoc, Reference, TypeDoc

#: Paths multiply without end in a recursive schema, so only the first few are kept.
MOST_TRAILS = 6
_UNCLASSIFIED = ""


def find_usages(reference: Reference) -> None:
    _find_trails(reference.roots)
    _find_trails([e for e in reference.elements.values() if not _is_reached(e)])
    _find_paths(reference)
    _prefer_reached(reference)
    _classify(reference)
    _mark_recursion(reference)


def _is_reached(field_doc: FieldDoc) -> bool:
    return bool(field_doc.section and field_doc.section.trails)


def _possible_types(field_doc: FieldDoc) -> Iterator[tuple[FieldDoc, TypeDoc]]:
    """Each element that may stand where `field_doc` is, with each section that it may have."""
    for one in (field_doc, *field_doc.substitutes):
        if one.section:
            yield one, one.section
            # A type that some field is declared with is better met there than through xsi:type.
            yield from ((one, derived) for derived in one.section.derived if not derived.uses)


def _find_trails(starts: list[FieldDoc]) -> None:
    pending: deque[tuple[tuple[FieldDoc, ...], FieldDoc]] = deque(
        ((), field_doc) for field_doc in starts
    )
    while pending:
        above, field_doc = pending.popleft()
        for one, section in _possible_types(field_doc):
            is_loop = any(step.section is section for step in above)
            if len(section.trails) < MOST_TRAILS and not (is_loop and section.trails):
                trail = (*above, one)
                if trail not in section.trails:
                    section.trails.append(trail)
                    pending += ((trail, child) for child in section.children)


def _find_paths(reference: Reference) -> None:
    """Gives each section its only path, or marks it as shared."""
    paths: dict[TypeDoc, set[str]] = {section: set() for section in reference.sections}
    _follow_paths(reference.roots, paths)
    # No document starts with these, but they have no other place.
    roots = set(reference.roots)
    others = [one for one in reference.elements.values() if not one.heads and one not in roots]
    _follow_paths([one for one in others if one.section and not paths[one.section]], paths)
    for section, found in paths.items():
        section.is_shared = len(found) > 1
        section.path = found.pop() if len(found) == 1 else section.title


def _follow_paths(starts: list[FieldDoc], paths: dict[TypeDoc, set[str]]) -> None:
    """Adds up to two paths to each section, which is enough to tell one from many."""
    pending = deque((f"/{start.name}", start) for start in starts)
    while pending:
        path, field_doc = pending.popleft()
        for section in field_doc.sections:
            if len(paths[section]) < 2 and path not in paths[section]:
                paths[section].add(path)
                pending += ((f"{path}/{member.name}", member) for member in section.members)


def _prefer_reached(reference: Reference) -> None:
    """Marks as primary one copy of each inherited field, preferably one that a root leads to."""
    copies: dict[tuple[TypeDoc, str, str], list[FieldDoc]] = {}
    for section in reference.sections:
        for field_doc in section.fields:
            owner = field_doc.inherited_from or section
            copies.setdefault((owner, field_doc.field.key, field_doc.target.anchor), []).append(
                field_doc
            )
    for alike in copies.values():
        primary = min(alike, key=lambda e: (len(e.trail) == 1, e.inherited_from is not None))
        for field_doc in alike:
            field_doc.is_primary = field_doc is primary
    for section in reference.sections:
        section.uses = [use for use in section.uses if use.is_primary] or section.uses


def _classify(reference: Reference) -> None:
    """Gives each field its own classification, or else those that it inherits."""
    order = [one.id for one in reference.schema.classifications]
    if not order:
        return
    inherited = _inherited_classifications(reference)
    for field_doc in reference.fields():
        places = field_doc.heads or [field_doc]
        around = {one for place in places for one in _own_or(place, inherited[place.parent])}
        found = _own_or(field_doc, around)
        field_doc.classifications = [one for one in order if one in found]
        field_doc.varies = len(found) > 1
    for section in reference.sections:
        if len(inherited[section]) == 1:
            section.classifications = [one for one in order if one in inherited[section]]


def _own_or(field_doc: FieldDoc, inherited: set[str]) -> set[str]:
    own = field_doc.field.classification
    return {own} if own else inherited


def _inherited_classifications(reference: Reference) -> dict[TypeDoc | None, set[str]]:
    """Passes classifications down from fields to their sections, until nothing changes."""
    inherited: dict[TypeDoc | None, set[str]] = {section: set() for section in reference.sections}
    inherited[None] = {_UNCLASSIFIED}
    # A substitute has no parent of its own: it takes that of the element that it stands in for.
    substitutes = {one for field_doc in reference.fields() for one in field_doc.substitutes}
    pending = deque(one for one in reference.fields() if one not in substitutes)
    while pending:
        field_doc = pending.popleft()
        for element, section in _possible_types(field_doc):
            given = _own_or(element, _own_or(field_doc, inherited[field_doc.parent]))
            if not given <= inherited[section]:
                inherited[section] |= given
                pending += section.children
    return inherited


def _mark_recursion(reference: Reference) -> None:
    """Marks the sections that can occur inside themselves, by transitive closure."""
    # Sets of sections as bits, since the closure of a large vocabulary is dense.
    bits = {section: 1 << index for index, section in enumerate(reference.sections)}
    below = {
        section: {inner for child in section.children for _, inner in _possible_types(child)}
        for section in reference.sections
    }
    reach = {section: sum(bits[inner] for inner in below[section]) for section in below}
    changed = True
    while changed:
        changed = False
        for section in reversed(reference.sections):
            before = reach[section]
            for inner in below[section]:
                reach[section] |= reach[inner]
            changed |= reach[section] != before
    for section in reference.sections:
        section.recursive = bool(reach[section] & bits[section])
