"""Makes small documents that each break exactly one constraint, and their manifest."""

from __future__ import annotations

import json
import re
import zlib
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from math import inf

from ...runtime.schema.occurrences import max_occurs
from ...runtime.xml.names import local_name
from ...runtime.xml.parsing import parse
from ..builder.draft import Draft
from ..builder.routes import Route, reachable
from ..builder.sizes import Hop
from ..sampler import Sampler
from . import facets, relations, structure
from .cases import BaseDocuments, Case
from .verdicts import confirms

MANIFEST = "manifest.json"
#: No schema gets more documents in all, or more for one kind of constraint.
LIMIT = 250
_OF_A_KIND = 75
# These hold almost everywhere, so a few documents stand for them all.
_EVERYWHERE = (
    *("repeated", "order", "nil"),
    *("unexpected-element", "unexpected-attribute", "unexpected-text"),
)
_FEW = 2
#: The places where a constraint is tried before it is given up.
_SITES = 6

Entry = dict[str, str | int | None]


def counter_examples(sampler: Sampler) -> dict[str, bytes]:
    """The counter-examples by file name, and `manifest.json`."""
    files: dict[str, bytes] = {}
    entries: list[Entry] = []
    made: Counter[str] = Counter()
    # The kinds take turns, so that the limit cuts only the most numerous.
    queues = {constraint: iter(cases) for constraint, cases in _cases(sampler).items()}
    while queues and len(files) < LIMIT:
        for constraint, queue in list(queues.items())[: LIMIT - len(files)]:
            sites = next(queue, None)
            limit = _FEW if constraint in _EVERYWHERE else _OF_A_KIND
            if sites is None or made[constraint] == limit:
                del queues[constraint]
                continue
            for data, entry in islice((m for case in sites for m in _confirmed(sampler, case)), 1):
                name = _file_name(sites[0], files)
                files[name] = data
                entries.append({"file": name, **entry})
                made[constraint] += 1
    entries.sort(key=lambda entry: str(entry["file"]))
    manifest = json.dumps({"documents": entries}, ensure_ascii=False, indent=1) + "\n"
    return dict(sorted(files.items())) | {MANIFEST: manifest.encode()}


def _cases(sampler: Sampler) -> dict[str, list[list[Case]]]:
    """By kind, each distinct constraint with the places where it applies, outermost first."""
    bases = BaseDocuments(sampler)
    found: dict[str, dict[str, list[Case]]] = {}
    visits: Counter[tuple[str, str]] = Counter()
    for route in _routes(sampler):
        place = (route[-1].element.key, route[-1].type.key)
        visits[place] += 1
        if visits[place] > _FEW:
            continue
        for module in (structure, facets, relations):
            for case in module.cases(bases, route):
                sites = found.setdefault(case.constraint, {}).setdefault(case.subject, [])
                if len(sites) < _SITES:
                    sites.append(case)
    return {constraint: _spread(subjects) for constraint, subjects in found.items()}


def _routes(sampler: Sampler) -> Iterator[Route]:
    sizes = sampler.sizes
    for root in sampler.schema.roots:
        element = sampler.schema.elements[root]
        for found in sizes.instance_types(element):
            if sizes.of_type(found) < inf:
                yield from ((Hop(element, found), *rest) for rest in reachable(sizes, found))


def _spread(subjects: dict[str, list[Case]]) -> list[list[Case]]:
    """One constraint of every type before a second of any."""
    seen: Counter[str] = Counter()
    turns = {}
    for subject in subjects:
        owner = subject.rpartition("/")[0] or subject
        turns[subject] = seen[owner]
        seen[owner] += 1
    return [subjects[subject] for subject in sorted(subjects, key=turns.__getitem__)]


def _confirmed(sampler: Sampler, case: Case) -> Iterator[tuple[bytes, Entry]]:
    for broken in case.attempts():
        data = sampler.written(broken.root)
        tree = parse(data).root
        if confirms(sampler.model.validator.faults(tree, 4), case):
            for draft, node in zip(broken.root.walk(), tree.iter(), strict=True):
                if draft is broken.node:
                    attribute = f"/@{local_name(broken.attribute)}" if broken.attribute else ""
                    entry: Entry = {
                        "root": broken.root.name,
                        "constraint": _public(case),
                        "path": _path(draft) + attribute,
                        "line": node.sourceline,
                        "description": broken.description,
                    }
                    yield data, entry


def _path(node: Draft) -> str:
    """As a finding has it, with `[n]` on each element that may repeat or does."""
    parent = node.parent
    if parent is None:
        return f"/{node.name}"
    position = [child for child in parent.children if child.name == node.name].index(node) + 1
    is_numbered = position > 1 or (
        parent.type is not None and max_occurs(parent.type, node.tag) > 1
    )
    return f"{_path(parent)}/{node.name}{f'[{position}]' * is_numbered}"


def _public(case: Case) -> str:
    return "too-many" if case.constraint == "repeated" else case.constraint


def _file_name(case: Case, taken: dict[str, bytes]) -> str:
    constraint = _public(case)
    subject = re.sub(r"[^A-Za-z0-9_]+", "-", case.subject.removeprefix("xs:")).strip("-")
    name = f"{constraint}-{subject}.xml"
    if len(subject) > 80 or not case.subject.isascii() or name.lower() in map(str.lower, taken):
        name = (
            f"{constraint}-{subject[-60:].strip('-')}-{zlib.crc32(case.subject.encode()):08x}.xml"
        )
    return name
