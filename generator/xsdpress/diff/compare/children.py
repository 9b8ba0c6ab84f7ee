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
from ..inclusion.content_inclusion import InclusionResult, check_inclusion
from ..inclusion.content_models import Contents
from ..inclusion.sequences import ContentLanguage, Word, wildcard_signature
from .common_children import RelaxedModel, without_unknown_tags
from .state import PendingChange, PendingChanges, SuspectedBreak, TypePair, WitnessSpec, named
from .wildcards import element_wildcard_change

#: By the side that accepts the children.
_EXAMPLE_TEMPLATES = (N_("No longer accepted: {children}."), N_("Now accepted: {children}."))
_MAX_NAMES = 12


class ChildrenComparer:
    """Compares the content models of one pair of types.

    It first reports each child whose number of occurrences changed, and then any difference that
    those changes do not explain, such as a new order.
    """

    def __init__(
        self,
        changes: PendingChanges,
        contents: tuple[Contents, Contents],
        pair: TypePair,
        cause: PendingChange | None,
    ) -> None:
        """With a `cause`, every difference is part of that change, and none is described."""
        self._changes = changes
        self._contents = contents
        self._pair = pair
        self._cause = cause
        self.models = (contents[OLD].of(pair.types[OLD]), contents[NEW].of(pair.types[NEW]))
        #: By tag, for the children that were added or removed, or whose number changed.
        self.changed: dict[str, PendingChange] = {}
        #: For each side, whether the other may refuse its children.
        self.is_suspected = [False, False]
        self._groups: dict[object, frozenset[str]] = {}

    def compare(self) -> None:
        old, new = self.models
        if old.shape == new.shape:
            return
        for tag in old.declared | new.declared:
            if tag not in self.changed:
                self._compare_occurrences(tag)
        results = [self._check_arrangement(side) for side in (OLD, NEW)]
        examples: dict[int, Word | None] = {}
        for side, result in enumerate(results):
            if result.is_included:
                continue
            self.is_suspected[side] = True
            if self._is_about_wildcards(side, result.example):
                self._suspect(self.wildcard_change(), side, result.example)
            else:
                examples[side] = result.example
        if examples:
            self._record_arrangement(examples)

    def wildcard_change(self) -> PendingChange:
        old, new = self.models
        return self._cause or element_wildcard_change(
            self._changes, self._pair, old.wildcards, new.wildcards
        )

    def _is_in_both(self, tag: str) -> bool:
        return all(tag in model.declared for model in self.models)

    def _counted_together(self, tag: str) -> frozenset[str]:
        """A tag and, if both models have it under the same heads, its substitution group."""
        if not self._is_in_both(tag):
            return frozenset({tag})
        old, new = (model.leaves_declaring(tag) for model in self.models)
        if {leaf.tag for leaf in old} != {leaf.tag for leaf in new}:
            return frozenset({tag})
        key = tuple(map(id, old + new))
        if key not in self._groups:
            tags = [t for leaf in old for t in self.models[OLD].tags(leaf)]
            tags += [t for leaf in new for t in self.models[NEW].tags(leaf)]
            self._groups[key] = frozenset(tags)
        return self._groups[key]

    def _compare_occurrences(self, tag: str) -> None:
        old, new = self.models
        tags = self._counted_together(tag)
        is_same_number = old.without_wildcards.counts(tags) == new.without_wildcards.counts(tags)
        if self._is_in_both(tag) and is_same_number:
            return
        change = self._cause or self._record_occurrences(tag)
        change.subjects.add(("content", old.owner.key))
        for member in tags:
            change.subjects.add(("child", old.owner.key, member))
            if member == tag or self._is_in_both(member):
                self.changed[member] = change
        for side in (OLD, NEW):
            our_min, our_max = self.models[side].counts(tags)
            their_min, their_max = self.models[1 - side].counts(tags)
            if our_min < their_min or our_max > their_max:
                specs = partial(self._too_few_or_too_many, side, tag)
                change.suspected_breaks[side].append(SuspectedBreak(self._pair, specs))
                self.is_suspected[side] = True

    def _record_occurrences(self, tag: str) -> PendingChange:
        old, new = self.models
        if tag not in new.declared:
            id, template = "element-removed", N_("The element {name} was removed.")
        elif tag not in old.declared:
            id, template = "element-added", self._addition_template(tag)
        elif self._is_repeatable(tag):
            id = "occurrence-changed"
            template = N_("The number of {name} elements changed: was {old}; is now {new}.")
        else:
            id = "occurrence-changed"
            template = N_("The element {name} was {old} and is now {new}.")
        message = self._changes.say(
            template,
            name=named(tag, [*old.declared, *new.declared]),
            old=self._describe_occurrences(old, tag),
            new=self._describe_occurrences(new, tag),
        )
        declarations = [element for _, element in old.declared.get(tag) or new.declared[tag]]
        about = tuple(element.key for element in declarations)
        change = self._changes.record(id, about, message, self._pair, local_name(tag))
        if tag not in new.declared:
            change.subjects |= {("type", element.type) for element in declarations}
        return change

    def _addition_template(self, tag: str) -> str:
        new = self.models[NEW]
        if all(element.tag != tag for element in new.owner.elements()):
            return N_("The element {name} was added to a substitution group.")
        if new.is_required_in_group(tag) and not new.is_required(tag):
            return N_("The element {name} was added to a choice or an optional group.")
        return N_("The element {name} was added ({new}).")

    def _is_repeatable(self, tag: str) -> bool:
        tags = self._counted_together(tag)
        return any(model.without_wildcards.counts(tags).max > 1 for model in self.models)

    def _describe_occurrences(self, model: ContentLanguage, tag: str) -> str:
        least, most = model.without_wildcards.counts(self._counted_together(tag))
        if most == 1 and self._is_repeatable(tag):
            return "1" if least else self._changes.t("0 or 1")
        return phrases.occurrence(self._changes.t, least, None if most == inf else int(most))

    def _too_few_or_too_many(self, side: int, tag: str) -> Iterator[WitnessSpec]:
        """Children that we accept, with a number of `tag` that they do not."""
        ours, theirs = self.models[side], self.models[1 - side]
        tags = self._counted_together(tag)
        our_min, our_max = ours.counts(tags)
        their_min, their_max = theirs.counts(tags)
        cost = self._contents[side].cost(ours, theirs, tag)
        for model in (ours.with_minimums_of(theirs, tag), ours):
            if our_min < their_min:
                word = model.shortest(cost)
                if word is not None and _count(tags, word) < their_min:
                    yield WitnessSpec(children=word)
            if our_max > their_max:
                word = model.shortest_with(tag, int(their_max) + 1, cost)
                if word:
                    yield WitnessSpec(children=word)

    def _check_arrangement(self, side: int) -> InclusionResult:
        """Whether they accept our children, apart from the changes in number already recorded."""
        ours, theirs = self.models[side], self.models[1 - side]
        cost = self._contents[side].cost(ours, theirs)
        common, ignored = without_unknown_tags(ours, theirs)
        relaxed = RelaxedModel(ours, theirs, self.changed)
        result = check_inclusion(common, relaxed.model, cost, ignored)
        if result.is_included:
            # A new child can be required in one branch alone, which its number does not show.
            for particle in relaxed.made_optional:
                tags = theirs.declared_in(particle)
                if not any(map(theirs.is_required, tags)):
                    stricter = RelaxedModel(ours, theirs, self.changed, kept=particle).model
                    example = check_inclusion(common, stricter, cost, ignored).example
                    self._suspect_missing(side, tags, example)
        elif not self._has_wrong_number(side, result.example):
            return result
        if self.is_suspected[side]:
            return InclusionResult(is_included=True)
        # Only the unaltered models can prove a direction compatible.
        return check_inclusion(ours, theirs, cost)

    def _suspect_missing(self, side: int, tags: list[str], example: Word | None) -> None:
        for tag in tags:
            if example is not None and self.models[1 - side].is_required_in_group(tag):
                self._suspect(self.changed[tag], side, example)
                self.is_suspected[side] = True

    def _has_wrong_number(self, side: int, word: Word | None) -> bool:
        """Whether a recorded change in number is enough to make them refuse these children."""
        if word is None:
            return False
        ours, theirs = self.models[side], self.models[1 - side]
        for tag in self.changed:
            if ours.knows(tag) and theirs.knows(tag):
                tags = self._counted_together(tag)
                least, most = theirs.counts(tags)
                if not least <= _count(tags, word) <= most:
                    return True
        return False

    def _is_about_wildcards(self, side: int, word: Word | None) -> bool:
        ours, theirs = self.models[side].wildcards, self.models[1 - side].wildcards
        signatures = [
            [(wildcard_signature(wildcard), wildcard.min, wildcard.max) for wildcard in wildcards]
            for wildcards in (ours, theirs)
        ]
        if signatures[0] == signatures[1]:
            return False
        if word is None or any(wildcard.min for wildcard in theirs):
            return True
        return any(wildcard.admits(tag) for wildcard in ours for tag in word)

    def _record_arrangement(self, examples: dict[int, Word | None]) -> None:
        """`examples` has, for each side that may be refused, children that show it, if known."""
        old, new = self.models
        old_order = [tag for tag in old.declared if tag in new.declared]
        new_order = [tag for tag in new.declared if tag in old.declared]
        if old_order != new_order or (old.group.kind == "all") != (new.group.kind == "all"):
            id, template = "order-changed", N_("The order of the children changed.")
        else:
            id, template = "content-changed", N_("The children may be combined differently.")
        sentences = [self._changes.say(template)]
        for side, word in examples.items():
            if word is not None:
                children = self._describe_children(word)
                sentences.append(self._changes.say(_EXAMPLE_TEMPLATES[side], children=children))
        about = (old.owner.key, new.owner.key)
        change = self._cause or self._changes.record(id, about, joined(sentences, " "), self._pair)
        change.subjects.add(("content", old.owner.key))
        for side, word in examples.items():
            self._suspect(change, side, word)

    def _suspect(self, change: PendingChange, side: int, example: Word | None) -> None:
        if example is None:
            change.suspect(side, self._pair)
        else:
            change.suspect(side, self._pair, WitnessSpec(children=example))

    def _describe_children(self, word: Word) -> Phrase:
        if not word:
            return self._changes.say(N_("no children"))
        names = []
        for tag, run in groupby(word):
            count = len(list(run))
            names.append(local_name(tag) if count == 1 else f"{local_name(tag)} × {count}")
        if len(names) > _MAX_NAMES:
            names[_MAX_NAMES - 1 :] = ["…"]
        return joined(map(Literal, names))


def _count(tags: frozenset[str], word: Word) -> int:
    return sum(tag in tags for tag in word)
