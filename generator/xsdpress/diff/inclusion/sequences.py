"""The sequences of children that a content model accepts: their counts, and short examples."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain
from math import ceil, inf
from typing import NamedTuple, TypeAlias

from ...runtime.schema.automaton import Automaton, Remaining, State
from ...runtime.schema.model import ComplexType, Element, Group, Particle, Schema, Wildcard
from ...runtime.schema.occurrences import occurrence_range
from ...runtime.xml.names import clark

#: The tags of an element's children: a word of the language that a content model defines.
Word: TypeAlias = tuple[str, ...]
Leaf: TypeAlias = Element | Wildcard
#: How much a child with some tag adds to the size of an example.
Cost: TypeAlias = Callable[[str], float]

#: No example repeats a child more often than this.
MAX_CHILDREN = 100_001
UNDECLARED_NAME = "undeclared"
UNDECLARED_NAMESPACE = "urn:example:other"
EMPTY_SEQUENCE = Group(kind="sequence", particles=())
_MAX_WILDCARD_TAGS = 12


class Counts(NamedTuple):
    """The fewest and the most children of some kind. `max` is infinite when it is unbounded."""

    min: int
    max: float


def undeclared_tags(wildcards: Iterable[Wildcard], is_known: Callable[[str], bool]) -> list[str]:
    """A tag of each kind that the wildcards tell apart, and that nothing declares."""
    namespaces = [UNDECLARED_NAMESPACE, ""]
    excluded: list[str] = []
    for wildcard in wildcards:
        namespaces += [*(wildcard.namespaces or ()), *wildcard.excluded]
        excluded += wildcard.excluded_tags
    tags = []
    for namespace in dict.fromkeys(namespaces):
        tag = clark(namespace, UNDECLARED_NAME)
        while is_known(tag):
            tag += "_"
        tags.append(tag)
    return tags + [tag for tag in excluded if not is_known(tag)]


def wildcard_signature(wildcard: Wildcard | None) -> Hashable:
    """What a wildcard admits and how it checks it, without its number or its description."""
    if wildcard is None:
        return None
    return wildcard.namespaces, wildcard.excluded, wildcard.excluded_tags, wildcard.process


def leaves_of(particle: Particle) -> list[Leaf]:
    return list(particle.leaves()) if isinstance(particle, Group) else [particle]


def map_particles(group: Group, function: Callable[[Particle], Particle]) -> Group:
    """Rebuilds a group from the leaves up, with `function` applied to every particle."""
    parts: list[Particle] = []
    for part in group.particles:
        parts.append(map_particles(part, function) if isinstance(part, Group) else function(part))
    mapped = function(replace(group, particles=tuple(parts)))
    assert isinstance(mapped, Group)
    return mapped


class ContentLanguage:
    """The content model of one type, as a regular language over tags."""

    def __init__(self, schema: Schema, owner: ComplexType, banned: Collection[str] = ()) -> None:
        """Words with a `banned` tag are left out."""
        self.schema = schema
        self.owner = owner
        self._banned = banned
        self.group = owner.content or EMPTY_SEQUENCE
        open_content = [owner.open_content] if owner.open_content else []
        #: With open content as if it came last, which is true of some of its words.
        self.whole = replace(EMPTY_SEQUENCE, particles=(self.group, *open_content))
        #: As `Automaton.leaves`.
        self.leaves = leaves_of(self.whole)
        #: By the index of the leaf.
        self.wildcard_leaves: dict[int, Wildcard] = {}
        #: By tag: each leaf that declares it, with the declaration, which is a substitute's own.
        self.declared: dict[str, list[tuple[int, Element]]] = {}
        for index, leaf in enumerate(self.leaves):
            if isinstance(leaf, Wildcard):
                self.wildcard_leaves[index] = leaf
            else:
                for element in schema.candidates(leaf):
                    self.declared.setdefault(element.tag, []).append((index, element))
        self.wildcards = list(self.wildcard_leaves.values())
        self._counts: dict[frozenset[str], Counts] = {}
        self._tags: dict[Hashable, dict[str, None]] = {}
        #: By the id of a group's particles, which the entry keeps alive.
        self._indexes: dict[int, tuple[object, dict[str | None, list[int]]]] = {}

    @cached_property
    def automaton(self) -> Automaton:
        return Automaton(self.schema, self.owner)

    @cached_property
    def shape(self) -> Hashable:
        """Equal for two models that differ in no more than the types of their children."""
        return self._shape_of(self.whole), self.owner.open_mode

    def _shape_of(self, particle: Particle) -> Hashable:
        term: Hashable
        if isinstance(particle, Group):
            term = (particle.kind, tuple(map(self._shape_of, particle.particles)))
        elif isinstance(particle, Wildcard):
            term = wildcard_signature(replace(particle, process="lax"))
        else:
            term = frozenset(self.tags(particle))
        return particle.min, particle.max, term

    @cached_property
    def without_wildcards(self) -> ContentLanguage:
        def dropped(particle: Particle) -> Particle:
            return EMPTY_SEQUENCE if isinstance(particle, Wildcard) else particle

        group = map_particles(self.group, dropped)
        return ContentLanguage(self.schema, replace(self.owner, content=group, open_content=None))

    def with_group(self, group: Group) -> ContentLanguage:
        return ContentLanguage(self.schema, replace(self.owner, content=group), self._banned)

    def with_minimums_of(self, other: ContentLanguage, except_tag: str = "") -> ContentLanguage:
        """This model with what the other requires required too, so that examples suit both."""

        def raised(particle: Particle) -> Particle:
            if not isinstance(particle, Element) or particle.tag == except_tag:
                return particle
            least = other.counts(particle.tag).min
            if not least or least <= self.counts(particle.tag).min:
                return particle
            return replace(particle, min=max(particle.min, min(least, particle.max or least)))

        if self.shape == other.shape:
            return self
        return self.with_group(map_particles(self.group, raised))

    def declared_in(self, particle: Particle) -> list[str]:
        elements = [leaf for leaf in leaves_of(particle) if isinstance(leaf, Element)]
        return [tag for element in elements for tag in self.tags(element)]

    def leaves_declaring(self, tag: str) -> list[Element]:
        leaves = [self.leaves[index] for index, _ in self.declared[tag]]
        return [leaf for leaf in leaves if isinstance(leaf, Element)]

    def is_required(self, tag: str) -> bool:
        return self.counts(tag).min > 0

    def is_required_in_group(self, tag: str) -> bool:
        """Whether some group that declares the tag, once chosen, needs it."""
        return any(leaf.min for leaf in self.leaves_declaring(tag))

    def knows(self, tag: str) -> bool:
        """Whether a declaration or a wildcard takes the tag."""
        return tag in self.declared or any(self.takes(w, tag) for w in self.wildcards)

    def tags(self, leaf: Leaf) -> dict[str, None]:
        """An ordered set: the tags that an element stands for, or some that a wildcard takes."""
        key = (leaf.tag, leaf.is_global) if isinstance(leaf, Element) else wildcard_signature(leaf)
        if key not in self._tags:
            if isinstance(leaf, Element):
                tags = [element.tag for element in self.schema.candidates(leaf)]
            else:
                tags = self._some_tags(leaf)
            self._tags[key] = dict.fromkeys(tag for tag in tags if tag not in self._banned)
        return self._tags[key]

    def _some_tags(self, wildcard: Wildcard) -> list[str]:
        elements = self.schema.elements
        invented = undeclared_tags([wildcard], lambda tag: tag in elements or tag in self.declared)
        tags = [tag for tag in (*invented, *elements) if self.takes(wildcard, tag)]
        preferred = [tag for tag in tags if tag not in self.declared]
        return (preferred or tags)[:_MAX_WILDCARD_TAGS]

    def admits(self, leaf: Leaf, tag: str) -> bool:
        return leaf.admits(tag) if isinstance(leaf, Wildcard) else tag in self.tags(leaf)

    def takes(self, leaf: Leaf, tag: str) -> bool:
        """As `admits`, but a wildcard that checks needs a declaration that can be used."""
        if not self.admits(leaf, tag):
            return False
        if isinstance(leaf, Element) or leaf.process == "skip":
            return True
        if declaration := self.schema.elements.get(tag):
            return not declaration.abstract
        return leaf.process == "lax"

    def parts_for(self, group: Group, tags: Iterable[str]) -> list[Particle]:
        """The particles of a group that declare one of the tags or have a wildcard, in order.

        It uses an index, so that a question about one child does not visit thousands of others.
        """
        if id(group.particles) not in self._indexes:
            index: dict[str | None, list[int]] = {None: []}
            for position, part in enumerate(group.particles):
                for tag in self.declared_in(part):
                    index.setdefault(tag, []).append(position)
                if any(isinstance(leaf, Wildcard) for leaf in leaves_of(part)):
                    index[None].append(position)
            self._indexes[id(group.particles)] = (group.particles, index)
        _, index = self._indexes[id(group.particles)]
        positions = {position for tag in (None, *tags) for position in index.get(tag, ())}
        return [group.particles[position] for position in sorted(positions)]

    def counts(self, tag: str | Collection[str], within: Particle | None = None) -> Counts:
        """How many children have this tag, or any of these, in the model or a particle of it."""
        tags = frozenset([tag] if isinstance(tag, str) else tag)
        if within is None:
            if tags not in self._counts:
                self._counts[tags] = self.counts(tags, self.whole)
            return self._counts[tags]

        def share(leaf: Leaf) -> tuple[bool, bool]:
            if isinstance(leaf, Wildcard):
                return False, any(self.takes(leaf, one) for one in tags)
            own = self.tags(leaf).keys()
            return own <= tags, not own.isdisjoint(tags)

        return Counts(*occurrence_range(self._pruned(within, tags), share))

    def _pruned(self, particle: Particle, tags: frozenset[str]) -> Particle:
        """A particle in which one empty sequence stands for all parts that lack the tags."""
        if not isinstance(particle, Group):
            return particle
        parts = [self._pruned(part, tags) for part in self.parts_for(particle, tags)]
        if len(parts) < len(particle.particles):
            parts.append(EMPTY_SEQUENCE)
        return Group(kind=particle.kind, particles=tuple(parts), min=particle.min, max=particle.max)

    def state_after(self, word: Iterable[str], state: State | None = None) -> State | None:
        return self.automaton.after(word, state or self.automaton.start)

    def accepts(self, word: Word) -> bool:
        return self.automaton.accepts(word)

    def shortest(self, cost: Cost, within: Particle | None = None) -> Word | None:
        """The word of the least cost, of the model or a particle of it. None if it has none."""
        particle = within or self.whole
        if particle.min == 0:
            return ()
        if isinstance(particle, Group):
            words = [self.shortest(cost, part) for part in particle.particles]
            return _repeated(_combined(particle.kind, words, cost), particle.min)
        return _repeated(self._cheapest(particle, cost), particle.min)

    def completion(self, state: State, cost: Cost) -> Word | None:
        """A short way to finish from a state of the automaton."""

        def shortest(term: Remaining) -> Word | None:
            body = term.body
            if term.min == 0:
                return ()
            if body.kind == "leaf":
                return _repeated(self._cheapest(self.leaves[body.leaves.start], cost), term.min)
            return _repeated(_combined(body.kind, [*map(shortest, body.parts)], cost), term.min)

        words = [_combined("sequence", [*map(shortest, rest)], cost) for rest in state]
        return _combined("choice", sorted(word for word in words if word is not None), cost)

    def shortest_with(
        self, tag: str, count: int, cost: Cost, within: Particle | None = None
    ) -> Word | None:
        """A short word that has the tag at least `count` times."""
        particle = within or self.whole
        if count <= 0:
            return self.shortest(cost, particle)
        if count > min(self.counts(tag, particle).max, MAX_CHILDREN):
            return None
        if not isinstance(particle, Group):
            return _repeated((tag,), max(count, particle.min))
        per_round = int(min(count, self.counts(tag, replace(particle, min=1, max=1)).max))
        full_rounds, rest = divmod(count, per_round)
        words = [_repeated(self._one_round(particle, tag, per_round, cost), full_rounds)]
        if rest:
            words.append(self._one_round(particle, tag, rest, cost))
        missing_rounds = particle.min - ceil(count / per_round)
        if missing_rounds > 0:
            words.append(_repeated(self._one_round(particle, tag, 0, cost), missing_rounds))
        return _combined("sequence", words, cost)

    def _one_round(self, group: Group, tag: str, count: int, cost: Cost) -> Word | None:
        """A short word for one occurrence of a group, with the tag `count` times."""
        words = []
        left = count
        # A part that lacks the tag is no branch to take, and adds nothing if it is optional.
        having = set(map(id, self.parts_for(group, [tag])))
        for part in group.particles:
            is_needless = count > 0 if group.kind == "choice" else part.min == 0
            if is_needless and id(part) not in having:
                continue
            share = count if group.kind == "choice" else int(min(left, self.counts(tag, part).max))
            words.append(self.shortest_with(tag, share, cost, part))
            left -= share
        return _combined(group.kind, words, cost)

    def _cheapest(self, leaf: Leaf, cost: Cost) -> Word | None:
        tag = min(self.tags(leaf), key=cost, default=None)
        if tag is None or cost(tag) == inf:
            return None
        return (tag,)


def _combined(kind: str, words: Sequence[Word | None], cost: Cost) -> Word | None:
    """The word of a group, from those of its parts: the cheapest for a choice, or else all."""
    possible = [word for word in words if word is not None]
    if kind == "choice":
        return min(possible, key=lambda word: sum(map(cost, word)), default=None)
    if len(possible) < len(words):
        return None
    return tuple(chain.from_iterable(possible))


def _repeated(word: Word | None, times: int) -> Word | None:
    if word is None or len(word) * times > 4 * MAX_CHILDREN:
        return None
    return word * times
