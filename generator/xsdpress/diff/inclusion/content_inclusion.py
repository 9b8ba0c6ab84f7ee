"""Decides whether one content model accepts every sequence of children that another does.

This is inclusion of regular languages: a breadth-first search of the product of the two automata
for a word that only the first accepts.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple

from ...runtime.schema.automaton import State
from ...runtime.schema.model import Group, Particle
from .sequences import ContentLanguage, Cost, Word, map_particles, undeclared_tags
from .shared_runs import shorten_shared_runs
from .structural_inclusion import StructuralInclusion

_MAX_STEPS = 40_000
_MAX_WORD_LENGTH = 2000
#: The steps spent looking for a shorter example, once one is known.
_MAX_EXTRA_STEPS = 200
#: A greater maxOccurs is first tried as `unbounded`, which spares counting up to it.
_LARGE = 8


class InclusionResult(NamedTuple):
    """Inclusion is proved, or disproved by an example, or neither."""

    is_included: bool
    example: Word | None = None


class Position(NamedTuple):
    """Where both automata are after a word. `theirs` is None once they have refused it."""

    word: Word
    ours: State
    theirs: State | None
    #: The leaf of each that took the last tag.
    leaves: tuple[int, int] = (-1, -1)


class TooManyStates(Exception):
    """The automata have more states than it is worth searching."""


def alphabet(one: ContentLanguage, other: ContentLanguage) -> list[str]:
    """The declared tags of both, and all that their wildcards could make a difference to."""
    tags = [*one.declared, *other.declared]
    if wildcards := one.wildcards + other.wildcards:
        global_tags = [*one.schema.elements, *other.schema.elements]
        known = {*tags, *global_tags}
        others = undeclared_tags(wildcards, known.__contains__) + global_tags
        tags += [tag for tag in others if any(wildcard.admits(tag) for wildcard in wildcards)]
    return list(dict.fromkeys(tags))


def check_inclusion(
    ours: ContentLanguage, theirs: ContentLanguage, cost: Cost, ignored: Collection[str] = ()
) -> InclusionResult:
    """Whether they accept all of our words, once the `ignored` tags are taken out."""
    if ours.shape == theirs.shape or StructuralInclusion(ours, theirs, ignored).is_included():
        return InclusionResult(is_included=True)
    ours, theirs = shorten_shared_runs(ours, theirs)
    try:
        example = _counterexample(_unbounded(ours), _unbounded(theirs), cost, ignored)
        if example is None and _is_below_large_maxima(ours, theirs, theirs.group):
            return InclusionResult(is_included=True)
        if example is not None and ours.accepts(example):
            return InclusionResult(is_included=False, example=example)
    except TooManyStates:
        pass
    try:
        example = _counterexample(ours, theirs, cost, ignored)
    except TooManyStates:
        return InclusionResult(is_included=False)
    return InclusionResult(is_included=example is None, example=example)


def positions(
    ours: ContentLanguage,
    theirs: ContentLanguage,
    tags: Sequence[str],
    ignored: Collection[str] = (),
) -> Iterator[Position]:
    """Every step that we can take while they keep up, shortest first. Raises TooManyStates."""
    tags_of_leaf = _tags_by_leaf(ours, tags)
    start = Position((), ours.automaton.start, theirs.automaton.start)
    yield start
    seen = {(start.ours, start.theirs)}
    queue = deque([start])
    steps = 0
    while queue:
        word, our_state, their_state, _ = queue.popleft()
        assert their_state is not None
        expected = ours.automaton.expected(our_state)
        for tag in dict.fromkeys(tag for leaf in expected for tag in tags_of_leaf[leaf]):
            steps += len(our_state) + len(their_state)
            if steps > _MAX_STEPS or len(word) > _MAX_WORD_LENGTH:
                raise TooManyStates
            our_step = ours.automaton.step(our_state, tag)
            if our_step is None or not ours.takes(ours.leaves[our_step.leaf], tag):
                continue
            if tag in ignored:
                state, leaf = their_state, -1
            elif their_step := theirs.automaton.step(their_state, tag):
                state, leaf = their_step
            else:
                yield Position((*word, tag), our_step.state, None, (our_step.leaf, -1))
                continue
            position = Position((*word, tag), our_step.state, state, (our_step.leaf, leaf))
            yield position
            if (our_step.state, state) not in seen:
                seen.add((our_step.state, state))
                queue.append(position)


def _tags_by_leaf(model: ContentLanguage, tags: Sequence[str]) -> list[list[str]]:
    by_leaf: list[list[str]] = [[] for _ in model.leaves]
    for tag in tags:
        declaring = [index for index, _ in model.declared.get(tag, ())]
        for index in (*declaring, *model.wildcard_leaves):
            if model.takes(model.leaves[index], tag):
                by_leaf[index].append(tag)
    return by_leaf


def _distinct_tags(one: ContentLanguage, other: ContentLanguage) -> list[str]:
    """The alphabet, less the tags that both automata treat just as an earlier one."""

    def treatment(model: ContentLanguage, tag: str) -> object:
        leaves = tuple(index for index, _ in model.declared.get(tag, ()))
        return leaves, tuple((w.admits(tag), model.takes(w, tag)) for w in model.wildcards)

    first_tags: dict[object, str] = {}
    for tag in alphabet(one, other):
        first_tags.setdefault((treatment(one, tag), treatment(other, tag)), tag)
    return list(first_tags.values())


def _counterexample(
    ours: ContentLanguage, theirs: ContentLanguage, cost: Cost, ignored: Collection[str]
) -> Word | None:
    """A short word that we accept and they refuse, if there is one."""
    tags = list(dict.fromkeys([*_distinct_tags(ours, theirs), *ignored]))
    best: Word | None = None
    extra_steps = 0
    for word, our_state, their_state, _ in positions(ours, theirs, tags, ignored):
        if best is not None:
            extra_steps += 1
            if len(word) >= len(best) or extra_steps == _MAX_EXTRA_STEPS:
                break
        if their_state is None:
            rest = _any_completion(ours, our_state, cost)
            if rest is not None and (best is None or len(word + rest) < len(best)):
                best = word + rest
        elif ours.automaton.can_end(our_state) and not theirs.automaton.can_end(their_state):
            return word
    return best


def _any_completion(model: ContentLanguage, state: State, cost: Cost) -> Word | None:
    """The rest of a word. Whether it can be filled in matters to the witness, not to the proof."""
    rest = model.completion(state, cost)
    if rest is None:
        rest = model.completion(state, lambda tag: 1)
    if rest is None and all(map(model.tags, model.leaves)):
        return ()  # There is a completion, but it is too long to write.
    return rest


def _unbounded(model: ContentLanguage) -> ContentLanguage:
    def lifted(particle: Particle) -> Particle:
        return replace(particle, max=None) if (particle.max or 0) > _LARGE else particle

    return model.with_group(map_particles(model.group, lifted))


def _is_below_large_maxima(
    ours: ContentLanguage, theirs: ContentLanguage, particle: Particle
) -> bool:
    """Whether we have too few children ever to exceed a large maxOccurs in a particle of theirs."""
    if particle.max and particle.max > _LARGE:
        tags = theirs.declared_in(particle)
        once = replace(particle, min=1, max=1)
        # The particle repeats no more often than all its tags occur, or any one that it requires.
        bounds = [inf if theirs.wildcards else ours.counts(tags).max]
        bounds += [ours.counts(tag).max for tag in tags if theirs.counts(tag, once).min]
        if min(bounds) > particle.max:
            return False
    if isinstance(particle, Group):
        return all(_is_below_large_maxima(ours, theirs, part) for part in particle.particles)
    return True
