"""The sequences of children that a content model accepts: counts, and short examples."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable
from dataclasses import replace
from functools import cached_property
from math import ceil, inf
from typing import Any, TypeAlias

from ...runtime.schema.automaton import Automaton, State
from ...runtime.schema.model import ComplexType, Element, Group, Particle, Schema, Wildcard
from ...runtime.schema.occurrences import occurrence_range
from ...runtime.xml.names import clark

Word: TypeAlias = tuple[str, ...]
Leaf: TypeAlias = Element | Wildcard
Cost: TypeAlias = Callable[[str], float]

#: No example has more children than this.
MOST_CHILDREN = 100_001
UNDECLARED_NAME, UNDECLARED_NAMESPACE = "undeclared", "urn:example:other"
NOTHING = Group(kind="sequence", particles=())


def undeclared_tags(wildcards: Iterable[Wildcard], known: Callable[[str], bool]) -> list[str]:
    """A tag of each kind that the wildcards tell apart, and that nothing declares."""
    namespaces, excluded = [UNDECLARED_NAMESPACE, ""], list[str]()
    for wildcard in wildcards:
        namespaces += [*(wildcard.namespaces or ()), *wildcard.excluded]
        excluded += wildcard.excluded_tags
    tags = []
    for namespace in dict.fromkeys(namespaces):
        tag = clark(namespace, UNDECLARED_NAME)
        while known(tag):
            tag += "_"
        tags.append(tag)
    return [*tags, *(tag for tag in excluded if not known(tag))]


def wildcard_signature(wildcard: Wildcard | None) -> Hashable:
    """What it admits and how it checks it."""
    if wildcard is None:
        return None
    return wildcard.namespaces, wildcard.excluded, wildcard.excluded_tags, wildcard.process


def rewritten(group: Group, change: Callable[[Particle], Particle]) -> Group:
    parts = (rewritten(p, change) if isinstance(p, Group) else change(p) for p in group.particles)
    found = change(replace(group, particles=tuple(parts)))
    assert isinstance(found, Group)
    return found


class ContentModel:
    def __init__(self, schema: Schema, owner: ComplexType, banned: Collection[str] = ()) -> None:
        """Words with a `banned` tag are left out."""
        self.schema, self.owner, self._banned = schema, owner, banned
        self.group = owner.content or NOTHING
        opened = [owner.open_content] if owner.open_content else []
        #: With open content as if it came last, which is true of some of its words.
        self.whole = replace(NOTHING, particles=(self.group, *opened))
        #: As `Automaton.leaves`.
        self.leaves = list(self.whole.leaves())
        self.wildcards = [leaf for leaf in self.leaves if isinstance(leaf, Wildcard)]
        #: By tag: each leaf that declares it, with the declaration, which is a substitute's own.
        self.declared: dict[str, list[tuple[int, Element]]] = {}
        for index, leaf in enumerate(self.leaves):
            for element in schema.candidates(leaf) if isinstance(leaf, Element) else ():
                self.declared.setdefault(element.tag, []).append((index, element))
        self._counts: dict[str, tuple[int, float]] = {}
        self._tags: dict[Hashable, dict[str, None]] = {}

    @cached_property
    def automaton(self) -> Automaton:
        return Automaton(self.schema, self.owner)

    @cached_property
    def shape(self) -> Hashable:
        """Equal for two models that differ in no more than the types of their children."""

        def of(particle: Particle) -> Hashable:
            if isinstance(particle, Group):
                return particle.min, particle.max, particle.kind, tuple(map(of, particle.particles))
            if isinstance(particle, Wildcard):
                return (
                    particle.min,
                    particle.max,
                    wildcard_signature(replace(particle, process="lax")),
                )
            return particle.min, particle.max, frozenset(self.tags(particle))

        return of(self.whole), self.owner.open_mode

    @cached_property
    def without_wildcards(self) -> ContentModel:
        """Without its wildcards."""
        group = rewritten(self.group, lambda p: NOTHING if isinstance(p, Wildcard) else p)
        return ContentModel(self.schema, replace(self.owner, content=group, open_content=None))

    def with_group(self, group: Group) -> ContentModel:
        return ContentModel(self.schema, replace(self.owner, content=group), self._banned)

    def with_minimums_of(self, other: ContentModel, but: str = "") -> ContentModel:
        """With what the other requires made required here too, so that examples suit both."""

        def raised(particle: Particle) -> Particle:
            if not isinstance(particle, Element) or particle.tag == but:
                return particle
            least = other.counts(particle.tag)[0]
            if not least or least <= self.counts(particle.tag)[0]:
                return particle
            return replace(particle, min=max(particle.min, min(least, particle.max or least)))

        return self if self.shape == other.shape else self.with_group(rewritten(self.group, raised))

    def declared_in(self, particle: Particle) -> list[str]:
        leaves = particle.leaves() if isinstance(particle, Group) else [particle]
        return [tag for leaf in leaves if isinstance(leaf, Element) for tag in self.tags(leaf)]

    def is_required_in_group(self, tag: str) -> bool:
        """Whether some group that declares the tag, once chosen, needs it."""
        return any(self.leaves[leaf].min for leaf, _ in self.declared[tag])

    def knows(self, tag: str) -> bool:
        return tag in self.declared or any(self.takes(w, tag) for w in self.wildcards)

    def tags(self, leaf: Leaf) -> dict[str, None]:
        """Those that an element stands for; for a wildcard, some that it takes."""
        key = (leaf.tag, leaf.is_global) if isinstance(leaf, Element) else wildcard_signature(leaf)
        if key not in self._tags:
            if isinstance(leaf, Element):
                tags = [element.tag for element in self.schema.candidates(leaf)]
            else:
                known = self.schema.elements
                strange = undeclared_tags([leaf], lambda tag: tag in known or tag in self.declared)
                tags = [t for t in (*strange, *known) if self.takes(leaf, t)]
                tags = [tag for tag in tags if tag not in self.declared][:12] or tags[:12]
            self._tags[key] = dict.fromkeys(tag for tag in tags if tag not in self._banned)
        return self._tags[key]

    def admits(self, leaf: Leaf, tag: str) -> bool:
        return leaf.admits(tag) if isinstance(leaf, Wildcard) else tag in self.tags(leaf)

    def takes(self, leaf: Leaf, tag: str) -> bool:
        """As `admits`, but a wildcard that checks needs a declaration that can be used."""
        if not self.admits(leaf, tag) or isinstance(leaf, Element) or leaf.process == "skip":
            return self.admits(leaf, tag)
        found = self.schema.elements.get(tag)
        return not found.abstract if found else leaf.process == "lax"

    def counts(self, tag: str | set[str], within: Particle | None = None) -> tuple[int, float]:
        """The fewest and the most children with this tag, or with any of these."""
        if within is None and isinstance(tag, str):
            if tag not in self._counts:
                self._counts[tag] = self.counts(tag, self.whole)
            return self._counts[tag]
        tags = {tag} if isinstance(tag, str) else tag

        def share(leaf: Leaf) -> tuple[bool, bool]:
            if isinstance(leaf, Wildcard):
                return False, any(self.takes(leaf, one) for one in tags)
            own = self.tags(leaf).keys()
            return own <= tags, not own.isdisjoint(tags)

        return occurrence_range(within or self.whole, share)

    def state_after(self, word: Iterable[str], state: State | None = None) -> State | None:
        return self.automaton.after(word, state or self.automaton.start)

    def accepts(self, word: Word) -> bool:
        return self.automaton.accepts(word)

    def shortest(self, cost: Cost, within: Particle | None = None) -> Word | None:
        particle = within or self.whole
        if particle.min == 0:
            return ()
        if isinstance(particle, Group):
            words = [self.shortest(cost, part) for part in particle.particles]
            return _repeated(_combined(particle.kind, words, cost), particle.min)
        return _repeated(self._cheapest(particle, cost), particle.min)

    def completion(self, state: State, cost: Cost) -> Word | None:
        """A short way to finish from a state."""

        def of(term: Any) -> Word | None:
            if term.min == 0:
                return ()
            if term.kind == "leaf":
                return _repeated(self._cheapest(self.leaves[term.leaf], cost), term.min)
            return _repeated(_combined(term.kind, [*map(of, term.parts)], cost), term.min)

        endings = (_combined("sequence", [*map(of, rest)], cost) for rest in state)
        return _combined("choice", sorted(e for e in endings if e is not None), cost)

    def shortest_with(
        self, tag: str, count: int, cost: Cost, within: Particle | None = None
    ) -> Word | None:
        """A short word that has the tag at least so many times."""
        particle = within or self.whole
        if count <= 0:
            return self.shortest(cost, particle)
        if count > min(self.counts(tag, particle)[1], MOST_CHILDREN):
            return None
        if not isinstance(particle, Group):
            return _repeated((tag,), max(count, particle.min))
        each = int(min(count, self.counts(tag, replace(particle, min=1, max=1))[1]))
        full, rest = divmod(count, each)
        words = [_repeated(self._once(particle, tag, each, cost), full)]
        words += [self._once(particle, tag, rest, cost)] if rest else []
        if (missing := particle.min - ceil(count / each)) > 0:
            words.append(_repeated(self._once(particle, tag, 0, cost), missing))
        return _combined("sequence", words, cost)

    def _once(self, group: Group, tag: str, count: int, cost: Cost) -> Word | None:
        words = []
        left = count
        for part in group.particles:
            share = count if group.kind == "choice" else int(min(left, self.counts(tag, part)[1]))
            words.append(self.shortest_with(tag, share, cost, part))
            left -= share
        return _combined(group.kind, words, cost)

    def _cheapest(self, leaf: Leaf, cost: Cost) -> Word | None:
        tag = min(self.tags(leaf), key=cost, default=None)
        return None if tag is None or cost(tag) == inf else (tag,)


def _combined(kind: str, words: Iterable[Word | None], cost: Cost) -> Word | None:
    options = list(words)
    found = [word for word in options if word is not None]
    if kind == "choice":
        return min(found, key=lambda word: sum(map(cost, word)), default=None)
    return tuple(tag for word in found for tag in word) if len(found) == len(options) else None


def _repeated(word: Word | None, times: int) -> Word | None:
    return None if word is None or len(word) * times > 4 * MOST_CHILDREN else word * times
