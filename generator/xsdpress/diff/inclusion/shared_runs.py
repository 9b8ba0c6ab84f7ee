"""Shortens the runs of elements that two content models share, to keep their automata small.

A run is of neighbours that a document may leave out: optional elements, or equally repeatable
branches of a choice. If both models have the run and its tags occur nowhere else, then whatever
tells the models apart can be shown with its first two elements, so the others can go.
"""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace

from ...runtime.schema.model import Element, Group, Particle
from .sequences import ContentLanguage, map_particles


def shorten_shared_runs(
    ours: ContentLanguage, theirs: ContentLanguage
) -> tuple[ContentLanguage, ContentLanguage]:
    our_runs = _run_endings(ours)
    their_runs = _run_endings(theirs)
    dropped = {tag for tag, ending in our_runs.items() if their_runs.get(tag) == ending}

    def shortened(particle: Particle) -> Particle:
        if not isinstance(particle, Group):
            return particle
        parts = [p for p in particle.particles if not (isinstance(p, Element) and p.tag in dropped)]
        return replace(particle, particles=tuple(parts))

    return (
        ours.with_group(map_particles(ours.group, shortened)),
        theirs.with_group(map_particles(theirs.group, shortened)),
    )


def _run_endings(model: ContentLanguage) -> dict[str, Hashable]:
    """For each element that is third or later in a run: the last three, and their kind of group."""
    endings: dict[str, Hashable] = {}
    groups = [model.group]
    while groups:
        group = groups.pop()
        groups += [part for part in group.particles if isinstance(part, Group)]
        run: list[tuple[str, int, int | None]] = []
        for part in group.particles:
            if not isinstance(part, Element) or not _can_join_run(model, group, part):
                run = []
                continue
            if run and group.kind != "sequence" and run[-1][1:] != (part.min, part.max):
                run = []
            run.append((part.tag, part.min, part.max))
            if len(run) > 2:
                endings[part.tag] = (group.kind, tuple(run[-3:]))
    return endings


def _can_join_run(model: ContentLanguage, group: Group, element: Element) -> bool:
    return (
        (element.min == 0 or group.kind == "choice")
        and len(model.tags(element)) == 1
        and element.tag in model.tags(element)
        and len(model.declared[element.tag]) == 1
        and not any(wildcard.admits(element.tag) for wildcard in model.wildcards)
    )
