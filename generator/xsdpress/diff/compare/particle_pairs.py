"""Finds which declaration or wildcard of each schema reads the same child of a document."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import Literal, NamedTuple, TypeAlias

from ...runtime.schema.model import Element, Wildcard
from ..inclusion.content_inclusion import TooManyStates, alphabet, positions
from ..inclusion.sequences import ContentModel, Word

#: A declaration, or how a wildcard treats a child that has none.
Reader: TypeAlias = Element | Literal["skip", "lax", "refuse"]


class ParticlePair(NamedTuple):
    tag: str
    readers: tuple[Reader, Reader]
    #: For each side, whether a wildcard takes the child.
    is_wild: tuple[bool, bool]
    #: The children before it, where the tag alone does not settle who reads it.
    before: Word | None = None


def particle_pairs(old: ContentModel, new: ContentModel) -> Iterator[ParticlePair]:
    takers = {tag: (_takers(old, tag), _takers(new, tag)) for tag in alphabet(old, new)}
    unsettled = [tag for tag, (a, b) in takers.items() if a and b and len(a) + len(b) > 2]
    reached = _reached(old, new, list(takers)) if unsettled else None
    for tag, (ours, theirs) in takers.items():
        for leaves in product(ours, theirs):
            before = None
            if tag in unsettled and reached is not None:
                if (before := reached.get((tag, *leaves))) is None:
                    continue
            elif tag in unsettled and old.shape == new.shape and leaves[0] != leaves[1]:
                continue
            one, other = old.leaves[leaves[0]], new.leaves[leaves[1]]
            is_wild = (isinstance(one, Wildcard), isinstance(other, Wildcard))
            yield ParticlePair(tag, (ours[leaves[0]], theirs[leaves[1]]), is_wild, before)


def _takers(content: ContentModel, tag: str) -> dict[int, Reader]:
    found: dict[int, Reader] = dict(content.declared.get(tag, ()))
    for index, leaf in enumerate(content.leaves) if content.wildcards else ():
        if isinstance(leaf, Wildcard) and leaf.admits(tag):
            if not content.takes(leaf, tag):
                found[index] = "refuse"
            elif leaf.process == "skip":
                found[index] = "skip"
            else:
                found[index] = content.schema.elements.get(tag, "lax")
    return found


def _reached(
    old: ContentModel, new: ContentModel, tags: list[str]
) -> dict[tuple[str, int, int], Word] | None:
    """By tag and the old and new leaf: the children that lead there. None if that is not known."""
    found: dict[tuple[str, int, int], Word] = {}
    try:
        for step, (one, other) in ((1, (old, new)), (-1, (new, old))):
            for position in positions(one, other, tags):
                if position.word and position.theirs is not None:
                    first, second = position.leaves[::step]
                    found.setdefault((position.word[-1], first, second), position.word[:-1])
    except TooManyStates:
        return None
    # Past a child that only one of them takes, nothing is reached, yet there may be more to tell.
    met = {tag for tag, _, _ in found}
    for tag in (tag for tag in tags if tag not in met):
        for first, second in zip(_takers(old, tag), _takers(new, tag), strict=False):
            found[tag, first, second] = ()
    return found
