"""How often, and beside what, a content model allows an element."""

from __future__ import annotations

import math

from .model import ComplexType, Element, Group, Particle, Type


def most(parent: Type, tag: str) -> float:
    """The greatest number of children with this tag; infinite when there is no bound."""
    if not isinstance(parent, ComplexType):
        return 0
    if parent.open_content and parent.open_content.admits(tag):
        declared = any(_takes(element, tag) for element in parent.elements())
        if not declared:
            return math.inf
    return _most(parent.content, tag) if parent.content else 0


def _most(particle: Particle, tag: str) -> float:
    if isinstance(particle, Group):
        counts = [_most(part, tag) for part in particle.particles]
        once = max(counts, default=0) if particle.kind == "choice" else sum(counts)
    else:
        once = _takes(particle, tag) if isinstance(particle, Element) else particle.admits(tag)
    return once and once * (math.inf if particle.max is None else particle.max)


def least(particle: Particle | None, tag: str) -> int:
    """How many children with this very tag every document has."""
    if isinstance(particle, Group):
        counts = [least(part, tag) for part in particle.particles]
        return particle.min * (min(counts, default=0) if particle.kind == "choice" else sum(counts))
    named = isinstance(particle, Element) and particle.tag == tag and not particle.substitutes
    return particle.min if particle and named else 0


def _takes(element: Element, tag: str) -> bool:
    return tag == element.tag or tag in element.substitutes


def rivals(particle: Particle | None, tag: str) -> set[str]:
    """The tags that a choice offers instead of `tag`, and so never beside it."""
    if not isinstance(particle, Group) or particle.max != 1:
        return set()
    own = [part for part in particle.particles if _most(part, tag)]
    found = {rival for part in own for rival in rivals(part, tag)}
    if own and particle.kind == "choice":
        found |= _tags(particle).difference(*map(_tags, own))
    return found


def _tags(particle: Particle) -> set[str]:
    leaves = particle.leaves() if isinstance(particle, Group) else [particle]
    return {
        t for leaf in leaves if isinstance(leaf, Element) for t in (leaf.tag, *leaf.substitutes)
    }
