"""Compiles the common kinds of assertion from XPath 2 into Python functions.

A function gives what elementpath would, or raises `NotCompiled`. The compiler raises that too, for
an expression outside the subset: paths of child and attribute names with predicates, comparisons,
exact arithmetic, `if`, `and`, `or`, and the functions named below.
"""

from __future__ import annotations

import decimal
import operator
from collections.abc import Callable
from decimal import Decimal
from functools import reduce
from typing import Any, TypeAlias

from elementpath import ElementPathError, XPath2Parser

from ...schema.model import Type
from ...schema.type_resolver import TypeResolver
from .xpath_operands import (
    NotCompiled,
    Selection,
    Values,
    atomised,
    attribute_named,
    children_named,
    value_reader,
)

#: Gives the effective boolean value of an expression for a context item.
Condition: TypeAlias = Callable[[Any], bool]

_OPERATORS = (operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge)
_VALUE_COMPARISONS = dict(zip(("eq", "ne", "lt", "le", "gt", "ge"), _OPERATORS, strict=True))
_GENERAL_COMPARISONS = dict(zip(("=", "!=", "<", "<=", ">", ">="), _OPERATORS, strict=True))
_STRING_TESTS: dict[str, Callable[[str, str], bool]] = {
    "starts-with": str.startswith,
    "ends-with": str.endswith,
    "contains": operator.contains,
}
_BOOLEAN_FUNCTIONS = ("true", "false", "not", "boolean", "exists", "empty")
#: It raises where it would have to round.
_EXACT = decimal.Context(
    28, traps=[decimal.Inexact, decimal.InvalidOperation, decimal.DivisionByZero]
)
_ARITHMETIC = {
    "+": _EXACT.add,
    "-": _EXACT.subtract,
    "*": _EXACT.multiply,
    "div": _EXACT.divide,
    "mod": _EXACT.remainder,
}


def compile_assertion(
    resolver: TypeResolver, owner: Type, test: str, namespaces: dict[str, str], *, is_facet: bool
) -> Condition:
    """The test as a function of an element of the type `owner`, or for a facet of a text."""
    prefixes = {prefix: uri for prefix, uri in namespaces.items() if prefix}
    try:
        token = XPath2Parser(prefixes, strict=False).parse(test)
    except ElementPathError:
        raise NotCompiled from None
    return _Compiler(resolver, namespaces, owner, is_facet=is_facet).condition(token)


class _Compiler:
    """Compiles the expressions whose context item has one type."""

    def __init__(
        self,
        resolver: TypeResolver,
        namespaces: dict[str, str],
        context: Type,
        *,
        is_facet: bool = False,
        is_outermost: bool = True,
    ) -> None:
        self._resolver = resolver
        self._namespaces = namespaces
        self._context = context
        self._is_facet = is_facet
        self._is_outermost = is_outermost

    def condition(self, token: Any) -> Condition:
        symbol = token.symbol
        if symbol == "(" and len(token) == 1:
            return self.condition(token[0])
        if symbol in ("and", "or", "if"):
            return _connective(symbol, *map(self.condition, token))
        if symbol in _BOOLEAN_FUNCTIONS:
            return self._boolean_function(token)
        if symbol in _VALUE_COMPARISONS or symbol in _GENERAL_COMPARISONS:
            return _comparison(symbol, *map(self._values, token))
        if symbol in _STRING_TESTS and len(token) == 2:
            text, part = map(self._string, token)
            test = _STRING_TESTS[symbol]
            return lambda item: test(text(item), part(item))
        select = self._selection(token).select
        return lambda item: bool(select(item))

    def _boolean_function(self, token: Any) -> Condition:
        symbol = token.symbol
        if symbol in ("true", "false"):
            truth = symbol == "true"
            return lambda _: truth
        if symbol in ("exists", "empty"):
            self._selection(token[0])  # Only for a path is its existence also its truth.
        holds = self.condition(token[0])
        if symbol in ("not", "empty"):
            return lambda item: not holds(item)
        return holds

    def _values(self, token: Any) -> Values:
        symbol = token.symbol
        if symbol == "(" and len(token) == 1:
            return self._values(token[0])
        if symbol in ("(string)", "(integer)", "(decimal)"):
            return _literal(token.value)
        if symbol == ",":
            return _concatenation(*map(self._values, token))
        if symbol in _ARITHMETIC and len(token):
            return _arithmetic(symbol, [self._values(operand) for operand in token])
        if symbol == "$":
            return self._variable(token[0].value)
        return self._function(token) or atomised(self._resolver, self._selection(token))

    def _function(self, token: Any) -> Values | None:
        if token.symbol in _BOOLEAN_FUNCTIONS:
            holds = self.condition(token)
            return Values("boolean", lambda item: [holds(item)])
        if token.symbol == "count":
            select = self._selection(token[0]).select
            return Values("decimal", lambda item: [Decimal(len(select(item)))])
        if token.symbol == "sum" and len(token) == 1:
            return _sum(self._values(token[0]))
        if token.symbol == "string-length" and len(token) == 1:
            text = self._string(token[0])
            return Values("decimal", lambda item: [Decimal(len(text(item)))])
        return None

    def _string(self, token: Any) -> Callable[[Any], str]:
        kind, evaluate = self._values(token)
        if kind != "string":
            raise NotCompiled
        return lambda item: str(_only(evaluate(item)))

    def _variable(self, name: str) -> Values:
        if name != "value" or not self._is_outermost:
            raise NotCompiled
        kind, read = value_reader(self._resolver.schema.value_type(self._context.key))
        if self._is_facet:
            return Values(kind, lambda text: [read(text)])
        return Values(kind, lambda node: [read(node.text)])

    def _selection(self, token: Any) -> Selection:
        symbol = token.symbol
        if self._is_facet:
            raise NotCompiled
        if symbol in ("(name)", ":"):
            tag = self._tag(token, self._namespaces[""])
            return children_named(self._resolver, self._context, tag)
        if symbol == "@":
            return attribute_named(self._resolver, self._context, self._tag(token[0], ""))
        if symbol == ".." and self._is_outermost:
            return Selection(None, lambda _: [])  # An assertion sees its element as a root.
        if symbol == "." and not self._is_outermost:
            return Selection(self._context, lambda node: [node])
        if symbol == "/" and len(token) == 2 and token[0].symbol == ".":
            return self._selection(token[1])
        if symbol in ("/", "[") and len(token) == 2:
            return self._continued(self._selection(token[0]), token)
        raise NotCompiled

    def _continued(self, start: Selection, token: Any) -> Selection:
        """Compiles the further step, or the predicate, that follows `start`."""
        if start.type is None:
            return start
        if start.is_attribute:
            raise NotCompiled
        inner = _Compiler(self._resolver, self._namespaces, start.type, is_outermost=False)
        select = start.select
        if token.symbol == "[":
            holds = inner.condition(token[1])
            return Selection(start.type, lambda item: list(filter(holds, select(item))))
        step = inner._selection(token[1])
        select_in = step.select

        def select_further(item: Any) -> list[Any]:
            found = []
            for node in select(item):
                found += select_in(node)
            return found

        return step._replace(select=select_further)

    def _tag(self, token: Any, default_namespace: str) -> str:
        namespace = default_namespace
        if token.symbol == ":" and token[0].value in self._namespaces:
            namespace = self._namespaces[token[0].value]
            token = token[1]
        if token.symbol != "(name)":
            raise NotCompiled
        return f"{{{namespace}}}{token.value}" if namespace else str(token.value)


def _connective(symbol: str, first: Condition, second: Condition, *rest: Condition) -> Condition:
    if symbol == "and":
        return lambda item: first(item) and second(item)
    if symbol == "or":
        return lambda item: first(item) or second(item)
    (otherwise,) = rest
    return lambda item: second(item) if first(item) else otherwise(item)


def _comparison(symbol: str, left: Values, right: Values) -> Condition:
    if left.kind != right.kind and "empty" not in (left.kind, right.kind):
        raise NotCompiled
    takes_sequences = symbol in _GENERAL_COMPARISONS
    compare = (_GENERAL_COMPARISONS | _VALUE_COMPARISONS)[symbol]

    def holds(item: Any) -> bool:
        ones, others = left.evaluate(item), right.evaluate(item)
        if not takes_sequences and (len(ones) > 1 or len(others) > 1):
            raise NotCompiled
        for one in ones:
            for other in others:
                if compare(one, other):
                    return True
        return False

    return holds


def _literal(value: str | int | Decimal) -> Values:
    if isinstance(value, str):
        return Values("string", lambda _: [value])
    number = Decimal(value)
    return Values("decimal", lambda _: [number])


def _concatenation(first: Values, second: Values) -> Values:
    if first.kind != second.kind:
        raise NotCompiled
    return Values(first.kind, lambda item: first.evaluate(item) + second.evaluate(item))


def _arithmetic(symbol: str, operands: list[Values]) -> Values:
    if len(operands) == 1:  # A sign.
        operands.insert(0, _literal(0))
    left, right = operands
    if {left.kind, right.kind} != {"decimal"}:
        raise NotCompiled
    calculate = _ARITHMETIC[symbol]

    def evaluate(item: Any) -> list[Decimal]:
        one, other = _only(left.evaluate(item)), _only(right.evaluate(item))
        if symbol == "mod" and min(one, other) < 0:
            raise NotCompiled  # elementpath has its own idea of the sign.
        try:
            return [calculate(one, other)]
        except decimal.DecimalException:
            raise NotCompiled from None

    return Values("decimal", evaluate)


def _sum(terms: Values) -> Values:
    if terms.kind != "decimal":
        raise NotCompiled

    def evaluate(item: Any) -> list[Decimal]:
        try:
            return [reduce(_EXACT.add, terms.evaluate(item), Decimal(0))]
        except decimal.DecimalException:
            raise NotCompiled from None

    return Values("decimal", evaluate)


def _only(values: list[Any]) -> Any:
    if len(values) != 1:
        raise NotCompiled
    return values[0]
