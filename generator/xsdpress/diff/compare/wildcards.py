"""Says how the wildcards of two types differ."""

from __future__ import annotations

from collections.abc import Sequence

from ...runtime.language import N_
from ...runtime.schema import phrases
from ...runtime.schema.model import Wildcard
from ...runtime.schema.phrases import Literal, Phrase, joined
from ..changes import OLD
from .state import PendingChange, PendingChanges, TypePair


def wildcard_change(
    drafts: PendingChanges,
    pair: TypePair,
    wildcards: tuple[Sequence[Wildcard], Sequence[Wildcard]],
    step: str,
) -> PendingChange:
    """`step` is `*` for elements and `@*` for attributes."""
    old, new = (
        joined((_described(drafts, w, step == "*") for w in side), " + ")
        if side
        else drafts.say(N_("(none)"))
        for side in wildcards
    )
    template = (
        N_("Undeclared elements allowed here: was {old}; is now {new}.")
        if step == "*"
        else N_("Undeclared attributes allowed here: was {old}; is now {new}.")
    )
    if old == new:
        template = N_("The wildcard now takes other elements, or takes them elsewhere.")
    # A wildcard is inherited, so its change is that of the topmost base.
    owner = pair.types[OLD]
    while owner.base:
        owner = drafts.schemas[OLD].types[owner.base]
    message = drafts.say(template, old=old, new=new)
    draft = drafts.record("wildcard-changed", owner.key, message, pair, step)
    draft.subjects.add(("content" if step == "*" else "attributes", pair.types[OLD].key))
    return draft


def _described(drafts: PendingChanges, wildcard: Wildcard, is_counted: bool) -> Phrase:
    def listed(names: Sequence[str]) -> Phrase:
        return joined(Literal(name or "##local") for name in names)

    found = listed(wildcard.namespaces or ["##any"])
    if excluded := (*wildcard.excluded, *wildcard.excluded_tags[:8]):
        found = drafts.say(N_("{some} except {others}"), some=found, others=listed(excluded))
    details: list[str] = [wildcard.process]
    if is_counted:
        details.append(phrases.occurrence(drafts.t, wildcard.min, wildcard.max))
    return Phrase((*found.parts, f" ({', '.join(details)})"))
