"""The choices that tell a minimal document from a complete and a random one."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from itertools import chain
from math import inf
from typing import TypeVar

from ...project.real_values import NamePath, RealValues
from ...runtime.schema.model import Attribute, ComplexType, Element, Group, Particle, Wildcard
from ..rng import Rng
from .draft import Draft
from .sizes import UNDECLARED, Sizes

T = TypeVar("T")
#: How many more elements than the smallest alternative one that is taken may need.
_SLACK = 200
#: The most elements that are added just to keep their parent from being empty.
_TOKEN_SIZE = 4
#: Beyond so many elements, a complete sample shows the fields of each type only once.
READABLE = 2500
#: Beyond so many elements, or so many levels, it has only what is required.
MOST_ELEMENTS, DEEPEST = 4 * READABLE, 60


class Minimal:
    """Chooses only what is required. With `rng`, it picks among the small options at random."""

    #: The kind of the examples that it takes.
    kind = "minimal"
    #: The source of random values and occurrences, which only a random document has.
    variety: Rng | None = None

    def __init__(self, sizes: Sizes, rng: Rng | None = None) -> None:
        self.sizes = sizes
        self.rng = rng
        #: The elements so far, and whether the one at hand gets only what it requires.
        self.count = 0
        self.only_required = False
        #: Real documents, whose alternatives it takes, and the path of the element at hand.
        self.real = RealValues()
        self._path: NamePath = ()

    def next(self, pending: deque[Draft]) -> Draft:
        return pending.popleft()

    def enter(self, node: Draft) -> None:
        """Called when the type of `node` is known, before any question about its content."""
        depth, recursions = _nesting(node)
        self.only_required = self.count > MOST_ELEMENTS or depth > DEEPEST or recursions > 0
        if self.real:
            self._path = node.names

    def _is_real(self, particle: Particle) -> bool:
        """Whether a real document has one of the particle's elements in the element at hand."""
        if not self.real:
            return False
        leaves = (leaf for leaf in leaves_of(particle) if isinstance(leaf, Element))
        return any(self.real.has_element((*self._path, leaf.name)) for leaf in leaves)

    def occurrences(self, particle: Particle) -> int:
        return particle.min

    def branches(self, group: Group, rounds: int) -> list[Particle]:
        options = sorted(
            group.particles,
            key=lambda branch: (not self._is_real(branch), not _is_preferred(branch)),
        )
        if not self.sizes.once(group) and not any(map(_is_preferred, options)):
            return []
        return [self.choose(options, self.sizes.required) for _ in range(rounds)]

    def choose(self, options: Sequence[T], size: Callable[[T], float]) -> T:
        """The first option, or a random one, that is not much larger than the smallest."""
        if len(options) == 1:
            return options[0]
        limit = min(map(size, options))
        if not self.only_required:
            limit += _SLACK
        fitting = [option for option in options if size(option) <= limit]
        return self.rng.pick(fitting) if self.rng else fitting[0]

    def choose_substitute(self, candidates: list[Element]) -> Element:
        """An element or one of its substitutes."""
        return self.choose(candidates, self.sizes.of_element)

    def shows(self, attribute: Attribute) -> bool:
        return False


class Complete(Minimal):
    """Every field. A type inside itself has only what it requires."""

    kind = "complete"

    def __init__(self, sizes: Sizes, rng: Rng | None = None, *, once: bool = False) -> None:
        super().__init__(sizes, rng)
        self._once = once
        self._shown: set[str] = set()
        #: The branches of choices that have been shown.
        self._taken: set[str] = set()
        #: The tags that have been shown, so that the next substitute is another.
        self._seen: set[str] = set()
        self._full = True
        #: What keeps the element at hand from being empty, when it is not shown in full.
        self._token: Element | None = None
        #: Whether a type came too late or too deep to be shown in full even once.
        self.is_cut_short = False

    def enter(self, node: Draft) -> None:
        super().enter(node)
        if self.count > READABLE and not self._once:
            raise SampleTooLarge
        key = node.type.key if node.type else ""
        self._full = not self.only_required and not (self._once and key in self._shown)
        if self.only_required and key not in self._shown:
            self.is_cut_short |= _has_optional_elements(node)
        self._shown.add(key)
        is_brief = self._once and not self._full and self.count <= MOST_ELEMENTS
        self._token = _token_child(self.sizes, node) if is_brief else None

    def _is_wanted(self, particle: Particle) -> bool:
        """Whether an element that is not shown in full should have this part all the same."""
        is_token = self._token and any(leaf is self._token for leaf in leaves_of(particle))
        return bool(is_token) or (self._is_real(particle) and self.sizes.once(particle) < inf)

    def occurrences(self, particle: Particle) -> int:
        if not self._full and self._is_wanted(particle):
            return max(particle.min, 1)
        if not self._full or isinstance(particle, Wildcard) or self.sizes.once(particle) > READABLE:
            return particle.min
        if isinstance(particle, Element):
            wanted = (
                particle.repeat or len(self._unseen(self.sizes.schema.candidates(particle))) or 1
            )
        elif particle.kind == "choice":
            wanted = len(self._branches(particle))
        else:
            wanted = 1
        return int(min(max(particle.min, wanted), particle.max or inf))

    def branches(self, group: Group, rounds: int) -> list[Particle]:
        options = self._branches(group)
        if not self._full and (wanted := [*filter(self._is_wanted, group.particles)]):
            return wanted[:1] * rounds
        if not self._full or not options:
            return super().branches(group, rounds)
        if self.rng:
            options = self.rng.shuffled(options)
        self._taken.update(map(_name, options[:rounds]))
        return [options[index % len(options)] for index in range(rounds)]

    def choose_substitute(self, candidates: list[Element]) -> Element:
        if self._full:
            candidates = self._unseen(candidates) or candidates
        chosen = super().choose_substitute(candidates)
        self._seen.add(chosen.tag)
        return chosen

    def _unseen(self, candidates: list[Element]) -> list[Element]:
        unseen = (one for one in candidates if one.tag not in self._seen)
        return [one for one in unseen if self.sizes.of_element(one) <= READABLE]

    def shows(self, attribute: Attribute) -> bool:
        is_new = not (self._once and attribute.key in self._shown)
        self._shown.add(attribute.key)
        return is_new

    def _branches(self, group: Group) -> list[Particle]:
        """The branches of a choice to show: real ones, or else preferred ones that are new."""
        options = [branch for branch in group.particles if self._can_show(branch)]
        real = [branch for branch in options if self._is_real(branch)]
        if real and (group.max == 1 or not self._full):
            return real
        options = [branch for branch in options if _is_preferred(branch)] or options
        new = [branch for branch in options if not (self._once and _name(branch) in self._taken)]
        return new or options[:1]

    def _can_show(self, branch: Particle) -> bool:
        return not isinstance(branch, Wildcard) and self.sizes.once(branch) <= READABLE


class SampleTooLarge(Exception):
    """A complete sample has outgrown what anyone would read."""


class Varied(Minimal):
    """Anything that the schema allows, until it has about `budget` elements."""

    kind = "random"
    variety: Rng

    def __init__(self, sizes: Sizes, rng: Rng, budget: int) -> None:
        super().__init__(sizes, rng)
        self.variety = rng
        self._budget = budget
        self._density = rng.pick((0.3, 0.5, 0.7, 0.9))

    def next(self, pending: deque[Draft]) -> Draft:
        # Often the newest, so that some of the budget is left for what lies deep.
        if self.variety.happens(0.5):
            pending.rotate(self.variety.between(0, len(pending) - 1))
        return pending.pop()

    def enter(self, node: Draft) -> None:
        depth, recursions = _nesting(node)
        self.only_required = self.count > self._budget or depth > 24 or recursions > 2

    def occurrences(self, particle: Particle) -> int:
        rng = self.variety
        least = particle.min
        size = self.sizes.once(particle)
        if self.only_required or size > _SLACK or size == UNDECLARED:
            return least
        if not least and not rng.happens(self._density):
            return 0
        most = inf if particle.max is None else particle.max
        if most * size <= 12 and rng.happens(0.15):
            return int(most)
        extra = (0, 1, 2, 3, 4) if isinstance(particle, Group) else (0, 0, 1, 1, 2)
        return int(min(max(least, 1) + rng.pick(extra), most))

    def branches(self, group: Group, rounds: int) -> list[Particle]:
        return [self.choose(group.particles, self.sizes.required) for _ in range(rounds)]

    def shows(self, attribute: Attribute) -> bool:
        return self.variety.happens(self._density)


def leaves_of(particle: Particle) -> list[Element | Wildcard]:
    """The elements and wildcards in a group, or else the particle itself."""
    if isinstance(particle, Group):
        return list(particle.leaves())
    return [particle]


def _nesting(node: Draft) -> tuple[int, int]:
    """How many elements are around it, and how many of them have its type."""
    if not isinstance(node.type, ComplexType) or not node.type.content:
        return 0, 0
    around = [ancestor.type is node.type for ancestor in node.ancestors()]
    return len(around), sum(around)


def _has_optional_elements(node: Draft) -> bool:
    return isinstance(node.type, ComplexType) and any(not one.min for one in node.type.elements())


def _token_child(sizes: Sizes, node: Draft) -> Element | None:
    """For an element whose children are all optional, the one that says most with least."""
    found = node.type
    if not isinstance(found, ComplexType) or sizes.of_type(found):
        return None
    schema = sizes.schema

    def has_value(element: Element) -> bool:
        return not element.abstract and schema.value_type(element.type) is not None

    def leads_to_value(element: Element) -> bool:
        inner = schema.types[element.type]
        return isinstance(inner, ComplexType) and any(map(has_value, inner.elements()))

    small = [one for one in found.elements() if one.max != 0 and sizes.once(one) <= _TOKEN_SIZE]
    valued = [one for one in small if has_value(one)]
    naming = [one for one in valued if one.name.lower() in ("id", "name")]
    return next(chain(naming, valued, filter(leads_to_value, small)), None)


def _name(branch: Particle) -> str:
    return " ".join(leaf.tag for leaf in leaves_of(branch) if isinstance(leaf, Element))


def _is_preferred(branch: Particle) -> bool:
    return any(isinstance(leaf, Element) and leaf.preferred for leaf in leaves_of(branch))
