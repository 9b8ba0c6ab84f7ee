"""Records how the wildcards of two types differ."""

from __future__ import annotations

from collections.abc import Sequence

from ...runtime.language import N_
from ...runtime.schema import phrases
from ...runtime.schema.model import Wildcard
from ...runtime.schema.phrases import Literal, Phrase, joined
from ..changes import OLD
from .state import PendingChange, PendingChanges, TypePair


def element_wildcard_change(
    changes: PendingChanges, pair: TypePair, old: Sequence[Wildcard], new: Sequence[Wildcard]
) -> PendingChange:
    def describe(wildcards: Sequence[Wildcard]) -> Phrase:
        descriptions = [
            _describe(changes, wildcard, phrases.occurrence(changes.t, wildcard.min, wildcard.max))
            for wildcard in wildcards
        ]
        return joined(descriptions, " + ") if descriptions else changes.say_none()

    template = N_("Undeclared elements allowed here: was {old}; is now {new}.")
    change = _record(changes, pair, "*", template, describe(old), describe(new))
    change.subjects.add(("content", pair.types[OLD].key))
    return change


def attribute_wildcard_change(
    changes: PendingChanges, pair: TypePair, old: Wildcard | None, new: Wildcard | None
) -> PendingChange:
    def describe(wildcard: Wildcard | None) -> Phrase:
        return _describe(changes, wildcard) if wildcard else changes.say_none()

    template = N_("Undeclared attributes allowed here: was {old}; is now {new}.")
    change = _record(changes, pair, "@*", template, describe(old), describe(new))
    change.subjects.add(("attributes", pair.types[OLD].key))
    return change


def _record(
    changes: PendingChanges, pair: TypePair, step: str, template: str, old: Phrase, new: Phrase
) -> PendingChange:
    if old == new:
        template = N_("The wildcard now takes other elements, or takes them elsewhere.")
    # A wildcard is inherited, so its change is that of the topmost base type.
    owner = pair.types[OLD]
    while owner.base:
        owner = changes.schemas[OLD].types[owner.base]
    message = changes.say(template, old=old, new=new)
    return changes.record("wildcard-changed", owner.key, message, pair, step)


def _describe(changes: PendingChanges, wildcard: Wildcard, *details: str) -> Phrase:
    """Such as `##any except urn:a (lax, optional)`."""
    admitted = _namespaces(wildcard.namespaces or ["##any"])
    excluded = (*wildcard.excluded, *wildcard.excluded_tags[:8])
    if excluded:
        template = N_("{some} except {others}")
        admitted = changes.say(template, some=admitted, others=_namespaces(excluded))
    return Phrase((*admitted.parts, f" ({', '.join([wildcard.process, *details])})"))


def _namespaces(names: Sequence[str]) -> Phrase:
    return joined(Literal(name or "##local") for name in names)
