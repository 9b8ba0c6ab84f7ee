"""Compares two releases of a schema: what changed, what that breaks, and documents that prove it.

`compare/` pairs the types and records the changes, each with its suspected breaks: the reasons why
`inclusion/` could not prove a direction compatible. `witness/` then tries to turn each suspected
break into a document that one schema accepts and the other refuses.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from itertools import islice

from ..codegen.bindings import plan_bindings
from ..errors import InputError
from ..i18n.catalogues import unprefixed
from ..loader import Model
from ..runtime.language import N_, Translator
from ..runtime.schema.phrases import say
from ..runtime.xml.names import local_name
from ..runtime.xml.parsing import parse
from ..samples import NoSample, make_sample
from .changes import DIRECTIONS, OLD, Change, Witness
from .compare.documentation import compare_schema_descriptions, compare_unreached_descriptions
from .compare.namespace_changes import record_namespaces, suspect_namespaces
from .compare.namespaces import successors, with_namespaces
from .compare.python_api import PythonComparer
from .compare.state import PendingChange, PendingChanges, path_of, routes
from .compare.walk import Walk
from .witness.search import Witnesses

_MAX_PATHS = 10


@dataclass(frozen=True)
class Release:
    """One version of a schema, with the Python names that its package had."""

    model: Model
    #: Python names: those that the configuration sets, and those that the last build recorded.
    configured: Mapping[str, str] = field(default_factory=dict)
    recorded: Mapping[str, str] = field(default_factory=dict)
    short_names: bool = False


def compare(
    old: Release, new: Release, t: Translator, roots: Sequence[str] = ()
) -> tuple[Change, ...]:
    """The changes, by path. `roots` limits them to some document elements."""
    moves = successors(old.model.schema, new.model.schema)
    before = with_namespaces(old.model, moves)
    after = new.model
    pending = PendingChanges((before.schema, after.schema), t)
    walk = Walk(pending, before, after)
    namespace_changes = record_namespaces(pending, moves)
    compare_schema_descriptions(pending)
    if roots:
        root_tags = _root_tags(before, after, roots)
        walk.run(root_tags, [])
        old_keys = _reachable_keys(walk, root_tags)
    else:
        usual = dict.fromkeys(before.schema.roots + after.schema.roots)
        others = [
            tag for tag in {**before.schema.elements, **after.schema.elements} if tag not in usual
        ]
        walk.run(list(usual), others)
        compare_unreached_descriptions(pending)
        old_keys = None
    suspect_namespaces(walk, namespace_changes)
    old_plan = plan_bindings(before, old.configured, old.recorded, old.short_names)
    new_plan = plan_bindings(after, new.configured, new.recorded or old_plan.names, new.short_names)
    PythonComparer(pending, walk, old_plan, new_plan).compare(old_keys)
    witnesses = Witnesses(pending, walk, (old.model, new.model), moves)
    changes = (
        _finished(change, about, witnesses) for (_, about, _), change in pending.by_key.items()
    )
    return tuple(sorted(changes, key=lambda change: change.path.split("/")))


def removal(old: Release, others: Sequence[Release], t: Translator) -> Change:
    """The change for a removed schema. Its witness is one that none of the others accepts."""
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


def _root_tags(old: Model, new: Model, roots: Sequence[str]) -> list[str]:
    """The tags of the global elements that `--root` names, in the target namespace if any is."""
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


def _reachable_keys(walk: Walk, roots: Sequence[str]) -> set[str]:
    """The keys of the old elements and types that documents with these roots can use."""
    contents = walk.contents[OLD]
    keys = set()
    for root in filter(None, map(contents.schema.elements.get, roots)):
        keys.add(root.key)
        for type_ in contents.beneath(root.type):
            keys.add(type_.key)
            if type_.base:
                keys.add(type_.base)
            for declarations in contents.of(type_).declared.values():
                keys.update(element.key for _, element in declarations)
    return keys


def _finished(change: PendingChange, about: Hashable, witnesses: Witnesses) -> Change:
    """Gives a change its paths, and searches for its witnesses."""
    place, step = change.places[0]
    path = path_of(next(routes(place)), step)
    usual_paths = dict.fromkeys(islice(_usual_paths(change), 3 * _MAX_PATHS))
    other_paths = [other for other in usual_paths if other != path]
    found = {}
    for side, direction in enumerate(DIRECTIONS):
        if change.suspected_breaks[side]:
            found[direction] = witnesses.find(side, change.suspected_breaks[side])
    return Change(
        id=change.id,
        path=path,
        message=change.message,
        component=_without_namespaces(about),
        also_at=tuple(other_paths[:_MAX_PATHS]),
        witnesses=found,
        python=tuple(dict.fromkeys(change.python)),
    )


def _without_namespaces(about: Hashable) -> Hashable:
    """Drops namespaces and prefixes from keys and tags, since each entry file has its own."""
    if isinstance(about, tuple):
        return tuple(map(_without_namespaces, about))
    if isinstance(about, str):
        return unprefixed(local_name(about))
    return about


def _usual_paths(change: PendingChange) -> Iterator[str]:
    for place, step in change.places:
        for route in routes(place):
            if route and all(element.is_usual for element in route):
                yield path_of(route, step)
