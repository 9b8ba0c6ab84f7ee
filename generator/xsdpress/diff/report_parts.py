"""Divides a report for people into parts, so that a family's shared change is told once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace

from ..runtime.schema.phrases import Phrase
from .changes import Change, Comparison

Summary = tuple[Phrase, ...]


@dataclass
class ReportPart:
    """The changes that are in exactly these schemas, and their summary if it is the same."""

    names: tuple[str, ...]
    changes: list[Change] = field(default_factory=list)
    summary: Summary = ()


def report_parts(
    comparisons: Sequence[Comparison], summarise: Callable[[Comparison], Summary]
) -> list[ReportPart]:
    """Gives each schema a part, except that those of a family share what they have in common."""
    parts = []
    family = []
    for comparison in comparisons:
        if comparison.is_in_family:
            family.append(comparison)
        else:
            changes = list(comparison.changes)
            parts.append(ReportPart((comparison.name,), changes, summarise(comparison)))
    return parts + _family_parts(family, summarise)


def _family_parts(
    family: Sequence[Comparison], summarise: Callable[[Comparison], Summary]
) -> list[ReportPart]:
    copies: dict[Hashable, dict[str, Change]] = defaultdict(dict)
    names_by_summary: dict[Summary, list[str]] = defaultdict(list)
    for comparison in family:
        names_by_summary[summarise(comparison)].append(comparison.name)
        for change in comparison.changes:
            identity: Hashable = _identity(change)
            if comparison.name in copies[identity]:  # Components of one name, in two namespaces.
                identity = (identity, change.path)
            copies[identity][comparison.name] = change

    parts: dict[tuple[str, ...], ReportPart] = {}
    for by_schema in sorted(copies.values(), key=len, reverse=True):
        names = tuple(by_schema)
        parts.setdefault(names, ReportPart(names)).changes.append(_merged([*by_schema.values()]))
    for summary, alike in names_by_summary.items():
        names = tuple(alike)
        parts.setdefault(names, ReportPart(names)).summary = summary
    return list(parts.values())


def _identity(change: Change) -> Hashable:
    """What is the same when one edit shows in two schemas."""
    consequences = (tuple(change.breaks), change.certain, change.python)
    return change.id, change.component, change.message, consequences


def _merged(copies: Sequence[Change]) -> Change:
    """The copy with the shortest path, with the paths of the others."""
    first = min(copies, key=lambda change: len(change.path))
    paths = dict.fromkeys([*(change.path for change in copies), *first.also_at])
    del paths[first.path]
    return replace(first, also_at=tuple(paths))
