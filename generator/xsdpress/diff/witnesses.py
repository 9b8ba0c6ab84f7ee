"""Turns doubts into documents, and has both validators judge them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice

from ..model import Model
from ..runtime.findings import Refusal
from ..runtime.parsing import parse
from ..runtime.validator import Fault
from .changes import NEW, OLD, Witness
from .drafts import Doubt, Route, Sketch, routes
from .filling import Filler, Unfillable
from .texts import Texts
from .trees import Tree, written
from .walk import Walk

_MOST_TRIES = 200
_MOST_CHARACTERS = 8_000_000


class Witnesses:
    def __init__(self, models: tuple[Model, Model], walk: Walk, moves: Mapping[str, str]) -> None:
        """The models are as they were written; `walk` has the old one moved to new namespaces."""
        self._models = models
        self._moves = ({new: old for old, new in moves.items()}, dict[str, str]())
        self._schemas = schemas = [contents.schema for contents in walk.contents]
        self._texts = [Texts(schemas[s], schemas[1 - s], walk.xpaths[s]) for s in (OLD, NEW)]
        self._fillers = [Filler(side, walk.contents, self._texts[side]) for side in (OLD, NEW)]

    def find(self, side: int, doubts: Sequence[Doubt]) -> Witness | None:
        tries = ((doubt, sketch) for doubt in doubts[:20] for sketch in _documents(doubt))
        for doubt, sketch in islice(tries, _MOST_TRIES):
            for tree in self._trees(side, sketch, doubt):
                xml = self._written(side, tree, side)
                if self._faults(side, xml) != []:
                    continue
                other = xml if doubt.as_written else self._written(side, tree, 1 - side)
                faults = self._faults(1 - side, other) or []
                if any(re.search(doubt.fault, f"{fault.kind} {fault.message}") for fault in faults):
                    return Witness(xml, self._written(side, tree, side, abridged=True))
                break
        return None

    def _trees(self, side: int, sketch: Sketch, doubt: Doubt) -> Iterator[Tree]:
        for agrees in (True, False):
            try:
                tree = self._fillers[side].document(sketch, agrees=agrees)
            except Unfillable:
                continue
            for holder, attribute, role in self._texts[side].open if doubt.referred else ():
                if role == "IDREF":
                    holder.attributes[attribute.tag] = "id1"
            yield tree

    def _written(self, side: int, tree: Tree, reader: int, *, abridged: bool = False) -> str:
        return written(tree, self._schemas[side].prefixes, self._moves[reader], abridged=abridged)

    def _faults(self, side: int, xml: str) -> list[Fault] | None:
        try:
            root = parse(xml).root if len(xml) <= _MOST_CHARACTERS else None
        except Refusal:
            return None
        return None if root is None else self._models[side].validator.faults(root, limit=50)


def _documents(doubt: Doubt) -> Iterator[Sketch]:
    sketches = list(doubt.sketches())
    for route in islice(routes(doubt.place), 3) if sketches else ():
        for sketch in sketches:
            yield from (_along(route, sketch, depth) for depth in _doublings(route, doubt))


def _doublings(route: Route, doubt: Doubt) -> list[int]:
    return [-1, *reversed(range(1, len(route)))] if doubt.twice else [-1]


def _along(route: Route, sketch: Sketch, doubled: int) -> Sketch:
    """The sketch of a document that has `sketch` at the end of a route."""
    for depth, entry in reversed(list(enumerate(route))):
        way = entry.sketch
        sketch = replace(
            sketch,
            tag=way.tag,
            xsi_type=sketch.xsi_type or way.xsi_type,
            types=sketch.types or way.types,
            attributes={**way.attributes, **sketch.attributes},
            is_doubled=depth == doubled,
        )
        if depth:
            sketch = Sketch(holds=(sketch,), before=entry.before)
    return sketch
