"""Decides whether one content model accepts every sequence of children that another does."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple

from ...runtime.schema.automaton import State
from ...runtime.schema.model import Element, Group, Particle
from .sequences import ContentModel, Cost, Word, rewritten, undeclared_tags
from .structural_inclusion import Structure

_MOST_STEPS = 40_000
#: The steps spent looking for a shorter example, once one is known.
_MOST_RIVALS = 200
#: A greater maxOccurs is first tried as `unbounded`, which spares counting up to it.
_LARGE = 8


class Verdict(NamedTuple):
    #: True only when that is shown.
    included: bool
    example: Word | None = None


class Position(NamedTuple):
    """Where both automata are after a word. `theirs` is None once they have refused it."""

    word: Word
    ours: State
    theirs: State | None
    #: The leaf of each that took the last tag.
    leaves: tuple[int, int] = (-1, -1)


class TooManyStates(Exception):
    """The automata have more states than it is worth walking."""


def alphabet(one: ContentModel, other: ContentModel) -> list[str]:
    """The declared tags of both, and all that their wildcards could make a difference to."""
    tags = dict.fromkeys([*one.declared, *other.declared])
    if wildcards := [*one.wildcards, *other.wildcards]:
        known = tags | dict.fromkeys([*one.schema.elements, *other.schema.elements])
        others = (*undeclared_tags(wildcards, known.__contains__), *known)
        tags |= dict.fromkeys(tag for tag in others if any(w.admits(tag) for w in wildcards))
    return list(tags)


def includes(
    one: ContentModel, other: ContentModel, cost: Cost, ignored: Collection[str] = ()
) -> Verdict:
    """Whether `other` admits all of `one`'s words, once the `ignored` tags are taken out."""
    if one.shape == other.shape or Structure(one, other, ignored).is_included():
        return Verdict(True)
    loose = [content.with_group(_unbounded(content.group)) for content in (one, other)]
    for ours, theirs in (loose, (one, other)):
        try:
            example = _example(ours, theirs, cost, ignored)
        except TooManyStates:
            continue
        if example is None and (theirs is other or _never_reached(one, other, other.group)):
            return Verdict(True)
        if example is not None and (ours is one or one.accepts(example)):
            return Verdict(False, example)
    return Verdict(False)


def positions(
    one: ContentModel, other: ContentModel, tags: Sequence[str], ignored: Collection[str] = ()
) -> Iterator[Position]:
    """Every step that `one` can take while `other` keeps up, shortest first. Raises TooLarge."""
    by_leaf = [[tag for tag in tags if one.takes(leaf, tag)] for leaf in one.leaves]
    start = Position((), one.automaton.start, other.automaton.start)
    seen, queue, steps = {start[1:3]}, deque([start]), 0
    yield start
    while queue:
        word, ours, theirs, _ = queue.popleft()
        assert theirs is not None
        for tag in dict.fromkeys(t for leaf in one.automaton.expected(ours) for t in by_leaf[leaf]):
            steps += len(ours) + len(theirs)
            if steps > _MOST_STEPS or len(word) > 2000:
                raise TooManyStates
            own = one.automaton.step(ours, tag)
            if own is None or not one.takes(one.leaves[own.leaf], tag):
                continue
            step = (theirs, -1) if tag in ignored else other.automaton.step(theirs, tag)
            state, leaf = step or (None, -1)
            found = Position((*word, tag), own.state, state, (own.leaf, leaf))
            yield found
            if state is not None and found[1:3] not in seen:
                seen.add(found[1:3])
                queue.append(found)


def kinds_of_tag(one: ContentModel, other: ContentModel) -> list[str]:
    """The alphabet, less the tags that both automata treat just as an earlier one."""
    kinds: dict[object, str] = {}
    for tag in alphabet(one, other):
        kind = tuple(
            (
                tuple(leaf for leaf, _ in content.declared.get(tag, ())),
                tuple((w.admits(tag), content.takes(w, tag)) for w in content.wildcards),
            )
            for content in (one, other)
        )
        kinds.setdefault(kind, tag)
    return list(kinds.values())


def _example(
    one: ContentModel, other: ContentModel, cost: Cost, ignored: Collection[str]
) -> Word | None:
    tags = dict.fromkeys([*kinds_of_tag(one, other), *ignored])
    best: Word | None = None
    spare = _MOST_RIVALS
    for word, ours, theirs, _ in positions(one, other, list(tags), ignored):
        if best is not None and (len(word) >= len(best) or not (spare := spare - 1)):
            break
        if theirs is None:
            # Whether the rest can be filled in is a matter for the witness, not for the proof.
            ending = one.completion(ours, cost)
            ending = one.completion(ours, lambda tag: 1) if ending is None else ending
            if ending is not None or all(map(one.tags, one.leaves)):
                found = word + (ending or ())
                best = found if best is None or len(found) < len(best) else best
        elif one.automaton.can_end(ours) and not other.automaton.can_end(theirs):
            return word
    return best


def _unbounded(group: Group) -> Group:
    return rewritten(group, lambda p: replace(p, max=None) if (p.max or 0) > _LARGE else p)


def _never_reached(one: ContentModel, other: ContentModel, particle: Particle) -> bool:
    """Whether `one` has too few children ever to reach one of the large maxima of `other`."""
    leaves = list(particle.leaves()) if isinstance(particle, Group) else [particle]
    if particle.max and particle.max > _LARGE:
        tags = [tag for leaf in leaves if isinstance(leaf, Element) for tag in other.tags(leaf)]
        once = replace(particle, min=1, max=1)
        markers = [tag for tag in tags if other.counts(tag, once)[0]]
        total = inf if other.wildcards else one.counts(set(tags))[1]
        if min([total, *(one.counts(tag)[1] for tag in markers)]) > particle.max:
            return False
    parts = particle.particles if isinstance(particle, Group) else ()
    return all(_never_reached(one, other, part) for part in parts)
