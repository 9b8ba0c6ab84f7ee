"""Lays out the children of an element: those that are wanted, and what else the model needs."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeAlias

from ...runtime.schema.automaton import Automaton
from ...runtime.schema.model import ComplexType, Element, Group, Particle, Schema, Wildcard
from ...runtime.schema.type_resolver import TypeResolver
from .draft import Draft
from .strategies import Minimal, leaves_of

#: Each place in the model that gets a child, and the wanted child if there is one.
Layout: TypeAlias = list[tuple[Element | Wildcard, Draft | None]]


class ContentModels:
    """Fits children into the content models of one schema."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self.declarations = TypeResolver(schema)
        self._automata: dict[str, Automaton] = {}
        self._reach: dict[int, tuple[set[str], list[Wildcard]]] = {}

    def match(self, owner: ComplexType, tags: Iterable[str]) -> list[Element | Wildcard] | None:
        """The place of each child; None unless they are valid just as they are."""
        if owner.key not in self._automata:
            self._automata[owner.key] = Automaton(self.schema, owner)
        automaton = self._automata[owner.key]
        state = automaton.start
        leaves = []
        for tag in tags:
            if (step := automaton.step(state, tag)) is None:
                return None
            state = step.state
            leaves.append(automaton.leaves[step.leaf])
        return leaves if automaton.can_end(state) else None

    def lay_out(
        self, owner: ComplexType, wanted: list[Draft], style: Minimal
    ) -> tuple[Layout, list[Draft]]:
        """Valid content with the wanted children, and those of them for which there is no room."""
        left = list(wanted)
        layout = self._fit(owner, owner.content, left, style) if owner.content else []
        if owner.open_content:
            layout += self._fit(owner, owner.open_content, left, style)
        is_padded = left or len(layout) > len(wanted)
        # Taking each particle in turn can miss an order that the caller has already found.
        if wanted and (is_padded or [child for _, child in layout] != wanted):
            leaves = self.match(owner, (child.tag for child in wanted))
            if leaves is not None:
                return list(zip(leaves, wanted, strict=True)), []
        return layout, left

    def _takes(self, owner: ComplexType, particle: Particle, child: Draft) -> bool:
        if id(particle) not in self._reach:
            leaves = leaves_of(particle)
            elements = [leaf for leaf in leaves if isinstance(leaf, Element)]
            self._reach[id(particle)] = (
                {one.tag for leaf in elements for one in self.schema.candidates(leaf)},
                [leaf for leaf in leaves if isinstance(leaf, Wildcard)],
            )
        tags, wildcards = self._reach[id(particle)]
        return child.tag in tags or (
            any(wildcard.admits(child.tag) for wildcard in wildcards)
            and child.tag not in self.declarations.children(owner)
        )

    def _fit(
        self, owner: ComplexType, particle: Particle, left: list[Draft], style: Minimal
    ) -> Layout:
        """Removes from `left` the children that it places."""
        mine = [child for child in left if self._takes(owner, particle, child)]
        if not mine:
            return _expand(particle, style.occurrences(particle), style)
        if not isinstance(particle, Group):
            taken = dict.fromkeys(mine[: particle.max])
            left[:] = [child for child in left if child not in taken]
            layout: Layout = [(particle, child) for child in taken]
            return layout + _expand(particle, particle.min - len(taken), style)
        layout = []
        rounds = 0
        while rounds != particle.max and mine:
            before = len(left)
            if particle.kind == "choice":
                layout += self._branch(owner, particle, mine[0], left, style)
            else:
                for part in particle.particles:
                    layout += self._fit(owner, part, left, style)
            rounds += 1
            if len(left) == before:
                break
            mine = [child for child in left if self._takes(owner, particle, child)]
        return layout + _expand(particle, particle.min - rounds, style)

    def _branch(
        self, owner: ComplexType, group: Group, first: Draft, left: list[Draft], style: Minimal
    ) -> Layout:
        trials = []
        for branch in group.particles:
            if self._takes(owner, branch, first):
                rest = list(left)
                trials.append((rest, self._fit(owner, branch, rest, style)))
        left[:], layout = min(trials, key=lambda trial: (len(trial[0]), len(trial[1])))
        return layout


def _expand(particle: Particle, rounds: int, style: Minimal) -> Layout:
    """The places of so many occurrences of a particle, none of them with a wanted child."""
    if rounds <= 0:
        return []
    if not isinstance(particle, Group):
        return [(particle, None)] * rounds
    if not style.sizes.once(particle):
        rounds = min(rounds, 100 + len(particle.particles))  # The other rounds can be empty.
    if particle.kind == "choice" and particle.particles:
        parts = style.branches(particle, rounds)
    else:
        parts = list(particle.particles) * rounds
    layout = [place for part in parts for place in _expand(part, style.occurrences(part), style)]
    if style.variety and particle.kind == "all":
        return style.variety.shuffled(layout)
    return layout
