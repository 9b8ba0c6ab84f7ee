"""Checks what the XSD 1.0 form of a schema leaves out, one element at a time."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from lxml import etree

from ...schema.automaton import Automaton
from ...schema.model import Assertion, ComplexType, Schema, SimpleType, Type
from ...schema.type_resolver import Declared, TypeResolver
from ...xml.names import XSI, XSI_NIL, is_nil
from ...xml.parsing import Node
from ..bundle import ValidatorError
from .declarations import ElementValidator
from .xpath_operands import NotCompiled

_WITH_XSI_TYPE = etree.XPath("descendant-or-self::*/@xsi:type/..", namespaces={"xsi": XSI})
_TIMEZONE = re.compile(r"(Z|[+-]\d\d:\d\d)\s*$")


class _Check(NamedTuple):
    """A condition on the elements of one type, and the error of one that does not meet it."""

    holds: Callable[[Node], bool]
    kind: str
    message: str


class RemainingChecks:
    """The assertions, time zones and xs:all groups of a schema. Each is compiled on first use."""

    def __init__(
        self,
        schema: Schema,
        namespaces: dict[str, dict[str, str] | None],
        elements: ElementValidator,
    ) -> None:
        self._schema = schema
        self._namespaces = namespaces
        self._elements = elements
        self._resolver = TypeResolver(schema)  # It is asked about types, never about elements.
        self._checked_types = {key for key, one in schema.types.items() if self._is_checked(one)}
        #: The elements whose declared type has checks.
        self.tags = {one.tag for one in schema.all_elements() if one.type in self._checked_types}
        self._can_be_xsi_typed = not self._checked_types.isdisjoint(schema.named_types.values())
        freer_alls = filter(_has_freer_all, schema.complex_types())
        self._automata = {owner.key: Automaton(schema, owner) for owner in freer_alls}
        self._checks: dict[str, list[_Check] | None] = {}

    def errors(self, subtree: Node) -> Iterator[ValidatorError]:
        """The errors in an element and inside it. Of the rest, only its ancestors are read."""
        resolver = TypeResolver(self._schema)
        for node in self._candidates(subtree):
            declared = resolver.of(node)
            if declared is None or declared.type.key not in self._checked_types:
                continue
            try:
                yield from self._compiled_errors(declared)
            except NotCompiled:
                yield from self._elements.errors(resolver, node)
            automaton = self._automata.get(declared.type.key)
            if automaton and not is_nil(node) and not automaton.accepts(_child_tags(node)):
                yield ValidatorError("COUNT", "Its children do not fit its xs:all.", node=node)

    def _candidates(self, subtree: Node) -> Iterator[Node]:
        if self.tags:
            yield from subtree.iter(*self.tags)
        if self._can_be_xsi_typed:
            yield from (node for node in _WITH_XSI_TYPE(subtree) if node.tag not in self.tags)

    def _compiled_errors(self, declared: Declared) -> list[ValidatorError]:
        node, _, owner = declared
        if owner.key not in self._checks:
            try:
                self._checks[owner.key] = list(self._compile(owner))
            except NotCompiled:
                self._checks[owner.key] = None
        checks = self._checks[owner.key]
        if checks is None or node.get(XSI_NIL) is not None:
            raise NotCompiled
        failed = [check for check in checks if not check.holds(node)]
        return [ValidatorError(check.kind, check.message, node=node) for check in failed]

    def _is_checked(self, owner: Type) -> bool:
        if isinstance(owner, SimpleType):
            return self._has_new_facets(owner.key)
        keys = [owner.value, *(attribute.type for attribute in owner.attributes)]
        has_new_facets = any(self._has_new_facets(key) for key in keys if key)
        return has_new_facets or bool(owner.assertions) or _has_freer_all(owner)

    def _has_new_facets(self, key: str) -> bool:
        return has_new_facets(self._schema, self._schema.simple(key))

    def _compile(self, owner: Type) -> Iterator[_Check]:
        if simple := self._schema.value_type(owner.key):
            for holds, kind, message in self._facet_checks(simple):
                yield _Check(partial(_text_holds, holds), kind, message)
        if isinstance(owner, SimpleType):
            return
        for attribute in owner.attributes:
            for holds, kind, message in self._facet_checks(self._schema.simple(attribute.type)):
                yield _Check(partial(_attribute_holds, holds, attribute.tag), kind, message)
        for assertion in owner.assertions:
            holds_for_node = self._condition(owner, assertion, is_facet=False)
            yield _Check(holds_for_node, "XsdAssert", assertion.test)

    def _facet_checks(self, simple: SimpleType) -> Iterator[tuple[Callable[[str], bool], str, str]]:
        if simple.variety != "atomic" and self._has_new_facets(simple.key):
            raise NotCompiled
        for assertion in simple.facets.assertions:
            holds = self._condition(simple, assertion, is_facet=True)
            yield holds, "XsdAssertionFacet", assertion.test
        if (timezone := simple.facets.explicit_timezone) in ("required", "prohibited"):
            holds = partial(_has_timezone_if, timezone == "required")
            yield holds, "XsdExplicitTimezoneFacet", f"A time zone is {timezone}."

    def _condition(
        self, owner: Type, assertion: Assertion, *, is_facet: bool
    ) -> Callable[..., bool]:
        from .xpath_compiler import compile_assertion

        namespaces = self._namespaces.get(assertion.test.strip())
        if namespaces is None:
            raise NotCompiled
        return compile_assertion(
            self._resolver, owner, assertion.test, namespaces, is_facet=is_facet
        )


def has_new_facets(schema: Schema, simple: SimpleType) -> bool:
    """Whether the type, its items or a member has a facet that XSD 1.0 lacks."""
    if simple.facets.assertions or simple.facets.explicit_timezone:
        return True
    parts = filter(None, (simple.item, *simple.members))
    return any(has_new_facets(schema, schema.simple(key)) for key in parts)


def _has_freer_all(owner: ComplexType) -> bool:
    """Whether it has an xs:all with an element that can repeat."""
    if owner.content is None:
        return False
    kinds = {getattr(group, "kind", "") for group in (owner.content, *owner.content.particles)}
    return "all" in kinds and any(element.max != 1 for element in owner.elements())


def _text_holds(holds: Callable[[str], bool], node: Node) -> bool:
    if not node.text:
        raise NotCompiled  # A default may apply.
    return holds(node.text)


def _attribute_holds(holds: Callable[[str], bool], tag: str, node: Node) -> bool:
    text = node.get(tag)
    return text is None or holds(text)


def _has_timezone_if(is_required: bool, text: str) -> bool:
    return is_required == bool(_TIMEZONE.search(text))


def _child_tags(node: Node) -> list[str]:
    return [str(child.tag) for child in node]
