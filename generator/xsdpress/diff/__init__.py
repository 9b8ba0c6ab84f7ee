"""Compares two releases of a schema: what changed, what that breaks, and documents that prove it.

`walk` pairs the types and drafts the changes, each with its doubts: the reasons why a direction is
not shown to be safe. `witnesses` then tries to turn each doubt into a document.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from itertools import islice

from ..codegen.bindings import plan_bindings
from ..errors import InputError
from ..loader import Model
from ..runtime.language import N_, Translator
from ..runtime.schema.model import ComplexType
from ..runtime.schema.phrases import Literal, say
from ..runtime.xml.names import local_name
from ..runtime.xml.parsing import parse
from ..samples import NoSample, make_sample
from .changes import DIRECTIONS, NEW, OLD, Change, Witness
from .compare.documentation import compare_front_matter, compare_texts
from .compare.namespaces import is_other_version, moved, successors
from .compare.python_api import PythonBreaks
from .compare.state import (
    PendingChange,
    PendingChanges,
    SuspectedBreak,
    TypePair,
    WitnessSpec,
    path_of,
    routes,
)
from .compare.walk import Walk
from .witness.search import Witnesses

_MOST_PATHS = 10


@dataclass(frozen=True)
class Release:
    model: Model
    #: Python names: those that the configuration sets, and those that the last build recorded.
    configured: Mapping[str, str] = field(default_factory=dict)
    recorded: Mapping[str, str] = field(default_factory=dict)


def compare(
    old: Release, new: Release, t: Translator, roots: Sequence[str] = ()
) -> tuple[Change, ...]:
    """`roots` names the document elements to compare; by default, every global element."""
    moves = successors(old.model.schema, new.model.schema)
    before, after = moved(old.model, moves), new.model
    drafts = PendingChanges((before.schema, after.schema), t)
    walk = Walk(drafts, before, after)
    usual = _asked(before, after, roots) or [
        *dict.fromkeys(before.schema.roots + after.schema.roots)
    ]
    everything = {} if roots else {**before.schema.elements, **after.schema.elements}
    namespaces = _note_namespaces(drafts, moves)
    compare_front_matter(drafts)
    walk.run(usual, [tag for tag in everything if tag not in usual])
    _doubt_namespaces(drafts, walk, namespaces)
    if not roots:
        _compare_unused(drafts, walk)
    plan = plan_bindings(before, old.configured, old.recorded)
    next_plan = plan_bindings(after, new.configured, new.recorded or plan.names)
    PythonBreaks(drafts, walk, plan, next_plan).compare(_reached(walk, usual) if roots else None)
    witnesses = Witnesses(drafts, walk, (old.model, new.model), moves)
    changes = (_finished(draft, witnesses) for draft in drafts.by_key.values())
    return tuple(sorted(changes, key=lambda change: change.path.split("/")))


def removal(old: Release, others: Sequence[Release], t: Translator) -> Change:
    """For a schema that a project has lost. The witness is one that none of the others accepts."""
    message = say(t, N_("The schema was removed from the project."))
    witness = None
    for root in old.model.schema.roots:
        try:
            parsed = parse(make_sample(old.model, root, "minimal"))
        except NoSample:
            continue
        if not any(other.model.validator.is_valid(parsed.root) for other in others):
            witness = Witness(parsed.data.decode().strip(), parsed.data.decode().strip())
            break
    witnesses = {"documents": witness}
    return Change(
        id="schema-removed", path="/", message=message, witnesses=witnesses, python=(message,)
    )


def _asked(old: Model, new: Model, roots: Sequence[str]) -> list[str]:
    elements = {**old.schema.elements, **new.schema.elements}
    found: list[str] = []
    for name in roots:
        matches = [e for e in elements.values() if name in (e.name, e.tag)]
        if not matches:
            close = get_close_matches(name, [e.name for e in elements.values()], n=3)
            names = ", ".join(close or map(local_name, new.schema.roots[:10])) or "none"
            cause = f'the root "{name}" is not a global element of either schema. Try: {names}'
            raise InputError(new.paths[0], cause)
        own = [e for e in matches if e.namespace in (old.schema.namespace, new.schema.namespace)]
        found += [element.tag for element in own or matches]
    return [*dict.fromkeys(found)]


def _reached(walk: Walk, roots: Sequence[str]) -> set[str]:
    contents = walk.contents[OLD]
    elements = [contents.schema.elements[tag] for tag in roots if tag in contents.schema.elements]
    types = [found for element in elements for found in contents.beneath(element.type)]
    inner = (e for found in types for uses in contents.of(found).declared.values() for _, e in uses)
    bases = {found.base for found in types if found.base}
    return {one.key for one in (*elements, *types, *inner)} | bases


def _note_namespaces(drafts: PendingChanges, moves: Mapping[str, str]) -> dict[str, PendingChange]:
    """By the new namespace."""
    found = {}
    for old, new in moves.items():
        template = N_("The namespace changed from {old} to {new}.")
        if is_other_version(old, new):
            template = N_("The version in the namespace changed from {old} to {new}.")
        message = drafts.say(template, old=Literal(old), new=Literal(new))
        found[new] = drafts.record("namespace-changed", old, message, None, "/")
    return found


def _doubt_namespaces(
    drafts: PendingChanges, walk: Walk, namespaces: Mapping[str, PendingChange]
) -> None:
    for namespace, draft in namespaces.items():
        for side in (OLD, NEW):
            draft.suspected_breaks[side].extend(islice(_uses(walk, side, f"{{{namespace}}}"), 20))


def _uses(walk: Walk, side: int, start: str) -> Iterator[SuspectedBreak]:
    """The places where a document has a name that starts so."""
    for tag in walk.models[side].schema.roots:
        yield from [_as_written(None, WitnessSpec(tag=tag))] if tag.startswith(start) else []
    for pair in walk.pairs.values():
        entry, found = pair.element_pairs[0], pair.types[side]
        if entry.spec.tag.startswith(start) or (entry.spec.xsi_type or "").startswith(start):
            yield _as_written(pair, WitnessSpec())
        content = walk.contents[side].of(found)
        for tag in (tag for tag in content.declared if tag.startswith(start)):
            yield _as_written(pair, WitnessSpec(contains=(WitnessSpec(tag=tag),)))
        for attribute in found.attributes if isinstance(found, ComplexType) else ():
            if attribute.tag.startswith(start):
                yield _as_written(pair, WitnessSpec(attributes={attribute.tag: None}))
        for wildcard in content.wildcards:
            for tag in (tag for tag in content.tags(wildcard) if tag.startswith(start)):
                yield _as_written(pair, WitnessSpec(contains=(WitnessSpec(tag=tag),)))


def _as_written(pair: TypePair | None, sketch: WitnessSpec) -> SuspectedBreak:
    return SuspectedBreak(pair, lambda: [sketch], keeps_namespaces=True)


def _compare_unused(drafts: PendingChanges, walk: Walk) -> None:
    """The descriptions of types that no element has, such as abstract bases."""
    old, new = drafts.schemas
    for name, key in old.named_types.items():
        if name in new.named_types:
            texts = (old.types[key].text, new.types[new.named_types[name]].text)
            if not any(
                about == (texts[NEW].key or texts[OLD].key) for _, about, _ in drafts.by_key
            ):
                compare_texts(drafts, *texts, None, key)


def _finished(draft: PendingChange, witnesses: Witnesses) -> Change:
    (place, step), *_ = draft.places
    first = path_of(next(routes(place)), step)
    found = (
        path_of(route, step)
        for place, step in draft.places
        for route in routes(place)
        if route and all(entry.is_usual for entry in route)
    )
    paths = [path for path in dict.fromkeys(islice(found, 3 * _MOST_PATHS)) if path != first]
    return Change(
        id=draft.id,
        path=first,
        message=draft.message,
        also_at=tuple(paths[:_MOST_PATHS]),
        witnesses={
            name: witnesses.find(side, draft.suspected_breaks[side])
            for side, name in enumerate(DIRECTIONS)
            if draft.suspected_breaks[side]
        },
        python=tuple(dict.fromkeys(draft.python)),
    )
