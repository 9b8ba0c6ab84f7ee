"""Evaluates the assertions of a complex type, and how far an element is from meeting them."""

from __future__ import annotations

from copy import copy
from decimal import Decimal
from math import fsum
from typing import Any

from ..builder.draft import Draft
from ..builder.rendering import render
from ..values import ValueFinder

_COMPARISONS = ("=", "!=", "<", "<=", ">", ">=", "eq", "ne", "lt", "le", "gt", "ge")


class Predicates:
    """The assertions of one type, evaluated as xmlschema does but on one element alone."""

    def __init__(self, values: ValueFinder, assertions: list[Any]) -> None:
        from ...runtime.validation.engines.elementpath_corrections import make_sums_exact

        for assertion in assertions:
            make_sums_exact(assertion.token)
        self._values = values
        self.assertions = assertions
        #: For the tree last tried, by the type that has the assertion.
        self._contexts: dict[Any, Any] = {}

    def _rendered(self, node: Draft) -> Any:
        self._contexts = {}
        return render(self._values, node)[node]

    def _context(self, assertion: Any, node: Draft, tree: Any) -> Any:
        """A new XPath context. Typing a tree's nodes takes long, so the tests share them."""
        from elementpath import XPathContext

        if assertion.parent not in self._contexts:
            value: Any = node.value and assertion.base_type.text_decode(node.value.text)
            self._contexts[assertion.parent] = XPathContext(
                tree, fragment=True, variables={"value": value}, schema=assertion.parser.schema
            )
        return copy(self._contexts[assertion.parent])

    def distances(self, node: Draft) -> list[float]:
        """For each part of each test: 0 when it holds, and less when it is nearer to that."""
        tree = self._rendered(node)
        return [
            self._distance(part, one, node, tree)
            for one in self.assertions
            for part in _conjuncts(one.token)
        ]

    def broken(self, node: Draft) -> list[str]:
        tree = self._rendered(node)
        return [one.path for one in self.assertions if self._distance(one.token, one, node, tree)]

    def operands(self, node: Draft) -> list[str]:
        """What stands on either side of each comparison, such as the value of a sum."""
        tree = self._rendered(node)
        found: list[str] = []
        for assertion in self.assertions:
            for comparison in assertion.token.iter(*_COMPARISONS):
                # The clock must not get into a sample.
                sides = [side for side in comparison if "current-" not in side.source]
                for side in sides:
                    found += map(_as_text, self._evaluate(side, assertion, node, tree)[:3])
        return list(dict.fromkeys(found))

    def _distance(self, token: Any, *context: Any) -> float:
        """The branch distance of search-based testing: 0 if the test holds, else above 0."""
        parts = _conjuncts(token)
        if parts[0] is not token:
            return fsum(self._distance(part, *context) for part in parts)
        result = self._evaluate(token, *context, atomised=False)
        if len(result) > 1 or (result and result[0] not in (False, "")):
            return 0
        if token.symbol == "or":
            return min(self._distance(part, *context) for part in token) or 1
        if token.symbol in _COMPARISONS:
            sides = [_number(self._evaluate(side, *context)) for side in token]
            if sides[0] is not None and sides[1] is not None:
                return 1 - 0.5 / (1 + abs(sides[0] - sides[1]))
        return 1

    def _evaluate(
        self, token: Any, assertion: Any, node: Draft, tree: Any, *, atomised: bool = True
    ) -> list[Any]:
        from elementpath import ElementPathError

        try:
            context = self._context(assertion, node, tree)
            if atomised:
                return list(token.atomization(context))
            return list(token.select(context))
        except (ElementPathError, ArithmeticError, LookupError, ValueError, TypeError):
            return []


def _conjuncts(token: Any) -> list[Any]:
    """The parts of an expression that `and` joins."""
    if token.symbol == "and" or (token.symbol == "(" and len(token) == 1):
        return [inner for part in token for inner in _conjuncts(part)]
    return [token]


def _number(items: list[Any]) -> float | None:
    if len(items) != 1 or not isinstance(items[0], int | float | Decimal):
        return None
    return float(items[0]) if -1e300 < items[0] < 1e300 else None


def _as_text(item: object) -> str:
    if isinstance(item, bool):
        return str(item).lower()
    if isinstance(item, Decimal):
        return f"{item:f}"
    return str(item)
