"""Makes small documents that each break exactly one constraint, and their manifest."""

from __future__ import annotations

import json
import re
import zlib
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from math import inf

from ...runtime.diagnosis.places import Places
from ...runtime.parsing import parse
from ..routes import Hop, reachable
from ..sampler import Sampler
from . import facets, relations, structure
from .cases import Bases, Case
from .verdicts import confirms

MANIFEST = "manifest.json"
#: No schema gets more documents in all, or more for one kind of constraint.
LIMIT, _OF_A_KIND = 250, 75
# These hold almost everywhere, so a few documents stand for them all.
_EVERYWHERE = ("repeated", "order", "nil", "unexpected-element", "unexpected-attribute")
_EVERYWHERE += ("unexpected-text",)
_FEW = 2
#: The places where a constraint is tried before it is given up.
_SITES = 3

Entry = dict[str, str | int | None]


def counter_examples(sampler: Sampler) -> dict[str, bytes]:
    """By file name, `manifest.json` among them."""
    files: dict[str, bytes] = {}
    entries: list[Entry] = []
    made: Counter[str] = Counter()
    # The kinds take turns, so that the limit cuts only the most numerous.
    queues = {constraint: iter(cases) for constraint, cases in _cases(sampler).items()}
    while queues and len(files) < LIMIT:
        for constraint, queue in list(queues.items())[: LIMIT - len(files)]:
            sites = next(queue, None)
            if sites is None or made[constraint] == (
                _FEW if constraint in _EVERYWHERE else _OF_A_KIND
            ):
                del queues[constraint]
                continue
            for data, entry in islice((m for case in sites for m in _made(sampler, case)), 1):
                name = _file_name(sites[0], files)
                files[name] = data
                entries.append({"file": name, **entry})
                made[constraint] += 1
    entries.sort(key=lambda entry: str(entry["file"]))
    manifest = json.dumps({"documents": entries}, ensure_ascii=False, indent=1) + "\n"
    return dict(sorted(files.items())) | {MANIFEST: manifest.encode()}


def _cases(sampler: Sampler) -> dict[str, list[list[Case]]]:
    """By kind, each distinct constraint with the places where it applies, nearest the root first."""
    bases, sizes = Bases(sampler), sampler.sizes
    found: dict[str, dict[str, list[Case]]] = {}
    for root in sampler.schema.roots:
        element = sampler.schema.elements[root]
        usable = [one for one in sizes.instance_types(element) if sizes.of_type(one) < inf]
        for route in ((Hop(element, t), *rest) for t in usable[:1] for rest in reachable(sizes, t)):
            for module in (structure, facets, relations):
                for case in module.cases(bases, route):
                    sites = found.setdefault(case.constraint, {}).setdefault(case.subject, [])
                    sites += [case] * (len(sites) < _SITES)
    return {constraint: _spread(subjects) for constraint, subjects in found.items()}


def _spread(subjects: dict[str, list[Case]]) -> list[list[Case]]:
    """One constraint of every type before a second of any."""
    seen: Counter[str] = Counter()
    turns = {}
    for subject in subjects:
        owner = subject.rpartition("/")[0] or subject
        turns[subject] = seen[owner]
        seen[owner] += 1
    return [subjects[subject] for subject in sorted(subjects, key=turns.__getitem__)]


def _made(sampler: Sampler, case: Case) -> Iterator[tuple[bytes, Entry]]:
    for broken in case.attempts():
        data = sampler.written(broken.root)
        parsed = parse(data)
        if confirms(sampler.model.validator.faults(parsed.root, 4), case):
            pairs = zip(broken.root.walk(), parsed.root.iter(), strict=True)
            node = next((node for draft, node in pairs if draft is broken.node), None)
            if node is not None:
                places = Places(sampler.schema, parsed)
                entry: Entry = {
                    "root": broken.root.name,
                    "constraint": "too-many" if case.constraint == "repeated" else case.constraint,
                    "path": places.path(node, broken.attribute),
                    "line": places.line(node, broken.attribute),
                    "description": broken.description,
                }
                yield data, entry


def _file_name(case: Case, taken: dict[str, bytes]) -> str:
    constraint = "too-many" if case.constraint == "repeated" else case.constraint
    subject = re.sub(r"[^A-Za-z0-9_]+", "-", case.subject.removeprefix("xs:")).strip("-")
    name = f"{constraint}-{subject}.xml"
    if len(subject) > 80 or not case.subject.isascii() or name.lower() in map(str.lower, taken):
        name = (
            f"{constraint}-{subject[-60:].strip('-')}-{zlib.crc32(case.subject.encode()):08x}.xml"
        )
    return name
