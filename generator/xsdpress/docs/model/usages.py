"""Works out where each section occurs, and what its fields inherit from those places."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator

from .reference import FieldDoc, Reference, TypeDoc

#: Paths multiply without end in a recursive schema, so only the first few are kept.
MOST_TRAILS = 6
_UNCLASSIFIED = ""


def find_places(reference: Reference) -> None:
    _trails(reference, reference.roots)
    _trails(reference, [e for e in reference.elements.values() if not _is_reached(e)])
    _prefer_reached(reference)
    _classify(reference)
    _mark_recursion(reference)


def _is_reached(entry: FieldDoc) -> bool:
    return bool(entry.section and entry.section.trails)


def _openings(entry: FieldDoc) -> Iterator[tuple[FieldDoc, TypeDoc]]:
    """Each element that may stand where `entry` is, with each section that it may have."""
    for one in (entry, *entry.substitutes):
        if one.section:
            yield one, one.section
            # A type that some field is declared with is better met there than through xsi:type.
            yield from ((one, derived) for derived in one.section.derived if not derived.uses)


def _trails(reference: Reference, starts: list[FieldDoc]) -> None:
    pending: deque[tuple[tuple[FieldDoc, ...], FieldDoc]] = deque(((), entry) for entry in starts)
    while pending:
        above, entry = pending.popleft()
        for one, section in _openings(entry):
            is_loop = any(step.section is section for step in above)
            if len(section.trails) < MOST_TRAILS and not (is_loop and section.trails):
                trail = (*above, one)
                if trail not in section.trails:
                    section.trails.append(trail)
                    pending += ((trail, child) for child in section.children)


def _prefer_reached(reference: Reference) -> None:
    """A document never holds a type that is only a base, so its heirs' copies count instead."""
    copies: dict[tuple[TypeDoc, str, str], list[FieldDoc]] = {}
    for section in reference.sections:
        for entry in section.entries:
            owner = entry.inherited_from or section
            copies.setdefault((owner, entry.field.key, entry.target.anchor), []).append(entry)
    for alike in copies.values():
        primary = min(alike, key=lambda e: (len(e.trail) == 1, e.inherited_from is not None))
        for entry in alike:
            entry.is_primary = entry is primary
    for section in reference.sections:
        section.uses = [use for use in section.uses if use.is_primary] or section.uses


def _classify(reference: Reference) -> None:
    order = [one.id for one in reference.schema.classifications]
    if not order:
        return
    inherited: dict[TypeDoc | None, set[str]] = {section: set() for section in reference.sections}
    inherited[None] = {_UNCLASSIFIED}

    def of(entry: FieldDoc) -> set[str]:
        own = entry.field.classification
        return {own} if own else inherited[entry.parent]

    # A substitute has no parent of its own: it takes that of the element that it stands in for.
    substitutes = {one for entry in reference.entries() for one in entry.substitutes}
    pending = deque(entry for entry in reference.entries() if entry not in substitutes)
    while pending:
        entry = pending.popleft()
        for one, section in _openings(entry):
            own = one.field.classification
            given = {own} if own else of(entry)
            if not given <= inherited[section]:
                inherited[section] |= given
                pending += section.children
    for entry in reference.entries():
        entry.classifications = [one for one in order if one in of(entry)]
        entry.varies = len(of(entry)) > 1
    for section in reference.sections:
        if len(inherited[section]) == 1:
            section.classifications = [one for one in order if one in inherited[section]]


def _mark_recursion(reference: Reference) -> None:
    # Sets of sections as bits, since the closure of a large vocabulary is dense.
    bits = {section: 1 << index for index, section in enumerate(reference.sections)}
    below = {
        section: {inner for child in section.children for _, inner in _openings(child)}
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
