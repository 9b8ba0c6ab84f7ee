"""Finds which declaration or wildcard of each schema matches the same child of a document."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Literal, NamedTuple, TypeAlias

from ...runtime.schema.model import Element, Wildcard
from ..inclusion.content_inclusion import TooManyStates, alphabet, positions
from ..inclusion.sequences import ContentLanguage, Word

#: The declaration that checks a child, or what a wildcard does with a child that has none.
Treatment: TypeAlias = Element | Literal["skip", "lax", "refuse"]


class ParticlePair(NamedTuple):
    """How the old and the new content model treat one child."""

    tag: str
    treatments: tuple[Treatment, Treatment]
    is_in_both_wildcards: bool
    #: The children before it, where the tag alone does not select the particles.
    before: Word | None = None


def particle_pairs(old: ContentLanguage, new: ContentLanguage) -> Iterator[ParticlePair]:
    matches = {tag: (_treatments(old, tag), _treatments(new, tag)) for tag in alphabet(old, new)}
    ambiguous = {tag for tag, (a, b) in matches.items() if len(a) * len(b) > 1}
    prefixes = _prefixes(old, new, list(matches)) if ambiguous else None
    for tag, (in_old, in_new) in matches.items():
        for old_leaf, new_leaf in product(in_old, in_new):
            before = None
            if tag in ambiguous and prefixes is not None:
                before = prefixes.get((tag, old_leaf, new_leaf))
                if before is None:
                    continue
            elif tag in ambiguous and old_leaf != new_leaf and old.shape == new.shape:
                continue
            leaves = (old.leaves[old_leaf], new.leaves[new_leaf])
            are_wildcards = all(isinstance(leaf, Wildcard) for leaf in leaves)
            yield ParticlePair(tag, (in_old[old_leaf], in_new[new_leaf]), are_wildcards, before)


def _treatments(model: ContentLanguage, tag: str) -> dict[int, Treatment]:
    """By the index of each leaf that matches the tag."""
    treatments: dict[int, Treatment] = dict(model.declared.get(tag, ()))
    for index, wildcard in model.wildcard_leaves.items():
        if not wildcard.admits(tag):
            continue
        if not model.takes(wildcard, tag):
            treatments[index] = "refuse"
        elif wildcard.process == "skip":
            treatments[index] = "skip"
        else:
            treatments[index] = model.schema.elements.get(tag, "lax")
    return treatments


def _prefixes(
    old: ContentLanguage, new: ContentLanguage, tags: list[str]
) -> dict[tuple[str, int, int], Word] | None:
    """The children that lead to each tag with an old and a new leaf. None if there are too many."""
    prefixes: dict[tuple[str, int, int], Word] = {}
    try:
        for ours, theirs in ((old, new), (new, old)):
            for position in positions(ours, theirs, tags):
                if position.word and position.theirs is not None:
                    old_leaf, new_leaf = position.leaves if ours is old else position.leaves[::-1]
                    prefixes.setdefault((position.word[-1], old_leaf, new_leaf), position.word[:-1])
    except TooManyStates:
        return None
    # The search stops at a child that only one model accepts. Pair the later leaves in order.
    reached = {tag for tag, _, _ in prefixes}
    for tag in tags:
        if tag not in reached:
            for leaves in zip(_treatments(old, tag), _treatments(new, tag), strict=False):
                prefixes[(tag, *leaves)] = ()
    return prefixes
