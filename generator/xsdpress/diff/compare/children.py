"""Compares the children that two types allow: which, how many and in what order."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import groupby
from math import inf

from ...runtime.language import N_
from ...runtime.schema import phrases
from ...runtime.schema.phrases import Literal, Phrase, joined
from ...runtime.xml.names import local_name
from ..changes import NEW, OLD
from ..inclusion.content_inclusion import Verdict, includes
from ..inclusion.content_models import Contents
from ..inclusion.sequences import ContentModel, Word, wildcard_signature
from .common_children import Lenient, in_common
from .state import PendingChange, PendingChanges, SuspectedBreak, TypePair, WitnessSpec, named
from .wildcards import wildcard_change

_REFUSED = (N_("No longer accepted: {children}."), N_("Now accepted: {children}."))


class Children:
    def __init__(
        self,
        drafts: PendingChanges,
        schemas: tuple[Contents, Contents],
        pair: TypePair,
        cause: PendingChange | None,
    ) -> None:
        """A `cause` takes the blame for every difference, which then is not described."""
        self._drafts, self._schemas, self._pair, self._cause = drafts, schemas, pair, cause
        self.contents = (schemas[OLD].of(pair.types[OLD]), schemas[NEW].of(pair.types[NEW]))
        #: By tag, for the children that were added or removed, or whose number changed.
        self.changed: dict[str, PendingChange] = {}
        self.is_doubted = [False, False]

    def compare(self) -> None:
        old, new = self.contents
        if old.shape == new.shape:
            return
        for tag in {**old.declared, **new.declared}:
            if tag not in self.changed:
                self._count(tag)
        verdicts = [self._rearranged(side) for side in (OLD, NEW)]
        self._note_rearranged(verdicts)

    def _count(self, tag: str) -> None:
        old, new = self.contents
        tags = self._family(tag)
        is_kept = tag in old.declared and tag in new.declared
        if is_kept and old.without_wildcards.counts(tags) == new.without_wildcards.counts(tags):
            return
        draft = self._cause or self._note(tag)
        self.changed |= {
            one: draft
            for one in tags
            if one == tag or (one in old.declared and one in new.declared)
        }
        draft.subjects |= {("content", old.owner.key), *(("child", old.owner.key, t) for t in tags)}
        for side, (ours, theirs) in enumerate(((old, new), (new, old))):
            (least, most), (floor, ceiling) = ours.counts(tags), theirs.counts(tags)
            if least < floor or most > ceiling:
                draft.suspected_breaks[side].append(
                    SuspectedBreak(self._pair, partial(self._miscounted, side, tag))
                )
                self.is_doubted[side] = True

    def _family(self, tag: str) -> set[str]:
        """A tag that both have is counted together with the rest of its substitution group."""
        if not all(tag in content.declared for content in self.contents):
            return {tag}
        old, new = ([c.leaves[leaf] for leaf, _ in c.declared[tag]] for c in self.contents)
        if {getattr(leaf, "tag", "") for leaf in old} != {getattr(leaf, "tag", "") for leaf in new}:
            return {tag}
        return {
            t
            for c, leaves in zip(self.contents, (old, new), strict=True)
            for leaf in leaves
            for t in c.tags(leaf)
        }

    def _note(self, tag: str) -> PendingChange:
        drafts, (old, new) = self._drafts, self.contents
        owner = old if tag in old.declared else new
        about = [element.key for _, element in owner.declared[tag]]
        values = {
            "name": named(tag, [*old.declared, *new.declared]),
            "old": self._occurs(old, tag),
            "new": self._occurs(new, tag),
        }
        if tag not in new.declared:
            id, template = "element-removed", N_("The element {name} was removed.")
        elif tag not in old.declared:
            id, template = "element-added", N_("The element {name} was added ({new}).")
            if new.is_required_in_group(tag) and not new.counts(tag)[0]:
                template = N_("The element {name} was added to a choice or an optional group.")
            if all(element.tag != tag for element in new.owner.elements()):
                template = N_("The element {name} was added to a substitution group.")
        else:
            id, template = (
                "occurrence-changed",
                N_("The element {name} was {old} and is now {new}."),
            )
            if self._repeats(tag):
                template = N_("The number of {name} elements changed: was {old}; is now {new}.")
        draft = drafts.record(
            id, tuple(about), drafts.say(template, **values), self._pair, local_name(tag)
        )
        if id == "element-removed":
            draft.subjects |= {("type", element.type) for _, element in old.declared[tag]}
        return draft

    def _repeats(self, tag: str) -> bool:
        return any(
            content.without_wildcards.counts(self._family(tag))[1] > 1 for content in self.contents
        )

    def _occurs(self, content: ContentModel, tag: str) -> str:
        least, most = content.without_wildcards.counts(self._family(tag))
        if most == 1 and self._repeats(tag):
            return "1" if least else self._drafts.t("0 or 1")
        return phrases.occurrence(self._drafts.t, least, None if most == inf else int(most))

    def _miscounted(self, side: int, tag: str) -> Iterator[WitnessSpec]:
        ours, theirs = self.contents[side], self.contents[1 - side]
        tags = self._family(tag)
        (least, most), (floor, ceiling) = ours.counts(tags), theirs.counts(tags)
        cost = self._schemas[side].cost(ours, theirs, tag)
        for content in (ours.with_minimums_of(theirs, tag), ours):
            if least < floor and (word := content.shortest(cost)) is not None:
                yield from (
                    [WitnessSpec(children=word)] if sum(map(word.count, tags)) < floor else []
                )
            if most > ceiling and (word := content.shortest_with(tag, int(ceiling) + 1, cost)):
                yield WitnessSpec(children=word)

    def _rearranged(self, side: int) -> Verdict:
        """What is left to refuse once the changes in number are allowed for."""
        ours, theirs = self.contents[side], self.contents[1 - side]
        cost = self._schemas[side].cost(ours, theirs)
        common, ignored = in_common(ours, theirs)
        lenient = Lenient(ours, theirs, self.changed)
        verdict = includes(common, lenient.content, cost, ignored)
        if not verdict.included and not self._is_miscounted(side, verdict.example):
            return verdict
        # A new child can be required in one branch alone, which its number does not show.
        for part in lenient.excused if verdict.included else ():
            drafts = [
                self.changed[tag]
                for tag in theirs.declared_in(part)
                if theirs.is_required_in_group(tag)
            ]
            if not any(theirs.counts(tag)[0] for tag in theirs.declared_in(part)):
                stricter = Lenient(ours, theirs, self.changed, part).content
                word = includes(common, stricter, cost, ignored).example
                for draft in drafts if word is not None else ():
                    draft.suspect(side, self._pair, WitnessSpec(children=word))
                    self.is_doubted[side] = True
        # Only this, on the models as they are, can show a direction to be safe.
        return Verdict(True) if self.is_doubted[side] else includes(ours, theirs, cost)

    def _is_miscounted(self, side: int, word: Word | None) -> bool:
        ours, theirs = self.contents[side], self.contents[1 - side]
        shared = (self._family(t) for t in self.changed if ours.knows(t) and theirs.knows(t))
        counted = (
            (sum(map(word.count, tags)), theirs.counts(tags)) for tags in shared if word is not None
        )
        return any(not least <= count <= most for count, (least, most) in counted)

    def _note_rearranged(self, verdicts: list[Verdict]) -> None:
        drafts, (old, new) = self._drafts, self.contents
        broken = [
            (side, verdict.example) for side, verdict in enumerate(verdicts) if not verdict.included
        ]
        others = []
        for side, word in broken:
            self.is_doubted[side] = True
            if self._is_about_wildcards(side, word):
                sketches = [] if word is None else [WitnessSpec(children=word)]
                self.wildcard_change().suspect(side, self._pair, *sketches)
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
        draft = self._cause or drafts.record(
            id, (old.owner.key, new.owner.key), message, self._pair
        )
        draft.subjects.add(("content", old.owner.key))
        for side, word in others:
            draft.suspect(side, self._pair, *([] if word is None else [WitnessSpec(children=word)]))

    def _is_about_wildcards(self, side: int, word: Word | None) -> bool:
        old, new = (
            [(wildcard_signature(w), w.min, w.max) for w in c.wildcards] for c in self.contents
        )
        ours = self.contents[side]
        return old != new and (
            word is None
            or any(wildcard.admits(tag) for wildcard in ours.wildcards for tag in word)
            or any(wildcard.min for wildcard in self.contents[1 - side].wildcards)
        )

    def wildcard_change(self) -> PendingChange:
        old, new = self.contents
        wildcards = (old.wildcards, new.wildcards)
        return self._cause or wildcard_change(self._drafts, self._pair, wildcards, "*")

    def _spelled(self, word: Word) -> Phrase:
        runs = [(local_name(tag), len(list(run))) for tag, run in groupby(word)]
        names = [name if count == 1 else f"{name} × {count}" for name, count in runs]
        shown = names if len(names) <= 12 else [*names[:11], "…"]
        return joined(map(Literal, shown)) if word else self._drafts.say(N_("no children"))
