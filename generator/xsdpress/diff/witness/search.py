"""Turns doubts into documents, and has both validators judge them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice

from ...loader import Model
from ...runtime.findings import Refusal
from ...runtime.validation.validator import ValidatorError
from ...runtime.xml.parsing import parse
from ..changes import NEW, OLD, Witness
from ..compare.state import PendingChanges, Route, SuspectedBreak, WitnessSpec, routes
from ..compare.walk import Walk
from .filling import Unfillable, WitnessBuilder
from .mending import Mender, shrunk
from .trees import Tree, written
from .values import WitnessValues

_MOST_TRIES = 200
_MOST_MENDS = 8
_MOST_FAULTS = 50
_MANY = 2000
#: In characters: the largest document that is worth mending, and the largest of all.
_MENDABLE = 100_000
_MOST_CHARACTERS = 4_000_000


class Witnesses:
    def __init__(
        self,
        drafts: PendingChanges,
        walk: Walk,
        models: tuple[Model, Model],
        moves: Mapping[str, str],
    ) -> None:
        """The models are as they were written; `walk` has the old one moved to new namespaces."""
        self._models, self._schemas = models, drafts.schemas
        self._moves = ({new: old for old, new in moves.items()}, dict[str, str]())
        texts = [
            WitnessValues(drafts.value_finders[s], drafts.value_finders[1 - s], walk.xpaths[s])
            for s in (OLD, NEW)
        ]
        self._fillers = [WitnessBuilder(side, walk.contents, texts[side]) for side in (OLD, NEW)]
        self._menders = [Mender(model) for model in walk.models]

    def find(self, side: int, doubts: Sequence[SuspectedBreak]) -> Witness | None:
        tree = self._sketched(side, doubts[:20]) or self._sampled(side, doubts[:20])
        if tree is None:
            return None
        return Witness(*(self._written(side, tree, side, abridged=cut) for cut in (False, True)))

    def _sketched(self, side: int, doubts: Sequence[SuspectedBreak]) -> Tree | None:
        tries = ((doubt, sketch) for doubt in doubts for sketch in _documents(doubt))
        mends = _MOST_MENDS
        for doubt, sketch in islice(tries, _MOST_TRIES):
            for agrees in (True, False):
                try:
                    tree: Tree | None = self._fillers[side].document(sketch, agrees=agrees)
                except Unfillable:
                    continue
                if tree and tree.size() > _MOST_CHARACTERS:
                    break
                if tree and not self._is_valid(side, tree):
                    can_mend = mends > 0 and tree.size() < _MENDABLE
                    tree, mends = self._menders[side].mended(tree) if can_mend else None, mends - 1
                    tree = tree if tree and self._is_valid(side, tree) else None
                if tree and self._is_refused(side, tree, doubt):
                    return tree
                if tree:
                    break
        return None

    def _sampled(self, side: int, doubts: Sequence[SuspectedBreak]) -> Tree | None:
        """Where the refusal tells its own cause, any document that draws it will do."""
        for doubt in [doubt for doubt in doubts if doubt.error_pattern][:3]:

            def is_witness(tree: Tree, doubt: SuspectedBreak = doubt) -> bool:
                return self._is_refused(side, tree, doubt) and self._is_valid(side, tree)

            samples = self._menders[side].samples(next(routes(doubt.place))[0].spec.tag)
            if tree := next(filter(is_witness, samples), None):
                return shrunk(tree, is_witness)
        return None

    def _is_valid(self, side: int, tree: Tree) -> bool:
        return self._faults(side, tree, judge=side, spelling=side) == []

    def _is_refused(self, side: int, tree: Tree, doubt: SuspectedBreak) -> bool:
        spelling = side if doubt.keeps_namespaces else 1 - side
        faults = self._faults(side, tree, judge=1 - side, spelling=spelling) or []
        return any(
            re.search(doubt.error_pattern, f"{fault.kind} {fault.message}") for fault in faults
        )

    def _written(self, side: int, tree: Tree, reader: int, *, abridged: bool = False) -> str:
        return written(tree, self._schemas[side].prefixes, self._moves[reader], abridged=abridged)

    def _faults(
        self, side: int, tree: Tree, *, judge: int, spelling: int
    ) -> list[ValidatorError] | None:
        """None when the document cannot be judged."""
        # libxml2 takes quadratic time over a fault in each of many siblings, so try a few first.
        if any(len(inner.children) > _MANY for inner in tree.walk()):
            few = self._faults(side, tree.trimmed(_MANY // 10), judge=judge, spelling=spelling)
            if few is None or len(few) == _MOST_FAULTS:
                return None
        try:
            root = parse(self._written(side, tree, spelling)).root
        except Refusal:
            return None
        # Its own schema takes it literally, so that libxml2 alone accepts it too.
        return self._models[judge].validator.faults(root, _MOST_FAULTS, literal=judge == side)


def _documents(doubt: SuspectedBreak) -> Iterator[WitnessSpec]:
    sketches = list(doubt.specs())
    for route in islice(routes(doubt.place), 3) if sketches else ():
        for sketch in sketches:
            yield from (_along(route, sketch, depth) for depth in _doublings(route, doubt))


def _doublings(route: Route, doubt: SuspectedBreak) -> list[int]:
    return [-1, *reversed(range(1, len(route)))] if doubt.needs_duplicate else [-1]


def _along(route: Route, sketch: WitnessSpec, doubled: int) -> WitnessSpec:
    """The sketch of a document that has `sketch` at the end of a route."""
    for depth, entry in reversed(list(enumerate(route))):
        way = entry.spec
        sketch = replace(
            sketch,
            tag=way.tag,
            xsi_type=sketch.xsi_type or way.xsi_type,
            types=sketch.types or way.types,
            attributes={**way.attributes, **sketch.attributes},
            is_duplicated=depth == doubled,
        )
        if depth:
            sketch = WitnessSpec(contains=(sketch,), before=entry.before)
    return sketch
