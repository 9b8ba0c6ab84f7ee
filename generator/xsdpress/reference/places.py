"""Works out where each section occurs, and what its fields inherit from those places."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator

from .view import Entry, Reference, Section

#: Paths multiply without end in a recursive schema, so only the first few are kept.
MOST_TRAILS = 6


def find_places(reference: Reference) -> None:
    _trails(reference, reference.roots)
    _trails(reference, [e for e in reference.elements.values() if not _is_reached(e)])
    _classify(reference)
    _mark_recursion(reference)


def _is_reached(entry: Entry) -> bool:
    return bool(entry.section and entry.section.trails)


def _openings(entry: Entry) -> Iterator[tuple[Entry, Section]]:
    """Each element that may stand where `entry` is, with each section that it may have."""
    for one in (entry, *entry.substitutes):
        if one.section:
            yield one, one.section
            # An abstract head gives way to its substitutes, which have their own types.
            if not one.substitutes and not one.value:
                yield from ((one, derived) for derived in one.section.derived)


def _trails(reference: Reference, starts: list[Entry]) -> None:
    pending: deque[tuple[tuple[Entry, ...], Entry]] = deque(((), entry) for entry in starts)
    while pending:
        above, entry = pending.popleft()
        for one, section in _openings(entry):
            is_loop = any(step.section is section for step in above)
            if len(section.trails) < MOST_TRAILS and not (is_loop and section.trails):
                trail = (*above, one)
                if trail not in section.trails:
                    section.trails.append(trail)
                    pending += ((trail, child) for child in section.children)


def _classify(reference: Reference) -> None:
    order = [one.id for one in reference.schema.classifications]
    if not order:
        return
    inherited: dict[Section | None, set[str]] = {section: set() for section in reference.sections}
    inherited[None] = set()

    def of(entry: Entry) -> set[str]:
        own = entry.field.classification
        return {own} if own else inherited[entry.parent]

    pending = deque(reference.entries())
    while pending:
        entry = pending.popleft()
        for one, section in _openings(entry):
            given = of(one) or inherited[entry.parent]
            if not given <= inherited[section]:
                inherited[section] |= given
                pending += section.children
    for entry in reference.entries():
        entry.classifications = [one for one in order if one in of(entry)]
    for section in reference.sections:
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
