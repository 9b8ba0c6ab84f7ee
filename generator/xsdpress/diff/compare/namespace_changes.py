"""Records each new namespace as one change, which breaks every document that uses it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import islice

from ...runtime.language import N_
from ...runtime.schema.phrases import Literal
from ..changes import NEW, OLD
from ..inclusion.content_models import as_complex
from .namespaces import is_other_version
from .state import PendingChange, PendingChanges, SuspectedBreak, TypePair, WitnessSpec
from .walk import Walk

_MAX_USES = 20


def record_namespaces(
    changes: PendingChanges, moves: Mapping[str, str]
) -> dict[str, PendingChange]:
    """Returns the changes by their new namespace."""
    recorded = {}
    for old, new in moves.items():
        if is_other_version(old, new):
            template = N_("The version in the namespace changed from {old} to {new}.")
        else:
            template = N_("The namespace changed from {old} to {new}.")
        message = changes.say(template, old=Literal(old), new=Literal(new))
        recorded[new] = changes.record("namespace-changed", old, message, None, "/")
    return recorded


def suspect_namespaces(walk: Walk, recorded: Mapping[str, PendingChange]) -> None:
    for namespace, change in recorded.items():
        for side in (OLD, NEW):
            change.suspected_breaks[side].extend(islice(_uses(walk, side, namespace), _MAX_USES))


def _uses(walk: Walk, side: int, namespace: str) -> Iterator[SuspectedBreak]:
    """The places where a document has a name in the namespace."""

    def is_in_namespace(tag: str) -> bool:
        return tag.startswith(f"{{{namespace}}}")

    for tag in filter(is_in_namespace, walk.models[side].schema.roots):
        yield _use(None, WitnessSpec(tag=tag))
    for pair in walk.pairs.values():
        element = pair.element_pairs[0].spec
        if is_in_namespace(element.tag) or is_in_namespace(element.xsi_type or ""):
            yield _use(pair, WitnessSpec())
        model = walk.contents[side].of(pair.types[side])
        for tag in filter(is_in_namespace, model.declared):
            yield _use(pair, WitnessSpec(contains=(WitnessSpec(tag=tag),)))
        for attribute in as_complex(pair.types[side]).attributes:
            if is_in_namespace(attribute.tag):
                yield _use(pair, WitnessSpec(attributes={attribute.tag: None}))
        for wildcard in model.wildcards:
            for tag in filter(is_in_namespace, model.tags(wildcard)):
                yield _use(pair, WitnessSpec(contains=(WitnessSpec(tag=tag),)))


def _use(pair: TypePair | None, spec: WitnessSpec) -> SuspectedBreak:
    return SuspectedBreak(pair, lambda: [spec], keeps_namespaces=True)
