"""Turns suspected breaks into documents, and has both validators judge them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from itertools import islice

from ...loader import Model
from ...runtime.findings import Refusal
from ...runtime.validation.validator import ValidatorError
from ...runtime.xml.parsing import parse
from ...samples import NoSample, Sampler
from ...samples.builder.draft import Draft
from ..changes import Witness
from ..compare.state import PendingChanges, Route, SuspectedBreak, WitnessSpec, routes
from ..compare.walk import Walk
from .builder import WitnessBuilder
from .repair import repaired, shrink
from .values import WitnessValues
from .writing import trimmed, write_witness, written_length

_MAX_SUSPECTS = 20
_MAX_TRIES = 200
_MAX_REPAIRS = 8
_MAX_ERRORS = 50
_MANY_SIBLINGS = 2000
#: In characters: the largest document that is worth repairing, and the largest of all.
_MAX_REPAIRED_LENGTH = 100_000
_MAX_LENGTH = 4_000_000


class Witnesses:
    """Finds the witness of a change, in either direction."""

    def __init__(
        self,
        changes: PendingChanges,
        walk: Walk,
        models: tuple[Model, Model],
        moves: Mapping[str, str],
    ) -> None:
        """The models are as they were written; `walk` has the old one moved to new namespaces."""
        self._walk = walk
        self._models = models
        self._values = changes.value_finders
        self._moves = ({new: old for old, new in moves.items()}, dict[str, str]())
        # Each is made on first use, since many comparisons need no witness.
        self._sampler = cache(lambda side: Sampler(walk.models[side], self._values[side]))
        self._builder = cache(self._new_builder)
        self._samples = cache(self._new_samples)

    def find(self, side: int, suspects: Sequence[SuspectedBreak]) -> Witness | None:
        """A document that `side` accepts and the other side refuses, for a suspected reason."""
        suspects = suspects[:_MAX_SUSPECTS]
        draft = self._from_specs(side, suspects) or self._from_samples(side, suspects)
        if draft is None:
            return None
        whole = write_witness(self._values[side], draft, self._moves[side])
        abridged = write_witness(self._values[side], draft, self._moves[side], abridged=True)
        return Witness(whole, abridged)

    def _new_builder(self, side: int) -> WitnessBuilder:
        values = WitnessValues(self._values[side], self._values[1 - side], self._walk.xpaths[side])
        return WitnessBuilder(side, self._sampler(side), self._walk.contents, values)

    def _new_samples(self, side: int, root: str) -> list[Draft]:
        """A complete document and a few random ones, not made for any one change."""
        sampler = self._sampler(side)
        outline = Draft(root, sampler.schema.elements[root])
        samples = []
        with suppress(NoSample):
            samples.append(sampler.grown(outline, "complete"))
            for seed in range(1, 6):
                samples.append(sampler.grown(outline, "random", seed))
        return samples

    def _from_specs(self, side: int, suspects: Sequence[SuspectedBreak]) -> Draft | None:
        tries = ((suspect, spec) for suspect in suspects for spec in _document_specs(suspect))
        repairs_left = _MAX_REPAIRS
        for suspect, spec in islice(tries, _MAX_TRIES):
            for suit_both in (True, False):
                try:
                    draft = self._builder(side).document(spec, suit_both=suit_both)
                except NoSample:
                    continue
                length = written_length(draft)
                if length > _MAX_LENGTH:
                    break
                if not self._is_valid(side, draft):
                    repairs_left -= 1
                    if repairs_left < 0 or length >= _MAX_REPAIRED_LENGTH:
                        continue
                    fixed = repaired(self._sampler(side), spec, draft)
                    if fixed is None or not self._is_valid(side, fixed):
                        continue
                    draft = fixed
                if self._is_refused(side, draft, suspect):
                    return draft
                break
        return None

    def _from_samples(self, side: int, suspects: Sequence[SuspectedBreak]) -> Draft | None:
        """Where the validator's error tells its own cause, any document that gets it will do."""
        for suspect in [one for one in suspects if one.error_pattern][:3]:

            def is_witness(draft: Draft, suspect: SuspectedBreak = suspect) -> bool:
                return self._is_refused(side, draft, suspect) and self._is_valid(side, draft)

            root = next(routes(suspect.place))[0].spec.tag
            for sample in self._samples(side, root):
                if is_witness(sample):
                    witness = sample.copy()
                    shrink(witness, is_witness)
                    return witness
        return None

    def _is_valid(self, side: int, draft: Draft) -> bool:
        return self._errors(side, draft, judge=side, namespaces_of=side) == []

    def _is_refused(self, side: int, draft: Draft, suspect: SuspectedBreak) -> bool:
        namespaces_of = side if suspect.keeps_namespaces else 1 - side
        errors = self._errors(side, draft, judge=1 - side, namespaces_of=namespaces_of) or []
        return any(re.search(suspect.error_pattern, f"{e.kind} {e.message}") for e in errors)

    def _errors(
        self, side: int, draft: Draft, *, judge: int, namespaces_of: int
    ) -> list[ValidatorError] | None:
        """What the validator of side `judge` finds. None when the document cannot be judged."""
        # libxml2 takes quadratic time over an error in each of many siblings, so try a few first.
        if any(len(node.children) > _MANY_SIBLINGS for node in draft.walk()):
            shorter = trimmed(draft, _MANY_SIBLINGS // 10)
            few = self._errors(side, shorter, judge=judge, namespaces_of=namespaces_of)
            if few is None or len(few) == _MAX_ERRORS:
                return None
        try:
            root = parse(write_witness(self._values[side], draft, self._moves[namespaces_of])).root
        except (Refusal, ValueError):  # lxml refuses to write a character that XML lacks.
            return None
        # Its own schema takes it literally, so that libxml2 alone accepts it too.
        return self._models[judge].validator.faults(root, _MAX_ERRORS, literal=judge == side)


def _document_specs(suspect: SuspectedBreak) -> Iterator[WitnessSpec]:
    """The specs of whole documents that might prove the break."""
    specs = list(suspect.specs())
    if not specs:
        return
    for route in islice(routes(suspect.place), 3):
        for spec in specs:
            yield _along(route, spec, None)
            if suspect.needs_duplicate:
                yield from (_along(route, spec, depth) for depth in reversed(range(1, len(route))))


def _along(route: Route, spec: WitnessSpec, duplicated_depth: int | None) -> WitnessSpec:
    """The spec of a document that has `spec` at the end of a route."""
    for depth, step in reversed(list(enumerate(route))):
        spec = replace(
            spec,
            tag=step.spec.tag,
            xsi_type=spec.xsi_type or step.spec.xsi_type,
            types=spec.types or step.spec.types,
            attributes={**step.spec.attributes, **spec.attributes},
            is_duplicated=depth == duplicated_depth,
        )
        if depth:
            spec = WitnessSpec(contains=(spec,), before=step.before)
    return spec
