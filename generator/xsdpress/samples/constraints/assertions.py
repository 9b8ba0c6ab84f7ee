"""Repairs a draft until the XSD 1.1 assertions of its complex types hold.

The search is hill climbing, blind to what a test means: it makes small changes and keeps those
that help.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from math import fsum
from typing import Any, TypeAlias

from ...loader import Model
from ...runtime.schema.model import ComplexType
from ...runtime.xml.names import collapse
from ..builder.draft import Draft
from ..builder.editing import Editor
from ..builder.rendering import render
from ..errors import NoSample, OutlineRefused, SearchLimitReached
from ..rng import Rng
from .moves import Moves
from .predicates import Predicates

#: The bounds of the search, in elements looked at: for one descent, and for a document.
_EFFORT = 6000
_TOTAL_EFFORT = 80_000
#: After failing so often on one type, the search no longer tries it.
_MAX_FAILURES = 2
#: A path that fails in more passes than this is given up: mending it breaks another, and so on.
_MAX_PASSES = 6
#: Turns the distances of the tests into a key by which two attempts are compared.
_Ranking: TypeAlias = Callable[[list[float]], list[float]]


class Assertions:
    """Searches for content that meets the assertions, in one document."""

    def __init__(self, model: Model, editor: Editor) -> None:
        self._model = model
        self._editor = editor
        self._values = editor.builder.values
        self._rng = Rng(0)
        self._effort = 0
        self._failures: Counter[str] = Counter()
        self._failed_passes: Counter[str] = Counter()

    def repair(self, root: Draft) -> bool:
        """One pass, innermost elements first. True if it changed anything."""
        failing = self._failing(root)
        self._failed_passes.update({node.path for node in failing})
        for node in reversed([node for node in root.walk() if node in failing]):
            assert node.type
            tests = Predicates(self._values, failing[node])
            is_worth_trying = (
                self._failures[node.type.key] < _MAX_FAILURES
                and self._failed_passes[node.path] <= _MAX_PASSES
            )
            if is_worth_trying and (self._search(node, tests) or self._start_again(node, tests)):
                continue
            self._failures[node.type.key] += 1
            if not self._editor.discard(node):
                raise _failure(node, tests)
        return bool(failing)

    def _failing(self, root: Draft) -> dict[Draft, list[Any]]:
        """Each element that breaks an assertion, with xmlschema's form of all that it has."""
        import xmlschema

        if not any(isinstance(n.type, ComplexType) and n.type.assertions for n in root.walk()):
            return {}
        nodes = render(self._values, root)
        drafts = {node: draft for draft, node in nodes.items()}
        found: dict[Draft, list[Any]] = {}
        try:
            for error in self._model.validator.xmlschema.iter_errors(nodes[root]):
                if type(error.validator).__name__ == "XsdAssert" and error.elem in drafts:
                    known = found.setdefault(drafts[error.elem], [])
                    known += [one for one in error.validator.parent.assertions if one not in known]
        except (xmlschema.XMLSchemaException, ArithmeticError):
            return {}  # The final validation reports it.
        return found

    def _search(self, node: Draft, tests: Predicates) -> bool:
        moves = Moves(self._editor, [assertion.path for assertion in tests.assertions])
        rankings: list[_Ranking] = [lambda distances: [fsum(distances)]]
        if len(tests.distances(node)) > 1:
            # Meeting one test may break another for a while, so they are also tried in turn.
            rankings += [list, lambda distances: distances[::-1]]
        for rank in rankings:
            if best := self._descend(node, moves, tests, rank):
                node.become(best)
                return True
        return False

    def _start_again(self, node: Draft, tests: Predicates) -> bool:
        """Searches again from the element's minimal content, where there is less to go wrong."""
        inside = list(node.walk())[1:]
        if node.place or any(one.given for one in inside) or node.type is None:
            return False
        if len(inside) <= self._editor.builder.sizes.of_type(node.type):
            return False
        bare = Draft(node.tag, node.element, node.type, parent=node.parent)
        self._editor.builder.grow(bare)
        node.become(bare)
        return self._search(node, tests)

    def _descend(
        self, best: Draft, moves: Moves, tests: Predicates, rank: _Ranking
    ) -> Draft | None:
        """Takes each change that brings the tests nearer, until they hold. None if it fails."""
        least = rank(tests.distances(best))
        limit = min(self._effort + _EFFORT, _TOTAL_EFFORT)
        while any(least):
            for trial in self._trials(best, moves, tests):
                self._effort += 10 + sum(1 for _ in trial.walk())
                if self._effort > limit:
                    return None
                if (distance := rank(tests.distances(trial))) < least:
                    best, least = trial, distance
                    break
            else:
                return None
        return best

    def _trials(self, start: Draft, moves: Moves, tests: Predicates) -> Iterator[Draft]:
        """Each single change; then runs of them, since a test may want several at once."""
        first = moves.of(start, tests.operands(start))
        yield from (move.applied(start) for move in first)
        while first:
            trial, options = start, first
            for _ in range(4):
                trial = self._rng.pick(options).applied(trial)
                yield trial
                options = moves.of(trial, tests.operands(trial))
                if not options:
                    break


def _failure(node: Draft, tests: Predicates) -> NoSample:
    broken = [collapse(test) for test in tests.broken(node)] or ["?"]
    if node.place:
        return OutlineRefused(f'it breaks the assertion "{broken[0]}"', node.place)
    return SearchLimitReached(
        f'no content of {node.path} was found that meets the assertion "{broken[0]}". '
        "An xp:example on each field that it tests, with values that pass, would settle it",
        node.element,
    )
