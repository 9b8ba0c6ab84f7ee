"""Compares the children that two types allow: which, how many and in what order."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import groupby
from math import inf

from ..runtime import words
from ..runtime.components import Element, Group, Particle, local_name, namespace_of
from ..runtime.language import N_
from ..runtime.words import Literal, Phrase, joined
from .changes import NEW, OLD
from .contents import Contents
from .drafts import Doubt, Draft, Drafts, Pair, Sketch, named
from .inclusion import Verdict, includes
from .sequences import NOTHING, Content, Word, plain, rewritten
from .wildcards import wildcard_change

_REFUSED = (N_("No longer accepted: {children}."), N_("Now accepted: {children}."))


class Children:
    def __init__(self, drafts: Drafts, schemas: tuple[Contents, Contents], pair: Pair) -> None:
        self._drafts, self._schemas, self._pair = drafts, schemas, pair
        self.contents = (schemas[OLD].of(pair.types[OLD]), schemas[NEW].of(pair.types[NEW]))
        #: By tag, for the children that were added or removed, or whose number changed.
        self.changed: dict[str, Draft] = {}
        self.is_doubted = [False, False]

    def compare(self) -> None:
        old, new = self.contents
        if old.shape == new.shape:
            return
        for tag in {**old.declared, **new.declared}:
            counts = (old.counts(tag), new.counts(tag))
            if counts[OLD] != counts[NEW] or (tag in old.declared) != (tag in new.declared):
                draft = self.changed[tag] = self._note(tag)
                draft.subjects |= {("child", old.owner.key, tag), ("content", old.owner.key)}
                for side in (OLD, NEW):
                    (least, most), (floor, ceiling) = counts[side], counts[1 - side]
                    if least < floor or most > ceiling:
                        sketches = partial(self._miscounted, side, tag)
                        draft.doubts[side].append(Doubt(self._pair, sketches))
                        self.is_doubted[side] = True
        verdicts = [self._rearranged(side) for side in (OLD, NEW)]
        self._note_rearranged(verdicts)

    def _note(self, tag: str) -> Draft:
        drafts, (old, new) = self._drafts, self.contents
        owner = old if tag in old.declared else new
        about = [element.key for _, element in owner.declared[tag]]
        values = {
            "name": self._name(tag),
            "old": self._occurs(old, tag),
            "new": self._occurs(new, tag),
        }
        if tag not in new.declared:
            id, template = "element-removed", N_("The element {name} was removed.")
        elif tag not in old.declared:
            id, template = "element-added", N_("The element {name} was added ({new}).")
        else:
            id, template = (
                "occurrence-changed",
                N_("The element {name} was {old} and is now {new}."),
            )
            if max(old.counts(tag)[1], new.counts(tag)[1]) > 1:
                template = N_("The number of {name} elements changed: was {old}; is now {new}.")
        draft = drafts.note(
            id, tuple(about), drafts.say(template, **values), self._pair, local_name(tag)
        )
        if id == "element-removed":
            draft.subjects |= {("type", element.type) for _, element in old.declared[tag]}
        return draft

    def _name(self, tag: str) -> Literal:
        """With its namespace, where the name alone would hide the difference."""
        tags = {other for content in self.contents for other in content.declared}
        is_shared = sum(local_name(other) == local_name(tag) for other in tags) > 1
        return Literal(f"{{{namespace_of(tag)}}}{local_name(tag)}") if is_shared else named(tag)

    def _occurs(self, content: Content, tag: str) -> str:
        least, most = content.counts(tag)
        if most == 1 < max(other.counts(tag)[1] for other in self.contents):
            return "1" if least else self._drafts.t("0 or 1")
        return words.occurrence(self._drafts.t, least, None if most == inf else int(most))

    def _miscounted(self, side: int, tag: str) -> Iterator[Sketch]:
        ours, theirs = self.contents[side], self.contents[1 - side]
        (least, most), (floor, ceiling) = ours.counts(tag), theirs.counts(tag)
        cost = self._schemas[side].cost(ours, theirs, tag)
        for content in (ours.agreeing(theirs, tag), ours):
            if least < floor and (word := content.shortest(cost)) is not None:
                yield from [Sketch(children=word)] if word.count(tag) < floor else []
            if most > ceiling and (word := content.holding(tag, int(ceiling) + 1, cost)):
                yield Sketch(children=word)

    def _rearranged(self, side: int) -> Verdict:
        """What is left to refuse once the changes in number are allowed for."""
        ours, theirs = self.contents[side], self.contents[1 - side]
        cost = self._schemas[side].cost(ours, theirs)
        banned: set[str] = set()
        ignored: list[str] = []
        for tag in (tag for tag in ours.declared if not theirs.knows(tag)):
            if ours.counts(banned | {tag})[0]:
                ignored.append(tag)
            else:
                banned.add(tag)
        common = Content(ours.schema, ours.owner, banned)
        lenient, excused = self._lenient(side)
        verdict = includes(common, lenient, cost, ignored)
        if not verdict.included and not self._is_miscounted(theirs, verdict.example, ignored):
            return verdict
        # A new child can be required in one branch alone, which its number does not show.
        for part in excused if verdict.included else ():
            tags = [tag for tag in _tags(theirs, part) if tag in self.changed]
            if not theirs.counts(set(tags))[0] or not self.changed[tags[0]].doubts[side]:
                included, word = includes(common, self._lenient(side, part)[0], cost, ignored)
                for tag in tags if not included and word is not None else ():
                    self.changed[tag].doubt(side, self._pair, Sketch(children=word))
                    self.is_doubted[side] = True
        # Only this, on the models as they are, can show a direction to be safe.
        return Verdict(True) if self.is_doubted[side] else includes(ours, theirs, cost)

    def _is_miscounted(self, theirs: Content, word: Word | None, ignored: list[str]) -> bool:
        counted = {tag: theirs.counts(tag) for tag in self.changed if tag not in ignored}
        ours = self.contents[theirs is self.contents[OLD]]
        return word is not None and any(
            ours.knows(tag) and theirs.knows(tag) and not least <= word.count(tag) <= most
            for tag, (least, most) in counted.items()
        )

    def _lenient(self, side: int, kept: Particle | None = None) -> tuple[Content, list[Particle]]:
        """Their model with room for our numbers, and the parts of it that were made optional."""
        ours, theirs = self.contents[side], self.contents[1 - side]
        excused: list[Particle] = []

        def excuse(part: Particle) -> Particle:
            tags = _tags(theirs, part)
            if not part.min or part == kept or not tags or any(map(ours.knows, tags)):
                return part
            excused.append(part)
            return replace(part, min=0)

        def loosen(particle: Particle) -> Particle:
            if isinstance(particle, Group) and particle.kind != "choice":
                if any(map(ours.knows, _tags(theirs, particle))) or particle is whole:
                    return replace(particle, particles=tuple(map(excuse, particle.particles)))
            if isinstance(particle, Element) and particle.tag in self.changed:
                if ours.knows(particle.tag):
                    (least, most), (floor, ceiling) = (
                        c.counts(particle.tag) for c in (ours, theirs)
                    )
                    widest = max(most, particle.max or inf) if most > ceiling else particle.max
                    return replace(
                        particle,
                        min=min(least, particle.min) if least < floor else particle.min,
                        max=None if widest in (None, inf) else int(widest or 0),
                    )
            return particle

        whole = replace(NOTHING, particles=(rewritten(theirs.group, loosen),))
        group = loosen(whole)
        assert isinstance(group, Group)
        return theirs.with_group(group), excused

    def _note_rearranged(self, verdicts: list[Verdict]) -> None:
        drafts, (old, new) = self._drafts, self.contents
        broken = [
            (side, verdict.example) for side, verdict in enumerate(verdicts) if not verdict.included
        ]
        others = []
        for side, word in broken:
            self.is_doubted[side] = True
            if self._is_about_wildcards(side, word):
                sketches = [] if word is None else [Sketch(children=word)]
                self.wildcard_change().doubt(side, self._pair, *sketches)
            else:
                others.append((side, word))
        if not others:
            return
        orders = [
            [tag for tag in a.declared if tag in b.declared] for a, b in ((old, new), (new, old))
        ]
        if orders[OLD] != orders[NEW] or (old.group.kind == "all") != (new.group.kind == "all"):
            id, opening = "order-changed", N_("The order of the children changed.")
        else:
            id, opening = "content-changed", N_("The children may be combined differently.")
        examples = [
            drafts.say(_REFUSED[side], children=self._spelled(word))
            for side, word in others
            if word is not None
        ]
        message = joined([drafts.say(opening), *examples], " ")
        draft = drafts.note(id, (old.owner.key, new.owner.key), message, self._pair)
        draft.subjects.add(("content", old.owner.key))
        for side, word in others:
            draft.doubt(side, self._pair, *([] if word is None else [Sketch(children=word)]))

    def _is_about_wildcards(self, side: int, word: Word | None) -> bool:
        old, new = ([(plain(w), w.min, w.max) for w in c.wildcards] for c in self.contents)
        ours = self.contents[side]
        return old != new and (
            word is None
            or any(tag not in ours.declared for tag in word)
            or any(wildcard.min for wildcard in self.contents[1 - side].wildcards)
        )

    def wildcard_change(self) -> Draft:
        old, new = self.contents
        return wildcard_change(self._drafts, self._pair, (old.wildcards, new.wildcards), "*")

    def _spelled(self, word: Word) -> Phrase:
        runs = [(local_name(tag), len(list(run))) for tag, run in groupby(word)]
        names = [name if count == 1 else f"{name} × {count}" for name, count in runs]
        shown = names if len(names) <= 12 else [*names[:11], "…"]
        return joined(map(Literal, shown)) if word else self._drafts.say(N_("no children"))


def _tags(content: Content, particle: Particle) -> list[str]:
    leaves = particle.leaves() if isinstance(particle, Group) else [particle]
    return [tag for leaf in leaves if isinstance(leaf, Element) for tag in content.tags(leaf)]
